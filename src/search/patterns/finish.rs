//! Finishes a branch exactly by column enumeration, if few enough patterns matter to
//! [list](super::listing) them all.
//!
//! It aims at the branch's bound first, because a high target leaves few patterns and a small
//! [search](crate::search::listed). Each target that is out of reach lowers the bound.

use super::branch::{Branch, Decision, Pattern};
use super::generation::ColumnGeneration;
use super::listing::Listing;
use crate::monitor::{Meter, Stopped};
use crate::search::Gap;
use crate::search::listed::BranchAndCut;

/// With more distinct items than this, there are nearly always too many patterns.
const FEW_ITEMS: usize = 150;
/// The search grows steeply with the gap between the dual objective and the target, so each target
/// raises that by only this share.
const GROWTH: f64 = 0.35;

/// Past either of these, it gives up.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub patterns: usize,
    pub work: u64,
}

pub(super) struct Finish {
    listing: Listing,
    limits: Limits,
    /// The work that it has done.
    pub work: u64,
    /// The search for the current target, and the pattern of each of its columns.
    search: Option<(BranchAndCut, Vec<Pattern>)>,
    /// The program's revenue.
    revenue: f64,
    /// The least step down to the next target. It is 0 before the first.
    least_step: f64,
}

pub(super) enum FinishOutcome {
    Searching,
    /// The branch with more bins settled, so that it earns more than the best so far.
    Found(Branch),
    /// Nothing in the branch earns more than this, or than the best so far.
    Bounded(u64),
    GaveUp,
}

impl Finish {
    /// Whether a branch is worth a try. Its items must be few, and not have many copies each, since
    /// the search can only use Ryan-Foster branching on a pair if one of the two is single.
    pub fn suits(branch: &Branch) -> bool {
        let distinct = branch.distinct_items();
        distinct <= FEW_ITEMS && branch.copies() <= 2 * distinct + 20
    }

    /// The program should have been solved for this branch, with this `revenue`.
    pub fn new(
        branch: &Branch,
        program: &mut ColumnGeneration,
        revenue: f64,
        bound: u64,
        limits: Limits,
        meter: &mut Meter<'_>,
    ) -> Result<Option<Self>, Stopped> {
        // List at a convex combination of two dual solutions: the program's own, and the one in
        // proportion to size, which gives waste a reduced cost where the first may not. The nearer
        // the second's objective is to the bound, the more weight it gets, up to a half.
        let excess = |dual_objective: f64| (dual_objective - bound as f64).max(0.0) + 0.01;
        let ratio = excess(program.dual_objective_by_size(branch)) / excess(revenue);
        program.prepare_listing(branch, (1.0 / (1.0 + ratio * ratio)).min(0.5), meter)?;
        let listing = Listing::new(branch, &program.prices, program.rate, &program.pricing);
        Ok(listing.map(|listing| Self {
            listing,
            limits,
            work: 0,
            search: None,
            revenue,
            least_step: 0.0,
        }))
    }

    /// `gap.bound` must be the branch's own, and above `gap.best`.
    pub fn advance(
        &mut self,
        branch: &Branch,
        gap: Gap,
        meter: &mut Meter<'_>,
    ) -> Result<FinishOutcome, Stopped> {
        if self.work >= self.limits.work {
            return Ok(FinishOutcome::GaveUp);
        }
        let before = meter.work();
        let outcome = self.step(branch, gap, meter)?;
        self.work += meter.work() - before;
        Ok(outcome)
    }

    fn step(
        &mut self,
        branch: &Branch,
        gap: Gap,
        meter: &mut Meter<'_>,
    ) -> Result<FinishOutcome, Stopped> {
        // The search counts only what is added to the settled bins, and must add something.
        let settled = branch.settled_revenue();
        if settled > gap.best {
            return Ok(FinishOutcome::Found(branch.clone()));
        }
        let Some((search, patterns)) = &mut self.search else {
            let target = self.next_target(branch, gap) - settled;
            let list = self.listing.list(branch, target, self.limits.patterns, meter)?;
            self.search = list.map(|(list, patterns)| (BranchAndCut::new(list, target), patterns));
            return Ok(if self.search.is_some() {
                FinishOutcome::Searching
            } else {
                FinishOutcome::GaveUp
            });
        };
        search.target = search.target.max(gap.best + 1 - settled);
        if let Some(columns) = search.advance(meter)? {
            let mut found = branch.clone();
            for column in columns {
                found.decide(&Decision::UseAtLeast(patterns[column].clone().into(), 1));
            }
            return Ok(FinishOutcome::Found(found));
        }
        if !search.is_done() {
            return Ok(FinishOutcome::Searching);
        }
        let bound = settled + search.target - 1;
        self.search = None;
        Ok(FinishOutcome::Bounded(bound))
    }

    fn next_target(&mut self, branch: &Branch, gap: Gap) -> u64 {
        let dual_gap = (self.revenue - gap.bound as f64).max(0.0);
        let step = if self.least_step > 0.0 { self.least_step + GROWTH * dual_gap } else { 0.0 };
        self.least_step = 1.2 * self.least_step.max(0.25).max(1e-4 * branch.top_revenue() as f64);
        gap.bound.saturating_sub(step as u64).max(gap.best + 1)
    }
}

//! The diving heuristic: it turns the program's fractions into a solution, and never backtracks.
//!
//! It fixes (*settles*) the patterns that the program uses most, generates columns for what is
//! left, and repeats. Once few items are left, it [finishes](super::finish) exactly.

use std::rc::Rc;

use super::INTEGRALITY;
use super::branch::{Branch, Decision, Pattern};
use super::finish::{Finish, FinishOutcome, Limits};
use super::generation::{ColumnGeneration, Round};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::{Gap, knapsack};

/// It first tries to finish when this many items are left.
const FEW_ITEMS: usize = 48;
const FINISH: Limits = Limits { patterns: 3000, work: 3_000_000 };

pub(super) struct Dive {
    branch: Branch,
    program: ColumnGeneration,
    /// The share of the remaining bins that one step settles.
    pace: f64,
    /// The program's revenue after each round since the last step.
    revenues: Vec<f64>,
    /// The best that it knows of, and the most that it can still earn.
    gap: Gap,
    /// It next tries to finish when no more items than this are left.
    finish_at: usize,
    finish: Option<Finish>,
    /// Its best solution, if any has beaten the best that it was told of.
    pub found: Option<Branch>,
    random: Random,
}

impl Dive {
    /// The program must be in this branch.
    pub fn new(branch: Branch, program: ColumnGeneration, pace: f64, seed: u64) -> Self {
        Self {
            branch,
            program,
            pace,
            revenues: Vec::new(),
            gap: Gap { best: 0, bound: u64::MAX },
            finish_at: FEW_ITEMS,
            finish: None,
            found: None,
            random: Random::new(seed),
        }
    }

    /// Goes a little further, and says whether the dive has ended. It ends early once it cannot
    /// beat `gap.best`.
    pub fn advance(&mut self, gap: Gap, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        self.gap = Gap { best: self.gap.best.max(gap.best), bound: self.gap.bound.min(gap.bound) };
        if self.gap.bound <= self.gap.best {
            return Ok(true);
        }
        let Some(finish) = &mut self.finish else { return self.generate(meter) };
        match finish.advance(&self.branch, self.gap, meter)? {
            FinishOutcome::Searching => {}
            FinishOutcome::Found(found) => self.keep(found),
            FinishOutcome::Bounded(bound) => self.gap.bound = self.gap.bound.min(bound),
            FinishOutcome::GaveUp => {
                self.finish = None;
                return self.descend(meter);
            }
        }
        Ok(false)
    }

    fn keep(&mut self, solution: Branch) {
        if solution.settled_revenue() > self.gap.best {
            self.gap.best = solution.settled_revenue();
            self.found = Some(solution);
        }
    }

    /// One round of column generation, and a step down if that was enough.
    fn generate(&mut self, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        let Self { branch, program, revenues, gap, .. } = self;
        let Some(revenue) = program.master.solve(branch, meter)? else { return Ok(false) };
        revenues.push(revenue);
        let finishing = branch.copies() <= self.finish_at;
        let unit = program.master.unit;
        if finishing || !is_good_enough(revenues, *gap, unit) {
            let added = program.generate(branch, finishing, meter)? == Round::Added;
            let effort = if added { 0 } else { knapsack::HASTY };
            gap.bound = gap.bound.min(program.prices.bound(branch, effort, meter)?.revenue);
            if gap.bound <= gap.best || added && !is_good_enough(revenues, *gap, unit) {
                return Ok(false);
            }
        }
        if finishing {
            self.finish = Finish::new(branch, program, revenue, gap.bound, FINISH, meter)?;
            self.finish_at = branch.copies() * 4 / 5;
        }
        if self.finish.is_some() { Ok(false) } else { self.descend(meter) }
    }

    /// Settles the whole uses of patterns and rounds the largest fractions up, but leaves enough
    /// items to finish with. Says whether the dive has ended, for want of a pattern.
    fn descend(&mut self, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        let used = self.program.master.used();
        let quota = self.pace * used.iter().map(|(_, value)| value).sum::<f64>();
        // Short patterns go first, since the items of long ones can be shared out in more ways.
        let merit = |(pattern, value): &(Rc<Pattern>, f64)| {
            value + 0.1 * self.random.fraction() - 0.2 * pattern.copies() as f64
        };
        let order = sort::falling(used.iter().map(merit));
        let mut items = self.branch.copies();
        let mut settled = 0;
        for (pattern, value) in order.map(|index| &used[index]) {
            let rounds_up = settled == 0 || (settled as f64) < quota && *value > 0.5;
            let wanted = ((value + INTEGRALITY) as usize).max(rounds_up.into());
            let spare = items.saturating_sub(self.finish_at).div_ceil(pattern.copies());
            let times =
                wanted.min(spare.max((settled == 0).into())).min(self.branch.room_for(pattern));
            if times > 0 {
                self.branch.decide(&Decision::UseAtLeast(pattern.clone(), times));
                settled += times;
                items -= times * pattern.copies();
            }
        }
        if settled == 0 {
            self.keep(self.branch.clone());
            return Ok(true);
        }
        self.revenues.clear();
        self.program.master.enter(&self.branch, meter).map(|()| false)
    }
}

/// Whether column generation is tailing off, so that more rounds would be of little use to a dive.
/// `revenues` are the program's after each round so far, and `top` is the most that one bin pays.
pub(super) fn is_good_enough(revenues: &[f64], gap: Gap, top: f64) -> bool {
    let [.., before, now] = *revenues else { return false };
    let gain = now - before;
    let lack = gap.bound as f64 - now;
    let width = gap.bound.saturating_sub(gap.best + 1) as f64;
    let has_enough_to_spare = lack < INTEGRALITY && gain <= INTEGRALITY - 0.02 * lack;
    let is_near_for_so_wide_a_gap = lack.max(gain) < 0.05 * width;
    let is_creeping = lack < 1e-4 * top && gain < 1e-5 * top;
    has_enough_to_spare || is_near_for_so_wide_a_gap || is_creeping
}

//! One part with its share of the scarce bins, and what is known of its optimum.
//!
//! Only one case is searched at a time, so that memory does not grow with their number. An attempt
//! that runs out of work is dropped, and the next gets four times as much.

use super::allot::{Share, Supply};
use super::parts::Part;
use crate::model::{Packing, Proof};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::{ReducedInstance, Restriction};
use crate::search::ruled::{add_completion, greedy};
use crate::search::schedule::Schedule;
use crate::search::{EventLog, Gap, Outcome, add_patterns, knapsack};

/// Some milliseconds.
const FIRST_WORK: u64 = 10_000_000;

pub(super) struct Case {
    pub share: Share,
    pub gap: Gap,
    pub bound_by: Proof,
    restriction: Restriction,
    best: Packing,
    attempts: u32,
    /// Whether its search ended with the gap still open.
    is_exhausted: bool,
}

pub(super) struct Attempt {
    schedule: Schedule,
    work_left: u64,
}

impl Case {
    pub fn new(
        whole: &ReducedInstance,
        part: &Part,
        supply: &Supply,
        share: Share,
        meter: &mut Meter<'_>,
    ) -> Result<Self, Stopped> {
        let bins =
            part.bins.iter().map(|&(bin, most)| (bin, supply.copies(share, bin).unwrap_or(most)));
        let items = part.items.iter().map(|&item| (item, whole.items[item].count));
        let restriction = Restriction::new(whole, bins, items);
        let reduced = &restriction.reduced;
        meter.spend(1000 + 300 * reduced.copies())?;
        let bound =
            knapsack::solve(&reduced.bins, reduced.total_size(), knapsack::QUICK, meter)?.bound;
        let best = greedy::pack(reduced);
        let gap = Gap { best: reduced.revenue(&best), bound };
        Ok(Self {
            share,
            gap,
            bound_by: Proof::Knapsack,
            restriction,
            best,
            attempts: 0,
            is_exhausted: false,
        })
    }

    pub fn is_open(&self) -> bool {
        self.gap.best < self.gap.bound && !self.is_exhausted
    }

    /// Adds its best solution to a packing of the whole instance.
    pub fn add_to(&self, whole: &mut Packing) {
        self.restriction.add_to(whole, &self.best);
    }

    pub fn attempt(&mut self, seed: u64) -> Attempt {
        let mut schedule =
            Schedule::new(self.best.clone(), seed.wrapping_add(self.attempts.into()));
        add_completion(&mut schedule, &self.restriction.reduced);
        add_patterns(&mut schedule, &self.restriction.reduced);
        let work_left = FIRST_WORK.saturating_mul(4_u64.saturating_pow(self.attempts));
        self.attempts += 1;
        Attempt { schedule, work_left }
    }

    /// Gives an attempt one turn, and says whether it has ended.
    pub fn advance(
        &mut self,
        attempt: &mut Attempt,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let reduced = &self.restriction.reduced;
        let before = meter.work();
        match attempt.schedule.advance(reduced, self.gap, meter, &mut EventLog::default())? {
            Outcome::Incumbent(packing) => {
                self.gap.best = reduced.revenue(&packing);
                self.best = packing;
            }
            Outcome::UpperBound(bound, proof) if bound < self.gap.bound => {
                self.gap.bound = bound.max(self.gap.best);
                self.bound_by = proof;
            }
            Outcome::Exhausted => self.is_exhausted = true,
            _ => {}
        }
        attempt.work_left = attempt.work_left.saturating_sub(meter.work() - before);
        Ok(attempt.work_left == 0 || !self.is_open())
    }
}

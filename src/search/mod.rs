//! The proving solver behind `branch-and-bound`.
//!
//! It is handed the revenue of a first solution, the *incumbent*, and tries to close the gap
//! between that and an upper bound, from both sides.
//!
//! The instance is [reduced](reduce) and [bounded](knapsack). Then three methods take turns, each
//! strong where the others are weak, and each told the best revenue and bound that any has found:
//!
//! - [`completion`] tries everything, and settles small instances;
//! - [`fill`] looks for a cover of the bins that the knapsack chose;
//! - [`patterns`] branches on a linear program, and proves what the knapsack cannot.
//!
//! Turns are measured in work, not time, so a search can be repeated exactly. Once the revenue is
//! proved, [`load`] looks for the lightest packing that earns it.

mod completion;
mod events;
mod fill;
mod knapsack;
pub(crate) mod load;
mod patterns;
mod problem;
mod reduce;
#[cfg(test)]
mod tests;

use crate::model::{Instance, Packing, Proof, Queue, Sorted};
use crate::monitor::{Meter, Stopped, WorkBudget};
use completion::Completion;
use events::EventLog;
pub(crate) use events::{Event, Place};
use fill::Filler;
use patterns::Tree;
use problem::Problem;
use reduce::Reduction;

/// The revenue of the best solution so far, and the best bound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Gap {
    pub best: u64,
    pub bound: u64,
}

/// What a turn found.
pub(crate) enum Outcome {
    Unchanged,
    /// A packing that earns more than the best so far.
    Incumbent(Packing),
    /// Nothing earns more than this, or than the best so far.
    UpperBound(u64, Proof),
    /// The method, or the whole search, has no more to give.
    Exhausted,
}

/// One way of searching.
trait Method {
    /// Searches on for a short while. From turn to turn, the gap only narrows.
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped>;
}

/// Sets a method up with a seed, or declines a problem that is too large for it.
type Start = fn(&Problem, u64, &mut Meter<'_>) -> Started;
type Started = Result<Option<Box<dyn Method>>, Stopped>;

struct Scheduled {
    start: Start,
    method: Option<Box<dyn Method>>,
    /// The work it has done, and a handicap that lets cheaper methods go first.
    spent: u64,
    /// Its work counts this many times, so it gets a smaller share.
    weight: u64,
}

pub(crate) struct Search<'a> {
    reduction: Reduction<'a>,
    seed: u64,
    bounded: bool,
    schedule: Vec<Scheduled>,
    pub events: EventLog,
}

impl<'a> Search<'a> {
    pub fn new(instance: &'a Instance, sorted: &'a Sorted, seed: u64) -> Self {
        let reduction = Reduction::new(instance, sorted);
        let items = instance.useful_items() as u64;
        let entry = |start: Start, spent, weight| Scheduled { start, method: None, spent, weight };
        // Bin completion takes exponential time, so the more items, the less of a chance it gets.
        // Filling handles every copy of an item, so where there are many, patterns go first.
        let schedule = vec![
            entry(
                Completion::start,
                if items <= 24 { 0 } else { 4000 * items },
                1 + (items / 16).pow(2).min(30),
            ),
            entry(Filler::start, 20_000 + 200 * items, 1),
            entry(Tree::start, 100_000, 1),
        ];
        Self { reduction, seed, bounded: false, schedule, events: EventLog::default() }
    }

    /// The events since the last call, in the instance's terms.
    pub fn take_events(&mut self) -> impl Iterator<Item = (Event, Packing)> {
        self.events.kept.drain(..).map(|(event, packing)| {
            (self.reduction.restore_event(event), self.reduction.restore(&packing))
        })
    }

    /// Gives one turn to the method that has had least.
    pub fn advance(&mut self, gap: Gap, meter: &mut Meter<'_>) -> Result<Outcome, Stopped> {
        let (problem, unit) = (&self.reduction.problem, self.reduction.revenue_unit);
        if !std::mem::replace(&mut self.bounded, true) {
            let knapsack =
                knapsack::solve(&problem.bins, problem.total_size(), knapsack::THOROUGH, meter)?;
            return Ok(Outcome::UpperBound(knapsack.bound * unit, Proof::Knapsack));
        }

        let Some((index, entry)) =
            self.schedule.iter_mut().enumerate().min_by_key(|(_, entry)| entry.spent)
        else {
            return Ok(Outcome::Exhausted);
        };
        let before = meter.work();
        if entry.method.is_none() {
            entry.method = (entry.start)(problem, self.seed, meter)?;
        }
        let outcome = match &mut entry.method {
            Some(method) => method.advance(
                Gap { best: gap.best / unit, bound: gap.bound / unit },
                meter,
                &mut self.events,
            )?,
            None => Outcome::Exhausted,
        };
        entry.spent += entry.weight * (meter.work() - before + 1);

        Ok(match outcome {
            Outcome::Incumbent(packing) => {
                meter.spend(8 * packing.covers().map(|cover| cover.items.len()).sum::<usize>())?;
                Outcome::Incumbent(self.reduction.restore(&packing))
            }
            Outcome::UpperBound(bound, proof) => Outcome::UpperBound(bound * unit, proof),
            Outcome::Exhausted => {
                self.schedule.remove(index);
                Outcome::Unchanged
            }
            Outcome::Unchanged => Outcome::Unchanged,
        })
    }
}

/// The knapsack bound of the instance as it was given, with no reduction to explain.
pub(crate) fn plain_knapsack_bound(instance: &Instance, sorted: &Sorted) -> u64 {
    let bins = sorted.queue(Queue::Efficiency).iter().map(|&bin| &instance.bins()[bin]);
    let bins: Vec<_> = bins
        .map(|bin| problem::Bins {
            demand: bin.demand,
            revenue: bin.revenue,
            count: instance.coverable(bin),
        })
        .collect();
    // `coverable` also counts items, which a reader adding up demands would not.
    if bins.iter().any(|bins| bins.count == instance.useful_items()) {
        return u64::MAX;
    }
    let mut monitor = WorkBudget(u64::MAX);
    let knapsack = knapsack::solve(
        &bins,
        instance.total_size(),
        knapsack::THOROUGH,
        &mut Meter::new(&mut monitor),
    );
    knapsack.map_or(u64::MAX, |knapsack| knapsack.bound)
}

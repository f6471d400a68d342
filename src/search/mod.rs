//! The proving solver behind `branch-and-bound`.
//!
//! It is handed a first solution, the *incumbent*, and tries to close the gap
//! between that and an upper bound, from both sides.
//!
//! The instance is [reduced](reduce) and [bounded](knapsack). Then several methods
//! [take turns](schedule), each strong where the others are weak, and each told the best revenue
//! and bound that any has found:
//!
//! - [`completion`] tries everything, and settles small instances;
//! - [`fill`] looks for a cover of the bins that the knapsack chose;
//! - [`patterns`] solves a linear program by the [`simplex`] method. It dives on that for
//!   solutions, and branches on it for proofs, which [`listed`] finishes;
//! - [`counts`] decides how many items each bin gets, where the items are alike.
//!
//! The user's rules make some of this false. [`ruled`] says what, and has what takes its place.
//!
//! Turns are measured in work, not time, so a search can be repeated exactly. Once the revenue is
//! proved, [`load`] looks for the lightest packing that earns it.

mod completion;
#[cfg(not(feature = "wasm-light"))]
mod counts;
mod events;
mod fill;
mod instance;
mod knapsack;
#[cfg(not(feature = "wasm-light"))]
mod listed;
pub(crate) mod load;
#[cfg_attr(feature = "wasm-light", path = "without_patterns.rs")]
mod patterns;
mod reduce;
pub(crate) mod ruled;
mod schedule;
#[cfg(not(feature = "wasm-light"))]
mod simplex;
#[cfg(test)]
mod tests;

use crate::model::{Instance, Packing, Proof, Queue, Sorted};
use crate::monitor::{Meter, Stopped, WorkBudget};
use completion::{Completion, Undominated};
use events::EventLog;
pub(crate) use events::{Event, TreePosition};
use fill::Filler;
use instance::ReducedInstance;
#[cfg(not(feature = "wasm-light"))]
pub(crate) use patterns::certify;
use reduce::Reduction;
use schedule::{Schedule, Share, Started, Successor};

/// The revenue to beat, which is the incumbent's or a higher cutoff, and the best upper bound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Gap {
    pub best: u64,
    pub bound: u64,
}

/// Several searches of one instance can share the methods out, in two sides of about equal work.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(all(target_arch = "wasm32", feature = "wasm-lab"), derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Side {
    /// Branch and price, and bin completion.
    Lead,
    /// The methods that only find solutions, and column enumeration.
    Helper,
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
    /// It is the linear program's turn, and this build leaves that out.
    #[cfg(feature = "wasm-light")]
    NeedsPatterns,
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

    /// The side that runs it, unless both do.
    fn side(&self) -> Option<Side> {
        None
    }

    /// Hears of a solution that is the best so far.
    fn learn(&mut self, _best: &Packing) {}

    /// The methods that go on from where this one was exhausted.
    fn successors(self: Box<Self>) -> Vec<Successor> {
        Vec::new()
    }
}

pub(crate) struct Search {
    reduction: Reduction,
    bounded: bool,
    schedule: Schedule,
    pub events: EventLog,
}

impl Search {
    pub fn new(instance: &Instance, sorted: &Sorted, first: &Packing, seed: u64) -> Self {
        let items = instance.useful_items() as u64;
        let reduction = Reduction::new(instance, sorted);
        let mut schedule = Schedule::new(reduction.reduce(instance, first), seed);
        if instance.has_rules() {
            ruled::add_methods(&mut schedule, &reduction.reduced);
            return Self { reduction, bounded: false, schedule, events: EventLog::default() };
        }
        // Bin completion takes exponential time, so the more items, the less of a chance it gets.
        let share =
            Share { weight: 1 + (items / 16).pow(2).min(30), patience: 20_000_000, limit: 4 };
        schedule.add(
            Completion::<Undominated>::start,
            if items <= 24 { 0 } else { 4000 * items },
            share,
        );
        // Filling handles every copy of an item, so where there are many, patterns go first.
        let share = Share { weight: 1, patience: 20_000 * items.clamp(1, 2000), limit: 10 };
        schedule.add(Filler::start, 20_000 + 200 * items, share);
        Self { reduction, bounded: false, schedule, events: EventLog::default() }
    }

    /// Adds the methods that need a linear program.
    pub fn with_patterns(mut self) -> Self {
        add_patterns(&mut self.schedule, &self.reduction.reduced);
        self
    }

    /// The events since the last call, in the instance's terms.
    pub fn take_events(&mut self, sorted: &Sorted) -> impl Iterator<Item = (Event, Packing)> {
        self.events.kept.drain(..).map(|(event, packing)| {
            (self.reduction.restore_event(event), self.reduction.restore(sorted, &packing))
        })
    }

    /// Takes one turn. Between turns, the search can wait for as long as it must.
    pub fn advance(
        &mut self,
        sorted: &Sorted,
        gap: Gap,
        meter: &mut Meter<'_>,
    ) -> Result<Outcome, Stopped> {
        let reduced = &self.reduction.reduced;
        let unit = self.reduction.revenue_unit;
        if !self.bounded {
            let bins = &reduced.bins;
            let size = reduced.total_size();
            let multiplier = knapsack::best_multiplier(bins, size, meter)?;
            let knapsack =
                knapsack::solve_lagrangian(bins, size, multiplier, knapsack::THOROUGH, meter)?;
            debug_assert!(
                knapsack.bound >= reduced.revenue(&self.schedule.best),
                "the knapsack cuts off the incumbent"
            );
            self.bounded = true;
            return Ok(Outcome::UpperBound(knapsack.bound * unit, Proof::Knapsack));
        }

        let gap = Gap { best: gap.best / unit, bound: gap.bound / unit };
        Ok(match self.schedule.advance(reduced, gap, meter, &mut self.events)? {
            Outcome::Incumbent(packing) => {
                Outcome::Incumbent(self.reduction.restore(sorted, &packing))
            }
            Outcome::UpperBound(bound, proof) => {
                Outcome::UpperBound(bound.min(gap.bound) * unit, proof)
            }
            other => other,
        })
    }

    /// Its best solution, in terms that only a search of the same instance understands.
    pub fn best(&self) -> &Packing {
        &self.schedule.best
    }

    /// From now on, it gives most of its work to the methods of this side, if there is one.
    pub fn take_side(&mut self, side: Option<Side>) {
        self.schedule.side = side;
    }

    /// Hears of a packing of the instance that is the best so far.
    pub fn learn(&mut self, instance: &Instance, best: &Packing) {
        self.schedule.learn(&self.reduction.reduce(instance, best));
    }

    /// Takes over the [best](Search::best) of another search, if that earns more than `revenue`.
    pub fn adopt(&mut self, sorted: &Sorted, other: &Packing, revenue: u64) -> Outcome {
        if self.reduction.reduced.revenue(other) * self.reduction.revenue_unit <= revenue {
            return Outcome::Unchanged;
        }
        self.schedule.learn(other);
        Outcome::Incumbent(self.reduction.restore(sorted, other))
    }
}

fn add_patterns(schedule: &mut Schedule, reduced: &ReducedInstance) {
    // A small instance seldom needs them, and a page then need not load them.
    let handicap = if reduced.copies() <= 24 { 2_000_000 } else { 300_000 };
    schedule.add(patterns::start, handicap, Share::STEADY);
    // Where the program alone is quick, counting would only hold it up.
    #[cfg(not(feature = "wasm-light"))]
    schedule.add(
        counts::Counting::start,
        30_000_000,
        Share { weight: 1, patience: 50_000_000, limit: 6 },
    );
    let share = Share { weight: 1, patience: 20_000_000, limit: 10 };
    schedule.add(patterns::start_rebuilding, 50_000_000, share);
}

/// The knapsack bound of the instance as it was given, with no reduction to explain.
pub(crate) fn plain_knapsack_bound(instance: &Instance, sorted: &Sorted) -> u64 {
    let bins = sorted.queue(Queue::Efficiency).iter().map(|&bin| &instance.bins()[bin]);
    let bins: Vec<_> = bins
        .map(|bin| instance::Bins {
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

//! The proving solver behind `branch-and-bound`.
//!
//! The instance is [reduced](reduce) and [bounded](knapsack). Then three layers take turns, each
//! strong where the others are weak, and each told the best revenue and bound that any has found:
//!
//! - [`completion`] tries everything, and settles small instances;
//! - [`fill`] looks for a cover of the bins that the knapsack chose;
//! - [`patterns`] branches on a linear program, and proves what the knapsack cannot.
//!
//! Turns are measured in work, not time, so a search can be repeated exactly.

mod completion;
mod fill;
mod knapsack;
mod notes;
mod patterns;
mod problem;
mod reduce;
#[cfg(test)]
mod tests;

use crate::algorithms::{Queue, Sorted};
use crate::model::{Instance, Packing, Proof};
use crate::monitor::{Meter, Stopped, WorkBudget};
use completion::Completion;
use fill::Filler;
pub(crate) use notes::Note;
use notes::Notes;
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
pub(crate) enum News {
    Nothing,
    /// A packing that earns more than the best so far.
    Better(Packing),
    /// Nothing earns more than this, or than the best so far.
    Bound(u64, Proof),
    /// The layer, or the whole search, has no more to give.
    Retired,
}

/// One way of searching.
trait Layer {
    /// Searches on for a short while. From turn to turn, the gap only narrows.
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        notes: &mut Notes,
    ) -> Result<News, Stopped>;
}

/// Sets a layer up with a seed, or declines a problem that is too large for it.
type Start = fn(&Problem, u64, &mut Meter<'_>) -> Started;
type Started = Result<Option<Box<dyn Layer>>, Stopped>;

struct Runner {
    start: Start,
    layer: Option<Box<dyn Layer>>,
    /// The work it has done, and a handicap that lets cheaper layers go first.
    spent: u64,
    /// Its work counts this many times, so it gets a smaller share.
    weight: u64,
}

pub(crate) struct Search<'a> {
    reduction: Reduction<'a>,
    seed: u64,
    bounded: bool,
    runners: Vec<Runner>,
    pub notes: Notes,
}

impl<'a> Search<'a> {
    pub fn new(instance: &'a Instance, sorted: &'a Sorted, seed: u64) -> Self {
        let reduction = Reduction::new(instance, sorted);
        let items = instance.useful_items() as u64;
        let runner = |start: Start, spent, weight| Runner { start, layer: None, spent, weight };
        // Bin completion takes exponential time, so the more items, the less of a chance it gets.
        // Filling handles every copy of an item, so where there are many, patterns go first.
        let runners = vec![
            runner(
                Completion::start,
                if items <= 24 { 0 } else { 4000 * items },
                1 + (items / 16).pow(2).min(30),
            ),
            runner(Filler::start, 20_000 + 200 * items, 1),
            runner(Tree::start, 100_000, 1),
        ];
        Self { reduction, seed, bounded: false, runners, notes: Notes::default() }
    }

    /// The notes since the last call, in the instance's terms.
    pub fn take_notes(&mut self) -> impl Iterator<Item = (Note, Packing)> {
        self.notes.kept.drain(..).map(|(note, packing)| {
            (self.reduction.restore_note(note), self.reduction.restore(&packing))
        })
    }

    /// Gives one turn to the layer that has had least.
    pub fn advance(&mut self, gap: Gap, meter: &mut Meter<'_>) -> Result<News, Stopped> {
        let (problem, unit) = (&self.reduction.problem, self.reduction.revenue_unit);
        if !std::mem::replace(&mut self.bounded, true) {
            let knapsack =
                knapsack::solve(&problem.bins, problem.total_size(), knapsack::THOROUGH, meter)?;
            return Ok(News::Bound(knapsack.bound * unit, Proof::Knapsack));
        }

        let Some((index, runner)) =
            self.runners.iter_mut().enumerate().min_by_key(|(_, runner)| runner.spent)
        else {
            return Ok(News::Retired);
        };
        let before = meter.work();
        if runner.layer.is_none() {
            runner.layer = (runner.start)(problem, self.seed, meter)?;
        }
        let news = match &mut runner.layer {
            Some(layer) => layer.advance(
                Gap { best: gap.best / unit, bound: gap.bound / unit },
                meter,
                &mut self.notes,
            )?,
            None => News::Retired,
        };
        runner.spent += runner.weight * (meter.work() - before + 1);

        Ok(match news {
            News::Better(packing) => {
                meter.spend(8 * packing.covers().map(|cover| cover.items.len()).sum::<usize>())?;
                News::Better(self.reduction.restore(&packing))
            }
            News::Bound(bound, proof) => News::Bound(bound * unit, proof),
            News::Retired => {
                self.runners.remove(index);
                News::Nothing
            }
            News::Nothing => News::Nothing,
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

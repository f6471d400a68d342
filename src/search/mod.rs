//! The proving solver behind `branch-and-bound`.

mod completion;
mod covers;
mod frontier;
mod knapsack;
mod memory;
mod problem;
mod reduce;

use crate::algorithms::Sorted;
use crate::model::{Instance, Packing};
use crate::monitor::{Meter, Stopped};
use completion::Completion;
use reduce::Reduction;

/// What a stretch of searching found.
pub(crate) enum News {
    Nothing,
    /// A packing that earns more than the best so far.
    Better(Packing),
    /// Nothing earns more than this, or than the best so far.
    Bound(u64),
}

pub(crate) struct Search<'a> {
    reduction: Reduction<'a>,
    completion: Option<Completion>,
}

impl<'a> Search<'a> {
    pub fn new(instance: &'a Instance, sorted: &'a Sorted) -> Self {
        Self { reduction: Reduction::new(instance, sorted), completion: None }
    }

    /// Searches on for a short while, given the best revenue and bound so far.
    pub fn advance(
        &mut self,
        best: u64,
        _bound: u64,
        meter: &mut Meter<'_>,
    ) -> Result<News, Stopped> {
        let (problem, unit) = (&self.reduction.problem, self.reduction.revenue_unit);
        let Some(completion) = &mut self.completion else {
            let knapsack::Knapsack { bound, chosen } =
                knapsack::solve(&problem.bins, problem.total_size(), meter)?;
            debug_assert!(
                problem.bins.iter().zip(chosen).all(|(bins, copies)| copies <= bins.count)
            );
            self.completion = Some(Completion::new(problem.clone(), meter)?);
            return Ok(News::Bound(bound * unit));
        };
        Ok(match completion.advance(best / unit, 100_000, meter)? {
            News::Better(packing) => News::Better(self.reduction.restore(&packing)),
            News::Bound(bound) => News::Bound(bound * unit),
            News::Nothing => News::Nothing,
        })
    }
}

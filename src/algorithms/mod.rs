//! The algorithms, one to a file, and the table that lists them.
//!
//! In the costs, `m` is the number of bins and `n` the number of items.

pub mod branch_and_bound;
pub mod efficiency;
pub mod exact;
pub mod fair;
pub mod hellwig;
pub mod heuristic;
pub mod hungarian;
pub mod matching;
pub mod next_fit;
pub mod next_fit_decreasing;
pub mod revenue;
pub mod three_quarters;
pub mod two_thirds;

mod assignment;
mod open_bin;
mod options;
mod pool;
mod run;
mod sorted;
mod survivors;

pub use options::{Fill, Options, Queue};
use run::Run;
pub(crate) use sorted::Sorted;

use crate::model::{Error, Instance, Solution, check};
use crate::monitor::{Monitor, WorkBudget};
use crate::trace::{Observer, Step, Weight};

/// Every algorithm. The page, the command's help and the tests all read this table.
pub static ALGORITHMS: &[Algorithm] = &[
    branch_and_bound::ALGORITHM,
    heuristic::ALGORITHM,
    fair::ALGORITHM,
    revenue::ALGORITHM,
    efficiency::ALGORITHM,
    matching::ALGORITHM,
    hellwig::ALGORITHM,
    hungarian::ALGORITHM,
    exact::ALGORITHM,
    next_fit::ALGORITHM,
    next_fit_decreasing::ALGORITHM,
    two_thirds::ALGORITHM,
    three_quarters::ALGORITHM,
];

/// One row of [`ALGORITHMS`].
#[derive(Debug, serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Algorithm {
    /// Its name in options and links.
    pub id: &'static str,
    /// Its name on screen.
    pub name: &'static str,
    /// Its rule, in a sentence.
    pub rule: &'static str,
    /// Its rule, line by line. Steps point into this, and the last line returns the result.
    pub pseudocode: &'static [&'static str],
    /// The [`Options`] that change its result.
    pub options: &'static [&'static str],
    /// How long it takes.
    pub pace: Pace,
    /// The id of the algorithm that runs this one as a part.
    pub part_of: Option<&'static str>,
    /// Whether it was made for the classical problem, in which revenue plays no part.
    pub classical: bool,
    #[serde(skip)]
    solve: fn(&mut Run<'_>) -> Result<Solution, Error>,
}

/// How long an algorithm takes, so that a page can run the quick ones first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pace {
    /// About as long as sorting.
    Quick,
    /// It may take long, but has a good answer whenever it is stopped.
    Search,
    /// Cubic or worse. It refuses large instances.
    Slow,
}

impl Algorithm {
    /// Looks an id up in [`ALGORITHMS`].
    pub fn find(id: &str) -> Result<&'static Self, Error> {
        let ids = || ALGORITHMS.iter().map(|algorithm| algorithm.id).collect();
        let found = ALGORITHMS.iter().find(|algorithm| algorithm.id == id);
        found.ok_or_else(|| Error::no_algorithm(id, ids()))
    }

    /// Runs to the end, however long that takes.
    pub fn solve(&self, instance: &Instance, options: &Options) -> Result<Solution, Error> {
        self.solve_with(instance, options, &mut WorkBudget(u64::MAX), None)
    }

    /// Runs until it ends or `monitor` stops it, and tells `observer` each step.
    /// The solution has passed the [checker](check).
    pub fn solve_with(
        &self,
        instance: &Instance,
        options: &Options,
        monitor: &mut dyn Monitor,
        observer: Option<&mut dyn Observer>,
    ) -> Result<Solution, Error> {
        let sorted = Sorted::new(instance);
        let observer = observer.map(|observer| observer as &mut dyn Observer);
        let mut run = Run::new(self.id, instance, &sorted, options, monitor, observer);
        let mut solution = (self.solve)(&mut run)?;
        solution.stopped = run.meter.stopped();
        check(instance, &solution)?;
        run.tell(Weight::End, |words| {
            let verb =
                if solution.stopped { "was stopped early. Its best so far" } else { "is done. It" };
            let text = format!("{} {verb} {}.", self.name, words.outcome(&solution.packing));
            Step::new(self.pseudocode.len() - 1, text, &solution.packing)
        });
        Ok(solution)
    }
}

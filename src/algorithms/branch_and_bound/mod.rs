//! bincover's own solver. It starts from the [`heuristic`](super::heuristic), so it is never worse,
//! and whenever it is stopped it has a solution and a true bound. Among the solutions with the best
//! revenue, it prefers the least load. The work is done in `src/search/`.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::branch_and_bound};
//! let instance = Instance::from_integers(&[(60, 1); 3], &[44, 6, 24, 6, 24, 8, 22, 8, 17, 21])?;
//! let solution = branch_and_bound::ALGORITHM.solve(&instance, &Options::default())?;
//! assert_eq!((solution.revenue, solution.proven_optimal()), (3, true));
//! # Ok::<(), bincover::Error>(())
//! ```

mod narration;
mod solver;
#[cfg(test)]
mod tests;

use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Error, Solution};
pub(crate) use solver::{News, Solver};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "branch-and-bound",
    name: "Branch and bound",
    rule: "Search for better covers, and drop every branch that a bound shows cannot win.",
    pseudocode: &[
        "start from the Heuristic's solution",
        "bound it with a knapsack of bins",
        "until the best meets the bound:",
        "  try a cover for a bin, or leave it out",
        "  drop a branch that cannot win",
        "  swap items to cover a richer set",
        "  keep any better solution",
        "use the least load that earns it",
        "return the best",
    ],
    options: &["seed", "minimizeLoad"],
    pace: Pace::Search,
    part_of: None,
    classical: false,
    abilities: Abilities { proves: true, obeys_rules: true, ..Abilities::NONE },
    solve,
};
const START: usize = 0;
const BOUND: usize = 1;
const BRANCH: usize = 3;
const DROP: usize = 4;
const FILL: usize = 5;
const KEEP: usize = 6;
const LIGHTEN: usize = 7;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    Solver::default().search(run, &[], &mut || false)
}

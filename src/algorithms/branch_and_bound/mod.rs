//! bincover's own solver. It starts from the [`heuristic`], so it is never worse, and whenever
//! it is stopped it has a solution and a true bound. Among the solutions with the best revenue, it
//! prefers the least load. The work is done in `src/search/`.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::branch_and_bound};
//! let instance = Instance::from_integers(&[(60, 1); 3], &[44, 6, 24, 6, 24, 8, 22, 8, 17, 21])?;
//! let solution = branch_and_bound::ALGORITHM.solve(&instance, &Options::default())?;
//! assert_eq!((solution.revenue, solution.proven_optimal()), (3, true));
//! # Ok::<(), bincover::Error>(())
//! ```

mod narration;

use super::{Abilities, Algorithm, Pace, Run, heuristic};
use crate::model::{Error, Solution};
use crate::search::{Gap, Outcome, Search, load};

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
    abilities: Abilities { proves: true, ..Abilities::NONE },
    solve,
};
const START: usize = 0;
const BOUND: usize = 1;
const BRANCH: usize = 3;
const DROP: usize = 4;
const FILL: usize = 5;
const KEEP: usize = 6;
const LIGHTEN: usize = 7;

/// The work that the least load gets unasked. It takes some milliseconds.
const BRIEF_WORK: u64 = 5_000_000;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let mut best = maximize_revenue(run)?;
    let wish = run.options.minimize_load;
    if best.proven_optimal() && wish != Some(false) {
        let (load, was_stopped) = (best.packing.load(run.instance), run.meter.stopped());
        let work = if wish == Some(true) { u64::MAX } else { BRIEF_WORK };
        best.least_load =
            load::minimize(run.instance, run.sorted, &mut best.packing, work, &mut run.meter);
        if wish.is_none() && !was_stopped {
            run.meter.forget_stop();
        }
        narration::lightened(run, &best, load);
    }
    Ok(best)
}

fn maximize_revenue(run: &mut Run<'_>) -> Result<Solution, Error> {
    let mut best = Solution { winner: None, ..run.part(heuristic::solve) };
    narration::started(run, &best);
    let untrimmed = best.packing.load(run.instance);
    best.packing = load::trim(run.instance, &best.packing);
    narration::lightened(run, &best, untrimmed);
    let mut shown = run.offer_progress(&best)?;
    if best.proven_optimal() || run.meter.spend(1).is_err() {
        return Ok(best);
    }

    let mut search = Search::new(run.instance, run.sorted, run.options.seed);
    narration::listen(run, &mut search);
    while !best.proven_optimal() {
        if !shown {
            shown = run.offer_progress(&best)?;
        }
        let outcome =
            search.advance(Gap { best: best.revenue, bound: best.upper_bound }, &mut run.meter);
        narration::tried(run, &mut search, &best);
        match outcome {
            Ok(Outcome::Incumbent(packing)) => {
                let packing = load::trim(run.instance, &packing);
                best = Solution { revenue: packing.revenue(run.instance), packing, ..best };
                narration::improved(run, &best);
            }
            Ok(Outcome::UpperBound(bound, proof)) if bound < best.upper_bound => {
                (best.upper_bound, best.bound_by) = (bound.max(best.revenue), proof);
                narration::bounded(run, &best);
            }
            Ok(Outcome::UpperBound(..) | Outcome::Unchanged) => continue,
            Ok(Outcome::Exhausted) | Err(_) => break,
        }
        shown = false;
    }
    if !shown {
        run.offer_progress(&best)?;
    }
    Ok(best)
}

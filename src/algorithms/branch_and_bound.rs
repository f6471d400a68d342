//! bincover's own solver. It starts from the [`heuristic`], so it is never worse, and whenever
//! it is stopped it has a solution and a true bound. The work is done in `src/search/`.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::branch_and_bound};
//! let instance = Instance::from_integers(&[(60, 1); 3], &[44, 6, 24, 6, 24, 8, 22, 8, 17, 21])?;
//! let solution = branch_and_bound::ALGORITHM.solve(&instance, &Options::default())?;
//! assert_eq!((solution.revenue, solution.proven_optimal()), (3, true));
//! # Ok::<(), bincover::Error>(())
//! ```

use super::{Algorithm, Pace, Run, heuristic};
use crate::model::{Error, Solution};
use crate::search::{Gap, News, Search};
use crate::trace::Event;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "branch-and-bound",
    name: "Branch and bound",
    rule: "Search for better covers, and drop every branch that a bound shows cannot win.",
    pseudocode: &[
        "start from the Heuristic's solution",
        "bound it with a knapsack of bins",
        "until the best meets the bound:",
        "  swap items to cover a richer set",
        "  branch, and drop what cannot win",
        "  keep any better solution",
    ],
    options: &["seed"],
    pace: Pace::Search,
    part_of: None,
    solve,
};
const START: usize = 0;
const KEEP: usize = 5;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let mut best = Solution { winner: None, ..run.part(heuristic::solve) };
    run.report(START, Event::Proposed(&best.packing));
    let mut shown = run.offer_progress(&best)?;
    if best.proven_optimal() || run.meter.spend(1).is_err() {
        return Ok(best);
    }

    let mut search = Search::new(run.instance, run.sorted, run.options.seed);
    while !best.proven_optimal() {
        if !shown {
            shown = run.offer_progress(&best)?;
        }
        match search.advance(Gap { best: best.revenue, bound: best.upper_bound }, &mut run.meter) {
            Ok(News::Better(packing)) => {
                run.report(KEEP, Event::Proposed(&packing));
                best = Solution { revenue: packing.revenue(run.instance), packing, ..best };
            }
            Ok(News::Bound(bound, proof)) if bound < best.upper_bound => {
                (best.upper_bound, best.bound_by) = (bound.max(best.revenue), proof);
            }
            Ok(News::Bound(..) | News::Nothing) => continue,
            Ok(News::Retired) | Err(_) => break,
        }
        shown = false;
    }
    if !shown {
        run.offer_progress(&best)?;
    }
    Ok(best)
}

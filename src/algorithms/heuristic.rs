//! The paper's heuristic: the best of [`matching`], [`efficiency`], [`revenue`] and [`fair`].
//!
//! It gives no guarantee, and takes O((m + n) log(m + n)) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::heuristic};
//! let instance = Instance::from_integers(&[(10, 15), (2, 4)], &[5, 5])?;
//! let solution = heuristic::ALGORITHM.solve(&instance, &Options::default())?;
//! assert_eq!((solution.revenue, solution.winner), (15, Some("revenue")));
//! # Ok::<(), bincover::Error>(())
//! ```

use super::{Algorithm, Pace, Run, efficiency, fair, matching, revenue};
use crate::model::{Packing, Solution};
use crate::trace::Event;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "heuristic",
    name: "Heuristic",
    rule: "Run Matching, Efficiency, Revenue and Fair, and keep whichever earns most.",
    pseudocode: &[
        "run Matching",
        "run Efficiency",
        "run Revenue",
        "run Fair",
        "keep the best of the four",
    ],
    options: &["fill", "first", "seed"],
    pace: Pace::Quick,
    part_of: None,
    solve: |run| Ok(solve(run)),
};
const KEEP: usize = 4;

type Pack = fn(&mut Run<'_>) -> Packing;

/// In the order of the pseudocode. The earlier part wins a tie.
const PARTS: [(&str, Pack); 4] = [
    (matching::ALGORITHM.id, matching::pack),
    (efficiency::ALGORITHM.id, efficiency::pack),
    (revenue::ALGORITHM.id, revenue::pack),
    (fair::ALGORITHM.id, fair::pack),
];

pub(super) fn solve(run: &mut Run<'_>) -> Solution {
    let mut best = run.solution(Packing::default());
    for (line, (id, pack)) in PARTS.into_iter().enumerate() {
        let packing = run.part(pack);
        run.report(line, Event::Proposed(&packing));
        let revenue = packing.revenue(run.instance);
        if best.winner.is_none() || revenue > best.revenue {
            best = Solution { packing, revenue, winner: Some(id), ..best };
        }
    }
    run.report(KEEP, Event::Proposed(&best.packing));
    best
}

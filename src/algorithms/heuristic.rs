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

use super::{Algorithm, Pace, Run, efficiency, fair, hungarian, matching, revenue};
use crate::model::{Packing, Solution};
use crate::trace::{Mark, Panel, Step, Weight};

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
        "return the covered bins",
    ],
    options: &["fill", "first", "seed"],
    pace: Pace::Quick,
    part_of: None,
    classical: false,
    solve: |run| Ok(solve(run)),
};
const KEEP: usize = 4;

/// The heuristic as the paper timed it, with the Hungarian algorithm in the place of [`matching`].
/// It earns the same, so only experiments use it.
pub(crate) const WITH_HUNGARIAN: Algorithm = Algorithm {
    pace: Pace::Slow,
    solve: |run| {
        let mut best = run.part(hungarian::solve)?;
        for (_, pack) in &PARTS[1..] {
            let packing = run.part(pack);
            let revenue = packing.revenue(run.instance);
            if revenue > best.revenue {
                best = Solution { packing, revenue, ..best };
            }
        }
        Ok(best)
    },
    ..ALGORITHM
};

type Pack = fn(&mut Run<'_>) -> Packing;

/// In the order of the pseudocode. The earlier part wins a tie.
const PARTS: [(&Algorithm, Pack); 4] = [
    (&matching::ALGORITHM, matching::pack),
    (&efficiency::ALGORITHM, efficiency::pack),
    (&revenue::ALGORITHM, revenue::pack),
    (&fair::ALGORITHM, fair::pack),
];

pub(super) fn solve(run: &mut Run<'_>) -> Solution {
    let mut best = run.solution(Packing::default());
    let names = PARTS.map(|(part, _)| part.name);
    let (mut revenues, mut winner) = ([0; 4], 0);
    for (line, (part, pack)) in PARTS.into_iter().enumerate() {
        let packing = run.part(pack);
        revenues[line] = packing.revenue(run.instance);
        run.tell(Weight::Milestone, |words| {
            let panel = Panel::candidates(words, &names, &revenues[..=line], (line, Mark::Current));
            Step::new(line, format!("{} {}.", part.name, words.outcome(&packing)), &packing)
                .with([panel])
        });
        if line == 0 || revenues[line] > best.revenue {
            winner = line;
            best = Solution { packing, revenue: revenues[line], winner: Some(part.id), ..best };
        }
    }
    run.tell(Weight::Milestone, |words| {
        let text = format!(
            "None earns more than {}'s {}, so that solution is kept.",
            names[winner],
            words.revenue(best.revenue)
        );
        Step::new(KEEP, text, &best.packing).with([Panel::candidates(
            words,
            &names,
            &revenues,
            (winner, Mark::Won),
        )])
    });
    best
}

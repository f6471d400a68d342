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

use super::{Abilities, Algorithm, Pace, Run, efficiency, fair, hungarian, matching, revenue};
use crate::model::{Packing, Solution};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "heuristic",
    name: "Heuristic",
    rule: "Run Matching, Efficiency, Revenue first and Fair, and keep whichever earns most.",
    pseudocode: &[
        "run Matching",
        "run Efficiency",
        "run Revenue first",
        "run Fair",
        "keep the best of the four",
        "return the covered bins",
    ],
    options: &["fill", "first", "seed"],
    pace: Pace::Quick,
    part_of: None,
    classical: false,
    abilities: Abilities::NONE,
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
    let mut revenues = [0; 4];
    let mut winner = 0;
    for (line, (part, pack)) in PARTS.into_iter().enumerate() {
        let packing = run.part(pack);
        revenues[line] = packing.revenue(run.instance);
        narration::ran(run, &revenues[..=line], &packing);
        if line == 0 || revenues[line] > best.revenue {
            winner = line;
            best = Solution { packing, revenue: revenues[line], winner: Some(part.id), ..best };
        }
    }
    narration::kept(run, &revenues, winner, &best);
    best
}

mod narration {
    use super::*;
    use crate::trace::{Mark, Panel, Step, Weight};

    /// The last of `revenues` belongs to the part that has just run.
    pub fn ran(run: &mut Run<'_>, revenues: &[u64], packing: &Packing) {
        run.report(Weight::Milestone, |words| {
            let names = PARTS.map(|(part, _)| part.name);
            let line = revenues.len() - 1;
            let panel = Panel::candidates(words, &names, revenues, (line, Mark::Current));
            let text = format!("{} {}.", names[line], words.outcome(packing));
            Step::new(line, text, packing).with([panel])
        });
    }

    pub fn kept(run: &mut Run<'_>, revenues: &[u64], winner: usize, best: &Solution) {
        run.report(Weight::Milestone, |words| {
            let names = PARTS.map(|(part, _)| part.name);
            let name = names[winner];
            let revenue = words.revenue(best.revenue);
            let text =
                format!("None earns more than {name}'s {revenue}, so that solution is kept.");
            let panel = Panel::candidates(words, &names, revenues, (winner, Mark::Won));
            Step::new(KEEP, text, &best.packing).with([panel])
        });
    }
}

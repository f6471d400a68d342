//! The 5-approximation of Hellwig and Souza (2012), which the paper compares against.
//!
//! This is a reconstruction from an outline of their algorithm, not checked against its full
//! text. An item is *admissible* to a bin if its size is at most the demand. A bin is *partial*
//! if it holds items and is not covered.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::hellwig};
//! let instance = Instance::from_integers(&[(10, 25), (6, 9), (7, 8)], &[4, 3, 3, 6])?;
//! assert_eq!(hellwig::ALGORITHM.solve(&instance, &Options::default())?.revenue, 34);
//! # Ok::<(), bincover::Error>(())
//! ```

mod narration;
mod pieces;
mod pour;
mod pull;

use super::{Abilities, Algorithm, Pace, Run, matching};
use crate::model::{Instance, Packing, Solution};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "hellwig",
    name: "Hellwig",
    rule: "Fill the most efficient bins as if items could be split, then make the items whole \
           again. As published, it earns at least a fifth of the optimum.",
    pseudocode: &[
        "fill bins by efficiency, splitting items",
        "give each split item to its first bin",
        "let partial bins pull from later ones",
        "build three candidates:",
        "  the result of Matching",
        "  shift each partial bin's items up",
        "  the last partial bin, from all items",
        "keep the best of the three",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: false,
    abilities: Abilities::NONE,
    solve: |run| Ok(solve(run)),
};
const POUR: usize = 0;
const WHOLE: usize = 1;
const PULL: usize = 2;
const FIRST_CANDIDATE: usize = 4;
const KEEP: usize = 7;

/// One copy of a bin with the whole items that it holds.
struct Stack {
    bin: usize,
    demand: u64,
    load: u64,
    items: Vec<usize>,
}

impl Stack {
    fn is_covered(&self) -> bool {
        self.load >= self.demand
    }

    fn is_partial(&self) -> bool {
        self.load > 0 && !self.is_covered()
    }
}

fn solve(run: &mut Run<'_>) -> Solution {
    let mut stacks = pour::pour(run);
    pull::pull(run, &mut stacks);
    let candidates = [
        run.part(matching::pack),
        shift(&stacks),
        last_partial_alone(run.instance, &run.sorted.copies, &stacks),
    ];
    let revenues = candidates.each_ref().map(|packing| packing.revenue(run.instance));
    let winner =
        (1..3).fold(0, |best, index| if revenues[index] > revenues[best] { index } else { best });
    narration::compared(run, &candidates, &revenues, winner);
    run.solution(candidates.into_iter().nth(winner).unwrap_or_default())
}

/// The covered bins, and each partial bin covered by the items of the next partial bin. It has
/// pulled all that was admissible, so each of those items exceeds its demand.
fn shift(stacks: &[Stack]) -> Packing {
    let mut packing = Packing::default();
    for stack in stacks.iter().filter(|stack| stack.is_covered()) {
        packing.push(stack.bin, stack.items.iter().copied());
    }
    let partial = || stacks.iter().filter(|stack| stack.is_partial());
    for (stack, next) in partial().zip(partial().skip(1)) {
        packing.push(stack.bin, next.items.iter().copied());
    }
    packing
}

/// The one partial bin that [`shift`] leaves out, covered with the largest of all the items.
fn last_partial_alone(instance: &Instance, by_size: &[usize], stacks: &[Stack]) -> Packing {
    let mut packing = Packing::default();
    if let Some(last) = stacks.iter().rfind(|stack| stack.is_partial()) {
        let mut load = 0;
        let needed = by_size.iter().rev().copied().take_while(|&item| {
            let short = load < last.demand;
            load += instance.items()[item].size;
            short
        });
        packing.push(last.bin, needed);
    }
    packing
}

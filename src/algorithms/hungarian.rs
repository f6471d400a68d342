//! The best solution that puts one item in each bin, found as the paper finds it: as a
//! maximum-weight matching, by the Hungarian algorithm.
//!
//! It earns the same as [`matching`](super::matching), in cubic time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::hungarian};
//! let instance = Instance::from_integers(&[(4, 10), (6, 7), (9, 50)], &[6, 5])?;
//! assert_eq!(hungarian::ALGORITHM.solve(&instance, &Options::default())?.revenue, 17);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::graph::Graph;
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Error, Packing, Solution};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "hungarian",
    name: "Hungarian",
    rule: "Allow one item to a bin, and find the best pairing with the Hungarian algorithm.",
    pseudocode: &[
        "join each item to the bins it covers alone",
        "weigh each edge by its bin's revenue",
        "for each vertex of the smaller side:",
        "  add it, and rematch for most weight",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Slow,
    part_of: None,
    classical: false,
    abilities: Abilities { one_item_per_bin: true, two_panels: true, ..Abilities::NONE },
    solve,
};
const JOIN: usize = 0;
const ADD: usize = 3;

pub(super) fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let (instance, items) = (run.instance, &run.sorted.copies);
    let mut graph = Graph::new(instance, items.len())?;
    let sizes: Vec<_> = items.iter().map(|&item| instance.items()[item].size).collect();
    graph.restart(&sizes);
    narration::joined(run, &graph, &sizes);

    // A matching that was stopped halfway is still a solution.
    while let Ok(Some(row)) = graph.grow(&sizes, &mut run.meter) {
        narration::added(run, row, &graph, &sizes);
    }
    Ok(run.solution(packing(&graph, &sizes, items)))
}

/// The matching so far, with `items[i]` in the place of `sizes[i]`.
fn packing(graph: &Graph, sizes: &[u64], items: &[usize]) -> Packing {
    let mut packing = Packing::default();
    graph.matches(sizes).for_each(|(bin, copy)| packing.push(bin, [items[copy]]));
    packing
}

mod narration {
    use super::*;
    use crate::trace::{Step, Weight};

    pub fn joined(run: &mut Run<'_>, graph: &Graph, sizes: &[u64]) {
        let text = "An edge joins each item to every bin that it covers alone, and weighs that \
                    bin's revenue.";
        run.report(Weight::Milestone, |words| {
            Step::new(JOIN, text.into(), &Packing::default()).with(graph.panel(words, sizes))
        });
    }

    pub fn added(run: &mut Run<'_>, row: usize, graph: &Graph, sizes: &[u64]) {
        let items = &run.sorted.copies;
        run.report(Weight::Move, |words| {
            let bin = graph.bin_of_row(row, sizes);
            let vertex = match bin {
                Some(bin) => format!("Bin {}", words.bin(bin)),
                None => format!("The item {}", words.item(items[row])),
            };
            let packing = packing(graph, sizes, items);
            let outcome = words.outcome(&packing);
            let text = format!("{vertex} is added. The heaviest matching so far {outcome}.");
            Step { bin, ..Step::new(ADD, text, &packing).with(graph.panel(words, sizes)) }
        });
    }
}

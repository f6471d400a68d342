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
    let instance = run.instance;
    let items = &run.sorted.copies;
    let mut graph = Graph::new(instance, items.len())?;
    let sizes: Vec<_> = items.iter().map(|&item| instance.items()[item].size).collect();
    graph.restart(&sizes);
    narration::joined(run, &graph, &sizes);

    // A matching that was stopped halfway is still a solution.
    let mut before = Vec::new();
    while let Ok(Some(row)) = graph.grow(&sizes, &mut run.meter) {
        narration::added(run, row, &graph, &sizes, &mut before);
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
    use crate::trace::{Sketch, Step, Weight, Words};

    /// A longer path is told in part.
    const MAX_MOVES_TOLD: usize = 4;

    pub fn joined(run: &mut Run<'_>, graph: &Graph, sizes: &[u64]) {
        let text = "An edge joins each item to every bin that it covers alone, and weighs that \
                    bin's revenue.";
        run.report(Weight::Milestone, |words| {
            Step::new(JOIN, text.into(), &Packing::default()).with(graph.panel(words, sizes))
        });
    }

    /// `before` is the assignment at the last call.
    pub fn added(
        run: &mut Run<'_>,
        row: usize,
        graph: &Graph,
        sizes: &[u64],
        before: &mut Vec<(usize, usize)>,
    ) {
        let items = &run.sorted.copies;
        run.report(Weight::Move, |words| {
            let bin = graph.bin_of_row(row, sizes);
            let vertex = match bin {
                Some(bin) => format!("Bin {}", words.bin(bin)),
                None => format!("The item {}", words.item(items[row])),
            };
            let packing = packing(graph, sizes, items);
            let outcome = words.outcome(&packing);
            let path = graph.path(row, before, sizes);
            let moves = moves(words, &path, graph, sizes);
            let text = format!("{vertex} is added.{moves} The matching now {outcome}.");
            let step = Step::new(ADD, text, &packing).with(graph.panel(words, sizes));
            Step { bin, ..step.sketching(Some(Sketch::Path(path))) }
        });
        if run.is_observed() {
            *before = graph.pairs();
        }
    }

    /// " C takes 7 back from A. A takes 5."
    fn moves(
        words: Words<'_>,
        path: &[(usize, usize, bool)],
        graph: &Graph,
        sizes: &[u64],
    ) -> String {
        let mut text = String::new();
        let mut edges = path.iter().copied().peekable();
        for _ in 0..MAX_MOVES_TOLD {
            let Some((size, vertex, enters)) = edges.next() else { break };
            let bin = words.bin(graph.bin(vertex));
            let item = words.size(sizes[size]);
            let shares_an_end = |next: &(_, _, bool)| next.0 == size || next.1 == vertex;
            text += &match edges.next_if(|next| enters && !next.2 && shares_an_end(next)) {
                Some((lost, ..)) if lost != size => {
                    format!(" {bin} takes {item} in place of {}.", words.size(sizes[lost]))
                }
                Some((_, loser, _)) => {
                    format!(" {bin} takes {item} back from {}.", words.bin(graph.bin(loser)))
                }
                None => format!(" {bin} {} {item}.", if enters { "takes" } else { "gives up" }),
            };
        }
        if edges.next().is_some() { text + " The path goes on." } else { text }
    }
}

//! The paper's exact algorithm (its Figure 1): glue the items into blocks in every possible way,
//! and match the blocks to the bins.
//!
//! Some partition has the stacks of an optimal solution inside its blocks, so the best matching
//! over all partitions is optimal. Their number grows faster than any exponential, but they are
//! streamed, so memory stays linear.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::exact};
//! let instance = Instance::from_integers(&[(10, 25), (6, 9), (7, 8)], &[4, 3, 3, 6])?;
//! assert_eq!(exact::partitions(&instance), 14.0);
//! assert_eq!(exact::ALGORITHM.solve(&instance, &Options::default())?.revenue, 34);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::graph::Graph;
use super::partition::{self, Partition};
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Error, Instance, Packing, Proof, Solution};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "exact",
    name: "Exact",
    rule: "Try every way to glue the items into blocks, and match the blocks to the bins.",
    pseudocode: &[
        "for each partition of the items into blocks:",
        "  treat each block as one item",
        "  match blocks to bins, as Hungarian does",
        "  keep the matching if it is the best so far",
        "return the best",
    ],
    options: &[],
    pace: Pace::Slow,
    part_of: None,
    classical: false,
    abilities: Abilities { proves: true, tries_partitions: true, ..Abilities::NONE },
    solve,
};
const EACH: usize = 0;
const MATCH: usize = 2;
const KEEP: usize = 3;

/// It refuses an instance with more [`partitions`] than this.
pub const MOST_PARTITIONS: f64 = 50e6;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    refuse_if_hopeless(run.instance)?;
    let instance = run.instance;
    let items = &run.sorted.copies;
    let mut best = run.solution(Packing::default());
    let max_blocks = max_blocks(instance);
    if max_blocks == 0 {
        return Ok(best);
    }
    let sizes: Vec<_> = items.iter().map(|&item| instance.items()[item].size).collect();
    let mut graph = Graph::new(instance, max_blocks)?;
    let mut partition = Partition::first(&sizes, max_blocks);
    narration::counted(run);

    for number in 1.. {
        if graph.match_heaviest(&partition.loads, &mut run.meter).is_err() {
            break;
        }
        let matches = graph.matches(&partition.loads);
        let revenue = matches.map(|(bin, _)| instance.bins()[bin].revenue).sum();
        narration::matched(run, number, &partition, &graph, revenue, best.revenue);
        if revenue > best.revenue {
            best = Solution { packing: packing(&partition, &graph, items), revenue, ..best };
            run.offer_progress(&best)?;
        }
        if !partition.advance() {
            best.upper_bound = best.revenue;
            best.bound_by = Proof::Enumeration;
            break;
        }
    }
    Ok(best)
}

/// Each matched block in its bin, largest item first.
fn packing(partition: &Partition<'_>, graph: &Graph, items: &[usize]) -> Packing {
    let mut packing = Packing::default();
    for (bin, block) in graph.matches(&partition.loads) {
        packing.push(bin, partition.members(block).rev().map(|copy| items[copy]));
    }
    packing
}

fn refuse_if_hopeless(instance: &Instance) -> Result<(), Error> {
    let count = match partitions(instance) {
        count if count <= MOST_PARTITIONS => return Ok(()),
        count if count < 1e15 => count.to_string(),
        _ => "over a million billion".into(),
    };
    Err(Error::TooLarge(format!(
        "The exact algorithm would try {count} partitions of the items, and its limit is 50 million. \
         The branch-and-bound search finds the same optimum far sooner."
    )))
}

/// The paper's min(m, n).
fn max_blocks(instance: &Instance) -> usize {
    let bins =
        instance.bins().iter().fold(0_u64, |sum, bin| sum.saturating_add(instance.copies(bin)));
    bins.min(instance.useful_items() as u64) as usize
}

/// How many partitions it would try: a sum of Stirling numbers of the second kind. The count is
/// exact up to 2⁵³, and infinite past the range of a float.
pub fn partitions(instance: &Instance) -> f64 {
    partition::count(instance.useful_items(), max_blocks(instance))
}

mod narration {
    use super::*;
    use crate::trace::{Entry, Panel, Step, Weight, Words};

    pub fn counted(run: &mut Run<'_>) {
        run.report(Weight::Milestone, |words| {
            let blocks = Words::count(max_blocks(words.0) as u64, "block");
            let ways = Words::count(partitions(words.0) as u64, "way");
            let text = format!("The items can be split into at most {blocks} in {ways}.");
            Step::new(EACH, text, &Packing::default())
        });
    }

    pub fn matched(
        run: &mut Run<'_>,
        number: u64,
        partition: &Partition<'_>,
        graph: &Graph,
        revenue: u64,
        best: u64,
    ) {
        let items = &run.sorted.copies;
        let (weight, line, verdict) = match revenue > best {
            true => (Weight::Milestone, KEEP, "beats"),
            false => (Weight::Try, MATCH, "does not beat"),
        };
        run.report(weight, |words| {
            let earned = words.revenue(revenue);
            let to_beat = words.revenue(best);
            let text = format!(
                "The blocks of partition {number} earn {earned} at best, which {verdict} {to_beat}."
            );
            let mut blocks = (0..partition.loads.len()).map(|block| {
                let members: Vec<_> =
                    partition.members(block).rev().map(|copy| items[copy]).collect();
                Entry::new(words.sum(&members), "")
            });
            let so_far = [
                Entry::new(
                    "tried",
                    format!("{number} of {}", Words::whole(partitions(words.0) as u64)),
                ),
                Entry::new("best", words.revenue(revenue.max(best))),
            ];
            Step::new(line, text, &packing(partition, graph, items))
                .with([Panel::list("Blocks", &mut blocks)])
                .with([Panel::list("So far", &mut so_far.into_iter())])
                .with(graph.panel(words, &partition.loads))
        });
    }
}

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

use super::hungarian::Graph;
use super::{Algorithm, Pace, Run};
use crate::model::{Error, Instance, Packing, Proof, Solution};
use crate::trace::{Entry, Panel, Step, Weight, Words};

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
    solve,
};
const EACH: usize = 0;
const MATCH: usize = 2;
const KEEP: usize = 3;

/// It refuses an instance with more [`partitions`] than this.
pub const MOST_PARTITIONS: f64 = 50e6;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    refuse_if_hopeless(run.instance)?;
    let (instance, items) = (run.instance, &run.sorted.copies);
    let mut best = run.solution(Packing::default());
    let most_blocks = most_blocks(instance);
    if most_blocks == 0 {
        return Ok(best);
    }
    let sizes: Vec<_> = items.iter().map(|&item| instance.items()[item].size).collect();
    let mut graph = Graph::new(instance, most_blocks)?;
    let mut partition = Partition::first(&sizes, most_blocks);
    let (mut tried, total) = (0_u64, partitions(instance) as u64);
    run.tell(Weight::Milestone, |_| {
        let (blocks, ways) =
            (Words::count(most_blocks as u64, "block"), Words::count(total, "way"));
        Step::new(
            EACH,
            format!("The items can be split into at most {blocks} in {ways}."),
            &best.packing,
        )
    });

    while graph.match_heaviest(&partition.loads, &mut run.meter).is_ok() {
        tried += 1;
        let matches = || graph.matches(&partition.loads);
        let block = |block| partition.members(block).rev().map(|copy| items[copy]);
        let packing = || {
            let mut packing = Packing::default();
            matches().for_each(|(bin, matched)| packing.push(bin, block(matched)));
            packing
        };
        let revenue = matches().map(|(bin, _)| instance.bins()[bin].revenue).sum();
        let better = revenue > best.revenue;
        run.tell(if better { Weight::Milestone } else { Weight::Try }, |words| {
            let (line, verdict) = if better { (KEEP, "beats") } else { (MATCH, "does not beat") };
            let (earned, to_beat) = (words.revenue(revenue), words.revenue(best.revenue));
            let text = format!(
                "The blocks of partition {tried} earn {earned} at best, which {verdict} {to_beat}."
            );
            let mut blocks = (0..partition.loads.len())
                .map(|index| Entry::new(words.sum(&block(index).collect::<Vec<_>>()), ""));
            let count = [
                Entry::new("tried", format!("{tried} of {total}")),
                Entry::new("best", words.revenue(revenue.max(best.revenue))),
            ];
            let lists =
                [Panel::list("Blocks", &mut blocks), Panel::list("So far", &mut count.into_iter())];
            Step::new(line, text, &packing()).with(lists).with(graph.panel(words, &partition.loads))
        });
        if better {
            best = Solution { packing: packing(), revenue, ..best };
            run.offer_progress(&best)?;
        }
        if !partition.advance() {
            (best.upper_bound, best.bound_by) = (best.revenue, Proof::Enumeration);
            break;
        }
    }
    Ok(best)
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
fn most_blocks(instance: &Instance) -> usize {
    let bins =
        instance.bins().iter().fold(0_u64, |sum, bin| sum.saturating_add(instance.copies(bin)));
    bins.min(instance.useful_items() as u64) as usize
}

/// How many partitions it would try: a sum of Stirling numbers of the second kind. The count is
/// exact up to 2⁵³, and infinite past the range of a float.
pub fn partitions(instance: &Instance) -> f64 {
    let most_blocks = most_blocks(instance);
    // The ways to split the items so far into 0, 1, 2, … blocks.
    let mut ways = vec![1.0];
    let mut total = 0.0;
    for _ in 0..instance.useful_items() {
        if ways.len() <= most_blocks {
            ways.push(0.0);
        }
        // The next item joins one of k blocks, or opens the k-th.
        for k in (1..ways.len()).rev() {
            ways[k] = k as f64 * ways[k] + ways[k - 1];
        }
        ways[0] = 0.0;
        total = ways.iter().sum();
        if total == f64::INFINITY {
            break;
        }
    }
    total
}

/// Steps through the partitions like an odometer. Blocks are numbered in order of their first
/// item, so each partition comes up once.
struct Partition<'a> {
    sizes: &'a [u64],
    most_blocks: usize,
    block_of: Vec<usize>,
    /// Each block's total size.
    loads: Vec<u64>,
}

impl<'a> Partition<'a> {
    fn first(sizes: &'a [u64], most_blocks: usize) -> Self {
        Self { sizes, most_blocks, block_of: vec![0; sizes.len()], loads: vec![sizes.iter().sum()] }
    }

    fn members(&self, block: usize) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.sizes.len()).filter(move |&item| self.block_of[item] == block)
    }

    /// Moves the last item that can move to its next block, and all later ones back to the first.
    fn advance(&mut self) -> bool {
        let mut lifted = 0;
        for item in (1..self.sizes.len()).rev() {
            let (block, size) = (self.block_of[item], self.sizes[item]);
            self.loads[block] -= size;
            if self.loads[block] == 0 {
                // It had opened this block, and there is none further to go to.
                self.loads.pop();
            } else if block + 1 < self.most_blocks {
                if block + 1 == self.loads.len() {
                    self.loads.push(0);
                }
                self.block_of[item] = block + 1;
                self.loads[block + 1] += size;
                self.loads[0] += lifted;
                return true;
            }
            self.block_of[item] = 0;
            lifted += size;
        }
        false
    }
}

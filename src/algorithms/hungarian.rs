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

use super::assignment::Assignment;
use super::{Algorithm, Pace, Run};
use crate::model::{Error, Instance, Packing, Solution};
use crate::monitor::{Meter, Stopped};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "hungarian",
    name: "Hungarian",
    rule: "Allow one item to a bin, and find the best pairing with the Hungarian algorithm.",
    pseudocode: &[
        "join each item to the bins it covers alone",
        "weigh each edge by its bin's revenue",
        "find the heaviest matching",
        "put each matched item in its bin",
    ],
    options: &[],
    pace: Pace::Slow,
    part_of: None,
    solve,
};
const PLACE: usize = 3;

/// The most that `fewer² × more` may be, for the numbers of bins and of items.
const MOST_STEPS: u64 = 2_000_000_000;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let (instance, items) = (run.instance, &run.sorted.copies);
    let mut graph = Graph::new(instance, items.len())?;
    let sizes: Vec<_> = items.iter().map(|&item| instance.items()[item].size).collect();
    // A matching that was stopped halfway is still a solution.
    let _ = graph.match_heaviest(&sizes, &mut run.meter);

    let mut packing = Packing::default();
    for (bin, copy) in graph.matches(&sizes) {
        run.cover(PLACE, &mut packing, bin, &[items[copy]]);
    }
    Ok(run.solution(packing))
}

/// The paper's bipartite graph: an edge joins a size to each bin that it covers, and weighs that
/// bin's revenue.
pub(super) struct Graph {
    bins: Vec<Vertex>,
    assignment: Assignment,
}

#[derive(Clone, Copy)]
struct Vertex {
    bin: usize,
    demand: u64,
    revenue: u64,
}

impl Graph {
    /// One vertex for each copy of a bin that could be covered. `sizes` is the most there will be.
    pub fn new(instance: &Instance, sizes: usize) -> Result<Self, Error> {
        const MOST_VERTICES: u64 = 2_000_000;
        let copies: u64 = instance.bins().iter().map(|bin| instance.coverable(bin) as u64).sum();
        let (fewer, more) = (copies.min(sizes as u64), copies.max(sizes as u64));
        if more > MOST_VERTICES || (fewer * fewer).saturating_mul(more) > MOST_STEPS {
            return Err(Error::TooLarge(format!(
                "The Hungarian algorithm takes cubic time, and {copies} bins with {sizes} items are \
                 past its limit. Use \"matching\", which earns the same."
            )));
        }
        let bins = instance.bins().iter().enumerate().flat_map(|(index, bin)| {
            let vertex = Vertex { bin: index, demand: bin.demand, revenue: bin.revenue };
            std::iter::repeat_n(vertex, instance.coverable(bin))
        });
        Ok(Self { bins: bins.collect(), assignment: Assignment::default() })
    }

    /// Finds the heaviest matching. A missing edge is an edge that weighs nothing.
    pub fn match_heaviest(&mut self, sizes: &[u64], meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let bins = &self.bins;
        let weight = |bin: usize, size: usize| {
            if sizes[size] >= bins[bin].demand { bins[bin].revenue } else { 0 }
        };
        if bins.len() <= sizes.len() {
            self.assignment.solve((bins.len(), sizes.len()), weight, meter)
        } else {
            self.assignment.solve((sizes.len(), bins.len()), |size, bin| weight(bin, size), meter)
        }
    }

    /// The last matching's edges, as a bin's index and an index into `sizes`.
    pub fn matches(&self, sizes: &[u64]) -> impl Iterator<Item = (usize, usize)> {
        self.assignment.pairs().filter_map(move |(row, column)| {
            let (bin, size) =
                if self.bins.len() <= sizes.len() { (row, column) } else { (column, row) };
            (sizes[size] >= self.bins[bin].demand).then_some((self.bins[bin].bin, size))
        })
    }
}

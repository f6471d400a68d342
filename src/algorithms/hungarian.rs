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
use crate::trace::{Panel, Step, Weight, Words};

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
    solve,
};
const JOIN: usize = 0;
const ADD: usize = 3;

/// The most that `fewer² × more` may be, for the numbers of bins and of items.
const MOST_STEPS: u64 = 2_000_000_000;
/// A graph with more vertices on a side is too tangled to draw.
const MOST_DRAWN: usize = 14;

pub(super) fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let (instance, items) = (run.instance, &run.sorted.copies);
    let mut graph = Graph::new(instance, items.len())?;
    let sizes: Vec<_> = items.iter().map(|&item| instance.items()[item].size).collect();
    let packing = |graph: &Graph| {
        let mut packing = Packing::default();
        graph.matches(&sizes).for_each(|(bin, copy)| packing.push(bin, [items[copy]]));
        packing
    };
    graph.restart(&sizes);
    run.tell(Weight::Milestone, |words| {
        let text = "An edge joins each item to every bin that it covers alone, and weighs that bin's revenue.".into();
        Step::new(JOIN, text, &Packing::default()).with(graph.panel(words, &sizes))
    });

    // A matching that was stopped halfway is still a solution.
    while let Ok(Some(row)) = graph.grow(&sizes, &mut run.meter) {
        run.tell(Weight::Move, |words| {
            let bin = graph.rows_are_bins(&sizes).then(|| graph.bins[row].bin);
            let vertex = bin.map_or_else(
                || format!("The item {}", words.item(items[row])),
                |bin| format!("Bin {}", words.bin(bin)),
            );
            let packing = packing(&graph);
            let text = format!(
                "{vertex} is added. The heaviest matching so far {}.",
                words.outcome(&packing)
            );
            Step { bin, ..Step::new(ADD, text, &packing).with(graph.panel(words, &sizes)) }
        });
    }
    Ok(run.solution(packing(&graph)))
}

/// The graph of a small instance, with a packing of single items as its matching.
pub(super) fn graph_of(words: Words<'_>, packing: &Packing) -> Option<Panel> {
    let instance = words.0;
    if instance.useful_items() > MOST_DRAWN {
        return None;
    }
    let graph = Graph::new(instance, instance.useful_items())
        .ok()
        .filter(|graph| graph.bins.len() <= MOST_DRAWN)?;
    let copies = instance.items().iter().enumerate().filter(|(_, item)| item.size > 0);
    let items: Vec<_> =
        copies.flat_map(|(index, item)| std::iter::repeat_n(index, item.count)).collect();
    let mut matched: Vec<(usize, usize)> = Vec::new();
    for cover in packing.covers() {
        let bin = (0..graph.bins.len()).find(|&bin| {
            graph.bins[bin].bin == cover.bin && matched.iter().all(|edge| edge.0 != bin)
        })?;
        let item = (0..items.len()).find(|&item| {
            items[item] == cover.items[0] && matched.iter().all(|edge| edge.1 != item)
        })?;
        matched.push((bin, item));
    }
    graph.panel_with(
        words,
        &items.iter().map(|&item| instance.items()[item].size).collect::<Vec<_>>(),
        &matched,
    )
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

    /// The assignment's rows are the smaller side.
    fn rows_are_bins(&self, sizes: &[u64]) -> bool {
        self.bins.len() <= sizes.len()
    }

    fn restart(&mut self, sizes: &[u64]) {
        self.assignment.restart(self.bins.len().max(sizes.len()));
    }

    /// Adds the next vertex of the smaller side, and gives its index. A missing edge is an edge
    /// that weighs nothing.
    fn grow(&mut self, sizes: &[u64], meter: &mut Meter<'_>) -> Result<Option<usize>, Stopped> {
        let (bins, row) = (&self.bins, self.assignment.rows());
        if row == bins.len().min(sizes.len()) {
            return Ok(None);
        }
        let weight = |bin: usize, size: usize| {
            if sizes[size] >= bins[bin].demand { bins[bin].revenue } else { 0 }
        };
        if self.rows_are_bins(sizes) {
            self.assignment.add_row(weight, meter)?;
        } else {
            self.assignment.add_row(|size, bin| weight(bin, size), meter)?;
        }
        Ok(Some(row))
    }

    /// Finds the heaviest matching.
    pub fn match_heaviest(&mut self, sizes: &[u64], meter: &mut Meter<'_>) -> Result<(), Stopped> {
        self.restart(sizes);
        while self.grow(sizes, meter)?.is_some() {}
        Ok(())
    }

    /// The last matching's edges, as indices into `self.bins` and `sizes`.
    fn edges(&self, sizes: &[u64]) -> impl Iterator<Item = (usize, usize)> {
        let pairs = self.assignment.pairs().map(|(row, column)| {
            if self.rows_are_bins(sizes) { (row, column) } else { (column, row) }
        });
        pairs.filter(|&(bin, size)| sizes[size] >= self.bins[bin].demand)
    }

    /// The last matching's edges, as a bin's index in the instance and an index into `sizes`.
    pub fn matches(&self, sizes: &[u64]) -> impl Iterator<Item = (usize, usize)> {
        self.edges(sizes).map(|(bin, size)| (self.bins[bin].bin, size))
    }

    /// The graph and its last matching, if it is small.
    pub fn panel(&self, words: Words<'_>, sizes: &[u64]) -> Option<Panel> {
        self.panel_with(words, sizes, &self.edges(sizes).collect::<Vec<_>>())
    }

    fn panel_with(
        &self,
        words: Words<'_>,
        sizes: &[u64],
        matched: &[(usize, usize)],
    ) -> Option<Panel> {
        if self.bins.len().max(sizes.len()) > MOST_DRAWN {
            return None;
        }
        let pairs =
            (0..sizes.len()).flat_map(|size| (0..self.bins.len()).map(move |bin| (size, bin)));
        let edges = pairs.filter(|&(size, bin)| sizes[size] >= self.bins[bin].demand);
        Some(Panel::Graph {
            title: "Which size covers which bin",
            items: sizes.iter().map(|&size| words.size(size)).collect(),
            bins: self.bins.iter().map(|vertex| words.bin(vertex.bin)).collect(),
            edges: edges.map(|(size, bin)| (size, bin, matched.contains(&(bin, size)))).collect(),
        })
    }
}

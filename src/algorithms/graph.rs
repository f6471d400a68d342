//! The paper's bipartite graph of sizes and bins, and its heaviest matching.

use super::assignment::Assignment;
use crate::model::{Error, Instance, Packing};
use crate::monitor::{Meter, Stopped};
use crate::trace::{Panel, Words};

/// The most that `fewer² × more` may be, for the numbers of bins and of items.
const MAX_STEPS: u64 = 2_000_000_000;
/// A graph with more vertices on a side is too tangled to draw.
const MAX_DRAWN: usize = 14;

/// An edge joins a size to each bin that it covers, and weighs that bin's revenue.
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
        const MAX_VERTICES: u64 = 2_000_000;
        let copies: u64 = instance.bins().iter().map(|bin| instance.coverable(bin) as u64).sum();
        let fewer = copies.min(sizes as u64);
        let more = copies.max(sizes as u64);
        if more > MAX_VERTICES || (fewer * fewer).saturating_mul(more) > MAX_STEPS {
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

    /// The bin that a row stands for, unless the rows are the sizes.
    pub fn bin_of_row(&self, row: usize, sizes: &[u64]) -> Option<usize> {
        self.rows_are_bins(sizes).then(|| self.bins[row].bin)
    }

    /// Starts over with an empty matching.
    pub fn restart(&mut self, sizes: &[u64]) {
        self.assignment.restart(self.bins.len().max(sizes.len()));
    }

    /// Adds the next vertex of the smaller side, and gives its index. A missing edge is an edge
    /// that weighs nothing.
    pub fn grow(&mut self, sizes: &[u64], meter: &mut Meter<'_>) -> Result<Option<usize>, Stopped> {
        let bins = &self.bins;
        let row = self.assignment.rows();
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

    /// The edge between a row and a column, if there is one, as indices into `self.bins` and `sizes`.
    fn edge(&self, (row, column): (usize, usize), sizes: &[u64]) -> Option<(usize, usize)> {
        let (bin, size) = if self.rows_are_bins(sizes) { (row, column) } else { (column, row) };
        (sizes[size] >= self.bins[bin].demand).then_some((bin, size))
    }

    /// The last matching's edges.
    fn edges(&self, sizes: &[u64]) -> impl Iterator<Item = (usize, usize)> {
        self.assignment.pairs().filter_map(|pair| self.edge(pair, sizes))
    }

    /// The assignment as it stands, for [`Self::path`] to compare with.
    pub fn pairs(&self) -> Vec<(usize, usize)> {
        self.assignment.pairs().collect()
    }

    /// The augmenting path along which `row` was added. The row takes a column, the row that had
    /// that column takes another, and so on. Each edge is a size, a bin's vertex, and whether it
    /// enters the matching or leaves it.
    pub fn path(
        &self,
        mut row: usize,
        before: &[(usize, usize)],
        sizes: &[u64],
    ) -> Vec<(usize, usize, bool)> {
        let mut path = Vec::new();
        let mut walk = |pair, enters| {
            path.extend(self.edge(pair, sizes).map(|(bin, size)| (size, bin, enters)));
        };
        while let Some(taken) = self.assignment.pairs().find(|pair| pair.0 == row) {
            walk(taken, true);
            let Some(&lost) = before.iter().find(|pair| pair.1 == taken.1) else { break };
            walk(lost, false);
            row = lost.0;
        }
        path
    }

    /// The bin of the instance that a vertex is a copy of.
    pub fn bin(&self, vertex: usize) -> usize {
        self.bins[vertex].bin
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
        if self.bins.len().max(sizes.len()) > MAX_DRAWN {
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

/// The graph of a small instance, with a packing of single items as its matching.
pub(super) fn panel_of(words: Words<'_>, packing: &Packing) -> Option<Panel> {
    let instance = words.0;
    if instance.useful_items() > MAX_DRAWN {
        return None;
    }
    let graph = Graph::new(instance, instance.useful_items())
        .ok()
        .filter(|graph| graph.bins.len() <= MAX_DRAWN)?;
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

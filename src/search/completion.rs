//! Bin completion (Fukunaga and Korf, 2007): decide the bins one at a time. Cover each in every
//! [sensible way](super::covers), and then leave it uncovered.
//!
//! A branch is dropped when
//! - the items left are too few for the [least demand](super::frontier) that beats the best,
//! - it would cover a bin while leaving out one that dominates it, since swapping the two loses
//!   nothing and was tried earlier, or
//! - it [has been here before](super::memory).

use super::News;
use super::covers::{Covers, Next, Stock};
use super::frontier::Frontiers;
use super::memory::{Memory, State};
use super::problem::{Bins, Problem};
use crate::model::Packing;
use crate::monitor::{Meter, Stopped};

const FRONTIER_POINTS: usize = 200_000;

/// A depth-first search on a stack of its own, so it can pause and has no depth limit.
pub(super) struct Completion {
    bins: Vec<Bins>,
    stock: Stock,
    frontiers: Frontiers,
    memory: Memory,
    path: Vec<Node>,
    /// The bins on the path that have a copy left uncovered.
    skipped: Vec<usize>,
}

/// The decision on one copy of a bin.
struct Node {
    state: State,
    /// The revenue and the size left on arrival.
    revenue: u64,
    size: u64,
    /// How many bins had been skipped on arrival.
    skipped: usize,
    covers: Covers,
}

impl Completion {
    pub fn new(problem: Problem, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        let total = problem.total_size();
        let mut search = Self {
            frontiers: Frontiers::new(&problem.bins, total, FRONTIER_POINTS, meter)?,
            memory: Memory::new(&problem.items),
            stock: Stock { items: problem.items, total },
            bins: problem.bins,
            path: Vec::new(),
            skipped: Vec::new(),
        };
        search.enter(State { used: 0, bin: 0, copy: 0 }, 0, 0, &mut 0);
        Ok(search)
    }

    /// Looks for more revenue than `best`, for about `effort` units of work. `best` must never fall.
    pub fn advance(
        &mut self,
        best: u64,
        effort: usize,
        meter: &mut Meter<'_>,
    ) -> Result<News, Stopped> {
        let mut work = 0;
        let mut news = News::Nothing;
        while work < effort && matches!(news, News::Nothing) {
            news = self.step(best, &mut work);
        }
        meter.spend(work)?;
        Ok(news)
    }

    /// Tries the next choice at the deepest node.
    fn step(&mut self, best: u64, work: &mut usize) -> News {
        let Some(node) = self.path.last() else { return News::Bound(best) };
        let (state, bins) = (node.state, self.bins[node.state.bin as usize]);
        let after = match state.copy as usize + 1 < bins.count {
            true => State { copy: state.copy + 1, ..state },
            false => State { bin: state.bin + 1, copy: 0, ..state },
        };
        let revenue = node.revenue + bins.revenue;
        let reserved =
            self.frontiers.least_demand(after.bin as usize, (best + 1).saturating_sub(revenue));
        let ceiling = reserved.map_or(0, |reserved| node.size.saturating_sub(reserved));

        let depth = self.path.len() - 1;
        let node = &mut self.path[depth];
        self.skipped.truncate(node.skipped);
        *work += 20;
        for _ in 0..64 {
            *work += 6;
            match node.covers.next(&mut self.stock, ceiling, work) {
                Next::Searching => {}
                Next::Cover => {
                    let used = node.covers.items().map(|item| self.memory.code(item)).sum::<u128>();
                    let news =
                        if revenue > best { News::Better(self.packing()) } else { News::Nothing };
                    self.enter(State { used: state.used + used, ..after }, revenue, best, work);
                    return news;
                }
                Next::End => {
                    let revenue = node.revenue;
                    self.path.pop();
                    self.skipped.push(state.bin as usize);
                    self.enter(State { bin: state.bin + 1, copy: 0, ..state }, revenue, best, work);
                    break;
                }
            }
        }
        News::Nothing
    }

    /// Opens a node for the next bin worth deciding, unless the branch can be dropped.
    fn enter(&mut self, mut state: State, revenue: u64, best: u64, work: &mut usize) {
        let size = self.stock.total;
        let bins = loop {
            *work += 20 + self.skipped.len();
            let Some(bins) = self.bins.get(state.bin as usize) else { return };
            let needed =
                self.frontiers.least_demand(state.bin as usize, (best + 1).saturating_sub(revenue));
            if needed.is_none_or(|needed| needed > size) {
                return;
            }
            let outranked =
                || self.skipped.iter().any(|&skipped| self.bins[skipped].dominates(bins));
            if bins.count > 0 && bins.demand <= size && !outranked() {
                break bins;
            }
            state = State { bin: state.bin + 1, copy: 0, ..state };
        };
        if self.memory.has_seen(state, revenue) {
            return;
        }
        // When only equal bins remain, the largest item may as well go in the next of them.
        let covers = match state.bin as usize + 1 == self.bins.len() {
            true => Covers::with_largest(bins.demand, &mut self.stock),
            false => Covers::new(bins.demand, &self.stock),
        };
        self.path.push(Node { state, revenue, size, skipped: self.skipped.len(), covers });
    }

    fn packing(&self) -> Packing {
        let mut packing = Packing::default();
        for node in &self.path {
            packing.push(node.state.bin as usize, node.covers.items());
        }
        packing
    }
}

//! Bin completion (Fukunaga and Korf, 2007): decide the bins one at a time. Cover each in every
//! [undominated way](covers), and then leave it uncovered.
//!
//! A branch is pruned when
//! - the items left are too few for the [least demand](frontier) that beats the incumbent,
//! - it would cover a bin while leaving out one that dominates it, since swapping the two loses
//!   nothing and was tried earlier, or
//! - it [has been here before](seen).
//!
//! The first and the last hold under any rules. A bin dominates another only if the two have the
//! same rules.

mod covers;
mod frontier;
mod seen;
#[cfg(test)]
mod tests;

use super::instance::{Bins, ReducedInstance};
use super::{Event, EventLog, Gap, Method, Outcome, Side, Started, TreePosition};
use crate::model::{Packing, Proof};
use crate::monitor::{Meter, Stopped};
pub(super) use covers::{Covers, Next, Stock, Undominated};
use frontier::Frontiers;
use seen::{SeenStates, State};

const WORK_PER_TURN: usize = 10_000;
/// The path has an entry for each item placed, and this keeps it under 60 MB.
const MAX_ITEMS: usize = 200_000;
/// A bin is compared with this many of the last skipped, so that a step stays short.
const MAX_RIVALS: usize = 32;
const FRONTIER_POINTS: usize = 200_000;

/// A depth-first search on a stack of its own, so it can pause and has no depth limit.
pub(super) struct Completion<C> {
    bins: Vec<Bins>,
    stock: Stock,
    /// This much of the total size must stay out of the bins. It may rise between two turns.
    pub reserve: u64,
    frontiers: Frontiers,
    seen: SeenStates,
    path: Vec<Node<C>>,
    /// The bins on the path that have a copy left uncovered.
    skipped: Vec<usize>,
}

/// The decision on one copy of a bin.
struct Node<C> {
    state: State,
    /// The revenue and the size left on arrival.
    revenue: u64,
    size: u64,
    /// How many bins had been skipped on arrival.
    skipped: usize,
    position: TreePosition,
    covers: C,
}

impl<C: Covers> Completion<C> {
    pub fn start(reduced: &ReducedInstance, _seed: u64, meter: &mut Meter<'_>) -> Started {
        Ok(Self::new(reduced, meter)?.map(|search| Box::new(search) as Box<dyn Method>))
    }

    /// There is none if the instance is too large.
    pub fn new(reduced: &ReducedInstance, meter: &mut Meter<'_>) -> Result<Option<Self>, Stopped> {
        if reduced.copies() > MAX_ITEMS {
            return Ok(None);
        }
        let total = reduced.total_size();
        let mut search = Self {
            frontiers: Frontiers::new(&reduced.bins, total, FRONTIER_POINTS, meter)?,
            seen: SeenStates::new(&reduced.items),
            stock: Stock { items: reduced.items.clone(), total, rules: reduced.rules.clone() },
            reserve: 0,
            bins: reduced.bins.clone(),
            path: Vec::new(),
            skipped: Vec::new(),
        };
        let root = TreePosition { depth: 0, bound: u64::MAX };
        search.enter(
            State { used: 0, bin: 0, copy: 0 },
            root,
            0,
            0,
            &mut 0,
            &mut EventLog::default(),
        );
        Ok(Some(search))
    }

    /// Tries the next choice at the deepest node.
    fn step(&mut self, best: u64, work: &mut usize, events: &mut EventLog) -> Outcome {
        let Some(node) = self.path.last() else {
            return Outcome::UpperBound(best, Proof::BinCompletion);
        };
        let state = node.state;
        let parent = node.position;
        let bins = self.bins[node.state.bin as usize];
        let after = match state.copy as usize + 1 < bins.count {
            true => State { copy: state.copy + 1, ..state },
            false => State { bin: state.bin + 1, copy: 0, ..state },
        };
        let revenue = node.revenue + bins.revenue;
        let reserved =
            self.frontiers.least_demand(after.bin as usize, (best + 1).saturating_sub(revenue));
        let size = node.size.saturating_sub(self.reserve);
        let ceiling = reserved.map_or(0, |reserved| size.saturating_sub(reserved));

        let depth = self.path.len() - 1;
        let node = &mut self.path[depth];
        self.skipped.truncate(node.skipped);
        *work += 20;
        for _ in 0..64 {
            *work += 6;
            match node.covers.next(&mut self.stock, ceiling, work) {
                Next::Searching => {}
                Next::Cover => {
                    let used = node.covers.items().map(|item| self.seen.code(item)).sum::<u128>();
                    let next = State { used: state.used + used, ..after };
                    let position = self.below(parent, next, revenue, events);
                    events.add(Event::CoverTried { position }, || self.packing());
                    self.enter(next, position, revenue, best, work, events);
                    // While the path still grows, a better packing is on its way.
                    let ended = self.path.len() == depth + 1;
                    return if ended && revenue > best {
                        Outcome::Incumbent(self.packing())
                    } else {
                        Outcome::Unchanged
                    };
                }
                Next::End => {
                    let revenue = node.revenue;
                    self.path.pop();
                    // Under rules, the path can end although the items left are enough in size.
                    let is_better = self.stock.rules().is_some() && revenue > best;
                    let found = is_better.then(|| self.packing());
                    self.skipped.push(state.bin as usize);
                    let next = State { bin: state.bin + 1, copy: 0, ..state };
                    let bin = state.bin as usize;
                    let position = self.below(parent, next, revenue, events);
                    events.add(Event::BinSkipped { bin, position }, || self.packing());
                    self.enter(next, position, revenue, best, work, events);
                    return found.map_or(Outcome::Unchanged, Outcome::Incumbent);
                }
            }
        }
        Outcome::Unchanged
    }

    /// The position of a decision that leads to `state`. Only the log needs it.
    fn below(
        &self,
        parent: TreePosition,
        state: State,
        revenue: u64,
        events: &EventLog,
    ) -> TreePosition {
        if events.room == 0 {
            return parent;
        }
        let bound = revenue + self.frontiers.most_revenue(state.bin as usize, self.stock.total);
        TreePosition { depth: parent.depth + 1, bound: bound.min(parent.bound) }
    }

    /// Opens a node for the next bin worth deciding, unless the branch can be dropped.
    fn enter(
        &mut self,
        mut state: State,
        position: TreePosition,
        revenue: u64,
        best: u64,
        work: &mut usize,
        events: &mut EventLog,
    ) {
        let size = self.stock.total.saturating_sub(self.reserve);
        let bins = loop {
            *work += 20 + self.skipped.len().min(MAX_RIVALS);
            let needed = (best + 1).saturating_sub(revenue);
            let demand = self.frontiers.least_demand(state.bin as usize, needed);
            if demand.is_none_or(|demand| demand > size) {
                return events
                    .add(Event::TooLittleLeft { needed, demand, size }, || self.packing());
            }
            let Some(bins) = self.bins.get(state.bin as usize) else { return };
            if bins.count > 0 && bins.demand <= size {
                let mut rivals = self.skipped.iter().rev().take(MAX_RIVALS);
                let Some(&by) = rivals.find(|&&rival| self.dominates(rival, state.bin as usize))
                else {
                    break bins;
                };
                events.add(Event::BinDominated { bin: state.bin as usize, by }, || self.packing());
            }
            state = State { bin: state.bin + 1, copy: 0, ..state };
        };
        if self.seen.has_seen(state, revenue) {
            return events.add(Event::StateSeen, || self.packing());
        }
        let size = self.stock.total;
        let is_last = state.bin as usize + 1 == self.bins.len();
        let covers = C::of(state.bin as usize, bins.demand, is_last, &mut self.stock);
        self.path.push(Node {
            state,
            revenue,
            size,
            skipped: self.skipped.len(),
            position,
            covers,
        });
    }

    fn dominates(&self, one: usize, other: usize) -> bool {
        self.bins[one].dominates(&self.bins[other])
            && self.stock.rules().is_none_or(|rules| rules.bins[one] == rules.bins[other])
    }

    fn packing(&self) -> Packing {
        let mut packing = Packing::default();
        for node in &self.path {
            packing.push(node.state.bin as usize, node.covers.items());
        }
        packing
    }
}

impl<C: Covers> Method for Completion<C> {
    fn side(&self) -> Option<Side> {
        Some(Side::Lead)
    }

    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let mut work = 0;
        let mut outcome = Outcome::Unchanged;
        while work < WORK_PER_TURN && matches!(outcome, Outcome::Unchanged) {
            outcome = self.step(gap.best, &mut work, events);
        }
        meter.spend(work)?;
        Ok(outcome)
    }
}

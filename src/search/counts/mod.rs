//! For items of nearly one size: decide first how many items each bin gets, and then which.
//!
//! There are few such counts, and they settle nearly everything. A branch and bound on their
//! [`program`] gives an upper bound, since every packing has counts that obey it. Each of its
//! solutions goes to the [exchange](super::fill) search, which usually finds items to match.

mod program;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::fill::Exchange;
use super::instance::{Bins, ReducedInstance};
use super::{EventLog, Gap, Method, Outcome, Started, knapsack};
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use program::{Program, Range};

const MAX_ITEMS: usize = 20_000;
/// The open nodes hold no more ranges than this, which is 32 MB.
const MAX_RANGES: usize = 4_000_000;
const MAX_CUTS: usize = 40;
const INTEGRALITY: f64 = 1e-6;
const NODES_PER_TURN: usize = 8;
const STEPS_PER_TURN: usize = 32;
const FIRST_PATIENCE: usize = 200;
const MAX_PATIENCE: usize = 100_000;
/// With so many counts that have found no items, it looks for no more.
const MAX_MISSES: usize = 48;
/// It gives up after a miss or so many nodes, unless its bound shows that counts matter.
const FEW_NODES: usize = 500;

pub(super) struct Counting {
    bins: Vec<Bins>,
    program: Program,
    /// The knapsack bound, which knows nothing of counts.
    by_size: u64,
    /// The bound of each open node, and its index in `nodes`. The latest of a tie comes first.
    open: BinaryHeap<(u64, usize)>,
    nodes: Vec<Vec<Range>>,
    /// The node that it is plunging into.
    current: Option<(u64, Vec<Range>)>,
    exchange: Exchange,
    /// The highest bound of a node that gave whole counts, and so was not split.
    tried: u64,
    /// Counts that wait for the exchange search, that it works on, and that it failed on.
    untried: Vec<Counts>,
    filling: Option<Counts>,
    missed: Vec<Counts>,
}

struct Counts {
    revenue: u64,
    /// Each covered bin, and its number of items.
    bins: Vec<(usize, usize)>,
    /// The steps that the exchange search may take without getting closer.
    patience: usize,
    /// The least that its bins lacked in the last try.
    shortfall: i64,
}

impl Counting {
    pub fn start(reduced: &ReducedInstance, seed: u64, meter: &mut Meter<'_>) -> Started {
        if reduced.rules.is_some() || reduced.copies() > MAX_ITEMS {
            return Ok(None);
        }
        let Some((program, root)) = Program::new(reduced) else { return Ok(None) };
        Ok(Some(Box::new(Self {
            bins: reduced.bins.clone(),
            program,
            by_size: knapsack::solve(&reduced.bins, reduced.total_size(), knapsack::QUICK, meter)?
                .bound,
            open: BinaryHeap::new(),
            nodes: Vec::new(),
            current: Some((u64::MAX, root)),
            exchange: Exchange::new(&reduced.items, seed, meter)?,
            tried: 0,
            untried: Vec::new(),
            filling: None,
            missed: Vec::new(),
        })))
    }

    fn bound(&self) -> u64 {
        let open = self.open.peek().map(|&(bound, _)| bound);
        let current = self.current.as_ref().map(|&(bound, _)| bound);
        [open, current].into_iter().flatten().fold(self.tried, u64::max)
    }

    /// Cuts a node's solution off, splits the node, or keeps its counts to be filled.
    fn work(
        &mut self,
        (bound, mut node): (u64, Vec<Range>),
        gap: Gap,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let wider = node.clone();
        let Some((own, values)) = self.program.solve(&mut node, gap.best, meter)? else {
            return Ok(());
        };
        let bound = bound.min(own);
        let is_outside = |(range, &value): (&Range, &f64)| {
            value < f64::from(range.least) - INTEGRALITY
                || value > f64::from(range.most) + INTEGRALITY
        };
        if node != wider && node.iter().zip(&values).any(is_outside) {
            self.current = Some((bound, node));
            return Ok(());
        }
        let distance = |variable: usize| (values[variable] - values[variable].round()).abs();
        let is_undecided = |&variable: &usize| {
            let Range { least, most } = node[variable];
            distance(variable) > INTEGRALITY
                && (least.into()..most.into()).contains(&values[variable])
        };
        // How often a bin is covered matters more than with how many items, and most for a large bin.
        let choices = &self.program.choices;
        let weight = |variable: usize| match choices.get(variable) {
            Some(choice) => (false, distance(variable) * choice.demand as f64),
            None => (true, distance(variable) * self.bins[variable - choices.len()].demand as f64),
        };
        let undecided = (0..node.len()).filter(is_undecided);
        let fractional = undecided.max_by_key(|&variable| {
            let (is_bin, weight) = weight(variable);
            (is_bin, weight.to_bits())
        });

        if (fractional.is_none() || self.nodes.is_empty()) && self.program.cuts() < MAX_CUTS {
            meter.spend(20_000)?;
            if let Some(threshold) = self.program.most_violated(&values, 0.5) {
                self.program.add_cut(threshold);
                self.current = Some((bound, node));
                return Ok(());
            }
        }
        let Some(variable) = fractional else {
            self.tried = self.tried.max(bound);
            self.untried.push(self.counts_of(&values));
            return Ok(());
        };
        let below = values[variable] as u32;
        let mut down = node.clone();
        let mut up = node;
        down[variable].most = below;
        up[variable].least = below + 1;
        let (now, later) = if values[variable].fract() > 0.5 { (up, down) } else { (down, up) };
        self.open.push((bound.min(gap.bound), self.nodes.len()));
        self.nodes.push(later);
        self.current = Some((bound, now));
        Ok(())
    }

    /// It trusts the relaxation with nothing, and takes no more bins than there are.
    fn counts_of(&self, values: &[f64]) -> Counts {
        let (made, covered) = values.split_at(self.program.choices.len());
        let whole = |(bins, value): (&Bins, &f64)| bins.count.min(value.round() as usize);
        let mut left: Vec<_> = self.bins.iter().zip(covered).map(whole).collect();
        let mut counts =
            Counts { revenue: 0, bins: Vec::new(), patience: FIRST_PATIENCE, shortfall: 0 };
        for (choice, times) in self.program.choices.iter().zip(made) {
            let times = left[choice.bin].min(times.round() as usize);
            left[choice.bin] -= times;
            counts.revenue += self.bins[choice.bin].revenue * times as u64;
            counts.bins.extend(std::iter::repeat_n((choice.bin, choice.items), times));
        }
        counts
    }

    fn fill(
        &mut self,
        counts: Counts,
        gap: Gap,
        meter: &mut Meter<'_>,
    ) -> Result<Outcome, Stopped> {
        for _ in 0..STEPS_PER_TURN {
            if !self.exchange.all_covered() {
                self.exchange.step(meter)?;
            }
        }
        if !self.exchange.all_covered() {
            if !self.exchange.has_stalled(counts.patience) {
                self.filling = Some(counts);
                return Ok(Outcome::Unchanged);
            }
            self.missed.push(Counts {
                patience: 2 * counts.patience,
                shortfall: self.exchange.closest,
                ..counts
            });
        }
        let packing = self.exchange.packing();
        let revenue: u64 = packing.covers().map(|cover| self.bins[cover.bin].revenue).sum();
        Ok(if revenue > gap.best { Outcome::Incumbent(packing) } else { Outcome::Unchanged })
    }

    /// Works on a few nodes, and says whether there were any.
    fn branch(&mut self, gap: Gap, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        let is_full = self.open.len() * self.program.choices.len() > MAX_RANGES;
        if is_full
            || self.missed.len() >= MAX_MISSES
            || self.current.is_none() && self.open.is_empty()
        {
            return Ok(false);
        }
        for _ in 0..NODES_PER_TURN {
            let reopen = || {
                let (bound, index) = self.open.pop()?;
                Some((bound, std::mem::take(&mut self.nodes[index])))
            };
            match self.current.take().or_else(reopen) {
                Some(node) if node.0 > gap.best => self.work(node, gap, meter)?,
                _ => {}
            }
        }
        Ok(true)
    }
}

impl Method for Counting {
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        if self.bound() < gap.bound {
            return Ok(Outcome::UpperBound(self.bound(), Proof::Patterns));
        }
        let is_struggling = !self.missed.is_empty() || self.nodes.len() > FEW_NODES;
        if is_struggling && self.bound() >= self.by_size {
            return Ok(Outcome::Exhausted);
        }
        let is_wanted = |counts: &Counts| (gap.best + 1..=gap.bound).contains(&counts.revenue);
        if let Some(counts) = self.filling.take().filter(is_wanted) {
            return self.fill(counts, gap, meter);
        }
        self.untried.retain(is_wanted);
        self.missed.retain(|counts| is_wanted(counts) && counts.patience <= MAX_PATIENCE);
        if self.untried.is_empty() && self.branch(gap, meter)? {
            return Ok(Outcome::Unchanged);
        }
        // Of those that were missed, the nearest get most of the further tries.
        self.missed.sort_by_key(|counts| Reverse(counts.patience as i64 * counts.shortfall));
        let Some(counts) = self.untried.pop().or_else(|| self.missed.pop()) else {
            return Ok(Outcome::Exhausted);
        };
        self.exchange.set_counts(&self.bins, &counts.bins, meter)?;
        self.filling = Some(counts);
        Ok(Outcome::Unchanged)
    }
}

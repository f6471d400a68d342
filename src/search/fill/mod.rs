//! Finds solutions by choosing the bins first, and then covering exactly those.
//!
//! The knapsack bound is usually the optimum, so the hard part is a cover with almost no waste.
//! This method aims at a revenue, takes the least demanding bins that earn it, and lets
//! [`exchange`] shuffle items between them. After a miss it aims lower, and after a hit higher.

mod exchange;

use super::instance::{Bins, ReducedInstance};
use super::knapsack;
use super::{Event, EventLog, Gap, Method, Outcome, Side, Started};
use crate::monitor::{Meter, Stopped};
pub(super) use exchange::Exchange;

pub(super) struct Filler {
    bins: Vec<Bins>,
    /// The number of items. No more bins than this can be covered.
    items: u64,
    exchange: Exchange,
    /// The revenue of the bins being covered, or 0 between attempts.
    target: u64,
    /// The lowest target that was missed, since patience last grew.
    missed: u64,
    /// The steps that an attempt may take without getting closer.
    patience: usize,
}

const FIRST_PATIENCE: usize = 5000;
const STEPS_PER_TURN: usize = 32;
/// This keeps its memory under 100 MB.
const MAX_BINS: u64 = 150_000;

impl Filler {
    pub fn start(reduced: &ReducedInstance, seed: u64, meter: &mut Meter<'_>) -> Started {
        let exchange = Exchange::new(&reduced.items, seed, meter)?;
        let bins = reduced.bins.clone();
        let items = reduced.copies() as u64;
        Ok(Some(Box::new(Self {
            bins,
            items,
            exchange,
            target: 0,
            missed: u64::MAX,
            patience: FIRST_PATIENCE,
        })))
    }

    /// The bound at first, and then halfway between the best so far and the lowest miss.
    fn next_target(&mut self, gap: Gap) -> u64 {
        if self.missed <= gap.best + 1 {
            self.missed = u64::MAX;
            self.patience = (self.patience + self.patience / 2).min(1 << 24);
        }
        if self.missed > gap.bound { gap.bound } else { (gap.best + self.missed).div_ceil(2) }
    }
}

impl Method for Filler {
    fn side(&self) -> Option<Side> {
        Some(Side::Helper)
    }

    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        if self.target <= gap.best || self.target > gap.bound {
            let target = self.next_target(gap);
            let chosen = knapsack::least_demanding(&self.bins, target, meter)?;
            if chosen.iter().map(|&copies| copies as u64).sum::<u64>() > self.items.min(MAX_BINS) {
                self.target = 0;
                self.missed = target;
                return Ok(if target == gap.best + 1 {
                    Outcome::Exhausted
                } else {
                    Outcome::Unchanged
                });
            }
            self.target = target;
            self.exchange.set_target(&self.bins, &chosen, meter)?;
            events.add(Event::TargetSet { revenue: target }, || self.exchange.packing());
        }
        for _ in 0..STEPS_PER_TURN {
            if self.exchange.all_covered() {
                let packing = self.exchange.packing();
                let revenue: u64 = packing.covers().map(|cover| self.bins[cover.bin].revenue).sum();
                self.missed = if revenue < self.target { self.target } else { self.missed };
                self.target = 0;
                return Ok(if revenue > gap.best {
                    Outcome::Incumbent(packing)
                } else {
                    Outcome::Unchanged
                });
            }
            self.exchange.step(meter)?;
        }
        if self.exchange.has_stalled(self.patience) {
            events.add(Event::TargetMissed { revenue: self.target }, || self.exchange.packing());
            self.missed = std::mem::take(&mut self.target);
        }
        Ok(Outcome::Unchanged)
    }
}

//! The least load: among the packings that earn the best revenue, one that uses least.
//!
//! - [`trim`] takes out the items that a bin does not need. It is cheap enough for every packing.
//! - [`subsets`] settles a few items, however many bins there are.
//! - With more items, [`bound`] gives a load that none is below, and [`polish`] stacks the bins
//!   again, by [`sets`] and [`stacker`]. Then [`probing`] puts the whole search to work on the gap.
//!
//! Under the user's rules, [`ruled`] takes the place of the subsets and the polishing.

mod bound;
mod polish;
#[cfg(not(feature = "wasm-light"))]
mod probe;
#[cfg(not(feature = "wasm-light"))]
mod probing;
mod sets;
mod stacker;
mod subsets;
#[cfg(test)]
mod tests;

use super::ruled;
use crate::model::{Instance, Packing, Sorted, sort};
use crate::monitor::{Meter, Stopped};
pub(crate) use bound::least_possible;
pub(super) use subsets::MAX_ITEMS as FEW_ITEMS;

/// How many bins are stacked again at a time, pass by pass.
pub(super) const WINDOWS: [usize; 3] = [1, 2, 5];
/// What the polishing gets at first, which takes some milliseconds.
pub(crate) const POLISH_WORK: u64 = 5_000_000;
/// Setting a probe up sorts all the bins and items, which must stay a short turn.
const MAX_PROBED: usize = 100_000;

/// The same revenue, with no item that it could do without. The largest such items go first.
pub(crate) fn trim(instance: &Instance, packing: &Packing) -> Packing {
    let mut trimmed = Packing::default();
    let mut items = Vec::new();
    for cover in packing.covers().filter(|cover| instance.bins()[cover.bin].revenue > 0) {
        let loss = instance.rules_of(cover.bin).joint_loss.unwrap_or(0);
        let size = |item: usize| instance.items()[item].size - loss;
        let mut waste = cover.load(instance) - instance.bins()[cover.bin].demand;
        items.clear();
        items.extend(cover.items.iter().copied().map(Some));
        if cover.items.iter().any(|&item| size(item) <= waste) {
            for position in sort::rising(cover.items.iter().map(|&item| size(item))).rev() {
                if let Some(less) = waste.checked_sub(size(cover.items[position])) {
                    waste = less;
                    items[position] = None;
                }
            }
        }
        trimmed.push(cover.bin, items.iter().flatten().copied());
    }
    trimmed
}

/// A search for the least load, which can wait between its turns.
pub(crate) struct Lightening {
    /// It earns the optimum.
    pub best: Packing,
    pub load: u64,
    /// No packing that earns the optimum has less load.
    pub bound: u64,
    means: Means,
    /// The work that the polishing has had.
    polished: u64,
    #[cfg(not(feature = "wasm-light"))]
    probing: probing::Probing,
}

/// How the probes search.
#[derive(Clone, Copy)]
pub(crate) struct Means {
    #[cfg_attr(feature = "wasm-light", expect(dead_code))]
    pub seed: u64,
    pub has_patterns: bool,
}

/// What a turn did.
pub(crate) enum Turn {
    Searching,
    Exhausted,
    /// It is the turn of the probes, and this build leaves those out.
    #[cfg(feature = "wasm-light")]
    NeedsPatterns,
}

impl Lightening {
    /// `best` must be optimal and trimmed, and `bound` true.
    pub fn new(instance: &Instance, best: Packing, bound: u64, means: Means) -> Self {
        Self {
            load: best.load(instance),
            best,
            bound,
            means,
            polished: 0,
            #[cfg(not(feature = "wasm-light"))]
            probing: probing::Probing::default(),
        }
    }

    pub fn is_proved(&self) -> bool {
        self.load == self.bound
    }

    /// Takes one turn. The polishing gives up once the meter shows `end`, except on a few items,
    /// which it always settles.
    pub fn advance(
        &mut self,
        instance: &Instance,
        sorted: &Sorted,
        end: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Turn, Stopped> {
        let labels = instance.rules().map_or(&[][..], |rules| &rules.items);
        let has_probes = self.means.has_patterns
            && sorted.copies.len() + instance.bins().len() <= MAX_PROBED
            && labels.iter().all(|labels| labels.apart.is_none());
        if has_probes && !self.is_polishing_due(instance) {
            return self.probe(instance, sorted, end, meter);
        }
        // It begins again each time, with twice the work.
        let work = if has_probes { self.polished.max(POLISH_WORK) } else { u64::MAX };
        self.polished = self.polished.saturating_add(work);
        self.polish(instance, sorted, end.min(meter.work().saturating_add(work)), meter);
        Ok(if has_probes { Turn::Searching } else { Turn::Exhausted })
    }

    /// Depth-first search is at its best where most items are left over, and probes at their worst.
    #[cfg(not(feature = "wasm-light"))]
    fn is_polishing_due(&self, instance: &Instance) -> bool {
        let weight = if 2 * self.load < instance.total_size() { 1 } else { 16 };
        self.probing.work / weight >= self.polished
    }

    #[cfg(not(feature = "wasm-light"))]
    fn probe(
        &mut self,
        instance: &Instance,
        sorted: &Sorted,
        end: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Turn, Stopped> {
        let open = self.bound..self.load;
        match self.probing.advance(instance, &self.best, open, self.means.seed, meter)? {
            (_, probe::Answer::Yes(packing)) => {
                self.keep(instance, &packing);
                self.polish(instance, sorted, end.min(meter.work() + POLISH_WORK / 8), meter);
            }
            (load, probe::Answer::No) => {
                self.bound = load + 1;
                self.bound = bound::attainable(instance, sorted, self.bound, meter)?;
            }
            (_, probe::Answer::Open) => {}
            (_, probe::Answer::Unknown) => return Ok(Turn::Exhausted),
        }
        debug_assert!(self.bound <= self.load, "the load is below its bound");
        Ok(Turn::Searching)
    }

    #[cfg(feature = "wasm-light")]
    fn is_polishing_due(&self, _: &Instance) -> bool {
        self.polished == 0
    }

    #[cfg(feature = "wasm-light")]
    fn probe(&self, _: &Instance, _: &Sorted, _: u64, _: &Meter<'_>) -> Result<Turn, Stopped> {
        Ok(Turn::NeedsPatterns)
    }

    fn polish(&mut self, instance: &Instance, sorted: &Sorted, end: u64, meter: &mut Meter<'_>) {
        let (lighter, is_proved) = if instance.has_rules() {
            ruled::lightest(instance, sorted, &self.best, end, meter)
        } else if sorted.copies.len() <= FEW_ITEMS {
            (subsets::lightest(instance, sorted), true)
        } else {
            polish::polish(instance, sorted, &self.best, end, meter)
        };
        self.keep(instance, &lighter);
        if is_proved {
            self.bound = self.load;
        }
    }

    fn keep(&mut self, instance: &Instance, packing: &Packing) {
        debug_assert!(
            packing.revenue(instance) == self.best.revenue(instance),
            "lightening changed the revenue"
        );
        if packing.load(instance) < self.load {
            self.best = trim(instance, packing);
            self.load = self.best.load(instance);
        }
    }
}

//! The least load: among the packings that earn the best revenue, one that uses least.
//!
//! - [`trim`] takes out the items that a bin does not need. It is cheap enough for every packing.
//! - [`subsets`] settles a few items, however many bins there are.
//! - With more items, [`bound`] gives a load that none is below, and [`polish`] stacks the bins
//!   again, by [`sets`] and [`stacker`]. Two [probes](probe) take turns to close the gap. A *bold* one bisects it,
//!   and is dropped if it takes too long. A *wary* one asks for any less load at all, so its no ends
//!   the search.
//!
//! Under the user's rules, [`ruled`] takes the place of the subsets and the polishing.

mod bound;
mod polish;
mod probe;
mod sets;
mod stacker;
mod subsets;
#[cfg(test)]
mod tests;

use super::ruled;
use crate::model::{Instance, Packing, Sorted, sort};
use crate::monitor::{Meter, Stopped};
pub(crate) use bound::least_possible;
pub(crate) use probe::Means;
use probe::{Answer, Probe};
pub(super) use subsets::MAX_ITEMS as FEW_ITEMS;

/// How many bins are stacked again at a time, pass by pass.
pub(super) const WINDOWS: [usize; 3] = [1, 2, 5];
/// What a bold probe gets at first. It doubles whenever the bisection begins again.
const FIRST_PATIENCE: u64 = 4_000_000;
/// What the polishing gets at first. It begins again with more, as the probes go on.
const POLISH_WORK: u64 = 3_000_000;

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
    is_polished: bool,
    /// The work that the polishing and the probes have had.
    polished: u64,
    probed: u64,
    bold: Option<Probe>,
    wary: Option<Probe>,
    /// How much more work the bold probes have had than the wary ones.
    lead: i64,
    patience: u64,
    /// The least load that a bold probe may ask for. It gave up on those below.
    hopeful: u64,
    is_first: bool,
}

/// What a turn did.
pub(crate) enum Turn {
    Searching,
    Exhausted,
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
            is_polished: false,
            polished: 0,
            probed: 0,
            bold: None,
            wary: None,
            lead: 0,
            patience: FIRST_PATIENCE,
            hopeful: bound,
            is_first: true,
        }
    }

    pub fn is_proved(&self) -> bool {
        self.load == self.bound
    }

    /// Takes one turn. A local search gives up once the meter shows `end`, except on a few items,
    /// which it always settles.
    pub fn advance(
        &mut self,
        instance: &Instance,
        sorted: &Sorted,
        end: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Turn, Stopped> {
        let has_probes = Probe::suits(instance);
        if !has_probes {
            self.polish(instance, sorted, end, meter);
            return Ok(Turn::Exhausted);
        }
        // Depth-first search is at its best where most items are left over, and probes at their worst.
        let weight = if 2 * self.load < instance.total_size() { 1 } else { 16 };
        let is_due = self.probed >= weight * self.polished;
        if is_due || !self.is_polished {
            let work = if is_due { self.polished.max(POLISH_WORK) } else { POLISH_WORK / 4 };
            self.polished += if is_due { work } else { 0 };
            self.is_polished = true;
            self.polish(instance, sorted, end.min(meter.work() + work), meter);
            return Ok(Turn::Searching);
        }

        let is_bold = self.lead <= FIRST_PATIENCE as i64 && self.bound + 1 < self.load;
        let kept = if is_bold { self.bold.take() } else { self.wary.take() };
        let kept = kept.filter(|probe| (self.bound..self.load).contains(&probe.load));
        let Some(mut probe) = kept.or_else(|| self.next_probe(instance, is_bold)) else {
            return Ok(Turn::Exhausted);
        };
        let before = probe.work;
        let answer = probe.advance(meter);
        self.probed += probe.work - before;
        // Once the bisection has had to begin again, it is the wary probe that counts.
        let weight = if self.patience > FIRST_PATIENCE { 3 } else { 1 };
        self.lead += (probe.work - before) as i64 * if is_bold { weight } else { -1 };
        match answer {
            Ok(Answer::Yes(packing)) => {
                self.keep(instance, &packing);
                self.is_polished = false;
            }
            Ok(Answer::No) => {
                self.bound = probe.load + 1;
                self.bound = bound::attainable(instance, sorted, self.bound, meter)?;
            }
            Ok(Answer::Unknown) if !is_bold => return Ok(Turn::Exhausted),
            #[cfg(feature = "wasm-light")]
            Ok(Answer::NeedsPatterns) => return Ok(Turn::NeedsPatterns),
            Ok(Answer::Open) | Err(_) if !is_bold => self.wary = Some(probe),
            Ok(Answer::Open) | Err(_) if probe.work < self.patience => self.bold = Some(probe),
            _ => self.hopeful = probe.load + 1,
        }
        debug_assert!(self.bound <= self.load, "the load is below its bound");
        Ok(Turn::Searching)
    }

    /// The first bold probe asks for the bound itself, which is often reached.
    fn next_probe(&mut self, instance: &Instance, is_bold: bool) -> Option<Probe> {
        let mut load = self.load - 1;
        if is_bold {
            if self.hopeful >= load {
                self.hopeful = self.bound;
                self.patience *= 2;
                self.is_first = true;
            }
            let low = self.hopeful.max(self.bound);
            load = if std::mem::take(&mut self.is_first) { low } else { low.midpoint(load) };
        }
        self.means.seed = self.means.seed.wrapping_add(1);
        Probe::new(instance, &self.best, load, self.means)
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

//! Local search for a cover of a fixed set of bins.
//!
//! Every item is in some bin, and some bins are short. A step takes a short bin and makes the
//! exchange of up to two items for up to two of another bin's that most lowers the weighted
//! shortfall. When none does, that bin's weight rises, until it pays to pass the shortfall on.
//! Meanwhile harmless exchanges perturb the covered bins. Shortfalls wander until they meet a
//! surplus.

#[cfg(test)]
mod tests;

use std::collections::BinaryHeap;

use crate::model::{Packing, sort};
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::problem::{Bins, Items};

/// A step looks at this many other bins at most, and at this many items in each.
const MAX_PARTNERS: usize = 256;
const MAX_OFFERED: usize = 6;
/// What a bin's weight, at first 1, gains each time that no exchange helps it.
const WEIGHT_STEP: f64 = 0.03;

pub(super) struct Exchange {
    sizes: Vec<i64>,
    slots: Vec<Slot>,
    /// Items that wait for a bin.
    loose: Vec<usize>,
    /// The slots that are short.
    short: Vec<usize>,
    shortfall: i64,
    closest: i64,
    steps_since_closest: usize,
    steps: usize,
    random: Random,
}

/// One copy of a bin.
struct Slot {
    bin: usize,
    demand: i64,
    /// Its load less its demand.
    surplus: i64,
    weight: f64,
    items: Vec<usize>,
    /// What it could hand over: nothing, one item or two.
    offers: Vec<Offer>,
}

#[derive(Clone, Copy)]
struct Offer {
    size: i64,
    /// A bit for each position in `Slot::items`.
    positions: u8,
}

impl Exchange {
    pub fn new(items: &[Items], seed: u64, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        let copies = items
            .iter()
            .enumerate()
            .flat_map(|(item, items)| std::iter::repeat_n(item, items.count));
        let loose: Vec<_> = copies.collect();
        meter.spend(loose.len())?;
        let sizes = items.iter().map(|items| items.size as i64).collect();
        let random = Random::new(seed);
        Ok(Self {
            sizes,
            slots: Vec::new(),
            loose,
            short: Vec::new(),
            shortfall: 0,
            closest: 0,
            steps_since_closest: 0,
            steps: 0,
            random,
        })
    }

    /// Changes to `chosen[bin]` copies of each bin. Bins that stay keep their items.
    pub fn set_target(
        &mut self,
        bins: &[Bins],
        chosen: &[usize],
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let mut missing = chosen.to_vec();
        missing.resize(bins.len(), 0);
        self.slots.retain_mut(|slot| {
            let stays = missing[slot.bin] > 0;
            if stays {
                missing[slot.bin] -= 1;
            } else {
                self.loose.append(&mut slot.items);
            }
            stays
        });
        for (bin, copies) in missing.into_iter().enumerate() {
            let demand = bins[bin].demand as i64;
            let empty = || Slot {
                bin,
                demand,
                surplus: -demand,
                weight: 1.0,
                items: Vec::new(),
                offers: Vec::new(),
            };
            self.slots.extend(std::iter::repeat_with(empty).take(copies));
        }

        // The largest loose item goes to the bin that lacks most.
        self.loose = largest_first(&self.loose).rev().collect();
        let mut lacks: BinaryHeap<_> =
            self.slots.iter().map(|slot| -slot.surplus).zip(0..).collect();
        while let (Some(mut neediest), Some(&item)) = (lacks.peek_mut(), self.loose.last()) {
            meter.spend(50)?;
            let slot: &mut Slot = &mut self.slots[neediest.1];
            slot.items.push(item);
            slot.surplus += self.sizes[item];
            neediest.0 = -slot.surplus;
            self.loose.pop();
        }

        for index in 0..self.slots.len() {
            meter.spend(50)?;
            self.slots[index].weight = 1.0;
            self.list_offers(index);
        }
        self.short = (0..self.slots.len()).filter(|&index| self.slots[index].surplus < 0).collect();
        self.shortfall = self.slots.iter().map(Slot::shortfall).sum();
        (self.closest, self.steps_since_closest, self.steps) = (self.shortfall, 0, 0);
        Ok(())
    }

    pub fn all_covered(&self) -> bool {
        self.short.is_empty()
    }

    /// Whether it has gone `patience` steps without getting closer, or is taking too long anyway.
    pub fn has_stalled(&self, patience: usize) -> bool {
        self.steps_since_closest > patience || self.steps / patience > 10 + self.slots.len() / 200
    }

    /// The covered bins, each stacked largest first and without the items that it does not need.
    pub fn packing(&self) -> Packing {
        let mut packing = Packing::default();
        for slot in self.slots.iter().filter(|slot| slot.surplus >= 0) {
            let mut lack = slot.demand;
            packing.push(
                slot.bin,
                largest_first(&slot.items).take_while(|&item| {
                    let needed = lack > 0;
                    lack -= self.sizes[item];
                    needed
                }),
            );
        }
        packing
    }

    /// Some bin must be short.
    pub fn step(&mut self, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let place = self.random.below(self.short.len());
        let taker = self.short[place];
        let mut work = 50;
        match self.best_exchange(taker, &mut work) {
            Some((giver, given, returned)) => {
                let giver_was_short = self.slots[giver].surplus < 0;
                self.swap(taker, returned, giver, given);
                if self.slots[taker].surplus >= 0 {
                    self.short.swap_remove(place);
                }
                if self.slots[giver].surplus < 0 && !giver_was_short {
                    self.short.push(giver);
                }
            }
            None => {
                self.slots[taker].weight += WEIGHT_STEP;
                self.list_offers(taker);
                self.perturb(&mut work);
            }
        }
        self.steps += 1;
        self.steps_since_closest += 1;
        if self.shortfall < self.closest {
            (self.closest, self.steps_since_closest) = (self.shortfall, 0);
        }
        meter.spend(work)
    }

    /// The other bin, what it gives, and what it gets back.
    fn best_exchange(&mut self, taker: usize, work: &mut usize) -> Option<(usize, Offer, Offer)> {
        let slot = &self.slots[taker];
        let lack = slot.shortfall();
        let (mut best, mut best_gain) = (None, 0.0);
        for giver in partners(taker, self.slots.len(), &mut self.random) {
            if best_gain >= slot.weight * lack as f64 {
                break; // It covers the taker and harms no one.
            }
            let other = &self.slots[giver];
            let spare = other.surplus.max(0);
            // Past this amount, the giver loses more than the taker can gain.
            // Weights grow without limit, so near the size limit the sum can exceed an `i64`.
            let affordable = (slot.weight * lack as f64 - best_gain) / other.weight;
            let most = spare.saturating_add(affordable as i64);
            *work += 4 + other.offers.len() * slot.offers.len();
            for given in &other.offers[1..] {
                for returned in &slot.offers {
                    let amount = given.size - returned.size;
                    if (amount - 1) as u64 >= most as u64 {
                        continue;
                    }
                    let gain = slot.weight * amount.min(lack) as f64
                        - other.weight * (amount - spare).max(0) as f64;
                    if gain > best_gain {
                        (best, best_gain) = (Some((giver, *given, *returned)), gain);
                    }
                }
            }
        }
        best
    }

    /// Makes an exchange that leaves two covered bins covered, so that new offers come up.
    fn perturb(&mut self, work: &mut usize) {
        let one = self.random.below(self.slots.len());
        let slot = &self.slots[one];
        let partners = partners(one, self.slots.len(), &mut self.random);
        let harmless = partners
            .filter(|&other| slot.surplus.min(self.slots[other].surplus) >= 0)
            .find_map(|partner| {
                let other = &self.slots[partner];
                *work += 4 + other.offers.len() * slot.offers.len();
                let mut pairs = other.offers[1..]
                    .iter()
                    .flat_map(|given| slot.offers.iter().map(move |returned| (*given, *returned)));
                let (given, returned) = pairs.find(|(given, returned)| {
                    // Swapping one item for its equal changes nothing.
                    (-slot.surplus..=other.surplus).contains(&(given.size - returned.size))
                        && (given.size != returned.size
                            || given.positions.count_ones() + returned.positions.count_ones() > 2)
                })?;
                Some((partner, given, returned))
            });
        if let Some((other, given, returned)) = harmless {
            self.swap(one, returned, other, given);
        }
    }

    fn swap(&mut self, one: usize, from_one: Offer, other: usize, from_other: Offer) {
        let mut moved = [(other, Vec::new()), (one, Vec::new())];
        for ((index, offer), (_, items)) in
            [(one, from_one), (other, from_other)].into_iter().zip(&mut moved)
        {
            for position in
                (0..MAX_OFFERED).rev().filter(|position| offer.positions >> position & 1 == 1)
            {
                items.push(self.slots[index].items.swap_remove(position));
            }
        }
        let amount = from_other.size - from_one.size;
        for ((index, items), change) in moved.into_iter().zip([-amount, amount]) {
            let slot = &mut self.slots[index];
            self.shortfall -= slot.shortfall();
            slot.items.extend(items);
            slot.surplus += change;
            self.shortfall += slot.shortfall();
            self.list_offers(index);
        }
    }

    /// A bin with many items offers a few of them, drawn afresh each time.
    fn list_offers(&mut self, index: usize) {
        let Slot { items, offers, .. } = &mut self.slots[index];
        let offered = items.len().min(MAX_OFFERED);
        if offered < items.len() {
            for position in 0..offered {
                let drawn = position + self.random.below(items.len() - position);
                items.swap(position, drawn);
            }
        }
        offers.clear();
        offers.push(Offer { size: 0, positions: 0 });
        for first in 0..offered {
            let size = self.sizes[items[first]];
            offers.push(Offer { size, positions: 1 << first });
            offers.extend((0..first).map(|second| Offer {
                size: size + self.sizes[items[second]],
                positions: 1 << first | 1 << second,
            }));
        }
    }
}

fn largest_first(items: &[usize]) -> impl DoubleEndedIterator<Item = usize> {
    sort::rising(items.iter().map(|&item| item as u64)).map(|position| items[position])
}

/// The slots that `one` may deal with in a step, from a random one on.
fn partners(one: usize, slots: usize, random: &mut Random) -> impl Iterator<Item = usize> + use<> {
    let first = random.below(slots);
    (first..slots).chain(0..first).filter(move |&other| other != one).take(MAX_PARTNERS)
}

impl Slot {
    fn shortfall(&self) -> i64 {
        (-self.surplus).max(0)
    }
}

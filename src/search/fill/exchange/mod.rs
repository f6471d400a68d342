//! Local search for a cover of a fixed set of bins, with constraint weighting.
//!
//! Every item is in some bin, and some bins are short. The neighbourhood is the (2, 2)-exchange: a
//! short bin swaps up to two items for up to two of another bin's. A step makes the exchange that
//! most lowers the weighted shortfall, among those that it samples. In a local minimum the short
//! bin's weight rises, until it pays to pass the shortfall on (the breakout method). Meanwhile
//! plateau moves perturb the covered bins. Shortfalls wander until they meet a surplus.
//!
//! An exchange neither adds nor drops an item, so the covered bins are always a feasible packing.

mod offers;
#[cfg(test)]
mod tests;

use std::collections::BinaryHeap;

use crate::model::{Packing, sort};
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::instance::{Bins, Items};
use offers::{MAX_OFFERED, Offer, Offers};

/// A step looks at about this many offers on each side of the size that it wants.
const NEAREST: usize = 8;
/// What a bin's weight, at first 1, gains each time that no exchange helps it.
const WEIGHT_STEP: f64 = 0.002;

pub(in crate::search) struct Exchange {
    sizes: Vec<i64>,
    slots: Vec<Slot>,
    offers: Offers,
    /// A slot with much surplus, if not the most.
    richest: usize,
    /// Items that wait for a bin.
    loose: Vec<usize>,
    /// The slots that are short.
    short: Vec<usize>,
    shortfall: i64,
    /// The least shortfall since the search began afresh.
    pub closest: i64,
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
            offers: Offers::default(),
            richest: 0,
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
            let empty = || Slot { bin, demand, surplus: -demand, weight: 1.0, items: Vec::new() };
            self.slots.extend(std::iter::repeat_with(empty).take(copies));
        }

        self.begin(meter)
    }

    /// Changes to these bins, each with a number of items to start from. The places for any further
    /// items go to the bins that ordinary items would leave shortest. Each item, from the largest
    /// down, then goes to the bin that lacks most for each of its free places.
    #[cfg(not(feature = "wasm-light"))]
    pub fn set_counts(
        &mut self,
        bins: &[Bins],
        counts: &[(usize, usize)],
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        self.loose.extend(self.slots.drain(..).flat_map(|slot| slot.items));
        self.loose = largest_first(&self.loose).rev().collect();
        let mean =
            self.loose.iter().map(|&item| self.sizes[item]).sum::<i64>() / self.loose.len() as i64;
        let excess = |&(bin, places): &(usize, usize)| {
            (bins[bin].demand as i64 - places as i64 * mean, bin, places)
        };
        let mut tightest: BinaryHeap<_> = counts.iter().map(excess).collect();
        for _ in counts.iter().map(|&(_, places)| places).sum()..self.loose.len() {
            if let Some((_, bin, places)) = tightest.pop() {
                tightest.push(excess(&(bin, places + 1)));
            }
        }
        let mut needs = BinaryHeap::new();
        for (_, bin, places) in tightest {
            let demand = bins[bin].demand as i64;
            needs.push((demand / places as i64, self.slots.len(), places as i64));
            self.slots.push(Slot { bin, demand, surplus: -demand, weight: 1.0, items: Vec::new() });
        }
        while let Some((_, index, places)) = needs.pop()
            && let Some(item) = self.loose.pop()
        {
            meter.spend(50)?;
            let slot = &mut self.slots[index];
            slot.items.push(item);
            slot.surplus += self.sizes[item];
            needs.extend((places > 1).then(|| (-slot.surplus / (places - 1), index, places - 1)));
        }
        self.begin(meter)
    }

    /// Hands out the loose items, and starts the search afresh.
    fn begin(&mut self, meter: &mut Meter<'_>) -> Result<(), Stopped> {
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

        self.offers = Offers::new(self.slots.len(), self.sizes[0]);
        self.richest = 0;
        for index in 0..self.slots.len() {
            meter.spend(200)?;
            self.slots[index].weight = 1.0;
            self.list_offers(index);
        }
        self.short = (0..self.slots.len()).filter(|&index| self.slots[index].surplus < 0).collect();
        self.shortfall = self.slots.iter().map(Slot::shortfall).sum();
        self.closest = self.shortfall;
        self.steps_since_closest = 0;
        self.steps = 0;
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
        let position = self.random.below(self.short.len());
        let taker = self.short[position];
        let mut work = 50;
        match self.best_exchange(taker, &mut work) {
            Some((giver, given, returned)) => {
                let giver_was_short = self.slots[giver].surplus < 0;
                work += self.swap(taker, returned, giver, given);
                if self.slots[taker].surplus >= 0 {
                    self.short.swap_remove(position);
                }
                if self.slots[giver].surplus < 0 && !giver_was_short {
                    self.short.push(giver);
                }
            }
            None => {
                self.slots[taker].weight += WEIGHT_STEP;
                if self.slots[taker].items.len() > MAX_OFFERED {
                    self.list_offers(taker);
                    work += 300;
                }
                self.perturb(&mut work);
            }
        }
        debug_assert!(self.short.is_empty() == (self.shortfall == 0), "a short bin is not listed");
        self.steps += 1;
        self.steps_since_closest += 1;
        if self.shortfall < self.closest {
            self.closest = self.shortfall;
            self.steps_since_closest = 0;
        }
        meter.spend(work)
    }

    /// The other bin, what it gives, and what it gets back.
    fn best_exchange(&mut self, taker: usize, work: &mut usize) -> Option<(usize, Offer, Offer)> {
        let Self { slots, offers, random, .. } = self;
        let slot = &slots[taker];
        let mut best = None;
        let mut best_gain = 0.0;
        let lack = slot.shortfall();
        let anyone = random.below(slots.len());
        for &returned in offers.of(taker) {
            let mut consider = |giver: usize, given: Offer| {
                let other = &slots[giver];
                let amount = given.size - returned.size;
                let harm = (amount - other.surplus.max(0)).max(0);
                let gain = slot.weight * amount.min(lack) as f64 - other.weight * harm as f64;
                if gain > best_gain && giver != taker {
                    best = Some((giver, given, returned));
                    best_gain = gain;
                }
            };
            *work += offers.near(
                returned.size + lack,
                returned.size + 1,
                NEAREST,
                random,
                &mut consider,
            );
            // A bin with much to spare may give what is far too large.
            for giver in [self.richest, anyone] {
                offers.of(giver).iter().for_each(|&given| consider(giver, given));
                *work += 3 * offers.of(giver).len();
            }
        }
        best
    }

    /// A plateau move: an exchange that leaves two covered bins covered, so that new offers come up.
    fn perturb(&mut self, work: &mut usize) {
        let Self { slots, offers, random, .. } = self;
        let one = random.below(slots.len());
        let slot = &slots[one];
        let own = offers.of(one);
        let first = random.below(own.len());
        let mut harmless = None;
        for &returned in own[first..].iter().chain(&own[..first]).filter(|_| slot.surplus >= 0) {
            *work += offers.near(
                returned.size,
                returned.size - slot.surplus,
                NEAREST / 2,
                random,
                |other, given| {
                    let amount = given.size - returned.size;
                    let spare = slots[other].surplus;
                    // Swapping one item for its equal changes nothing.
                    let changes = amount != 0
                        || given.positions.count_ones() + returned.positions.count_ones() > 2;
                    if (-slot.surplus..=spare).contains(&amount)
                        && spare >= 0
                        && changes
                        && other != one
                    {
                        harmless = Some((other, given, returned));
                    }
                },
            );
            if harmless.is_some() {
                break;
            }
        }
        if let Some((other, given, returned)) = harmless {
            *work += self.swap(one, returned, other, given);
        }
    }

    /// Gives the work that it took.
    fn swap(&mut self, one: usize, from_one: Offer, other: usize, from_other: Offer) -> usize {
        let moved = [(one, from_one), (other, from_other)].map(|(index, offer)| {
            let mut positions =
                (0..MAX_OFFERED).rev().filter(|position| offer.positions >> position & 1 == 1);
            [(); 2].map(|()| {
                positions.next().map(|position| self.slots[index].items.swap_remove(position))
            })
        });
        let amount = from_other.size - from_one.size;
        for (index, items, change) in [(other, moved[0], -amount), (one, moved[1], amount)] {
            let slot = &mut self.slots[index];
            self.shortfall -= slot.shortfall();
            slot.items.extend(items.into_iter().flatten());
            slot.surplus += change;
            self.shortfall += slot.shortfall();
            self.list_offers(index);
        }
        40 + 15 * (self.offers.of(one).len() + self.offers.of(other).len())
    }

    /// A bin with many items offers a few of them, drawn afresh each time.
    fn list_offers(&mut self, index: usize) {
        if self.slots[index].surplus > self.slots[self.richest].surplus {
            self.richest = index;
        }
        let items = &mut self.slots[index].items;
        let offered = items.len().min(MAX_OFFERED);
        let mut sizes = [0; MAX_OFFERED];
        for position in 0..offered {
            if offered < items.len() {
                let drawn = position + self.random.below(items.len() - position);
                items.swap(position, drawn);
            }
            sizes[position] = self.sizes[items[position]];
        }
        self.offers.renew(index, &sizes[..offered]);
    }
}

fn largest_first(items: &[usize]) -> impl DoubleEndedIterator<Item = usize> {
    sort::rising(items.iter().map(|&item| item as u64)).map(|position| items[position])
}

impl Slot {
    fn shortfall(&self) -> i64 {
        (-self.surplus).max(0)
    }
}

//! Presolve: shrinks an instance to a [`ReducedInstance`] with the same optimum, and maps its
//! packings back.
//!
//! Three of its steps survive no rule: clipping sizes, merging items by size alone, and dropping
//! crowded-out bins. So an instance with rules is reduced in [`ruled`](super::ruled).

use std::collections::BinaryHeap;

use super::instance::{Bins, Items, ReducedInstance};
use super::ruled::{self, Kinds};
use super::{Event, TreePosition};
use crate::model::{Instance, Packing, Queue, Sorted, gcd, sort};

pub(super) struct Reduction {
    pub reduced: ReducedInstance,
    /// What one unit of the reduced instance's revenue is worth in the original.
    pub revenue_unit: u64,
    pub size_unit: u64,
    /// The original bins and their usable copies, in the order of the reduced ones.
    pub origins: Vec<(usize, usize)>,
    /// Where each reduced bin starts in `origins`.
    pub first_origin: Vec<usize>,
    /// With rules, an item's size does not say which reduced item it is.
    pub kinds: Option<Kinds>,
}

impl Reduction {
    pub fn new(instance: &Instance, sorted: &Sorted) -> Self {
        if instance.has_rules() {
            return ruled::reduce(instance, sorted);
        }
        // A bin that pays nothing, or that all the items together cannot cover, never matters.
        let bins = sorted.queue(Queue::Revenue).iter().map(|&index| {
            let bin = &instance.bins()[index];
            (
                Bins { demand: bin.demand, revenue: bin.revenue, count: instance.coverable(bin) },
                index,
            )
        });
        let mut bins: Vec<_> =
            bins.filter(|(bins, _)| bins.revenue > 0 && bins.count > 0).collect();

        // An item that reaches the largest demand covers any one bin, whatever its size. All other
        // loads are multiples of `size_unit`, so demands may be rounded up to one.
        let largest = bins.iter().map(|(bins, _)| bins.demand).max().unwrap_or(1);
        let smaller = sorted.sizes.iter().copied().take_while(|&size| size < largest);
        let size_unit = common_divisor(smaller).unwrap_or(largest);
        bins.iter_mut().for_each(|(bins, _)| bins.demand = bins.demand.div_ceil(size_unit));
        drop_crowded_out(&mut bins, instance.useful_items());
        let revenue_unit = common_divisor(bins.iter().map(|(bins, _)| bins.revenue)).unwrap_or(1);
        bins.iter_mut().for_each(|(bins, _)| bins.revenue /= revenue_unit);
        let order = sort::most_efficient(bins.iter().map(|(bins, _)| bins.pair()));
        let bins: Vec<_> = order.map(|index| bins[index]).collect();

        let mut items: Vec<Items> = Vec::new();
        for (group, &size) in sorted.sizes.iter().enumerate().rev() {
            let size = size.min(largest).div_ceil(size_unit);
            let count = sorted.group(group).len();
            match items.last_mut().filter(|last| last.size == size) {
                Some(last) => last.count += count,
                None => items.push(Items { size, count }),
            }
        }

        let mut reduced = ReducedInstance { bins: Vec::new(), items, rules: None };
        let total_size = reduced.total_size();
        let mut first_origin = Vec::new();
        let mut position = 0;
        for equal in bins.chunk_by(|a, b| a.0.pair() == b.0.pair()) {
            let most =
                (total_size / equal[0].0.demand).min(instance.useful_items() as u64) as usize;
            let count = equal.iter().fold(0, |count, (bins, _)| most.min(count + bins.count));
            reduced.bins.push(Bins { count, ..equal[0].0 });
            first_origin.push(position);
            position += equal.len();
        }
        let origins = bins.into_iter().map(|(bins, index)| (index, bins.count)).collect();
        Self { reduced, revenue_unit, size_unit, origins, first_origin, kinds: None }
    }

    fn kinds(&self) -> Option<&Kinds> {
        self.reduced.rules().and(self.kinds.as_ref())
    }

    /// An event of the reduced instance, in the original's terms.
    pub fn restore_event(&self, event: Event) -> Event {
        let origin = |bin: usize| self.origins[self.first_origin[bin]].0;
        let money = self.revenue_unit;
        let length = self.size_unit;
        let priced = |position: TreePosition| TreePosition {
            bound: position.bound.saturating_mul(money),
            ..position
        };
        match event {
            Event::StateSeen => event,
            Event::CoverTried { position } => Event::CoverTried { position: priced(position) },
            Event::BinSkipped { bin, position } => {
                Event::BinSkipped { bin: origin(bin), position: priced(position) }
            }
            Event::BinDominated { bin, by } => {
                Event::BinDominated { bin: origin(bin), by: origin(by) }
            }
            Event::TooLittleLeft { needed, demand, size } => {
                let demand = demand.map(|demand| demand.saturating_mul(length));
                Event::TooLittleLeft {
                    needed: needed * money,
                    demand,
                    size: size.saturating_mul(length),
                }
            }
            Event::TargetSet { revenue } => Event::TargetSet { revenue: revenue * money },
            Event::TargetMissed { revenue } => Event::TargetMissed { revenue: revenue * money },
            Event::PrunedByPrices { bound } => Event::PrunedByPrices { bound: bound * money },
        }
    }

    /// A packing of the instance as a packing of the reduced instance, less the bins that were
    /// dropped.
    pub fn reduce(&self, instance: &Instance, packing: &Packing) -> Packing {
        let mut bins = vec![None; instance.bins().len()];
        let mut bin = 0;
        for (position, &(origin, _)) in self.origins.iter().enumerate() {
            bin += usize::from(self.first_origin.get(bin + 1) == Some(&position));
            bins[origin] = Some(bin);
        }
        let item_of = |&item: &usize| {
            if let Some(kinds) = self.kinds() {
                return kinds.of_items[item];
            }
            let size = instance.items()[item].size.div_ceil(self.size_unit);
            self.reduced.items.partition_point(|items| items.size > size)
        };
        let mut mapped = Packing::default();
        for cover in packing.covers() {
            bins[cover.bin]
                .into_iter()
                .for_each(|bin| mapped.push(bin, cover.items.iter().map(item_of)));
        }
        mapped
    }

    /// A packing of the reduced instance as a packing of the original.
    pub fn restore(&self, sorted: &Sorted, packing: &Packing) -> Packing {
        // The reduced items are these copies, in runs from the end backwards.
        let item_copies = self.kinds().map_or(&sorted.copies, |kinds| &kinds.copies);
        let mut end = item_copies.len();
        let starts = self.reduced.items.iter().map(|items| {
            end -= items.count;
            end
        });
        let mut next_copy: Vec<_> = starts.collect();
        let mut origins = self.origins.clone();
        let mut next_origin = self.first_origin.clone();

        let mut restored = Packing::default();
        for cover in packing.covers() {
            let (bin, copies) = &mut origins[next_origin[cover.bin]];
            let items = cover.items.iter().map(|&item| {
                next_copy[item] += 1;
                item_copies[next_copy[item] - 1]
            });
            restored.push(*bin, items);
            *copies -= 1;
            next_origin[cover.bin] += usize::from(*copies == 0);
        }
        restored
    }
}

/// A dominance rule. No more bins are covered than there are items. So if that many others dominate
/// a bin, one of them is free to take its place in any solution. `bins` come in the order of the
/// revenue queue.
fn drop_crowded_out(bins: &mut Vec<(Bins, usize)>, items: usize) {
    if bins.iter().map(|(bins, _)| bins.count as u64).sum::<u64>() <= items as u64 {
        return;
    }
    // Of the bins that pay as much or more, just enough of the least demanding to number `items`.
    let mut rivals = BinaryHeap::new();
    let mut copies = 0;
    bins.retain(|(bins, _)| {
        if copies >= items && rivals.peek().is_some_and(|&(demand, _)| demand <= bins.demand) {
            return false;
        }
        rivals.push((bins.demand, bins.count));
        copies += bins.count;
        while let Some(&(_, count)) = rivals.peek().filter(|(_, count)| copies - *count >= items) {
            rivals.pop();
            copies -= count;
        }
        true
    });
}

pub(super) fn common_divisor(numbers: impl Iterator<Item = u64>) -> Option<u64> {
    numbers.reduce(|divisor, number| if divisor == 1 { 1 } else { gcd(divisor, number) })
}

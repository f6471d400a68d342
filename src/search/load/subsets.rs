//! The least load of a few items, by dynamic programming over their subsets.
//!
//! Let `best[S]` be the most that the subset `S` of the items earns if all of it is used. Each copy
//! of a bin in turn offers `best[S ∪ T] = best[S] + revenue` for every `T` that covers it and that
//! `S` does not touch. The answer is the lightest of the subsets that earn most.
//!
//! Copies come by falling revenue, and each `T` is offered only to the first n that it covers,
//! where n is the number of items. One of those is always free, and pays no less than a later one.
//! So the time is at most n × 3ⁿ steps, however many bins there are.

use crate::model::{Instance, Packing, Queue, Sorted, sort};

pub(in crate::search) const MAX_ITEMS: usize = 12;

/// What a subset earns, and the last of the [`Link`]s that say how.
#[derive(Clone, Copy)]
struct Earning {
    revenue: u64,
    last: Option<usize>,
}

/// A covered bin, and the one that was covered before it.
struct Link {
    bin: usize,
    cover: usize,
    before: Option<usize>,
}

/// Bit `i` of a subset stands for `sorted.copies[i]`, so its lowest bit is its smallest item.
pub(super) fn lightest(instance: &Instance, sorted: &Sorted) -> Packing {
    let items = &sorted.copies;
    let mut loads = vec![0];
    for &item in items {
        for subset in 0..loads.len() {
            loads.push(loads[subset] + instance.items()[item].size);
        }
    }
    let by_load: Vec<_> = sort::rising(loads.iter().copied()).collect();
    let all = loads.len() - 1;

    let mut best = vec![None; loads.len()];
    best[0] = Some(Earning { revenue: 0, last: None });
    let mut links = Vec::new();
    let mut offers = Vec::new();
    let mut times_offered = vec![0; loads.len()];
    for &index in sorted.queue(Queue::Revenue) {
        let bin = &instance.bins()[index];
        let covers = &by_load[by_load.partition_point(|&subset| loads[subset] < bin.demand)..];
        for _ in 0..instance.coverable(bin) {
            for &cover in covers {
                // A heavier subset has been offered at least as often.
                if times_offered[cover] == items.len() {
                    break;
                }
                times_offered[cover] += 1;
                let needs_every_item = loads[cover & (cover - 1)] < bin.demand;
                for used in subsets_of(all ^ cover).take_while(|_| needs_every_item) {
                    if let Some(Earning { revenue, last }) = best[used] {
                        let link = Link { bin: index, cover, before: last };
                        offers.push((used | cover, revenue + bin.revenue, link));
                    }
                }
            }
            // Offers are taken up only now, so that none builds on this same copy.
            for (subset, revenue, link) in offers.drain(..) {
                if best[subset].is_none_or(|earning| earning.revenue < revenue) {
                    best[subset] = Some(Earning { revenue, last: Some(links.len()) });
                    links.push(link);
                }
            }
        }
    }

    // Of equal maxima, `max_by_key` gives the last, which is the lightest.
    let earnings = by_load.iter().rev().filter_map(|&subset| best[subset]);
    let mut next = earnings.max_by_key(|earning| earning.revenue).and_then(|earning| earning.last);
    let mut packing = Packing::default();
    while let Some(&Link { bin, cover, before }) = next.map(|link| &links[link]) {
        let bits = (0..items.len()).rev().filter(|bit| cover >> bit & 1 == 1);
        packing.push(bin, bits.map(|bit| items[bit]));
        next = before;
    }
    packing
}

/// From `set` itself down to the empty set.
fn subsets_of(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), move |&subset| Some(subset.checked_sub(1)? & set))
}

//! The least load: among the packings that earn the best revenue, one that uses least.
//!
//! - [`trim`] takes out the items that a bin does not need. It is cheap enough for every packing.
//! - [`subsets`] settles a few items, however many bins there are.
//! - With more items, [`polish`] stacks a few bins at a time again. Then [`sets`] tries each set
//!   of bins that earns the revenue, and [`stacker`] finds the lightest way to cover it.
//!
//! Of these, only trimming survives the user's rules, so [`ruled`] has a search of its own.

mod sets;
mod stacker;
mod subsets;

use super::ruled;
use crate::model::{Instance, Packing, Sorted, sort};
use crate::monitor::Meter;
use stacker::Stacker;
pub(super) use subsets::MAX_ITEMS as FEW_ITEMS;

/// How many bins [`polish`] stacks again at a time, pass by pass.
pub(super) const WINDOWS: [usize; 3] = [1, 2, 5];
/// The most work that one window gets.
const WINDOW_WORK: u64 = 30_000;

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

/// Lowers the load of `packing`, whose revenue must be the optimum, and says whether it is then
/// proved the least. It gives up after `work`, except on a few items, which it always settles.
pub(crate) fn minimize(
    instance: &Instance,
    sorted: &Sorted,
    packing: &mut Packing,
    work: u64,
    meter: &mut Meter<'_>,
) -> bool {
    let load = packing.load(instance);
    let revenue = packing.revenue(instance);
    let (lighter, proved) = if instance.has_rules() {
        ruled::lightest(instance, sorted, packing, work, meter)
    } else if sorted.copies.len() <= subsets::MAX_ITEMS {
        (subsets::lightest(instance, sorted), true)
    } else {
        let end = meter.work().saturating_add(work);
        let mut stacker = Stacker::new(sorted, meter);
        let mut best = as_groups(instance, sorted, packing);
        for window in WINDOWS {
            best = polish(instance, &best, window, end, &mut stacker);
        }
        stacker.give_up_at = end;
        let proved = sets::search(instance, revenue, &mut best, &mut stacker).is_ok();
        (as_items(sorted, &best), proved)
    };
    debug_assert!(lighter.revenue(instance) == revenue, "lightening changed the revenue");
    if lighter.load(instance) < load {
        *packing = trim(instance, &lighter);
    }
    proved
}

/// Stacks each `window` bins again, from their own items and the unused ones.
fn polish(
    instance: &Instance,
    packing: &Packing,
    window: usize,
    end: u64,
    stacker: &mut Stacker<'_, '_>,
) -> Packing {
    let covers: Vec<_> = packing.covers().collect();
    covers.iter().for_each(|cover| stacker.take(cover.items));
    let mut polished = Packing::default();
    for covers in covers.chunks(window) {
        let mut best = Packing::default();
        for cover in covers {
            stacker.put_back(cover.items);
            best.push(cover.bin, cover.items.iter().copied());
        }
        let bins: Vec<_> = covers.iter().map(|cover| cover.bin).collect();
        stacker.give_up_at = end.min(stacker.meter.work() + WINDOW_WORK);
        // If it gives up, `best` is still the best that it found.
        let _ = stacker.improve(instance, &bins, &mut best);
        for cover in best.covers() {
            stacker.take(cover.items);
            polished.push(cover.bin, cover.items.iter().copied());
        }
    }
    polished.covers().for_each(|cover| stacker.put_back(cover.items));
    polished
}

/// The same packing, with each item named by its group in `sorted`.
fn as_groups(instance: &Instance, sorted: &Sorted, packing: &Packing) -> Packing {
    rename(packing, &mut |item| {
        sorted.sizes.partition_point(|&size| size < instance.items()[item].size)
    })
}

/// The reverse of [`as_groups`].
fn as_items(sorted: &Sorted, packing: &Packing) -> Packing {
    let mut used = vec![0; sorted.sizes.len()];
    rename(packing, &mut |group| {
        used[group] += 1;
        sorted.copies[sorted.group(group).start + used[group] - 1]
    })
}

fn rename(packing: &Packing, name: &mut dyn FnMut(usize) -> usize) -> Packing {
    let mut renamed = Packing::default();
    for cover in packing.covers() {
        renamed.push(cover.bin, cover.items.iter().map(|&item| name(item)));
    }
    renamed
}

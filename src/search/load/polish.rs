//! Depth-first searches for less load: on a few bins at a time, and then on all of them.

use super::stacker::Stacker;
use super::{WINDOWS, sets};
use crate::model::{Instance, Packing, Sorted};
use crate::monitor::Meter;

/// The most work that one window gets.
const WINDOW_WORK: u64 = 30_000;

/// A packing that earns the optimum, as `packing` must, with no more load, and whether that is proved
/// the least. It gives up once the meter shows `end`.
pub(super) fn polish(
    instance: &Instance,
    sorted: &Sorted,
    packing: &Packing,
    end: u64,
    meter: &mut Meter<'_>,
) -> (Packing, bool) {
    let mut stacker = Stacker::new(sorted, meter);
    let mut best = as_groups(instance, sorted, packing);
    for window in WINDOWS {
        best = pass(instance, &best, window, end, &mut stacker);
    }
    stacker.give_up_at = end;
    let ended = sets::search(instance, packing.revenue(instance), &mut best, &mut stacker);
    (as_items(sorted, &best), ended.is_ok())
}

/// Stacks each `window` bins again, from their own items and the unused ones.
fn pass(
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

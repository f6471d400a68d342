//! The least load under rules.
//!
//! Bin completion looks for the optimum again, while it must leave more of the total size unused
//! than the lightest packing so far does. It first does so for a few bins at a time, from their own
//! items and the unused ones, and then for all.

use super::{Obedient, reduce};
use crate::model::{Cover, Instance, Packing, Sorted};
use crate::monitor::Meter;
use crate::search::completion::Completion;
use crate::search::instance::{ReducedInstance, Restriction};
use crate::search::load::{FEW_ITEMS, WINDOWS};
use crate::search::{EventLog, Gap, Method, Outcome};

/// The most work that one window gets.
const WINDOW_WORK: u64 = 40_000;

/// A packing that earns what `packing` does with no more load, and whether that is proved the least.
/// `packing` must be optimal, and hold no spare item. Past a few items, it gives up once the meter
/// shows `end`.
pub(in crate::search) fn lightest(
    instance: &Instance,
    sorted: &Sorted,
    packing: &Packing,
    end: u64,
    meter: &mut Meter<'_>,
) -> (Packing, bool) {
    let reduction = reduce(instance, sorted);
    let whole = &reduction.reduced;
    let mut best = reduction.reduce(instance, packing);
    let end = if whole.copies() > FEW_ITEMS { end } else { u64::MAX };
    if whole.copies() > FEW_ITEMS {
        for window in WINDOWS {
            best = polish(whole, &best, window, end, meter);
        }
    }
    let (lighter, proved) = lighter(whole, whole.revenue(&best), size_of(whole, &best), end, meter);
    (reduction.restore(sorted, &lighter.unwrap_or(best)), proved)
}

/// Stacks each `window` bins again.
fn polish(
    whole: &ReducedInstance,
    packing: &Packing,
    window: usize,
    end: u64,
    meter: &mut Meter<'_>,
) -> Packing {
    let covers: Vec<_> = packing.covers().collect();
    let mut unused: Vec<_> = whole.items.iter().map(|items| items.count).collect();
    items_in(covers.iter().copied()).for_each(|item| unused[item] -= 1);
    let mut polished = Packing::default();
    for covers in covers.chunks(window) {
        let mut best = Packing::default();
        covers.iter().for_each(|cover| best.push(cover.bin, cover.items.iter().copied()));
        if meter.work() < end && meter.spend(2000 + 10 * unused.len()).is_ok() {
            items_in(best.covers()).for_each(|item| unused[item] += 1);
            let mut bins: Vec<_> = covers.iter().map(|cover| cover.bin).collect();
            bins.sort_unstable();
            let bins = bins.chunk_by(|a, b| a == b).map(|copies| (copies[0], copies.len()));
            let part = Restriction::new(whole, bins, unused.iter().copied().enumerate());
            let end = end.min(meter.work() + WINDOW_WORK);
            let (found, _) =
                lighter(&part.reduced, whole.revenue(&best), size_of(whole, &best), end, meter);
            if let Some(found) = found {
                best = Packing::default();
                part.add_to(&mut best, &found);
            }
            items_in(best.covers()).for_each(|item| unused[item] -= 1);
        }
        best.covers().for_each(|cover| polished.push(cover.bin, cover.items.iter().copied()));
    }
    polished
}

/// The lightest packing that it finds to earn the `optimum` with less than `size`, and whether it
/// tried all before the meter showed `end`.
fn lighter(
    reduced: &ReducedInstance,
    optimum: u64,
    size: u64,
    end: u64,
    meter: &mut Meter<'_>,
) -> (Option<Packing>, bool) {
    let Some(best) = optimum.checked_sub(1) else { return (None, true) };
    let Ok(Some(mut search)) = Completion::<Obedient>::new(reduced, meter) else {
        return (None, false);
    };
    let mut lightest = None;
    search.reserve = reduced.total_size() - size + 1;
    while meter.work() < end {
        match search.advance(Gap { best, bound: optimum }, meter, &mut EventLog::default()) {
            Ok(Outcome::Incumbent(found)) => {
                let reserve = reduced.total_size() - size_of(reduced, &found) + 1;
                if reserve > search.reserve {
                    search.reserve = reserve;
                    lightest = Some(found);
                }
            }
            Ok(Outcome::UpperBound(..)) => return (lightest, true),
            Ok(_) => {}
            Err(_) => break,
        }
    }
    (lightest, false)
}

fn items_in<'a>(covers: impl Iterator<Item = Cover<'a>>) -> impl Iterator<Item = usize> {
    covers.flat_map(|cover| cover.items).copied()
}

fn size_of(reduced: &ReducedInstance, packing: &Packing) -> u64 {
    items_in(packing.covers()).map(|item| reduced.items[item].size).sum()
}

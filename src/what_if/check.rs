//! The checker of pins. It reads only the pins and the solution, and shares no logic with the
//! searches that obey them. It takes linear time, since it also sees each report of progress.

use super::Pins;
use crate::model::{Error, Instance, Solution, check};

/// [Checks](check) a solution, and that it covers the pinned bins and holds the placed items. The
/// pins must have passed [`Pins::check_indices`].
pub(super) fn check_pinned(
    instance: &Instance,
    pins: &Pins,
    solution: &Solution,
) -> Result<(), Error> {
    check(instance, solution)?;
    check_covered(instance, pins, solution)?;
    check_placed(instance, pins, solution)
}

fn check_covered(instance: &Instance, pins: &Pins, solution: &Solution) -> Result<(), Error> {
    let mut unclaimed = vec![0_usize; instance.bins().len()];
    for cover in solution.packing.covers() {
        unclaimed[cover.bin] += 1;
    }
    for &bin in &pins.cover {
        unclaimed[bin] = unclaimed[bin].checked_sub(1).ok_or(Error::PinBroken(bin))?;
    }
    Ok(())
}

/// Copy k of a bin is the k-th of that bin's covers, counted from 0. The copies before it need not
/// be covered, so with too few covers the pinned copies are the last ones, still in their order.
fn check_placed(instance: &Instance, pins: &Pins, solution: &Solution) -> Result<(), Error> {
    let covers = radix_sorted(solution.packing.covers().collect(), |cover| cover.bin as u64);
    let by_copy = radix_sorted(pins.place.clone(), |pin| pin.copy);
    let placements = radix_sorted(by_copy, |pin| pin.bin as u64);

    let mut covers_by_bin = covers.chunk_by(|a, b| a.bin == b.bin);
    // The copies of each item in the cover at hand that no pin has claimed. It is 0 between covers.
    let mut unclaimed = vec![0_usize; instance.items().len()];
    for of_bin in placements.chunk_by(|a, b| a.bin == b.bin) {
        let bin = of_bin[0].bin;
        let broken = || Error::PinBroken(bin);
        let covers = covers_by_bin.find(|covers| covers[0].bin == bin).ok_or_else(broken)?;
        let copies = of_bin.chunk_by(|a, b| a.copy == b.copy);
        let unpinned = covers.len().checked_sub(copies.clone().count()).ok_or_else(broken)?;

        for (rank, of_copy) in copies.enumerate() {
            let position = of_copy[0].copy.min((unpinned + rank) as u64) as usize;
            let held = covers[position].items;
            held.iter().for_each(|&item| unclaimed[item] += 1);
            for pin in of_copy {
                unclaimed[pin.item] = unclaimed[pin.item].checked_sub(1).ok_or_else(broken)?;
            }
            held.iter().for_each(|&item| unclaimed[item] = 0);
        }
    }
    Ok(())
}

/// A stable sort in linear time: one pass for each byte of the largest key, the lowest first.
fn radix_sorted<T: Copy>(mut entries: Vec<T>, key: fn(&T) -> u64) -> Vec<T> {
    let largest = entries.iter().map(key).max().unwrap_or(0);
    for shift in (0..u64::BITS).step_by(8).take_while(|&shift| largest >> shift > 0) {
        let mut buckets = vec![Vec::new(); 256];
        for entry in entries {
            buckets[usize::from((key(&entry) >> shift) as u8)].push(entry);
        }
        entries = buckets.concat();
    }
    entries
}

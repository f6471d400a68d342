//! The independent checker. It shares no logic with any algorithm, and redoes every sum.

use super::{Flaw, Instance, Solution, Supply};

/// Checks that a solution obeys the instance and earns what it claims.
///
/// # Errors
///
/// The first [`Flaw`] that it finds.
pub fn check(instance: &Instance, solution: &Solution) -> Result<(), Flaw> {
    let mut bin_uses = vec![0; instance.bins().len()];
    let mut item_uses = vec![0; instance.items().len()];
    let mut revenue = 0;

    for cover in solution.packing.covers() {
        let bin = instance.bins().get(cover.bin).ok_or(Flaw::UnknownBin(cover.bin))?;
        bin_uses[cover.bin] += 1;
        if matches!(bin.supply, Supply::Count(count) if bin_uses[cover.bin] > count) {
            return Err(Flaw::BinOverused(cover.bin));
        }

        let mut load = 0;
        for &index in cover.items {
            let item = instance.items().get(index).ok_or(Flaw::UnknownItem(index))?;
            item_uses[index] += 1;
            if item_uses[index] > item.count {
                return Err(Flaw::ItemOverused(index));
            }
            if item.size == 0 {
                return Err(Flaw::EmptyItem(index));
            }
            load += item.size;
        }
        if load < bin.demand {
            return Err(Flaw::NotCovered(cover.bin));
        }
        revenue += bin.revenue;
    }

    if revenue != solution.revenue {
        return Err(Flaw::WrongRevenue);
    }
    if solution.upper_bound < revenue {
        return Err(Flaw::BoundBelowRevenue);
    }
    Ok(())
}

//! The sets of bins that might earn the optimum with less load.
//!
//! A load is never below its bins' demands, so only a set that demands less than the best load is
//! worth covering. A set that pays more than the optimum cannot be covered at all.

use super::stacker::{MAX_DEPTH, Stacker};
use crate::model::{Instance, Packing, earnings, sort};
use crate::monitor::Stopped;
use crate::search::instance::Bins;
use crate::search::reduce::common_divisor;

/// Tries them all, and leaves the lightest packing in `best`.
pub(super) fn search(
    instance: &Instance,
    revenue: u64,
    best: &mut Packing,
    stacker: &mut Stacker<'_, '_>,
) -> Result<(), Stopped> {
    stacker.spend(20 * instance.bins().len())?;
    // Every load is a multiple of this, so demands may be rounded up to one.
    let unit = common_divisor(stacker.sizes.iter().copied()).unwrap_or(1);
    let bins = instance.bins().iter().map(|bin| Bins {
        demand: bin.demand.next_multiple_of(unit),
        revenue: bin.revenue,
        count: if bin.revenue > 0 { instance.coverable(bin) } else { 0 },
    });
    let bins: Vec<_> = bins.collect();
    let origins: Vec<_> = sort::most_efficient(bins.iter().map(Bins::pair)).collect();
    let bins = origins.iter().map(|&bin| bins[bin]).collect();
    let room = stacker.load(best).saturating_sub(unit);
    Sets { instance, bins, origins, chosen: Vec::new(), unit, room, best, stacker }
        .choose(0, revenue, 0)
}

struct Sets<'s, 'a, 'm> {
    instance: &'s Instance,
    /// In efficiency order, each with the number of its copies that are not chosen.
    bins: Vec<Bins>,
    /// Their indices in the instance.
    origins: Vec<usize>,
    chosen: Vec<usize>,
    unit: u64,
    /// The largest load that would be an improvement.
    room: u64,
    best: &'s mut Packing,
    stacker: &'s mut Stacker<'a, 'm>,
}

impl Sets<'_, '_, '_> {
    /// Adds bins from `first` on that pay `needed`. Those chosen so far demand `demand`.
    fn choose(&mut self, first: usize, needed: u64, demand: u64) -> Result<(), Stopped> {
        if needed == 0 {
            self.stacker.improve(self.instance, &self.chosen, self.best)?;
            self.room = self.stacker.load(self.best).saturating_sub(self.unit);
            return Ok(());
        }
        for index in first..self.bins.len() {
            self.stacker.spend(20 + 2 * self.bins.len())?;
            let (earlier, later) = self.bins.split_at(index);
            let bin = later[0];
            let water = self.room.saturating_sub(demand);
            if poured(later, water) < needed {
                break;
            }
            // A bin that was left out, and that dominates this one, could take its items.
            let is_dominated = earlier.iter().any(|other| other.count > 0 && other.dominates(&bin));
            if bin.count == 0 || bin.demand > water || bin.revenue > needed || is_dominated {
                continue;
            }
            if self.chosen.len() >= MAX_DEPTH {
                return Err(Stopped);
            }
            self.bins[index].count -= 1;
            self.chosen.push(self.origins[index]);
            self.choose(index, needed - bin.revenue, demand + bin.demand)?;
            self.chosen.pop();
            self.bins[index].count += 1;
        }
        Ok(())
    }
}

/// Dantzig's bound: what `water` earns if it is poured into `bins` in their order. No load of that
/// size earns more.
fn poured(bins: &[Bins], mut water: u64) -> u64 {
    let mut revenue = 0;
    for bin in bins {
        let copies = bin.count as u64;
        let Some(rest) = water.checked_sub(bin.demand.saturating_mul(copies)) else {
            return revenue + earnings(bin.pair(), water);
        };
        water = rest;
        revenue += bin.revenue * copies;
    }
    revenue
}

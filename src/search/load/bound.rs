//! Lower bounds on the load of any packing that earns a revenue. A rule only takes covers away, so
//! they hold under rules too.

use crate::model::{Instance, Sorted};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;
use crate::search::knapsack;
use crate::search::reduce::common_divisor;

/// The best of three bounds.
///
/// - A bin needs at least k items, if its demand is above the k − 1 largest. So it holds no less
///   than the k smallest, and no less than its demand. The bins that earn the revenue hold no less
///   than the least that a knapsack finds for those amounts.
/// - The same knapsack, with each bin's k in the place of its amount, gives the least number of
///   items that are used. They are no lighter than that many of the smallest.
/// - A load is a sum of sizes: see [`attainable`].
pub(crate) fn least_possible(
    instance: &Instance,
    sorted: &Sorted,
    revenue: u64,
    meter: &mut Meter<'_>,
) -> Result<u64, Stopped> {
    let mut smallest = vec![0];
    for &item in &sorted.copies {
        smallest.push(smallest[smallest.len() - 1] + instance.items()[item].size);
    }
    let total = instance.total_size();
    let mut by_load = Vec::new();
    let mut by_count = Vec::new();
    for bin in instance.bins().iter().filter(|bin| bin.revenue > 0 && instance.coverable(bin) > 0) {
        let spared = smallest.partition_point(|&sum| sum <= total - bin.demand) - 1;
        let items = sorted.copies.len() - spared;
        let demand = bin.demand.max(smallest[items]);
        let bins = Bins { demand, revenue: bin.revenue, count: instance.coverable(bin) };
        by_load.push(bins);
        by_count.push(Bins { demand: items as u64, ..bins });
    }
    let load = knapsack::least_demand(&by_load, revenue, knapsack::QUICK, meter)?;
    let items = knapsack::least_demand(&by_count, revenue, knapsack::HASTY, meter)?;
    let by_items = smallest[items.min(sorted.copies.len() as u64) as usize];
    attainable(instance, sorted, load.max(by_items).min(total), meter)
}

/// Raises a bound past the loads that no set of the items has. The unused items are a subset sum
/// within what the bound leaves over, and a knapsack bounds the largest such sum.
pub(super) fn attainable(
    instance: &Instance,
    sorted: &Sorted,
    bound: u64,
    meter: &mut Meter<'_>,
) -> Result<u64, Stopped> {
    let unit = common_divisor(sorted.sizes.iter().copied()).unwrap_or(1);
    let spare = (instance.total_size() - bound) / unit;
    let as_bins = |(group, size): (usize, &u64)| Bins {
        demand: size / unit,
        revenue: size / unit,
        count: sorted.group(group).len(),
    };
    let items: Vec<_> = sorted.sizes.iter().enumerate().map(as_bins).collect();
    let unused = knapsack::solve(&items, spare, knapsack::QUICK, meter)?.bound;
    Ok(instance.total_size() - unused.min(spare) * unit)
}

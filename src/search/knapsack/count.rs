//! A bound that counts bins, for when each pays its demand plus a bonus.
//!
//! The plain knapsack then hopes for a part of one more bonus, and cannot rule that out without
//! trying every choice. But no more than k bins fit, where k counts the least demanding ones. So
//! take any *fee* off each revenue, and hand back k fees: no choice loses by that, and the knapsack
//! over what is left is still a bound (Martello and Toth, 1997).

use super::{HASTY, Knapsack, solve};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;

/// Finding the fee sorts the bins many times, so with more kinds than this there is none.
const MAX_KINDS: usize = 20_000;

/// The knapsack bound with a fee, for choices of up to `most` bins if that is not 0. `bins` may
/// be in any order.
pub(in crate::search) fn solve_with_fee(
    bins: &[Bins],
    capacity: u64,
    (fee, most): (u64, usize),
    effort: usize,
    meter: &mut Meter<'_>,
) -> Result<Knapsack, Stopped> {
    let (order, sorted) = after_fee(bins, 0, meter)?;
    // The choice comes from the plain knapsack, since with the fee it would not mind having few
    // bins.
    let plain = solve(&sorted, capacity, if fee > 0 { effort.min(HASTY) } else { effort }, meter)?;
    let mut knapsack = Knapsack { bound: plain.bound, chosen: vec![0; bins.len()] };
    order.into_iter().zip(plain.chosen).for_each(|(bin, copies)| knapsack.chosen[bin] = copies);
    if fee > 0 {
        let charged = solve(&after_fee(bins, fee, meter)?.1, capacity, effort, meter)?;
        let fees = fee.saturating_mul(most as u64);
        knapsack.bound = knapsack.bound.min(charged.bound.saturating_add(fees));
    }
    Ok(knapsack)
}

/// The most bins that fit, of some that come by rising demand.
pub(in crate::search) fn most_bins(bins: impl Iterator<Item = Bins>, mut capacity: u64) -> usize {
    let fitting = bins.map(|bins| {
        let copies = (capacity / bins.demand).min(bins.count as u64);
        capacity -= copies * bins.demand;
        copies as usize
    });
    fitting.sum()
}

/// The least fee at which the greedy choice takes no more bins than fit, and how many do. The fee is
/// 0 if the number of bins is not what limits the revenue, or if it alone does.
pub(in crate::search) fn best_fee(
    bins: &[Bins],
    capacity: u64,
    meter: &mut Meter<'_>,
) -> Result<(u64, usize), Stopped> {
    if bins.len() > MAX_KINDS {
        return Ok((0, 0));
    }
    let by_demand = sort::rising(bins.iter().map(|bins| bins.demand));
    let most = most_bins(by_demand.map(|bin| bins[bin]), capacity);
    // How many bins the greedy choice takes, with its last part rounded up, and whether it is full.
    let mut greedy = |fee| {
        let mut room = capacity;
        let mut count = 0;
        for bins in after_fee(bins, fee, meter)?.1 {
            let copies = room.div_ceil(bins.demand).min(bins.count as u64);
            room = room.saturating_sub(copies * bins.demand);
            count += copies as usize;
        }
        Ok((count, room == 0))
    };
    if greedy(0)?.0 <= most {
        return Ok((0, most));
    }
    let mut too_low = 0;
    let mut fee = bins.iter().map(|bins| bins.revenue).max().unwrap_or(0);
    while too_low + 1 < fee {
        let middle = too_low.midpoint(fee);
        *(if greedy(middle)?.0 <= most { &mut fee } else { &mut too_low }) = middle;
    }
    Ok((if greedy(fee)?.1 { fee } else { 0 }, most))
}

/// The bins that still pay something, in efficiency order, and their indices.
fn after_fee(
    bins: &[Bins],
    fee: u64,
    meter: &mut Meter<'_>,
) -> Result<(Vec<usize>, Vec<Bins>), Stopped> {
    meter.spend(60 * bins.len())?;
    let charged = |bin: usize| Bins { revenue: bins[bin].revenue.saturating_sub(fee), ..bins[bin] };
    let order = sort::most_efficient((0..bins.len()).map(|bin| charged(bin).pair()));
    Ok(order.map(|bin| (bin, charged(bin))).filter(|(_, bins)| bins.revenue > 0).unzip())
}

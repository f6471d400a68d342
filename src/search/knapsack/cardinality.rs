//! A Lagrangian bound from the cardinality constraint, for when each bin pays its demand plus a
//! bonus (Martello and Toth, 1997).
//!
//! The plain knapsack's relaxation then takes a fraction of one more bonus, and cannot rule that out
//! without trying every choice. But no more than k bins fit, where k counts the least demanding
//! ones. Relax that constraint with a Lagrangian multiplier λ ≥ 0: take λ off each revenue, and add
//! λk. A choice of at most k bins earns no less that way, so for any λ the result is still a bound.

use super::{HASTY, Knapsack, solve};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;

/// Finding the multiplier sorts the bins many times, so with more kinds than this there is none.
const MAX_KINDS: usize = 20_000;

/// The lesser of the plain and the Lagrangian bound, for choices of up to `most` bins. A multiplier
/// of 0 gives the plain one. `bins` may be in any order.
pub(in crate::search) fn solve_lagrangian(
    bins: &[Bins],
    capacity: u64,
    (multiplier, most): (u64, usize),
    effort: usize,
    meter: &mut Meter<'_>,
) -> Result<Knapsack, Stopped> {
    let (order, sorted) = penalize(bins, 0, meter)?;
    // The choice comes from the plain knapsack, since the relaxed one does not mind having few bins.
    let plain =
        solve(&sorted, capacity, if multiplier > 0 { effort.min(HASTY) } else { effort }, meter)?;
    let mut knapsack = Knapsack { bound: plain.bound, chosen: vec![0; bins.len()] };
    order.into_iter().zip(plain.chosen).for_each(|(bin, copies)| knapsack.chosen[bin] = copies);
    if multiplier > 0 {
        let penalized = solve(&penalize(bins, multiplier, meter)?.1, capacity, effort, meter)?;
        let constant = multiplier.saturating_mul(most as u64);
        knapsack.bound = knapsack.bound.min(penalized.bound.saturating_add(constant));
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

/// The least multiplier at which the greedy choice takes no more bins than fit, and how many do.
/// The multiplier is 0 if the number of bins is not what limits the revenue, or if it alone does.
pub(in crate::search) fn best_multiplier(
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
    let mut greedy = |multiplier| {
        let mut room = capacity;
        let mut count = 0;
        for bins in penalize(bins, multiplier, meter)?.1 {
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
    let mut multiplier = bins.iter().map(|bins| bins.revenue).max().unwrap_or(0);
    while too_low + 1 < multiplier {
        let middle = too_low.midpoint(multiplier);
        *(if greedy(middle)?.0 <= most { &mut multiplier } else { &mut too_low }) = middle;
    }
    Ok((if greedy(multiplier)?.1 { multiplier } else { 0 }, most))
}

/// The bins that still pay something with the multiplier taken off, in efficiency order, and their
/// indices.
fn penalize(
    bins: &[Bins],
    multiplier: u64,
    meter: &mut Meter<'_>,
) -> Result<(Vec<usize>, Vec<Bins>), Stopped> {
    meter.spend(60 * bins.len())?;
    let penalized =
        |bin: usize| Bins { revenue: bins[bin].revenue.saturating_sub(multiplier), ..bins[bin] };
    let order = sort::most_efficient((0..bins.len()).map(|bin| penalized(bin).pair()));
    Ok(order.map(|bin| (bin, penalized(bin))).filter(|(_, bins)| bins.revenue > 0).unzip())
}

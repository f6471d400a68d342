//! The minimization knapsack, solved by its complement: the least demand that earns a revenue.
//!
//! Leave out as much demand as possible, while giving up no more revenue than can be spared. That is
//! a knapsack in which demands and revenues have changed places.

use super::{Knapsack, QUICK, solve};
use crate::model::limits::MAX_SCALED;
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;

/// How many of each bin to take, to earn `revenue` with little demand. They come in efficiency
/// order.
pub(in crate::search) fn least_demanding(
    bins: &[Bins],
    revenue: u64,
    meter: &mut Meter<'_>,
) -> Result<Vec<usize>, Stopped> {
    // Only near the numeric limit does this drop any, and then the least efficient.
    let bins = &bins[..countable(bins)];
    let left_out = leave_out(bins, revenue, QUICK, meter)?.chosen;
    Ok(bins
        .iter()
        .zip(left_out.into_iter().rev())
        .map(|(bins, left_out)| bins.count - left_out)
        .collect())
}

/// No choice of these bins that earns `revenue` demands less. They may be in any order.
pub(in crate::search) fn least_demand(
    bins: &[Bins],
    revenue: u64,
    effort: usize,
    meter: &mut Meter<'_>,
) -> Result<u64, Stopped> {
    if countable(bins) < bins.len() {
        return Ok(0);
    }
    if total(bins, |bins| bins.revenue) < revenue {
        return Ok(u64::MAX);
    }
    meter.spend(60 * bins.len())?;
    let bins: Vec<_> =
        sort::most_efficient(bins.iter().map(Bins::pair)).map(|index| bins[index]).collect();
    let left_out = leave_out(&bins, revenue, effort, meter)?;
    Ok(total(&bins, |bins| bins.demand).saturating_sub(left_out.bound))
}

/// Its choice is in the reverse order of `bins`.
fn leave_out(
    bins: &[Bins],
    revenue: u64,
    effort: usize,
    meter: &mut Meter<'_>,
) -> Result<Knapsack, Stopped> {
    let mirrored =
        bins.iter().rev().map(|bins| Bins { demand: bins.revenue, revenue: bins.demand, ..*bins });
    let spare = total(bins, |bins| bins.revenue).saturating_sub(revenue);
    solve(&mirrored.collect::<Vec<_>>(), spare, effort, meter)
}

/// How many of the first bins can have their demands added up.
fn countable(bins: &[Bins]) -> usize {
    let mut demand = 0_u64;
    let fits = |bins: &&Bins| {
        demand = demand.saturating_add(bins.demand.saturating_mul(bins.count as u64));
        demand <= MAX_SCALED
    };
    bins.iter().take_while(fits).count()
}

fn total(bins: &[Bins], each: fn(&Bins) -> u64) -> u64 {
    bins.iter().map(|bins| each(bins) * bins.count as u64).sum()
}

//! The safe bound, in integers alone. Its formula is in [the module above](super).
//!
//! Give each item any price of 0 or more, and let a class's *cost* be no more than the price of
//! its cheapest cover. The bins of a solution then cost no more than all the items together, so a
//! knapsack with that capacity bounds the revenue.
//!
//! Sizes as prices give the plain knapsack bound. The linear program's dual values give one at
//! least as tight as the program's own. Since any prices are valid, rounding errors in the
//! simplex can weaken the bound but never make it false.

use super::branch::Branch;
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::knapsack;
use crate::search::problem::Bins;

pub(super) struct Bound {
    /// No solution in the branch earns more. It is 0 if there is none at all.
    pub revenue: u64,
    /// How many bins of each class the knapsack covers.
    pub covered: Vec<usize>,
}

/// `capacity` is the price of the branch's items, and `costs` has one for each class.
pub(super) fn bound(
    branch: &Branch,
    capacity: u64,
    costs: &[u64],
    effort: usize,
    meter: &mut Meter<'_>,
) -> Result<Bound, Stopped> {
    let mut covered: Vec<_> = branch.classes.iter().map(|class| class.least).collect();
    let (mut revenue, mut room) = (0, capacity);
    let mut optional = Vec::new();
    for (index, (class, &cost)) in branch.classes.iter().zip(costs).enumerate() {
        let Some(left) = room.checked_sub(cost.saturating_mul(class.owed() as u64)) else {
            return Ok(Bound { revenue: 0, covered });
        };
        room = left;
        if cost == 0 {
            covered[index] = class.most;
        } else {
            optional.extend(
                class
                    .optional()
                    .filter(|bins| bins.count > 0)
                    .map(|bins| (Bins { demand: cost, ..bins }, index)),
            );
        }
        revenue += class.revenue(covered[index]);
    }

    meter.spend(40 * (optional.len() + costs.len()))?;
    let order = sort::most_efficient(optional.iter().map(|(bins, _)| bins.pair()));
    let optional: Vec<_> = order.map(|index| optional[index]).collect();
    let bins: Vec<_> = optional.iter().map(|&(bins, _)| bins).collect();
    let knapsack = knapsack::solve(&bins, room, effort, meter)?;
    for (&(_, class), copies) in optional.iter().zip(knapsack.chosen) {
        covered[class] += copies;
    }
    Ok(Bound { revenue: revenue + knapsack.bound, covered })
}

/// The bound with sizes as prices.
pub(super) fn by_size(branch: &Branch, meter: &mut Meter<'_>) -> Result<Bound, Stopped> {
    let demands: Vec<_> = branch.classes.iter().map(|class| class.demand).collect();
    bound(
        branch,
        branch.items.iter().map(|items| items.total()).sum(),
        &demands,
        knapsack::QUICK,
        meter,
    )
}

//! The safe bound: a surrogate relaxation, in integers alone. Its formula is in
//! [the module above](super).
//!
//! Give each item any price of 0 or more, and let a class's *cost* be no more than the price of
//! its cheapest cover. The bins of a solution then cost no more than all the items together, so a
//! knapsack with that capacity bounds the revenue.
//!
//! Sizes as prices give the plain knapsack bound. The linear program's dual values give one at
//! least as tight as the program's own. Since any prices are valid, rounding errors in the
//! simplex can weaken the bound but never make it false.

use super::branch::Branch;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;
use crate::search::knapsack;

#[derive(Clone, Default)]
pub(super) struct Prices {
    pub items: Vec<u64>,
    /// For each class, no more than the price of its cheapest cover.
    pub costs: Vec<u64>,
    /// The [Lagrangian multiplier](knapsack::solve_lagrangian) of the cardinality constraint.
    pub multiplier: u64,
}

pub(super) struct Bound {
    /// No solution in the branch earns more. It is 0 if there is none at all.
    pub revenue: u64,
    /// How many bins of each class the knapsack covers.
    pub covered: Vec<usize>,
}

impl Prices {
    pub fn by_size(branch: &Branch) -> Self {
        Self {
            items: branch.items.iter().map(|items| items.size).collect(),
            costs: branch.classes.iter().map(|class| class.demand).collect(),
            multiplier: branch.multiplier,
        }
    }

    pub fn bound(
        &self,
        branch: &Branch,
        effort: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Bound, Stopped> {
        let mut covered: Vec<_> = branch.classes.iter().map(|class| class.least).collect();
        let stock = branch.items.iter().zip(&self.items);
        let mut room: u64 = stock.map(|(items, price)| items.count as u64 * price).sum();
        let mut revenue = 0;
        let mut optional = Vec::new();
        let mut classes = Vec::new();
        for (index, (class, &cost)) in branch.classes.iter().zip(&self.costs).enumerate() {
            let Some(left) = room.checked_sub(cost.saturating_mul(class.owed() as u64)) else {
                return Ok(Bound { revenue: 0, covered });
            };
            room = left;
            if cost == 0 {
                covered[index] = class.most;
            } else {
                let bins = class.optional().filter(|bins| bins.count > 0);
                optional.extend(bins.map(|bins| Bins { demand: cost, ..bins }));
                classes.resize(optional.len(), index);
            }
            revenue += class.revenue(covered[index]);
        }

        meter.spend(40 * self.costs.len())?;
        let multiplier =
            (self.multiplier, if self.multiplier > 0 { branch.most_optional() } else { 0 });
        let knapsack = knapsack::solve_lagrangian(&optional, room, multiplier, effort, meter)?;
        classes
            .into_iter()
            .zip(knapsack.chosen)
            .for_each(|(class, copies)| covered[class] += copies);
        Ok(Bound { revenue: revenue.saturating_add(knapsack.bound), covered })
    }
}

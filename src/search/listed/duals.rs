//! What a dual solution proves about a node, in integers alone.
//!
//! Give each row any price, and measure revenue in the same units. A column's *reduced cost* is the
//! price of what it uses, less its revenue. So a solution earns the price of what it uses, less the
//! reduced costs of its columns. The most that this can be, with the rows relaxed, is the *dual
//! objective*: a Lagrangian bound, true for any prices. A solution falls short of it by at least:
//!
//! - the price of the slack that it leaves in each row, if that price is positive;
//! - the reduced cost of each of its columns, if that is positive.
//!
//! In a solution that reaches the target, these add up to no more than the *dual gap*, which is the
//! dual objective less the target. So it takes no column whose reduced cost is above that gap. This
//! is reduced-cost fixing.

use super::{List, Node, Row};
use crate::model::earnings;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;
use crate::search::knapsack;

/// Turns revenue into the units of the prices. Any rate gives a true bound.
#[derive(Clone, Copy)]
pub(in crate::search) struct Rate(u64, u64);

impl Rate {
    pub fn new(price_per_revenue: f64) -> Self {
        let revenue = (2e18 / price_per_revenue).clamp(1.0, 1e18);
        Self(revenue as u64, (price_per_revenue * revenue) as u64)
    }

    /// For a target.
    pub fn at_most(self, revenue: u64) -> u64 {
        earnings((self.0, self.1), revenue)
    }

    /// For what a bin pays. Rounding the two apart can only widen the dual gap.
    pub fn at_least(self, revenue: u64) -> u64 {
        self.at_most(revenue).saturating_add(1)
    }
}

pub(super) struct DualSolution {
    rate: Rate,
    dual_objective: i128,
    pub prices: Vec<i64>,
    /// For each of the node's open columns, its price less its revenue.
    pub reduced_costs: Vec<i64>,
}

impl DualSolution {
    /// The prices, and the revenues at this rate, must be below 2³⁸.
    pub fn new(list: &List, node: &Node, prices: Vec<i64>, rate: Rate) -> Self {
        let mut dual_objective: i128 =
            node.rows.iter().zip(&prices).map(|(&row, &price)| objective_term(row, price)).sum();
        let mut known = (0, rate.at_least(0));
        let reduced_costs = node.open.iter().map(|&(column, most)| {
            let column = &list.columns[column as usize];
            // The columns of one bin lie together, and the rate is slow to apply.
            if known.0 != column.revenue {
                known = (column.revenue, rate.at_least(column.revenue));
            }
            let price: i64 =
                column.uses.iter().map(|&(row, amount)| prices[row] * amount as i64).sum();
            let reduced_cost = price - known.1 as i64;
            if reduced_cost < 0 {
                dual_objective -= i128::from(reduced_cost) * i128::from(most);
            }
            reduced_cost
        });
        Self { reduced_costs: reduced_costs.collect(), rate, dual_objective, prices }
    }

    /// The dual objective less `revenue`. Gives nothing if that is negative, since no solution can
    /// then add `revenue` to the node's.
    pub fn dual_gap(&self, revenue: u64) -> Option<u64> {
        let dual_gap = self.dual_objective - i128::from(self.rate.at_most(revenue));
        (dual_gap >= 0).then(|| dual_gap.try_into().unwrap_or(u64::MAX))
    }

    /// A surrogate bound: no solution in the node earns more. A covered bin *costs* at least what
    /// its cheapest column uses of the other rows, and the bins cannot cost more than there is.
    /// That is a knapsack, which unlike the dual objective takes no part of a bin.
    pub fn knapsack_bound(
        &self,
        list: &List,
        node: &Node,
        meter: &mut Meter<'_>,
    ) -> Result<u64, Stopped> {
        let mut least_reduced_costs = vec![None; list.bins];
        for (&(column, _), &reduced_cost) in node.open.iter().zip(&self.reduced_costs) {
            let least = &mut least_reduced_costs[list.columns[column as usize].bin];
            *least = Some(reduced_cost.min(least.unwrap_or(reduced_cost)));
        }
        let bins = list.items..list.items + list.bins;
        let others = (0..bins.start).chain(bins.end..node.rows.len());
        let mut room: i128 =
            others.map(|row| objective_term(node.rows[row], self.prices[row])).sum();
        let mut revenue = node.revenue;
        let mut optional = Vec::new();
        for ((row, least_reduced_cost), &pays) in bins.zip(least_reduced_costs).zip(&list.revenues)
        {
            let Row { least, most, .. } = node.rows[row];
            let Some(reduced_cost) = least_reduced_cost else {
                if least > 0 {
                    return Ok(0);
                }
                continue;
            };
            let cost = reduced_cost + self.rate.at_least(pays) as i64 - self.prices[row];
            let certain = if cost <= 0 { most } else { least };
            room -= i128::from(cost) * certain as i128;
            revenue += pays * certain as u64;
            optional.extend((certain < most).then_some(Bins {
                demand: cost as u64,
                revenue: pays,
                count: most - certain,
            }));
        }
        let Ok(room) = u64::try_from(room) else { return Ok(0) };
        Ok(revenue.saturating_add(
            knapsack::solve_lagrangian(&optional, room, (0, 0), knapsack::HASTY, meter)?.bound,
        ))
    }

    /// Closes the columns that no solution within the gap can take.
    pub fn fix_by_reduced_cost(&mut self, node: &mut Node, dual_gap: u64) {
        debug_assert!(node.open.len() == self.reduced_costs.len(), "the duals are another node's");
        let mut reduced_costs = self.reduced_costs.iter();
        node.open.retain(|_| {
            reduced_costs.next().is_some_and(|&reduced_cost| reduced_cost.max(0) as u64 <= dual_gap)
        });
        self.reduced_costs.retain(|&reduced_cost| reduced_cost.max(0) as u64 <= dual_gap);
    }
}

/// A row's term in the dual objective: the most that a solution pays for it.
fn objective_term(row: Row, price: i64) -> i128 {
    i128::from(price) * if price < 0 { row.least } else { row.most } as i128
}

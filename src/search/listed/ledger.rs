//! What some prices prove about a node, in integers alone.
//!
//! Give each supply any price, and measure revenue in the same units. A solution earns the price of
//! what it uses, plus what each of its choices earns above its price. The most that those two can
//! be is the *promise*. A solution falls short of it by at least these *losses*:
//!
//! - the price of each supply that it leaves over, if that is positive;
//! - what each of its choices costs above its revenue.
//!
//! So a solution that reaches the target has a *budget* for its losses, and takes no choice that
//! loses more (reduced-cost fixing).

use super::{List, Node, Supply};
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

    /// For what a bin pays. Rounding the two apart can only widen a budget.
    pub fn at_least(self, revenue: u64) -> u64 {
        self.at_most(revenue).saturating_add(1)
    }
}

pub(super) struct Ledger {
    rate: Rate,
    promise: i128,
    pub prices: Vec<i64>,
    /// For each of the node's open choices, its price less its revenue.
    pub losses: Vec<i64>,
}

impl Ledger {
    /// The prices, and the revenues at this rate, must be below 2³⁸.
    pub fn new(list: &List, node: &Node, prices: Vec<i64>, rate: Rate) -> Self {
        let mut promise: i128 =
            node.supplies.iter().zip(&prices).map(|(&supply, &price)| worth(supply, price)).sum();
        let mut known = (0, rate.at_least(0));
        let losses = node.open.iter().map(|&(choice, most)| {
            let choice = &list.choices[choice as usize];
            // The choices of one bin lie together, and the rate is slow to apply.
            if known.0 != choice.revenue {
                known = (choice.revenue, rate.at_least(choice.revenue));
            }
            let price: i64 =
                choice.uses.iter().map(|&(supply, amount)| prices[supply] * amount as i64).sum();
            let loss = price - known.1 as i64;
            if loss < 0 {
                promise -= i128::from(loss) * i128::from(most);
            }
            loss
        });
        Self { losses: losses.collect(), rate, promise, prices }
    }

    /// What a solution may lose and still add `revenue` to the node's, if any can.
    pub fn budget(&self, revenue: u64) -> Option<u64> {
        let budget = self.promise - i128::from(self.rate.at_most(revenue));
        (budget >= 0).then(|| budget.try_into().unwrap_or(u64::MAX))
    }

    /// No solution in the node earns more. A covered bin *costs* at least what its cheapest choice
    /// uses of the other supplies, and the bins cannot cost more than there is. That is a knapsack,
    /// which unlike the promise takes no part of a bin.
    pub fn whole_bins_bound(
        &self,
        list: &List,
        node: &Node,
        meter: &mut Meter<'_>,
    ) -> Result<u64, Stopped> {
        let mut least_losses = vec![None; list.bins];
        for (&(choice, _), &loss) in node.open.iter().zip(&self.losses) {
            let least = &mut least_losses[list.choices[choice as usize].bin];
            *least = Some(loss.min(least.unwrap_or(loss)));
        }
        let bins = list.items..list.items + list.bins;
        let others = (0..bins.start).chain(bins.end..node.supplies.len());
        let mut room: i128 =
            others.map(|supply| worth(node.supplies[supply], self.prices[supply])).sum();
        let mut revenue = node.revenue;
        let mut optional = Vec::new();
        for ((supply, least_loss), &pays) in bins.zip(least_losses).zip(&list.revenues) {
            let Supply { least, most, .. } = node.supplies[supply];
            let Some(loss) = least_loss else {
                if least > 0 {
                    return Ok(0);
                }
                continue;
            };
            let cost = loss + self.rate.at_least(pays) as i64 - self.prices[supply];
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
            knapsack::solve_with_fee(&optional, room, (0, 0), knapsack::HASTY, meter)?.bound,
        ))
    }

    pub fn drop_dear_choices(&mut self, node: &mut Node, budget: u64) {
        let mut losses = self.losses.iter();
        node.open.retain(|_| losses.next().is_some_and(|&loss| loss.max(0) as u64 <= budget));
        self.losses.retain(|&loss| loss.max(0) as u64 <= budget);
    }
}

/// The most that a solution pays for a supply.
fn worth(supply: Supply, price: i64) -> i128 {
    i128::from(price) * if price < 0 { supply.least } else { supply.most } as i128
}

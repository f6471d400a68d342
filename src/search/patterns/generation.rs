//! One round of column generation: price the items, add the patterns that would pay, and bound
//! the branch by the same prices. The formulas are in [the module above](super).

use super::bound::{Bound, bound};
use super::branch::{Branch, Pattern};
use super::master::Master;
use super::pricing::{MAX_PRICE, Pricing};
use super::simplex::OPTIMAL;
use crate::monitor::{Meter, Stopped};
use crate::search::knapsack;

/// The search for one cheapest pattern settles for the table's bound after this many steps.
const MAX_STEPS: usize = 200_000;
const PATTERNS_PER_ROUND: usize = 32;

pub(super) struct ColumnGeneration {
    pub master: Master,
    pricing: Pricing,
}

/// The outcome of one round.
pub(super) struct Round {
    pub bound: Bound,
    /// Whether no pattern would pay, so that the program is solved.
    pub converged: bool,
}

impl ColumnGeneration {
    pub fn new(root: &Branch, max_cells: usize, seed: u64) -> Self {
        Self { master: Master::new(root, seed), pricing: Pricing::new(max_cells) }
    }

    /// The master must have been solved for this branch.
    pub fn generate(&mut self, branch: &Branch, meter: &mut Meter<'_>) -> Result<Round, Stopped> {
        let open: Vec<_> =
            (0..branch.classes.len()).filter(|&class| branch.classes[class].is_open()).collect();
        let prices = whole_prices(&self.master.duals(), branch.items.len(), &open);
        let (item_prices, class_prices) = prices.split_at(branch.items.len());
        self.pricing.set_prices(branch, item_prices, meter)?;

        let mut costs = vec![0; branch.classes.len()];
        let mut converged = true;
        for &class in &open {
            let limit = class_prices[class];
            let cheapest = self.pricing.cheapest_cover(branch, class, limit, MAX_STEPS, meter)?;
            costs[class] = cheapest.lower_bound.into();
            let Some(cheapest) = cheapest.pattern else { continue };

            let mut patterns: Vec<Pattern> = match PATTERNS_PER_ROUND / open.len() {
                0 | 1 => Vec::new(),
                wanted => self.pricing.more_covers(branch, class, limit, wanted, meter)?,
            };
            patterns.retain(|other| *other != cheapest);
            for pattern in patterns.into_iter().chain([cheapest]) {
                converged &= !self.master.add_if_it_pays(pattern, branch.items.len());
            }
        }

        let stock = branch.items.iter().zip(item_prices);
        let capacity = stock.map(|(items, &price)| items.count as u64 * u64::from(price)).sum();
        let effort = if converged { knapsack::QUICK } else { 0 };
        Ok(Round { bound: bound(branch, capacity, &costs, effort, meter)?, converged })
    }
}

/// The duals as integers, scaled so that the highest price of an open class is a quarter of the
/// limit. The first `items` duals are the items'.
fn whole_prices(duals: &[f64], items: usize, open: &[usize]) -> Vec<u32> {
    let highest = open.iter().map(|class| duals[items + class]).fold(OPTIMAL, f64::max);
    let scale = f64::from(MAX_PRICE / 4) / highest;
    duals.iter().map(|dual| ((dual * scale).round() as u32).min(MAX_PRICE)).collect()
}

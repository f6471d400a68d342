//! Prices that bound a case, in the form in which the checker takes them.

use super::super::bound::Prices;
use super::super::branch::{Branch, Pattern};
use super::super::pricing::{MAX_PRICE, Pricing};
use crate::model::Leaf;
use crate::model::limits::MAX_VALUE;
use crate::monitor::{Meter, Stopped};
use crate::search::knapsack;

/// The pricing table of [`Priced::exactly`] has about this many cells.
const CELLS: usize = 1 << 21;
/// It settles for the table's bound after this many steps.
const MAX_STEPS: usize = 1_000_000;

/// A leaf, and the bound that it proves.
#[derive(Clone)]
pub(super) struct Bounded {
    pub leaf: Leaf,
    pub bound: u64,
}

impl Bounded {
    /// With sizes as prices. The multiplier is left out unless it is needed.
    pub fn by_size(branch: &Branch, effort: usize, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        let prices = Prices::by_size(branch);
        let plain =
            Prices { multiplier: 0, ..prices.clone() }.bound(branch, effort, meter)?.revenue;
        if (1..=MAX_VALUE).contains(&prices.multiplier) {
            let bound = prices.bound(branch, effort, meter)?.revenue;
            if bound < plain {
                let leaf = Leaf { fee: Some(prices.multiplier), ..Leaf::default() };
                return Ok(Self { leaf, bound });
            }
        }
        Ok(Self { leaf: Leaf::default(), bound: plain })
    }

    /// With the prices that `pricing` was last given. They must have no multiplier.
    pub fn by_prices(
        branch: &Branch,
        prices: &Prices,
        pricing: &Pricing,
        effort: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Self, Stopped> {
        debug_assert!(prices.multiplier == 0, "the leaf would lack its fee");
        let costs = branch.open_classes().map(|class| (class, prices.costs[class]));
        let stock = branch.items.iter().zip(&prices.items);
        let leaf = Leaf {
            prices: Some(stock.map(|(items, &price)| price * items.count.min(1) as u64).collect()),
            fee: None,
            grain: Some(pricing.grain()).filter(|&grain| grain > 1),
            costs: costs
                .filter(|&(class, cost)| cost > pricing.lower_bound(branch, class))
                .collect(),
        };
        Ok(Self { leaf, bound: prices.bound(branch, effort, meter)?.revenue })
    }
}

/// Some prices, with the cheapest cover of each class.
pub(super) struct Priced {
    pub prices: Prices,
    pricing: Pricing,
    /// There is none for a class that is not open, or has no cover.
    pub covers: Vec<Option<Pattern>>,
}

impl Priced {
    pub fn exactly(
        branch: &Branch,
        items: Vec<u64>,
        meter: &mut Meter<'_>,
    ) -> Result<Self, Stopped> {
        let mut pricing = Pricing::of(branch);
        pricing.set_prices(branch, &items, CELLS / (items.len() + 100), meter)?;
        let mut costs = vec![0; branch.classes.len()];
        let mut covers = vec![None; branch.classes.len()];
        let mut steps = MAX_STEPS;
        for class in branch.open_classes() {
            let cheapest =
                pricing.cheapest_cover(branch, class, MAX_PRICE.into(), &mut steps, meter)?;
            costs[class] = cheapest.lower_bound;
            covers[class] = cheapest.pattern;
        }
        Ok(Self { prices: Prices { items, costs, multiplier: 0 }, pricing, covers })
    }

    pub fn bounded(&self, branch: &Branch, meter: &mut Meter<'_>) -> Result<Bounded, Stopped> {
        Bounded::by_prices(branch, &self.prices, &self.pricing, knapsack::QUICK, meter)
    }
}

/// Small whole prices in about the same proportions as `prices`, if any still prove `target`.
pub(super) fn with_small_prices(
    branch: &Branch,
    prices: &[u64],
    target: u64,
    meter: &mut Meter<'_>,
) -> Result<Option<Bounded>, Stopped> {
    let dearest = prices.iter().copied().fold(1, u64::max);
    for top in (1..=20).chain([24, 30, 40, 50, 60, 80, 100, 200, 500, 1000, 10_000, 100_000]) {
        let rounded = prices.iter().map(|price| (price * top + dearest / 2) / dearest);
        let small = Priced::exactly(branch, rounded.collect(), meter)?.bounded(branch, meter)?;
        if small.bound <= target {
            return Ok(Some(small));
        }
    }
    Ok(None)
}

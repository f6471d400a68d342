//! Column generation: solve the pricing problem, add the patterns of negative reduced cost, and
//! bound the branch by the same prices. The formulas are in [the module above](super).
//!
//! The master's duals oscillate from round to round, so they are stabilized by dual smoothing.
//! Pricing is at a convex combination of two dual solutions: α times the last smoothed one, and
//! 1 − α times the master's. This is Neame's (1999) variant of Wentges smoothing. In the original,
//! the first of the two is the one that gave the best bound. The smoothed duals start in proportion
//! to size. If they give no improving pattern (a mispricing), it prices again at the master's own.

use super::bound::Prices;
use super::branch::Branch;
use super::master::Master;
use super::pricing::{MAX_PRICE, Pricing};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::simplex::OPTIMALITY_TOLERANCE;

/// α, the weight of the last smoothed duals.
const SMOOTHING: f64 = 0.4;
/// The exact search of one round settles for the table's bound after this many steps.
const MAX_STEPS: usize = 1_000_000;
/// The pricing table starts with this many cells in a row for each distinct item.
pub(super) const USUAL_DETAIL: f64 = 32.0;
/// This keeps the table under 20 MB.
const MAX_WIDTH: usize = 1 << 19;

#[derive(Clone)]
pub(super) struct ColumnGeneration {
    pub master: Master,
    pub pricing: Pricing,
    /// The prices of the last round, and how much of them one unit of revenue is worth.
    pub prices: Prices,
    pub rate: f64,
    /// The smoothed duals, in the order of [`Master::duals`].
    smoothed: Vec<f64>,
    /// Duals in proportion to size.
    by_size: Vec<f64>,
    /// The cells in a row of the table, for each distinct item in stock.
    detail: f64,
}

/// What a round found.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Round {
    Added,
    /// No pattern has a negative reduced cost, so the program is solved.
    Converged,
    /// It found no pattern, but had to give up looking.
    Unsure,
}

impl ColumnGeneration {
    pub fn new(
        root: &Branch,
        detail: f64,
        seed: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Self, Stopped> {
        let mut master = Master::new(root, seed);
        master.enter(root, meter)?;
        let rate = root.marginal_efficiency() / master.unit;
        let Prices { items, costs, multiplier } = Prices::by_size(root);
        let sizes = items.into_iter().chain(costs).map(|size| rate * size as f64);
        let by_size: Vec<_> = sizes.chain([multiplier as f64 / master.unit]).collect();
        Ok(Self {
            master,
            pricing: Pricing::of(root),
            prices: Prices::default(),
            rate: 0.0,
            smoothed: by_size.clone(),
            by_size,
            detail,
        })
    }

    /// One round, for which the master must have been solved. Unless it is `thorough`, the exact
    /// search gets only a few steps.
    pub fn generate(
        &mut self,
        branch: &Branch,
        thorough: bool,
        meter: &mut Meter<'_>,
    ) -> Result<Round, Stopped> {
        let mut wanted = Vec::new();
        for alpha in [SMOOTHING, 0.0] {
            for (smoothed, dual) in self.smoothed.iter_mut().zip(self.master.duals()) {
                *smoothed = alpha * *smoothed + (1.0 - alpha) * dual;
            }
            wanted = self.set_prices(branch, self.detail, meter)?;
            let patterns = self.pricing.cheap_covers(branch, &wanted, meter)?;
            let added = patterns.into_iter().map(|pattern| self.master.add_if_improving(pattern));
            if added.filter(|&added| added).count() > 0 {
                return Ok(Round::Added);
            }
        }

        let mut round = Round::Converged;
        let mut steps = MAX_STEPS / if thorough { 1 } else { 50 };
        for (class, limit) in wanted {
            let cheapest = self.pricing.cheapest_cover(branch, class, limit, &mut steps, meter)?;
            self.prices.costs[class] = cheapest.lower_bound;
            if cheapest.pattern.is_some_and(|pattern| self.master.add_if_improving(pattern)) {
                round = Round::Added;
            }
        }
        Ok(if steps == 0 && round == Round::Converged { Round::Unsure } else { round })
    }

    /// Prices at a convex combination of the smoothed duals and, with the weight `share`, those in
    /// proportion to size. It makes the table and the costs as exact as it can afford.
    pub fn prepare_listing(
        &mut self,
        branch: &Branch,
        share: f64,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        for (smoothed, by_size) in self.smoothed.iter_mut().zip(&self.by_size) {
            *smoothed += share * (by_size - *smoothed);
        }
        let mut steps = MAX_STEPS;
        self.set_prices(branch, self.detail.max(8.0 * self.detail.min(USUAL_DETAIL)), meter)?;
        for class in branch.open_classes().filter(|_| !self.pricing.is_exact()) {
            let cheapest =
                self.pricing.cheapest_cover(branch, class, MAX_PRICE.into(), &mut steps, meter)?;
            self.prices.costs[class] = cheapest.lower_bound;
        }
        Ok(())
    }

    /// The objective of the duals in proportion to size, in floating point. It only guides a choice.
    pub fn dual_objective_by_size(&self, branch: &Branch) -> f64 {
        let mut prices = self.by_size.iter().map(|dual| dual * self.master.unit);
        let multiplier = branch.multiplier as f64;
        let mut objective = multiplier * branch.most_optional() as f64;
        for (items, price) in branch.items.iter().zip(&mut prices) {
            objective += items.count as f64 * price;
        }
        for (class, cost) in branch.classes.iter().zip(prices) {
            objective += class.revenue(class.least) as f64 - class.owed() as f64 * cost;
            for bins in class.optional() {
                objective += bins.count as f64 * (bins.revenue as f64 - multiplier - cost).max(0.0);
            }
        }
        objective
    }

    /// Makes the table finer, if it can be.
    pub fn refine(&mut self, branch: &Branch) -> bool {
        let possible = !self.pricing.is_exact() && width(branch, self.detail) < MAX_WIDTH;
        self.detail *= if possible { 4.0 } else { 1.0 };
        possible
    }

    /// Rounds the smoothed duals to integers, with the dearest open class at a quarter of the
    /// limit. Gives the classes that may have a cover below their price, with that price, the most
    /// hopeful first.
    fn set_prices(
        &mut self,
        branch: &Branch,
        detail: f64,
        meter: &mut Meter<'_>,
    ) -> Result<Vec<(usize, u64)>, Stopped> {
        let (items, classes) = self.smoothed.split_at(branch.items.len());
        let highest =
            branch.open_classes().map(|class| classes[class]).fold(OPTIMALITY_TOLERANCE, f64::max);
        let scale = f64::from(MAX_PRICE / 4) / highest;
        let whole = |dual: &f64| ((dual * scale + 0.5) as u64).min(MAX_PRICE.into());
        self.rate = scale / self.master.unit;
        self.prices.multiplier = (classes[branch.classes.len()] * self.master.unit + 0.5) as u64;
        self.prices.items = items.iter().map(whole).collect();
        self.prices.costs = vec![0; branch.classes.len()];
        self.pricing.set_prices(branch, &self.prices.items, width(branch, detail), meter)?;

        let mut wanted = Vec::new();
        for class in branch.open_classes() {
            let cost = self.pricing.lower_bound(branch, class);
            self.prices.costs[class] = cost;
            // What is cheaper by a few units only is so by rounding.
            let limit = whole(&classes[class]).saturating_sub(4);
            wanted.extend((cost < limit).then_some((class, limit)));
        }
        meter.spend(20 * self.smoothed.len())?;
        let saving = |&(class, limit): &(usize, u64)| (limit - self.prices.costs[class]) as f64;
        Ok(sort::falling(wanted.iter().map(saving)).map(|index| wanted[index]).collect())
    }
}

/// The most cells in a row of the table. Few items get a few more each, since they cost little.
fn width(branch: &Branch, detail: f64) -> usize {
    ((detail * (branch.distinct_items() + 50) as f64) as usize).clamp(2, MAX_WIDTH)
}

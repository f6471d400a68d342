//! Lists every pattern that could be in a solution with a given revenue.
//!
//! Measure revenue in the units of the prices, and call that a bin's *value*. The prices promise
//! the price of all the items, and for each bin its *profit*: what its value exceeds its cost by,
//! if anything. A solution falls short of that promise by the price of its unused items, the profit
//! of its uncovered bins, and the *loss* of each cover: its price and its bin's profit, less its
//! value. None of those is negative. So if the promise is only a little above the revenue, every
//! cover has a small loss, and there may be few such covers.

use super::bound::Prices;
use super::branch::{Branch, Pattern};
use super::pricing::{MAX_PRICE, Pricing};
use crate::monitor::{Meter, Stopped};
use crate::search::listed::{Choice, List, Rate, Supply};

/// Sums of values stay far from overflow below this.
const MAX_VALUE: u64 = 1 << 40;
/// The search for patterns gives up after this many steps for each that it may find.
const STEPS_PER_PATTERN: usize = 200;

pub(super) struct Listing {
    pricing: Pricing,
    rate: Rate,
    promise: i128,
    supplies: Vec<Supply>,
    /// Where each of the branch's items is in `supplies`.
    item_rows: Vec<usize>,
    bins: Vec<Bin>,
}

struct Bin {
    class: usize,
    revenue: u64,
    /// A cover loses what its price exceeds this by.
    fair_price: i64,
}

impl Listing {
    /// `pricing` must have these prices and this branch. Gives nothing if `rate` is too high to use.
    pub fn new(branch: &Branch, prices: &Prices, rate: f64, pricing: &Pricing) -> Option<Self> {
        let rate = Rate::new(rate);
        let mut supplies = Vec::new();
        let mut item_rows = Vec::new();
        let mut bins = Vec::new();
        let mut promise = 0;
        for (items, &price) in branch.items.iter().zip(&prices.items) {
            item_rows.push(supplies.len());
            supplies.extend((items.count > 0).then_some(Supply {
                least: 0,
                most: items.count,
                size: items.size,
            }));
            promise += i128::from(price) * items.count as i128;
        }
        let fee = rate.at_most(prices.fee).min(MAX_VALUE) as i64;
        for (index, class) in branch.classes.iter().enumerate() {
            let owed = class.ranks(class.settled, class.least).map(|(_, bins)| (bins, bins.count));
            let all = owed.chain(class.optional().map(|bins| (bins, 0)));
            for (stock, least) in all.filter(|(bins, _)| bins.count > 0) {
                let value =
                    Some(rate.at_least(stock.revenue)).filter(|&value| value < MAX_VALUE)?;
                let value = value as i64 - fee;
                // A bin that must be covered counts even if its profit is negative.
                let profit =
                    (value - prices.costs[index] as i64).max(if least > 0 { i64::MIN } else { 0 });
                promise += i128::from(profit) * stock.count as i128;
                supplies.push(Supply { least, most: stock.count, size: class.demand });
                bins.push(Bin { class: index, revenue: stock.revenue, fair_price: value - profit });
            }
        }
        let most =
            branch.classes.iter().map(|class| class.owed()).sum::<usize>() + branch.most_optional();
        let most = most.min(branch.copies());
        supplies.push(Supply { least: 0, most, size: 0 });
        promise += i128::from(fee) * most as i128;
        Some(Self { pricing: pricing.clone(), rate, promise, supplies, item_rows, bins })
    }

    /// What the covers may lose in all, if they are to add `revenue` to the settled bins'.
    fn budget(&self, revenue: u64) -> i128 {
        self.promise - i128::from(self.rate.at_most(revenue))
    }

    /// The covers within the budget and the pattern of each, unless there are more than `most`.
    pub fn list(
        &self,
        branch: &Branch,
        revenue: u64,
        most: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Option<(List, Vec<Pattern>)>, Stopped> {
        let budget = self.budget(revenue).clamp(-1, MAX_VALUE.into()) as i64;
        let total = self.supplies.len() - 1;
        let mut steps = STEPS_PER_PATTERN * most;
        let items = total - self.bins.len();
        let mut patterns = Vec::new();
        let mut choices = Vec::new();
        for (index, bin) in self.bins.iter().enumerate() {
            let limit = (bin.fair_price + budget + 1).max(0) as u64;
            if limit > MAX_PRICE.into() {
                return Ok(None);
            }
            let mut add = |pattern: Pattern, _| {
                let uses =
                    pattern.items.iter().map(|&(item, copies)| (self.item_rows[item], copies));
                let uses = uses.chain([(items + index, 1), (total, 1)]).collect();
                let load: u64 = pattern
                    .items
                    .iter()
                    .map(|&(item, copies)| branch.items[item].size * copies as u64)
                    .sum();
                let waste = load - branch.classes[bin.class].demand;
                choices.push(Choice { bin: index, revenue: bin.revenue, waste, uses });
                patterns.push(pattern);
                if patterns.len() > most { 0 } else { limit }
            };
            let complete =
                self.pricing.each_cover(branch, bin.class, limit, &mut steps, &mut add, meter)?;
            if !complete || patterns.len() > most {
                return Ok(None);
            }
        }
        meter.spend(100 * choices.len())?;
        let list = List {
            supplies: self.supplies.clone(),
            items,
            bins: self.bins.len(),
            revenues: self.bins.iter().map(|bin| bin.revenue).collect(),
            choices,
        };
        Ok(Some((list, patterns)))
    }
}

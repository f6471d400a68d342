//! Column enumeration: lists every pattern that could be in a solution with a given revenue.
//!
//! Measure revenue in the units of the prices, and call that a bin's *value*. A bin's *profit* is
//! what its value exceeds its cost by, if anything, and is the dual value of its count. The *dual
//! objective* is the price of all the items, plus the profit of all the bins. A cover's *reduced
//! cost* is its price and its bin's profit, less its value.
//!
//! A solution earns the dual objective, less the price of its unused items, the profit of its
//! uncovered bins, and the reduced costs of its covers. None of those is negative. So no cover in it
//! has a reduced cost above the *dual gap*, which is the dual objective less the revenue. If that
//! gap is small, there may be few such covers.

use super::bound::Prices;
use super::branch::{Branch, Pattern};
use super::pricing::{MAX_PRICE, Pricing};
use crate::monitor::{Meter, Stopped};
use crate::search::listed::{Column, List, Rate, Row};

/// Sums of values stay far from overflow below this.
const MAX_VALUE: u64 = 1 << 40;
/// The search for patterns gives up after this many steps for each that it may find.
const STEPS_PER_PATTERN: usize = 200;

pub(super) struct Listing {
    pricing: Pricing,
    rate: Rate,
    dual_objective: i128,
    rows: Vec<Row>,
    /// The row of each of the branch's items.
    item_rows: Vec<usize>,
    bins: Vec<Bin>,
}

struct Bin {
    class: usize,
    revenue: u64,
    /// A cover's reduced cost is its price less this.
    break_even_price: i64,
}

impl Listing {
    /// `pricing` must have these prices and this branch. Gives nothing if `rate` is too high to use.
    pub fn new(branch: &Branch, prices: &Prices, rate: f64, pricing: &Pricing) -> Option<Self> {
        let rate = Rate::new(rate);
        let mut rows = Vec::new();
        let mut item_rows = Vec::new();
        let mut bins = Vec::new();
        let mut dual_objective = 0;
        for (items, &price) in branch.items.iter().zip(&prices.items) {
            item_rows.push(rows.len());
            rows.extend((items.count > 0).then_some(Row {
                least: 0,
                most: items.count,
                size: items.size,
            }));
            dual_objective += i128::from(price) * items.count as i128;
        }
        let multiplier = rate.at_most(prices.multiplier).min(MAX_VALUE) as i64;
        for (index, class) in branch.classes.iter().enumerate() {
            let owed = class.ranks(class.settled, class.least).map(|(_, bins)| (bins, bins.count));
            let all = owed.chain(class.optional().map(|bins| (bins, 0)));
            for (stock, least) in all.filter(|(bins, _)| bins.count > 0) {
                let value =
                    Some(rate.at_least(stock.revenue)).filter(|&value| value < MAX_VALUE)?;
                let value = value as i64 - multiplier;
                // A bin that must be covered counts even if its profit is negative.
                let profit =
                    (value - prices.costs[index] as i64).max(if least > 0 { i64::MIN } else { 0 });
                dual_objective += i128::from(profit) * stock.count as i128;
                rows.push(Row { least, most: stock.count, size: class.demand });
                bins.push(Bin {
                    class: index,
                    revenue: stock.revenue,
                    break_even_price: value - profit,
                });
            }
        }
        let most =
            branch.classes.iter().map(|class| class.owed()).sum::<usize>() + branch.most_optional();
        let most = most.min(branch.copies());
        rows.push(Row { least: 0, most, size: 0 });
        dual_objective += i128::from(multiplier) * most as i128;
        Some(Self { pricing: pricing.clone(), rate, dual_objective, rows, item_rows, bins })
    }

    /// The most that the covers' reduced costs may add up to, if they are to add `revenue` to the
    /// settled bins'.
    fn dual_gap(&self, revenue: u64) -> i128 {
        self.dual_objective - i128::from(self.rate.at_most(revenue))
    }

    /// The covers within the dual gap and the pattern of each, unless there are more than `most`.
    pub fn list(
        &self,
        branch: &Branch,
        revenue: u64,
        most: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Option<(List, Vec<Pattern>)>, Stopped> {
        let dual_gap = self.dual_gap(revenue).clamp(-1, MAX_VALUE.into()) as i64;
        let total = self.rows.len() - 1;
        let mut steps = STEPS_PER_PATTERN * most;
        let items = total - self.bins.len();
        let mut patterns = Vec::new();
        let mut columns = Vec::new();
        for (index, bin) in self.bins.iter().enumerate() {
            let limit = (bin.break_even_price + dual_gap + 1).max(0) as u64;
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
                columns.push(Column { bin: index, revenue: bin.revenue, waste, uses });
                patterns.push(pattern);
                if patterns.len() > most { 0 } else { limit }
            };
            let complete =
                self.pricing.each_cover(branch, bin.class, limit, &mut steps, &mut add, meter)?;
            if !complete || patterns.len() > most {
                return Ok(None);
            }
        }
        meter.spend(100 * columns.len())?;
        let list = List {
            rows: self.rows.clone(),
            items,
            bins: self.bins.len(),
            revenues: self.bins.iter().map(|bin| bin.revenue).collect(),
            columns,
        };
        Ok(Some((list, patterns)))
    }
}

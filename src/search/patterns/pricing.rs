//! The cheapest cover of each demand, at given prices.
//!
//! One dynamic program serves all demands: the least price of reaching each load with the items
//! from each size down. Where that table would be too large, loads are counted in coarser units
//! and every size is rounded *up*. Any real cover is then still a cover, so the table never
//! overstates a price. A depth-first search, pruned by the table, finds the real patterns.

use std::ops::Range;

use super::branch::{Branch, Pattern};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::problem::bundles;

/// Prices and costs stop here, so that the sum of two fits in a `u32`.
pub(super) const MAX_PRICE: u32 = 1 << 30;

pub(super) struct Pricing {
    max_cells: usize,
    /// The items in stock, largest first.
    items: Vec<PricedItem>,
    /// One row for each item and an empty last one, each with a cell for every load.
    table: Vec<u32>,
    width: usize,
    /// The load that one cell stands for.
    unit: u64,
}

struct PricedItem {
    item: usize,
    size: u64,
    count: usize,
    price: u32,
}

/// What is known of a class's cheapest cover.
pub(super) struct CheapestCover {
    /// No allowed cover costs less.
    pub lower_bound: u32,
    /// The cheapest one found below the limit.
    pub pattern: Option<Pattern>,
}

impl Pricing {
    pub fn new(max_cells: usize) -> Self {
        Self { max_cells, items: Vec::new(), table: Vec::new(), width: 0, unit: 1 }
    }

    /// Fills the table for a branch's items.
    pub fn set_prices(
        &mut self,
        branch: &Branch,
        prices: &[u32],
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let stocked = branch.items.iter().enumerate().filter(|(_, items)| items.count > 0);
        self.items = stocked
            .map(|(item, items)| PricedItem {
                item,
                size: items.size,
                count: items.count,
                price: prices[item],
            })
            .collect();
        let largest =
            branch.classes.iter().rfind(|class| class.is_open()).map_or(1, |class| class.demand);
        self.unit = largest.div_ceil((self.max_cells / (self.items.len() + 1)).max(1) as u64);
        let width = largest.div_ceil(self.unit) as usize + 1;
        self.width = width;

        self.table.resize((self.items.len() + 1) * width, 0);
        let empty = &mut self.table[self.items.len() * width..];
        empty.fill(MAX_PRICE);
        empty[0] = 0;
        let mut scratch = Vec::new();
        for (index, item) in self.items.iter().enumerate().rev() {
            let (row, below) = self.table[index * width..][..2 * width].split_at_mut(width);
            let size = item.size.min(largest).div_ceil(self.unit) as usize;
            for (pass, copies) in bundles(item.count.min(width.div_ceil(size))).enumerate() {
                let price = (u64::from(item.price) * copies as u64).min(MAX_PRICE.into()) as u32;
                if pass > 0 {
                    scratch.clear();
                    scratch.extend_from_slice(row);
                }
                add_bundle(row, if pass > 0 { &scratch } else { below }, size * copies, price);
                meter.spend(20 + width / 3)?;
            }
        }
        Ok(())
    }

    /// The least price of adding `load` with the items from `first` on.
    fn least_price(&self, first: usize, load: u64) -> u64 {
        let cell = if self.unit == 1 { load } else { load.div_ceil(self.unit) };
        self.table[first * self.width + cell as usize].into()
    }

    /// Looks for an open class's cheapest allowed cover, if that costs less than `limit`.
    pub fn cheapest_cover(
        &self,
        branch: &Branch,
        class: usize,
        limit: u32,
        max_steps: usize,
        meter: &mut Meter<'_>,
    ) -> Result<CheapestCover, Stopped> {
        let lower_bound = self.least_price(0, branch.classes[class].demand) as u32;
        if lower_bound >= limit {
            return Ok(CheapestCover { lower_bound, pattern: None });
        }
        // An exact table leads straight to its own cheapest cover, unless that is banned.
        if self.unit == 1 {
            let found =
                self.search(branch, class, 0..self.items.len(), lower_bound + 1, max_steps, meter)?;
            if found.pattern.is_some() {
                return Ok(found);
            }
        }
        self.search(branch, class, 0..self.items.len(), limit, max_steps, meter)
    }

    /// Up to `count` more covers that may cost less than `limit`, each with another largest item.
    /// With few classes, one pattern for each would make the rounds many.
    pub fn more_covers(
        &self,
        branch: &Branch,
        class: usize,
        limit: u32,
        count: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Vec<Pattern>, Stopped> {
        let demand = branch.classes[class].demand;
        let with_one = |index: usize, lack: u64| {
            u64::from(self.items[index].price)
                + self.least_price(index + 1, lack.saturating_sub(self.items[index].size))
        };
        let costs: Vec<_> = (0..self.items.len()).map(|index| with_one(index, demand)).collect();
        let mut patterns = Vec::new();
        for first in sort::rising(costs.iter().copied())
            .take(count)
            .take_while(|&first| costs[first] < limit.into())
        {
            let limit = if self.unit == 1 { costs[first] as u32 + 1 } else { limit };
            patterns.extend(
                self.search(branch, class, first..first + 1, limit, 20 * self.items.len(), meter)?
                    .pattern,
            );
        }
        Ok(patterns)
    }

    /// The cheapest cover below `limit` whose largest item is among `firsts`.
    fn search(
        &self,
        branch: &Branch,
        class: usize,
        firsts: Range<usize>,
        mut limit: u32,
        max_steps: usize,
        meter: &mut Meter<'_>,
    ) -> Result<CheapestCover, Stopped> {
        let demand = branch.classes[class].demand;
        let lower_bound = self.least_price(firsts.start, demand) as u32;
        let mut pattern = None;
        // The stack as `(index into self.items, copies)`, what it costs, and what it lacks.
        let mut stack: Vec<(usize, usize)> = Vec::new();
        let (mut cost, mut lack) = (0_u64, demand);
        let (mut next, mut steps) = (firsts.start, 0);

        while limit > lower_bound {
            steps += 1;
            if steps > max_steps {
                limit = lower_bound;
            } else if cost + self.least_price(next, lack) < limit.into()
                && (next < firsts.end || !stack.is_empty())
            {
                let PricedItem { size, count, price, .. } = self.items[next];
                let finishing = if size >= lack {
                    1
                } else if count == 1 {
                    2
                } else {
                    lack.div_ceil(size)
                };
                let total = cost.saturating_add(finishing.saturating_mul(price.into()));
                if finishing <= count as u64 && total < limit.into() {
                    let copies = stack.iter().copied().chain([(next, finishing as usize)]);
                    let found = Pattern {
                        class,
                        items: copies
                            .map(|(index, copies)| (self.items[index].item, copies))
                            .collect(),
                    };
                    if !branch.banned.contains(&found) {
                        (limit, pattern) = (total as u32, Some(found));
                    }
                }
                // Go on with as many copies as leave the bin short.
                let copies = (finishing - 1).min(count as u64);
                if copies > 0 {
                    stack.push((next, copies as usize));
                    (cost, lack) = (cost + copies * u64::from(price), lack - copies * size);
                }
                next += 1;
            } else if let Some((index, copies)) = stack.pop() {
                if copies > 1 {
                    stack.push((index, copies - 1));
                }
                (cost, lack) =
                    (cost - u64::from(self.items[index].price), lack + self.items[index].size);
                next = index + 1;
            } else {
                break;
            }
        }
        meter.spend(8 * steps)?;
        Ok(CheapestCover { lower_bound: limit, pattern })
    }
}

/// `row[load]` becomes the cheaper of doing without the bundle and using it.
fn add_bundle(row: &mut [u32], without: &[u32], size: usize, price: u32) {
    let (reached, beyond) = row.split_at_mut(size.min(row.len()));
    for (cell, &without) in reached.iter_mut().zip(without) {
        *cell = without.min(price);
    }
    for ((cell, &without), &rest) in beyond.iter_mut().zip(&without[reached.len()..]).zip(without) {
        *cell = without.min(rest + price);
    }
}

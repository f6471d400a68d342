//! The cheapest cover of each demand, at given prices.
//!
//! One dynamic program serves all demands: the least price of reaching each load with the items
//! from each size down. Where that table would be too large, loads are counted in coarser units
//! and every size is rounded *up*. Any real cover is then still a cover, so the table never
//! overstates a price. A depth-first search, pruned by the table, finds the real patterns.

use std::ops::Range;

use super::branch::{Branch, Pattern};
use crate::monitor::{Meter, Stopped};
use crate::search::problem::bundles;
use crate::sort;

/// Prices and costs stop here, so that the sum of two fits in a `u32`.
pub(super) const DEAREST: u32 = 1 << 30;

pub(super) struct Pricing {
    most_cells: usize,
    /// The items in stock, largest first.
    goods: Vec<Good>,
    /// One row for each good and an empty last one, each with a cell for every load.
    table: Vec<u32>,
    width: usize,
    /// The load that one cell stands for.
    unit: u64,
}

struct Good {
    item: usize,
    size: u64,
    count: usize,
    price: u32,
}

/// What is known of a class's cheapest cover.
pub(super) struct Quote {
    /// No allowed cover costs less.
    pub floor: u32,
    /// The cheapest one found below the limit.
    pub pattern: Option<Pattern>,
}

impl Pricing {
    pub fn new(most_cells: usize) -> Self {
        Self { most_cells, goods: Vec::new(), table: Vec::new(), width: 0, unit: 1 }
    }

    /// Fills the table for a branch's items.
    pub fn set_prices(
        &mut self,
        branch: &Branch,
        prices: &[u32],
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let stocked = branch.items.iter().enumerate().filter(|(_, items)| items.count > 0);
        self.goods = stocked
            .map(|(item, items)| Good {
                item,
                size: items.size,
                count: items.count,
                price: prices[item],
            })
            .collect();
        let largest =
            branch.classes.iter().rfind(|class| class.is_open()).map_or(1, |class| class.demand);
        self.unit = largest.div_ceil((self.most_cells / (self.goods.len() + 1)).max(1) as u64);
        let width = largest.div_ceil(self.unit) as usize + 1;
        self.width = width;

        self.table.resize((self.goods.len() + 1) * width, 0);
        let empty = &mut self.table[self.goods.len() * width..];
        empty.fill(DEAREST);
        empty[0] = 0;
        let mut scratch = Vec::new();
        for (index, good) in self.goods.iter().enumerate().rev() {
            let (row, below) = self.table[index * width..][..2 * width].split_at_mut(width);
            let size = good.size.min(largest).div_ceil(self.unit) as usize;
            for (pass, copies) in bundles(good.count.min(width.div_ceil(size))).enumerate() {
                let price = (u64::from(good.price) * copies as u64).min(DEAREST.into()) as u32;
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

    /// The least price of adding `load` with the goods from `first` on.
    fn floor(&self, first: usize, load: u64) -> u64 {
        let cell = if self.unit == 1 { load } else { load.div_ceil(self.unit) };
        self.table[first * self.width + cell as usize].into()
    }

    /// Looks for an open class's cheapest allowed cover, if that costs less than `limit`.
    pub fn quote(
        &self,
        branch: &Branch,
        class: usize,
        limit: u32,
        most_steps: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Quote, Stopped> {
        let floor = self.floor(0, branch.classes[class].demand) as u32;
        if floor >= limit {
            return Ok(Quote { floor, pattern: None });
        }
        // An exact table leads straight to its own cheapest cover, unless that is banned.
        if self.unit == 1 {
            let quote =
                self.search(branch, class, 0..self.goods.len(), floor + 1, most_steps, meter)?;
            if quote.pattern.is_some() {
                return Ok(quote);
            }
        }
        self.search(branch, class, 0..self.goods.len(), limit, most_steps, meter)
    }

    /// Up to `count` more covers that may cost less than `limit`, each with another largest item.
    /// With few classes, one pattern for each would make the rounds many.
    pub fn variety(
        &self,
        branch: &Branch,
        class: usize,
        limit: u32,
        count: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Vec<Pattern>, Stopped> {
        let demand = branch.classes[class].demand;
        let with_one = |good: usize, lack: u64| {
            u64::from(self.goods[good].price)
                + self.floor(good + 1, lack.saturating_sub(self.goods[good].size))
        };
        let costs: Vec<_> = (0..self.goods.len()).map(|good| with_one(good, demand)).collect();
        let mut patterns = Vec::new();
        for first in sort::rising(costs.iter().copied())
            .take(count)
            .take_while(|&first| costs[first] < limit.into())
        {
            let limit = if self.unit == 1 { costs[first] as u32 + 1 } else { limit };
            patterns.extend(
                self.search(branch, class, first..first + 1, limit, 20 * self.goods.len(), meter)?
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
        most_steps: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Quote, Stopped> {
        let demand = branch.classes[class].demand;
        let floor = self.floor(firsts.start, demand) as u32;
        let mut pattern = None;
        // The stack as `(good, copies)`, what it costs, and what it lacks.
        let mut stack: Vec<(usize, usize)> = Vec::new();
        let (mut cost, mut lack) = (0_u64, demand);
        let (mut next, mut steps) = (firsts.start, 0);

        while limit > floor {
            steps += 1;
            if steps > most_steps {
                limit = floor;
            } else if cost + self.floor(next, lack) < limit.into()
                && (next < firsts.end || !stack.is_empty())
            {
                let Good { size, count, price, .. } = self.goods[next];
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
                            .map(|(good, copies)| (self.goods[good].item, copies))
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
            } else if let Some((good, copies)) = stack.pop() {
                if copies > 1 {
                    stack.push((good, copies - 1));
                }
                (cost, lack) =
                    (cost - u64::from(self.goods[good].price), lack + self.goods[good].size);
                next = good + 1;
            } else {
                break;
            }
        }
        meter.spend(8 * steps)?;
        Ok(Quote { floor: limit, pattern })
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

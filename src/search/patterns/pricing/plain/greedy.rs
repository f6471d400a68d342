//! Heuristic pricing: many cheap covers at once, of which none need be the cheapest.
//!
//! From a promising largest item, it follows the table down, one item at a time. At the same
//! prices every class would choose the same few cheap items, and the program could use only one of
//! those patterns. So an item joins only a few patterns in each round.

use super::Pricing;
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::patterns::branch::{Branch, Pattern};

const USES_PER_ROUND: usize = 5;
/// Covers of more items than this are left to the exact search.
const MAX_DEPTH: usize = 40;

impl Pricing {
    pub fn cheap_covers(
        &self,
        branch: &Branch,
        wanted: &[(usize, u64)],
        meter: &mut Meter<'_>,
    ) -> Result<Vec<Pattern>, Stopped> {
        let mut round = Round {
            pricing: self,
            stock: self.items.iter().map(|item| item.count).collect(),
            uses: vec![USES_PER_ROUND; self.items.len()],
            work: 0,
        };
        let tries = self.items.len().div_ceil(wanted.len().max(1));
        let mut patterns = Vec::new();
        for &(class, limit) in wanted {
            let demand = branch.classes[class].demand;
            let firsts = round.most_promising(demand, limit, tries);
            for first in firsts {
                if let Some(stack) = round.descend(first, demand, limit) {
                    stack.iter().for_each(|&(index, _)| round.count_use(index));
                    patterns.push(self.pattern(class, &stack));
                }
                meter.spend(std::mem::take(&mut round.work))?;
            }
        }
        meter.spend(round.work)?;
        Ok(patterns)
    }
}

struct Round<'a> {
    pricing: &'a Pricing,
    /// The copies of each item that a new pattern may take.
    stock: Vec<usize>,
    /// How many more patterns each item may join.
    uses: Vec<usize>,
    work: usize,
}

impl Round<'_> {
    fn count_use(&mut self, index: usize) {
        self.uses[index] -= 1;
        if self.uses[index] == 0 {
            self.stock[index] = 0;
        }
    }

    /// The least price of reaching `lack` with this item and none larger.
    #[inline]
    fn estimate(&self, index: usize, lack: u64) -> u64 {
        let item = &self.pricing.items[index];
        let first = index + usize::from(self.stock[index] < 2);
        u64::from(item.price)
            + self.pricing.table.least_price(first, lack.saturating_sub(item.size))
    }

    /// Up to `count` items that may be the largest of a cover below `limit`, the best first.
    fn most_promising(&mut self, demand: u64, limit: u64, count: usize) -> Vec<usize> {
        let mut best: Vec<(usize, u64)> = Vec::new();
        let mut cutoff = limit;
        let trim = |best: &[(usize, u64)]| -> Vec<_> {
            sort::rising(best.iter().map(|entry| entry.1)).take(count).map(|at| best[at]).collect()
        };
        for index in (0..self.stock.len()).filter(|&index| self.stock[index] > 0) {
            let estimate = self.estimate(index, demand);
            if estimate < cutoff {
                best.push((index, estimate));
                if best.len() > 2 * count + 4 {
                    best = trim(&best);
                    cutoff = best[count - 1].1;
                }
            }
        }
        self.work += 200 + 3 * self.stock.len();
        trim(&best).into_iter().map(|(index, _)| index).collect()
    }

    /// The cheapest cover below `limit` that it meets on its way down from `first`.
    fn descend(
        &mut self,
        first: usize,
        demand: u64,
        mut limit: u64,
    ) -> Option<Vec<(usize, usize)>> {
        let items = &self.pricing.items;
        let smallest = items[items.len() - 1].size;
        let mut path = Vec::new();
        let mut best = None;
        let mut next = (self.stock[first] > 0).then_some(first);
        let mut cost = 0;
        let mut lack = demand;
        while let Some(index) = next.take().filter(|_| path.len() < MAX_DEPTH) {
            path.push(index);
            self.stock[index] -= 1;
            cost += u64::from(items[index].price);
            lack = lack.saturating_sub(items[index].size);
            if lack == 0 {
                best = Some(path.clone()).filter(|_| cost < limit).or(best);
                break;
            }
            if let Some((price, ending)) =
                self.cheapest_ending(index, lack, limit.saturating_sub(cost))
            {
                limit = cost + price;
                best = Some([&path[..], &ending].concat());
            }
            let mut least = limit.saturating_sub(cost);
            // A way on must beat that ending, so it takes three items or more.
            for other in (index..items.len()).filter(|&other| self.stock[other] > 0) {
                let estimate = self.estimate(other, lack);
                if estimate < least && items[other].size + smallest < lack {
                    next = Some(other);
                    least = estimate;
                }
            }
            self.work += 50 + 6 * (items.len() - index);
        }
        path.iter().for_each(|&index| self.stock[index] += 1);
        Some(best?.chunk_by(|a, b| a == b).map(|copies| (copies[0], copies.len())).collect())
    }

    /// The cheapest one or two items from `first` on that reach `lack` for less than `limit`. It
    /// needs no table, so a coarse one cannot mislead it. Prices tend to rise with size, so the
    /// second item is the smallest that will do.
    fn cheapest_ending(
        &self,
        first: usize,
        lack: u64,
        mut limit: u64,
    ) -> Option<(u64, Vec<usize>)> {
        let items = &self.pricing.items;
        let mut best = None;
        let mut second = items.len() - 1;
        for one in (first..items.len()).filter(|&one| self.stock[one] > 0) {
            let mut price = u64::from(items[one].price);
            let rest = lack.saturating_sub(items[one].size);
            if rest > 0 {
                while second > one && (items[second].size < rest || self.stock[second] == 0) {
                    second -= 1;
                }
                if second < one
                    || items[second].size < rest
                    || (second == one && self.stock[one] < 2)
                {
                    break;
                }
                price += u64::from(items[second].price);
            }
            if price < limit {
                best = Some((one, (rest > 0).then_some(second)));
                limit = price;
            }
        }
        best.map(|(one, second)| (limit, [one].into_iter().chain(second).collect()))
    }
}

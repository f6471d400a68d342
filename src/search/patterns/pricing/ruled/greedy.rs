//! Heuristic pricing: from each promising first item, it follows the table down to a cover. An item
//! joins only a few patterns in each round, so that the program can use them side by side.

use super::table::Table;
use super::view::View;
use super::{Need, Pricing};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::patterns::branch::Pattern;

const USES_PER_ROUND: usize = 5;
/// Covers of more items than this are left to the exact search.
const MAX_DEPTH: usize = 60;

impl Pricing {
    pub fn cheap_covers(
        &self,
        wanted: &[(usize, u64)],
        meter: &mut Meter<'_>,
    ) -> Result<Vec<Pattern>, Stopped> {
        let mut uses = vec![USES_PER_ROUND; self.items];
        let mut patterns = Vec::new();
        for &(class, limit) in wanted {
            let need = &self.needs[class];
            for (view, table) in need.views.iter().map(|&view| &self.views[view]) {
                let mut descent = Descent { view, table, uses: &mut uses, work: 0 };
                let tries = view.items.len().div_ceil(wanted.len());
                for first in descent.most_promising(need, limit).into_iter().take(tries) {
                    let found = descent.down_from(first, need, limit);
                    patterns.extend(found.map(|stack| view.pattern(class, &stack)));
                    meter.spend(std::mem::take(&mut descent.work))?;
                }
                meter.spend(descent.work)?;
            }
        }
        Ok(patterns)
    }
}

struct Descent<'d> {
    view: &'d View,
    table: &'d Table,
    /// How many more patterns each of the branch's items may join.
    uses: &'d mut [usize],
    work: usize,
}

impl Descent<'_> {
    /// The least price of making up `lack` with one more copy of this item, and later items. The stack
    /// has `taken` copies of it already.
    #[inline]
    fn estimate(&self, index: usize, taken: usize, places: usize, lack: u64) -> Option<u64> {
        let item = &self.view.items[index];
        if self.uses[item.item] == 0 {
            return None;
        }
        let rest = match item.weight.checked_sub(lack) {
            Some(waste) => (waste <= self.view.slack).then_some(0)?,
            None if places == 1 => return None,
            None => {
                self.table.least_price(self.after(index, taken + 1), places - 1, lack - item.weight)
            }
        };
        Some(u64::from(item.price) + rest)
    }

    /// The first item that may follow so many copies of this one.
    #[inline]
    fn after(&self, index: usize, copies: usize) -> usize {
        let item = &self.view.items[index];
        if copies < item.count { index } else { item.next_choice }
    }

    /// The items that may be the first of a cover below `limit`, the best first.
    fn most_promising(&mut self, need: &Need, limit: u64) -> Vec<usize> {
        let estimate = |index| Some((index, self.estimate(index, 0, need.places, need.weight)?));
        let all = (0..self.view.items.len()).filter_map(estimate);
        let hopeful: Vec<_> = all.filter(|&(_, estimate)| estimate < limit).collect();
        self.work += 50 + 4 * self.view.items.len() + 30 * hopeful.len();
        sort::rising(hopeful.iter().map(|&(_, estimate)| estimate))
            .map(|at| hopeful[at].0)
            .collect()
    }

    /// The cheapest cover below `limit` that it meets on its way down, as `(index, copies)` pairs.
    fn down_from(
        &mut self,
        first: usize,
        need: &Need,
        mut limit: u64,
    ) -> Option<Vec<(usize, usize)>> {
        let items = &self.view.items;
        let mut path = Vec::new();
        let mut best = None;
        let mut cost = 0;
        let mut lack = need.weight;
        let mut candidates = first..first + 1;
        let mut copies = 0;
        while path.len() < need.places.min(MAX_DEPTH) {
            let taken = |index: usize| if path.last() == Some(&index) { copies } else { 0 };
            let places = need.places - path.len();
            let mut way_on = (u64::MAX, None);
            self.work += 30 + 5 * candidates.len();
            for index in candidates {
                let Some(estimate) = self.estimate(index, taken(index), places, lack) else {
                    continue;
                };
                if items[index].weight < lack {
                    way_on = way_on.min((estimate, Some(index)));
                } else if cost + estimate < limit {
                    limit = cost + estimate;
                    best = Some((path.len(), index));
                }
            }
            let Some(index) = way_on.1.filter(|_| cost + way_on.0 < limit) else { break };
            copies = taken(index) + 1;
            path.push(index);
            cost += u64::from(items[index].price);
            lack -= items[index].weight;
            candidates = self.after(index, copies)..items.len();
        }
        let (length, last) = best?;
        path.truncate(length);
        path.push(last);
        Some(self.settle(path, need))
    }

    /// Drops the items that a cover can spare, and counts a use of each of the others.
    fn settle(&mut self, mut path: Vec<usize>, need: &Need) -> Vec<(usize, usize)> {
        let items = &self.view.items;
        let mut waste = path.iter().map(|&index| items[index].weight).sum::<u64>() - need.weight;
        path.retain(|&index| {
            let is_needed = items[index].weight > waste;
            waste -= if is_needed { 0 } else { items[index].weight };
            is_needed
        });
        let stack: Vec<_> =
            path.chunk_by(|a, b| a == b).map(|copies| (copies[0], copies.len())).collect();
        stack.iter().for_each(|&(index, _)| self.uses[items[index].item] -= 1);
        stack
    }
}

//! Exact pricing: a depth-first branch and bound over a class's minimal covers, in each of its views.
//! The table only prunes. Every rule is checked here again, on the true weights.

use super::table::Table;
use super::view::{PricedItem, View};
use super::{Need, Pricing};
use crate::monitor::{Meter, Stopped};
use crate::search::patterns::branch::Branch;
use crate::search::patterns::pricing::Visit;

impl Pricing {
    pub fn each_cover(
        &self,
        branch: &Branch,
        class: usize,
        limit: u64,
        steps: &mut usize,
        visit: Visit<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let need = &self.needs[class];
        let mut search = Search { branch, class, limit, steps: *steps, taken: 0, visit };
        let complete = need.views.iter().all(|&view| {
            let (view, table) = &self.views[view];
            search.through(view, table, need)
        });
        *steps = steps.saturating_sub(search.taken);
        meter.spend(6 * search.taken)?;
        Ok(complete)
    }
}

struct Search<'s> {
    branch: &'s Branch,
    class: usize,
    limit: u64,
    /// How many steps it may take, and has taken.
    steps: usize,
    taken: usize,
    visit: Visit<'s>,
}

impl Search<'_> {
    /// Says whether it came to the end of the view.
    fn through(&mut self, view: &View, table: &Table, need: &Need) -> bool {
        let lower_bound = table.least_price(0, need.places, need.weight);
        // The stack as `(index, copies)` pairs, what it costs, and what it has left.
        let mut stack = Vec::new();
        let mut cost = 0_u64;
        let mut lack = need.weight;
        let mut places = need.places;
        let mut next = 0;
        loop {
            self.taken += 1;
            if self.limit <= lower_bound || self.taken > self.steps {
                return self.limit <= lower_bound;
            }
            let is_hopeful = |item: &&PricedItem| {
                item.heaviest.saturating_mul(places as u64) >= lack
                    && cost + table.least_price(next, places, lack) < self.limit
            };
            if let Some(&PricedItem { weight, count, price, next_choice, .. }) =
                view.items.get(next).filter(is_hopeful)
            {
                let price = u64::from(price);
                let most = count.min(places) as u64;
                let finishing = match (weight >= lack, most) {
                    (true, _) => 1,
                    (false, 1) => 2,
                    _ => lack.div_ceil(weight),
                };
                if finishing <= most && cost + finishing * price < self.limit {
                    stack.push((next, finishing as usize));
                    self.offer(view, &stack, finishing * weight - lack, cost + finishing * price);
                    stack.pop();
                }
                // Go on with as many copies as leave the bin short, and are not too dear.
                let mut copies = (finishing - 1).min(most);
                let rest = |copies| {
                    table.least_price(next_choice, places - copies as usize, lack - copies * weight)
                };
                while copies > 0 && cost + copies * price + rest(copies) >= self.limit {
                    copies -= 1;
                    self.taken += 1;
                }
                if copies > 0 {
                    stack.push((next, copies as usize));
                    cost += copies * price;
                    lack -= copies * weight;
                    places -= copies as usize;
                }
                next = if copies > 0 { next_choice } else { next + 1 };
            } else if let Some((index, copies)) = stack.pop() {
                if copies > 1 {
                    stack.push((index, copies - 1));
                }
                cost -= u64::from(view.items[index].price);
                lack += view.items[index].weight;
                places += 1;
                next = index + 1;
            } else {
                return true;
            }
        }
    }

    /// Passes a stack on, unless it is too heavy, has an item to spare, or is banned.
    fn offer(&mut self, view: &View, stack: &[(usize, usize)], waste: u64, price: u64) {
        if waste > view.slack || stack.iter().any(|&(index, _)| view.items[index].weight <= waste) {
            return;
        }
        let found = view.pattern(self.class, stack);
        debug_assert!(self.branch.is_cover(&found), "a priced pattern does not cover its bin");
        self.taken += 10;
        if !self.branch.banned.contains(&found) {
            self.limit = (self.visit)(found, price);
        }
    }
}

//! Exact pricing: a depth-first branch and bound over the minimal covers of a demand. The table
//! prunes it: a stack is dropped once its price, and the least price of what it lacks, reach the
//! limit.

use super::{PricedItem, Pricing};
use crate::monitor::{Meter, Stopped};
use crate::search::patterns::branch::Branch;
use crate::search::patterns::pricing::Visit;

impl Pricing {
    pub fn each_cover(
        &self,
        branch: &Branch,
        class: usize,
        mut limit: u64,
        steps: &mut usize,
        visit: Visit<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let demand = branch.classes[class].demand;
        let lower_bound = self.lower_bound(demand);
        // The stack, what it costs, and what it lacks.
        let mut stack: Vec<(usize, usize)> = Vec::new();
        let mut cost = 0_u64;
        let mut lack = demand;
        let mut next = 0;
        let mut taken = 0;

        let complete = loop {
            taken += 1;
            if limit <= lower_bound || taken > *steps {
                break limit <= lower_bound;
            }
            if next < self.items.len() && cost + self.table.least_price(next, lack) < limit {
                let PricedItem { size, count, price, .. } = self.items[next];
                let price = u64::from(price);
                let finishing = match (size >= lack, count) {
                    (true, _) => 1,
                    (false, 1) => 2,
                    _ => lack.div_ceil(size),
                };
                if finishing <= count as u64 && cost + finishing * price < limit {
                    stack.push((next, finishing as usize));
                    let found = self.pattern(class, &stack);
                    debug_assert!(
                        branch.is_cover(&found),
                        "a priced pattern does not cover its bin"
                    );
                    stack.pop();
                    taken += 10;
                    if !branch.banned.contains(&found) {
                        limit = visit(found, cost + finishing * price);
                    }
                }
                // Go on with as many copies as leave the bin short, and are not too dear.
                let mut copies = (finishing - 1).min(count as u64);
                let rest = |copies| self.table.least_price(next + 1, lack - copies * size);
                while copies > 0 && cost + copies * price + rest(copies) >= limit {
                    copies -= 1;
                    taken += 1;
                }
                if copies > 0 {
                    stack.push((next, copies as usize));
                    cost += copies * price;
                    lack -= copies * size;
                }
                next += 1;
            } else if let Some((index, copies)) = stack.pop() {
                if copies > 1 {
                    stack.push((index, copies - 1));
                }
                cost -= u64::from(self.items[index].price);
                lack += self.items[index].size;
                next = index + 1;
            } else {
                break true;
            }
        };
        *steps = steps.saturating_sub(taken);
        meter.spend(5 * taken)?;
        Ok(complete)
    }
}

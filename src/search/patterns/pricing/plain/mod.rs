//! Pricing without rules: cheap covers of each demand.
//!
//! A [table] bounds the price of every load from below. Guided by it, [`greedy`] finds many good
//! patterns quickly, and [`exact`] finds the cheapest, or lists all below a price.

mod exact;
mod greedy;
mod table;

use super::MAX_PRICE;
use crate::monitor::{Meter, Stopped};
use crate::search::patterns::branch::{Branch, Pattern};
use table::Table;

#[derive(Clone, Default)]
pub(in super::super) struct Pricing {
    /// The items in stock, largest first.
    items: Vec<PricedItem>,
    table: Table,
}

#[derive(Clone, Copy)]
struct PricedItem {
    item: usize,
    size: u64,
    count: usize,
    price: u32,
}

/// Items on their way to a cover, as `(index into the items in stock, copies)`.
type Stack = [(usize, usize)];

impl Pricing {
    pub fn set_prices(
        &mut self,
        branch: &Branch,
        prices: &[u64],
        max_width: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let stocked = branch.items.iter().enumerate().filter(|(_, items)| items.count > 0);
        self.items = stocked
            .map(|(item, items)| PricedItem {
                item,
                size: items.size,
                count: items.count,
                price: prices[item] as u32,
            })
            .collect();
        let mut demands = branch.open_classes().map(|class| branch.classes[class].demand);
        let smallest = demands.next().unwrap_or(1);
        self.table.fill(
            &self.items,
            smallest..=demands.last().unwrap_or(smallest),
            max_width,
            meter,
        )
    }

    pub fn is_exact(&self) -> bool {
        self.table.is_exact()
    }

    pub fn grain(&self) -> u64 {
        self.table.grain()
    }

    /// No cover of an open class's demand costs less.
    pub fn lower_bound(&self, demand: u64) -> u64 {
        self.table.least_price(0, demand)
    }

    fn pattern(&self, class: usize, stack: &Stack) -> Pattern {
        let items = stack.iter().map(|&(index, copies)| (self.items[index].item, copies));
        Pattern { class, items: items.collect() }
    }
}

//! Pricing with the rules inside.
//!
//! | Rule | How it is obeyed |
//! | --- | --- |
//! | `accepts` | The class sees only the items that it admits: its [`View`]. |
//! | `sameGroup` | It has a view of each group, and the cheapest cover is that of the best. |
//! | `jointLoss` | An item counts by its weight, which is its size less one joint. |
//! | `maxLoad` | The [table] counts only the weights that end within the slack. |
//! | `maxItems` | The table has a layer for each number of places left. |
//! | `apart` | The items of one tag are one *choice*, of which a cover takes one item at most. |
//!
//! Classes with the same items, loss and slack share a view. As without rules, [`greedy`] follows
//! its table to many cheap covers, and [`exact`] finds the cheapest or lists them all.

mod exact;
mod greedy;
mod table;
mod view;

use std::collections::BTreeMap;
use std::rc::Rc;

use super::MAX_PRICE;
use crate::monitor::{Meter, Stopped};
use crate::search::patterns::branch::Branch;
use table::{Room, Table};
use view::{Sight, View};

/// The rows that the tables keep hold about this many cells together, unless each has only a few.
const KEPT_CELLS: usize = 1 << 20;
/// One row of each table holds about this many cells together at most.
const MAX_CELLS: usize = 1 << 20;

#[derive(Clone, Default)]
pub(in super::super) struct Pricing {
    views: Rc<[(View, Table)]>,
    /// For each class. One that is not open has no views.
    needs: Rc<[Need]>,
    /// How many different items the branch has.
    items: usize,
}

/// What a cover of one class must have.
#[derive(Clone, Default)]
struct Need {
    /// The weight of its demand.
    weight: u64,
    places: usize,
    views: Vec<usize>,
}

impl Pricing {
    pub fn set_prices(
        &mut self,
        branch: &Branch,
        prices: &[u64],
        max_width: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        *self = Self::default();
        let (views, needs) = views_of(branch, prices, meter)?;
        // A view of few items needs little help from its table.
        let stocked = branch.distinct_items();
        let width = |view: &View| {
            let share = (view.items.len() + 2) as f64 / (stocked + 2) as f64;
            (max_width as f64 * share).min(view.heaviest_need as f64 + 1.0)
        };
        let cells: f64 = views.iter().map(|view| width(view) * view.layers() as f64).sum();
        let shrink = (MAX_CELLS as f64 / cells).min(1.0);
        let rows = (KEPT_CELLS as f64 / (cells * shrink)) as usize;

        let mut filled = Vec::new();
        for view in views {
            let room = Room { width: (width(&view) * shrink) as usize, rows };
            let table = Table::new(&view, room, meter)?;
            filled.push((view, table));
        }
        *self = Self { views: filled.into(), needs: needs.into(), items: branch.items.len() };
        Ok(())
    }

    pub fn is_exact(&self) -> bool {
        self.views.iter().all(|(view, table)| table.is_exact && view.counts_all_places())
    }

    pub fn lower_bound(&self, class: usize) -> u64 {
        let need = &self.needs[class];
        let least = |&view: &usize| self.views[view].1.least_price(0, need.places, need.weight);
        need.views.iter().map(least).min().unwrap_or(MAX_PRICE.into())
    }
}

/// The views that the open classes have, and what each class needs.
fn views_of(
    branch: &Branch,
    prices: &[u64],
    meter: &mut Meter<'_>,
) -> Result<(Vec<View>, Vec<Need>), Stopped> {
    let rules = branch.rules.as_deref().expect("the branch has rules");
    let mut by_group = BTreeMap::<_, Vec<_>>::new();
    let stocked: Vec<_> =
        (0..branch.items.len()).filter(|&item| branch.items[item].count > 0).collect();
    stocked
        .iter()
        .for_each(|&item| by_group.entry(rules.items[item].group).or_default().push(item));

    let mut views = Vec::<View>::new();
    let mut known = BTreeMap::new();
    let mut needs = vec![Need::default(); branch.classes.len()];
    for class in branch.open_classes() {
        let own = &rules.bins[class];
        let demand = branch.classes[class].demand;
        let need = &mut needs[class];
        need.weight = own.weight(demand);
        need.places = own.max_items;
        let accepts = |group: &usize| own.groups.as_ref().is_none_or(|all| all.contains(group));
        let groups: Vec<_> = match own.same_group {
            true => by_group.keys().copied().filter(accepts).map(Some).collect(),
            false => vec![None],
        };
        for group in groups {
            let sight = Sight::new(own, demand, group);
            let mut work = 100;
            let index = *known.entry(sight.clone()).or_insert_with(|| {
                let items = group.map_or(&stocked, |group| &by_group[&group]);
                work += 30 * items.len();
                views.push(View::new(&sight, items, branch, prices));
                views.len() - 1
            });
            meter.spend(work)?;
            if views[index].serve(need.weight, need.places) {
                need.views.push(index);
            }
        }
    }
    Ok((views, needs))
}

use std::rc::Rc;

use proptest::prelude::*;

use super::branch::Pattern;
use super::pricing::{MAX_PRICE, Pricing};
use super::simplex::{Column, Simplex};
use super::*;
use crate::search::tests::{choices, optimum, problems, seeded, unmetered};

/// Every minimal cover of a class's demand, with its price.
fn all_patterns(branch: &Branch, class: usize, prices: &[u32]) -> Vec<(u64, Pattern)> {
    let demand = branch.classes[class].demand;
    let patterns =
        choices(branch.items.iter().map(|items| items.count)).into_iter().filter_map(|choice| {
            let items: Vec<_> =
                choice.into_iter().enumerate().filter(|&(_, copies)| copies > 0).collect();
            let load: u64 =
                items.iter().map(|&(item, copies)| branch.items[item].size * copies as u64).sum();
            let price =
                items.iter().map(|&(item, copies)| u64::from(prices[item]) * copies as u64).sum();
            let smallest = branch.items[items.last()?.0].size;
            (load >= demand && load - smallest < demand)
                .then_some((price, Pattern { class, items }))
        });
    patterns.collect()
}

fn prices() -> impl Strategy<Value = Vec<u32>> {
    prop_oneof![Just(3), Just(1000), Just(MAX_PRICE)]
        .prop_flat_map(|top| prop::collection::vec(0..=top, 9))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn pricing_finds_the_cheapest_allowed_cover(problem in problems(), prices in prices(), cells in 1..400_usize, bans in 0..4_usize, steps in 0..30_usize) {
        let mut branch = Branch::root(&problem);
        let mut pricing = Pricing::new(cells);
        unmetered(|meter| pricing.set_prices(&branch, &prices, meter));
        for class in 0..branch.classes.len() {
            let mut all = all_patterns(&branch, class, &prices);
            all.sort();
            branch.banned.extend(all.drain(..bans.min(all.len())).map(|(_, pattern)| Rc::new(pattern)));
            let cheapest = all.first().map_or(u64::MAX, |&(price, _)| price).min(MAX_PRICE.into());

            let found = unmetered(|meter| pricing.cheapest_cover(&branch, class, MAX_PRICE, usize::MAX, meter));
            prop_assert_eq!(u64::from(found.lower_bound), cheapest);
            prop_assert_eq!(found.pattern.is_some(), cheapest < MAX_PRICE.into());
            prop_assert!(found.pattern.is_none_or(|pattern| all.contains(&(cheapest, pattern))));

            let hurried = unmetered(|meter| pricing.cheapest_cover(&branch, class, MAX_PRICE, steps, meter));
            prop_assert!(u64::from(hurried.lower_bound) <= cheapest);
            for pattern in unmetered(|meter| pricing.more_covers(&branch, class, MAX_PRICE, 5, meter)) {
                prop_assert!(all.iter().any(|(_, allowed)| *allowed == pattern));
            }
        }
    }

    #[test]
    fn any_prices_give_a_true_bound(problem in problems(), prices in prices(), effort in 0..20_usize) {
        let branch = Branch::root(&problem);
        let cheapest = |class| all_patterns(&branch, class, &prices).iter().map(|&(price, _)| price).min().unwrap_or(1 << 40);
        let costs: Vec<_> = (0..branch.classes.len()).map(cheapest).collect();
        let capacity = branch.items.iter().zip(&prices).map(|(items, &price)| items.count as u64 * u64::from(price)).sum();
        prop_assert!(unmetered(|meter| bound::bound(&branch, capacity, &costs, effort, meter)).revenue >= optimum(&problem));
        prop_assert!(unmetered(|meter| bound::by_size(&branch, meter)).revenue >= optimum(&problem));
    }

    #[test]
    fn the_simplex_meets_its_dual_after_every_change(
        columns in prop::collection::vec((prop::array::uniform4(0..4_u8), 0..9_u8), 1..12),
        changes in prop::collection::vec((prop::array::uniform4(0..9_u8), prop::collection::vec(0..4_u8, 12)), 1..5),
    ) {
        let mut simplex = Simplex::new(4, 1);
        for (entries, gain) in columns {
            simplex.columns.push(Column::new(entries.map(f64::from).into_iter().enumerate().collect(), gain.into(), 0.0));
        }
        for (limits, uppers) in changes {
            simplex.limits = limits.map(f64::from).into();
            simplex.columns[4..].iter_mut().zip(uppers).for_each(|(column, upper)| column.upper = upper.into());
            unmetered(|meter| simplex.solve(meter));

            let mut unused = simplex.limits.clone();
            for (index, column) in simplex.columns.iter().enumerate() {
                prop_assert!((-1e-6..column.upper + 1e-6).contains(&simplex.value(index)));
                column.entries.iter().for_each(|&(row, entry)| unused[row] -= entry * simplex.value(index));
            }
            prop_assert!(unused.iter().all(|rest| rest.abs() < 1e-6) && simplex.prices.iter().all(|&price| price > -1e-6));
            let rows: f64 = simplex.prices.iter().zip(&simplex.limits).map(|(price, limit)| price * limit).sum();
            let bounds: f64 = simplex.columns[4..].iter().map(|column| column.upper * column.reduced_gain(&simplex.prices).max(0.0)).sum();
            prop_assert!((simplex.objective() - rows - bounds).abs() < 1e-6);
        }
    }
}

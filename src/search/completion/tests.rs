use proptest::prelude::*;

use super::*;
use crate::model::limits::MAX_SCALED;
use crate::search::instance::Items;
use crate::search::tests::{all_totals, instances, optimum, seeded, unmetered};

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn frontiers_are_exact_with_room_and_optimistic_without(reduced in instances(), points in 1..30_usize) {
        let capacity = reduced.total_size();
        let [exact, coarse] = [usize::MAX, points].map(|points| unmetered(|meter| Frontiers::new(&reduced.bins, capacity, points, meter)));
        for first in 0..=reduced.bins.len() {
            let all = all_totals(&reduced.bins[first..]);
            for size in [0, capacity / 3, capacity / 2, capacity] {
                let most = all.iter().filter(|totals| totals.0 <= size).map(|totals| totals.1).max();
                prop_assert_eq!(Some(exact.most_revenue(first, size)), most);
                prop_assert!(Some(coarse.most_revenue(first, size)) >= most);
            }
            for &(_, revenue) in all.iter().take(40) {
                let least = all.iter().filter(|totals| totals.0 <= capacity && totals.1 >= revenue).map(|totals| totals.0).min();
                prop_assert_eq!(exact.least_demand(first, revenue), least);
                prop_assert!(coarse.least_demand(first, revenue).unwrap_or(u64::MAX) <= least.unwrap_or(u64::MAX));
            }
        }
    }

    #[test]
    fn some_listed_cover_is_as_good_as_any(reduced in instances()) {
        // The first bin pays so much that every optimum covers it if it can.
        let first = Bins { revenue: MAX_SCALED + 1, count: 1, ..reduced.bins[0] };
        let rest = &reduced.bins[1..];
        let whole = ReducedInstance { rules: None, bins: [&[first], rest].concat(), items: reduced.items.clone() };
        let mut stock = Stock { items: reduced.items.clone(), total: reduced.total_size(), rules: None };
        let mut covers = Undominated::of(0, first.demand, false, &mut stock);
        let mut best = None;
        loop {
            match covers.next(&mut stock, u64::MAX, &mut 0) {
                Next::Cover => best = best.max(Some(optimum(&ReducedInstance { rules: None, bins: rest.to_vec(), items: stock.items.clone() }))),
                Next::Searching => {}
                Next::End => break,
            }
        }
        prop_assert_eq!(best, optimum(&whole).checked_sub(first.revenue));
        prop_assert_eq!(stock.items, reduced.items);
    }
}

#[test]
fn seen_states_prune_only_the_same_state_with_no_more_revenue() {
    let mut seen = SeenStates::new(&[Items { size: 3, count: 2 }, Items { size: 2, count: 1 }]);
    assert_ne!(2 * seen.code(0), seen.code(1));
    let state = State { used: 2, bin: 1, copy: 0 };
    assert!(!seen.has_seen(state, 5));
    assert!(seen.has_seen(state, 5) && seen.has_seen(state, 4));
    assert!(!seen.has_seen(state, 6));
    assert!((0..5000).all(|used| !seen.has_seen(State { used, copy: 1, ..state }, 0)));
}

#[test]
fn seen_states_stay_out_when_they_cannot_tell_states_apart() {
    let mut seen = SeenStates::new(&[Items { size: 1, count: 1 }; 130]);
    let state = State { used: 0, bin: 0, copy: 0 };
    assert!(!seen.has_seen(state, 0) && !seen.has_seen(state, 0));
}

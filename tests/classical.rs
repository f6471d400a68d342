//! The guarantees of the classical algorithms.

mod common;

use bincover::model::Supply;
use bincover::{Algorithm, Error, Instance, Options};
use common::{Numbers, seeded, solve};
use proptest::prelude::*;

/// Unlimited bins of demand 60, with sizes bunched near a few values, as in the worst cases.
fn identical() -> impl Strategy<Value = Instance> {
    let size = prop_oneof![1..70_u64, Just(1), 18..22_u64, 28..32_u64, 57..61_u64];
    let items = prop::collection::vec((size, 1..25_usize), 1..7);
    items.prop_map(|items| Numbers { bins: vec![(60, 1, Supply::Unlimited)], items }.instance())
}

fn covered_and_optimum(id: &str, instance: &Instance) -> (u64, u64) {
    (solve(id, instance).revenue, solve("branch-and-bound", instance).revenue)
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn next_fit_covers_half_of_the_optimum(instance in identical()) {
        let (covered, optimum) = covered_and_optimum("next-fit", &instance);
        prop_assert!(2 * covered >= optimum);
    }

    #[test]
    fn two_thirds_covers_two_thirds_of_all_but_one(instance in identical()) {
        let (covered, optimum) = covered_and_optimum("two-thirds", &instance);
        prop_assert!(3 * covered >= 2 * optimum.saturating_sub(1));
    }

    #[test]
    fn three_quarters_covers_three_quarters_of_all_but_four(instance in identical()) {
        let (covered, optimum) = covered_and_optimum("three-quarters", &instance);
        prop_assert!(4 * covered >= 3 * optimum.saturating_sub(4));
    }

    #[test]
    fn next_fit_decreasing_earns_four_ninths_when_revenue_is_demand(
        demands in prop::collection::vec(1..30_u64, 1..8),
        sizes in prop::collection::vec(1..30_u64, 1..12),
    ) {
        let bins: Vec<_> = demands.iter().map(|&demand| (demand, demand)).collect();
        let (earned, optimum) = covered_and_optimum("next-fit-decreasing", &Instance::from_integers(&bins, &sizes).unwrap());
        prop_assert!(9 * earned >= 4 * optimum);
    }
}

fn stacks(id: &str, sizes: &[u64]) -> Vec<Vec<u64>> {
    let packing = solve(id, &Instance::from_integers(&[(12, 1); 9], sizes).unwrap()).packing;
    packing.covers().map(|cover| cover.items.iter().map(|&item| sizes[item]).collect()).collect()
}

#[test]
fn each_builds_its_stacks_by_its_own_rule() {
    let sizes = [7, 5, 5, 2, 8, 3, 13, 4, 1, 6];
    assert_eq!(stacks("next-fit", &sizes), [&[7, 5][..], &[5, 2, 8], &[3, 13]]);
    assert_eq!(stacks("next-fit-decreasing", &sizes), [&[13][..], &[8, 7], &[6, 5, 5]]);
    assert_eq!(stacks("two-thirds", &sizes), [&[13][..], &[8, 1, 2, 3], &[7, 4, 5]]);
    assert_eq!(stacks("three-quarters", &sizes), [&[13][..], &[5, 5, 1, 2], &[8, 3, 7]]);
}

#[test]
fn the_last_two_say_why_they_do_not_apply() {
    for id in ["two-thirds", "three-quarters"] {
        let instance = Instance::from_integers(&[(5, 1), (5, 1), (5, 2)], &[5]).unwrap();
        let error = Algorithm::find(id).unwrap().solve(&instance, &Options::default()).unwrap_err();
        assert!(
            matches!(error, Error::NotApplicable(message) if message.contains("A and C differ in revenue"))
        );
    }
}

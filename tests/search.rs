//! Properties of `branch-and-bound` on instances too large for brute force.

mod common;

use bincover::model::{Proof, Supply};
use bincover::monitor::WorkBudget;
use bincover::{Algorithm, Instance, Options, Solution};
use common::{Numbers, brute_force, seeded, small, solve};
use proptest::prelude::*;

fn within(instance: &Instance, budget: u64, seed: u64) -> Solution {
    let mut options = Options::default();
    options.seed = seed;
    Algorithm::find("branch-and-bound")
        .unwrap()
        .solve_with(instance, &options, &mut WorkBudget(budget), None)
        .unwrap()
}

fn optimum(numbers: &Numbers) -> u64 {
    let solution = within(&numbers.instance(), 20_000_000_000, 0);
    assert!(solution.proven_optimal());
    solution.revenue
}

/// About two items to a bin, so that waste cannot be avoided and the knapsack often falls short.
fn middling() -> impl Strategy<Value = Numbers> {
    prop_oneof![Just(10_u64), Just(200), Just(1_000_000)].prop_flat_map(|top| {
        let supply = prop_oneof![8 => Just(Supply::Count(1)), 2 => Just(Supply::Count(3)), 1 => Just(Supply::Unlimited)];
        let bins = prop::collection::vec((top / 4..=top, 0..100_u64, supply), 8..16);
        let items = prop::collection::vec((top / 10..=top / 2, 1..3_usize), 14..22);
        (bins, items).prop_map(|(bins, items)| Numbers { bins, items })
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn shuffling_and_the_seed_change_no_optimum(
        (numbers, bins, items) in middling().prop_flat_map(|numbers| (Just(numbers.clone()), Just(numbers.bins).prop_shuffle(), Just(numbers.items).prop_shuffle())),
        seed in any::<u64>(),
    ) {
        prop_assert_eq!(within(&Numbers { bins, items }.instance(), u64::MAX, seed).revenue, optimum(&numbers));
    }

    #[test]
    fn one_more_item_or_bin_never_lowers_the_optimum(numbers in middling()) {
        let whole = optimum(&numbers);
        let (mut fewer_items, mut fewer_bins) = (numbers.clone(), numbers);
        fewer_items.items.pop();
        fewer_bins.bins.pop();
        prop_assert!(optimum(&fewer_items) <= whole && optimum(&fewer_bins) <= whole);
    }

    #[test]
    fn items_cut_from_full_bins_cover_them_all(stacks in prop::collection::vec((prop::collection::vec(1..200_u64, 1..5), 1..100_u64), 5..40)) {
        let bins = stacks.iter().map(|(sizes, revenue)| (sizes.iter().sum(), *revenue, Supply::Count(1))).collect();
        let items = stacks.iter().flat_map(|(sizes, _)| sizes.iter().map(|&size| (size, 1))).collect();
        prop_assert_eq!(optimum(&Numbers { bins, items }), stacks.iter().map(|(_, revenue)| revenue).sum::<u64>());
    }

    #[test]
    fn a_stopped_search_brackets_the_optimum_and_repeats(numbers in middling(), seed in any::<u64>()) {
        let (instance, optimum) = (numbers.instance(), optimum(&numbers));
        for budget in (0..12).map(|power| 4_u64.pow(power)) {
            let stopped = within(&instance, budget, seed);
            prop_assert!(stopped.revenue <= optimum && optimum <= stopped.upper_bound);
            prop_assert_eq!(stopped, within(&instance, budget, seed));
        }
    }
}

#[test]
fn a_hundred_thousand_copies_take_little_more_work_than_writing_them() {
    let items =
        [620, 560, 515, 470, 410, 385, 330, 290, 245, 170].map(|size| (size, 10_000)).into();
    let numbers =
        Numbers { bins: vec![(1000, 10, Supply::Unlimited), (700, 6, Supply::Unlimited)], items };
    assert!(within(&numbers.instance(), 10_000_000, 0).proven_optimal());
}

#[test]
fn a_solution_names_what_proved_it() {
    let proof = |id, bins: &[(u64, u64)], sizes: &[u64]| {
        solve(id, &Instance::from_integers(bins, sizes).unwrap()).bound_by
    };
    assert_eq!(proof("branch-and-bound", &[(5, 1)], &[5]), Proof::Pouring);
    assert_eq!(proof("branch-and-bound", &[(6, 10), (5, 7)], &[4, 3, 1]), Proof::Knapsack);
    assert_eq!(proof("branch-and-bound", &[(6, 1); 2], &[4, 4, 5]), Proof::BinCompletion);
    assert_eq!(proof("exact", &[(6, 1); 2], &[4, 4, 5]), Proof::Enumeration);
    // Each bin takes three items, and wastes too much for the total size to show.
    let sizes: Vec<_> = (400..499).collect();
    assert_eq!(proof("branch-and-bound", &[(1000, 1); 50], &sizes), Proof::Patterns);
}

proptest! {
    #![proptest_config(seeded(1_000_000))]

    #[test]
    #[ignore = "takes minutes: cargo test --test search -- --ignored"]
    fn a_million_small_instances_agree_with_brute_force(numbers in small(10)) {
        let instance = numbers.instance();
        let (solution, optimum) = (solve("branch-and-bound", &instance), brute_force(&instance));
        prop_assert_eq!((solution.revenue, solution.upper_bound), (optimum, optimum));
    }
}

//! Among the solutions with the best revenue, `branch-and-bound` prefers the least load.

mod common;

use bincover::algorithms::branch_and_bound;
use bincover::model::Supply;
use bincover::monitor::WorkBudget;
use bincover::{Instance, Options, Solution};
use common::{Numbers, modest, seeded, small};
use proptest::prelude::*;

fn solve(instance: &Instance, minimize_load: Option<bool>, budget: u64) -> Solution {
    let mut options = Options::default();
    options.minimize_load = minimize_load;
    let mut monitor = WorkBudget(budget);
    branch_and_bound::ALGORITHM.solve_with(instance, &options, &mut monitor, None).unwrap()
}

/// The best revenue, and the least load that earns it. Every subset is tried for every copy of a bin.
fn brute_force(instance: &Instance) -> (u64, u64) {
    let copies = instance.items().iter().flat_map(|item| vec![item.size; item.count]);
    let sizes: Vec<_> = copies.collect();
    let load = |set: usize| (0..sizes.len()).filter(|i| set >> i & 1 == 1).map(|i| sizes[i]).sum();
    let loads: Vec<u64> = (0..1 << sizes.len()).map(load).collect();
    let mut earns = vec![0; loads.len()];
    for bin in instance.bins() {
        let count = if let Supply::Count(count) = bin.supply { count } else { u64::MAX };
        for _ in 0..count.min(sizes.len() as u64).min(loads[loads.len() - 1] / bin.demand) {
            for set in (0..loads.len()).rev() {
                let mut cover = set;
                while cover > 0 {
                    if loads[cover] >= bin.demand {
                        earns[set] = earns[set].max(earns[set ^ cover] + bin.revenue);
                    }
                    cover = (cover - 1) & set;
                }
            }
        }
    }
    let best = earns[loads.len() - 1];
    (best, (0..loads.len()).filter(|&set| earns[set] == best).map(|set| loads[set]).min().unwrap())
}

fn outcome(instance: &Instance, solution: &Solution) -> (u64, u64) {
    (solution.revenue, solution.packing.load(instance))
}

fn needs_every_item(instance: &Instance, solution: &Solution) -> bool {
    solution.packing.covers().all(|cover| {
        let waste = cover.load(instance) - instance.bins()[cover.bin].demand;
        cover.items.iter().all(|&item| instance.items()[item].size > waste)
    })
}

/// Too many items for the table of subsets, and few enough for brute force.
fn thirteen_items() -> impl Strategy<Value = Numbers> {
    let scales = (prop_oneof![Just(6_u64), Just(30), Just(1000)], 1..4_u64, 2..5_u64);
    scales.prop_flat_map(|(top, unit, revenues)| {
        let supply = prop_oneof![6 => Just(Supply::Count(1)), 2 => Just(Supply::Count(3)), 1 => Just(Supply::Unlimited)];
        let bins = prop::collection::vec((top / 2..=3 * top * unit, 0..revenues.pow(3), supply), 1..6);
        let items = prop::collection::vec((1..=top).prop_map(move |size| (size * unit, 1)), 13);
        (bins, items).prop_map(|(bins, items)| Numbers { bins, items })
    })
}

proptest! {
    #![proptest_config(seeded(1_000_000))]

    #[test]
    #[ignore = "takes minutes: cargo test --test least_load -- --ignored"]
    fn a_million_least_loads_agree_with_brute_force(numbers in small(10)) {
        let instance = numbers.instance();
        let solution = solve(&instance, None, u64::MAX);
        prop_assert_eq!(solution.load_bound, Some(solution.packing.load(&instance)));
        prop_assert_eq!(outcome(&instance, &solution), brute_force(&instance));
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_default_proves_it_for_a_few_items(numbers in small(9)) {
        let instance = numbers.instance();
        let solution = solve(&instance, None, u64::MAX);
        prop_assert!(solution.least_load);
        prop_assert_eq!(outcome(&instance, &solution), brute_force(&instance));
    }

    #[test]
    fn the_search_proves_it_for_more(numbers in thirteen_items()) {
        let instance = numbers.instance();
        let solution = solve(&instance, Some(true), u64::MAX);
        prop_assert!(solution.least_load);
        prop_assert_eq!(outcome(&instance, &solution), brute_force(&instance));
    }

    #[test]
    fn a_stopped_run_wastes_no_item_and_claims_only_what_is_true(
        numbers in prop_oneof![modest(60), small(20)],
        budget in (0..20_u32).prop_map(|power| (1 << power) - 1),
        minimize_load in any::<Option<bool>>(),
    ) {
        let instance = numbers.instance();
        let early = solve(&instance, minimize_load, budget);
        prop_assert!(needs_every_item(&instance, &early));
        prop_assert_eq!(early.load_bound.is_some(), minimize_load != Some(false));
        let late = solve(&instance, Some(true), 20_000_000);
        prop_assert!(late.revenue < early.revenue || early.load_bound <= Some(late.packing.load(&instance)));
        if early.least_load {
            prop_assert_eq!(early.revenue, late.revenue);
            prop_assert!(early.packing.load(&instance) <= late.packing.load(&instance));
        }
    }
}

#[test]
fn forty_apples_and_a_cart_get_their_least_load_proved() {
    let mut state = 7_u64;
    let mut draw = |low: u64, high: u64| {
        state = state * 48271 % 2_147_483_647;
        low + state % (high - low)
    };
    for (demand, low, high) in [(1000, 140, 230), (3500, 500, 2500), (10_000, 3300, 5500)] {
        let items = (0..40).map(|_| (draw(low, high), 1)).collect();
        let instance = Numbers { bins: vec![(demand, 1, Supply::Unlimited)], items }.instance();
        let solution = solve(&instance, Some(true), 500_000_000);
        assert!(solution.least_load, "{demand}");
        assert_eq!(solution.load_bound, Some(solution.packing.load(&instance)));
    }
}

#[test]
fn a_bin_takes_the_least_that_covers_it() {
    for sizes in [&[25, 6, 4][..], &[3, 3, 3, 7, 8]] {
        let instance = Instance::from_integers(&[(10, 1)], sizes).unwrap();
        let solution = solve(&instance, None, u64::MAX);
        assert_eq!((solution.packing.load(&instance), solution.least_load), (10, true));
        assert!(!solve(&instance, Some(false), u64::MAX).least_load);
    }
}

#[test]
fn twelve_items_are_settled_among_thousands_of_bins() {
    // A bin pays half its even demand, so the item of size 1 is of no use.
    let bins: Vec<_> = (1..=5000).map(|demand| (2 * demand, demand)).collect();
    let sizes: Vec<_> = (0..12).map(|power| 1 << power).collect();
    let instance = Instance::from_integers(&bins, &sizes).unwrap();
    let solution = solve(&instance, None, u64::MAX);
    assert_eq!((outcome(&instance, &solution), solution.least_load), ((2047, 4094), true));
}

#[test]
fn only_a_search_that_was_asked_for_counts_as_stopped() {
    // All sizes but one are even and that one is huge, so the odd demand is never met exactly.
    let mut sizes: Vec<_> = (1..=60).map(|n| 2 * (1000 + n * n)).collect();
    sizes.push(1_000_001);
    let instance = Instance::from_integers(&[(100_001, 1)], &sizes).unwrap();
    let [brief, asked] = [None, Some(true)].map(|option| solve(&instance, option, 1_000_000));
    assert_eq!((brief.proven_optimal(), brief.least_load, brief.stopped), (true, false, false));
    assert_eq!((asked.proven_optimal(), asked.least_load, asked.stopped), (true, false, true));
    assert_eq!(asked.packing.load(&instance), 100_002);
}

#[test]
fn a_bin_of_very_many_items_does_not_fill_the_call_stack() {
    let instance = Instance::builder().bin(1_000_001, 1).items(3, 400_000).items(7, 9).build();
    let instance = instance.unwrap();
    assert!(needs_every_item(&instance, &solve(&instance, Some(true), u64::MAX)));
}

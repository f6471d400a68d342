//! Properties that hold for the algorithms on any instance.

mod common;

use bincover::algorithms::exact;
use bincover::lab::Ranges;
use bincover::model::{Supply, check};
use bincover::monitor::WorkBudget;
use bincover::{ALGORITHMS, Algorithm, Error, Instance, Options};
use common::{
    Numbers, applicable, bin_copies, brute_force, modest, options, seeded, sizes, small, solve,
};
use pathfinding::prelude::{Matrix, kuhn_munkres};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_solution_passes_the_checker_and_brackets_the_optimum(numbers in small(8), options in options()) {
        let instance = numbers.instance();
        let optimum = brute_force(&instance);
        for algorithm in applicable(&instance) {
            let solution = algorithm.solve(&instance, &options).unwrap();
            prop_assert_eq!(check(&instance, &solution), Ok(()));
            prop_assert!(solution.revenue <= optimum && optimum <= solution.upper_bound, "{}", algorithm.id);
        }
    }

    #[test]
    fn exact_and_branch_and_bound_prove_what_brute_force_finds(numbers in small(9)) {
        let instance = numbers.instance();
        let optimum = brute_force(&instance);
        for id in ["exact", "branch-and-bound"] {
            let solution = solve(id, &instance);
            prop_assert_eq!((solution.revenue, solution.upper_bound), (optimum, optimum), "{}", id);
        }
    }

    #[test]
    fn matching_hungarian_and_the_pathfinding_crate_agree(numbers in small(14)) {
        let instance = numbers.instance();
        let (bins, sizes) = (bin_copies(&instance), sizes(&instance));
        let side = bins.len().max(sizes.len()).max(1);
        let weights = Matrix::from_fn(side, side, |(bin, item)| match (bins.get(bin), sizes.get(item)) {
            (Some(&(demand, revenue)), Some(&size)) if size >= demand => revenue as i64,
            _ => 0,
        });
        let heaviest = kuhn_munkres(&weights).0 as u64;
        prop_assert_eq!(solve("matching", &instance).revenue, heaviest);
        prop_assert_eq!(solve("hungarian", &instance).revenue, heaviest);
    }

    #[test]
    fn the_optimum_is_at_most_five_times_hellwig(numbers in small(14)) {
        let instance = numbers.instance();
        prop_assert!(solve("branch-and-bound", &instance).revenue <= solve("hellwig", &instance).revenue.saturating_mul(5));
    }

    #[test]
    fn the_heuristic_names_its_best_part(numbers in small(14)) {
        let instance = numbers.instance();
        let best = solve("heuristic", &instance);
        prop_assert_eq!(&solve(best.winner.unwrap(), &instance).packing, &best.packing);
        for part in ALGORITHMS.iter().filter(|part| part.part_of == Some("heuristic")) {
            prop_assert!(solve(part.id, &instance).revenue <= best.revenue);
        }
    }

    #[test]
    fn scaling_sizes_and_demands_changes_nothing(numbers in modest(8), factor in 2..8_u64, options in options()) {
        let mut scaled = numbers.clone();
        scaled.bins.iter_mut().for_each(|bin| bin.0 *= factor);
        scaled.items.iter_mut().for_each(|item| item.0 *= factor);
        for algorithm in applicable(&numbers.instance()) {
            let [mut plain, scaled] = [&numbers, &scaled].map(|numbers| algorithm.solve(&numbers.instance(), &options).unwrap());
            plain.load_bound = plain.load_bound.map(|load| load * factor);
            prop_assert_eq!(plain, scaled);
        }
    }

    #[test]
    fn a_count_acts_like_that_many_entries(numbers in modest(8), factor in 1..6_u64, options in options()) {
        let mut numbers = numbers;
        for (_, _, supply) in &mut numbers.bins {
            if let Supply::Count(count) = supply {
                *count *= factor;
            }
        }
        let grouped = numbers.instance();
        let copies = |bin| std::iter::repeat_n(bin, grouped.copies(bin) as usize);
        let bins: Vec<_> = grouped.bins().iter().flat_map(copies).map(|bin| (bin.demand, bin.revenue)).collect();
        let Ok(listed) = Instance::from_integers(&bins, &sizes(&grouped)) else { return Ok(()) };
        // These open a bin before they can know whether the items will cover it.
        let is_endless = grouped.bins().iter().any(|bin| bin.supply == Supply::Unlimited);
        let opens_more = |id| is_endless && ["harmonic", "sum-of-squares", "least-overfill"].contains(&id);
        for algorithm in applicable(&grouped).into_iter().filter(|algorithm| !opens_more(algorithm.id)) {
            let [grouped, listed] = [&grouped, &listed].map(|instance| algorithm.solve(instance, &options).unwrap().revenue);
            prop_assert_eq!(grouped, listed, "{}", algorithm.id);
        }
    }

    #[test]
    fn a_run_stopped_at_any_budget_has_a_true_bound(numbers in small(8), budget in 0..3000_u64) {
        let instance = numbers.instance();
        let optimum = brute_force(&instance);
        for algorithm in applicable(&instance) {
            let solution = algorithm.solve_with(&instance, &Options::default(), &mut WorkBudget(budget), None).unwrap();
            prop_assert!(solution.revenue <= optimum && optimum <= solution.upper_bound, "{}", algorithm.id);
        }
    }

}

#[test]
fn branch_and_bound_proves_the_papers_small_classes_with_little_work() {
    let search = Algorithm::find("branch-and-bound").unwrap();
    for (bins, items) in [(2..=6, 3..=7), (6..=8, 7..=10), (8..=10, 10..=12)] {
        let ranges = Ranges { bins, items, ..Ranges::default() };
        for seed in 0..3000 {
            let instance = ranges.draw(seed).unwrap().instance().unwrap();
            let solution =
                search.solve_with(&instance, &Options::default(), &mut WorkBudget(1_000_000), None);
            assert!(solution.unwrap().proven_optimal(), "{ranges:?}, seed {seed}");
        }
    }
}

#[test]
fn the_seed_tosses_the_coin_for_fair() {
    let instance = Instance::from_integers(&[(10, 15), (2, 4)], &[5, 5]).unwrap();
    let revenue = |seed| {
        let mut options = Options::default();
        options.seed = seed;
        Algorithm::find("fair").unwrap().solve(&instance, &options).unwrap().revenue
    };
    let revenue_first = (0..200).filter(|&seed| revenue(seed) == 15).count();
    assert!((70..130).contains(&revenue_first), "{revenue_first} of 200");
}

#[test]
fn a_trillion_copies_of_a_bin_are_not_tried_one_by_one() {
    let many = Supply::Count(1_000_000_000_000);
    let numbers =
        Numbers { bins: vec![(9, 50, many), (4, 30, many), (2, 1, many)], items: vec![(3, 5)] };
    // Three items cover the first bin, and two the second. One alone covers only the third.
    for (ids, revenue) in [
        (&["branch-and-bound", "exact", "heuristic", "fair", "revenue"][..], 50 + 30),
        (&["next-fit-decreasing"], 50 + 30),
        (&["next-fit"], 50),
        (&["hellwig"], 30 + 30),
        (&["efficiency"], 30 + 30 + 1),
        (&["matching", "hungarian"], 5),
    ] {
        for id in ids {
            assert_eq!(solve(id, &numbers.instance()).revenue, revenue, "{id}");
        }
    }
}

#[test]
fn partitions_are_counted_by_stirling_numbers() {
    let count = |bins, items| {
        exact::partitions(&Instance::from_integers(&vec![(1, 1); bins], &vec![1; items]).unwrap())
    };
    assert_eq!(count(0, 5), 0.0);
    assert_eq!(count(1, 500), 1.0);
    assert_eq!(count(2, 10), 512.0);
    assert_eq!(count(20, 12), 4_213_597.0);
    assert_eq!(count(200, 300), f64::INFINITY);
}

#[test]
fn the_slow_algorithms_refuse_large_instances_and_name_a_quick_one() {
    for (id, side, advice) in [
        ("exact", 14, "190899322 partitions"),
        ("exact", 300, "branch-and-bound"),
        ("hungarian", 1300, "matching"),
    ] {
        let instance = Instance::from_integers(&vec![(1, 1); side], &vec![1; side]).unwrap();
        let error = Algorithm::find(id).unwrap().solve(&instance, &Options::default()).unwrap_err();
        assert!(matches!(&error, Error::TooLarge(message) if message.contains(advice)), "{error}");
    }
}

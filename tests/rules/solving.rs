//! Solving, pins, the shortfall and games.

use bincover::model::{Rule, broken_rule, check};
use bincover::monitor::WorkBudget;
use bincover::teach::{Game, Move};
use bincover::{ALGORITHMS, Error, Instance, Options, Pins, Solution, what_if};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::common::seeded;
use crate::problem::{Item, Problem, problems};

fn cases(usual: u32) -> ProptestConfig {
    seeded(std::env::var("RULE_CASES").map_or(usual, |cases| cases.parse().unwrap()))
}

fn solve(instance: &Instance, pins: &Pins, budget: u64) -> Result<Solution, Error> {
    what_if::solve(instance, pins, &Options::default(), &mut WorkBudget(budget))
}

/// Half of the time there are none.
fn pins() -> impl Strategy<Value = (Vec<Index>, Vec<[Index; 2]>)> {
    let some = (
        prop::collection::vec(any::<Index>(), 0..3),
        prop::collection::vec(any::<[Index; 2]>(), 0..3),
    );
    prop_oneof![Just(Default::default()), some]
}

fn pins_of(problem: &Problem, (cover, place): (Vec<Index>, Vec<[Index; 2]>)) -> Pins {
    let bins = problem.bins.len();
    let items =
        Vec::from_iter((0..problem.items.len()).filter(|&item| problem.items[item].size > 0));
    let pins = cover.iter().fold(Pins::default(), |pins, bin| pins.cover(bin.index(bins)));
    let place = place.iter().filter(|_| !items.is_empty());
    place.fold(pins, |pins, [item, bin]| pins.place(*item.get(&items), bin.index(bins)))
}

/// The size of its items, once each of its covers is found to be one.
fn checked_size(problem: &Problem, solution: &Solution) -> u64 {
    assert!(solution.packing.covers().all(|cover| problem.is_cover(cover.bin, cover.items)));
    solution.packing.covers().map(|cover| problem.size(cover.items)).sum()
}

proptest! {
    #![proptest_config(cases(4000))]

    #[test]
    fn every_combination_agrees_with_brute_force(problem in problems(8), pins in pins(), budget in 0..3000_u64) {
        let instance = problem.instance();
        let pins = pins_of(&problem, pins);
        let Some((optimum, least)) = problem.best(&pins) else {
            let refusal = solve(&instance, &pins, u64::MAX).unwrap_err();
            prop_assert_eq!(refusal.code(), "infeasible");
            return Ok(());
        };
        let solution = solve(&instance, &pins, u64::MAX).unwrap();
        prop_assert_eq!((solution.revenue, solution.upper_bound), (optimum, optimum));
        prop_assert_eq!((checked_size(&problem, &solution), solution.least_load), (least, true));
        prop_assert_eq!(solution.load_bound, Some(solution.packing.load(&instance)));

        match solve(&instance, &pins, budget) {
            Ok(stopped) => {
                let size = checked_size(&problem, &stopped);
                prop_assert!(stopped.revenue <= optimum && optimum <= stopped.upper_bound);
                prop_assert!(stopped.load_bound <= solution.load_bound);
                prop_assert!(!stopped.least_load || (stopped.revenue, size) == (optimum, least));
            }
            Err(error) => prop_assert_eq!((error.code(), pins.is_empty()), ("out-of-time", false)),
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_checker_takes_just_the_covers(problem in problems(8), bin: Index, set: u8) {
        let instance = problem.instance();
        let bin = bin.index(problem.bins.len());
        let stack = Vec::from_iter((0..problem.items.len()).filter(|&item| set >> item & 1 == 1 && problem.items[item].count > 0));
        let mut packing = bincover::model::Packing::default();
        packing.push(bin, stack.iter().copied());
        let solution = Solution::new("test", &instance, packing, u64::MAX);
        let is_valid = problem.is_cover(bin, &stack) && problem.bins[bin].count != Some(0);
        prop_assert_eq!(check(&instance, &solution).is_ok(), is_valid);
    }

    #[test]
    fn the_shortfall_is_right_or_says_that_it_does_not_apply(mut problem in problems(5)) {
        problem.below = 1;
        prop_assume!(problem.bins.iter().all(|bin| bin.demand <= 30));
        let none = Pins::default();
        let found = what_if::shortfall(&problem.instance(), &none, &Options::default(), &mut WorkBudget(u64::MAX));
        if problem.bins.iter().any(|bin| bin.max_load.is_some() || bin.accepts.is_some() || bin.same_group) {
            prop_assert_eq!(found.unwrap_err().code(), "not-applicable");
            return Ok(());
        }
        let with = |size| {
            let mut larger = problem.clone();
            larger.items.push(Item { size, count: 1, group: None, apart: None });
            (size as f64, larger.best(&none).unwrap().0 as f64)
        };
        let smallest = (1..=30).map(with).find(|&(_, revenue)| revenue > with(0).1);
        let found = found.unwrap();
        prop_assert!(found.is_none_or(|found| found.proved));
        prop_assert_eq!(found.map(|found| (found.size.to_f64(), found.revenue.to_f64())), smallest);
    }

    #[test]
    fn following_the_hints_obeys_the_rules_and_earns_the_optimum(problem in problems(6)) {
        let instance = problem.instance();
        let mut moves = Vec::new();
        while let Some(next) = Game::new(&instance, &moves).unwrap().hint().unwrap().play {
            moves.push(next);
        }
        let stacks = Game::new(&instance, &moves).unwrap().stacks();
        prop_assert!(stacks.covers().all(|cover| problem.is_cover(cover.bin, cover.items)));
        prop_assert_eq!(stacks.revenue(&instance), problem.best(&Pins::default()).unwrap().0);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// Past 12 items, the least load has another search.
    #[test]
    fn the_least_load_of_more_items_is_proved_on_request(problem in problems(13).prop_filter("many", |problem| problem.items.iter().map(|item| item.count).sum::<usize>() == 13)) {
        let mut options = Options::default();
        options.minimize_load = Some(true);
        let solution = what_if::solve(&problem.instance(), &Pins::default(), &options, &mut WorkBudget(u64::MAX)).unwrap();
        prop_assert!(solution.least_load);
        prop_assert_eq!(Some((solution.revenue, checked_size(&problem, &solution))), problem.best(&Pins::default()));
    }
}

#[test]
fn only_the_search_takes_every_rule_and_the_others_say_why() {
    let instance = Instance::builder().bin(5, 1).same_group().items(3, 2).build().unwrap();
    for algorithm in ALGORITHMS.iter().filter(|algorithm| algorithm.id != "branch-and-bound") {
        let refusal = algorithm.solve(&instance, &Options::default()).unwrap_err();
        assert_eq!(refusal.code(), "not-applicable");
        assert!(refusal.to_string().contains("cannot obey your"), "{refusal}");
    }
    let grouped = Instance::builder().bin(5, 1).items(3, 2).group("cod").build().unwrap();
    assert!(
        ALGORITHMS.iter().all(|algorithm| algorithm.solve(&grouped, &Options::default()).is_ok())
    );
}

#[test]
fn a_move_or_a_pin_that_breaks_a_rule_is_told_which() {
    let bin = || Instance::builder().bin(20, 1);
    for (builder, apart, rule, sentence) in [
        (bin().max_items(1), "", Rule::MaxItems, "Bin A takes at most 1 item."),
        (bin().max_load(20), "", Rule::MaxLoad, "Bin A takes no more than 20."),
        (
            bin().joint_loss(3),
            "",
            Rule::JointLoss,
            "Bin A loses 3 at each joint, so its items must be larger than that.",
        ),
        (bin().accepts(["cod"]), "", Rule::Accepts, "Bin A takes only cod."),
        (bin().same_group(), "", Rule::SameGroup, "Bin A takes its items from one group."),
        (bin(), "x", Rule::Apart, "Bin A would hold two items that must be kept apart."),
    ] {
        let instance =
            builder.item(18).group("cod").apart(apart).item(3).apart(apart).build().unwrap();
        assert_eq!(broken_rule(&instance, 0, &[0, 1]), Some(rule));
        let moves = [0, 1].map(|item| Move { item, bin: 0, copy: 0 });
        assert!(Game::new(&instance, &moves[..1]).is_ok());
        assert_eq!(Game::new(&instance, &moves).err().unwrap().to_string(), sentence);
        let refusal =
            solve(&instance, &Pins::default().place(0, 0).place(1, 0), u64::MAX).unwrap_err();
        assert_eq!(refusal, Error::Infeasible(format!("The pins break a rule. {sentence}")));
    }
}

#[test]
fn many_suppliers_are_proved_one_by_one() {
    let mut builder = Instance::builder().unlimited_bins(500, 10).same_group().max_items(5);
    builder = builder.bins(1000, 24, 30).same_group().max_items(8);
    for invoice in 0..1500_u64 {
        builder = builder.item(20 + invoice * invoice % 281).group(&(invoice % 100).to_string());
    }
    let solution = solve(&builder.build().unwrap(), &Pins::default(), 2_000_000_000).unwrap();
    assert!(solution.proven_optimal(), "{} of {}", solution.revenue, solution.upper_bound);
}

#[test]
fn a_search_that_is_stopped_at_once_has_a_good_answer_on_many_items() {
    let mut builder = Instance::builder().unlimited_bins(1000, 1).max_load(1100).max_items(5);
    for fillet in 0..50_000_u64 {
        builder = builder.item(150 + fillet * 7919 % 301);
    }
    let solution = solve(&builder.build().unwrap(), &Pins::default(), 0).unwrap();
    assert!(
        100 * solution.revenue >= 85 * solution.upper_bound,
        "{} of {}",
        solution.revenue,
        solution.upper_bound
    );
}

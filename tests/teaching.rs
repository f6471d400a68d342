//! Traces, hints, marks, explanations and counterexamples.

mod common;

use bincover::lab::{Hunt, Ranges};
use bincover::model::{Packing, Supply};
use bincover::monitor::WorkBudget;
use bincover::teach::{Game, Guess, Move, judge, why_optimal};
use bincover::trace::{Recorder, Step};
use bincover::{ALGORITHMS, Algorithm, Instance, Options};
use common::{applicable, brute_force, options, seeded, sizes, small, solve};
use proptest::prelude::*;

fn orders() -> Instance {
    Instance::from_integers(
        &[(14, 60), (12, 55), (7, 35), (9, 45), (5, 45), (13, 45)],
        &[5, 7, 3, 4, 7, 6, 2, 3, 8, 2],
    )
    .unwrap()
}

fn record(algorithm: &Algorithm, instance: &Instance, options: &Options) -> Vec<(Step, u64)> {
    let mut recorder = Recorder::new(instance);
    algorithm
        .solve_with(instance, options, &mut WorkBudget(50_000_000), Some(&mut recorder))
        .unwrap();
    recorder.steps
}

fn earned(instance: &Instance, stacks: &Packing) -> u64 {
    let covered =
        stacks.covers().filter(|cover| cover.load(instance) >= instance.bins()[cover.bin].demand);
    covered.map(|cover| instance.bins()[cover.bin].revenue).sum()
}

/// The most that a game can still earn, by trying every place for every free item.
fn best_ending(instance: &Instance, moves: &mut Vec<Move>, item: usize) -> u64 {
    if item == instance.items().len() {
        return earned(instance, &Game::new(instance, moves).unwrap().stacks());
    }
    let mut best = best_ending(instance, moves, item + 1);
    if moves.iter().all(|one| one.item != item) {
        for bin in 0..instance.bins().len() {
            moves.push(Move { item, bin, copy: 0 });
            best = best.max(best_ending(instance, moves, item + 1));
            moves.pop();
        }
    }
    best
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_steps_lead_to_the_solution_and_do_not_change_it(numbers in small(7), options in options()) {
        let instance = numbers.instance();
        for algorithm in applicable(&instance) {
            let mut steps = Vec::new();
            let watched = algorithm.solve_with(&instance, &options, &mut WorkBudget(u64::MAX), Some(&mut |step| steps.push(step))).unwrap();
            prop_assert_eq!(&watched, &algorithm.solve(&instance, &options).unwrap());
            prop_assert_eq!(&steps.pop().unwrap().stacks, &watched.packing);
            // The closing step aside, the algorithm's own steps must have arrived there.
            let arrived = |step: &Step| step.stacks == watched.packing;
            match algorithm.id {
                "exact" | "branch-and-bound" => prop_assert!(steps.iter().any(arrived) || watched.revenue == 0),
                _ => prop_assert!(steps.last().map_or(watched.revenue == 0, arrived), "the last step of {} must show its solution", algorithm.id),
            }
            for step in steps {
                prop_assert!(step.line < algorithm.pseudocode.len() && step.text.ends_with('.'), "a step needs a line of the pseudocode, and a whole sentence: {}", step.text);
                let placed: usize = step.stacks.covers().map(|cover| cover.items.len()).sum();
                prop_assert_eq!(placed + step.stacks.unused_items(&instance).len(), sizes(&instance).len());
            }
        }
    }

    #[test]
    fn a_reason_is_given_for_the_optimum_alone(numbers in small(8)) {
        let instance = numbers.instance();
        let optimum = brute_force(&instance);
        for part in ALGORITHMS.iter().filter(|part| part.part_of.is_some()) {
            let revenue = solve(part.id, &instance).revenue;
            prop_assert!(revenue == optimum || why_optimal(&instance, revenue).is_none());
        }
    }

    #[test]
    fn hints_are_true_and_following_them_wins(seed in any::<u64>(), places in prop::collection::vec(0..5_usize, 6)) {
        let instance = Ranges { bins: 3..=3, items: 6..=6, demand: 4..=14, ..Ranges::default() }.draw(seed).unwrap().instance().unwrap();
        let optimum = brute_force(&instance);
        let mut moves: Vec<_> = places.into_iter().enumerate().filter(|&(_, bin)| bin < 3).map(|(item, bin)| Move { item, bin, copy: 0 }).collect();
        for _ in 0..13 {
            let hint = Game::new(&instance, &moves).unwrap().hint().unwrap();
            prop_assert_eq!(hint.reachable, Some(best_ending(&instance, &mut moves, 0) == optimum));
            moves.extend(hint.play.map(|one| Move { copy: 0, ..one }));
            if let Some(index) = hint.take_back {
                moves.remove(index);
            }
        }
        prop_assert_eq!(earned(&instance, &Game::new(&instance, &moves).unwrap().stacks()), optimum);
    }

    #[test]
    fn hints_win_with_counts_and_unlimited_supply(numbers in small(8)) {
        let instance = numbers.instance();
        let mut moves = Vec::new();
        while let Some(next) = Game::new(&instance, &moves).unwrap().hint().unwrap().play {
            moves.push(next);
        }
        prop_assert_eq!(earned(&instance, &Game::new(&instance, &moves).unwrap().stacks()), brute_force(&instance));
    }

    #[test]
    fn an_algorithms_own_steps_are_marked_right(numbers in small(8), options in options()) {
        let instance = numbers.instance();
        for algorithm in ALGORITHMS.iter().filter(|part| part.part_of.is_some()) {
            let steps = record(algorithm, &instance, &options);
            for (step, pair) in (1..).zip(steps.windows(2)).filter(|(_, pair)| pair[1].0.turn.is_some()) {
                let new = pair[1].0.stacks.covers().nth(pair[0].0.stacks.covers().len());
                let items = new.map_or(Vec::new(), |cover| cover.items.iter().rev().copied().collect());
                let guess = Guess { step, bin: pair[1].0.bin.unwrap(), items };
                prop_assert_eq!(judge(algorithm, &instance, &options, &guess).unwrap().broke, None);
            }
        }
    }
}

#[test]
fn a_wrong_guess_is_told_which_rule_it_broke() {
    // Efficiency gives A the 5, then B 2 + 2 + 3 + 3 + 4.
    let instance = Instance::from_integers(
        &[(5, 45), (12, 66), (7, 35), (14, 70)],
        &[5, 7, 3, 4, 13, 6, 2, 3, 2],
    )
    .unwrap();
    for (id, step, bin, items, rule) in [
        ("efficiency", 1, 1, &[0][..], "highest revenue ÷ demand: A has 9, and B only 5.5"),
        ("efficiency", 2, 0, &[], "has had its own"),
        ("efficiency", 3, 2, &[1], "tie on revenue ÷ demand at 5"),
        ("efficiency", 1, 0, &[2, 6], "equal to the demand comes before"),
        ("efficiency", 1, 0, &[], "stays uncovered only when"),
        ("efficiency", 1, 0, &[3], "4 is less than 5"),
        ("efficiency", 2, 1, &[4], "Smaller items come before"),
        ("efficiency", 2, 1, &[1, 5], "from the smallest up"),
        ("efficiency", 2, 1, &[6, 8, 2, 7, 3, 5], "stops as soon as"),
        ("efficiency", 2, 1, &[6, 4], "Only items smaller"),
        ("matching", 1, 3, &[4, 6], "only one item"),
        ("matching", 3, 0, &[1], "equal to the demand"),
    ] {
        let guess = Guess { step, bin, items: items.into() };
        let broke = judge(Algorithm::find(id).unwrap(), &instance, &Options::default(), &guess)
            .unwrap()
            .broke;
        assert!(broke.as_ref().is_some_and(|broke| broke.contains(rule)), "{guess:?}: {broke:?}");
    }
}

#[test]
fn an_equal_item_or_an_equal_bin_is_right() {
    let instance = Instance::from_integers(&[(5, 1), (5, 1)], &[5, 5]).unwrap();
    let guess = Guess { step: 1, bin: 1, items: vec![1] };
    assert_eq!(
        judge(Algorithm::find("efficiency").unwrap(), &instance, &Options::default(), &guess)
            .unwrap()
            .broke,
        None
    );
}

#[test]
fn steps_give_their_reasons_with_the_actual_numbers() {
    let steps = record(Algorithm::find("efficiency").unwrap(), &orders(), &Options::default());
    assert_eq!(
        steps[0].0.text,
        "By falling revenue ÷ demand, the bins come in this order: E, D, C, B, A, F."
    );
    assert!(steps[4].0.text.ends_with("smallest first: 4 + 6 + 7 = 17, wasting 5."));
    assert_eq!(steps[6].0.text, "Bin F needs 13. The only item left is 8, so F stays uncovered.");
}

#[test]
fn a_long_trace_is_cut_and_counts_what_it_left_out() {
    let steps = record(
        Algorithm::find("exact").unwrap(),
        &Instance::from_integers(&[(9, 1); 8], &[1, 2, 3, 4, 5, 6, 7, 8]).unwrap(),
        &Options::default(),
    );
    // One step for each of the 4,140 partitions, an opening and a close.
    assert_eq!(steps.iter().map(|(_, left_out)| 1 + left_out).sum::<u64>(), 4142);
    assert!(steps.len() < 120);

    let huge = common::Numbers { bins: vec![(3, 1, Supply::Unlimited)], items: vec![(1, 30_000)] }
        .instance();
    let steps = record(Algorithm::find("next-fit").unwrap(), &huge, &Options::default());
    assert!(
        steps.len() * 30_000 <= 530_000 && steps.last().unwrap().0.stacks.covers().len() == 10_000
    );
}

#[test]
fn each_simple_bound_has_its_sentence() {
    for (bins, sizes, words) in [
        (&[(3, 5), (99, 7)][..], &[4][..], "All the bins that demand no more"),
        (&[(1, 5), (2, 9), (3, 7)], &[50, 50], "With 2 items"),
        (&[(4, 20), (6, 25), (100, 1)], &[4, 5, 1], "pay 45 together"),
        (
            &[(4, 20), (6, 25), (5, 5)],
            &[4, 5, 1, 1],
            "fill A, B and put 1 in C. That earns 46, rounded down",
        ),
        (
            &[(6, 10), (5, 7)],
            &[4, 3, 1],
            "no set of bins whose demands add up to 8 or less pays more than 10",
        ),
    ] {
        let instance = Instance::from_integers(bins, sizes).unwrap();
        let why = why_optimal(&instance, brute_force(&instance));
        assert!(why.as_ref().is_some_and(|why| why.contains(words)), "{why:?}");
    }
    assert_eq!(why_optimal(&Instance::from_integers(&[(6, 1); 2], &[4, 4, 5]).unwrap(), 1), None);
}

#[test]
fn a_counterexample_is_real_repeatable_and_has_no_item_to_spare() {
    let rival = Algorithm::find("branch-and-bound").unwrap();
    for id in ["efficiency", "revenue", "fair", "heuristic", "hellwig"] {
        let hunt =
            Hunt { algorithm: Algorithm::find(id).unwrap(), rival, options: Options::default() };
        let worst = hunt.run(1, 5000, &mut |_, _| {}).unwrap().unwrap();
        assert_eq!(hunt.run(1, 5000, &mut |_, _| {}).unwrap().as_ref(), Some(&worst));
        let revenues = |sizes: &[u64]| {
            let instance = Instance::from_integers(&worst.bins, sizes).unwrap();
            (solve(id, &instance).revenue, brute_force(&instance))
        };
        assert_eq!(revenues(&worst.sizes), (worst.revenue, worst.rival_revenue));
        for item in 0..worst.sizes.len() {
            let (revenue, optimum) =
                revenues(&[&worst.sizes[..item], &worst.sizes[item + 1..]].concat());
            assert!(
                optimum == 0 || optimum * worst.revenue < worst.rival_revenue * revenue,
                "{id}: {worst:?}"
            );
        }
    }
    let hunt = Hunt {
        algorithm: rival,
        rival: Algorithm::find("fair").unwrap(),
        options: Options::default(),
    };
    assert_eq!(hunt.run(1, 2000, &mut |_, _| {}).unwrap(), None);
}

/// The paper saw no ratio above 2. This is what `Hunt` finds with seed 1 in 300,000 tries.
#[test]
fn the_heuristic_can_be_nearly_three_times_short() {
    let instance = Instance::from_integers(
        &[(5, 17), (1, 3), (15, 19), (23, 20), (15, 19)],
        &[1, 14, 14, 1, 4, 1, 1],
    )
    .unwrap();
    assert_eq!((solve("heuristic", &instance).revenue, brute_force(&instance)), (20, 58));
}

#[test]
fn a_mark_shows_the_difference_that_it_speaks_of() {
    let efficiency = Algorithm::find("efficiency").unwrap();
    for (demand, expected) in [
        (1000, "B has 1.001001, and A only 1.001."),
        (1_000_000, "B has (1000000) ÷ (999999), and A only (1000001) ÷ (1000000)."),
    ] {
        let bins = [(demand, demand + 1), (demand - 1, demand)];
        let instance = Instance::from_integers(&bins, &[1]).unwrap();
        let guess = Guess { step: 1, bin: 0, items: Vec::new() };
        let verdict = judge(efficiency, &instance, &Options::default(), &guess).unwrap();
        assert!(verdict.broke.as_ref().unwrap().ends_with(expected), "{verdict:?}");
    }
}

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{ALGORITHM, Solver};
use crate::algorithms::Options;
use crate::model::{Instance, Solution};
use crate::monitor::WorkBudget;
use crate::search::Side;

/// Revenue equals demand, which keeps every method busy for a while.
fn instances() -> impl Strategy<Value = Instance> {
    let demands = prop::collection::vec(600..1000_u64, 14..18);
    let sizes = prop::collection::vec(250..600_u64, 25..30);
    (demands, sizes).prop_map(|(demands, sizes)| {
        let bins: Vec<_> = demands.into_iter().map(|demand| (demand, demand)).collect();
        Instance::from_integers(&bins, &sizes).unwrap()
    })
}

fn options(seed: u64) -> Options {
    Options { seed, ..Options::default() }.for_revenue_alone()
}

/// Takes in the news of `other`, and pauses after some turns, unless the budget stops it first.
fn stretch(
    solver: &mut Solver,
    other: &Solver,
    instance: &Instance,
    seed: u64,
    mut turns: usize,
    budget: u64,
) -> Solution {
    let mut pause = || {
        let is_time = turns == 0;
        turns = turns.saturating_sub(1);
        is_time
    };
    let news = Vec::from_iter(other.news());
    solver.resume(instance, &options(seed), &news, &mut pause, &mut WorkBudget(budget)).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 30, rng_seed: RngSeed::Fixed(2016), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_search_that_pauses_ends_just_as_one_that_does_not(instance in instances(), turns in 1..20_usize) {
        let mut solver = Solver::default();
        let nobody = Solver::default();
        let mut stretches = std::iter::repeat_with(|| stretch(&mut solver, &nobody, &instance, 0, turns, u64::MAX));
        prop_assert_eq!(stretches.find(|best| !best.stopped), ALGORITHM.solve(&instance, &options(0)).ok());
    }

    #[test]
    fn a_search_that_was_cut_off_in_its_turns_still_proves_the_optimum(instance in instances(), step in 1000..300_000_u64) {
        let optimum = ALGORITHM.solve(&instance, &options(0)).unwrap().revenue;
        let mut solver = Solver::default();
        let nobody = Solver::default();
        for budget in (1..20).map(|stops| stops * step) {
            let best = stretch(&mut solver, &nobody, &instance, 0, usize::MAX, budget);
            prop_assert!(best.revenue <= optimum && optimum <= best.upper_bound);
        }
        let best = stretch(&mut solver, &nobody, &instance, 0, usize::MAX, u64::MAX);
        prop_assert_eq!((best.revenue, best.upper_bound), (optimum, optimum));
    }

    #[test]
    fn a_search_that_keeps_to_one_side_or_has_a_cutoff_is_still_right(instance in instances(), is_helper in any::<bool>()) {
        let optimum = ALGORITHM.solve(&instance, &options(0)).unwrap();
        let side = Some(if is_helper { Side::Helper } else { Side::Lead });
        let mut solver = Solver::default();
        solver.side = side;
        let best = stretch(&mut solver, &Solver::default(), &instance, 0, usize::MAX, 50_000_000);
        prop_assert!(best.revenue <= optimum.revenue && optimum.revenue <= best.upper_bound);

        let above = |cutoff| ALGORITHM.solve(&instance, &Options { cutoff, ..options(0) }).unwrap();
        prop_assert_eq!(above(optimum.revenue - 1).revenue, optimum.revenue);
        prop_assert_eq!(above(optimum.revenue).upper_bound, optimum.revenue);

        let mut solver = Solver::default();
        solver.suggested = Some(optimum.packing);
        prop_assert_eq!(stretch(&mut solver, &Solver::default(), &instance, 0, 0, u64::MAX).revenue, optimum.revenue);
    }

    #[test]
    fn two_searches_share_their_best_solution_and_bound(instance in instances(), turns in 1..40_usize) {
        let optimum = ALGORITHM.solve(&instance, &options(0)).unwrap().revenue;
        let mut one = Solver::default();
        let mut other = Solver::default();
        let mut last = stretch(&mut one, &other, &instance, 0, turns, u64::MAX);
        for seed in 1.. {
            std::mem::swap(&mut one, &mut other);
            prop_assert!(last.revenue <= optimum && optimum <= last.upper_bound);
            if last.proven_optimal() {
                break;
            }
            let told = stretch(&mut one, &other, &instance, seed, 0, u64::MAX);
            prop_assert_eq!((told.revenue, told.upper_bound), (last.revenue, last.upper_bound));
            last = stretch(&mut one, &other, &instance, seed, turns, u64::MAX);
        }
    }
}

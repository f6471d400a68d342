//! Each bound, rule and method alone, against brute force. In a whole search, a cheaper method
//! would settle instances this small before the others had a turn.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::instance::{Bins, Items, ReducedInstance, bundles};
use super::schedule::Start;
use super::*;
use crate::model::limits::{MAX_SCALED, MAX_VALUE};
use crate::model::{Bin, Fraction, Item, Solution, Supply, by_efficiency, check, earnings};
use crate::monitor::WorkBudget;

pub(super) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..Default::default()
    }
}

pub(super) fn unmetered<T>(work: impl FnOnce(&mut Meter<'_>) -> Result<T, Stopped>) -> T {
    work(&mut Meter::new(&mut WorkBudget(u64::MAX))).unwrap()
}

/// Like [`modest_instances`], but one in four has its totals at the numeric limit.
pub(super) fn instances() -> impl Strategy<Value = ReducedInstance> {
    prop_oneof![3 => modest_instances(), 1 => modest_instances().prop_map(at_the_limit)]
}

/// Scales the sizes and the revenues up to totals of `MAX_SCALED`. As after a reduction, the items
/// are enough for all the copies of any one bin.
fn at_the_limit(mut reduced: ReducedInstance) -> ReducedInstance {
    let size = reduced.total_size();
    for bins in &mut reduced.bins {
        bins.demand = bins.demand.min(size);
        bins.count = bins.count.min((size / bins.demand) as usize);
    }
    let revenue = reduced.bins.iter().map(|bins| bins.revenue * bins.count as u64).sum();
    let stretched = |number, total| earnings((total, MAX_SCALED), number);
    reduced.items.iter_mut().for_each(|items| items.size = stretched(items.size, size));
    let size_now = reduced.total_size();
    for bins in &mut reduced.bins {
        bins.demand = stretched(bins.demand, size).min(size_now / bins.count as u64);
        bins.revenue = stretched(bins.revenue, revenue);
    }
    reduced.bins.sort_by(|a, b| by_efficiency(a.pair(), b.pair()));
    reduced.bins.dedup_by_key(|bins| bins.pair());
    reduced
}

/// Up to nine items, with ties, copies and oversize items.
pub(super) fn modest_instances() -> impl Strategy<Value = ReducedInstance> {
    let top = || prop_oneof![Just(5_u64), Just(20), Just(1000), Just(1 << 40)];
    (top(), top()).prop_flat_map(|(length, revenue)| {
        let count = || prop_oneof![3 => Just(1), 1 => 2..4_usize];
        let size = prop_oneof![9 => 1..=length * 2 / 3, 1 => 1..=2 * length];
        let bins = prop::collection::btree_map((1..=length, 1..=revenue), count(), 1..7);
        (bins, prop::collection::btree_map(size, count(), 1..9)).prop_map(|(bins, items)| {
            let bins =
                bins.into_iter().map(|((demand, revenue), count)| Bins { demand, revenue, count });
            let items = items.into_iter().rev().map(|(size, count)| Items { size, count });
            let mut reduced =
                ReducedInstance { rules: None, bins: bins.collect(), items: items.collect() };
            reduced.bins.sort_by(|a, b| by_efficiency(a.pair(), b.pair()));
            while reduced.copies() > 9 {
                reduced.items.pop();
            }
            reduced
        })
    })
}

/// Every way to take up to `counts[i]` of each `i`.
pub(super) fn choices(counts: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    counts.fold(vec![Vec::new()], |choices, count| {
        choices
            .iter()
            .flat_map(|choice| (0..=count).map(move |copies| [choice, &[copies][..]].concat()))
            .collect()
    })
}

/// The demand and the revenue of a choice of bins.
pub(super) fn totals(bins: &[Bins], choice: &[usize]) -> (u64, u64) {
    let terms = bins
        .iter()
        .zip(choice)
        .map(|(bins, &copies)| (bins.demand * copies as u64, bins.revenue * copies as u64));
    terms.fold((0, 0), |sum, term| (term.0.saturating_add(sum.0), sum.1 + term.1))
}

/// The demand and the revenue of every choice of bins.
pub(super) fn all_totals(bins: &[Bins]) -> Vec<(u64, u64)> {
    choices(bins.iter().map(|bins| bins.count)).iter().map(|choice| totals(bins, choice)).collect()
}

pub(super) fn optimum(reduced: &ReducedInstance) -> u64 {
    let sizes: Vec<_> =
        reduced.items.iter().flat_map(|items| vec![items.size; items.count]).collect();
    let load = |set: usize| {
        (0..sizes.len()).filter(|item| set >> item & 1 == 1).map(|item| sizes[item]).sum()
    };
    let loads: Vec<u64> = (0..1 << sizes.len()).map(load).collect();
    let mut best = vec![0; loads.len()];
    for bins in reduced.bins.iter().flat_map(|bins| vec![bins; bins.count]) {
        for set in (1..loads.len()).rev() {
            let parts = std::iter::successors(Some(set), |part| {
                Some((part - 1) & set).filter(|&part| part > 0)
            });
            let covering = parts.filter(|&part| loads[part] >= bins.demand);
            best[set] =
                covering.map(|part| best[set ^ part] + bins.revenue).fold(best[set], u64::max);
        }
    }
    best[loads.len() - 1]
}

pub(super) fn instance_of(reduced: &ReducedInstance) -> Instance {
    // Whole numbers stop at `MAX_VALUE`, so larger ones are given as units of a finer scale.
    let below = if reduced.total_size() > MAX_VALUE { 1021 } else { 1 };
    let number = |units: u64| Fraction::parse(&format!("{units}/{below}")).unwrap().value;
    let bin = |bins: &Bins| Bin {
        demand: number(bins.demand),
        revenue: number(bins.revenue),
        supply: Supply::Count(bins.count as u64),
        name: None,
    };
    let item = |items: &Items| Item { size: number(items.size), count: items.count, name: None };
    Instance::new(reduced.bins.iter().map(bin).collect(), reduced.items.iter().map(item).collect())
        .unwrap()
}

fn checked_revenue(instance: &Instance, packing: Packing) -> u64 {
    let solution = Solution::new("test", instance, packing, u64::MAX);
    assert_eq!(check(instance, &solution), Ok(()));
    solution.revenue
}

/// Runs one method from nothing, until it closes the gap or has had its turns. Every packing that
/// it gives is checked, and every bound is held against the optimum.
pub(super) fn run_alone(start: Start, reduced: &ReducedInstance, turns: usize) -> (Gap, Packing) {
    run_towards(optimum(reduced), start, reduced, turns)
}

fn run_towards(
    optimum: u64,
    start: Start,
    reduced: &ReducedInstance,
    turns: usize,
) -> (Gap, Packing) {
    let instance = instance_of(reduced);
    let everything = reduced.bins.iter().map(|bins| bins.revenue * bins.count as u64).sum();
    let mut gap = Gap { best: 0, bound: everything };
    let mut best = Packing::default();
    let mut schedule = Schedule::new(Packing::default(), 1);
    schedule.add(start, 0, Share::STEADY);
    for _ in 0..turns {
        if gap.best == gap.bound {
            break;
        }
        match unmetered(|meter| schedule.advance(reduced, gap, meter, &mut EventLog::default())) {
            Outcome::Incumbent(packing) => {
                let revenue = checked_revenue(&instance, packing.clone());
                assert!(revenue > gap.best);
                gap.best = revenue;
                best = packing;
            }
            Outcome::UpperBound(bound, _) => gap.bound = gap.bound.min(bound.max(gap.best)),
            Outcome::Exhausted => break,
            Outcome::Unchanged => {}
        }
        assert!(gap.bound >= optimum, "{gap:?} cuts off {optimum}");
    }
    (gap, best)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn bundles_make_every_number_up_to_the_count(count in 0..300_usize) {
        let mut reach = 0;
        let mut parts: Vec<_> = bundles(count).collect();
        parts.sort_unstable();
        for part in parts {
            prop_assert!(part <= reach + 1);
            reach += part;
        }
        prop_assert_eq!(reach, count);
    }

    #[test]
    fn the_knapsack_is_exact_with_effort_and_true_without(reduced in instances(), effort in 0..12_usize) {
        let capacity = reduced.total_size();
        let best = all_totals(&reduced.bins).iter().filter(|totals| totals.0 <= capacity).map(|totals| totals.1).max().unwrap();
        prop_assert!(best >= optimum(&reduced));
        for effort in [effort, knapsack::THOROUGH] {
            let knapsack = unmetered(|meter| knapsack::solve(&reduced.bins, capacity, effort, meter));
            let (demand, revenue) = totals(&reduced.bins, &knapsack.chosen);
            prop_assert!(demand <= capacity && knapsack.bound >= best);
            prop_assert!(effort < knapsack::THOROUGH || (revenue, knapsack.bound) == (best, best));
        }
    }

    #[test]
    fn the_target_is_met_with_the_least_demand(reduced in instances(), pick in any::<prop::sample::Index>()) {
        let all = all_totals(&reduced.bins);
        prop_assume!(all.iter().all(|totals| totals.0 <= MAX_SCALED));
        let target = pick.get(&all).1;
        let chosen = unmetered(|meter| knapsack::least_demanding(&reduced.bins, target, meter));
        let (demand, revenue) = totals(&reduced.bins, &chosen);
        prop_assert!(revenue >= target);
        prop_assert_eq!(Some(demand), all.iter().filter(|totals| totals.1 >= target).map(|totals| totals.0).min());
        let bound = |effort| unmetered(|meter| knapsack::least_demand(&reduced.bins, target, effort, meter));
        prop_assert!(bound(1) <= demand && bound(knapsack::THOROUGH) == demand);
    }

    #[test]
    fn the_best_multiplier_gives_a_true_bound_with_any_effort(mut reduced in modest_instances(), bonus in 0..1000_u64, effort in 0..12_usize) {
        reduced.bins.iter_mut().for_each(|bins| bins.revenue = bins.demand + bonus);
        let capacity = reduced.total_size();
        let best = all_totals(&reduced.bins).iter().filter(|totals| totals.0 <= capacity).map(|totals| totals.1).max().unwrap();
        let multiplier = unmetered(|meter| knapsack::best_multiplier(&reduced.bins, capacity, meter));
        let knapsack = unmetered(|meter| knapsack::solve_lagrangian(&reduced.bins, capacity, multiplier, effort, meter));
        prop_assert!(totals(&reduced.bins, &knapsack.chosen).0 <= capacity && knapsack.bound >= best);
    }

    #[test]
    fn reducing_keeps_the_optimum_and_its_packing(mut reduced in modest_instances(), factor in 1..4_u64, few in 1..9_usize) {
        // Common divisors and few items give every rule something to do.
        reduced.items.truncate(few);
        reduced.items.iter_mut().for_each(|items| items.size *= factor);
        reduced.bins.iter_mut().for_each(|bins| bins.revenue *= factor);
        let instance = instance_of(&reduced);
        let sorted = Sorted::new(&instance);
        let reduction = Reduction::new(&instance, &sorted);
        prop_assert_eq!(optimum(&reduction.reduced) * reduction.revenue_unit, optimum(&reduced));
        let (_, packing) = run_alone(Completion::<Undominated>::start, &reduction.reduced, usize::MAX);
        prop_assert_eq!(checked_revenue(&instance, reduction.restore(&sorted, &packing)), optimum(&reduced));
        let back = reduction.reduce(&instance, &reduction.restore(&sorted, &packing));
        prop_assert_eq!(back, packing);
    }

    #[test]
    fn bin_completion_alone_proves_the_optimum(reduced in instances()) {
        let (gap, _) = run_alone(Completion::<Undominated>::start, &reduced, usize::MAX);
        prop_assert_eq!(gap.best, gap.bound);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn filling_alone_gives_valid_packings_up_to_the_numeric_limit(reduced in instances()) {
        let (gap, _) = run_alone(Filler::start, &reduced, 2000);
        prop_assert_eq!(gap.best > 0, optimum(&reduced) > 0);
    }

    #[test]
    fn filling_alone_puts_bins_that_were_cut_up_together_again(
        stacks in prop::collection::vec(prop::collection::vec(1..100_u64, 2..5), 15..30),
    ) {
        // Nothing may be wasted, so only a perfect cover earns everything.
        let bins = stacks.iter().map(|stack| Bins { demand: stack.iter().sum(), revenue: 1, count: 1 });
        let items = stacks.iter().flatten().map(|&size| Items { size, count: 1 });
        let mut reduced = ReducedInstance { rules: None, bins: bins.collect(), items: items.collect() };
        reduced.bins.sort_by_key(|bins| bins.demand);
        reduced.items.sort_by_key(|items| std::cmp::Reverse(items.size));
        let everything = stacks.len() as u64;
        let (gap, _) = run_towards(everything, Filler::start, &reduced, 20_000);
        prop_assert_eq!(gap.best, everything);
    }
}

#[test]
fn counting_bins_settles_a_knapsack_in_which_each_pays_its_demand_and_a_bonus() {
    let demands = (0..300).map(|index| 1000 + index * index % 3989);
    let bins: Vec<_> =
        demands.map(|demand| Bins { demand, revenue: demand + 500, count: 1 }).collect();
    let (multiplier, most) = unmetered(|meter| knapsack::best_multiplier(&bins, 400_000, meter));
    let knapsack = unmetered(|meter| {
        knapsack::solve_lagrangian(&bins, 400_000, (multiplier, most), knapsack::QUICK, meter)
    });
    assert_eq!((multiplier, knapsack.bound), (500, 400_000 + 500 * most as u64));
}

/// The schedule's assertions stop a method, or a caller, that breaks the rules.
#[cfg(debug_assertions)]
mod invariants {
    use super::*;

    /// Offers the first item as a cover of the first bin.
    struct Careless;

    impl Method for Careless {
        fn advance(
            &mut self,
            _: Gap,
            _: &mut Meter<'_>,
            _: &mut EventLog,
        ) -> Result<Outcome, Stopped> {
            let mut packing = Packing::default();
            packing.push(0, [0]);
            Ok(Outcome::Incumbent(packing))
        }
    }

    /// Gives it a turn with each upper bound. The only bin demands 5, and pays 2.
    fn run(size: u64, bounds: &[u64]) {
        let reduced = ReducedInstance {
            rules: None,
            bins: vec![Bins { demand: 5, revenue: 2, count: 1 }],
            items: vec![Items { size, count: 1 }],
        };
        let mut schedule = Schedule::new(Packing::default(), 1);
        schedule.add(|_, _, _| Ok(Some(Box::new(Careless))), 0, Share::STEADY);
        for &bound in bounds {
            let gap = Gap { best: 0, bound };
            unmetered(|meter| schedule.advance(&reduced, gap, meter, &mut EventLog::default()));
        }
    }

    #[test]
    #[should_panic(expected = "packing is infeasible")]
    fn a_packing_must_be_feasible() {
        run(4, &[2]);
    }

    #[test]
    #[should_panic(expected = "beats the upper bound")]
    fn a_packing_must_stay_within_the_bound() {
        run(5, &[1]);
    }

    #[test]
    #[should_panic(expected = "the upper bound rose")]
    fn the_bound_may_only_fall() {
        run(5, &[2, 3]);
    }
}

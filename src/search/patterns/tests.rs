use std::rc::Rc;

use proptest::prelude::*;

use super::bound::Prices;
use super::branch::{Branch, Decision, Pattern};
use super::finish::{Finish, FinishOutcome, Limits};
use super::generation::ColumnGeneration;
use super::listing::Listing;
use super::pricing::{MAX_PRICE, Pricing};
use super::*;
use crate::model::Packing;
use crate::monitor::{Meter, WorkBudget};
use crate::search::instance::{Bins, Items, ReducedInstance};
use crate::search::ruled::tests as ruled;
use crate::search::schedule::{Schedule, Share, Start};
use crate::search::tests::{
    choices, instances, modest_instances, optimum, run_alone, seeded, unmetered,
};
use crate::search::{EventLog, Gap};

const MAX: u64 = MAX_PRICE as u64;

fn root_of(reduced: &ReducedInstance) -> Branch {
    unmetered(|meter| Branch::root(reduced, meter))
}

fn priced(branch: &Branch, prices: &[u64], width: usize) -> Pricing {
    let mut pricing = Pricing::of(branch);
    unmetered(|meter| pricing.set_prices(branch, prices, width, meter));
    pricing
}

/// These prices, with the true cost of each class.
fn with_costs(branch: &Branch, items: Vec<u64>, multiplier: u64) -> Prices {
    let cheapest =
        |class| all_patterns(branch, class, &items).into_iter().map(|(price, _)| price).min();
    let costs = (0..branch.classes.len()).map(|class| cheapest(class).unwrap_or(MAX)).collect();
    Prices { items, costs, multiplier }
}

/// The best that can be earned with these patterns alone.
fn best_with(branch: &Branch, patterns: &[Rc<Pattern>]) -> u64 {
    let Some((pattern, others)) = patterns.split_first() else { return branch.settled_revenue() };
    let with = |times| {
        let mut branch = branch.clone();
        branch.decide(&Decision::UseAtLeast(pattern.clone(), times));
        best_with(&branch, others)
    };
    (1..=branch.room_for(pattern)).map(with).fold(best_with(branch, others), u64::max)
}

/// Bins of one demand, that were cut into three items each, and a little more.
fn nearly_perfect() -> impl Strategy<Value = ReducedInstance> {
    let cuts = prop::collection::vec((1..6_u64, 1..6_u64), 2..4);
    (cuts, 0..3_u64, 0..2_u64).prop_map(|(cuts, moved, extra)| {
        let mut sizes: Vec<_> = cuts.iter().flat_map(|&(b, c)| [22 - b - c, b, c]).collect();
        sizes[0] -= moved;
        sizes[4] += moved + extra;
        sizes.sort_unstable();
        let items = sizes
            .chunk_by(|a, b| a == b)
            .rev()
            .map(|equal| Items { size: equal[0], count: equal.len() });
        ReducedInstance {
            rules: None,
            bins: vec![Bins { demand: 22, revenue: 1, count: cuts.len() }],
            items: items.collect(),
        }
    })
}

/// Every minimal cover of a class's demand, with its price.
fn all_patterns(branch: &Branch, class: usize, prices: &[u64]) -> Vec<(u64, Pattern)> {
    let demand = branch.classes[class].demand;
    let patterns =
        choices(branch.items.iter().map(|items| items.count)).into_iter().filter_map(|choice| {
            let items: Vec<_> =
                choice.into_iter().enumerate().filter(|&(_, copies)| copies > 0).collect();
            let load: u64 =
                items.iter().map(|&(item, copies)| branch.items[item].size * copies as u64).sum();
            let price = items.iter().map(|&(item, copies)| prices[item] * copies as u64).sum();
            let smallest = branch.items[items.last()?.0].size;
            (load >= demand && load - smallest < demand)
                .then_some((price, Pattern { class, items }))
        });
    patterns.collect()
}

/// The same under rules.
fn obedient_patterns(branch: &Branch, class: usize, prices: &[u64]) -> Vec<(u64, Pattern)> {
    let pattern = |choice: &[usize]| {
        let items = choice.iter().copied().enumerate().filter(|&(_, copies)| copies > 0);
        Pattern { class, items: items.collect() }
    };
    let is_minimal = |choice: &&Vec<usize>| {
        let without = |item: usize| {
            let mut fewer = choice.to_vec();
            fewer[item] -= 1;
            pattern(&fewer)
        };
        let mut held = (0..choice.len()).filter(|&item| choice[item] > 0);
        branch.is_cover(&pattern(choice)) && !held.any(|item| branch.is_cover(&without(item)))
    };
    let all = choices(branch.items.iter().map(|items| items.count));
    let patterns = all.iter().filter(is_minimal).map(|choice| pattern(choice));
    patterns.map(|pattern| (pattern.each_item().map(|item| prices[item]).sum(), pattern)).collect()
}

fn prices() -> impl Strategy<Value = Vec<u64>> {
    prop_oneof![Just(3), Just(1000), Just(MAX)]
        .prop_flat_map(|top| prop::collection::vec(0..=top, 9))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn pricing_finds_the_cheapest_allowed_cover(reduced in instances(), prices in prices(), width in 2..400_usize, bans in 0..4_usize, steps in 0..30_usize) {
        let mut branch = root_of(&reduced);
        let pricing = priced(&branch, &prices, width);
        for class in 0..branch.classes.len() {
            let mut all = all_patterns(&branch, class, &prices);
            all.sort();
            branch.banned.extend(all.drain(..bans.min(all.len())).map(|(_, pattern)| Rc::new(pattern)));
            let cheapest = all.first().map_or(MAX, |&(price, _)| price).min(MAX);

            let found = unmetered(|meter| pricing.cheapest_cover(&branch, class, MAX, &mut { usize::MAX }, meter));
            prop_assert_eq!(found.lower_bound, cheapest);
            prop_assert_eq!(found.pattern.is_some(), cheapest < MAX);
            prop_assert!(found.pattern.is_none_or(|pattern| all.contains(&(cheapest, pattern))));

            let hurried = unmetered(|meter| pricing.cheapest_cover(&branch, class, MAX, &mut { steps }, meter));
            prop_assert!(hurried.lower_bound <= cheapest);
            for pattern in unmetered(|meter| pricing.cheap_covers(&branch, &[(class, MAX)], meter)) {
                prop_assert!(all.iter().any(|(price, allowed)| *allowed == pattern && *price < MAX));
            }
        }
    }

    #[test]
    fn pricing_under_rules_lists_just_the_covers_that_obey(instance in ruled::instances(), prices in prices(), width in 2..100_usize, limit in any::<prop::sample::Index>()) {
        let branch = root_of(&ruled::reduction_of(&instance).reduced);
        let pricing = priced(&branch, &prices, width);
        for class in 0..branch.classes.len() {
            let mut all = obedient_patterns(&branch, class, &prices);
            let limit = if all.is_empty() { MAX } else { MAX.min(limit.get(&all).0 + 1) };
            prop_assert!(all.iter().all(|&(price, _)| pricing.lower_bound(&branch, class) <= price));
            all.retain(|&(price, _)| price < limit);
            all.sort();

            let mut listed = Vec::new();
            let mut add = |pattern, price| {
                listed.push((price, pattern));
                limit
            };
            let complete = unmetered(|meter| pricing.each_cover(&branch, class, limit, &mut { usize::MAX }, &mut add, meter));
            listed.sort();
            prop_assert!(complete);
            prop_assert_eq!(&listed, &all);
            for pattern in unmetered(|meter| pricing.cheap_covers(&branch, &[(class, limit)], meter)) {
                prop_assert!(all.iter().any(|(_, allowed)| *allowed == pattern));
            }
        }
    }

    #[test]
    fn any_prices_and_any_multiplier_give_a_true_bound(reduced in instances(), prices in prices(), effort in 0..20_usize, multiplier in any::<prop::sample::Index>()) {
        let branch = root_of(&reduced);
        let multiplier = multiplier.get(&reduced.bins).revenue / 2;
        for prices in [with_costs(&branch, prices.clone(), 0), with_costs(&branch, prices, multiplier), Prices::by_size(&branch)] {
            prop_assert!(unmetered(|meter| prices.bound(&branch, effort, meter)).revenue >= optimum(&reduced));
        }
    }

    #[test]
    fn the_listed_patterns_are_enough_for_the_optimum_at_any_prices(
        reduced in modest_instances(),
        prices in prop::collection::vec(0..1000_u64, 9),
        worth in 100.0..3000.0,
        multiplier in 0..3_u64,
        width in 2..400_usize,
    ) {
        let branch = root_of(&reduced);
        let optimum = optimum(&reduced);
        let pricing = priced(&branch, &prices, width);
        let top = branch.top_revenue();
        let listing = Listing::new(&branch, &with_costs(&branch, prices, multiplier * top / 4), worth / top as f64, &pricing).unwrap();
        let (_, mut patterns) = unmetered(|meter| listing.list(&branch, optimum, 10_000, meter)).unwrap();
        patterns.sort();
        patterns.dedup();
        prop_assert_eq!(best_with(&branch, &patterns.into_iter().map(Rc::new).collect::<Vec<_>>()), optimum);
    }

    #[test]
    fn forced_covers_keep_a_solution_that_covers_every_bin(reduced in nearly_perfect()) {
        let mut branch = root_of(&reduced);
        let (decisions, otherwise) = unmetered(|meter| forced::decisions(&branch, meter));
        decisions.iter().for_each(|decision| branch.decide(decision));
        let rest = ReducedInstance { rules: None, items: branch.items.clone(), bins: reduced.bins.clone() };
        let with_them = decisions.len() as u64 + optimum(&rest);
        prop_assert_eq!(with_them.max(otherwise), optimum(&reduced).max(otherwise));
    }

    #[test]
    fn finishing_alone_proves_the_optimum_from_an_unsolved_program(reduced in modest_instances()) {
        let branch = root_of(&reduced);
        let optimum = optimum(&reduced);
        let mut gap = Gap { best: 0, bound: branch.classes.iter().map(|class| class.revenue(class.most)).sum() };
        let mut program = unmetered(|meter| ColumnGeneration::new(&branch, 1.0, 1, meter));
        let limits = Limits { patterns: 10_000, work: u64::MAX };
        let finish = unmetered(|meter| Finish::new(&branch, &mut program, gap.bound as f64, gap.bound, limits, meter));
        let mut finish = finish.unwrap();
        while gap.best < gap.bound {
            match unmetered(|meter| finish.advance(&branch, gap, meter)) {
                FinishOutcome::Searching => {}
                FinishOutcome::Found(found) => gap.best = found.settled_revenue(),
                FinishOutcome::Bounded(bound) => gap.bound = bound,
                FinishOutcome::GaveUp => return Err(TestCaseError::reject("the dual gap passes the price limit")),
            }
        }
        prop_assert_eq!((gap.best, gap.bound), (optimum, optimum));
    }

    #[test]
    fn patterns_alone_prove_the_optimum_with_any_table(reduced in prop_oneof![3 => instances(), 1 => nearly_perfect()]) {
        let coarse: Start = |reduced, seed, meter| root::start_for(root::ALL_SEQUELS, 0.05, reduced, seed, meter);
        for start in [start, coarse] {
            let (gap, _) = run_alone(start, &reduced, usize::MAX);
            prop_assert_eq!(gap.best, gap.bound);
        }
    }

    #[test]
    fn the_tree_alone_proves_the_optimum_by_branching(reduced in prop_oneof![3 => instances(), 1 => nearly_perfect()]) {
        let branching: Start = |reduced, seed, meter| {
            let root = Branch::root(reduced, meter)?;
            let program = ColumnGeneration::new(&root, 0.05, seed, meter)?;
            Ok(Some(Box::new(tree::Tree::new(root, program).without_finishing())))
        };
        let (gap, _) = run_alone(branching, &reduced, usize::MAX);
        prop_assert_eq!(gap.best, gap.bound);
    }

    #[test]
    fn rebuilding_alone_finds_the_optimum_of_what_is_one_part(reduced in modest_instances()) {
        prop_assert_eq!(run_alone(start_rebuilding, &reduced, 200).0.best, optimum(&reduced));
    }
}

#[test]
fn a_large_item_with_one_way_to_its_demand_is_forced_and_one_with_two_is_not() {
    let forced = |sizes: &[u64]| {
        let items = sizes.iter().map(|&size| Items { size, count: 1 }).collect();
        let reduced = ReducedInstance {
            rules: None,
            bins: vec![Bins { demand: 20, revenue: 1, count: 2 }],
            items,
        };
        unmetered(|meter| forced::decisions(&root_of(&reduced), meter)).0.len()
    };
    assert_eq!(forced(&[15, 10, 9, 3, 2, 1]), 1);
    assert_eq!(forced(&[15, 9, 6, 4, 3, 2, 1]), 0);
}

#[test]
fn a_method_that_is_stopped_starts_again_without_its_siblings() {
    let items = (0..40).map(|index| Items { size: 4000 - 61 * index, count: 1 }).collect();
    let reduced = ReducedInstance {
        rules: None,
        bins: vec![Bins { demand: 10_007, revenue: 1, count: 11 }],
        items,
    };
    let mut schedule = Schedule::new(Packing::default(), 1);
    schedule.add(root::start, 0, Share::STEADY);
    let mut stops = 0;
    for turn in 0..400 {
        let is_stopped = schedule.methods() > 1 && turn % 20 == 0;
        let mut monitor = WorkBudget(if is_stopped { 0 } else { u64::MAX });
        let gap = Gap { best: 0, bound: 11 };
        let mut meter = Meter::new(&mut monitor);
        let outcome = schedule.advance(&reduced, gap, &mut meter, &mut EventLog::default());
        stops += usize::from(outcome.is_err());
        assert!(schedule.methods() <= root::ALL_SEQUELS.len(), "at turn {turn}");
    }
    assert!(stops > 1);
}

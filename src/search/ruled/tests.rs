//! Each reduction, dominance rule and method alone, with rules switched on, against brute force.

use proptest::prelude::*;

use super::*;
use crate::model::{self, Solution, broken_rule, check};
use crate::search::completion::{Completion, Undominated};
use crate::search::instance::{Bins, Items};
use crate::search::reduce::Reduction;
use crate::search::schedule::Start;
use crate::search::tests::{run_alone, seeded, unmetered};
use crate::search::{EventLog, Gap, Outcome, patterns};

const GROUPS: [&str; 3] = ["a", "b", ""];

/// Up to nine items. Each of the six rules is switched on or off, and then some bins have it.
pub(in crate::search) fn instances() -> impl Strategy<Value = Instance> {
    instances_with(1..64_u8)
}

fn instances_with(switches: impl Strategy<Value = u8>) -> impl Strategy<Value = Instance> {
    let bin = (4..24_u64, 1..9_u64, 1..4_u64, any::<[u8; 2]>(), 1..5_u64, 0..6_u64, 1..4_u64);
    let item = (1..14_u64, prop_oneof![3 => Just(1), 1 => 2..4_usize], 0..3_usize, 0..4_usize);
    let lists = (prop::collection::vec(bin, 1..5), prop::collection::vec(item, 2..10));
    (switches, lists, prop_oneof![Just(1), Just(1), Just(3)]).prop_map(
        |(on, (bins, items), unit)| {
            let mut builder = Instance::builder();
            for (demand, revenue, count, [one, other], most, slack, loss) in bins {
                let has = |rule: u8| on & (one | other) & (1 << rule) > 0;
                builder = builder.bins(demand * unit - demand % unit, revenue, count);
                builder = if has(0) { builder.max_items(most) } else { builder };
                builder = if has(1) { builder.max_load(demand * unit + slack) } else { builder };
                builder = if has(2) { builder.joint_loss(loss * unit) } else { builder };
                builder = if has(3) {
                    builder.accepts(
                        &GROUPS[usize::from(one >> 7)..=usize::from(other >> 7 | one >> 7)],
                    )
                } else {
                    builder
                };
                builder = if has(4) { builder.same_group() } else { builder };
            }
            let mut copies = 0;
            for (size, count, group, tag) in items {
                copies += count;
                if copies <= 9 {
                    builder = builder.items(size * unit, count).group(GROUPS[group]);
                    builder = builder.apart(if on & 32 > 0 { ["x", "y", "", ""][tag] } else { "" });
                }
            }
            // So that it has a rule, whatever was drawn.
            builder.bin(1_000, 1).max_items(9).build().unwrap()
        },
    )
}

pub(in crate::search) fn reduction_of(instance: &Instance) -> Reduction {
    reduce(instance, &Sorted::new(instance))
}

/// By offering each copy of a bin every subset of every set of items.
pub(in crate::search) fn optimum(instance: &Instance) -> u64 {
    let items = Sorted::new(instance).copies;
    let stack = |set: usize| -> Vec<_> {
        (0..items.len()).filter(|bit| set >> bit & 1 == 1).map(|bit| items[bit]).collect()
    };
    let mut best = vec![0; 1 << items.len()];
    for (index, bin) in instance.bins().iter().enumerate() {
        let covers = |set: &usize| {
            broken_rule(instance, index, &stack(*set)).is_none()
                && instance.load_in(index, &stack(*set)) >= bin.demand
        };
        let covers: Vec<_> = (1..best.len()).filter(covers).collect();
        for _ in 0..instance.coverable(bin) {
            for set in (1..best.len()).rev() {
                let within = covers.iter().filter(|&&cover| cover & !set == 0);
                best[set] =
                    within.map(|cover| best[set ^ cover] + bin.revenue).fold(best[set], u64::max);
            }
        }
    }
    best[best.len() - 1]
}

fn checked_revenue(instance: &Instance, packing: Packing) -> u64 {
    let solution = Solution::new("test", instance, packing, u64::MAX);
    assert_eq!(check(instance, &solution), Ok(()));
    solution.revenue
}

/// Runs one method from nothing, and says whether it closed the gap. Every packing that it gives is
/// checked, and every bound is held against the optimum.
pub(in crate::search) fn proves_alone(start: Start, instance: &Instance, turns: usize) -> bool {
    let optimum = optimum(instance);
    let reduction = reduction_of(instance);
    let (reduced, unit) = (&reduction.reduced, reduction.revenue_unit);
    let everything = reduced.bins.iter().map(|bins| bins.revenue * bins.count as u64).sum();
    let mut gap = Gap { best: 0, bound: everything };
    let mut schedule = Schedule::new(Packing::default(), 1);
    schedule.add(start, 0, Share::STEADY);
    for _ in 0..turns {
        assert!(gap.bound * unit >= optimum, "{gap:?} cuts off {optimum}");
        if gap.best == gap.bound {
            return true;
        }
        match unmetered(|meter| schedule.advance(reduced, gap, meter, &mut EventLog::default())) {
            Outcome::Incumbent(packing) => {
                gap.best =
                    checked_revenue(instance, reduction.restore(&Sorted::new(instance), &packing))
                        / unit;
            }
            Outcome::UpperBound(bound, _) => gap.bound = gap.bound.min(bound.max(gap.best)),
            Outcome::Exhausted => break,
            Outcome::Unchanged => {}
        }
    }
    false
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn presolve_and_bin_completion_alone_prove_the_optimum(instance in instances()) {
        prop_assert!(proves_alone(Completion::<Obedient>::start, &instance, usize::MAX));
    }

    #[test]
    fn patterns_alone_prove_the_optimum(instance in instances()) {
        prop_assert!(proves_alone(patterns::start, &instance, 100_000));
    }

    #[test]
    fn the_greedy_pass_obeys_and_maps_back(instance in instances()) {
        let reduction = reduction_of(&instance);
        let packing = greedy::pack(&reduction.reduced);
        let restored = reduction.restore(&Sorted::new(&instance), &packing);
        prop_assert_eq!(reduction.reduce(&instance, &restored), packing);
        prop_assert!(checked_revenue(&instance, restored) <= optimum(&instance));
    }

    #[test]
    fn a_substitute_leaves_every_cover_a_cover(instance in instances(), picks in prop::collection::vec(any::<prop::sample::Index>(), 1..4)) {
        let reduced = reduction_of(&instance).reduced;
        let rules = reduced.rules().unwrap();
        for (larger, item) in rules.substitutions() {
            let others = picks[1..].iter().map(|pick| pick.index(reduced.items.len()));
            for (bin, bins) in reduced.bins.iter().enumerate() {
                let covers_with = |one| rules.is_cover(bin, bins.demand, &reduced.items, others.clone().chain([one]));
                prop_assert!(covers_with(larger) || !covers_with(item));
            }
        }
    }
}

#[test]
fn splitting_alone_proves_what_falls_apart() {
    let splits = std::cell::Cell::new(0);
    proptest!(seeded(2000), |(instance in instances_with((0..64_u8).prop_map(|on| on | 24)))| {
        // The last bin mixes all groups, but is too large to count.
        let reduced = reduction_of(&instance).reduced;
        if unmetered(|meter| split::start(&reduced, 0, meter)).is_some() {
            splits.set(splits.get() + 1);
            prop_assert!(proves_alone(split::start, &instance, 100_000));
        }
    });
    assert!(splits.get() > 200, "only {} fell apart", splits.get());
}

/// The plain covers skip an ending that one item can replace. Here that item is needed elsewhere,
/// because the other bin's rule refuses the two small ones.
#[test]
fn each_rule_breaks_the_dominance_among_covers() {
    type Change = fn(model::InstanceBuilder) -> model::InstanceBuilder;
    let changes: [(Change, &str); 6] = [
        (|bin| bin.max_items(1), ""),
        (|bin| bin.max_load(10), ""),
        (|bin| bin.joint_loss(2), ""),
        (|bin| bin.accepts(["a"]), ""),
        (|bin| bin.same_group(), ""),
        (|bin| bin, "x"),
    ];
    for (index, (change, tag)) in changes.into_iter().enumerate() {
        let bins = change(Instance::builder().bin(10, 2).bin(10, 1));
        let items =
            bins.item(10).group("a").item(6).group("b").apart(tag).item(5).group("c").apart(tag);
        let instance = items.build().unwrap();
        assert_eq!(optimum(&instance), if tag.is_empty() { 3 } else { 2 }, "rule {index}");
        assert!(proves_alone(Completion::<Obedient>::start, &instance, 100));

        // The plain search never tries 6 + 5 in the first bin, and so breaks the rule.
        let reduced = ReducedInstance {
            bins: vec![
                Bins { demand: 10, revenue: 2, count: 1 },
                Bins { demand: 10, revenue: 1, count: 1 },
            ],
            items: [10, 6, 5].map(|size| Items { size, count: 1 }).into(),
            rules: None,
        };
        let (_, packing) = run_alone(Completion::<Undominated>::start, &reduced, 100);
        assert!(
            check(&instance, &Solution::new("test", &instance, packing, 3)).is_err(),
            "rule {index}"
        );
    }
}

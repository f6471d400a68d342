//! The bounds and the probes alone. In a whole search, so few items are settled before they run.

use proptest::prelude::*;

use super::probe::{Answer, Probe};
use super::{least_possible, trim};
use crate::model::{Instance, Packing, Solution, Sorted, broken_rule, check};
use crate::search::tests::{seeded, unmetered};

/// Up to eight items, and bins of which some have rules.
fn instances() -> impl Strategy<Value = Instance> {
    prop_oneof![Just((1, 9_u64)), Just((20, 30)), Just((100, 1000))].prop_flat_map(|(low, high)| {
        let bins = prop::collection::vec((low..3 * high, 1..6_u64, 1..4_u64, 0..12_u8), 1..4);
        let items = prop::collection::vec((low..=high, any::<bool>()), 2..9);
        (bins, items).prop_map(move |(bins, items)| {
            let mut builder = Instance::builder();
            for (demand, revenue, count, rule) in bins {
                builder = builder.bins(demand + 1, revenue, count);
                builder = match rule {
                    0 => builder.max_items(2),
                    1 => builder.max_load(demand + high / 2),
                    2 => builder.joint_loss(1),
                    3 => builder.same_group(),
                    4 => builder.accepts(["a"]),
                    _ => builder,
                };
            }
            for (size, is_first) in items {
                builder = builder.item(size).group(if is_first { "a" } else { "b" });
            }
            builder.build().unwrap()
        })
    })
}

/// For each set of the items, a packing of it that earns most. Item i is bit i.
fn brute_force(instance: &Instance) -> Vec<Packing> {
    let count = instance.items().len();
    let mut best = vec![Packing::default(); 1 << count];
    for (index, bin) in instance.bins().iter().enumerate() {
        for _ in 0..instance.copies(bin) {
            let before = best.clone();
            for cover in 1..best.len() {
                let items: Vec<_> = (0..count).filter(|item| cover >> item & 1 == 1).collect();
                if broken_rule(instance, index, &items).is_some()
                    || instance.load_in(index, &items) < bin.demand
                {
                    continue;
                }
                for rest in (0..best.len()).filter(|rest| rest & cover == 0) {
                    if before[rest].revenue(instance) + bin.revenue
                        > best[rest | cover].revenue(instance)
                    {
                        best[rest | cover] = before[rest].clone();
                        best[rest | cover].push(index, items.iter().copied());
                    }
                }
            }
        }
    }
    best
}

fn ask(instance: &Instance, best: &Packing, load: u64) -> Option<Packing> {
    let mut probe = Probe::new(instance, best, load, 0).unwrap();
    loop {
        match unmetered(|meter| probe.advance(meter)) {
            Answer::Open => {}
            Answer::Yes(packing) => return Some(packing),
            Answer::No => return None,
            Answer::Unknown => panic!("a probe gave up on a few items"),
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_packing_that_earns_a_revenue_is_below_its_bound(instance in instances()) {
        let sorted = Sorted::new(&instance);
        for packing in brute_force(&instance) {
            let revenue = packing.revenue(&instance);
            let bound = unmetered(|meter| least_possible(&instance, &sorted, revenue, meter));
            prop_assert!(bound <= packing.load(&instance));
        }
    }

    #[test]
    fn a_probe_says_yes_down_to_the_least_load_and_no_below(instance in instances()) {
        let all = brute_force(&instance);
        let best = trim(&instance, &all[all.len() - 1]);
        let optimum = best.revenue(&instance);
        let optimal = all.iter().filter(|packing| packing.revenue(&instance) == optimum);
        let least = optimal.map(|packing| packing.load(&instance)).min().unwrap();
        if optimum > 0 {
            prop_assert_eq!(ask(&instance, &best, least - 1), None);
        }
        if least < best.load(&instance) {
            let found = Solution::new("test", &instance, ask(&instance, &best, least).unwrap(), optimum);
            prop_assert_eq!(check(&instance, &found), Ok(()));
            prop_assert_eq!((found.revenue, found.packing.load(&instance)), (optimum, least));
        }
    }
}

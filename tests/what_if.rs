//! Pins and the shortfall, against brute force.

mod common;

use bincover::model::{Bin, Item, Supply};
use bincover::monitor::WorkBudget;
use bincover::{Error, Instance, Options, Pins, Shortfall, Solution, what_if};
use common::{Numbers, modest, seeded, small};
use proptest::prelude::*;
use proptest::sample::Index;

fn solve(instance: &Instance, pins: &Pins, budget: u64) -> Result<Solution, Error> {
    what_if::solve(instance, pins, &Options::default(), &mut WorkBudget(budget))
}

fn shortfall(instance: &Instance, pins: &Pins, budget: u64) -> Result<Option<Shortfall>, Error> {
    what_if::shortfall(instance, pins, &Options::default(), &mut WorkBudget(budget))
}

/// The best revenue that obeys the pins, and its least load. Each copy of a bin is offered every
/// subset of every set of items.
fn brute_force(instance: &Instance, pins: &Pins) -> Option<(u64, u64)> {
    let copies =
        instance.items().iter().enumerate().flat_map(|(index, item)| vec![index; item.count]);
    let items: Vec<_> = copies.collect();
    let members =
        |set: usize| (0..items.len()).filter(move |i| set >> i & 1 == 1).map(|i| items[i]);
    let loads: Vec<_> =
        (0..1 << items.len()).map(|set| instance.load(&members(set).collect::<Vec<_>>())).collect();
    let mut earns = vec![Some(0); loads.len()];
    for (index, bin) in instance.bins().iter().enumerate() {
        let placed =
            |copy| pins.place.iter().filter(move |pin| (pin.bin, pin.copy) == (index, copy));
        let count = if let Supply::Count(count) = bin.supply { count } else { 12 };
        let begun = (0..count.max(1)).filter(|&copy| placed(copy).count() > 0).count();
        let asked = pins.cover.iter().filter(|&&other| other == index).count();
        if asked.max(begun) as u64 > count {
            return None;
        }
        let mut further = asked.saturating_sub(begun);
        for copy in 0..count {
            let holds_pins = |set| {
                let pinned = |item| placed(copy).filter(|pin| pin.item == item).count();
                placed(copy).all(|pin| {
                    members(set).filter(|&item| item == pin.item).count() >= pinned(pin.item)
                })
            };
            let must = placed(copy).count() > 0
                || further.checked_sub(1).inspect(|&less| further = less).is_some();
            let covers: Vec<_> = (1..loads.len())
                .filter(|&set| loads[set] >= bin.demand && holds_pins(set))
                .collect();
            for set in (0..loads.len()).rev() {
                let within = covers.iter().filter(|&&cover| cover & set == cover);
                let best = within.filter_map(|cover| Some(earns[set ^ cover]? + bin.revenue)).max();
                earns[set] = if must { best } else { best.max(earns[set]) };
            }
        }
    }
    let best = earns[loads.len() - 1]?;
    Some((
        best,
        (0..loads.len()).filter(|&set| earns[set] == Some(best)).map(|set| loads[set]).min()?,
    ))
}

fn obeys(solution: &Solution, pins: &Pins) -> bool {
    let stacks = |bin| solution.packing.covers().filter(move |cover| cover.bin == bin);
    let asked = |bin| pins.cover.iter().filter(|&&other| other == bin).count();
    pins.cover.iter().all(|&bin| stacks(bin).count() >= asked(bin))
        && pins.place.iter().all(|pin| {
            let together =
                || pins.place.iter().filter(|other| (other.bin, other.copy) == (pin.bin, pin.copy));
            stacks(pin.bin).any(|cover| {
                together()
                    .map(|pin| &pin.item)
                    .eq(&cover.items[..together().count().min(cover.items.len())])
            })
        })
}

fn pinned(numbers: impl Strategy<Value = Numbers>) -> impl Strategy<Value = (Numbers, Pins)> {
    let covers = prop::collection::vec(any::<Index>(), 0..3);
    let places = prop::collection::vec(any::<[Index; 3]>(), 0..3);
    (numbers, covers, places).prop_map(|(numbers, covers, places)| {
        let mut pins = Pins::default();
        let useful: Vec<_> =
            (0..numbers.items.len()).filter(|&item| numbers.items[item].0 > 0).collect();
        if !numbers.bins.is_empty() {
            pins.cover = covers.iter().map(|bin| bin.index(numbers.bins.len())).collect();
            for [item, bin, copy] in places.iter().filter(|_| !useful.is_empty()) {
                let bin = bin.index(numbers.bins.len());
                let count =
                    if let Supply::Count(count) = numbers.bins[bin].2 { count.max(1) } else { 3 };
                pins =
                    pins.place_in_copy(*item.get(&useful), bin, copy.index(count as usize) as u64);
            }
        }
        (numbers, pins)
    })
}

/// The same bins and items, in hundredths, and with one more item.
fn in_cents(numbers: &Numbers, extra: u64) -> Instance {
    let cents =
        |units: u64| bincover::model::Fraction::parse(&format!("{units}/100")).unwrap().value;
    let bins = numbers.bins.iter().map(|&(demand, revenue, supply)| Bin {
        demand: cents(demand),
        revenue: cents(revenue),
        supply,
        name: None,
    });
    let items = numbers.items.iter().copied().chain((extra > 0).then_some((extra, 1)));
    let items = items.map(|(size, count)| Item { size: cents(size), count, name: None });
    Instance::new(bins.collect(), items.collect()).unwrap()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn pins_give_the_best_solution_that_obeys_them((numbers, pins) in pinned(small(7))) {
        let instance = numbers.instance();
        match (solve(&instance, &pins, u64::MAX), brute_force(&instance, &pins)) {
            (Ok(solution), best) => {
                prop_assert!(obeys(&solution, &pins) && solution.proven_optimal() && solution.least_load);
                prop_assert_eq!(Some((solution.revenue, solution.packing.load(&instance))), best);
            }
            (Err(Error::TooLarge(_)), Some(_)) => prop_assert!(instance.bins().iter().any(|bin| bin.revenue > 1 << 54)),
            (Err(error), best) => prop_assert_eq!((error.code(), best), ("infeasible", None)),
        }
    }

    #[test]
    fn a_stopped_search_claims_only_what_is_true((numbers, pins) in pinned(modest(8)), budget in 0..300_u64) {
        let instance = numbers.instance();
        match (solve(&instance, &pins, budget), brute_force(&instance, &pins)) {
            (Ok(early), best) => {
                prop_assert!(obeys(&early, &pins));
                prop_assert!((early.revenue..=early.upper_bound).contains(&best.unwrap().0));
            }
            (Err(Error::Infeasible(_)), best) => prop_assert_eq!(best, None),
            (Err(error), _) => prop_assert_eq!(error.code(), "out-of-time"),
        }
    }

    #[test]
    fn the_shortfall_is_the_smallest_item_that_helps((numbers, pins) in pinned(modest(6)), keep_pins: bool) {
        let pins = if keep_pins { pins } else { Pins::default() };
        let best = |extra| {
            let instance = in_cents(&numbers, extra);
            brute_force(&instance, &pins).map(|best| instance.revenue_scale().to_fraction(best.0))
        };
        match shortfall(&in_cents(&numbers, 0), &pins, u64::MAX) {
            Ok(Some(lack)) => {
                let cents = lack.size.numerator() * 100 / lack.size.denominator();
                prop_assert!(lack.proved && lack.revenue > lack.revenue_without);
                prop_assert_eq!(best(cents), Some(lack.revenue));
                prop_assert_eq!([best(0), best(cents - 1)], [Some(lack.revenue_without); 2]);
            }
            Ok(None) => prop_assert_eq!(best(1 << 41), best(0)),
            Err(error) => prop_assert_eq!((error.code(), best(0)), ("infeasible", None)),
        }
    }

    #[test]
    fn a_stopped_shortfall_still_names_an_item_that_earns_what_it_says(numbers in modest(7), budget in 0..300_u64) {
        let (instance, none) = (in_cents(&numbers, 0), Pins::default());
        let (early, late) = (shortfall(&instance, &none, budget)?, shortfall(&instance, &none, u64::MAX)?);
        let Some(lack) = early.filter(|lack| !lack.proved) else {
            prop_assert_eq!(early, late);
            return Ok(());
        };
        let larger = in_cents(&numbers, lack.size.numerator() * 100 / lack.size.denominator());
        prop_assert!(larger.revenue_scale().to_fraction(common::brute_force(&larger)) >= lack.revenue);
    }
}

#[test]
fn pins_that_cannot_be_obeyed_say_what_is_lacking() {
    let instance = Instance::from_integers(&[(21, 1), (8, 1), (8, 1)], &[6, 6, 6]).unwrap();
    let none = Pins::default;
    for (pins, code, message) in [
        (
            none().cover(0),
            "infeasible",
            "Bin A needs 21. All the items together are 3 short of it.",
        ),
        (none().cover(1).cover(2), "infeasible", "they cover at most 1 of the 2."),
        (none().cover(1).cover(1), "infeasible", "take 2 of bin B, but its count is 1."),
        (none().place(0, 1).place(0, 2), "infeasible", "take 2 of the item 6, but its count is 1."),
        (
            none().cover(3),
            "invalid-option",
            "cover[0] names bin 3, but they are numbered from 0 to 2.",
        ),
        (none().place(3, 0), "invalid-option", "place[0] names item 3"),
        (none().place_in_copy(0, 1, 1), "invalid-option", "place[0] names copy 1"),
    ] {
        let error = solve(&instance, &pins, u64::MAX).unwrap_err();
        assert!(error.code() == code && error.to_string().contains(message), "{error}");
    }
}

#[test]
fn running_out_of_time_is_not_called_infeasible() {
    // The three bins can be covered, but not by the heuristic.
    let instance =
        Instance::from_integers(&[(60, 1); 3], &[44, 6, 24, 6, 24, 8, 22, 8, 17, 21]).unwrap();
    let pins = Pins::default().cover(0).cover(1).cover(2);
    assert_eq!(solve(&instance, &pins, 0).unwrap_err().code(), "out-of-time");
    assert_eq!(solve(&instance, &pins, u64::MAX).unwrap().revenue, 3);
}

#[test]
fn a_placed_item_is_in_the_copy_that_was_named() {
    let instance = Instance::builder().bins(5, 1, 3).items(5, 2).item(7).build().unwrap();
    let solution = solve(&instance, &Pins::default().place_in_copy(1, 0, 1), u64::MAX).unwrap();
    let stacks: Vec<_> = solution.packing.covers().map(|cover| cover.items).collect();
    assert_eq!(stacks, [[0], [1], [0]]);
}

#[test]
fn pins_are_taken_up_to_their_stated_limit() {
    let revenue = (1_u64 << 53) - 1;
    let solve_with_pins = |count: usize| {
        let builder = Instance::builder().bin(1, revenue).unlimited_bins(1, 0).items(1, count + 1);
        let pins = (0..count).fold(Pins::default(), |pins, _| pins.cover(1));
        solve(&builder.build().unwrap(), &pins, u64::MAX).map(|solution| solution.revenue)
    };
    assert_eq!(solve_with_pins(511), Ok(revenue));
    assert!(matches!(solve_with_pins(512), Err(Error::TooLarge(_))));
}

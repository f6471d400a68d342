//! The builder and the plain call, as a user of the crate meets them.

mod common;

use std::time::Duration;

use bincover::model::{Field, Fraction, List};
use bincover::{Error, Instance};
use common::{brute_force, seeded, small};
use proptest::prelude::*;

#[test]
fn an_answer_is_in_the_units_of_the_instance() {
    let builder = Instance::builder().bin(9, 1).bin(0.8, 2.5).unlimited_bins("1/3", "1/6");
    let instance = builder.item(0.7).item(0.1_f32).items("1/3", 2).item(0).build().unwrap();
    let answer = bincover::solve(&instance, Duration::MAX).unwrap();

    assert_eq!((answer.revenue.to_string(), answer.proven_optimal()), ("17/6".into(), true));
    let stacks: Vec<_> = answer.bins.iter().map(|one| (one.bin, one.load.to_string())).collect();
    assert_eq!(stacks, [(1, "0.8".into()), (2, "1/3".into()), (2, "1/3".into())]);
    assert_eq!(answer.unused_items, [3]);
}

#[test]
fn every_bad_number_is_reported_with_its_place() {
    let builder = Instance::builder().bin(1, 1).bin("2,5", -1).item(f64::NAN).item(u64::MAX);
    let Err(Error::InvalidInstance(problems)) = builder.build() else { panic!("it was built") };
    let places = problems.iter().flat_map(|problem| &problem.place);
    assert_eq!(
        places.map(|place| (place.list, place.index, place.field)).collect::<Vec<_>>(),
        [
            (List::Bins, 1, Field::Demand),
            (List::Bins, 1, Field::Revenue),
            (List::Items, 0, Field::Size),
            (List::Items, 1, Field::Size)
        ]
    );
    assert_eq!(problems[1].to_string(), "Bin 2 (bins[1]): The revenue \"-1\" cannot be negative.");
    assert!(Instance::builder().bin(0, 1).build().is_err());
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_plain_call_finds_the_optimum(numbers in small(7)) {
        let instance = numbers.instance();
        let optimum = instance.revenue_scale().to_fraction(brute_force(&instance));
        let answer = bincover::solve(&instance, Duration::MAX).unwrap();
        prop_assert_eq!((answer.revenue, answer.upper_bound), (optimum, optimum));
    }

    #[test]
    fn fractions_read_back_and_compare_by_value([a, b, c, d] in prop::array::uniform4(1..5000_u64)) {
        let [one, other] = [(a, b), (c, d)].map(|(above, below)| Fraction::parse(&format!("{above}/{below}")).unwrap().value);
        prop_assert_eq!(Fraction::parse(&one.to_string()).unwrap().value, one);
        prop_assert_eq!(one.cmp(&other), (a * d).cmp(&(c * b)));
        prop_assert_eq!(one.to_f64(), a as f64 / b as f64);
    }
}

//! The checker is JavaScript, so whole certificates are tested in `tests/api/certificates.test.js`.

use proptest::prelude::*;

use super::appraise::appraise;
use super::*;
use crate::search::tests::{instance_of, modest_instances, optimum, seeded};

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_prices_give_a_true_bound_and_a_richer_set_costs_too_much(
        reduced in modest_instances(),
        prices in prop::collection::vec(0..6_u64, 20),
    ) {
        let instance = instance_of(&reduced);
        let by_size = appraise(&instance, &[], None).unwrap();
        let prices = prices[..by_size.items.len()].to_vec();
        for appraisal in [by_size, appraise(&instance, &[], Some(prices)).unwrap()] {
            prop_assert!(appraisal.bound.unwrap() >= optimum(&reduced));
            let richer = appraisal.bins.iter().filter_map(|bins| bins.richer.zip(bins.cost));
            let cost = richer.map(|(count, cost)| u64::from(count) * cost).reduce(|a, b| a + b);
            prop_assert!(cost.is_none_or(|cost| cost > appraisal.budget));
        }
    }
}

#[test]
fn a_small_instance_gets_small_prices() {
    let instance = Instance::from_integers(&[(10, 1); 2], &[8, 7, 7]).unwrap();
    let (certificate, _) = certify(&instance, 1, &mut WorkBudget(u64::MAX));
    assert_eq!(certificate.to_json(), r#"{"version":1,"bound":"1","steps":[{"prices":[1,1]}]}"#);
}

#[test]
fn a_stopped_search_gives_the_bound_that_it_has() {
    let instance = Instance::builder().unlimited_bins(10, 1).items(7, 29).item(8).build().unwrap();
    assert_eq!(certify(&instance, 15, &mut WorkBudget(0)).1, 21);
    assert_eq!(certify(&instance, 15, &mut WorkBudget(u64::MAX)).1, 15);
}

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use super::Document;
use super::retype::{retyped, unit_of};
use crate::model::Fraction;

fn amount(text: &str) -> Fraction {
    Fraction::parse(text).unwrap().value
}

#[test]
fn a_new_amount_is_written_like_the_old_one() {
    for (old, new, unit, bare_unit, expected) in [
        ("2.4 m", "220", "cm", "cm", "2.2 m"),
        ("8 ft", "90", "in", "in", "7.5 ft"),
        ("8 ft", "89", "in", "in", "89 in"),
        ("8 ft", "89", "in", "ft", "7 5/12 ft"),
        ("8", "90", "in", "ft", "7.5"),
        ("1h 30m", "45", "min", "", "0h 45m"),
        ("1h30", "125", "min", "", "2h05"),
        ("1:30", "105", "min", "", "1:45"),
        ("1:30:15", "3700", "s", "", "1:01:40"),
        ("6' 4\"", "70.5", "in", "", "5' 10.5\""),
        ("2 lb 3 oz", "20", "oz", "", "1 lb 4 oz"),
        ("2,5", "3.2", "", "", "3,2"),
        ("2,5", "3.125", "", "", "3.125"),
        ("$1,500.00", "12500", "$", "$", "$12,500.00"),
        ("$24.99", "30", "$", "$", "$30.00"),
        ("1.500,00 €", "980.5", "€", "", "980,50 €"),
        ("1 1/2 in", "2.25", "in", "", "2 1/4 in"),
        ("3 m3", "4", "m³", "", "4 m3"),
        ("1e3", "1200", "", "", "1200"),
    ] {
        assert_eq!(retyped(old, amount(new), unit, bare_unit), expected, "{old}");
    }
}

/// The first demand and the first size, in the unit of the second size.
fn measured(demand: &str, items: [&str; 2]) -> [Fraction; 2] {
    let document = json!({ "typed": true, "bins": [{ "demand": demand }], "items": items });
    let instance = serde_json::from_value::<Document>(document).unwrap().parse().unwrap().instance;
    let in_units = |units| Fraction::new(units, instance.items()[1].size);
    [in_units(instance.bins()[0].demand), in_units(instance.items()[0].size)]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn retyping_gives_that_amount_and_changes_no_other(
        old in "[1-9](\\.5|,5|,500\\.00|\\.500,00| 1/2|½|)( (m|ft|cm|in|yd)|'|\")|[1-9](' [1-9]\"|m[1-9]0)",
        unit in "mm|cm|m|in|ft",
        hundredths in 1..500_000_u64,
    ) {
        let new = Fraction::new(hundredths, 100);
        let one = format!("1 {unit}");
        let text = retyped(&old, new, &unit, unit_of(&old));
        let [_, bare_size] = measured(&old, ["3", &one]);
        prop_assert_eq!(measured(&text, ["3", &one]), [new, bare_size], "{}", text);
    }
}

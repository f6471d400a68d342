//! Numbers and instances are read exactly, or refused with their place and cause.

mod common;

use bincover::Error;
use bincover::formats::{Document, Parsed};
use bincover::model::{Fraction, NumberError};
use common::seeded;
use proptest::prelude::*;
use serde_json::{Value, json};

fn number(text: &str) -> Result<(u64, u64, bool), NumberError> {
    Fraction::parse(text)
        .map(|read| (read.value.numerator(), read.value.denominator(), read.rounded))
}

fn read(json: Value) -> Result<Parsed, Error> {
    serde_json::from_value::<Document>(json).unwrap().parse()
}

#[test]
fn numbers_are_read_as_people_write_them() {
    for (text, expected) in [
        (" 7 ", Ok((7, 1, false))),
        ("+.5", Ok((1, 2, false))),
        ("2.", Ok((2, 1, false))),
        ("-0", Ok((0, 1, false))),
        ("1.5E3", Ok((1500, 1, false))),
        ("25e-2", Ok((1, 4, false))),
        ("0e999999999", Ok((0, 1, false))),
        ("1.5 / 6", Ok((1, 4, false))),
        ("0.5000000000000", Ok((1, 2, false))),
        ("0.30000000000000004", Ok((3, 10, true))),
        ("0.9999999995", Ok((1, 1, true))),
        ("1e-300", Ok((0, 1, true))),
        ("9007199254740991", Ok((9_007_199_254_740_991, 1, false))),
        ("9007199254740992", Err(NumberError::TooLarge)),
        ("31/30000000000004100", Ok((31, 30_000_000_000_004_100, false))),
        ("9007199254740992/1", Err(NumberError::TooLarge)),
        ("1e999999999", Err(NumberError::TooLarge)),
        ("123456789012.123456789", Err(NumberError::TooPrecise)),
        ("−2", Err(NumberError::Negative)),
        ("1/0", Err(NumberError::ZeroDenominator)),
        ("1,5", Err(NumberError::Comma)),
        ("1/2/3", Err(NumberError::NotANumber)),
        ("1 1/2", Ok((3, 2, false))),
        ("1.5 1/2", Err(NumberError::NotANumber)),
        (".", Err(NumberError::NotANumber)),
        ("3S", Err(NumberError::NotANumber)),
    ] {
        assert_eq!(number(text), expected, "{text}");
    }
}

#[test]
fn an_error_names_the_entry_and_the_cause() {
    let primes = ["1/1000003", "1/1000033", "1/1000037", "1/1000039"];
    for (json, expected) in [
        (
            json!({"bins": [{"demand": 1}, {"demand": 0, "name": "B"}], "items": []}),
            "Bin 2 \"B\" (bins[1]): The demand must be more than 0.",
        ),
        (json!({"bins": [{"demand": 1e-12}], "items": []}), "1e-12 rounds to 0"),
        (
            json!({"bins": [{"demnd": 3}], "items": []}),
            "The demand is missing. Is \"demnd\" meant for it?",
        ),
        (json!({"bins": [{"revenue": 3}], "items": [-1]}), "The demand is missing.\nItem 1"),
        (
            json!({"bins": [{"demand": 1, "revenue": -1}], "items": []}),
            "The revenue -1 cannot be negative",
        ),
        (
            json!({"bins": [{"demand": 1, "count": 1.5}], "items": []}),
            "a whole number or \"unlimited\", not 1.5",
        ),
        (
            json!({"bins": [], "items": [{"size": 1, "count": "unlimited"}]}),
            "Item 1 (items[0]): The count must be a whole number",
        ),
        (json!({"bins": [7], "items": []}), "A bin must be like"),
        (json!({"bins": [], "items": [[1]]}), "not a list"),
        (json!({"bins": [], "items": [null]}), "not nothing"),
        (json!({"bins": {}, "items": []}), "\"bins\" must be a list, not an object"),
        (json!({"bins": []}), "no \"items\" list"),
        (json!([]), "must be an object"),
        (json!({"version": 3, "bins": 5}), "version 3"),
        (json!({"bins": [], "items": primes}), "too many different denominators"),
        (json!({"bins": [], "items": [9e15, 9e15]}), "The sizes add up to more than"),
        (
            json!({"bins": [{"demand": 1, "revenue": 9e15, "count": 2}], "items": [1, 1]}),
            "The revenues add up",
        ),
        (
            json!({"bins": [{"demand": 9e15}], "items": [1e-9]}),
            "Bin 1 (bins[0]): The demand is too large",
        ),
    ] {
        let message = read(json).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn what_is_ignored_or_rounded_gets_a_warning() {
    let bins = json!([{"demand": 1, "colour": 1}, {"demand": 1, "colour": 2}]);
    let parsed =
        read(json!({"title": "T", "note": [1], "bins": bins, "items": [0.1 + 0.2]})).unwrap();
    let [note, colour, rounded] = &parsed.warnings[..] else { panic!("{:?}", parsed.warnings) };
    assert!(
        note.contains("\"note\"")
            && colour.contains("\"colour\"")
            && rounded.contains("rounded to 9")
    );
}

fn any_json() -> impl Strategy<Value = Value> {
    let key = "bins|items|version|demand|revenue|size|count|name|x";
    let leaf = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<f64>().prop_map(Value::from),
        (0..9).prop_map(Value::from),
        "[-0-9./e,∞ ]{0,24}".prop_map(Value::from),
    ];
    leaf.prop_recursive(3, 24, 4, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Value::from),
            prop::collection::vec((key, inner), 0..4).prop_map(Value::from_iter),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_decimal_survives_being_read_and_written(whole in 0..4_000_000_000_u64, billionths in 0..1_000_000_000_u64) {
        let text = format!("{whole}.{billionths:09}");
        let instance = read(json!({"bins": [], "items": [text]})).unwrap().instance;
        let (scale, size) = (instance.size_scale(), instance.items()[0].size);
        prop_assert_eq!(size * (1_000_000_000 / scale.denominator()), whole * 1_000_000_000 + billionths);
        prop_assert_eq!(scale.to_float(size), text.parse::<f64>().unwrap());
    }

    #[test]
    fn any_document_is_read_or_refused_with_a_cause(bin in any_json(), item in any_json(), whole in any_json()) {
        for json in [json!({"bins": [bin], "items": []}), json!({"bins": [], "items": [item]}), whole] {
            match read(json) {
                Ok(parsed) => prop_assert!(parsed.instance.bins().iter().all(|bin| bin.demand > 0)),
                Err(error) => prop_assert!(error.code() == "invalid-instance" && error.to_string().ends_with(['.', '?'])),
            }
        }
    }
}

#[cfg(feature = "files")]
#[test]
fn a_typed_instance_takes_numbers_as_a_table_does() {
    let sizes = |json: Value| {
        let Parsed { instance, warnings, .. } = read(json).map_err(|error| error.to_string())?;
        let amounts = instance
            .bins()
            .iter()
            .map(|bin| bin.demand)
            .chain(instance.items().iter().map(|item| item.size));
        let amounts: Vec<_> = amounts.map(|units| instance.size_scale().format(units)).collect();
        Ok::<_, String>((amounts.join(" "), warnings.len()))
    };
    let typed = |bins: Value, items: Value| json!({"bins": bins, "items": items, "typed": true});
    assert_eq!(
        sizes(typed(json!([]), json!(["2,5", "1 200", "۴٫۵", "1½"]))),
        Ok(("2.5 1200 4.5 1.5".into(), 0))
    );
    assert_eq!(
        sizes(typed(json!([{"demand": "2 m"}]), json!(["50 cm", 1]))),
        Ok(("2 0.5 1".into(), 1))
    );
    assert_eq!(sizes(typed(json!([]), json!(["6' 4\"", "3 ft"]))), Ok(("76 36".into(), 1)));
    assert_eq!(
        sizes(typed(json!([{"demand": "100 in"}]), json!(["2 m", 50]))),
        Ok(("2.54 2 1.27".into(), 1))
    );
    let from_a_file =
        json!({"typed": true, "sizeFormat": "0 mm", "bins": [{"demand": "2 m"}], "items": [700]});
    assert_eq!(sizes(from_a_file), Ok(("2000 700".into(), 1)));

    for (json, cause) in [
        (typed(json!([]), json!(["1,500"])), "has a comma"),
        (typed(json!([{"demand": 5, "revenue": "10%"}]), json!([])), "is not a number"),
        (typed(json!([{"demand": "2 m"}]), json!(["1 kg"])), "cannot be converted"),
        (json!({"bins": [], "items": ["2,5"]}), "has a comma"),
        (json!({"bins": [], "items": ["2 m", "50 cm"]}), "set \"typed\""),
    ] {
        assert!(sizes(json).unwrap_err().contains(cause), "{cause}");
    }
}

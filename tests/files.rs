//! What is written reads back unchanged, and no bytes cause a panic.

#[path = "common/files.rs"]
mod files;

use bincover::formats::read::{Hints, read};
use bincover::formats::write::{instance_csv, solution_csv};
use files::{check_reading, ods, xls, xlsx};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..Default::default()
    }
}

fn quantity() -> impl Strategy<Value = String> {
    "[1-9][0-9]{0,3}|[1-9][0-9]{0,7}\\.[0-9]{1,9}|[1-9]\\.[0-9]{3}|[1-9][0-9]?/[1-7]|1234567\\.900000001"
}

fn name() -> impl Strategy<Value = String> {
    "[-=+@' |\t\n\r,;\"a1é箱\\x00]{0,4}|Total|size|bin|sep=;|#N/A|```"
}

fn instance() -> impl Strategy<Value = Value> {
    let bin = (quantity(), quantity(), "[0-3]|unlimited", name())
        .prop_map(|(demand, revenue, count, name)| json!({"demand": demand, "revenue": revenue, "count": count, "name": name}));
    let item = (quantity(), 0..3, name())
        .prop_map(|(size, count, name)| json!({"size": size, "count": count, "name": name}));
    (name(), prop::collection::vec(bin, 0..4), prop::collection::vec(item, 0..4))
        .prop_map(|(title, bins, items)| json!({"title": title, "bins": bins, "items": items}))
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn an_instance_reads_back_unchanged_and_holds_no_formula(instance in instance()) {
        let bytes = instance.to_string().into_bytes();
        let import = read(&bytes, &Hints::default());
        prop_assume!(import.is_ok());
        check_reading(&bytes);
        let import = import.unwrap();
        let csv = instance_csv(&import.instance, import.title.as_deref());
        for row in csv::Reader::from_reader(csv.as_bytes()).records() {
            prop_assert!(row.unwrap().iter().all(|cell| !cell.trim_start().starts_with(['=', '+', '-', '@'])));
        }
        // A spreadsheet that splits at another separator sees no quotes but those that start its cells.
        for separator in [';', '\t', '|'] {
            prop_assert!(csv.split([separator, '\n', '\r']).all(|cell| !cell.trim_start_matches(['"', ' ']).starts_with(['=', '+', '-', '@'])), "{csv}");
        }
    }

    #[test]
    fn no_table_causes_a_panic(text in "((size|demand|revenue|type|name|count|bin|item|Total|kg|m|Min|[0-9]{1,4}|[-,.\"$%/e:x'½é])?[,;\t \n\n]?){0,24}") {
        check_reading(text.as_bytes());
    }
}

#[test]
fn what_the_fuzzer_found_stays_mended() {
    let findings: Vec<_> =
        std::fs::read_dir("tests/findings").unwrap().map(Result::unwrap).collect();
    assert!(!findings.is_empty());
    for finding in findings {
        println!("{:?}", finding.path());
        let bytes = std::fs::read(finding.path()).unwrap();
        check_reading(&bytes);
        check_reading(&xlsx(&[("name=\"a\"", &bytes)]));
        check_reading(&ods(&bytes));
        check_reading(&xls(&bytes));
    }
}

#[test]
fn names_that_pass_for_values_stay_text_and_units_are_named() {
    let changed =
        ["00123", "1E5", "3/4", "Mar 5", "1-Sep", "12:30", "TRUE", "123456789012", "'007"];
    let unchanged = ["123", "E5", "Marble 5", "7up", "May"];
    let items: Vec<_> =
        changed.iter().chain(&unchanged).map(|name| json!({ "size": 2, "name": name })).collect();
    for (size, revenue, units) in
        [("2.5 cm", "$3", "cm,$"), ("2.5", "3 €", ",€"), ("$2.5", "3", "$,")]
    {
        let document = json!({ "bins": [{ "demand": size, "revenue": revenue }], "items": items });
        let instance = read(document.to_string().as_bytes(), &Hints::default()).unwrap().instance;
        let csv = instance_csv(&instance, None);
        let names: Vec<_> = csv.lines().skip(2).map(|row| row.split(',').nth(1).unwrap()).collect();
        assert_eq!(names[..changed.len()], changed.map(|name| format!("'{name}")));
        assert_eq!(names[changed.len()..], unchanged);

        let again = read(csv.as_bytes(), &Hints::default()).unwrap();
        assert_eq!((&again.instance, again.warnings), (&instance, Vec::new()));
        assert_eq!(instance_csv(&again.instance, None), csv);
        for csv in [csv, solution_csv(&instance, &Default::default(), None)] {
            assert!(csv.lines().next().unwrap().ends_with(",unit,revenue unit"));
            assert!(csv.lines().skip(1).all(|row| row.ends_with(units)), "{csv}");
        }
    }
}

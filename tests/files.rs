//! What is written reads back unchanged, workbooks are read with care, and no bytes cause a panic.

#[path = "common/files.rs"]
mod files;

use bincover::formats::read::{Hints, Import, Refusal, read};
use bincover::formats::write::{instance_csv, solution_csv};
use files::{check_reading, workbook};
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
        check_reading(&workbook(&[("name=\"a\"", &bytes)]));
    }
}

/// One column of cells. Each is XML, or else text.
fn column(cells: &[&str]) -> Vec<u8> {
    let row = |cell: &&str| match cell.starts_with('<') {
        true => format!("<row>{cell}</row>"),
        false => format!(r#"<row><c t="inlineStr"><is><t>{cell}</t></is></c></row>"#),
    };
    cells.iter().map(row).collect::<String>().into()
}

fn sizes(cells: &[&str]) -> Result<Import, Refusal> {
    read(&workbook(&[("name=\"Data\"", &column(&[&["size"], cells].concat()))]), &Hints::default())
}

#[test]
fn a_stored_number_has_no_locale() {
    let import = sizes(&["<c><v>1.125</v></c>", "2,5", "<c><f>1+2</f><v>3</v></c>"]).unwrap();
    assert_eq!(import.instance.size_scale().format(import.instance.total_size()), "6.625");
    assert_eq!(sizes(&["<c><v>1.5</v></c>", "1,500"]).unwrap_err().code, "unclear-number");
}

#[test]
fn a_cell_that_holds_no_number_is_named() {
    for (cell, cause) in [
        (r#"<c t="e"><v>#REF!</v></c>"#, "\"#REF!\" is a spreadsheet's error"),
        (r#"<c t="e"><v>#SPILL!</v></c>"#, "\"#SPILL!\" is a spreadsheet's error"),
        (r#"<c s="1"><v>45000</v></c>"#, "is a date"),
        ("<c><f>A2*2</f><v></v></c>", "a formula with no saved result"),
    ] {
        let message = sizes(&["1", cell, "2"]).unwrap_err().message;
        assert!(
            message.starts_with("Sheet \"Data\", row 3") && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn a_cell_format_gives_a_unit_a_fraction_or_a_time() {
    let total = |cells: &[(usize, &str)]| {
        let cells: Vec<_> = cells
            .iter()
            .map(|(style, value)| format!(r#"<c s="{style}"><v>{value}</v></c>"#))
            .collect();
        let Import { instance, unit, .. } =
            sizes(&cells.iter().map(String::as_str).collect::<Vec<_>>()).unwrap();
        format!(
            "{} {}",
            instance.size_scale().format(instance.total_size()),
            unit.unwrap_or_default()
        )
    };
    assert_eq!(total(&[(2, "1.5"), (3, "20")]), "170 cm");
    assert_eq!(total(&[(4, "2.3333333333333335"), (4, "0.14285714285714285")]), "52/21 ");
    assert_eq!(total(&[(4, "0.33")]), "0.33 ");
    assert_eq!(total(&[(5, "0.0625"), (5, "1.0208333333333333")]), "1560 min");
    assert_eq!(total(&[(7, "4.2")]), "4.2 eur");

    let rows = [
        r#"<c t="inlineStr"><is><t>demand</t></is></c><c t="inlineStr"><is><t>revenue</t></is></c>"#,
        r#"<c><v>50</v></c><c s="6"><v>0.1</v></c>"#,
    ];
    let refusal =
        read(&workbook(&[("name=\"a\"", &column(&rows))]), &Hints::default()).unwrap_err();
    assert!(refusal.message.contains("\"10%\" is in percent"), "{refusal}");
}

#[test]
fn hidden_rows_and_formulas_that_were_never_calculated_get_a_warning() {
    let warns = |import: Import, words| import.warnings.iter().any(|text| text.contains(words));
    let (zero, three) = ("<c><f>1+2</f><v>0</v></c>", "<c><f>1+2</f><v>3</v></c>");
    assert!(warns(sizes(&["1", zero, zero]).unwrap(), "saved result 0"));
    assert!(!warns(sizes(&["1", three, zero]).unwrap(), "saved result 0"));

    for (hidden, expected) in [("1", true), ("false", false)] {
        let row = format!(r#"<row hidden="{hidden}"><c><v>2</v></c></row>"#);
        let rows = [column(&["size", "1"]), row.into()].concat();
        let import = read(&workbook(&[("name=\"a\"", &rows)]), &Hints::default()).unwrap();
        assert_eq!(import.instance.total_size(), 3);
        assert_eq!(warns(import, "hidden or filtered"), expected);
    }
}

#[test]
fn sheets_that_repeat_a_list_are_choices() {
    let [notes, bins, first, second] =
        [&["Weights", "See the other sheets"], &["demand", "9"], &["size", "1"], &["size", "2"]]
            .map(|cells| column(cells));
    let bytes = workbook(&[
        ("name=\"Notes\"", &notes),
        ("name=\"Old\" state=\"hidden\"", &second),
        ("name=\"Bins\"", &bins),
        ("name=\"May\"", &first),
        ("name=\"June\"", &second),
    ]);
    let mut hints = Hints::default();
    let import = read(&bytes, &hints).unwrap();
    assert_eq!(
        (import.instance.total_size(), import.choices),
        (1, vec!["May".to_owned(), "June".into()])
    );
    for name in ["\"Notes\"", "\"Old\"", "\"June\""] {
        assert!(import.warnings.iter().any(|warning| warning.contains(name)), "{name}");
    }
    hints.pick = Some("March".into());
    assert!(read(&bytes, &hints).unwrap_err().message.contains("no \"March\" to pick"));
    for pick in ["june", "2"] {
        hints.pick = Some(pick.into());
        let import = read(&bytes, &hints).unwrap();
        assert_eq!((import.instance.bins().len(), import.instance.total_size()), (1, 2));
    }
}

#[test]
fn a_workbook_cannot_claim_its_way_to_memory() {
    let far = sizes(&[r#"<c r="XFD1048576"><v>1</v></c>"#]).unwrap_err();
    assert_eq!(far.code, "invalid-file");
    let shared = r#"<c><f t="shared" ref="A1:A2" si="4000000000">1</f><v>1</v></c>"#;
    assert_eq!(sizes(&[shared]).unwrap_err().code, "too-large");

    // Too many rows are found before the first is read, which here is broken.
    let rows = ["<row a></row>", &"<row></row>".repeat(2_000_000)].concat();
    let refusal = read(&workbook(&[("name=\"a\"", rows.as_bytes())]), &Hints::default());
    assert_eq!(refusal.unwrap_err().code, "too-large");

    // The directory says that the first part unpacks to a gigabyte, and then to one byte.
    let mut bytes = workbook(&[("name=\"a\"", &column(&["size", "1"]))]);
    let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    for (size, message) in [(1_000_000_000_u32, "unpacks to 1001 MB"), (1, "damaged")] {
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        let refusal = read(&bytes, &Hints::default()).unwrap_err();
        assert!(refusal.message.contains(message), "{refusal}");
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

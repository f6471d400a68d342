//! Workbooks in Excel's .xlsx, written here as XML.

use bincover::formats::read::{Hints, Import, Refusal, read};

use crate::files::xlsx;
use crate::warnings;

/// One column of cells. Each is XML, or else text.
fn column(cells: &[&str]) -> Vec<u8> {
    let row = |cell: &&str| match cell.starts_with('<') {
        true => format!("<row>{cell}</row>"),
        false => format!(r#"<row><c t="inlineStr"><is><t>{cell}</t></is></c></row>"#),
    };
    cells.iter().map(row).collect::<String>().into()
}

fn sizes(cells: &[&str]) -> Result<Import, Refusal> {
    read(&xlsx(&[("name=\"Data\"", &column(&[&["size"], cells].concat()))]), &Hints::default())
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
    let refusal = read(&xlsx(&[("name=\"a\"", &column(&rows))]), &Hints::default()).unwrap_err();
    assert!(refusal.message.contains("\"10%\" is in percent"), "{refusal}");
}

#[test]
fn hidden_rows_and_formulas_that_were_never_calculated_get_a_warning() {
    let warns = |import: Import, words| import.warnings.iter().any(|text| text.contains(words));
    let zero = "<c><f>1+2</f><v>0</v></c>";
    let three = "<c><f>1+2</f><v>3</v></c>";
    assert!(warns(sizes(&["1", zero, zero]).unwrap(), "saved result 0"));
    assert!(!warns(sizes(&["1", three, zero]).unwrap(), "saved result 0"));

    for (hidden, expected) in [("1", true), ("false", false)] {
        let row = format!(r#"<row hidden="{hidden}"><c><v>2</v></c></row>"#);
        let rows = [column(&["size", "1"]), row.into()].concat();
        let import = read(&xlsx(&[("name=\"a\"", &rows)]), &Hints::default()).unwrap();
        assert_eq!(import.instance.total_size(), 3);
        assert_eq!(warns(import, "hidden or filtered"), expected);
    }
}

#[test]
fn sheets_that_repeat_a_list_are_choices() {
    let [notes, bins, first, second] =
        [&["Weights", "See the other sheets"], &["demand", "9"], &["size", "1"], &["size", "2"]]
            .map(|cells| column(cells));
    let bytes = xlsx(&[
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
    let refusal = read(&xlsx(&[("name=\"a\"", rows.as_bytes())]), &Hints::default());
    assert_eq!(refusal.unwrap_err().code, "too-large");

    // The directory says that the first part unpacks to a gigabyte, and then to one byte.
    let mut bytes = xlsx(&[("name=\"a\"", &column(&["size", "1"]))]);
    let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    for (size, message) in [(1_000_000_000_u32, "unpacks to 1001 MB"), (1, "damaged")] {
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        let refusal = read(&bytes, &Hints::default()).unwrap_err();
        assert!(refusal.message.contains(message), "{refusal}");
    }
}

#[test]
fn what_is_hidden_belongs_to_its_own_sheet() {
    let hide = |min, max| format!(r#"<cols><col min="{min}" max="{max}" hidden="1"/></cols>"#);
    let demands = column(&["demand", "9"]);
    let book = |columns: String, last_row: &str| {
        let sizes = [columns.into(), column(&["size", "1"]), last_row.into()].concat();
        xlsx(&[("name=\"Bins\"", &demands), ("name=\"Items\"", &sizes)])
    };
    let said = warnings(&book(hide(1, 3), ""));
    assert!(said.contains("hides") && said.contains("Items") && !said.contains("Bins"), "{said}");
    assert_eq!(warnings(&book(hide(2, 16384), r#"<row hidden="1"/>"#)), "");
    assert!(
        warnings(&book(hide(0, 0), r#"<row/><row hidden="1"><c><v>2</v></c></row>"#))
            .contains("Some rows")
    );
}

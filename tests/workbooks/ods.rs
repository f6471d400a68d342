//! OpenDocument spreadsheets, written here as XML. The reader needs no namespaces.

use crate::files::ods;
use crate::{import, items, refusal, warnings};

const HEADER: &str = "<table-row><table-cell><p>size</p></table-cell></table-row>";

fn content(styles: &str, table: &str) -> String {
    let body =
        format!(r#"<body><spreadsheet><table name="a">{table}</table></spreadsheet></body>"#);
    format!("<document><automatic-styles>{styles}</automatic-styles>{body}</document>")
}

fn sizes(rows: &str) -> Vec<u8> {
    ods(content("", &format!("{HEADER}{rows}")).as_bytes())
}

fn rows(repeats: impl std::fmt::Display, cells: &str) -> String {
    format!(r#"<table-row number-rows-repeated="{repeats}">{cells}</table-row>"#)
}

fn ones(repeats: impl std::fmt::Display) -> String {
    format!(r#"<table-cell value-type="float" value="1" number-columns-repeated="{repeats}"/>"#)
}

#[test]
fn empty_rows_and_cells_are_free_however_many() {
    let empty = r#"<table-cell number-columns-repeated="99999999999999999999999"/>"#;
    let hidden = format!(
        r#"<table-row visibility="collapse" number-rows-repeated="4000000000">{empty}</table-row>"#
    );
    let bytes = sizes(&(rows(3, &(ones(1) + empty)) + &hidden.repeat(1000)));
    assert_eq!(import(&bytes).instance.total_size(), 3);
    assert_eq!(warnings(&bytes), "");

    let error = r#"<table-cell value-type="error"><p>#REF!</p></table-cell>"#;
    let far = [
        rows(1, &ones(1)),
        rows(1_000_000, empty),
        rows(1, &ones(1)),
        rows(1, error),
        rows(1, &ones(1)),
    ];
    assert!(refusal(&sizes(&far.concat())).message.contains("row 1000004"));
}

#[test]
fn a_repeat_count_cannot_claim_its_way_to_memory_or_time() {
    let text = |inside: &str| format!("<table-cell><p>{inside}</p></table-cell>");
    let spaces = r#"<s c="30000"/>"#;
    for (claim, limit) in [
        (rows(2_000_000, &ones(1)), "more rows"),
        (rows("99999999999999999999999", &ones(1)), "more rows"),
        (rows(1, &ones(16_385)), "more columns"),
        (rows(1, &ones(u64::MAX)), "more columns"),
        (rows(1_000_000, &ones(16_384)), "more cells"),
        (rows(1_000_000, &ones(20)), "unpacks to"),
        (rows(1_000_000, &text(&"a".repeat(60))), "bytes of text"),
        (rows(1_000_000, &text(spaces)), "bytes of text"),
        (rows(1, &text(&spaces.repeat(2000))), "bytes of text"),
        (rows(1, &text(r#"<s c="4000000000"/>"#)), "more spaces"),
    ] {
        let refusal = refusal(&sizes(&claim));
        assert!(refusal.code == "too-large" && refusal.message.contains(limit), "{refusal}");
    }
    let sheets = "</table><table>".repeat(1000);
    assert!(refusal(&sizes(&sheets)).message.contains("more sheets"));
    for broken in [
        rows(-1, &ones(1)),
        rows(u64::MAX, "") + &rows(1, &ones(1)),
        rows(1, &text(&"<span>".repeat(100_000))),
        "<table-row-group>".repeat(100_000),
        rows(1, &text("&own;")),
    ] {
        assert!(refusal(&sizes(&broken)).message.contains("damaged"));
    }
}

#[test]
fn content_that_is_cut_off_is_refused() {
    let whole = content("", &format!("{HEADER}{}", rows(2, &ones(1))));
    for end in 0..whole.find("</body>").unwrap() {
        assert!(refusal(&ods(&whole.as_bytes()[..end])).message.contains("cut off"), "{end}");
    }
}

#[test]
fn a_cell_with_no_style_is_read_by_its_type() {
    for (attributes, shown, expected) in [
        (r#"value-type="time" time-value="P0Y0M1DT1H30M""#, "", "1530 min"),
        (r#"value-type="time" time-value="PT1M2.5S""#, "", "62.5 s"),
        (r#"value-type="time" time-value="-PT1H""#, "", "is a date"),
        (r#"value-type="time" time-value="PTé""#, "", "damaged"),
        (r#"value-type="currency" currency="EUR" value="4.2""#, "", "4.2 eur"),
        (r#"value-type="currency" value="1500""#, "<p>$1.5K</p>", "1500 usd"),
        (r#"value-type="string" string-value="7""#, "<p>seven</p>", "7"),
        (r#"formula="=1+1""#, "", "no saved result"),
        (r#"formula="=1/0" value-type="float" value="0""#, "<p>#DIV/0!</p>", "spreadsheet's error"),
        (r#"formula="=a" value-type="error""#, "<p>Err:502</p>", "spreadsheet's error"),
    ] {
        let found =
            items(&sizes(&rows(1, &format!("<table-cell {attributes}>{shown}</table-cell>"))));
        assert!(found.contains(expected), "{attributes}: {found}");
    }
}

#[test]
fn a_format_comes_from_the_cell_its_row_its_column_or_a_parent() {
    let unit = |name, text| {
        format!(
            r#"<style name="{name}" family="table-cell" data-style-name="{name}"/>
            <number-style name="{name}"><number/><text>{text}</text></number-style>"#
        )
    };
    let child = |name, parent| {
        format!(r#"<style name="{name}" family="table-cell" parent-style-name="{parent}"/>"#)
    };
    let styles = [
        unit("ft", "ft"),
        unit("yd", "yd"),
        unit("in", "&quot;"),
        child("child", "in"),
        child("loop", "loop"),
    ];
    let table = format!(
        r#"<table-column-group><table-column default-cell-style-name="ft"/></table-column-group>
        <table-header-rows>{HEADER}</table-header-rows>
        <table-row>{one}</table-row>
        <table-row default-cell-style-name="yd">{one}</table-row>
        <table-row><table-cell style-name="child" value-type="float" value="1"/></table-row>"#,
        one = ones(1)
    );
    assert_eq!(items(&ods(content(&styles.concat(), &table).as_bytes())), "12 36 1 in");
}

//! Format codes, which all three kinds of workbook share. An .xls is the shortest way to write one.

use crate::items;
use crate::xls::{book, label, number, record, string, style};

fn sizes(globals: &[Vec<u8>], numbers: &[f64]) -> String {
    let mut cells = vec![label(0, 0, "size")];
    cells.extend((1..).zip(numbers).map(|(row, value)| number(row, 0, *value)));
    items(&book(globals, &cells))
}

fn in_format(code: &str, numbers: &[f64]) -> String {
    sizes(&[record(0x041e, &[164], &string(code)), style(164)], numbers)
}

#[test]
fn a_scaling_comma_counts_only_with_a_unit() {
    for (code, expected) in [
        (r#"0.0,"kg""#, "1.5 0.225 kg"),
        (r#"#,##0.0,\ "m""#, "1.5 0.225 m"),
        (r#"#,##0,.0" l""#, "1.5 0.225 l"),
        (r#"0.000,,"t""#, "0.0015 0.000225 t"),
        (r#"0.0,"kg";-0.0,"kg";"-";@"#, "1.5 0.225 kg"),
        (r#"#,##0"kg""#, "1500 225 kg"),
        (r#"0.0E+00"kg""#, "1500 225 kg"),
        ("#,##0,", "1500 225"),
        (r#"0.0,"K""#, "1500 225"),
        (r#"0.0,,"M""#, "1500 225"),
        (r#"0.0,,"m""#, "1500 225"),
        (r#"$#,##0,"#, "1500 225 usd"),
        (r#"$0.0,,"M""#, "1500 225 usd"),
    ] {
        assert_eq!(in_format(code, &[1500.0, 225.0]), expected, "{code}");
    }
}

#[test]
fn conditional_sections_keep_numbers_comparable() {
    for (code, expected) in [
        (r#"[>=1000]0.0,"kg";0"g""#, "1500 1 g"),
        (r#"[<1000]0"g";0.0,"kg""#, "1500 1 g"),
        (r#"[<1000]0"g";[>=1000]0.0,"kg""#, "1500 1 g"),
        (r#"[Red][>=1000000]0.0,,"t";[>=1000]0.0,"kg";0"g";@"#, "1500 1 g"),
        (r#"[>=1000]0.0,"kg";-0;0"g""#, "1500 1 g"),
        (r#"[>=1000000]0.0,,"t";0.0,"kg""#, "1.5 0.001 kg"),
        (r#"[>=1000]0.0,"kg";0"#, "1500 1"),
        (r#"[>=1000]0.0,"kg""#, "1500 1"),
        (r#"[>=1000]0.0,"K";0" kg""#, "1500 1 kg"),
        (r#"[<10]0.0"kg";0"g""#, "1500 1000 g"),
        (r#"[=1]0" pc";0" pcs""#, "1500 1 units"),
    ] {
        assert_eq!(in_format(code, &[1500.0, 1.0]), expected, "{code}");
    }
}

#[test]
fn a_time_is_a_duration_unless_it_has_a_date() {
    let times =
        r#"h:mm|h:mm;@|h:mm AM/PM|h:mm\ a/p|[$-F400]h:mm:ss\ AM/PM|[H]:MM|[mm]|hh\:mm|h"h"mm"#;
    for code in times.split('|') {
        assert_eq!(in_format(code, &[0.0625]), "90 min", "{code}");
    }
    for id in [18, 19, 20, 21, 32, 33, 45, 46, 47] {
        assert_eq!(sizes(&[style(id)], &[0.0625]), "90 min", "{id}");
    }
    for code in ["m/d/yy h:mm", "d h:mm", "mm", "mmm h:mm", "yyyy", "0.0 s"] {
        assert!(in_format(code, &[0.0625]).contains("is a date"), "{code}");
    }
    for id in [14, 17, 22, 31, 57] {
        assert!(sizes(&[style(id)], &[0.0625]).contains("is a date"), "{id}");
    }
    assert!(in_format("h:mm", &[45_000.5]).contains("is a date"));
    assert_eq!(in_format("[h]:mm", &[1000.0]), "1440000 min");
}

#[test]
fn seconds_keep_their_decimals_where_the_format_shows_some() {
    let days = [62.5 / 86_400.0, 59.99 / 86_400.0];
    assert_eq!(in_format("mm:ss.0", &days), "62.5 59.99 s");
    assert_eq!(sizes(&[style(47)], &days), "62.5 59.99 s");
    assert_eq!(in_format("mm:ss", &[62.4 / 86_400.0]), "62 s");
}

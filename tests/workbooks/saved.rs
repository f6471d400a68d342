//! Workbooks that other programs saved. LibreOffice 7.4 made those in `tests/inputs/workbooks` from
//! the .fods files beside them, with `soffice --headless --convert-to ods *.fods`, and so on.

use bincover::formats::read::{Hints, Import, Refusal, read};

use crate::{input, items, summary};

/// Reads the three copies of a workbook, which must agree in everything but their format.
fn read_alike(name: &str, pick: Option<&str>) -> Result<Import, Refusal> {
    let mut hints = Hints::default();
    hints.pick = pick.map(String::from);
    let [first, others @ ..] = ["xlsx", "ods", "xls"].map(|format| {
        let mut import = read(&input(&format!("workbooks/{name}.{format}")), &hints)?;
        assert_eq!(std::mem::take(&mut import.format), format);
        Ok(import)
    });
    for other in others {
        let texts = [&first, &other].map(|outcome| format!("{outcome:#?}"));
        let difference = texts[0].lines().zip(texts[1].lines()).find(|(one, other)| one != other);
        assert_eq!(difference, None, "{pick:?}");
    }
    first
}

#[test]
fn cell_formats_read_alike() {
    for (sheet, expected) in [
        ("Units", "150 20 cm"),
        ("Scaled", "1.5 1.2345 kg"),
        ("Conditional", "1500 225 800 g"),
        ("Named scale", "1500 2500000"),
        ("Euros", "4.2 1200 eur"),
        ("Dollars", "3.49 12 usd"),
        ("Percent", "0.1 0.255"),
        ("Fractions", "7/3 1/7 1/3000"),
        ("Times", "90 1470 20 min"),
        ("Tenths", "62.5 59.9 s"),
        ("Formulas", "2 2.5 40 0.3 3.333333333"),
    ] {
        assert_eq!(summary(&read_alike("formats", Some(sheet))), expected);
    }
}

#[test]
fn cells_that_hold_no_number_are_refused_alike() {
    for (sheet, cause) in [
        ("Date", "is a date"),
        ("Moment", "is a date"),
        ("Error", "\"#DIV/0!\" is a spreadsheet's error"),
        ("Truth", "\"TRUE\""),
    ] {
        let message = read_alike("formats", Some(sheet)).unwrap_err().message;
        assert!(message.contains("row 3") && message.contains(cause), "{message}");
    }
}

#[test]
fn merged_and_hidden_parts_read_alike() {
    let outcome = read_alike("layout", None);
    assert_eq!(summary(&outcome), "12x2 8.5x2 4x3 1x5 1x5");
    let Import { instance, warnings, .. } = outcome.unwrap();
    assert_eq!(instance.bins().len(), 2);
    let names: Vec<_> = instance.items().iter().filter_map(|item| item.name.as_deref()).collect();
    assert_eq!(names, ["Käse  & 箱", "Bolt", "Nut", "Nut"]);
    for words in
        ["hidden sheet \"Old\"", "Some rows are hidden", "hides column C", "is merged over"]
    {
        assert!(warnings.iter().any(|warning| warning.contains(words)), "{words}: {warnings:?}");
    }
}

#[test]
fn workbooks_from_libraries_are_read() {
    assert_eq!(items(&input("found/cart.ods")), "3.45x2 7.8 5.15x3");
    assert_eq!(items(&input("found/old.xls")), "410x3 265x5 1320");
    assert_eq!(items(&input("found/scaled-format.xlsx")), "1500 225 800 g");
    assert_eq!(items(&input("found/time-format.xlsx")), "90 45 20 min");
}

//! CSV that a spreadsheet opens as it was meant.

use crate::model::Fraction;

/// A cell that starts with one of these is a formula to some spreadsheet.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub(super) struct Csv(csv::Writer<Vec<u8>>);

impl Csv {
    pub fn new() -> Self {
        // Without the mark, Excel reads UTF-8 as its local code page.
        Self(csv::Writer::from_writer("\u{feff}".into()))
    }

    pub fn row(&mut self, cells: &[&str]) {
        self.0.write_record(cells).expect("rows have one length, and memory takes them");
    }

    pub fn finish(self) -> String {
        let bytes = self.0.into_inner().expect("memory takes the last row");
        String::from_utf8(bytes).expect("every cell was text")
    }
}

fn needs_guard(text: &str) -> bool {
    let is_blank =
        |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}' | '\u{feff}');
    let bare = text.trim_start_matches('\'');
    bare.starts_with(FORMULA_STARTS) || bare.starts_with(is_blank) || bare.ends_with(is_blank)
}

/// Puts an apostrophe before a name that would be taken for a formula, or lose its spaces.
pub(super) fn guard(name: Option<&str>) -> String {
    let name = name.unwrap_or_default();
    if needs_guard(name) { format!("'{name}") } else { name.into() }
}

/// The name in a cell that [`guard`] changed.
pub(in crate::formats) fn unguard(cell: &str) -> Option<&str> {
    cell.strip_prefix('\'').filter(|name| needs_guard(name))
}

/// An exact number as a cell that neither a spreadsheet nor the reader takes for something else.
/// A decimal has at least this many `places`.
pub(super) fn number(value: Fraction, places: usize) -> String {
    let (above, below, decimal) = (value.numerator(), value.denominator(), value.padded(places));
    match value.is_decimal() {
        // A spreadsheet turns 1/3 into a date, but 0 1/3 into a number.
        false if above.max(below) < 1 << 31 => {
            format!("{} {}/{below}", above / below, above % below)
        }
        false => value.to_string(),
        // A last 0 shows that all these digits are meant, and are not the noise of a float.
        true if decimal.contains('.') && decimal.len() > 16 => decimal + "0",
        true => decimal,
    }
}

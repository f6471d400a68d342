//! CSV that a spreadsheet opens as it was meant.

use crate::formats::number::is_invisible;
use crate::formats::rules::is_dash;
use crate::model::{Fraction, Instance};

/// A cell that starts with one of these is a formula to some spreadsheet.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A spreadsheet may split a line at any of these, whichever one we mean.
const SEPARATORS: [char; 6] = [',', ';', '\t', '|', '\n', '\r'];

pub(in crate::formats) const REVENUE_UNIT: &str = "revenue unit";

/// A spreadsheet takes a word for a date if it starts with one of these, and a number is beside it.
const MONTHS: &str = "january february march april may june july august september october november \
    december";

/// If the instance has a unit, each row ends in that of its sizes and that of its revenues.
pub(super) struct Csv<'a> {
    text: String,
    units: Vec<&'a str>,
}

impl<'a> Csv<'a> {
    pub fn new(header: &[&str], instance: &'a Instance) -> Self {
        let units = instance.notations.each_ref().map(|notation| notation.unit.as_str());
        let columns = if units == ["", ""] { 0 } else { 2 };
        // Without the mark, Excel reads UTF-8 as its local code page.
        let mut csv =
            Self { text: "\u{feff}".into(), units: ["unit", REVENUE_UNIT][..columns].into() };
        csv.row(header);
        csv.units = units[..columns].into();
        csv
    }

    pub fn row(&mut self, cells: &[&str]) {
        for (index, cell) in cells.iter().chain(&self.units).enumerate() {
            self.text.extend((index > 0).then_some(','));
            let splits_at_a_space =
                cell.split(' ').skip(1).any(|word| word.starts_with(FORMULA_STARTS));
            if cell.contains(SEPARATORS) || cell.contains('"') || splits_at_a_space {
                self.text.extend(["\"", &cell.replace('"', "\"\""), "\""]);
            } else {
                self.text.push_str(cell);
            }
        }
        self.text.push('\n');
    }

    pub fn finish(self) -> String {
        self.text
    }
}

fn needs_guard(text: &str) -> bool {
    let is_blank = |c: char| c.is_whitespace() || c.is_control() || is_invisible(c);
    let bare = text.trim_start_matches('\'');
    bare.starts_with(FORMULA_STARTS)
        || bare.starts_with(is_blank)
        || bare.ends_with(is_blank)
        || passes_for_a_value(bare)
        || is_dash(bare)
}

/// Whether a spreadsheet would show it as another number, a date, a time or a truth value, as it does
/// `00123`, `1E5`, `3/4` and `Mar 5`. A short whole number stays as it is.
fn passes_for_a_value(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    if !text.contains(is_digit) {
        return ["true", "false"].iter().any(|truth| text.eq_ignore_ascii_case(truth));
    }
    if text.chars().all(is_digit) {
        return text.len() > 11 || (text.len() > 1 && text.starts_with('0'));
    }
    let is_month = |word: &str| {
        let starts = |month: &str| {
            month.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        word.len() > 2 && MONTHS.split(' ').any(starts)
    };
    let is_mark = |word: &str| {
        text.starts_with(is_digit)
            && ["e", "am", "pm"].iter().any(|mark| word.eq_ignore_ascii_case(mark))
    };
    let mut words = text.split(|c| is_digit(c) || " .,:/%$€£()+-".contains(c));
    words.all(|word| word.is_empty() || is_month(word) || is_mark(word))
}

/// A spreadsheet that splits only at semicolons does not see the quotes of a later cell. To it, what
/// follows a semicolon in a name starts a cell.
fn parts(name: &str) -> impl Iterator<Item = (bool, &str)> {
    name.split_inclusive(&SEPARATORS[1..]).enumerate().map(|(index, part)| {
        (index > 0 && part.trim_start_matches(['\'', '"', ' ']).starts_with(FORMULA_STARTS), part)
    })
}

/// Puts an apostrophe before whatever would be taken for a formula or a value, and before a name that would lose
/// its spaces.
pub(super) fn guard(name: Option<&str>) -> String {
    let name = name.unwrap_or_default();
    let mut cell = String::from(if needs_guard(name) { "'" } else { "" });
    parts(name)
        .for_each(|(is_formula, part)| cell.extend([if is_formula { "'" } else { "" }, part]));
    cell
}

/// The name in a cell that [`guard`] changed.
pub(in crate::formats) fn unguard(cell: &str) -> Option<String> {
    if !cell.contains('\'') {
        return None;
    }
    let name = cell.strip_prefix('\'').filter(|name| needs_guard(name)).unwrap_or(cell);
    let name: String = parts(name)
        .map(|(is_formula, part)| part.strip_prefix('\'').filter(|_| is_formula).unwrap_or(part))
        .collect();
    (name != cell).then_some(name)
}

/// An exact number as a cell that neither a spreadsheet nor the reader takes for something else.
/// A decimal has at least this many `places`.
pub(super) fn number(value: Fraction, places: usize) -> String {
    let above = value.numerator();
    let below = value.denominator();
    let decimal = value.padded(places);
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

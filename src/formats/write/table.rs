//! CSV that a spreadsheet opens as it was meant.

use crate::formats::number::is_invisible;
use crate::model::Fraction;

/// A cell that starts with one of these is a formula to some spreadsheet.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A spreadsheet may split a line at any of these, whichever one we mean.
const SEPARATORS: [char; 6] = [',', ';', '\t', '|', '\n', '\r'];

pub(super) struct Csv(String);

impl Csv {
    pub fn new() -> Self {
        // Without the mark, Excel reads UTF-8 as its local code page.
        Self("\u{feff}".into())
    }

    pub fn row(&mut self, cells: &[&str]) {
        for (index, cell) in cells.iter().enumerate() {
            self.0.extend((index > 0).then_some(','));
            let splits_at_a_space =
                cell.split(' ').skip(1).any(|word| word.starts_with(FORMULA_STARTS));
            if cell.contains(SEPARATORS) || cell.contains('"') || splits_at_a_space {
                self.0.extend(["\"", &cell.replace('"', "\"\""), "\""]);
            } else {
                self.0.push_str(cell);
            }
        }
        self.0.push('\n');
    }

    pub fn finish(self) -> String {
        self.0
    }
}

fn needs_guard(text: &str) -> bool {
    let is_blank = |c: char| c.is_whitespace() || c.is_control() || is_invisible(c);
    let bare = text.trim_start_matches('\'');
    bare.starts_with(FORMULA_STARTS) || bare.starts_with(is_blank) || bare.ends_with(is_blank)
}

/// A spreadsheet that splits only at semicolons does not see the quotes of a later cell. To it, what
/// follows a semicolon in a name starts a cell.
fn parts(name: &str) -> impl Iterator<Item = (bool, &str)> {
    name.split_inclusive(&SEPARATORS[1..]).enumerate().map(|(index, part)| {
        (index > 0 && part.trim_start_matches(['\'', '"', ' ']).starts_with(FORMULA_STARTS), part)
    })
}

/// Puts an apostrophe before whatever would be taken for a formula, and before a name that would lose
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

//! What a workbook's number format says about a number: its unit, or that it is a fraction or a time.

use crate::formats::number::is_unit;
use crate::model::unit::may_lead;

#[derive(Clone, Default, PartialEq)]
pub(super) struct NumberFormat {
    unit: String,
    unit_first: bool,
    shape: Shape,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Shape {
    #[default]
    Decimal,
    Percent,
    Fraction,
    Duration,
}

/// No fraction format shows a larger denominator.
const MAX_DENOMINATOR: f64 = 10_000.0;

impl NumberFormat {
    /// `code` is like `0.00 "kg"`, `[$€-407] #,##0` or `[h]:mm`.
    pub fn of(code: &str) -> Self {
        // The codes of digits and times, and the text that stands before and after them.
        let mut codes = String::new();
        let mut before = String::new();
        let mut after = String::new();
        let mut characters = code.chars().take(200);
        while let Some(c) = characters.next() {
            let text = if codes.is_empty() { &mut before } else { &mut after };
            match c {
                ';' => break,
                '"' => text.extend(characters.by_ref().take_while(|&c| c != '"')),
                '\\' => text.extend(characters.next()),
                '_' | '*' => drop(characters.next()),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|&c| c != ']').collect();
                    match inside.strip_prefix('$') {
                        Some(currency) => text.extend(currency.split('-').next()),
                        None if inside.chars().all(|c| "hms".contains(c)) => codes += &inside,
                        None => {}
                    }
                }
                _ if c.is_ascii_alphanumeric() || "#?/%:.,".contains(c) => {
                    codes.push(c.to_ascii_lowercase())
                }
                _ => text.push(c),
            }
        }
        let is_time = codes.contains(':') && codes.chars().all(|c| "hms:.0".contains(c));
        let shape = match () {
            () if is_time => Shape::Duration,
            () if codes.contains('%') => Shape::Percent,
            () if codes.contains("?/") || codes.contains("#/") => Shape::Fraction,
            () => Shape::Decimal,
        };
        let before = before.trim();
        let after = after.trim();
        let unit =
            [before, after].into_iter().find(|text| !text.is_empty() && is_unit(text) && !is_time);
        Self {
            unit: unit.unwrap_or_default().into(),
            unit_first: unit == Some(before) && may_lead(before),
            shape,
        }
    }

    /// The number as text that says as much as the cell does.
    pub fn text(&self, number: f64) -> String {
        let digits = match self.shape {
            Shape::Percent => return format!("{}%", (number * 1e11).round() / 1e9),
            Shape::Fraction => as_fraction(number).unwrap_or_else(|| number.to_string()),
            Shape::Decimal | Shape::Duration => number.to_string(),
        };
        match (self.unit.as_str(), self.unit_first) {
            ("", _) => digits,
            (unit, true) => format!("{unit}{digits}"),
            (unit, false) => format!("{digits} {unit}"),
        }
    }

    /// A time as `1:30:00`, if the format shows no date. A workbook counts time in days.
    pub fn duration(&self, days: f64) -> Option<String> {
        let seconds = (days * 86_400.0).round() as u64;
        (self.shape == Shape::Duration && days >= 0.0)
            .then(|| format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60))
    }
}

/// The fraction that a float was made from, by its continued fraction. A third stays a third, but a
/// 0.33 that is only shown as one stays 0.33.
fn as_fraction(number: f64) -> Option<String> {
    let mut rest = number;
    let mut last = (1.0, 0.0);
    let mut before = (0.0, 1.0);
    while last.1 <= MAX_DENOMINATOR && number.is_finite() && number > 0.0 {
        let whole = rest.floor();
        let next = (whole * last.0 + before.0, whole * last.1 + before.1);
        before = last;
        last = next;
        if (last.0 / last.1 - number).abs() <= 1e-14 * number && last.1 <= MAX_DENOMINATOR {
            return (last.1 > 1.0).then(|| format!("{}/{}", last.0, last.1));
        }
        rest = 1.0 / (rest - whole);
    }
    None
}

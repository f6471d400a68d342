//! How the user writes their numbers, so that an answer can be written in the same way.

use super::unit::{Measure, is_currency_sign};
use super::{Fraction, Scale};

/// The habits seen in the sizes and demands, or in the revenues. They never change a value.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Notation {
    /// The currency or the measure, or "".
    pub unit: String,
    /// Whether that stands before the number.
    pub unit_first: bool,
    /// The most decimal places of a number that ended in 0, as `4.20` does.
    pub padded_to: usize,
    has_decimal: bool,
    has_fraction: bool,
    /// Whether `1 1/2` was seen.
    pub mixed: bool,
}

impl Notation {
    /// Takes note of a number that is not whole, and of how it was written.
    pub fn observe(&mut self, text: &str) {
        let text = text.trim().as_bytes();
        let slash = text.iter().position(|&byte| byte == b'/');
        self.has_fraction |= slash.is_some();
        self.has_decimal |= slash.is_none();
        self.mixed |= slash.is_some_and(|slash| text[..slash].trim_ascii().contains(&b' '));
        let decimals = text.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
        if text.ends_with(b"0") && matches!(text[..text.len() - decimals], [.., b'.' | b',']) {
            self.padded_to = self.padded_to.max(decimals.min(9));
        }
    }

    /// Takes note of the unit of `text`, and says whether the numbers before it agree.
    pub fn observe_unit(&mut self, unit: &str, text: &str) -> bool {
        if unit.is_empty() || unit == self.unit {
            return true;
        }
        // A measure that is spelled out, or is a mark, is shown by its symbol.
        let symbol = Measure::find(unit).map(Measure::symbol);
        let unit = symbol.filter(|symbol| !symbol.eq_ignore_ascii_case(unit)).unwrap_or(unit);
        if self.unit.is_empty() {
            self.unit = unit.into();
            self.unit_first = text.trim().starts_with(unit);
        }
        self.unit.eq_ignore_ascii_case(unit)
    }

    /// Adds the habits of other numbers. Its own unit stays, if it has one.
    pub fn absorb(&mut self, other: Self) {
        if self.unit.is_empty() {
            self.unit = other.unit;
            self.unit_first = other.unit_first;
        }
        self.padded_to = self.padded_to.max(other.padded_to);
        self.has_decimal |= other.has_decimal;
        self.has_fraction |= other.has_fraction;
        self.mixed |= other.mixed;
    }

    /// Whether a half is written 1/2, and not 0.5.
    pub fn prefers_fractions(&self) -> bool {
        self.has_fraction && !self.has_decimal
    }

    /// The fewest decimal places to write. Prices get two, even from JSON, which has lost the 0 of
    /// 4.20. They are known by their currency, or by cents that do not come in fives.
    pub fn places(&self, scale: Scale) -> usize {
        match scale.denominator() {
            1 => 0,
            _ if self.has_fraction => self.padded_to,
            25 | 50 | 100 => self.padded_to.max(2),
            _ if is_currency_sign(&self.unit) => self.padded_to.max(2),
            _ => self.padded_to,
        }
    }
}

impl Fraction {
    /// Rounded to nine places, and with zeros at its end only to fill up `places`.
    pub(crate) fn padded(self, places: usize) -> String {
        let mut text = self.decimal();
        let point = text.bytes().position(|byte| byte == b'.');
        text.extend((point.is_none() && places > 0).then_some('.'));
        (point.map_or(0, |point| text.len() - point - 1)..places).for_each(|_| text.push('0'));
        text
    }
}

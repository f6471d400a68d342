//! Numbers with more around them than a unit.

use super::{Written, is_digit, read, short_decimal};
use crate::model::unit::{self, Measure};

/// A number with something beside it that leaves its value as it is: `~90 mm`, `3.49 each`, or
/// `1800 mm (180 cm)`. And `99c`, which is 0.99.
pub(super) fn adorned(text: &str) -> Option<Written<'_>> {
    if text.len() > 40 || !text.contains(is_digit) {
        return None;
    }
    if let Some(rest) = text.strip_prefix(['~', '≈', '∼', '～']) {
        return read(rest.trim_start(), false).ok();
    }
    // Markdown's emphasis
    let inside = ["**", "`"].iter().find_map(|mark| text.strip_prefix(mark)?.strip_suffix(mark));
    if let Some(inside) = inside {
        return read(inside, false).ok();
    }
    let each = ["each", "ea.", "ea"].iter().find_map(|word| text.strip_suffix(word));
    if let Some(rest) = each {
        return read(rest.trim_end_matches([' ', '/']), false).ok();
    }
    if let [b'1'..=b'9', b'c' | b'p'] | [b'1'..=b'9', b'0'..=b'9', b'c' | b'p'] = text.as_bytes() {
        return short_decimal(&text[..text.len() - 1], false).map(Written::out_of_cents);
    }
    let bracketed = text.strip_suffix(')').and_then(|rest| rest.split_once('('));
    let (first, again) = bracketed.or_else(|| text.split_once(" / "))?;
    let first = read(first.trim_end(), false).ok()?;
    let again = read(again.trim_start(), false).ok()?;
    is_restated(&first, &again).then_some(first)
}

/// Whether a second amount is the first in another unit, as far as that can be told.
fn is_restated(first: &Written<'_>, again: &Written<'_>) -> bool {
    let amount = |written: &Written<'_>, unit: &Measure| written.roughly('.') * unit.size as f64;
    match (Measure::find(first.unit), Measure::find(again.unit)) {
        (Some(one), Some(other)) => {
            one.kind == other.kind && (amount(again, other) / amount(first, one) - 1.0).abs() < 0.1
        }
        (None, Some(_)) => first.unit.is_empty(),
        _ => [first, again].iter().all(|it| unit::is_currency(it.unit)) && first.unit != again.unit,
    }
}

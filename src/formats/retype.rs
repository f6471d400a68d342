//! Another amount in a field, written the way the user wrote the one before: `2.4 m` becomes
//! `2.2 m`, and `6' 4"` becomes `5' 10"`.
//!
//! Each way of writing it is read back before it is given, so a habit can be lost but never a value.

use super::number::{self, Form};
use crate::model::Fraction;
use crate::model::unit::{Measure, is_currency, split_unit};

/// The text of a field, and what the solver reads in it.
struct Typed<'a> {
    text: &'a str,
    value: Fraction,
    unit: &'a str,
    form: Form,
    decimal_mark: char,
}

/// The currency or the measure in a field, or "".
pub(crate) fn unit_of(text: &str) -> &str {
    Typed::read(text).map_or("", |typed| typed.unit)
}

/// An `amount` of `unit`, as the text of a field that held `old`.
///
/// `bare_unit` is that of the instance's numbers that name none, or "" if it has no such number. They
/// may take it from this very field, so a field in that unit keeps it.
pub(crate) fn retyped(old: &str, amount: Fraction, unit: &str, bare_unit: &str) -> String {
    let in_given_unit = || format!("{amount} {unit}").trim_end().into();
    let Some(old) = Typed::read(old) else { return in_given_unit() };
    let own = Measure::find(if old.unit.is_empty() { bare_unit } else { old.unit });
    let value = match Measure::find(unit).zip(own) {
        Some((from, to)) => from.convert(amount, to),
        None => Ok(amount),
    };
    let keeps_unit = |value: &Fraction| value.is_decimal() || own == Measure::find(bare_unit);
    let Some(value) = value.ok().filter(keeps_unit) else { return in_given_unit() };

    let alike = match old.form {
        Form::Compound => old.in_two_parts(value),
        Form::Clock | Form::FullClock => old.as_clock(value),
        _ => Some(old.in_one_part(value)),
    };
    let reads_back = |text: &String| {
        Typed::read(text).is_some_and(|new| (new.value, new.unit) == (value, old.unit))
    };
    alike.filter(reads_back).unwrap_or_else(|| format!("{value} {}", old.unit).trim_end().into())
}

impl<'a> Typed<'a> {
    /// As [`entry`](super::entry) does: a plain number first, and then all that a table may have.
    fn read(text: &'a str) -> Option<Self> {
        let text = text.trim();
        let (digits, unit) = split_unit(text);
        if let Ok(reading) = Fraction::parse(digits) {
            let value = reading.value;
            return Some(Self { text, value, unit, form: Form::Plain, decimal_mark: '.' });
        }
        let written = number::read(text, false).ok()?.in_percent();
        Some(Self {
            text,
            value: written.plain()?.value,
            unit: written.unit,
            form: written.form,
            decimal_mark: written.witnesses().unwrap_or('.'),
        })
    }

    /// What stands before the digits, the digits with their marks, and what stands after them.
    fn parts(&self) -> (&'a str, &'a str, &'a str) {
        let number = self.text.strip_suffix(self.unit).unwrap_or(self.text);
        let end = number.trim_end_matches(|c: char| !c.is_numeric()).len();
        let start = number[..end].find(|c: char| c.is_numeric() || c == '.').unwrap_or(end);
        (&self.text[..start], &self.text[start..end], &self.text[end..])
    }

    fn in_one_part(&self, value: Fraction) -> String {
        let (before, digits, after) = self.parts();
        let is_fraction = digits.contains('/') && 64_u64.is_multiple_of(value.denominator());
        let digits = match is_fraction || !value.is_decimal() {
            true => mixed(value),
            false => self.decimal(value, digits),
        };
        format!("{before}{digits}{after}")
    }

    /// With the marks and the padding of the `old` digits.
    fn decimal(&self, value: Fraction, old: &str) -> String {
        let (old_whole, old_decimals) = old.split_once(self.decimal_mark).unwrap_or((old, ""));
        let is_padded = old_decimals.ends_with('0') || is_currency(self.unit);
        let plain = value.padded(if is_padded { old_decimals.len().min(9) } else { 0 });
        let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));

        let mut text = String::from(whole);
        if let Some(mark) = old_whole.chars().find(|&c| !c.is_numeric() && !old.contains('/')) {
            (1..whole.len()).rev().skip(2).step_by(3).for_each(|place| text.insert(place, mark));
        }
        text.extend((!decimals.is_empty()).then_some(self.decimal_mark));
        text + decimals
    }

    /// Like `6' 4"` or `1h30`. The value is in the smaller unit.
    fn in_two_parts(&self, value: Fraction) -> Option<String> {
        let (_, digits, after) = self.parts();
        let rest = digits.trim_start_matches(char::is_numeric);
        let between = &rest[..rest.find(char::is_numeric)?];
        let one_whole = Typed::read(&format!("1{between}00{after}"))?.value.numerator();
        let per_whole = one_whole.checked_mul(value.denominator()).filter(|&units| units > 0)?;
        let whole = value.numerator() / per_whole;
        let part = Fraction::new(value.numerator() % per_whole, value.denominator());
        let width = if after.is_empty() { 2 } else { 0 };
        Some(format!("{whole}{between}{part:0>width$}{after}"))
    }

    /// Like `1:30` or `1:30:15`.
    fn as_clock(&self, value: Fraction) -> Option<String> {
        let count = (value.denominator() == 1).then_some(value.numerator())?;
        Some(match (self.form, self.unit) {
            (Form::Clock, _) => format!("{}:{:02}", count / 60, count % 60),
            (_, "min") => format!("{}:{:02}:00", count / 60, count % 60),
            _ => format!("{}:{:02}:{:02}", count / 3600, count / 60 % 60, count % 60),
        })
    }
}

/// `7 5/12`, `5/12` or `7`.
fn mixed(value: Fraction) -> String {
    let above = value.numerator();
    let below = value.denominator();
    match (above / below, above % below) {
        (whole, 0) => whole.to_string(),
        (0, part) => format!("{part}/{below}"),
        (whole, part) => format!("{whole} {part}/{below}"),
    }
}

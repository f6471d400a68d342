//! Numbers as people write them, in a file or a field: `$6,000.00`, `1.234,5 kg`, `12'500`, `1 1/2`,
//! `5E+03`, `6' 4"`, `1:30`.

#![cfg_attr(not(feature = "files"), allow(dead_code, reason = "only a table has witnesses"))]

mod adorned;
mod parts;

use crate::model::{Fraction, NumberError, Reading, unit};
use adorned::adorned;
use parts::{clock, compound};

/// Marks that only ever stand between groups of digits.
const GROUP_MARKS: &str = " \u{a0}\u{202f}\u{2009}'’_٬";

/// A number, perhaps with two meanings.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Written<'a> {
    /// Its value if the decimal mark is a point, and if it is a comma. At least one is there.
    by_point: Option<Reading>,
    by_comma: Option<Reading>,
    /// The currency or the measure of that value, or "".
    pub unit: &'a str,
    pub form: Form,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Plain,
    Percent,
    /// `1:30`, as hours and minutes. It might be minutes and seconds.
    Clock,
    /// `1:30:15`
    FullClock,
    /// `6' 4"` or `1 h 30 min`, in the last of its units.
    Compound,
    /// `۲/۵`. Persian writes its decimal mark like a slash.
    PersianDecimal,
}

impl<'a> Written<'a> {
    fn certain(value: Fraction, unit: &'a str, form: Form) -> Self {
        let reading = Some(Reading { value, rounded: false });
        Self { by_point: reading, by_comma: reading, unit, form }
    }

    /// The decimal mark that it shows its writer to use, if it can be read with no other.
    pub fn witnesses(&self) -> Option<char> {
        match (self.by_point, self.by_comma) {
            (Some(_), None) => Some('.'),
            (None, Some(_)) => Some(','),
            _ => None,
        }
    }

    /// Its value, unless that depends on the decimal mark.
    pub fn plain(&self) -> Option<Reading> {
        match (self.by_point, self.by_comma) {
            (Some(one), Some(other)) => (one == other).then_some(one),
            (one, other) => one.or(other),
        }
    }

    pub fn with(&self, mark: char) -> Option<Reading> {
        if mark == '.' { self.by_point } else { self.by_comma }
    }

    /// `12%` as 12 of the unit %, and not as 0.12.
    pub fn in_percent(self) -> Self {
        if self.form == Form::Percent { self.scaled(100, 1, "%") } else { self }
    }

    /// A number of cents as a price among others.
    pub fn out_of_cents(self) -> Self {
        self.scaled(1, 100, "")
    }

    fn scaled(self, above: u64, below: u64, unit: &'a str) -> Self {
        let scale = |reading: Reading| Reading {
            value: reading.value.times(above, below).unwrap_or(reading.value),
            ..reading
        };
        let by_point = self.by_point.map(scale);
        let by_comma = self.by_comma.map(scale);
        Self { by_point, by_comma, unit, form: Form::Plain }
    }

    /// Near enough for evidence. `mark` decides only if it could be either.
    pub fn roughly(&self, mark: char) -> f64 {
        self.plain().or(self.with(mark)).map_or(f64::NAN, |reading| reading.value.to_f64())
    }
}

/// This reader is too large for a figure's first load. In that build it finds no numbers, and the
/// compiler leaves it out.
pub(super) const IS_BUILT: bool = !cfg!(feature = "wasm-light");

/// A table may also count in `x`.
pub(super) fn is_unit(word: &str) -> bool {
    word.len() <= 14 && (matches!(word, "x" | "X" | "×") || unit::is_unit(&word.to_lowercase()))
}

/// Marks of writing direction and the like, which copying from a page or a chat leaves in a text.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\0' | '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

fn is_digit(c: char) -> bool {
    western(c).is_ascii_digit() || fraction_sign(c).is_some()
}

fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c))
}

/// `typed` says that a workbook stored it as a number, which is then written with a point.
pub(super) fn read(text: &str, typed: bool) -> Result<Written<'_>, NumberError> {
    if !IS_BUILT {
        return Err(NumberError::NotANumber);
    }
    if let Some(written) = short_decimal(text, typed) {
        return Ok(written);
    }
    // Most other cells are names. No unit that stands before a number is as long as their first word.
    if text.bytes().take_while(u8::is_ascii_alphabetic).count() > 3 {
        return Err(NumberError::NotANumber);
    }
    let text = trim(text).trim_start_matches('\'');
    match simple(text, typed) {
        Err(NumberError::NotANumber) => {
            let other = clock(text).or_else(|| compound(text)).or_else(|| adorned(text));
            other.ok_or(NumberError::NotANumber)
        }
        other => other,
    }
}

/// Whether it is meant as a number, even one that cannot be used, such as a negative one.
pub(super) fn is_number(text: &str) -> bool {
    text.contains(char::is_numeric) && read(text, false).err() != Some(NumberError::NotANumber)
}

/// A number and then one short word, which is taken for its unit whatever it is: `5 pts`.
pub(super) fn with_any_unit(text: &str) -> Option<Written<'_>> {
    let text = text.trim_end_matches('.');
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit = &text[digits.len()..];
    let written = read(digits.trim_end(), false).ok().filter(|written| written.unit.is_empty())?;
    (1..=8).contains(&unit.chars().count()).then_some(Written { unit, ..written })
}

/// Whether words that stand side by side in a list are one amount, as `6' 4"` is. No one writes
/// metres in two parts, so `2 m 50 cm` is two.
pub(super) fn is_one_of_parts(words: &str) -> bool {
    compound(words).is_some_and(|written| matches!(written.unit, "in" | "oz" | "min" | "s"))
}

/// Nearly every number in a large file is like `120` or `12,5`, and is read here at once.
fn short_decimal(text: &str, typed: bool) -> Option<Written<'static>> {
    let mut digits = 0_u64;
    let mut mark = None;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' if at < 15 => digits = 10 * digits + u64::from(byte - b'0'),
            b'.' | b',' if at > 0 && mark.is_none() => mark = Some((byte, text.len() - at - 1)),
            _ => return None,
        }
    }
    let (byte, places) = match mark {
        None if !text.is_empty() => (b' ', 0),
        // With three places, the mark might group digits.
        Some((byte, places @ (1 | 2 | 4..=9))) => (byte, places),
        _ => return None,
    };
    let value =
        if places == 0 { digits.into() } else { Fraction::new(digits, 10_u64.pow(places as u32)) };
    let mut written = Written::certain(value, "", Form::Plain);
    match byte {
        b'.' if !typed => written.by_comma = None,
        b',' => written.by_point = None,
        _ => {}
    }
    Some(written)
}

/// One number, with at most one unit.
fn simple(text: &str, typed: bool) -> Result<Written<'_>, NumberError> {
    let (written, unit) = without_unit(text)?;
    let mut digits = String::new();
    for c in written.chars().filter(|&c| !is_invisible(c)).map(western) {
        match fraction_sign(c) {
            Some(fraction) if digits.is_empty() || digits.ends_with([' ', '-']) => {
                digits += fraction
            }
            Some(fraction) => digits.extend([" ", fraction]),
            None => digits.push(c),
        }
    }
    let mut form = if digits.ends_with('%') { Form::Percent } else { Form::Plain };
    if written.starts_with(|c| ('۰'..='۹').contains(&c))
        && digits.contains('/')
        && !digits.contains(' ')
    {
        digits = digits.replace('/', ".");
        form = Form::PersianDecimal;
    }
    if typed || form == Form::PersianDecimal {
        let reading = Some(value(&digits, '.')?);
        return Ok(Written { by_point: reading, by_comma: reading, unit, form });
    }
    let (by_point, by_comma) = match (value(&digits, '.'), value(&digits, ',')) {
        (Err(NumberError::NotANumber), Err(error)) | (Err(error), Err(_)) => return Err(error),
        (by_point, by_comma) => (by_point.ok(), by_comma.ok()),
    };
    Ok(Written { by_point, by_comma, unit, form })
}

fn without_unit(text: &str) -> Result<(&str, &str), NumberError> {
    if !text.contains(is_digit) {
        // An accountant's zero is a currency sign and a dash.
        let sign = text.trim_matches(['-', '–', ' ', '\u{a0}']);
        return if sign != text && unit::is_currency(sign) {
            Ok(("0", sign))
        } else {
            Err(NumberError::NotANumber)
        };
    }
    let rest = text.trim_start_matches(|c| !is_digit(c) && !"-−+.,".contains(c));
    let rest = rest.strip_prefix(". ").unwrap_or(rest);
    // The 3 of m3 is no digit of the number.
    let end = rest.strip_suffix("m3").or(rest.strip_suffix("m2")).unwrap_or(rest);
    let digits = end.trim_end_matches(|c| !is_digit(c) && western(c) != '%');
    let digits = if digits.ends_with(|c| western(c) == '%') { rest } else { digits };
    let before = &text[..text.len() - rest.len()];
    let after = &rest[digits.len()..];
    let after = after.strip_prefix(",-").or(after.strip_prefix(".-")).unwrap_or(after);
    let unit = match (trim(before), trim(after)) {
        ("", "") => return Ok((digits, "")),
        ("", ".") if after.len() == 1 => return Ok((digits, "")),
        // One letter straight after a number, as in 3S or 1l, is more likely a slip than a unit.
        ("", _) if after.len() == 1 && !"$ghmx\"'".contains(after) => None,
        ("", unit) => Some(unit.trim_end_matches('.')).filter(|unit| is_unit(unit)),
        (unit, "") => Some(unit.trim_end_matches('.'))
            .filter(|unit| matches!(*unit, "x" | "×") || unit::may_lead(&unit.to_lowercase())),
        _ => None,
    };
    Ok((digits, unit.ok_or(NumberError::NotANumber)?))
}

/// Full-width, Arabic, Persian, Devanagari, Bengali and Thai digits as ASCII ones.
pub(super) fn western(c: char) -> char {
    if c.is_ascii() || !IS_BUILT {
        return c;
    }
    let zeros = [0xff10, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
    let digit =
        zeros.into_iter().find_map(|zero| char::from_digit(u32::from(c).checked_sub(zero)?, 10));
    digit.unwrap_or(match c {
        '٫' | '．' => '.',
        '，' => ',',
        '⁄' => '/',
        '％' | '٪' => '%',
        other => other,
    })
}

pub(super) fn fraction_sign(c: char) -> Option<&'static str> {
    const FRACTIONS: [&str; 9] = ["1/4", "1/2", "3/4", "1/3", "2/3", "1/8", "3/8", "5/8", "7/8"];
    let position = || "¼½¾⅓⅔⅛⅜⅝⅞".chars().position(|sign| sign == c);
    if c.is_ascii() { None } else { position().map(|index| FRACTIONS[index]) }
}

/// The value of digits and marks, if `decimal` is the decimal mark.
fn value(text: &str, decimal: char) -> Result<Reading, NumberError> {
    if let Some((above, below)) = text.split_once('/') {
        // A woodworker writes 9-3/4, but 1-2/2024 is a date.
        let is_mixed = below.len() <= 2 && above.starts_with(|c: char| c.is_ascii_digit());
        let text = if is_mixed { text.replacen('-', " ", 1) } else { text.into() };
        return Fraction::parse(&text).map_err(|error| match error {
            NumberError::Comma => NumberError::NotANumber,
            other => other,
        });
    }
    let (mantissa, exponent) = match text.strip_suffix('%') {
        Some(share) => (share.trim_end(), Some("-2")),
        None => {
            text.split_once(['e', 'E']).map_or((text, None), |(left, right)| (left, Some(right)))
        }
    };
    let unsigned = mantissa.trim_start_matches(['-', '−', '+']);
    let sign = &mantissa[..mantissa.len() - unsigned.len()];
    let (whole, decimals) = unsigned.split_once(decimal).unwrap_or((unsigned, ""));
    let is_mark = |c| c == '.' || c == ',' || GROUP_MARKS.contains(c);
    let scientific = exponent.is_some() && !text.ends_with('%');
    if decimals.contains(is_mark)
        || (whole.contains(is_mark) && (scientific || !is_grouped(whole, is_mark)))
    {
        return Err(NumberError::NotANumber);
    }
    let mut plain = format!("{sign}{}.{decimals}", whole.replace(is_mark, ""));
    plain.extend(exponent.into_iter().flat_map(|exponent| ["e", exponent]));
    exact(&plain)
}

/// Whether one mark splits it into thousands, as in 1,234,567, or in the Indian way: 12,34,567.
fn is_grouped(whole: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let Some(mark) = whole.chars().find(|&c| is_mark(c)) else { return false };
    let lengths: Vec<_> = whole.split(mark).map(str::len).collect();
    let [first, middle @ .., 3] = &lengths[..] else { return false };
    let regular =
        |length| (1..=length).contains(first) && middle.iter().all(|&other| other == length);
    let one_mark = whole.chars().all(|c| c == mark || !is_mark(c));
    one_mark && !whole.starts_with('0') && (regular(3) || regular(2))
}

/// Like [`Fraction::parse`], but it also rounds off the noise of a float that was printed in full:
/// 16 or 17 digits, of which the first 15 end in zeros once rounded.
fn exact(plain: &str) -> Result<Reading, NumberError> {
    let significant =
        plain.trim_start_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).count();
    if (16..=17).contains(&significant)
        && plain.contains('.')
        && !plain.ends_with(['0', '.'])
        && let Ok(float) = plain.parse::<f64>()
        && let short = format!("{float:.14e}")
        && short.contains("000e")
    {
        return Fraction::parse(&short).map(|reading| Reading { rounded: true, ..reading });
    }
    Fraction::parse(plain)
}

//! Numbers as spreadsheets show them: `$6,000.00`, `1.234,5 kg`, `12'500`, `1 1/2`, `5E+03`.

use crate::model::{Fraction, NumberError, Reading, unit};

/// What stands for a workbook's cells that hold no number and no text.
pub(super) const DATE: &str = "#DATE";
pub(super) const UNCALCULATED: &str = "#FORMULA";

/// Marks that only ever stand between groups of digits.
const GROUP_MARKS: &str = " \u{a0}\u{202f}\u{2009}'’_٬";

/// A cell's number, perhaps with two meanings.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Written<'a> {
    /// Its value if the decimal mark is a point, and if it is a comma. At least one is there.
    by_point: Option<Reading>,
    by_comma: Option<Reading>,
    /// The currency or the measure beside it, or "".
    pub unit: &'a str,
}

impl Written<'_> {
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
}

/// A table may also count in `x`.
pub(super) fn is_unit(word: &str) -> bool {
    let lower = word.to_lowercase();
    lower == "x" || unit::is_unit(&lower)
}

/// `typed` says that a workbook stored it as a number, which is then written with a point.
pub(super) fn read(text: &str, typed: bool) -> Result<Written<'_>, NumberError> {
    let certain = |reading| Written { by_point: Some(reading), by_comma: Some(reading), unit: "" };
    if let Ok(whole) = text.parse::<u32>() {
        return Ok(certain(Reading { value: u64::from(whole).into(), rounded: false }));
    }
    if typed {
        return exact(text).map(certain);
    }
    let (digits, unit) = without_unit(text.trim_start_matches('\''))?;
    let digits: String = digits.chars().map(western).collect();
    let (by_point, by_comma) = match (value(&digits, '.'), value(&digits, ',')) {
        (Err(NumberError::NotANumber), Err(error)) | (Err(error), Err(_)) => return Err(error),
        (by_point, by_comma) => (by_point.ok(), by_comma.ok()),
    };
    Ok(Written { by_point, by_comma, unit })
}

fn without_unit(text: &str) -> Result<(&str, &str), NumberError> {
    let is_digit = |c| western(c).is_ascii_digit();
    if !text.contains(is_digit) {
        // An accountant's zero is a currency sign and a dash.
        let sign = text.trim_matches(['-', '–', ' ', '\u{a0}']);
        return if sign != text && is_unit(sign) {
            Ok(("0", sign))
        } else {
            Err(NumberError::NotANumber)
        };
    }
    let rest = text.trim_start_matches(|c| !is_digit(c) && !"-−+.,".contains(c));
    let rest = rest.strip_prefix(". ").unwrap_or(rest);
    let digits = rest.trim_end_matches(|c| !is_digit(c) && c != '%');
    let digits = digits.strip_suffix('%').map_or(digits, |_| rest);
    let (before, after) = (&text[..text.len() - rest.len()], &rest[digits.len()..]);
    let after = after.strip_prefix(",-").or(after.strip_prefix(".-")).unwrap_or(after);
    let unit = match (before.trim(), after.trim()) {
        ("", "" | ".") if after.len() <= 1 => return Ok((digits, "")),
        // One letter straight after a number, as in 3S or 1l, is more likely a slip than a unit.
        ("", _) if after.len() == 1 && after != "$" => return Err(NumberError::NotANumber),
        ("", unit) | (unit, "") => unit.trim_end_matches('.'),
        _ => return Err(NumberError::NotANumber),
    };
    if is_unit(unit) { Ok((digits, unit)) } else { Err(NumberError::NotANumber) }
}

/// Full-width, Arabic, Persian and Devanagari digits as ASCII ones.
fn western(c: char) -> char {
    let zeros = [0xff10, 0x660, 0x6f0, 0x966];
    let digit =
        zeros.into_iter().find_map(|zero| char::from_digit(u32::from(c).checked_sub(zero)?, 10));
    digit.unwrap_or(match c {
        '٫' | '．' => '.',
        '，' => ',',
        other => other,
    })
}

/// The value of digits and marks, if `decimal` is the decimal mark.
fn value(text: &str, decimal: char) -> Result<Reading, NumberError> {
    if let Some((above, below)) = text.split_once('/') {
        let mixed = above.trim().split_once(' ').and_then(|(whole, part)| {
            let [whole, part, below] =
                [whole, part, below].map(|n| n.trim().parse::<u32>().map(u64::from));
            Some(format!("{}/{}", whole.ok()? * below.clone().ok()? + part.ok()?, below.ok()?))
        });
        return Fraction::parse(mixed.as_deref().unwrap_or(text)).map_err(|error| match error {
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

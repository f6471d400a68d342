//! Amounts that are written in parts: `1:30`, `6' 4"` and `1 h 30 min`.

use super::{Form, Written, is_digit, short_decimal, simple};
use crate::model::Fraction;
use crate::model::unit::{Kind, Measure};

/// `1:30` in minutes, and `1:30:15` in seconds. Only seconds have decimals, as in `1:30.5`.
pub(super) fn clock(text: &str) -> Option<Written<'static>> {
    let text = text.strip_suffix('h').unwrap_or(text).trim_end();
    let (text, decimals) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let mut parts = text.split(':');
    let mut total = u64::from(parts.next()?.parse::<u32>().ok()?);
    let mut count = 1;
    for part in parts {
        let sixtieths = part.parse::<u64>().ok().filter(|&value| value < 60 && part.len() == 2)?;
        total = total.checked_mul(60)? + sixtieths;
        count += 1;
        if count > 3 {
            return None;
        }
    }
    Some(match count {
        2 | 3 if !decimals.is_empty() => {
            let is_digits = decimals.len() <= 9 && decimals.bytes().all(|it| it.is_ascii_digit());
            let seconds = Fraction::parse(&format!("{total}.{decimals}")).ok();
            Written::certain(seconds.filter(|_| is_digits)?.value, "s", Form::FullClock)
        }
        2 => Written::certain(total.into(), "min", Form::Clock),
        3 if total % 60 == 0 => Written::certain((total / 60).into(), "min", Form::FullClock),
        3 => Written::certain(total.into(), "s", Form::FullClock),
        _ => return None,
    })
}

/// A whole number of one measure, and then less than one of it in a smaller: `2'-6"`, `1h30`.
pub(super) fn compound(text: &str) -> Option<Written<'static>> {
    if text.len() > 40 {
        return None;
    }
    let (whole, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
    let (between, rest) = rest.split_at(rest.find(is_digit)?);
    let name = between.trim_matches([' ', '\u{a0}', '-', '.']);
    // After hours, an m is for minutes.
    let is_time = |unit: &Measure| unit.kind == Kind::Time;
    let larger = Measure::find(if name == "m" && rest.ends_with('s') { "min" } else { name })?;
    let tail = simple(rest, false).ok().or_else(|| compound(rest)).or_else(|| {
        Some(Written { unit: "s", ..short_decimal(rest.strip_suffix('s')?, false)? })
    })?;
    let smaller = Measure::find(match (tail.unit, larger.symbol()) {
        ("", "ft") if !between.ends_with(' ') => "in",
        ("", "h") if !between.ends_with(' ') => "min",
        ("", "m") if !between.ends_with(' ') && rest.len() == 2 => "cm",
        ("m", _) if is_time(larger) => "min",
        (unit, _) => unit,
    })?;
    let ratio = larger.size / smaller.size;
    let part = tail.plain()?.value;
    let is_part = smaller.kind == larger.kind
        && ratio > 1
        && larger.size % smaller.size == 0
        && part < ratio.into();
    let value = Fraction::from(whole.parse::<u64>().ok()?).times(ratio, 1).ok()?.plus(part).ok()?;
    is_part.then(|| Written::certain(value, smaller.symbol(), Form::Compound))
}

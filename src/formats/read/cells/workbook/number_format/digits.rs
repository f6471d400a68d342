//! A stored float as the digits that its writer meant.

/// No fraction format shows a larger denominator.
const MAX_DENOMINATOR: f64 = 10_000.0;

/// A time of day with this many days before it is a timestamp whose date is not shown.
const MAX_CLOCK_DAYS: f64 = 1000.0;

/// The number, divided by 1000 that many times. Moving the point adds no rounding error.
pub(super) fn decimal(number: f64, thousands: usize) -> String {
    let number = match thousands {
        0 => number,
        _ => format!("{number}e-{}", 3 * thousands).parse().unwrap_or(number),
    };
    let digits = number.to_string();
    // A spreadsheet shows 15 digits, and some save no more in some formats. In a small number, the
    // others lie past the decimals that an instance keeps.
    if digits.len() > 16 && number.abs() < 1e5 {
        return format!("{number:.14e}").parse().unwrap_or(number).to_string();
    }
    digits
}

/// A time as `1:30:00` or `0:01:02.5`, unless it is a date. A workbook counts time in days.
pub(super) fn duration(days: f64, is_elapsed: bool, has_decimals: bool) -> Option<String> {
    if days < 0.0 || (days >= MAX_CLOCK_DAYS && !is_elapsed) {
        return None;
    }
    let ticks_per_second = if has_decimals { 1000 } else { 1 };
    let ticks = (days * 86_400.0 * ticks_per_second as f64).round() as u64;
    let seconds = ticks / ticks_per_second;
    let clock = format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    Some(match ticks % ticks_per_second {
        0 => clock,
        thousandths => format!("{clock}.{thousandths:03}").trim_end_matches('0').into(),
    })
}

/// The fraction that a float was made from, by its continued fraction. A third stays a third, but a
/// 0.33 that is only shown as one stays 0.33.
pub(super) fn fraction(number: f64) -> Option<String> {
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

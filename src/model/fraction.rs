//! Exact numbers, read from the decimals and fractions that people type.

use std::cmp::Ordering;
use std::fmt;

use super::limits::{DECIMAL_PLACES, MAX_SCALED, MAX_VALUE};

/// A number of 0 or more, in lowest terms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fraction {
    numerator: u64,
    denominator: u64,
}

/// A number as it was read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reading {
    /// The number.
    pub value: Fraction,
    /// Whether digits past the ninth decimal place were rounded away.
    pub rounded: bool,
}

/// Why something is not a usable number. Each message completes "The size …".
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[expect(missing_docs)]
pub enum NumberError {
    #[error("is not a number. Write it like 7, 2.5 or 1/3")]
    NotANumber,
    #[error("has a comma. Use a point for decimals, and no thousands separator")]
    Comma,
    #[error("cannot be negative")]
    Negative,
    #[error("divides by zero")]
    ZeroDenominator,
    #[error("is too large. The limit is {MAX_VALUE}")]
    TooLarge,
    #[error("has too many digits to be held exactly")]
    TooPrecise,
}

impl From<u64> for Fraction {
    fn from(numerator: u64) -> Self {
        Self { numerator, denominator: 1 }
    }
}

/// Exactly: as a decimal if that ends within nine places, and else as `7/3`.
impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator } = *self;
        f.pad(&if self.is_decimal() {
            self.decimal()
        } else {
            format!("{numerator}/{denominator}")
        })
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| u128::from(a.numerator) * u128::from(b.denominator);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

const BILLION: u64 = 10_u64.pow(DECIMAL_PLACES);

impl Fraction {
    /// The denominator must be positive.
    pub(crate) fn new(numerator: u64, denominator: u64) -> Self {
        let common = gcd(numerator, denominator);
        Self { numerator: numerator / common, denominator: denominator / common }
    }

    /// This, times `above / below`.
    pub(crate) fn times(self, above: u64, below: u64) -> Result<Self, NumberError> {
        let ratio = Self::new(above, below);
        let product = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let numerator = product(self.numerator, ratio.numerator);
        Self::reduce(numerator, product(self.denominator, ratio.denominator), MAX_VALUE)
    }

    pub(crate) fn plus(self, other: Self) -> Result<Self, NumberError> {
        let product = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let numerator =
            product(self.numerator, other.denominator) + product(other.numerator, self.denominator);
        Self::reduce(numerator, product(self.denominator, other.denominator), MAX_VALUE)
    }

    /// The nearest float.
    pub fn to_f64(self) -> f64 {
        nearest_float(self.numerator, self.denominator)
    }

    /// Whether nine decimal places hold it exactly.
    pub(crate) fn is_decimal(self) -> bool {
        BILLION.is_multiple_of(self.denominator)
    }

    /// Rounded to nine places, without trailing zeros.
    pub(crate) fn decimal(self) -> String {
        let whole = self.numerator / self.denominator;
        let rest = self.numerator % self.denominator;
        let below = u128::from(self.denominator);
        let billionths = ((u128::from(rest) * u128::from(BILLION) + below / 2) / below) as u64;
        let text = format!("{}.{:09}", whole + billionths / BILLION, billionths % BILLION);
        text.trim_end_matches('0').trim_end_matches('.').into()
    }

    /// The number above the line.
    pub fn numerator(self) -> u64 {
        self.numerator
    }

    /// The number below the line, at least 1.
    pub fn denominator(self) -> u64 {
        self.denominator
    }

    /// Reads `7`, `2.5`, `1e3`, `1/3` or `1 1/2`.
    ///
    /// ```
    /// let half = bincover::model::Fraction::parse("0.50")?.value;
    /// assert_eq!((half.numerator(), half.denominator()), (1, 2));
    /// # Ok::<(), bincover::model::NumberError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A [`NumberError`] if the text is no such number, is negative, or is past the limits.
    pub fn parse(text: &str) -> Result<Reading, NumberError> {
        let Some((above, below)) = text.split_once('/') else {
            return parse_decimal(text, MAX_VALUE);
        };
        // Each part may be as large as one that is held, so that every fraction reads back.
        let (whole, above) = match above.trim().split_once(' ') {
            Some((whole, above)) => (Some(parse_decimal(whole, MAX_VALUE)?.value), above),
            None => (None, above),
        };
        let above = parse_decimal(above, MAX_SCALED)?;
        let below = parse_decimal(below, MAX_SCALED)?;
        let a = above.value;
        let b = below.value;
        if whole.is_some_and(|whole| [whole, a, b].iter().any(|part| part.denominator > 1)) {
            return Err(NumberError::NotANumber);
        }
        if b.numerator == 0 {
            return Err(NumberError::ZeroDenominator);
        }
        let value = Self::reduce(
            u128::from(whole.map_or(0, Self::numerator)) * u128::from(b.numerator)
                + u128::from(a.numerator) * u128::from(b.denominator),
            u128::from(a.denominator) * u128::from(b.numerator),
            MAX_VALUE,
        )?;
        Ok(Reading { value, rounded: above.rounded || below.rounded })
    }

    /// Reads a float as the shortest decimal that names it, so `0.1` is one tenth.
    ///
    /// # Errors
    ///
    /// A [`NumberError`] if the float is negative, not finite, or past the limits.
    pub fn from_float(number: f64) -> Result<Reading, NumberError> {
        let whole = number as u64;
        if whole <= MAX_VALUE && whole as f64 == number {
            return Ok(Reading { value: whole.into(), rounded: false });
        }
        parse_decimal(&format!("{number:e}"), MAX_VALUE)
    }

    fn reduce(numerator: u128, denominator: u128, most: u64) -> Result<Self, NumberError> {
        if numerator.div_ceil(denominator) > u128::from(most) {
            return Err(NumberError::TooLarge);
        }
        let common = gcd(numerator, denominator);
        let fit = |part: u128| {
            let part = u64::try_from(part / common).ok().filter(|&part| part <= MAX_SCALED);
            part.ok_or(NumberError::TooPrecise)
        };
        Ok(Self { numerator: fit(numerator)?, denominator: fit(denominator)? })
    }
}

pub(super) fn nearest_float(numerator: u64, denominator: u64) -> f64 {
    if numerator.max(denominator) <= MAX_VALUE {
        return numerator as f64 / denominator as f64;
    }
    // Converting first would round twice. Divide as integers, with bits to spare, and let the
    // last bit remember a remainder.
    let shift = u128::from(numerator).leading_zeros().min(127);
    let above = u128::from(numerator) << shift;
    let below = u128::from(denominator);
    ((above / below) | u128::from(above % below != 0)) as f64 / (1_u128 << shift) as f64
}

fn parse_decimal(text: &str, most: u64) -> Result<Reading, NumberError> {
    let text = text.trim();
    let unsigned = text.strip_prefix(['-', '−']);
    let negative = unsigned.is_some();
    let text = unsigned.or(text.strip_prefix('+')).unwrap_or(text);

    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = || whole.bytes().chain(decimals.bytes());
    if !digits().any(|c| c.is_ascii_digit()) || !digits().all(|c| c.is_ascii_digit() || c == b',') {
        return Err(NumberError::NotANumber);
    }
    if mantissa.contains(',') {
        return Err(NumberError::Comma);
    }
    let exponent: i32 = exponent.parse().map_err(|_| NumberError::NotANumber)?;
    if negative && digits().any(|digit| digit != b'0') {
        return Err(NumberError::Negative);
    }

    // Count in billionths: `kept` digits stand at or above that place, and the next one rounds.
    let kept = whole.len() as i64 + i64::from(exponent) + i64::from(DECIMAL_PLACES);
    let shift = |sum: u128, digit: u8| {
        let shifted = sum.checked_mul(10).and_then(|sum| sum.checked_add(digit.into()));
        shifted.ok_or(NumberError::TooLarge)
    };
    let mut billionths = 0_u128;
    let mut rounded = false;
    let mut position = 0;
    for digit in digits().map(|digit| digit - b'0') {
        if position < kept {
            billionths = shift(billionths, digit)?;
        } else {
            rounded |= digit != 0;
            billionths = billionths.saturating_add((position == kept && digit >= 5).into());
        }
        position += 1;
    }
    while position < kept && billionths != 0 {
        billionths = shift(billionths, 0)?;
        position += 1;
    }
    Ok(Reading { value: Fraction::reduce(billionths, BILLION.into(), most)?, rounded })
}

/// The greatest common divisor, with `gcd(0, x) = x`.
pub(crate) fn gcd<T: Copy + Default + PartialEq + std::ops::Rem<Output = T>>(
    mut a: T,
    mut b: T,
) -> T {
    while b != T::default() {
        let remainder = a % b;
        a = b;
        b = remainder;
    }
    a
}

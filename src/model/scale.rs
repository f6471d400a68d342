//! The common denominator that turns an instance's numbers into integers.

use super::limits::{MAX_SCALED, MAX_VALUE};
use super::{Fraction, gcd};

/// How many integer units make 1. With sizes 2.5 and 1/3 it is 6, and they become 15 and 2.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scale(u64);

impl Scale {
    /// The coarsest scale that holds all the numbers, unless it is too fine for an integer.
    pub(super) fn common(mut numbers: impl Iterator<Item = Fraction>) -> Option<Self> {
        numbers.try_fold(Self(1), |Self(units), number| match number.denominator() {
            1 => Some(Self(units)),
            below => units.checked_mul(below / gcd(units, below)).map(Self),
        })
    }

    /// A number in units, unless it is past the limits.
    pub(super) fn to_units(self, number: Fraction) -> Option<u64> {
        let units = number.numerator().checked_mul(self.0 / number.denominator())?;
        (units <= self.max_units()).then_some(units)
    }

    /// The most units that a number or a total may have.
    pub(super) fn max_units(self) -> u64 {
        MAX_VALUE.saturating_mul(self.0).min(MAX_SCALED)
    }

    /// How many units make 1.
    pub fn denominator(self) -> u64 {
        self.0
    }

    /// A number of units in the user's terms, exactly: as a decimal if it ends, else as a fraction.
    pub fn format(self, units: u64) -> String {
        const BILLION: u64 = 1_000_000_000;
        let common = gcd(units, self.0);
        match (units / common, self.0 / common) {
            (whole, 1) => whole.to_string(),
            (above, below) if BILLION.is_multiple_of(below) => {
                let decimal = format!("{}.{:09}", above / below, above % below * (BILLION / below));
                decimal.trim_end_matches('0').into()
            }
            (above, below) => format!("{above}/{below}"),
        }
    }

    /// A number of units in the user's terms, as the nearest float.
    pub fn to_float(self, units: u64) -> f64 {
        if units.max(self.0) <= MAX_VALUE {
            return units as f64 / self.0 as f64;
        }
        // Converting first would round twice. Divide as integers, with bits to spare, and let
        // the last bit remember a remainder.
        let shift = u128::from(units).leading_zeros().min(127);
        let (above, below) = (u128::from(units) << shift, u128::from(self.0));
        ((above / below) | u128::from(above % below != 0)) as f64 / (1_u128 << shift) as f64
    }
}

//! The common denominator that turns an instance's numbers into integers.

use super::fraction::nearest_float;
use super::limits::{MAX_SCALED, MAX_VALUE};
use super::{Fraction, gcd};

/// How many integer units make 1. With sizes 2.5 and 1/3 it is 6, and they become 15 and 2.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scale(u64);

impl Scale {
    /// The coarsest scale on which a total may have [`MAX_SCALED`] units.
    pub(super) const ROOMIEST: Self = Self(MAX_SCALED.div_ceil(MAX_VALUE));

    /// The coarsest scale that holds all the numbers, unless it is too fine for an integer.
    pub(super) fn common(mut numbers: impl Iterator<Item = Fraction>) -> Option<Self> {
        numbers.try_fold(Self(1), Self::holding)
    }

    /// The coarsest scale that holds this one's numbers and another.
    pub(crate) fn holding(self, number: Fraction) -> Option<Self> {
        match number.denominator() {
            1 => Some(self),
            below => self.0.checked_mul(below / gcd(self.0, below)).map(Self),
        }
    }

    /// A number in units, unless it is past the limits.
    pub(crate) fn to_units(self, number: Fraction) -> Option<u64> {
        let units = number.numerator().checked_mul(self.0 / number.denominator())?;
        (units <= self.max_units()).then_some(units)
    }

    /// The most units that a number or a total may have.
    pub(super) fn max_units(self) -> u64 {
        MAX_VALUE.saturating_mul(self.0).min(MAX_SCALED)
    }

    /// A number in units. It must be one that [`Scale::to_fraction`] gave.
    #[cfg(all(target_arch = "wasm32", feature = "wasm-lab"))]
    pub(crate) fn units_of(self, number: Fraction) -> u64 {
        number.numerator() * (self.0 / number.denominator())
    }

    /// How many units make 1.
    pub fn denominator(self) -> u64 {
        self.0
    }

    /// A number of units in the user's terms.
    pub fn to_fraction(self, units: u64) -> Fraction {
        Fraction::new(units, self.0)
    }

    /// A number of units in the user's terms, exactly: as a decimal if it ends, else as a fraction.
    pub fn format(self, units: u64) -> String {
        self.to_fraction(units).to_string()
    }

    /// A number of units in the user's terms, as the nearest float.
    pub fn to_float(self, units: u64) -> f64 {
        nearest_float(units, self.0)
    }
}

//! The three kinds of bin covering, as random instances.

use super::generate::RangeFault;
use super::{Drawn, Ranges};
use crate::model::Error;

/// How the bins of a random instance relate to each other.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    /// Each has a demand and a revenue of its own.
    #[default]
    Generalized,
    /// Each pays its demand. The range of revenues plays no part.
    RevenueEqualsDemand,
    /// All are like the first.
    Identical,
}

impl Kind {
    /// Draws the instance of this kind that belongs to `seed`.
    ///
    /// # Errors
    ///
    /// The same as for [`Ranges::draw`].
    pub fn draw(self, ranges: &Ranges, seed: u64) -> Result<Drawn, Error> {
        self.validate(ranges)?;
        Ok(self.impose(ranges.draw(seed)?))
    }

    pub(crate) fn validate(self, ranges: &Ranges) -> Result<(), RangeFault> {
        ranges.validate(self == Self::RevenueEqualsDemand)
    }

    pub(super) fn impose(self, mut drawn: Drawn) -> Drawn {
        match (self, drawn.bins.first()) {
            (Self::RevenueEqualsDemand, _) => drawn.bins.iter_mut().for_each(|bin| bin.1 = bin.0),
            (Self::Identical, Some(&first)) => drawn.bins.fill(first),
            _ => {}
        }
        drawn
    }
}

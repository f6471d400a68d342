//! Seeded random instances, the same natively and in WebAssembly.

use std::ops::RangeInclusive;

use crate::model::limits::{MAX_ENTRIES, MAX_VALUE};
use crate::model::{Error, Instance};
use crate::random::Random;

/// Where each number of a random instance is drawn from, uniformly.
///
/// ```
/// let ranges = bincover::lab::Ranges { bins: 3..=3, ..Default::default() };
/// assert_eq!(ranges.draw(7)?.bins.len(), 3);
/// assert_eq!(ranges.draw(7)?, ranges.draw(7)?);
/// # Ok::<(), bincover::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ranges {
    /// The number of bins.
    pub bins: RangeInclusive<u64>,
    /// The number of items.
    pub items: RangeInclusive<u64>,
    /// Each bin's demand.
    pub demand: RangeInclusive<u64>,
    /// Each bin's revenue.
    pub revenue: RangeInclusive<u64>,
    /// Each item's size.
    pub size: RangeInclusive<u64>,
}

/// The paper's second class. It gives no ranges for the values; these were fitted to its tables.
impl Default for Ranges {
    fn default() -> Self {
        Self { bins: 6..=8, items: 7..=10, demand: 1..=10, revenue: 1..=100, size: 1..=8 }
    }
}

/// The numbers of one random instance.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Drawn {
    /// Each bin's `(demand, revenue)`.
    pub bins: Vec<(u64, u64)>,
    /// Each item's size.
    pub sizes: Vec<u64>,
}

/// A range that cannot be drawn from. It names the range, so that a form can mark the field.
pub(crate) struct RangeFault {
    pub range: &'static str,
    cause: String,
}

impl From<RangeFault> for Error {
    fn from(RangeFault { range, cause }: RangeFault) -> Self {
        Self::InvalidOption(format!("The range of \"{range}\" {cause}."))
    }
}

impl Drawn {
    /// The instance with these numbers.
    ///
    /// # Errors
    ///
    /// The same as for [`Instance::new`]. Numbers that [`Ranges::draw`] gave are always valid.
    pub fn instance(&self) -> Result<Instance, Error> {
        Instance::from_integers(&self.bins, &self.sizes)
    }
}

impl Ranges {
    /// Draws the instance that belongs to `seed`. People keep seeds, so the order of the draws
    /// must never change.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidOption`] if a range runs backwards, allows a demand of 0, or could give an
    /// instance past the limits.
    pub fn draw(&self, seed: u64) -> Result<Drawn, Error> {
        self.validate(false)?;
        let mut random = Random::new(seed);
        let mut draw = |range: &RangeInclusive<u64>| random.between(*range.start(), *range.end());
        let bins = draw(&self.bins);
        let items = draw(&self.items);
        let bins = (0..bins).map(|_| (draw(&self.demand), draw(&self.revenue))).collect();
        let sizes = (0..items).map(|_| draw(&self.size)).collect();
        Ok(Drawn { bins, sizes })
    }

    /// Checks that every draw would be a valid instance, also if the demands are to be revenues.
    pub(super) fn validate(&self, demands_are_paid: bool) -> Result<(), RangeFault> {
        let within_total = |count: &RangeInclusive<u64>| MAX_VALUE / (*count.end()).max(1);
        let most_demand = if demands_are_paid { within_total(&self.bins) } else { MAX_VALUE };
        let limits = [
            ("bins", &self.bins, 0, MAX_ENTRIES as u64),
            ("items", &self.items, 0, MAX_ENTRIES as u64),
            ("demand", &self.demand, 1, most_demand),
            ("revenue", &self.revenue, 0, within_total(&self.bins)),
            ("size", &self.size, 0, within_total(&self.items)),
        ];
        for (name, range, least, most) in limits {
            let low = *range.start();
            let high = *range.end();
            let cause = if low > high {
                format!("runs backwards, from {low} to {high}. Put the lower number first")
            } else if low < least {
                format!("must start at {least} or more")
            } else if high > most {
                format!("must end at {most} or less")
            } else {
                continue;
            };
            return Err(RangeFault { range: name, cause });
        }
        Ok(())
    }
}

//! What the user insists on.

use crate::model::{Error, Instance, Supply};

/// Bins that must be covered, and items that must go in a certain bin.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Pins {
    /// Indices into the bins. An index repeats once for each copy that must be covered, and a copy
    /// with a placed item counts as one of them.
    pub cover: Vec<usize>,
    /// The bins of these items must be covered too.
    pub place: Vec<Placement>,
}

/// One copy of an item, in one copy of a bin.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Placement {
    /// An index into the items.
    pub item: usize,
    /// An index into the bins.
    pub bin: usize,
    /// Which copy of that bin, from 0. The copies before it need not be covered.
    pub copy: u64,
}

impl Pins {
    /// Insists on one more copy of a bin.
    pub fn cover(mut self, bin: usize) -> Self {
        self.cover.push(bin);
        self
    }

    /// Puts one copy of an item in the first copy of a bin.
    pub fn place(self, item: usize, bin: usize) -> Self {
        self.place_in_copy(item, bin, 0)
    }

    /// Puts one copy of an item in this copy of a bin, counted from 0.
    pub fn place_in_copy(mut self, item: usize, bin: usize, copy: u64) -> Self {
        self.place.push(Placement { item, bin, copy });
        self
    }

    /// Whether nothing is insisted on.
    pub fn is_empty(&self) -> bool {
        self.cover.is_empty() && self.place.is_empty()
    }

    /// Refuses a pin that names what the instance does not have.
    pub(crate) fn check_indices(&self, instance: &Instance) -> Result<(), Error> {
        let check = |option: &str, pin: usize, what: &str, index: u64, length: u64| {
            let there = match length {
                _ if index < length => return Ok(()),
                0 => "there is none".into(),
                _ => format!("they are numbered from 0 to {}", length - 1),
            };
            Err(Error::InvalidOption(format!("{option}[{pin}] names {what} {index}, but {there}.")))
        };
        let bins = instance.bins();
        let items = instance.items();
        for (pin, &bin) in self.cover.iter().enumerate() {
            check("cover", pin, "bin", bin as u64, bins.len() as u64)?;
        }
        for (pin, &Placement { item, bin, copy }) in self.place.iter().enumerate() {
            check("place", pin, "item", item as u64, items.len() as u64)?;
            check("place", pin, "bin", bin as u64, bins.len() as u64)?;
            if let Supply::Count(count) = bins[bin].supply {
                check("place", pin, "copy", copy, count.max(1))?;
            }
            if items[item].size == 0 {
                let cause = "An item of size 0 never goes in a bin, so it cannot be pinned.";
                return Err(Error::InvalidOption(format!("place[{pin}]: {cause}")));
            }
        }
        Ok(())
    }
}

//! An instance's bins, items and numbers, as they are written in a sentence.

use crate::model::{Instance, Packing, Queue, Supply};

#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(pub &'a Instance);

/// A longer list is cut short with "…".
const MAX_TERMS: usize = 8;

impl Words<'_> {
    /// Its name, or else its letters: A, B, … Z, AA.
    pub fn bin(self, bin: usize) -> String {
        if let Some(name) = &self.0.bins()[bin].name {
            return format!("{name:.40}");
        }
        let places = std::iter::successors(Some(bin), |rest| (rest / 26).checked_sub(1));
        places.fold(String::new(), |letters, rest| {
            format!("{}{letters}", char::from(b'A' + (rest % 26) as u8))
        })
    }

    pub fn size(self, units: u64) -> String {
        self.0.size_scale().format(units)
    }

    pub fn revenue(self, units: u64) -> String {
        self.0.revenue_scale().format(units)
    }

    pub fn item(self, item: usize) -> String {
        self.size(self.0.items()[item].size)
    }

    /// "1.8", or "1.8 (melon)" if it has a name.
    pub fn named_item(self, item: usize) -> String {
        match &self.0.items()[item].name {
            Some(name) => format!("{} ({name:.40})", self.item(item)),
            None => self.item(item),
        }
    }

    pub fn has_copies(self, bin: usize) -> bool {
        self.0.bins()[bin].supply != Supply::Count(1)
    }

    /// "Bin B needs 12."
    pub fn needs(self, bin: usize) -> String {
        let subject = if self.has_copies(bin) { "A copy of bin" } else { "Bin" };
        format!("{subject} {} needs {}.", self.bin(bin), self.size(self.0.bins()[bin].demand))
    }

    /// "4 + 6 + 7 = 17", or "7" for one item.
    pub fn sum(self, items: &[usize]) -> String {
        let terms = join(&mut items.iter().map(|&item| self.item(item)), " + ");
        if items.len() > 1 { format!("{terms} = {}", self.size(self.0.load(items))) } else { terms }
    }

    /// "wasting 5" or "with no waste".
    pub fn waste(self, bin: usize, items: &[usize]) -> String {
        match self.0.load(items) - self.0.bins()[bin].demand {
            0 => "with no waste".into(),
            waste => format!("wasting {}", self.size(waste)),
        }
    }

    /// "E, D, C".
    pub fn bins(self, bins: &mut dyn Iterator<Item = usize>) -> String {
        let names = join(&mut bins.map(|bin| self.bin(bin)), ", ");
        if names.is_empty() { "none".into() } else { names }
    }

    /// "covers 4 bins and earns 180".
    pub fn outcome(self, packing: &Packing) -> String {
        let bins = packing.covers().len();
        format!(
            "covers {} and earns {}",
            Self::count(bins as u64, "bin"),
            self.revenue(packing.revenue(self.0))
        )
    }

    /// What places a bin in a queue: its revenue, or its efficiency to three decimals.
    pub fn rank(self, queue: Queue, bin: usize) -> String {
        let bin = &self.0.bins()[bin];
        if queue == Queue::Revenue {
            return self.revenue(bin.revenue);
        }
        let efficiency =
            self.0.revenue_scale().to_float(bin.revenue) / self.0.size_scale().to_float(bin.demand);
        let shift = if efficiency < 0.1 { 1e9 } else { 1e3 };
        format!("{}", (efficiency * shift).round() / shift)
    }

    /// "1 bin", "3 bins".
    pub fn count(number: u64, noun: &str) -> String {
        format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
    }
}

fn join(terms: &mut dyn Iterator<Item = String>, separator: &str) -> String {
    let mut terms: Vec<_> = terms.take(MAX_TERMS + 1).collect();
    if terms.len() > MAX_TERMS {
        terms[MAX_TERMS] = "…".into();
    }
    terms.join(separator)
}

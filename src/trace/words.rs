//! An instance's bins, items and numbers, as they are written in a sentence.
//!
//! Every sentence calls these functions. Inlined, they would add kilobytes to the wasm.

use crate::model::{Instance, Notation, Packing, Queue, Scale, Supply, letters};

#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(pub &'a Instance);

/// A longer list is cut short with "…".
const MAX_TERMS: usize = 8;

impl Words<'_> {
    /// Its name, or else its letters: A, B, … Z, AA.
    #[inline(never)]
    pub fn bin(self, bin: usize) -> String {
        self.0.bins()[bin].name.as_ref().map_or_else(|| letters(bin), |name| format!("{name:.40}"))
    }

    #[inline(never)]
    pub fn size(self, units: u64) -> String {
        let notation = &self.0.notations[0];
        readable(units, self.0.size_scale(), notation, notation.mixed)
    }

    /// A size with its unit.
    pub fn amount(self, units: u64) -> String {
        let size = self.size(units);
        match &self.0.notations[0] {
            Notation { unit, unit_first: true, .. } => format!("{unit}{size}"),
            Notation { unit, .. } => format!("{size} {unit}").trim_end().into(),
        }
    }

    /// Totals are compared by eye, which is easier with 228 1/3 than with 685/3.
    #[inline(never)]
    pub fn revenue(self, units: u64) -> String {
        readable(units, self.0.revenue_scale(), &self.0.notations[1], true)
    }

    #[inline(never)]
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
    #[inline(never)]
    pub fn needs(self, bin: usize) -> String {
        let subject = if self.has_copies(bin) { "A copy of bin" } else { "Bin" };
        format!("{subject} {} needs {}.", self.bin(bin), self.size(self.0.bins()[bin].demand))
    }

    /// "4 + 6 + 7", with this between the items.
    pub fn terms(self, items: &[usize], plus: &str) -> String {
        join(&mut items.iter().map(|&item| self.item(item)), plus)
    }

    /// "4 + 6 + 7 = 17", or "7" for one item.
    #[inline(never)]
    pub fn sum(self, items: &[usize]) -> String {
        let terms = self.terms(items, " + ");
        if items.len() > 1 { format!("{terms} = {}", self.size(self.0.load(items))) } else { terms }
    }

    /// "wasting 5" or "with no waste".
    #[inline(never)]
    pub fn waste(self, bin: usize, items: &[usize]) -> String {
        let load = self.0.load_in(bin, items);
        let waste = match load - self.0.bins()[bin].demand {
            0 => "with no waste".into(),
            waste => format!("wasting {}", self.size(waste)),
        };
        match self.0.has_rules() && load < self.0.load(items) {
            true => format!("which the joints make {}, {waste}", self.size(load)),
            false => waste,
        }
    }

    /// "E, D, C".
    pub fn bins(self, bins: &mut dyn Iterator<Item = usize>) -> String {
        Self::list(&mut bins.map(|bin| self.bin(bin)))
    }

    pub fn list(names: &mut dyn Iterator<Item = String>) -> String {
        let names = join(names, ", ");
        if names.is_empty() { "none".into() } else { names }
    }

    /// "covers 4 bins and earns 180".
    #[inline(never)]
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
        self.rank_to(1e3, queue, bin)
    }

    /// The ranks of two bins, with digits enough to show a difference.
    pub fn ranks_apart(self, queue: Queue, bins: [usize; 2]) -> [String; 2] {
        let rounded = [1e3, 1e6, 1e9].map(|shift| bins.map(|bin| self.rank_to(shift, queue, bin)));
        let exact = |bin: usize| {
            let revenue = self.0.revenue_scale().format(self.0.bins()[bin].revenue);
            let demand = self.0.size_scale().format(self.0.bins()[bin].demand);
            if queue == Queue::Revenue { revenue } else { format!("({revenue}) ÷ ({demand})") }
        };
        rounded.into_iter().find(|[one, other]| one != other).unwrap_or_else(|| bins.map(exact))
    }

    /// The same for two sizes.
    pub fn sizes_apart(self, units: [u64; 2]) -> [String; 2] {
        let [one, other] = units.map(|units| self.size(units));
        if one == other {
            units.map(|units| self.0.size_scale().format(units))
        } else {
            [one, other]
        }
    }

    fn rank_to(self, shift: f64, queue: Queue, bin: usize) -> String {
        let bin = &self.0.bins()[bin];
        if queue == Queue::Revenue {
            return self.revenue(bin.revenue);
        }
        let efficiency =
            self.0.revenue_scale().to_float(bin.revenue) / self.0.size_scale().to_float(bin.demand);
        let shift = if efficiency < 0.1 { 1e9 } else { shift };
        format!("{}", (efficiency * shift).round() / shift)
    }

    /// "900", "12,000".
    #[inline(never)]
    pub fn whole(number: u64) -> String {
        grouped(number.to_string())
    }

    /// "1 bin", "3 bins".
    #[inline(never)]
    pub fn count(number: u64, noun: &str) -> String {
        format!("{} {noun}{}", Self::whole(number), if number == 1 { "" } else { "s" })
    }
}

/// A number as the drawing beside the sentence writes it, in `www/render/text/numbers.js`: as a
/// fraction if that is short and either the user writes fractions or no decimal is exact.
fn readable(units: u64, scale: Scale, notation: &Notation, mixed: bool) -> String {
    let number = scale.to_fraction(units);
    let above = number.numerator();
    let below = number.denominator();
    let is_decimal = if notation.prefers_fractions() { below == 1 } else { number.is_decimal() };
    if is_decimal || below >= 1000 {
        grouped(number.padded(notation.places(scale)))
    } else if mixed && above > below {
        format!("{} {}/{below}", Words::whole(above / below), above % below)
    } else {
        format!("{above}/{below}")
    }
}

/// Puts commas in a decimal of 10,000 or more.
fn grouped(mut decimal: String) -> String {
    let digits = decimal.bytes().take_while(u8::is_ascii_digit).count();
    if digits > 4 {
        (1..digits).rev().skip(2).step_by(3).for_each(|place| decimal.insert(place, ','));
    }
    decimal
}

fn join(terms: &mut dyn Iterator<Item = String>, separator: &str) -> String {
    let mut terms: Vec<_> = terms.take(MAX_TERMS + 1).collect();
    if terms.len() > MAX_TERMS {
        terms[MAX_TERMS] = "…".into();
    }
    terms.join(separator)
}

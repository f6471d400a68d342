//! The instance as the search sees it: small integers, with equal things grouped.

use std::rc::Rc;

use super::ruled::Rules;
use crate::model::Packing;
use crate::model::rules::ARE_BUILT;

/// Equal bins.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Bins {
    pub demand: u64,
    pub revenue: u64,
    pub count: usize,
}

impl Bins {
    pub fn pair(&self) -> (u64, u64) {
        (self.demand, self.revenue)
    }

    /// Whatever covers `other` covers this too, and earns no less here.
    pub fn dominates(&self, other: &Self) -> bool {
        self.demand <= other.demand && self.revenue >= other.revenue
    }
}

/// Equal items.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Items {
    pub size: u64,
    pub count: usize,
}

impl Items {
    pub fn total(&self) -> u64 {
        self.size * self.count as u64
    }
}

/// Its packings index these two lists.
#[derive(Debug, Clone)]
pub(super) struct ReducedInstance {
    /// In efficiency order, so a bin comes after all that dominate it. Revenues are positive.
    pub bins: Vec<Bins>,
    /// By falling size.
    pub items: Vec<Items>,
    pub rules: Option<Rc<Rules>>,
}

/// Some of an instance's bins and items, as an instance of their own.
pub(super) struct Restriction {
    pub reduced: ReducedInstance,
    /// Their indices in the whole instance.
    bins: Vec<usize>,
    items: Vec<usize>,
}

impl Restriction {
    /// It takes `(index, copies)` pairs, by rising index.
    pub fn new(
        whole: &ReducedInstance,
        bins: impl Iterator<Item = (usize, usize)>,
        items: impl Iterator<Item = (usize, usize)>,
    ) -> Self {
        let items = items.map(|(index, count)| (index, Items { count, ..whole.items[index] }));
        let (item_indices, items): (Vec<_>, Vec<_>) =
            items.filter(|(_, items)| items.count > 0).unzip();
        let size: u64 = items.iter().map(Items::total).sum();
        let fitting = |(index, count): (usize, usize)| {
            let bins = whole.bins[index];
            (index, Bins { count: (size / bins.demand).min(count as u64) as usize, ..bins })
        };
        let (bin_indices, bins): (Vec<_>, _) =
            bins.map(fitting).filter(|(_, bins)| bins.count > 0).unzip();
        let rules = whole.rules().map(|rules| Rc::new(rules.of(&bin_indices, &item_indices)));
        let reduced = ReducedInstance { bins, items, rules };
        Self { reduced, bins: bin_indices, items: item_indices }
    }

    /// Adds one of its packings to a packing of the whole instance.
    pub fn add_to(&self, whole: &mut Packing, packing: &Packing) {
        for cover in packing.covers() {
            whole.push(self.bins[cover.bin], cover.items.iter().map(|&item| self.items[item]));
        }
    }
}

impl ReducedInstance {
    pub fn rules(&self) -> Option<&Rules> {
        self.rules.as_deref().filter(|_| ARE_BUILT)
    }

    pub fn total_size(&self) -> u64 {
        self.items.iter().map(Items::total).sum()
    }

    pub fn revenue(&self, packing: &Packing) -> u64 {
        packing.covers().map(|cover| self.bins[cover.bin].revenue).sum()
    }

    /// Whether each cover is one, and no bin or item is used more often than it may be.
    pub fn is_feasible(&self, packing: &Packing) -> bool {
        let mut bin_uses = vec![0; self.bins.len()];
        let mut item_uses = vec![0; self.items.len()];
        packing.covers().all(|cover| {
            let mut load = 0;
            for &item in cover.items {
                item_uses[item] += 1;
                if item_uses[item] > self.items[item].count {
                    return false;
                }
                load += self.items[item].size;
            }
            bin_uses[cover.bin] += 1;
            let bins = &self.bins[cover.bin];
            let is_cover = match self.rules() {
                Some(rules) => {
                    rules.is_cover(cover.bin, bins.demand, &self.items, cover.items.iter().copied())
                }
                None => load >= bins.demand,
            };
            is_cover && bin_uses[cover.bin] <= bins.count
        })
    }

    /// The number of items, counting every copy.
    pub fn copies(&self) -> usize {
        self.items.iter().map(|items| items.count).sum()
    }
}

/// Binary splitting: a count becomes 1, 2, 4, … and a rest. Every number up to the count is a sum
/// of some of them, so a choice among many copies becomes a few choices of yes or no.
pub(super) fn bundles(mut count: usize) -> impl Iterator<Item = usize> {
    let mut next = 1;
    std::iter::from_fn(move || {
        let bundle = count.min(next);
        count -= bundle;
        next *= 2;
        (bundle > 0).then_some(bundle)
    })
}

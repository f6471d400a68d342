//! The instance as the search sees it: small integers, with equal things grouped.

use crate::model::Packing;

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
}

impl ReducedInstance {
    pub fn total_size(&self) -> u64 {
        self.items.iter().map(Items::total).sum()
    }

    pub fn revenue(&self, packing: &Packing) -> u64 {
        packing.covers().map(|cover| self.bins[cover.bin].revenue).sum()
    }

    /// Whether each cover reaches its demand, and no bin or item is used more often than it may be.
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
            load >= bins.demand && bin_uses[cover.bin] <= bins.count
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

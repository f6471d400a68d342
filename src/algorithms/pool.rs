//! The items not yet used, and the three ways a greedy algorithm takes them.

use super::remaining::Remaining;
use super::{Fill, Run};
use crate::model::{Bin, Sorted};

/// Each `take_` method either takes items that cover the bin, or changes nothing. It costs
/// O(log n) for each item taken.
pub(super) struct Pool<'a> {
    bins: &'a [Bin],
    sorted: &'a Sorted,
    pub fill: Fill,
    /// For each group, where its next unused copy is.
    next: Vec<usize>,
    stocked: Remaining,
    totals: PrefixSums,
    /// The items last taken, from the bottom of the stack up.
    pub taken: Vec<usize>,
}

impl<'a> Pool<'a> {
    pub fn new(run: &Run<'a>) -> Self {
        let sorted = run.sorted;
        let groups = 0..sorted.sizes.len();
        let total = |group| sorted.sizes[group] * sorted.group(group).len() as u64;
        Self {
            bins: run.instance.bins(),
            sorted,
            fill: run.options.fill,
            next: groups.clone().map(|group| sorted.group(group).start).collect(),
            stocked: Remaining::new(groups.len()),
            totals: PrefixSums::new(groups.map(total).collect()),
            taken: Vec::new(),
        }
    }

    /// Takes an item equal to the bin's demand.
    pub fn take_equal(&mut self, bin: usize) -> bool {
        let group = self.stocked.at_least(self.sorted.first_reaching(bin));
        group.is_some_and(|group| self.sorted.sizes[group] == self.bins[bin].demand)
            && self.take_smallest_covering(bin)
    }

    /// Takes the smallest item that covers the bin alone.
    pub fn take_smallest_covering(&mut self, bin: usize) -> bool {
        let group = self.stocked.at_least(self.sorted.first_reaching(bin));
        self.taken.clear();
        group.map(|group| self.take_from(group)).is_some()
    }

    /// Takes items smaller than the demand until the bin is covered, if together they suffice.
    pub fn take_smaller(&mut self, bin: usize) -> bool {
        let demand = self.bins[bin].demand;
        let end = self.sorted.first_reaching(bin);
        if self.totals.before(end) < demand {
            return false;
        }
        self.taken.clear();
        let mut load = 0;
        while load < demand {
            let group = match self.fill {
                Fill::Smallest => self.stocked.at_least(0),
                Fill::Largest => self.stocked.below(end),
            };
            load += self.take_from(group.expect("the smaller items suffice"));
        }
        true
    }

    /// Whether the items left could cover the bin in any way.
    pub fn could_cover(&self, bin: usize) -> bool {
        self.total() >= self.bins[bin].demand
    }

    /// How many items are left.
    pub fn count(&self) -> usize {
        self.next.iter().enumerate().map(|(group, next)| self.sorted.group(group).end - next).sum()
    }

    /// The size of all the items left.
    pub fn total(&self) -> u64 {
        self.totals.before(self.next.len())
    }

    fn take_from(&mut self, group: usize) -> u64 {
        let size = self.sorted.sizes[group];
        self.taken.push(self.sorted.copies[self.next[group]]);
        self.next[group] += 1;
        if self.next[group] == self.sorted.group(group).end {
            self.stocked.remove(group);
        }
        self.totals.subtract(group, size);
        size
    }
}

/// A Fenwick tree: entry `i` holds the sum of the values from `i & (i + 1)` to `i`.
struct PrefixSums(Vec<u64>);

impl PrefixSums {
    fn new(mut values: Vec<u64>) -> Self {
        for index in 0..values.len() {
            let parent = index | (index + 1);
            if parent < values.len() {
                values[parent] += values[index];
            }
        }
        Self(values)
    }

    fn before(&self, mut end: usize) -> u64 {
        let mut sum = 0;
        while end > 0 {
            sum += self.0[end - 1];
            end &= end - 1;
        }
        sum
    }

    fn subtract(&mut self, mut index: usize, amount: u64) {
        while let Some(sum) = self.0.get_mut(index) {
            *sum -= amount;
            index |= index + 1;
        }
    }
}

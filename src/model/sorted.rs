//! The items by size and the bins in their two queues, sorted once for all parts of a run.

use std::ops::Range;

use super::{Instance, Queue, sort};

/// A *group* is all the items of one size. Groups are numbered from the smallest size up, and
/// items of size 0 are in none.
pub(crate) struct Sorted {
    /// Each group's size.
    pub sizes: Vec<u64>,
    /// One item index per copy, by rising size. Equal sizes keep the order of the instance.
    pub copies: Vec<usize>,
    /// Where each group starts in `copies`, and where the last one ends.
    starts: Vec<usize>,
    /// For each bin, the first group whose size reaches its demand.
    reaching: Vec<usize>,
    by_efficiency: Vec<usize>,
    by_revenue: Vec<usize>,
}

impl Sorted {
    pub fn new(instance: &Instance) -> Self {
        let items = instance.items();
        let mut sizes = Vec::new();
        let mut starts = Vec::new();
        let mut copies = Vec::with_capacity(instance.useful_items());
        let by_size = sort::rising(items.iter().map(|item| item.size));
        for index in by_size.filter(|&index| items[index].size > 0 && items[index].count > 0) {
            let size = items[index].size;
            if sizes.last() != Some(&size) {
                sizes.push(size);
                starts.push(copies.len());
            }
            copies.extend(std::iter::repeat_n(index, items[index].count));
        }
        starts.push(copies.len());

        let bins = instance.bins();
        let reaching =
            bins.iter().map(|bin| sizes.partition_point(|&size| size < bin.demand)).collect();
        let by_efficiency: Vec<_> =
            sort::most_efficient(bins.iter().map(|bin| (bin.demand, bin.revenue))).collect();
        // Equal revenues stay in order of efficiency.
        let places = sort::rising(by_efficiency.iter().map(|&bin| u64::MAX - bins[bin].revenue));
        let by_revenue = places.map(|place| by_efficiency[place]).collect();

        Self { sizes, copies, starts, reaching, by_efficiency, by_revenue }
    }

    /// The bins' indices, in a queue's order.
    pub fn queue(&self, queue: Queue) -> &[usize] {
        match queue {
            Queue::Efficiency => &self.by_efficiency,
            Queue::Revenue => &self.by_revenue,
        }
    }

    /// Where a group lies in `copies`.
    pub fn group(&self, group: usize) -> Range<usize> {
        self.starts[group]..self.starts[group + 1]
    }

    /// The first group whose items cover `bin` alone. All earlier ones are smaller than its demand.
    pub fn first_reaching(&self, bin: usize) -> usize {
        self.reaching[bin]
    }
}

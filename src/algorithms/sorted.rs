//! The items by size and the bins in their two queues, sorted once for all parts of a run.

use std::ops::Range;

use super::Queue;
use crate::model::{Instance, by_efficiency};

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
        let items = instance.items().iter().enumerate();
        let items = items.filter(|(_, item)| item.size > 0 && item.count > 0);
        let mut items: Vec<_> = items.map(|(index, item)| (item.size, index)).collect();
        items.sort_by_key(|&(size, _)| size);

        let (mut sizes, mut starts) = (Vec::new(), Vec::new());
        let mut copies = Vec::with_capacity(instance.useful_items());
        for (size, index) in items {
            if sizes.last() != Some(&size) {
                sizes.push(size);
                starts.push(copies.len());
            }
            copies.extend(std::iter::repeat_n(index, instance.items()[index].count));
        }
        starts.push(copies.len());

        let bins = instance.bins();
        let reaching =
            bins.iter().map(|bin| sizes.partition_point(|&size| size < bin.demand)).collect();
        let mut queue: Vec<_> = bins.iter().map(|bin| (bin.demand, bin.revenue)).zip(0..).collect();
        queue.sort_by(|a, b| by_efficiency(a.0, b.0));
        let by_efficiency = queue.iter().map(|&(_, bin)| bin).collect();
        // The sort is stable, so equal revenues stay in order of efficiency.
        queue.sort_by_key(|&((_, revenue), _)| std::cmp::Reverse(revenue));
        let by_revenue = queue.iter().map(|&(_, bin)| bin).collect();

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

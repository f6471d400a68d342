//! Hellwig's second half: efficient partial bins take items from less efficient ones.

use super::{Stack, narration};
use crate::algorithms::Run;

/// Down the efficiency queue, each partial bin pulls admissible items from later partial bins
/// until it is covered: from the least efficient donor first, and its largest item first.
pub(super) fn pull(run: &mut Run<'_>, stacks: &mut [Stack]) {
    let instance = run.instance;
    let size = |item: usize| instance.items()[item].size;
    let smallest =
        |stack: &Stack| stack.items.last().filter(|_| stack.is_partial()).map(|&item| size(item));
    let mut donors = Donors::new(stacks.len());
    for (index, stack) in stacks.iter().enumerate() {
        donors.set(index, smallest(stack));
    }

    for taker in 0..stacks.len() {
        donors.set(taker, None);
        while stacks[taker].is_partial() {
            let Some(donor) = donors.last_with_item_up_to(stacks[taker].demand) else { break };
            let (earlier, later) = stacks.split_at_mut(donor);
            let to = &mut earlier[taker];
            let from = &mut later[0];

            let start = from.items.partition_point(|&item| size(item) > to.demand);
            let mut end = start;
            while end < from.items.len() && !to.is_covered() {
                to.load += size(from.items[end]);
                from.load -= size(from.items[end]);
                end += 1;
            }
            to.items.extend(from.items.drain(start..end));
            donors.set(donor, smallest(from));
            narration::pulled(run, stacks, taker, donor, end - start);
        }
    }
}

/// A tournament tree over each donor's smallest item, to find a donor in O(log m).
struct Donors {
    leaves: usize,
    smallest: Vec<u64>,
}

impl Donors {
    fn new(count: usize) -> Self {
        let leaves = count.next_power_of_two();
        Self { leaves, smallest: vec![u64::MAX; 2 * leaves] }
    }

    fn set(&mut self, donor: usize, smallest: Option<u64>) {
        let mut node = self.leaves + donor;
        self.smallest[node] = smallest.unwrap_or(u64::MAX);
        while node > 1 {
            node /= 2;
            self.smallest[node] = self.smallest[2 * node].min(self.smallest[2 * node + 1]);
        }
    }

    fn last_with_item_up_to(&self, size: u64) -> Option<usize> {
        let mut node = 1;
        while node < self.leaves {
            node = 2 * node + usize::from(self.smallest[2 * node + 1] <= size);
        }
        (self.smallest[node] <= size).then_some(node - self.leaves)
    }
}

//! Hellwig's first half: fill bins with split items, then make the items whole again.

use super::pieces::Pieces;
use super::{Stack, narration};
use crate::algorithms::remaining::Remaining;
use crate::algorithms::{Queue, Run};

/// Down the efficiency queue, fills each bin to exactly its demand from what is left of the
/// admissible items, largest first. A split item goes whole to the bin that took its first part.
///
/// Gives the bins that end up with items, in the order of the queue, largest item first.
pub(super) fn pour(run: &mut Run<'_>) -> Vec<Stack> {
    let instance = run.instance;
    let sorted = run.sorted;
    // Items of one size are poured one after another, so one amount says where each group stands.
    let mut poured = vec![0_u64; sorted.sizes.len()];
    let mut stocked = Remaining::new(poured.len());
    let mut stacks = Vec::new();
    let mut pieces = Pieces::new(run);
    let order = sorted.queue(Queue::Efficiency);
    narration::ordered(run);

    for &bin in order {
        let demand = instance.bins()[bin].demand;
        if demand > instance.total_size() {
            narration::left_out(run, bin, &stacks, &pieces);
            continue;
        }
        let admissible = sorted.sizes.partition_point(|&size| size <= demand);
        for _ in 0..run.copies(bin) {
            let mut stack = Stack { bin, demand, load: 0, items: Vec::new() };
            let mut room = demand;
            pieces.open(bin);
            while let Some(group) = stocked.below(admissible).filter(|_| room > 0) {
                let size = sorted.sizes[group];
                let copies = &sorted.copies[sorted.group(group)];
                let left = size * copies.len() as u64 - poured[group];
                let amount = room.min(left);
                let begun = |poured: u64| poured.div_ceil(size) as usize;
                let new_items = &copies[begun(poured[group])..begun(poured[group] + amount)];
                stack.items.extend(new_items);
                stack.load += size * new_items.len() as u64;
                pieces.pour(bin, size, copies, poured[group]..poured[group] + amount);
                poured[group] += amount;
                room -= amount;
                if amount == left {
                    stocked.remove(group);
                }
            }
            if stack.load > 0 {
                stacks.push(stack);
            }
            narration::poured(run, bin, room, &stacks, &pieces);
            if room > 0 {
                break; // Nothing admissible is left for the other copies.
            }
        }
    }
    pieces.join();
    narration::made_whole(run, &stacks, &pieces);
    stacks
}

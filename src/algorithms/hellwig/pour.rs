//! Hellwig's first half: fill bins with split items, then make the items whole again.

use super::{POUR, Stack, WHOLE, picture};
use crate::algorithms::survivors::Survivors;
use crate::algorithms::{Queue, Run};
use crate::trace::{Entry, Panel, Step, Weight, Words};

/// Down the efficiency queue, fills each bin to exactly its demand from what is left of the
/// admissible items, largest first. A split item goes whole to the bin that took its first part.
///
/// Gives the bins that end up with items, in the order of the queue, largest item first.
pub(super) fn pour(run: &mut Run<'_>) -> Vec<Stack> {
    let (instance, sorted) = (run.instance, run.sorted);
    // Items of one size are poured one after another, so one amount says where each group stands.
    let mut poured = vec![0_u64; sorted.sizes.len()];
    let mut stocked = Survivors::new(poured.len());
    let (mut stacks, mut splits) = (Vec::new(), Vec::new());
    let order = sorted.queue(Queue::Efficiency);
    run.tell(Weight::Milestone, |words| {
        crate::algorithms::efficiency::ordering(words, Queue::Efficiency, order)
    });

    for &bin in order {
        let demand = instance.bins()[bin].demand;
        if demand > instance.total_size() {
            run.tell(Weight::Move, |words| {
                let text = format!(
                    "{} That is more than all the items together, so it is left out.",
                    words.needs(bin)
                );
                Step::new(POUR, text, &picture(&stacks)).about(bin).with([panel(words, &splits)])
            });
            continue;
        }
        let admissible = sorted.sizes.partition_point(|&size| size <= demand);
        for _ in 0..run.copies(bin) {
            let mut stack = Stack { bin, demand, load: 0, items: Vec::new() };
            let mut room = demand;
            while let Some(group) = stocked.below(admissible).filter(|_| room > 0) {
                let (size, copies) = (sorted.sizes[group], &sorted.copies[sorted.group(group)]);
                let left = size * copies.len() as u64 - poured[group];
                let amount = room.min(left);
                let begun = |poured: u64| poured.div_ceil(size) as usize;
                let new_items = &copies[begun(poured[group])..begun(poured[group] + amount)];
                stack.items.extend(new_items);
                stack.load += size * new_items.len() as u64;
                if run.is_observed() {
                    // What is left of an item that this bin began is a split.
                    let rest =
                        size * begun(poured[group] + amount) as u64 - (poured[group] + amount);
                    splits.extend((rest > 0 && !new_items.is_empty()).then_some(Split {
                        size,
                        rest,
                        bin,
                    }));
                }
                poured[group] += amount;
                room -= amount;
                if amount == left {
                    stocked.strike(group);
                }
            }
            if stack.load > 0 {
                stacks.push(stack);
            }
            run.tell(Weight::Move, |words| {
                let (picture, text) = (
                    picture(&stacks),
                    format!("{} {}", words.needs(bin), reason(words, demand - room, room)),
                );
                Step::new(POUR, text, &picture).about(bin).with([panel(words, &splits)])
            });
            if room > 0 {
                break; // Nothing admissible is left for the other copies.
            }
        }
    }
    run.tell(Weight::Milestone, |words| {
        let partial = Words::count(stacks.iter().filter(|stack| stack.is_partial()).count() as u64, "partial bin");
        let text = format!("Each split item stays whole in the bin that took its first part. That leaves {partial}.");
        Step::new(WHOLE, text, &picture(&stacks)).with([panel(words, &splits)])
    });
    stacks
}

/// An item that `bin` began, with `rest` of it left for later bins.
struct Split {
    size: u64,
    rest: u64,
    bin: usize,
}

fn panel(words: Words<'_>, splits: &[Split]) -> Panel {
    let mut entries = splits.iter().rev().map(|&Split { size, rest, bin }| {
        Entry::new(
            words.size(size),
            format!(
                "→ {} in {}, {} for later",
                words.size(size - rest),
                words.bin(bin),
                words.size(rest)
            ),
        )
    });
    Panel::list("Split items", &mut entries)
}

fn reason(words: Words<'_>, amount: u64, room: u64) -> String {
    let poured = words.size(amount);
    match (amount, room) {
        (0, _) => "Nothing is left of the items that are no larger than that.".into(),
        (_, 0) => format!(
            "Exactly {poured} is poured in from the items no larger than that, largest first. An item is drawn in the first bin that it reaches."
        ),
        _ => format!(
            "Only {poured} is left of the items no larger than that, and it is all poured in."
        ),
    }
}

//! Hellwig's steps, in words.

use super::{FIRST_CANDIDATE, KEEP, POUR, PULL, Stack, WHOLE};
use crate::algorithms::narrate::ordering;
use crate::algorithms::{Queue, Run};
use crate::model::Packing;
use crate::trace::{Entry, Mark, Panel, Step, Weight, Words};

/// The items that were split so far. They are only noted for an observer.
#[derive(Default)]
pub(super) struct Splits(Vec<Split>);

/// An item that `bin` began, with `rest` of it left for later bins.
struct Split {
    size: u64,
    rest: u64,
    bin: usize,
}

impl Splits {
    /// `bin` has begun items of this size, and `poured` of them is now gone in all.
    pub fn note(&mut self, run: &Run<'_>, bin: usize, size: u64, poured: u64) {
        if run.is_observed() && !poured.is_multiple_of(size) {
            self.0.push(Split { size, rest: size - poured % size, bin });
        }
    }

    fn panel(&self, words: Words<'_>) -> [Panel; 1] {
        let mut entries = self.0.iter().rev().map(|&Split { size, rest, bin }| {
            let (part, bin, rest) = (words.size(size - rest), words.bin(bin), words.size(rest));
            Entry::new(words.size(size), format!("→ {part} in {bin}, {rest} for later"))
        });
        [Panel::list("Split items", &mut entries)]
    }
}

pub(super) fn ordered(run: &mut Run<'_>) {
    let order = run.sorted.queue(Queue::Efficiency);
    run.report(Weight::Milestone, |words| ordering(words, Queue::Efficiency, order));
}

pub(super) fn left_out(run: &mut Run<'_>, bin: usize, stacks: &[Stack], splits: &Splits) {
    run.report(Weight::Move, |words| {
        let needs = words.needs(bin);
        let text = format!("{needs} That is more than all the items together, so it is left out.");
        Step::new(POUR, text, &picture(stacks)).about(bin).with(splits.panel(words))
    });
}

/// `room` is what the bin still lacks.
pub(super) fn poured(run: &mut Run<'_>, bin: usize, room: u64, stacks: &[Stack], splits: &Splits) {
    run.report(Weight::Move, |words| {
        let amount = words.0.bins()[bin].demand - room;
        let poured = words.size(amount);
        let reason = match (amount, room) {
            (0, _) => "Nothing is left of the items that are no larger than that.".into(),
            (_, 0) => format!(
                "Exactly {poured} is poured in from the items no larger than that, largest first. \
                 An item is drawn in the first bin that it reaches."
            ),
            _ => format!(
                "Only {poured} is left of the items no larger than that, and it is all poured in."
            ),
        };
        let text = format!("{} {reason}", words.needs(bin));
        Step::new(POUR, text, &picture(stacks)).about(bin).with(splits.panel(words))
    });
}

pub(super) fn made_whole(run: &mut Run<'_>, stacks: &[Stack], splits: &Splits) {
    run.report(Weight::Milestone, |words| {
        let partial = stacks.iter().filter(|stack| stack.is_partial()).count();
        let text = format!(
            "Each split item stays whole in the bin that took its first part. That leaves {}.",
            Words::count(partial as u64, "partial bin")
        );
        Step::new(WHOLE, text, &picture(stacks)).with(splits.panel(words))
    });
}

/// The last `count` items of the taker have just come from the donor.
pub(super) fn pulled(
    run: &mut Run<'_>,
    stacks: &[Stack],
    taker: usize,
    donor: usize,
    count: usize,
) {
    run.report(Weight::Move, |words| {
        let (to, from) = (&stacks[taker], words.bin(stacks[donor].bin));
        let (needs, load) = (words.needs(to.bin), words.size(to.load));
        let pulled = words.sum(&to.items[to.items.len() - count..]);
        let text = format!(
            "{needs} It pulls {pulled} from the less efficient partial bin {from}, and has {load}."
        );
        Step::new(PULL, text, &picture(stacks)).about(to.bin)
    });
}

pub(super) fn compared(run: &mut Run<'_>, candidates: &[Packing], revenues: &[u64], winner: usize) {
    for (index, packing) in candidates.iter().enumerate() {
        run.report(Weight::Milestone, |words| {
            let text = format!("{} {}.", CANDIDATES[index], words.outcome(packing));
            let panel =
                Panel::candidates(words, &NAMES, &revenues[..=index], (index, Mark::Current));
            Step::new(FIRST_CANDIDATE + index, text, packing).with([panel])
        });
    }
    run.report(Weight::Milestone, |words| {
        let revenue = words.revenue(revenues[winner]);
        let text = format!("No candidate earns more than {revenue}, so that one is kept.");
        let panel = Panel::candidates(words, &NAMES, revenues, (winner, Mark::Won));
        Step::new(KEEP, text, &candidates[winner]).with([panel])
    });
}

const NAMES: [&str; 3] = ["Matching", "Shifted", "Last bin"];
const CANDIDATES: [&str; 3] = [
    "The first candidate is Matching's solution. It",
    "The second keeps the covered bins, and gives each partial bin the items of the next. It",
    "The third gives the last partial bin, if there is one, all the items that it needs. It",
];

/// The stacks, covered or not, for a step to show.
fn picture(stacks: &[Stack]) -> Packing {
    let mut picture = Packing::default();
    for stack in stacks.iter().filter(|stack| stack.load > 0) {
        picture.push(stack.bin, stack.items.iter().copied());
    }
    picture
}

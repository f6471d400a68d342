//! Hellwig's steps, in words.

use super::pieces::Pieces;
use super::{FIRST_CANDIDATE, KEEP, POUR, PULL, Stack, WHOLE};
use crate::algorithms::narrate::ordering;
use crate::algorithms::{Queue, Run};
use crate::model::Packing;
use crate::trace::{Mark, Panel, Step, Weight, Words};

pub(super) fn ordered(run: &mut Run<'_>) {
    let order = run.sorted.queue(Queue::Efficiency);
    run.report(Weight::Milestone, |words| ordering(words, Queue::Efficiency, order));
}

pub(super) fn left_out(run: &mut Run<'_>, bin: usize, stacks: &[Stack], pieces: &Pieces) {
    run.report(Weight::Move, |words| {
        let needs = words.needs(bin);
        let text = format!("{needs} That is more than all the items together, so it is left out.");
        pouring(words, POUR, text, stacks, pieces).about(bin)
    });
}

/// `room` is what the bin still lacks.
pub(super) fn poured(run: &mut Run<'_>, bin: usize, room: u64, stacks: &[Stack], pieces: &Pieces) {
    run.report(Weight::Move, |words| {
        let amount = words.0.bins()[bin].demand - room;
        let poured = words.size(amount);
        let reason = match (amount, room) {
            (0, _) => "Nothing is left of the items that are no larger than that.".into(),
            (_, 0) => format!(
                "Exactly {poured} is poured in from the items no larger than that, largest first."
            ),
            _ => format!(
                "Only {poured} is left of the items no larger than that, and it is all poured in."
            ),
        };
        let drawn = if pieces.are_sketched() { "" } else { " An item is drawn in its first bin." };
        let text = format!("{} {reason}{drawn}", words.needs(bin));
        pouring(words, POUR, text, stacks, pieces).about(bin)
    });
}

pub(super) fn made_whole(run: &mut Run<'_>, stacks: &[Stack], pieces: &Pieces) {
    run.report(Weight::Milestone, |words| {
        let partial = stacks.iter().filter(|stack| stack.is_partial()).count();
        let text = format!(
            "The pieces of each split item join in the bin that took its first. That leaves {} \
             partly filled.",
            Words::count(partial as u64, "bin")
        );
        pouring(words, WHOLE, text, stacks, pieces)
    });
}

fn pouring(words: Words<'_>, line: usize, text: String, stacks: &[Stack], pieces: &Pieces) -> Step {
    let step = Step::new(line, text, &picture(stacks));
    step.with(pieces.panel(words)).sketching(pieces.sketch(words.0))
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
        let to = &stacks[taker];
        let from = words.bin(stacks[donor].bin);
        let needs = words.needs(to.bin);
        let load = words.size(to.load);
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

//! The search's steps, in words.

use super::{BOUND, BRANCH, DROP, FILL, KEEP, START};
use crate::model::{Packing, Proof, Solution};
use crate::search::Note;
use crate::trace::{Entry, Panel, Step, Words};

fn step(words: Words<'_>, line: usize, text: String, stacks: &Packing, best: &Solution) -> Step {
    let numbers = [("best so far", best.revenue), ("bound", best.upper_bound)];
    let mut entries =
        numbers.into_iter().map(|(label, revenue)| Entry::new(label, words.revenue(revenue)));
    Step::new(line, text, stacks).with([Panel::list("The gap", &mut entries)])
}

pub(super) fn start(words: Words<'_>, best: &Solution) -> Step {
    let (outcome, bound) = (words.outcome(&best.packing), words.revenue(best.upper_bound));
    let text = format!(
        "The Heuristic {outcome}. Even poured like water, the items would earn no more than {bound}."
    );
    step(words, START, text, &best.packing, best)
}

pub(super) fn better(words: Words<'_>, best: &Solution) -> Step {
    step(
        words,
        KEEP,
        format!("This {}, so it is the new best.", words.outcome(&best.packing)),
        &best.packing,
        best,
    )
}

pub(super) fn bound(words: Words<'_>, best: &Solution) -> Step {
    let (line, reason) = match best.bound_by {
        Proof::Knapsack => (BOUND, "No set of whole bins that the items could fill pays more"),
        Proof::Patterns => (DROP, "Item prices show that no open branch earns more"),
        _ => (DROP, "Every branch has been tried or dropped, and none earns more"),
    };
    step(
        words,
        line,
        format!("{reason} than {}, so that is the bound.", words.revenue(best.upper_bound)),
        &best.packing,
        best,
    )
}

pub(super) fn note(words: Words<'_>, note: Note, stacks: &Packing, best: &Solution) -> Step {
    let to_beat = words.revenue(best.revenue);
    let (line, bin, text) = match note {
        Note::Covers => {
            let cover = stacks.covers().last().expect("the note is about its last cover");
            let (needs, sum) = (words.needs(cover.bin), words.sum(cover.items));
            (BRANCH, Some(cover.bin), format!("{needs} Try {sum}, {}.", words.waste(cover.bin, cover.items)))
        }
        Note::Skips { bin } => {
            let text = format!("{} Each cover of it has been tried, is no better than one that was, or leaves too little to beat {to_beat}. So try leaving it out.", words.needs(bin));
            (BRANCH, Some(bin), text)
        }
        Note::TooLittle { needed, demand, size } => {
            let placed: u64 = stacks.covers().map(|cover| cover.load(words.0)).sum();
            let clipped = size != words.0.total_size() - placed;
            let proviso = if clipped { ", counting each only up to the largest demand" } else { "" };
            let obstacle = match demand {
                Some(demand) => format!("that takes a load of {}, and the items left give {}{proviso}", words.size(demand), words.size(size)),
                None => "no bins left that the items could fill pay that".into(),
            };
            let (next, more) = (words.revenue(stacks.revenue(words.0) + needed), words.revenue(needed));
            (DROP, None, format!("Drop this branch. Any revenue above {to_beat} is at least {next}, so it needs {more} more, but {obstacle}."))
        }
        Note::Outranked { bin, by } => {
            let (name, rival) = (words.bin(bin), words.bin(by));
            (DROP, Some(bin), format!("Do not cover {name} here: {rival} was left out, and the same items would cover it for no less."))
        }
        Note::Repeats => (DROP, None, "Drop this branch. An earlier one had the same items and bins left, and no less revenue.".into()),
        Note::Aims { revenue } => {
            (FILL, None, format!("Take the least demanding bins that pay {}, and swap items until all are covered.", words.revenue(revenue)))
        }
        Note::Misses { revenue } => (FILL, None, format!("Swapping has stalled short of {}, so it will aim elsewhere.", words.revenue(revenue))),
        Note::Priced { bound } => {
            (DROP, None, format!("Drop this branch. Item prices show that it earns at most {}, which does not beat {to_beat}.", words.revenue(bound)))
        }
    };
    Step { bin, ..step(words, line, text, stacks, best) }
}

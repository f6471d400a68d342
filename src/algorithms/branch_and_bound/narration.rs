//! The search's steps, in words.

use super::{BOUND, BRANCH, DROP, FILL, KEEP, LIGHTEN, START};
use crate::algorithms::Run;
use crate::model::{Packing, Proof, Solution};
use crate::search::{Event, Search, TreePosition};
use crate::trace::{Entry, Panel, Sketch, Step, Weight, Words};

/// How many of the search's tries an observer is offered. There may be billions.
const MAX_TRIES_REPORTED: usize = 100;

/// Has the search log its first tries, if anyone listens.
pub(super) fn listen(run: &Run<'_>, search: &mut Search) {
    if run.is_observed() {
        search.events.room = MAX_TRIES_REPORTED.min(1_000_000 / run.instance.useful_items());
    }
}

/// Reports what the search logged in its last turn.
pub(super) fn tried(run: &mut Run<'_>, search: &mut Search, best: &Solution) {
    for (event, stacks) in search.take_events(run.sorted) {
        run.report(Weight::Try, |words| describe(words, event, &stacks, best));
    }
    run.report_missed(std::mem::take(&mut search.events.missed));
}

pub(super) fn started(run: &mut Run<'_>, best: &Solution) {
    run.report(Weight::Milestone, |words| {
        let outcome = words.outcome(&best.packing);
        let bound = words.revenue(best.upper_bound);
        let start = match words.0.has_rules() {
            true => "The Heuristic cannot obey the rules, so a greedy pass takes its place. It",
            false => "The Heuristic",
        };
        let text = format!(
            "{start} {outcome}. Even poured like water, the items would earn no more than {bound}."
        );
        step(words, START, text, &best.packing, best).sketching(root(words, best))
    });
}

pub(super) fn improved(run: &mut Run<'_>, best: &Solution) {
    run.report(Weight::Milestone, |words| {
        let text = format!("This {}, so it is the new best.", words.outcome(&best.packing));
        let sketch = Sketch::Best(words.revenue(best.revenue));
        step(words, KEEP, text, &best.packing, best).sketching(Some(sketch))
    });
}

/// `before` is the load that the same revenue took until now.
pub(super) fn lightened(run: &mut Run<'_>, best: &Solution, before: u64) {
    let load = best.packing.load(run.instance);
    if load < before {
        run.report(Weight::Milestone, |words| {
            let load = words.size(load);
            let before = words.size(before);
            let text = format!("This earns the same with a load of {load} in place of {before}.");
            step(words, LIGHTEN, text, &best.packing, best)
        });
    }
}

pub(super) fn bounded(run: &mut Run<'_>, best: &Solution) {
    let (line, reason) = match best.bound_by {
        Proof::Knapsack => (BOUND, "No set of whole bins that the items could fill pays more"),
        Proof::Patterns => (DROP, "Item prices show that no open branch earns more"),
        _ => (DROP, "Every branch has been tried or dropped, and none earns more"),
    };
    run.report(Weight::Milestone, |words| {
        let bound = words.revenue(best.upper_bound);
        let text = format!("{reason} than {bound}, so that is the bound.");
        step(words, line, text, &best.packing, best).sketching(root(words, best))
    });
}

fn describe(words: Words<'_>, event: Event, stacks: &Packing, best: &Solution) -> Step {
    let to_beat = words.revenue(best.revenue);
    let mut sketch = None;
    let node = |position: TreePosition, decision| {
        let bound = words.revenue(position.bound.min(best.upper_bound));
        Some(Sketch::Node(position.depth, decision, bound))
    };
    let (line, bin, text) = match event {
        Event::CoverTried { position } => {
            let cover = stacks.covers().last().expect("the event is about its last cover");
            let needs = words.needs(cover.bin);
            let sum = words.sum(cover.items);
            let waste = words.waste(cover.bin, cover.items);
            sketch = node(
                position,
                format!("{}: {}", words.bin(cover.bin), words.terms(cover.items, "+")),
            );
            (BRANCH, Some(cover.bin), format!("{needs} Try {sum}, {waste}."))
        }
        Event::BinSkipped { bin, position } => {
            sketch = node(position, format!("no {}", words.bin(bin)));
            let text = format!(
                "{} Each cover of it has been tried, is no better than one that was, or leaves \
                 too little to beat {to_beat}. So try leaving it out.",
                words.needs(bin)
            );
            (BRANCH, Some(bin), text)
        }
        Event::TooLittleLeft { needed, demand, size } => {
            let next = words.revenue(stacks.revenue(words.0) + needed);
            let more = words.revenue(needed);
            let obstacle = obstacle(words, demand, size, stacks);
            let text = format!(
                "Drop this branch. Any revenue above {to_beat} is at least {next}, so it needs \
                 {more} more, but {obstacle}."
            );
            sketch = Some(Sketch::Cut(format!("cannot beat {to_beat}")));
            (DROP, None, text)
        }
        Event::BinDominated { bin, by } => {
            let name = words.bin(bin);
            let rival = words.bin(by);
            let text = format!(
                "Do not cover {name} here: {rival} was left out, and the same items would cover \
                 it for no less."
            );
            (DROP, Some(bin), text)
        }
        Event::StateSeen => {
            let text = "Drop this branch. An earlier one had the same items and bins left, and \
                        no less revenue.";
            sketch = Some(Sketch::Cut("seen before".into()));
            (DROP, None, text.into())
        }
        Event::TargetSet { revenue } => {
            let text = format!(
                "Take the least demanding bins that pay {}, and swap items until all are covered.",
                words.revenue(revenue)
            );
            (FILL, None, text)
        }
        Event::TargetMissed { revenue } => {
            let target = words.revenue(revenue);
            let text = format!("Swapping has stalled short of {target}, so it will aim elsewhere.");
            (FILL, None, text)
        }
        Event::PrunedByPrices { bound } => {
            let text = format!(
                "Drop this branch. Item prices show that it earns at most {}, which does not \
                 beat {to_beat}.",
                words.revenue(bound)
            );
            (DROP, None, text)
        }
    };
    Step { bin, sketch, ..step(words, line, text, stacks, best) }
}

/// The tree before any decision, with the bound on the whole instance.
fn root(words: Words<'_>, best: &Solution) -> Option<Sketch> {
    Some(Sketch::Node(0, "start".into(), words.revenue(best.upper_bound)))
}

/// Why the items left, whose size is `size`, cannot earn what takes `demand`.
fn obstacle(words: Words<'_>, demand: Option<u64>, size: u64, stacks: &Packing) -> String {
    let Some(demand) = demand else {
        return "no bins left that the items could fill pay that".into();
    };
    let placed: u64 = stacks.covers().map(|cover| words.0.load(cover.items)).sum();
    let clipped = size != words.0.total_size() - placed;
    let proviso = match (clipped, words.0.has_rules()) {
        (true, true) => ", counting only those that some bin may take",
        (true, false) => ", counting each only up to the largest demand",
        (false, _) => "",
    };
    let demand = words.size(demand);
    let size = words.size(size);
    format!("that takes a load of {demand}, and the items left give {size}{proviso}")
}

fn step(words: Words<'_>, line: usize, text: String, stacks: &Packing, best: &Solution) -> Step {
    let numbers = [("best so far", best.revenue), ("bound", best.upper_bound)];
    let mut entries =
        numbers.into_iter().map(|(label, revenue)| Entry::new(label, words.revenue(revenue)));
    Step::new(line, text, stacks).with([Panel::list("The gap", &mut entries)])
}

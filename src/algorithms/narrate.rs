//! Sentences and steps that several algorithms share. Each algorithm keeps its own in a
//! `narration` module at the end of its file, so that its loop reads like its pseudocode.

use super::pool::Pool;
use super::{Fill, Queue};
use crate::model::Packing;
use crate::trace::{Entry, Panel, Step, Words};

/// The line of pseudocode that orders the bins as [`Queue::Revenue`] does.
pub(super) const BY_REVENUE: &str =
    "order the bins by falling revenue; ties by higher revenue ÷ demand, then as listed";

/// The line of pseudocode for [`Pool::take_smaller`].
pub(super) const fn stacking_line(fill: Fill) -> &'static str {
    match fill {
        Fill::Smallest => {
            "  else if smaller items suffice, stack them, smallest first, until it is covered"
        }
        Fill::Largest => {
            "  else if smaller items suffice, stack them, largest first, until it is covered"
        }
    }
}

/// The first step of an algorithm that goes down one queue. It belongs to line 0.
pub(super) fn ordering(words: Words<'_>, queue: Queue, order: &[usize]) -> Step {
    let key = if queue == Queue::Revenue { "revenue" } else { "revenue ÷ demand" };
    let bins = words.bins(&mut order.iter().copied());
    let text = format!("By falling {key}, the bins come in this order: {bins}.");
    let empty = Packing::default();
    let panel = Panel::queue(words, (queue, order), &empty, None, &|_| false);
    Step::new(0, text, &empty).with([panel])
}

/// The step in which such an algorithm decides the bin at `position`.
pub(super) fn decision(
    words: Words<'_>,
    line: usize,
    reason: &str,
    (queue, order): (Queue, &[usize]),
    position: usize,
    packing: &Packing,
) -> Step {
    let bin = order[position];
    let panel = Panel::queue(words, (queue, order), packing, Some(bin), &|other| other < position);
    let text = format!("{} {reason}", words.needs(bin));
    Step::new(line, text, packing).deciding(bin, queue).with([panel])
}

/// Why the items left cannot cover a bin, even all together.
pub(super) fn too_little_left(words: Words<'_>, bin: usize, pool: &Pool<'_>) -> String {
    let total = words.size(pool.total());
    let left = match pool.count() {
        0 => "No item is left".into(),
        1 => format!("The only item left is {total}"),
        count => format!("The {count} items left add up to only {total}"),
    };
    format!("{left}, so {} stays uncovered.", words.bin(bin))
}

/// What stacking did with the items just taken. It continues a sentence.
pub(super) fn stacked(words: Words<'_>, bin: usize, pool: &Pool<'_>) -> String {
    let order = if pool.fill == Fill::Smallest { "smallest" } else { "largest" };
    let sum = words.sum(&pool.taken);
    let waste = words.waste(bin, &pool.taken);
    format!("so stack smaller ones, {order} first: {sum}, {waste}.")
}

/// What the item just taken does alone.
pub(super) fn alone(words: Words<'_>, bin: usize, pool: &Pool<'_>) -> String {
    let item = words.sum(&pool.taken);
    let waste = words.waste(bin, &pool.taken);
    format!("The smallest item that covers it alone is {item}, {waste}.")
}

/// Items that wait, in the order given.
pub(super) fn waiting(
    words: Words<'_>,
    title: &'static str,
    items: &mut dyn Iterator<Item = &usize>,
) -> Panel {
    Panel::list(title, &mut items.map(|&item| Entry::new(words.item(item), "")))
}

/// The panel of the items left, largest first. `items` has them smallest first.
pub(super) fn items_left(items: &[usize]) -> impl Fn(Words<'_>) -> Vec<Panel> {
    |words| vec![waiting(words, "Items left", &mut items.iter().rev())]
}

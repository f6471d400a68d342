//! The paper's efficiency algorithm (its Figure 2): serve first the bins that pay most for each
//! unit of demand.
//!
//! It gives no guarantee, and takes O((m + n) log(m + n)) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::efficiency};
//! // The small bin is more efficient, and takes an item that the large one needed.
//! let instance = Instance::from_integers(&[(10, 15), (2, 4)], &[5, 5])?;
//! assert_eq!(efficiency::ALGORITHM.solve(&instance, &Options::default())?.revenue, 4);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::pool::Pool;
use super::{Algorithm, Pace, Queue, Run};
use crate::model::Packing;
use crate::trace::{Panel, Step, Weight, Words};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "efficiency",
    name: "Efficiency",
    rule: "Serve first the bins that pay most for each unit of demand.",
    pseudocode: &pseudocode("order the bins by revenue ÷ demand"),
    options: &["fill"],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    classical: false,
    solve: |run| Ok(run.solve_by(pack)),
};

pub(super) const fn pseudocode(ordering: &'static str) -> [&'static str; 7] {
    [
        ordering,
        "for each bin:",
        "  if an item equals the demand, use it",
        "  else stack smaller items, if enough",
        "  else use the smallest larger item",
        "  else leave the bin uncovered",
        "return the covered bins",
    ]
}
const ORDER: usize = 0;
const EQUAL: usize = 2;
const SMALLER: usize = 3;
const LARGER: usize = 4;
const SKIP: usize = 5;

pub(super) fn pack(run: &mut Run<'_>) -> Packing {
    down(Queue::Efficiency, run)
}

/// Figure 2, on either queue.
pub(super) fn down(queue: Queue, run: &mut Run<'_>) -> Packing {
    let mut pool = Pool::new(run);
    let mut packing = Packing::default();
    let order = run.sorted.queue(queue);
    run.tell(Weight::Milestone, |words| ordering(words, queue, order));

    for (position, &bin) in order.iter().enumerate() {
        for _ in 0..run.copies(bin) {
            let line = if pool.take_equal(bin) {
                EQUAL
            } else if pool.take_smaller(bin) {
                SMALLER
            } else if pool.take_smallest_covering(bin) {
                LARGER
            } else {
                SKIP
            };
            if line != SKIP {
                packing.push(bin, pool.taken.iter().copied());
            }
            run.tell(Weight::Move, |words| {
                decision(
                    words,
                    line,
                    &reason(words, line, bin, &pool),
                    (queue, order),
                    position,
                    &packing,
                )
            });
            if line == SKIP {
                break; // The pool only shrinks, so the other copies would fail too.
            }
        }
    }
    packing
}

fn reason(words: Words<'_>, line: usize, bin: usize, pool: &Pool<'_>) -> String {
    match line {
        EQUAL => "An item is exactly that, so it covers the bin with no waste.".into(),
        SMALLER => format!("No item equals that, {}", pool.stacked(words, bin)),
        LARGER => format!(
            "No item equals that, and the smaller ones are not enough. The {}",
            pool.alone(words, bin)
        ),
        _ => pool.why_not(words, bin),
    }
}

/// The first step of an algorithm that goes down one queue.
pub(super) fn ordering(words: Words<'_>, queue: Queue, order: &[usize]) -> Step {
    let key = if queue == Queue::Revenue { "revenue" } else { "revenue ÷ demand" };
    let text = format!(
        "By falling {key}, the bins come in this order: {}.",
        words.bins(&mut order.iter().copied())
    );
    let empty = Packing::default();
    Step::new(ORDER, text, &empty).with([Panel::queue(
        words,
        (queue, order),
        &empty,
        None,
        &|_| false,
    )])
}

/// The step in which it decides the bin at `position`.
pub(super) fn decision(
    words: Words<'_>,
    line: usize,
    reason: &str,
    queue: (Queue, &[usize]),
    position: usize,
    packing: &Packing,
) -> Step {
    let bin = queue.1[position];
    let panel = Panel::queue(words, queue, packing, Some(bin), &|other| other < position);
    Step::new(line, format!("{} {reason}", words.needs(bin)), packing)
        .deciding(bin, queue.0)
        .with([panel])
}

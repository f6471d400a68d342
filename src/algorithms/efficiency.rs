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

use super::narrate::stacking_line;
use super::pool::Pool;
use super::{Abilities, Algorithm, Fill, Pace, Queue, Run};
use crate::model::Packing;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "efficiency",
    name: "Efficiency",
    rule: "Serve first the bins that pay most for each unit of demand.",
    pseudocode: &pseudocode(ORDERING, Fill::Smallest),
    options: &["fill"],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    classical: false,
    abilities: Abilities {
        predictable: true,
        largest_first: Some(&pseudocode(ORDERING, Fill::Largest)),
        ..Abilities::NONE
    },
    solve: |run| Ok(run.solve_by(pack)),
};

const ORDERING: &str =
    "order the bins by falling revenue ÷ demand; ties by higher revenue, then as listed";

pub(super) const fn pseudocode(ordering: &'static str, fill: Fill) -> [&'static str; 7] {
    [
        ordering,
        "for each bin, once:",
        "  if an item equals the demand, use it",
        stacking_line(fill),
        "  else use the smallest larger item",
        "  else leave the bin uncovered",
        "return the covered bins",
    ]
}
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
    narration::ordered(run, queue);

    for (position, &bin) in order.iter().enumerate() {
        for _ in 0..run.copies(bin) {
            let line = if pool.take_equal(bin) {
                EQUAL
            } else if pool.take_smaller(bin) {
                SMALLER
            } else if pool.take_smallest_covering(bin) {
                LARGER
            } else {
                narration::decided(run, SKIP, queue, position, &pool, &packing);
                break; // The pool only shrinks, so the other copies would fail too.
            };
            packing.push(bin, pool.taken.iter().copied());
            narration::decided(run, line, queue, position, &pool, &packing);
        }
    }
    packing
}

mod narration {
    use super::*;
    use crate::algorithms::narrate::{alone, decision, ordering, stacked, too_little_left};
    use crate::trace::Weight;

    pub fn ordered(run: &mut Run<'_>, queue: Queue) {
        let order = run.sorted.queue(queue);
        run.report(Weight::Milestone, |words| ordering(words, queue, order));
    }

    pub fn decided(
        run: &mut Run<'_>,
        line: usize,
        queue: Queue,
        position: usize,
        pool: &Pool<'_>,
        packing: &Packing,
    ) {
        let order = run.sorted.queue(queue);
        run.report(Weight::Move, |words| {
            let bin = order[position];
            let reason = match line {
                EQUAL => "An item is exactly that, so it covers the bin with no waste.".into(),
                SMALLER => format!("No item equals that, {}", stacked(words, bin, pool)),
                LARGER => format!(
                    "No item equals that, and the smaller ones are not enough. {}",
                    alone(words, bin, pool)
                ),
                _ => too_little_left(words, bin, pool),
            };
            decision(words, line, &reason, (queue, order), position, packing)
        });
    }
}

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
use crate::trace::Event;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "efficiency",
    name: "Efficiency",
    rule: "Serve first the bins that pay most for each unit of demand.",
    pseudocode: &pseudocode("order the bins by revenue ÷ demand"),
    options: &["fill"],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    solve: |run| {
        let packing = pack(run);
        Ok(run.solution(packing))
    },
};

pub(super) const fn pseudocode(ordering: &'static str) -> [&'static str; 6] {
    [
        ordering,
        "for each bin:",
        "  if an item equals the demand, use it",
        "  else stack smaller items, if enough",
        "  else use the smallest larger item",
        "  else leave the bin uncovered",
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
    for &bin in run.sorted.queue(queue) {
        for _ in 0..run.copies(bin) {
            let line = if pool.take_equal(bin) {
                EQUAL
            } else if pool.take_smaller(bin) {
                SMALLER
            } else if pool.take_smallest_covering(bin) {
                LARGER
            } else {
                // The pool only shrinks, so the other copies would fail too.
                run.report(SKIP, Event::Skipped(bin));
                break;
            };
            run.cover(line, &mut packing, bin, &pool.taken);
        }
    }
    packing
}

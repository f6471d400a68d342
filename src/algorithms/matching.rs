//! The best solution that puts one item in each bin, in O((m + n) log(m + n)) time.
//!
//! The paper finds it with the [Hungarian algorithm](super::hungarian). Greed is enough, because
//! what a match pays depends on the bin alone: the sets of bins that can be matched form a
//! matroid, and using the smallest item that fits never spoils a later match that another
//! choice would have allowed.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::matching};
//! let instance = Instance::from_integers(&[(4, 10), (6, 7), (9, 50)], &[6, 5])?;
//! assert_eq!(matching::ALGORITHM.solve(&instance, &Options::default())?.revenue, 17);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::efficiency::{decision, ordering};
use super::hungarian::graph_of;
use super::pool::Pool;
use super::{Algorithm, Pace, Queue, Run};
use crate::model::Packing;
use crate::trace::Weight;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "matching",
    name: "Matching",
    rule: "Allow one item to a bin, and give the best-paying bins the smallest item that covers them.",
    pseudocode: &[
        "order the bins by revenue",
        "for each bin:",
        "  use the smallest item that covers it",
        "  else leave the bin uncovered",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    classical: false,
    solve: |run| Ok(run.solve_by(pack)),
};
const SINGLE: usize = 2;
const SKIP: usize = 3;

pub(super) fn pack(run: &mut Run<'_>) -> Packing {
    let mut pool = Pool::new(run);
    let mut packing = Packing::default();
    let order = run.sorted.queue(Queue::Revenue);
    run.tell(Weight::Milestone, |words| {
        ordering(words, Queue::Revenue, order).with(graph_of(words, &packing))
    });

    for (position, &bin) in order.iter().enumerate() {
        for _ in 0..run.copies(bin) {
            let matched = pool.take_smallest_covering(bin);
            if matched {
                packing.push(bin, pool.taken.iter().copied());
            }
            run.tell(Weight::Move, |words| {
                let (line, reason) = match matched {
                    true => (SINGLE, format!("The {}", pool.alone(words, bin))),
                    false => {
                        (SKIP, "No single item left is that large, so it stays uncovered.".into())
                    }
                };
                decision(words, line, &reason, (Queue::Revenue, order), position, &packing)
                    .with(graph_of(words, &packing))
            });
            if !matched {
                break;
            }
        }
    }
    packing
}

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

use super::narrate::BY_REVENUE;
use super::pool::Pool;
use super::{Abilities, Algorithm, Pace, Queue, Run};
use crate::model::Packing;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "matching",
    name: "Matching",
    rule: "Allow one item to a bin, and give the best-paying bins the smallest item that covers them.",
    pseudocode: &[
        BY_REVENUE,
        "for each bin, once:",
        "  use the smallest item that covers it",
        "  else leave the bin uncovered",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    classical: false,
    abilities: Abilities {
        predictable: true,
        one_item_per_bin: true,
        two_panels: true,
        ..Abilities::NONE
    },
    solve: |run| Ok(run.solve_by(pack)),
};
const SINGLE: usize = 2;
const SKIP: usize = 3;

pub(super) fn pack(run: &mut Run<'_>) -> Packing {
    let mut pool = Pool::new(run);
    let mut packing = Packing::default();
    let order = run.sorted.queue(Queue::Revenue);
    narration::ordered(run);

    for (position, &bin) in order.iter().enumerate() {
        for _ in 0..run.copies(bin) {
            if !pool.take_smallest_covering(bin) {
                narration::decided(run, SKIP, position, &pool, &packing);
                break;
            }
            packing.push(bin, pool.taken.iter().copied());
            narration::decided(run, SINGLE, position, &pool, &packing);
        }
    }
    packing
}

mod narration {
    use super::*;
    use crate::algorithms::graph::panel_of;
    use crate::algorithms::narrate::{alone, decision, ordering};
    use crate::trace::Weight;

    pub fn ordered(run: &mut Run<'_>) {
        let order = run.sorted.queue(Queue::Revenue);
        run.report(Weight::Milestone, |words| {
            ordering(words, Queue::Revenue, order).with(panel_of(words, &Packing::default()))
        });
    }

    pub fn decided(
        run: &mut Run<'_>,
        line: usize,
        position: usize,
        pool: &Pool<'_>,
        packing: &Packing,
    ) {
        let order = run.sorted.queue(Queue::Revenue);
        run.report(Weight::Move, |words| {
            let reason = match line {
                SINGLE => alone(words, order[position], pool),
                _ => "No single item left is that large, so it stays uncovered.".into(),
            };
            decision(words, line, &reason, (Queue::Revenue, order), position, packing)
                .with(panel_of(words, packing))
        });
    }
}

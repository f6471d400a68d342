//! The paper's fair algorithm: take bins from the revenue queue and the efficiency queue in turn.
//!
//! It gives no guarantee, and takes O((m + n) log(m + n)) time.
//!
//! ```
//! # use bincover::{Instance, Options, Queue, algorithms::fair};
//! let instance = Instance::from_integers(&[(10, 15), (2, 4)], &[5, 5])?;
//! let mut options = Options::default();
//! options.first = Some(Queue::Revenue);
//! assert_eq!(fair::ALGORITHM.solve(&instance, &options)?.revenue, 15);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::narrate::stacking_line;
use super::pool::Pool;
use super::{Abilities, Algorithm, Fill, Pace, Queue, Run};
use crate::model::Packing;
use crate::random::Random;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "fair",
    name: "Fair",
    rule: "Take turns between the best-paying bin and the most efficient one.",
    pseudocode: &pseudocode(Fill::Smallest),
    options: &["fill", "first", "seed"],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    classical: false,
    abilities: Abilities {
        predictable: true,
        two_panels: true,
        largest_first: Some(&pseudocode(Fill::Largest)),
        ..Abilities::NONE
    },
    solve: |run| Ok(run.solve_by(pack)),
};

const fn pseudocode(fill: Fill) -> [&'static str; 6] {
    [
        "queue the bins by falling revenue, and by revenue ÷ demand; ties by the other, then as listed",
        "take an untried bin from each queue in turn:",
        "  use the smallest item that covers it",
        stacking_line(fill),
        "  else leave the bin uncovered",
        "return the covered bins",
    ]
}
const QUEUE: usize = 0;
const SINGLE: usize = 2;
const SMALLER: usize = 3;
const SKIP: usize = 4;

pub(super) fn pack(run: &mut Run<'_>) -> Packing {
    let toss =
        || if Random::new(run.options.seed).coin() { Queue::Efficiency } else { Queue::Revenue };
    let mut turn = run.options.first.unwrap_or_else(toss);
    let mut queues = Queues::new(run);
    let mut pool = Pool::new(run);
    let mut packing = Packing::default();
    narration::queued(run, turn, &queues);

    while let Some(bin) = queues.pop(turn) {
        let line = if pool.take_smallest_covering(bin) {
            SINGLE
        } else if pool.take_smaller(bin) {
            SMALLER
        } else {
            SKIP
        };
        if line != SKIP {
            packing.push(bin, pool.taken.iter().copied());
        }
        narration::decided(run, line, (turn, bin), &queues, &pool, &packing);
        turn = turn.other();
        // Each copy of a hopeless bin still uses up a turn, and there may be billions.
        if let Some(next) =
            queues.head(turn).filter(|&next| line == SKIP && !pool.could_cover(next))
        {
            run.report_missed(queues.pass_rounds(bin, next));
        }
    }
    packing
}

/// Both queues, passing over the copies that were already tried.
struct Queues<'a> {
    rest: [&'a [usize]; 2],
    untried: Vec<u64>,
}

impl<'a> Queues<'a> {
    fn new(run: &Run<'a>) -> Self {
        Self {
            rest: [Queue::Revenue, Queue::Efficiency].map(|queue| run.sorted.queue(queue)),
            untried: (0..run.instance.bins().len()).map(|bin| run.copies(bin)).collect(),
        }
    }

    fn head(&mut self, queue: Queue) -> Option<usize> {
        let rest = &mut self.rest[usize::from(queue == Queue::Efficiency)];
        while self.untried[*rest.first()?] == 0 {
            *rest = &rest[1..];
        }
        Some(rest[0])
    }

    fn pop(&mut self, queue: Queue) -> Option<usize> {
        self.head(queue).inspect(|&bin| self.untried[bin] -= 1)
    }

    /// Skips the whole rounds in which the two queues would offer these same two bins, and gives
    /// the number of turns in them.
    fn pass_rounds(&mut self, one: usize, other: usize) -> u64 {
        let available = if one == other { self.untried[one] / 2 } else { self.untried[one] };
        let rounds = available.min(self.untried[other].saturating_sub(1));
        self.untried[one] -= rounds;
        self.untried[other] -= rounds;
        2 * rounds
    }
}

mod narration {
    use super::*;
    use crate::algorithms::narrate::{alone, stacked, too_little_left};
    use crate::model::Sorted;
    use crate::trace::{Panel, Step, Weight, Words};

    pub fn queued(run: &mut Run<'_>, first: Queue, queues: &Queues<'_>) {
        let sorted = run.sorted;
        let empty = Packing::default();
        let why = if run.options.first.is_none() { "By a coin toss" } else { "As chosen" };
        run.report(Weight::Milestone, |words| {
            let first = first.name();
            let text = format!("Every bin is in both queues. {why}, the {first} queue goes first.");
            Step::new(QUEUE, text, &empty).with(panels(words, sorted, queues, &empty, None))
        });
    }

    pub fn decided(
        run: &mut Run<'_>,
        line: usize,
        (turn, bin): (Queue, usize),
        queues: &Queues<'_>,
        pool: &Pool<'_>,
        packing: &Packing,
    ) {
        let sorted = run.sorted;
        run.report(Weight::Move, |words| {
            let reason = match line {
                SINGLE => alone(words, bin, pool),
                SMALLER => format!("No item covers it alone, {}", stacked(words, bin, pool)),
                _ => too_little_left(words, bin, pool),
            };
            let text =
                format!("It is the {} queue's turn. {} {reason}", turn.name(), words.needs(bin));
            let panels = panels(words, sorted, queues, packing, Some(bin));
            Step::new(line, text, packing).deciding(bin, turn).with(panels)
        });
    }

    fn panels(
        words: Words<'_>,
        sorted: &Sorted,
        queues: &Queues<'_>,
        packing: &Packing,
        current: Option<usize>,
    ) -> [Panel; 2] {
        [Queue::Revenue, Queue::Efficiency].map(|queue| {
            let order = sorted.queue(queue);
            let tried = |position: usize| queues.untried[order[position]] == 0;
            Panel::queue(words, (queue, order), packing, current, &tried)
        })
    }
}

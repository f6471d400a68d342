//! The simple algorithm of Csirik, Frenk, Labbé and Zhang (1999): large items do the bulk of a
//! bin, and small ones finish it, so that little is wasted.
//!
//! It needs identical bins, and covers at least ⅔ (OPT − 1) of them in O(n log n) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::two_thirds};
//! let instance = Instance::from_integers(&[(10, 1); 2], &[9, 9, 1, 1])?;
//! assert_eq!(two_thirds::ALGORITHM.solve(&instance, &Options::default())?.revenue, 2);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::narrate::items_left;
use super::open_bin::OpenBin;
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Error, Solution};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "two-thirds",
    name: "Two thirds",
    rule: "Start each bin with the largest items and finish it with the smallest. It needs identical bins, and covers at least ⅔ (OPT − 1).",
    pseudocode: &[
        "sort the items",
        "give each item that covers a bin its own",
        "for each bin:",
        "  add the largest while it stays short",
        "  add the smallest until it is covered",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities::NONE,
    solve,
};
const SORT: usize = 0;
const ALONE: usize = 1;
const BULK: usize = 3;
const FINISH: usize = 4;
const RETURN: usize = 5;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let (mut open, demand) = OpenBin::identical(run)?;
    let instance = run.instance;
    let mut items = &run.sorted.copies[..];
    narration::sorted(run, &open, items);

    // Once the largest item does not fit below the demand, it never will in this bin.
    while let (Some(&smallest), Some(&largest)) = (items.first(), items.last()) {
        let size = instance.items()[largest].size;
        let (line, item, choice) = if size >= demand {
            (ALONE, largest, "An item that is enough alone")
        } else if open.load() + size < demand {
            (BULK, largest, "The largest item left")
        } else {
            (FINISH, smallest, "The largest item would reach the demand, so the smallest")
        };
        items = if line == FINISH { &items[1..] } else { &items[..items.len() - 1] };
        open.add(run, line, item, choice, &items_left(items));
    }
    let packing = open.finish(run, RETURN);
    Ok(run.solution(packing))
}

mod narration {
    use super::*;
    use crate::trace::{Step, Weight};

    pub fn sorted(run: &mut Run<'_>, open: &OpenBin, items: &[usize]) {
        run.report(Weight::Milestone, |words| {
            let text = format!(
                "{} The items are sorted, to be taken from both ends.",
                open.all_need(words)
            );
            Step::new(SORT, text, &open.packing).with(items_left(items)(words))
        });
    }
}

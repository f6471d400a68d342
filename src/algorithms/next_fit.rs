//! Next fit: take the items as they come, and keep one bin open until it is covered.
//!
//! With identical bins it covers at least half as many as the optimum: a bin that
//! it closes holds less than twice the demand, unless one item covers it alone. It is
//! [online], and takes O(m + n) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::next_fit};
//! let instance = Instance::from_integers(&[(10, 1); 2], &[9, 9, 1, 1])?;
//! assert_eq!(next_fit::ALGORITHM.solve(&instance, &Options::default())?.revenue, 1);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::online::{self, Choice, Line, Policy, Reason};
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Error, Solution, Supply};
use crate::trace::Words;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "next-fit",
    name: "Next fit",
    rule: "Take the items as they come, and fill one bin at a time. With identical bins it covers at least half of the optimum.",
    pseudocode: &[
        "open the first bin",
        "for each item, in the order given:",
        "  put it in the open bin",
        "  once covered, open the next bin",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities {
        online: Some(|bins, _| Ok((Line::new(bins, 1), Box::new(NextFit)))),
        ..Abilities::NONE
    },
    solve,
};
const PUT: usize = 2;
const RETURN: usize = 4;

struct NextFit;

impl Policy for NextFit {
    fn choose(&mut self, _size: u64, _line: &Line) -> Choice {
        Choice::Lane(0)
    }

    fn reason(&self, _words: Words<'_>, _size: u64, _line: &Line) -> Reason {
        Reason { line: PUT, text: String::new(), panel: None }
    }
}

/// In a whole instance, an unlimited bin has as many copies as the items could cover, so that the
/// bins after it get their turn. Only the last one never ends.
fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let bins = run.instance.bins();
    let is_endless = |bin: usize| bin + 1 == bins.len() && bins[bin].supply == Supply::Unlimited;
    let copies = |bin| if is_endless(bin) { u64::MAX } else { run.copies(bin) };
    let line = Line::with_copies(run.instance, 1, &copies);
    let packing = online::pack(run, line, &mut NextFit, RETURN)?;
    Ok(run.solution(packing))
}

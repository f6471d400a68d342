//! Harmonic: items of a like size share a bin.
//!
//! With demand D, any j items from D/j up to D/(j − 1) cover a bin, and no j − 1 of them do. So each
//! such class keeps an open bin of its own, and the smallest items share the last. It is
//! [online], needs identical bins, and takes O(k) time for an item with k open bins.
//! It is rebuilt from an outline of the harmonic algorithms, and not from a paper's full text.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::harmonic};
//! // The 5s go together, and so do the 4s.
//! let instance = Instance::from_integers(&[(10, 1); 2], &[5, 4, 4, 5, 4])?;
//! assert_eq!(harmonic::ALGORITHM.solve(&instance, &Options::default())?.revenue, 2);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::identical::common_demand;
use super::online::{self, Choice, Line, Policy, Reason, Start};
use super::{Abilities, Algorithm, Pace};
use crate::trace::Words;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "harmonic",
    name: "Harmonic",
    rule: "Sort the items into classes as they come, and keep a bin open for each class. It needs identical bins.",
    pseudocode: &[
        "for each item, as it arrives:",
        "  if it covers a bin alone, use the emptiest",
        "  else if j like it are needed, use the bin of class 1/j",
        "  else it is small: use the last bin",
        "return the covered bins",
    ],
    options: &["openBins"],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities { online: Some(START), ..Abilities::NONE },
    solve: |run| online::solve(run, START, RETURN),
};
const ALONE: usize = 1;
const CLASS: usize = 2;
const SMALL: usize = 3;
const RETURN: usize = 4;

const START: Start = |bins, options| {
    let demand = common_demand(bins)?;
    Ok((Line::new(bins, online::open_bins(options)?), Box::new(Harmonic { demand })))
};

struct Harmonic {
    demand: u64,
}

impl Harmonic {
    /// How many items of this size cover a bin.
    fn class(&self, size: u64) -> u64 {
        self.demand.div_ceil(size)
    }
}

/// Class 2 has the first lane.
fn lane_of(class: u64, line: &Line) -> usize {
    (class - 2).min(line.limit() as u64 - 1) as usize
}

impl Policy for Harmonic {
    fn choose(&mut self, size: u64, line: &Line) -> Choice {
        let lane = match self.class(size) {
            1 => line.choices().min_by_key(|(_, bin)| bin.load).map(|(lane, _)| lane),
            class => Some(lane_of(class, line)).filter(|&lane| line.at(lane).is_some()),
        };
        // If no bin is left for its class, the item helps another.
        let fullest = || line.open().min_by_key(|(_, bin)| bin.lack()).map(|(lane, _)| lane);
        lane.or_else(fullest).map_or(Choice::ThrowAway, Choice::Lane)
    }

    fn reason(&self, _words: Words<'_>, size: u64, line: &Line) -> Reason {
        let class = self.class(size);
        let is_small = class > line.limit() as u64;
        let (line, text) = match class {
            1 => (ALONE, "It is enough alone, so it takes the emptiest bin.".into()),
            _ if line.at(lane_of(class, line)).is_none() => (
                if is_small { SMALL } else { CLASS },
                "No bin is left for its class, so it goes in the fullest.".into(),
            ),
            _ if is_small => {
                (SMALL, "It is smaller than every class, so it takes the last bin.".into())
            }
            _ => (
                CLASS,
                format!("It takes {class} like it to cover a bin, so its class is 1/{class}."),
            ),
        };
        Reason { line, text, panel: None }
    }

    fn lane_name(&self, lane: usize, line: &Line) -> Option<String> {
        Some(if lane + 1 == line.limit() { "small".into() } else { format!("1/{}", lane + 2) })
    }

    fn rescale(&mut self, factor: u64) {
        self.demand *= factor;
    }
}

//! Sum of squares: keep the loads of the open bins all different, so that whatever comes next finds a
//! bin that it finishes well.
//!
//! N(h) counts the open bins with load h, and each item goes where ΣN(h)² is then least. It follows
//! Csirik, Johnson and Kenyon (2001), and is rebuilt from an outline of their paper. It is
//! [online], and needs identical bins. An item takes time in proportion to the number of
//! different loads, so it suits small whole numbers.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::sum_of_squares};
//! let instance = Instance::from_integers(&[(10, 1); 2], &[7, 3, 6, 4])?;
//! assert_eq!(sum_of_squares::ALGORITHM.solve(&instance, &Options::default())?.revenue, 2);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::identical::common_demand;
use super::online::{self, Choice, Line, Policy, Reason, Start};
use super::{Abilities, Algorithm, Pace};
use crate::trace::{Entry, Panel, Words};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "sum-of-squares",
    name: "Sum of squares",
    rule: "Keep the loads of the open bins as different as possible, so that most items can finish one. It needs identical bins, and opens as many as it likes.",
    pseudocode: &[
        "for each item, as it arrives:",
        "  allow no load above the demand, or above the size so far ÷ the bins covered",
        "  let N(h) count the open bins with load h",
        "  put it where the sum of N(h)² is least; ties by less waste, then the fuller bin",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities { online: Some(START), ..Abilities::NONE },
    solve: |run| online::solve(run, START, RETURN),
};
const PUT: usize = 3;
const RETURN: usize = 4;

/// The algorithm itself has no limit. This one bounds the time and the memory for an item.
const MOST_OPEN: usize = 10_000;

const START: Start = |bins, _| {
    let policy = SumOfSquares { demand: common_demand(bins)?, ..SumOfSquares::default() };
    Ok((Line::new(bins, MOST_OPEN), Box::new(policy)))
};

#[derive(Default)]
struct SumOfSquares {
    demand: u64,
    /// Each load that an open bin has, rising, with the lanes of those bins.
    levels: Vec<(u64, Vec<usize>)>,
    /// Lanes that were used and are free again.
    free: Vec<usize>,
    lanes_used: usize,
    size_so_far: u128,
    covered: u64,
}

impl SumOfSquares {
    /// The greatest load that is allowed: what a covered bin has cost on average so far.
    fn ceiling(&self) -> u64 {
        let average = self.size_so_far / u128::from(self.covered.max(1));
        self.demand.max(average.try_into().unwrap_or(u64::MAX))
    }

    /// The load of the best bin for an item, among those that it takes no higher than `ceiling`.
    /// A new bin has the load 0.
    fn best_load(&self, size: u64, ceiling: u64, may_open: bool) -> Option<u64> {
        let held = self.levels.iter().map(|(load, lanes)| (*load, lanes.len() as i64));
        let mut above = self.levels.iter().peekable();
        let mut best = None;
        for (load, bins) in may_open.then_some((0, 0)).into_iter().chain(held) {
            let after = load + size;
            if after > ceiling {
                break;
            }
            while above.next_if(|(other, _)| *other < after).is_some() {}
            let there = above.peek().filter(|(other, _)| *other == after);
            let there = there.map_or(0, |(_, lanes)| lanes.len() as i64);
            // (N − 1)² − N² for the load that it leaves, and (N + 1)² − N² for the one that it reaches.
            let leaving = if load == 0 { 0 } else { 1 - 2 * bins };
            let reaching = if after >= self.demand { 0 } else { 2 * there + 1 };
            let key = (leaving + reaching, after.saturating_sub(self.demand));
            if best.is_none_or(|(least, _)| key <= least) {
                best = Some((key, load));
            }
        }
        best.map(|(_, load)| load)
    }

    /// Takes a lane whose bin has this load off the books.
    fn take(&mut self, load: u64) -> Option<usize> {
        if load == 0 {
            let unused = self.lanes_used;
            self.lanes_used += usize::from(self.free.is_empty());
            return self.free.pop().or(Some(unused));
        }
        let level = self.levels.partition_point(|(other, _)| *other < load);
        let lane = self.levels[level].1.pop();
        if self.levels[level].1.is_empty() {
            self.levels.remove(level);
        }
        lane
    }

    fn enter(&mut self, lane: usize, load: u64) {
        if load >= self.demand {
            self.covered += 1;
            return self.free.push(lane);
        }
        let level = self.levels.partition_point(|(other, _)| *other < load);
        if self.levels.get(level).is_none_or(|(other, _)| *other != load) {
            self.levels.insert(level, (load, Vec::new()));
        }
        self.levels[level].1.push(lane);
    }
}

impl Policy for SumOfSquares {
    fn choose(&mut self, size: u64, line: &Line) -> Choice {
        self.size_so_far += u128::from(size);
        let may_open =
            line.next_bin().is_some() && (!self.free.is_empty() || self.lanes_used < line.limit());
        // An item that passes the ceiling anywhere goes where it wastes least.
        let emptiest = if may_open { Some(0) } else { self.levels.first().map(|(load, _)| *load) };
        let load = self.best_load(size, self.ceiling(), may_open).or(emptiest);
        let Some((load, lane)) = load.and_then(|load| Some((load, self.take(load)?))) else {
            return Choice::ThrowAway;
        };
        self.enter(lane, load + size);
        Choice::Lane(lane)
    }

    fn reason(&self, words: Words<'_>, _size: u64, _line: &Line) -> Reason {
        let sum: usize = self.levels.iter().map(|(_, lanes)| lanes.len().pow(2)).sum();
        let mut entries = self.levels.iter().map(|(load, lanes)| {
            Entry::new(format!("N({})", words.size(*load)), format!("= {}", lanes.len()))
        });
        let text = format!("It goes where the sum of squares is then least, at {sum}.");
        Reason { line: PUT, text, panel: Some(Panel::list("Open bins by load", &mut entries)) }
    }

    fn rescale(&mut self, factor: u64) {
        self.demand *= factor;
        self.size_so_far = self.size_so_far.saturating_mul(factor.into());
        self.levels.iter_mut().for_each(|(load, _)| *load *= factor);
    }
}

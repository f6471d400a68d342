//! The waste with which a bin is expected to end, by dynamic programming over what it lacks.
//!
//! A covered bin has its own waste: w(x) = −x for x ≤ 0. Any other bin need not take the next item,
//! since other bins are open too. So it is valued as if it could pick the best of several:
//!
//! ```text
//! w(x) = E[ min over m recent sizes s of w(x − s) ] + the cost of waiting
//! ```
//!
//! The number m grows with the number of open bins. Waiting costs something only under rules, where
//! a bin that few sizes can help blocks its lane. The floats only rank the moves. Whether a bin is
//! covered, or a rule is kept, is always decided in whole units.

use crate::algorithms::online::OpenBin;
use crate::model::{gcd, sort};

/// The demand is cut into at most this many cells.
const MAX_CELLS: u64 = 250;
/// This many quantiles stand for the recent sizes.
const QUANTILES: usize = 48;
/// A bin with room for more items than this is valued as if it had no limit.
const MAX_ROOM: u64 = 24;
/// The greatest m.
const MAX_DRAWS: usize = 8;
/// What it costs to be offered only sizes that do not fit, as a share of an average item.
const WAIT: f64 = 0.8;
/// An item of more than this many demands is expected as one of this size.
const MAX_SHARE: f64 = 1000.0;

/// The waste of a bin that no recent size can lead to a cover.
const HOPELESS: f64 = f64::INFINITY;

/// All its wastes are shares of the demand.
#[derive(Default)]
pub(super) struct Forecast {
    cells: usize,
    /// The sizes that it expects, in cells. Each is as likely as any other.
    sizes: Vec<usize>,
    /// What `maxLoad` allows.
    most_waste: f64,
    /// The wastes by the room for items, and then by the lack in cells. Row 0 is for no limit.
    rows: Vec<Vec<f64>>,
}

impl Forecast {
    /// For bins like `empty`, of which `lanes` are open at once.
    pub fn new(empty: &OpenBin, recent: &[u64], lanes: usize) -> Self {
        let sample = quantiles(recent);
        // Small whole numbers get a cell each, so that an exact fit is seen as one.
        let unit = sample.iter().fold(empty.demand, |unit, &size| gcd(unit, size));
        let cells = (empty.demand / unit).min(MAX_CELLS) as usize;
        let share = |length: u64| length as f64 / empty.demand as f64;
        let sizes = sample.iter().map(|&size| cell(share(size).min(MAX_SHARE), cells)).collect();
        let most_waste = share(empty.max_load - empty.demand);
        let mut forecast = Self { cells, sizes, most_waste, rows: Vec::new() };

        let weights = chances_of_being_best(sample.len(), (1 + lanes / 2).min(MAX_DRAWS));
        let wait = WAIT * forecast.shares().sum::<f64>() / sample.len() as f64;
        let limited = if empty.room < u64::MAX { empty.room.min(MAX_ROOM) } else { 0 };
        for room in 0..=limited as usize {
            forecast.rows.push(vec![HOPELESS; cells + 1]);
            for lack in 1..=cells {
                let left = if room == 0 { u64::MAX } else { room as u64 - 1 };
                let outcomes = forecast.outcomes(lack, left).filter(|&waste| waste < HOPELESS);
                forecast.rows[room][lack] =
                    expected_best(&Vec::from_iter(outcomes), &weights, wait);
            }
        }
        forecast
    }

    /// The sizes that it expects, as shares of the demand.
    pub fn shares(&self) -> impl Iterator<Item = f64> {
        self.sizes.iter().map(|&size| size as f64 / self.cells as f64)
    }

    /// By how much an item raises a bin's expected waste, and the bin with it. There is no answer if it
    /// breaks a rule, or leaves the bin hopeless.
    pub fn rise(&self, bin: &OpenBin, size: u64) -> Option<(f64, OpenBin)> {
        let after = bin.takes(size).then(|| bin.with(size))?;
        let waste = self.waste(&after);
        // The first few sizes may suggest that no bin can be covered, but a start must be made.
        let is_a_start = bin.load == 0 && after.room > 0 && self.waste(bin) == HOPELESS;
        let rise = if waste < HOPELESS { waste - self.at_stake(bin) } else { 0.0 };
        (waste < HOPELESS || is_a_start).then_some((rise, after))
    }

    /// The same for each of the sizes that it expects, and infinite where there is no answer.
    pub fn rises(&self, bin: &OpenBin) -> impl Iterator<Item = f64> {
        let before = self.at_stake(bin);
        let outcomes = self.outcomes(self.lack_of(bin), bin.room.saturating_sub(1));
        outcomes.map(move |waste| waste - before)
    }

    fn waste(&self, bin: &OpenBin) -> f64 {
        match bin.load.checked_sub(bin.demand) {
            Some(over) => over as f64 / bin.demand as f64,
            None => self.row(bin.room).map_or(HOPELESS, |row| row[self.lack_of(bin)]),
        }
    }

    /// A bin that looks hopeless counts as a whole demand lost, so an item that saves it is welcome.
    fn at_stake(&self, bin: &OpenBin) -> f64 {
        Some(self.waste(bin)).filter(|&waste| waste < HOPELESS).unwrap_or(1.0)
    }

    /// For each size: the waste to expect once it is in a bin, which then has room for `room` more.
    fn outcomes(&self, lack: usize, room: u64) -> impl Iterator<Item = f64> {
        let row = self.row(room);
        let share = 1.0 / self.cells as f64;
        self.sizes.iter().map(move |&size| match size.checked_sub(lack) {
            Some(over) if over as f64 * share <= self.most_waste + f64::EPSILON => {
                over as f64 * share
            }
            Some(_) => HOPELESS,
            None => row.map_or(HOPELESS, |row| row[lack - size]),
        })
    }

    fn row(&self, room: u64) -> Option<&[f64]> {
        let index = if room < self.rows.len() as u64 { room as usize } else { 0 };
        (room > 0).then(|| &self.rows[index][..])
    }

    fn lack_of(&self, bin: &OpenBin) -> usize {
        cell(bin.lack() as f64 / bin.demand as f64, self.cells)
    }
}

/// `weights` has a chance for each rank among all the sizes. Those that a bin cannot take rank last,
/// and are not among the `outcomes`. Being offered only such sizes costs `wait`.
fn expected_best(outcomes: &[f64], weights: &[f64], wait: f64) -> f64 {
    // No waste is negative, so its bits are in its own order.
    let ranked = sort::rising(outcomes.iter().map(|waste| waste.to_bits()));
    let sum: f64 = ranked.zip(weights).map(|(at, weight)| outcomes[at] * weight).sum();
    let (served, unserved) = weights.split_at(outcomes.len());
    match served {
        [] => HOPELESS,
        _ => (sum + wait * unserved.iter().sum::<f64>()) / served.iter().sum::<f64>(),
    }
}

/// The nearest cell, and at least the first.
fn cell(share: f64, cells: usize) -> usize {
    ((share * cells as f64 + 0.5) as usize).max(1)
}

fn quantiles(sizes: &[u64]) -> Vec<u64> {
    let sorted: Vec<_> = sort::rising(sizes.iter().copied()).map(|at| sizes[at]).collect();
    let count = sorted.len().min(QUANTILES);
    (0..count).map(|rank| sorted[(2 * rank + 1) * sorted.len() / (2 * count)]).collect()
}

/// For each of `ranks`, the chance that it is the best of `draws` that are drawn with replacement.
fn chances_of_being_best(ranks: usize, draws: usize) -> Vec<f64> {
    let none_better = |rank: usize| {
        let share = (ranks - rank) as f64 / ranks as f64;
        (0..draws).fold(1.0, |chance, _| chance * share)
    };
    (0..ranks).map(|rank| none_better(rank) - none_better(rank + 1)).collect()
}

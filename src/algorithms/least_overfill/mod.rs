//! Least overfill: learn from the sizes so far which lacks end well, and steer the bins to those.
//!
//! If the pieces weigh about 290 g, a pack that lacks 290 g will end with little waste, and one that
//! lacks 100 g with much. A forecast estimates the waste w(x) with which a bin that lacks x will end,
//! and each item goes where w falls most. This is the idea of industrial graders, rebuilt from an
//! outline.
//!
//! That alone would steer every bin to the same lack, where they would all wait for the same size. So
//! a move is also charged for its *outlook*: how much worse the best place for the next item gets, on
//! average over the recent sizes.
//!
//! It is [online], needs identical bins, and obeys `maxItems` and `maxLoad`. With k open
//! bins, an item takes O(k) time, amortized.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::least_overfill};
//! let instance = Instance::from_integers(&[(10, 1); 3], &[7, 3, 6, 4])?;
//! assert_eq!(least_overfill::ALGORITHM.solve(&instance, &Options::default())?.revenue, 2);
//! # Ok::<(), bincover::Error>(())
//! ```

mod forecast;

use forecast::Forecast;

use super::identical::common_demand;
use super::online::{self, Choice, Line, OpenBin, Policy, Reason, Start};
use super::{Abilities, Algorithm, Pace};
use crate::trace::{Entry, Mark, Panel, Words};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "least-overfill",
    name: "Least overfill",
    rule: "Learn from the sizes so far what each bin is likely to waste, and put each item where that falls most. It needs identical bins.",
    pseudocode: &[
        "for each item, as it arrives:",
        "  if it covers a bin exactly, put it there",
        "  else, from recent sizes, estimate what each open bin will waste",
        "  put it where that falls most, and the next item still has a good place",
        "  if the rules leave it no good place, throw it away",
        "return the covered bins",
    ],
    options: &["openBins"],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities { online: Some(START), obeys_limits: true, ..Abilities::NONE },
    solve: |run| online::solve(run, START, RETURN),
};
const EXACT: usize = 1;
const PUT: usize = 3;
const THROW_AWAY: usize = 4;
const RETURN: usize = 5;

/// How many of the latest sizes it remembers.
const MEMORY: u64 = 512;
/// The forecast is made afresh each time the stream has grown by half, and at least this often.
const MAX_AGE: u64 = 512;
const MAX_HORIZON: usize = 16;

const START: Start = |bins, options| {
    common_demand(bins)?;
    let line = Line::new(bins, online::open_bins(options)?);
    let empty = line.next_bin().copied();
    let policy = LeastOverfill { empty, has_rules: bins.has_rules(), ..LeastOverfill::default() };
    Ok((line, Box::new(policy)))
};

#[derive(Default)]
struct LeastOverfill {
    /// What every bin is like at first.
    empty: Option<OpenBin>,
    has_rules: bool,
    /// A ring of the latest sizes.
    recent: Vec<u64>,
    arrived: u64,
    forecast: Forecast,
    /// The number of items at which the forecast is next made.
    due: u64,
    /// For the last item: what each lane would cost, and the one that it took.
    costs: Vec<(usize, f64)>,
    chosen: Option<usize>,
}

/// The two best places for an item that may come next, by how they would raise the expected waste.
#[derive(Clone, Copy)]
struct Prospect {
    lane: usize,
    best: f64,
    second: f64,
}

impl LeastOverfill {
    fn learn(&mut self, size: u64, empty: &OpenBin, lanes: usize) {
        match self.recent.get_mut((self.arrived % MEMORY) as usize) {
            Some(oldest) => *oldest = size,
            None => self.recent.push(size),
        }
        self.arrived += 1;
        if self.arrived >= self.due {
            self.forecast = Forecast::new(empty, &self.recent, lanes);
            self.due = self.arrived + (self.arrived / 2).min(MAX_AGE);
        }
    }

    /// Throwing an item away wastes all of it. Only under rules can that be the least loss.
    fn loss(&self, share: f64) -> f64 {
        if self.has_rules { share } else { f64::MAX }
    }

    /// A prospect for each of the forecast's sizes.
    fn prospects(&self, line: &Line) -> Vec<Prospect> {
        let losses = self.forecast.shares().map(|share| self.loss(share));
        let mut prospects: Vec<_> =
            losses.map(|loss| Prospect { lane: usize::MAX, best: loss, second: loss }).collect();
        // If two lanes are free, a new bin can be had whichever lane takes this item.
        let spare = line.next_bin().filter(|_| line.open().count() + 2 <= line.limit());
        for (lane, bin) in line.choices().chain(spare.map(|bin| (usize::MAX, bin))) {
            for (prospect, rise) in prospects.iter_mut().zip(self.forecast.rises(bin)) {
                if rise < prospect.best {
                    *prospect = Prospect { lane, best: rise, second: prospect.best };
                } else if rise < prospect.second {
                    prospect.second = rise;
                }
            }
        }
        prospects
    }

    /// How much worse the next `horizon` items will fare, once this lane holds `bin`.
    fn outlook(&self, prospects: &[Prospect], lane: usize, bin: &OpenBin, horizon: f64) -> f64 {
        let changes = prospects.iter().zip(self.forecast.rises(bin)).map(|(prospect, here)| {
            let elsewhere = if prospect.lane == lane { prospect.second } else { prospect.best };
            (if here < elsewhere { here } else { elsewhere }) - prospect.best
        });
        let (sum, largest) = changes.fold((0.0, 0.0), |(sum, largest): (f64, f64), change| {
            (sum + change, if change.abs() > largest { change.abs() } else { largest })
        });
        // A bin serves only one of them. Without this cap, it would be saved up for ever.
        let cap = largest / 2.0;
        (horizon * sum / prospects.len() as f64).min(cap).max(-cap)
    }
}

impl Policy for LeastOverfill {
    fn choose(&mut self, size: u64, line: &Line) -> Choice {
        let Some(empty) = self.empty else { return Choice::ThrowAway };
        self.learn(size, &empty, line.limit());
        let prospects = self.prospects(line);
        // The open bins stay much as they are for about this many items.
        let horizon = line.limit().min(MAX_HORIZON) as f64 / 2.0;

        let loss = self.loss(size as f64 / empty.demand as f64);
        let mut least = (true, f64::INFINITY, 0);
        self.costs.clear();
        self.chosen = None;
        for (lane, bin) in line.choices() {
            let rise = self.forecast.rise(bin, size).filter(|&(rise, _)| rise <= loss);
            let cost = rise.map_or(f64::INFINITY, |(rise, after)| {
                let left_open = if after.lack() == 0 { &empty } else { &after };
                rise + self.outlook(&prospects, lane, left_open, horizon)
            });
            self.costs.push((lane, cost));
            // An exact fit is never turned down, and a tie goes to the fuller bin.
            let key = (bin.lack() != size, cost, bin.lack());
            if cost < f64::INFINITY && key < least {
                least = key;
                self.chosen = Some(lane);
            }
        }
        self.chosen.map_or(Choice::ThrowAway, Choice::Lane)
    }

    fn reason(&self, words: Words<'_>, size: u64, line: &Line) -> Reason {
        if self.chosen.and_then(|lane| line.at(lane)).is_some_and(|bin| bin.lack() == size) {
            return Reason { line: EXACT, text: "It is an exact fit.".into(), panel: None };
        }
        let mut entries = self.costs.iter().map(|&(lane, cost)| {
            let name = line.held(lane).map_or("new".into(), |bin| online::name_of(words, bin));
            let mark = if Some(lane) == self.chosen { Mark::Current } else { Mark::Plain };
            Entry { mark, ..Entry::new(name, percent(cost)) }
        });
        let panel = Some(Panel::list("Change in expected waste", &mut entries));
        let (line, text) = match self.chosen {
            Some(_) => (PUT, "It goes where it leaves the least waste to expect."),
            None => (THROW_AWAY, "Anywhere, it would break a rule or spoil a bin."),
        };
        Reason { line, text: text.into(), panel }
    }

    fn rescale(&mut self, factor: u64) {
        self.empty.iter_mut().for_each(|bin| bin.rescale(factor));
        self.recent.iter_mut().for_each(|size| *size = size.saturating_mul(factor));
    }
}

/// A share of the demand, with its sign.
fn percent(share: f64) -> String {
    let tenths = (1000.0 * share.abs() + 0.5) as u64;
    let sign = if share < 0.0 { "−" } else { "+" };
    match tenths {
        0 => "0".into(),
        u64::MAX => "no".into(),
        _ => format!("{sign}{}.{} %", tenths / 10, tenths % 10),
    }
}

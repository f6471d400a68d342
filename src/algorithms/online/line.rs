//! The packing line: a few lanes with an open bin each, and the bins that wait their turn.
//!
//! It remembers no item and no covered bin, so it stays the same size however long the stream is.

use super::{Choice, Policy};
use crate::model::{Error, Instance, Supply};

/// A bin that may take items.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct OpenBin {
    /// An index into the instance's bins.
    pub bin: usize,
    /// Which of its copies, from 0.
    pub copy: u64,
    pub demand: u64,
    pub load: u64,
    /// How many more items it may take.
    pub room: u64,
    pub max_load: u64,
}

impl OpenBin {
    pub fn lack(&self) -> u64 {
        self.demand.saturating_sub(self.load)
    }

    /// Whether its rules allow this item.
    pub fn takes(&self, size: u64) -> bool {
        self.room > 0 && self.load + size <= self.max_load
    }

    /// As it would be with an item that it takes.
    pub fn with(&self, size: u64) -> Self {
        Self { load: self.load + size, room: self.room - 1, ..*self }
    }

    pub fn rescale(&mut self, factor: u64) {
        self.demand *= factor;
        self.load *= factor;
        self.max_load = self.max_load.saturating_mul(factor);
    }
}

/// What became of an item.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Move {
    /// `bin` is as it stands with the item. If that covers it, it has left its lane.
    Put {
        lane: usize,
        bin: OpenBin,
    },
    ThrownAway,
    Stopped,
}

pub(crate) struct Line {
    /// The kinds of bin that are left, last first: the next copy of each, and how many there are.
    supply: Vec<(OpenBin, u64)>,
    /// It grows as lanes are used.
    lanes: Vec<Option<OpenBin>>,
    limit: usize,
    open: usize,
    /// Whether a bin opens as soon as a lane is free, and not only with its first item.
    is_eager: bool,
}

impl Line {
    /// A line with `limit` lanes, for the bins of an instance in their order.
    pub fn new(instance: &Instance, limit: usize) -> Self {
        Self::with_copies(instance, limit, &|bin| match instance.bins()[bin].supply {
            Supply::Count(count) => count,
            Supply::Unlimited => u64::MAX,
        })
    }

    /// The same, with this many copies of each bin.
    pub fn with_copies(instance: &Instance, limit: usize, copies: &dyn Fn(usize) -> u64) -> Self {
        let kinds = instance.bins().iter().enumerate().rev().map(|(bin, kind)| {
            let rules = instance.rules_of(bin);
            let room = rules.max_items.unwrap_or(u64::MAX);
            let max_load = rules.max_load.unwrap_or(u64::MAX);
            (OpenBin { bin, copy: 0, demand: kind.demand, load: 0, room, max_load }, copies(bin))
        });
        let supply = kinds.filter(|&(_, copies)| copies > 0).collect();
        Self { supply, lanes: Vec::new(), limit, open: 0, is_eager: false }
    }

    /// Opens a bin in every lane, for a policy that chooses among bins that may differ.
    #[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
    pub fn eager(mut self) -> Self {
        self.is_eager = true;
        (0..self.limit).for_each(|lane| self.open_in(lane));
        self
    }

    /// How many lanes it has.
    pub fn limit(&self) -> usize {
        self.limit
    }

    /// The bin that is open in a lane.
    pub fn held(&self, lane: usize) -> Option<&OpenBin> {
        self.lanes.get(lane)?.as_ref()
    }

    /// The bin that will open next.
    pub fn next_bin(&self) -> Option<&OpenBin> {
        self.supply.last().map(|(bin, _)| bin)
    }

    /// The bin that an item would get in a lane: the one that is open there, or else the next.
    pub fn at(&self, lane: usize) -> Option<&OpenBin> {
        self.held(lane).or(self.next_bin().filter(|_| lane < self.limit))
    }

    /// The open bins with their lanes, and then the next bin with a free lane, if there are both.
    pub fn choices(&self) -> impl Iterator<Item = (usize, &OpenBin)> {
        let free = (0..self.limit).find(|&lane| self.held(lane).is_none());
        self.open().chain(free.zip(self.next_bin()))
    }

    /// The open bins, with their lanes.
    pub fn open(&self) -> impl Iterator<Item = (usize, &OpenBin)> {
        self.lanes.iter().enumerate().filter_map(|(lane, bin)| Some((lane, bin.as_ref()?)))
    }

    /// Whether every bin is covered.
    pub fn is_over(&self) -> bool {
        self.open == 0 && self.supply.is_empty()
    }

    /// Hands an item to a policy, and makes its move. `on_choice` is called between the two.
    pub fn feed(
        &mut self,
        size: u64,
        policy: &mut dyn Policy,
        on_choice: &mut dyn FnMut(&dyn Policy, &Self),
    ) -> Result<Move, Error> {
        let choice = policy.choose(size, self);
        on_choice(policy, self);
        match choice {
            Choice::Lane(lane) => self.put(size, lane),
            Choice::ThrowAway => Ok(Move::ThrownAway),
            Choice::Stop => Ok(Move::Stopped),
        }
    }

    fn put(&mut self, size: u64, lane: usize) -> Result<Move, Error> {
        let Some(bin) = self.at(lane).filter(|bin| bin.takes(size)).map(|bin| bin.with(size))
        else {
            return Err(Error::InvalidOption("No bin in that place can take this item.".into()));
        };
        self.open_in(lane);
        self.lanes[lane] = Some(bin).filter(|bin| bin.lack() > 0);
        if bin.lack() == 0 {
            self.open -= 1;
            if self.is_eager {
                self.open_in(lane);
            }
        }
        Ok(Move::Put { lane, bin })
    }

    /// Opens the next bin in a lane, if that is free.
    fn open_in(&mut self, lane: usize) {
        let is_free = self.held(lane).is_none();
        let Some((next, copies)) = self.supply.last_mut().filter(|_| is_free) else { return };
        self.lanes.resize(self.lanes.len().max(lane + 1), None);
        self.lanes[lane] = Some(*next);
        self.open += 1;
        next.copy += 1;
        *copies -= 1;
        self.supply.pop_if(|(_, copies)| *copies == 0);
    }

    /// Multiplies every length. No demand may overflow.
    #[cfg(not(feature = "wasm-light"))]
    pub fn rescale(&mut self, factor: u64) {
        let waiting = self.supply.iter_mut().map(|(bin, _)| bin);
        self.lanes.iter_mut().flatten().chain(waiting).for_each(|bin| bin.rescale(factor));
    }
}

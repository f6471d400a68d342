//! What the methods log for a trace. Logging counts as no work, so it changes no search.

use crate::model::Packing;

/// Something that a method did. The numbers and indices are the reduced instance's, until
/// [`Reduction::restore_event`](super::reduce::Reduction::restore_event) makes them the original's.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Event {
    /// Bin completion tries the last cover of the packing.
    CoverTried { position: TreePosition },
    /// It has no more covers to try for this bin.
    BinSkipped { bin: usize, position: TreePosition },
    /// To win, a branch must earn `needed` more. That takes `demand`, if any bins that fit earn it
    /// at all, and only `size` is left.
    TooLittleLeft { needed: u64, demand: Option<u64>, size: u64 },
    /// A bin is passed over, because a better one was left uncovered.
    BinDominated { bin: usize, by: usize },
    /// The same items and bins were left before, with no less revenue.
    StateSeen,
    /// Filling tries for this revenue.
    TargetSet { revenue: u64 },
    /// It gives that up for now.
    TargetMissed { revenue: u64 },
    /// Item prices show that a branch earns no more than this.
    PrunedByPrices { bound: u64 },
}

/// Where a decision of bin completion stands in its tree.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TreePosition {
    /// How many decisions lead here.
    pub depth: usize,
    /// Nothing below here earns more.
    pub bound: u64,
}

/// The first few events, each with the packing that the method had in hand.
#[derive(Default)]
pub(crate) struct EventLog {
    /// How many more to keep.
    pub room: usize,
    pub kept: Vec<(Event, Packing)>,
    pub missed: u64,
}

impl EventLog {
    #[inline]
    pub(super) fn add(&mut self, event: Event, packing: impl FnOnce() -> Packing) {
        if self.room > 0 {
            self.room -= 1;
            self.kept.push((event, packing()));
        } else {
            self.missed += 1;
        }
    }
}

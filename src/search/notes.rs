//! What the layers note down for a trace. Notes cost no work, so they change no search.

use crate::model::Packing;

/// Something that a layer did. The numbers and indices are the problem's, until
/// [`Reduction::restore_note`](super::reduce::Reduction::restore_note) makes them the instance's.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Note {
    /// Bin completion tries the last cover of the packing.
    Covers,
    /// It has no more covers to try for this bin.
    Skips { bin: usize },
    /// To win, a branch must earn `needed` more. That takes `demand`, if any bins that fit earn it
    /// at all, and only `size` is left.
    TooLittle { needed: u64, demand: Option<u64>, size: u64 },
    /// A bin is passed over, because a better one was left uncovered.
    Outranked { bin: usize, by: usize },
    /// The same items and bins were left before, with no less revenue.
    Repeats,
    /// Filling tries for this revenue.
    Aims { revenue: u64 },
    /// It gives that up for now.
    Misses { revenue: u64 },
    /// Item prices show that a branch earns no more than this.
    Priced { bound: u64 },
}

/// The first few notes, each with the packing that the layer had in hand.
#[derive(Default)]
pub(crate) struct Notes {
    /// How many more to keep.
    pub room: usize,
    pub kept: Vec<(Note, Packing)>,
    pub missed: u64,
}

impl Notes {
    #[inline]
    pub(super) fn add(&mut self, note: Note, packing: impl FnOnce() -> Packing) {
        if self.room > 0 {
            self.room -= 1;
            self.kept.push((note, packing()));
        } else {
            self.missed += 1;
        }
    }
}

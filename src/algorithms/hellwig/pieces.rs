//! Where each part of each item was poured. Only an observer needs to know.

use crate::algorithms::Run;
use crate::model::Instance;
use crate::trace::{Entry, Panel, Sketch, Words};

/// With more items than this, no one can make out their pieces.
const MAX_ITEMS_SKETCHED: usize = 200;

pub(super) struct Pieces {
    observed: bool,
    sketched: bool,
    /// The items that were split so far.
    splits: Vec<Split>,
    /// The bin of each stack that holds a piece.
    bins: Vec<usize>,
    /// In the order of pouring.
    pieces: Vec<Piece>,
}

/// An item that `bin` began, with `rest` of it left for later bins.
struct Split {
    size: u64,
    rest: u64,
    bin: usize,
}

#[derive(Clone, Copy)]
struct Piece {
    item: usize,
    size: u64,
    /// None while it is left over.
    stack: Option<usize>,
    /// The stack that took the item's first piece.
    home: usize,
}

impl Pieces {
    pub fn new(run: &Run<'_>) -> Self {
        let observed = run.is_observed();
        let sketched = observed && run.instance.useful_items() <= MAX_ITEMS_SKETCHED;
        Self { observed, sketched, splits: Vec::new(), bins: Vec::new(), pieces: Vec::new() }
    }

    pub fn are_sketched(&self) -> bool {
        self.sketched
    }

    /// Starts the stack that the next pieces go to.
    pub fn open(&mut self, bin: usize) {
        if self.sketched {
            self.bins.push(bin);
        }
    }

    /// `copies` are items of this size. Laid end to end, their stretch `poured` goes into `bin`.
    pub fn pour(&mut self, bin: usize, size: u64, copies: &[usize], poured: std::ops::Range<u64>) {
        let rest = poured.end.next_multiple_of(size) - poured.end;
        if self.observed && rest > 0 && poured.end + rest - size >= poured.start {
            self.splits.push(Split { size, rest, bin });
        }
        let mut start = poured.start;
        while self.sketched && start < poured.end {
            let item = copies[(start / size) as usize];
            let stack = self.bins.len() - 1;
            let whole = Piece { item, size, stack: None, home: stack };
            if start.is_multiple_of(size) {
                self.pieces.push(whole);
            }
            // What is left of the item is cut where the stretch ends.
            let is_left = |piece: &&mut Piece| piece.item == item && piece.stack.is_none();
            let Some(piece) = self.pieces.iter_mut().find(is_left) else { return };
            let amount = piece.size.min(poured.end - start);
            let remainder = Piece { size: piece.size - amount, ..*piece };
            *piece = Piece { size: amount, stack: Some(stack), ..*piece };
            if remainder.size > 0 {
                self.pieces.push(remainder);
            }
            start += amount;
        }
    }

    /// Moves every piece to the stack that took its item's first.
    pub fn join(&mut self) {
        for piece in &mut self.pieces {
            piece.stack = Some(piece.home);
        }
    }

    pub fn sketch(&self, instance: &Instance) -> Option<Sketch> {
        let stacks = self.bins.iter().enumerate().map(|(stack, &bin)| {
            let held = self.pieces.iter().filter(|piece| piece.stack == Some(stack));
            (bin, held.map(|piece| piece.size).sum::<u64>() >= instance.bins()[bin].demand)
        });
        let pieces =
            self.pieces.iter().map(|piece| (piece.item, piece.size.to_string(), piece.stack));
        self.sketched.then(|| Sketch::Pieces(stacks.collect(), pieces.collect()))
    }

    pub fn panel(&self, words: Words<'_>) -> [Panel; 1] {
        let mut entries = self.splits.iter().rev().map(|&Split { size, rest, bin }| {
            let part = words.size(size - rest);
            let bin = words.bin(bin);
            let rest = words.size(rest);
            Entry::new(words.size(size), format!("was cut: {part} for {bin}, {rest} to pour on"))
        });
        [Panel::list("Split items", &mut entries)]
    }
}

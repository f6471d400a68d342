//! What the classical algorithms that sort their items share: one open bin at a time, filled item by item.

use super::Run;
use super::identical::common_demand;
use crate::model::{Error, Packing};
use crate::trace::{Panel, Words};

pub(super) struct OpenBin {
    /// The bins still to open, last first, each with its copies.
    waiting: Vec<(usize, u64)>,
    items: Vec<usize>,
    load: u64,
    /// The bins that are covered and closed.
    pub packing: Packing,
}

impl OpenBin {
    /// Opens the bins in this order.
    pub fn new(run: &Run<'_>, order: impl DoubleEndedIterator<Item = usize>) -> Self {
        let waiting =
            order.rev().map(|bin| (bin, run.copies(bin))).filter(|&(_, copies)| copies > 0);
        Self { waiting: waiting.collect(), items: Vec::new(), load: 0, packing: Packing::default() }
    }

    /// For an algorithm that needs all the bins alike. Also gives their demand.
    pub fn identical(run: &Run<'_>) -> Result<(Self, u64), Error> {
        let demand = common_demand(run.instance)?;
        Ok((Self::new(run, 0..run.instance.bins().len()), demand))
    }

    /// The open bin, unless all are used up.
    pub fn bin(&self) -> Option<usize> {
        self.waiting.last().map(|&(bin, _)| bin)
    }

    /// "Every bin needs 12.", for identical bins.
    pub fn all_need(&self, words: Words<'_>) -> String {
        match self.bin() {
            Some(bin) => format!("Every bin needs {}.", words.size(words.0.bins()[bin].demand)),
            None => "There is no bin that could be covered.".into(),
        }
    }

    pub fn load(&self) -> u64 {
        self.load
    }

    /// Gives up on the open bin, which must be empty, and on its other copies.
    pub fn skip(&mut self) {
        self.waiting.pop();
    }

    /// Puts an item in the open bin, and closes the bin if that covers it. `choice` says why it
    /// is this item, and `panels` shows what waits. Without an open bin, the item stays unused.
    pub fn add(
        &mut self,
        run: &mut Run<'_>,
        line: usize,
        item: usize,
        choice: &str,
        panels: &dyn Fn(Words<'_>) -> Vec<Panel>,
    ) {
        let Some((bin, copies)) = self.waiting.last_mut() else { return };
        let bin = *bin;
        let demand = run.instance.bins()[bin].demand;
        self.items.push(item);
        self.load += run.instance.items()[item].size;
        let load = self.load;
        if load >= demand {
            *copies -= 1;
            self.waiting.pop_if(|(_, copies)| *copies == 0);
            self.packing.push(bin, self.items.drain(..));
            self.load = 0;
        }
        narration::added(run, line, self, (bin, load), (item, choice), panels);
    }

    /// The covered bins. The items in a bin that stays open are not used.
    pub fn finish(self, run: &mut Run<'_>, line: usize) -> Packing {
        if let Some(bin) = self.bin().filter(|_| self.load > 0) {
            narration::ran_out(run, line, &self, bin);
        }
        self.packing
    }
}

mod narration {
    use super::*;
    use crate::trace::{Step, Weight};

    pub fn added(
        run: &mut Run<'_>,
        line: usize,
        open: &OpenBin,
        (bin, load): (usize, u64),
        (item, choice): (usize, &str),
        panels: &dyn Fn(Words<'_>) -> Vec<Panel>,
    ) {
        run.report(Weight::Move, |words| {
            let demand = words.0.bins()[bin].demand;
            let mut stacks = open.packing.clone();
            if load < demand {
                stacks.push(bin, open.items.iter().copied());
            }
            let mut name = words.bin(bin);
            if words.has_copies(bin) {
                let copy = stacks.covers().filter(|cover| cover.bin == bin).count();
                name = format!("{name} (copy {copy})");
            }
            let result = if load < demand { "brings it to" } else { "covers it with" };
            let size = words.item(item);
            let load = words.size(load);
            let demand = words.size(demand);
            let text =
                format!("{choice}, {size}, goes in bin {name}, which {result} {load} of {demand}.");
            Step::new(line, text, &stacks).about(bin).with(panels(words))
        });
    }

    pub fn ran_out(run: &mut Run<'_>, line: usize, open: &OpenBin, bin: usize) {
        run.report(Weight::Milestone, |words| {
            let needs = words.needs(bin);
            let load = words.size(open.load);
            let text = format!("{needs} The items ran out at {load}, so it stays uncovered.");
            Step::new(line, text, &open.packing).about(bin)
        });
    }
}

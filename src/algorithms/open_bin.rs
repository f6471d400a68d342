//! What the classical algorithms share: one open bin at a time, filled item by item.

use super::Run;
use crate::model::{Error, Packing};
use crate::trace::{Entry, Panel, Step, Weight, Words};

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
        let (bins, words) = (run.instance.bins(), Words(run.instance));
        let mut present =
            (0..bins.len()).filter(|&bin| bins[bin].supply != crate::model::Supply::Count(0));
        let first = present.next();
        let terms = |bin: usize| (bins[bin].demand, bins[bin].revenue);
        if let Some((first, other)) =
            first.zip(present.find(|&bin| Some(terms(bin)) != first.map(terms)))
        {
            let what = if bins[first].demand == bins[other].demand { "revenue" } else { "demand" };
            return Err(Error::NotApplicable(format!(
                "This algorithm needs identical bins, and bins {} and {} differ in {what}.",
                words.bin(first),
                words.bin(other)
            )));
        }
        Ok((Self::new(run, 0..bins.len()), first.map_or(1, |bin| bins[bin].demand)))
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
    /// is this item, and `panel` shows what waits. Without an open bin, the item stays unused.
    pub fn add(
        &mut self,
        run: &mut Run<'_>,
        line: usize,
        item: usize,
        choice: &str,
        panels: &dyn Fn(Words<'_>) -> Vec<Panel>,
    ) {
        let Some((bin, copies)) = self.waiting.last_mut() else { return };
        let (bin, demand) = (*bin, run.instance.bins()[*bin].demand);
        self.items.push(item);
        self.load += run.instance.items()[item].size;
        let load = self.load;
        if load >= demand {
            *copies -= 1;
            self.waiting.pop_if(|(_, copies)| *copies == 0);
            self.packing.push(bin, self.items.drain(..));
            self.load = 0;
        }

        run.tell(Weight::Move, |words| {
            let mut stacks = self.packing.clone();
            let (mut name, size, load_text) = (words.bin(bin), words.item(item), words.size(load));
            if words.has_copies(bin) {
                let closed = stacks.covers().filter(|cover| cover.bin == bin).count();
                name = format!("{name} (copy {})", closed + usize::from(load < demand));
            }
            let result = if load >= demand {
                format!("which covers it with {load_text} of {}", words.size(demand))
            } else {
                stacks.push(bin, self.items.iter().copied());
                format!("which brings it to {load_text} of {}", words.size(demand))
            };
            Step::new(line, format!("{choice}, {size}, goes in bin {name}, {result}."), &stacks)
                .about(bin)
                .with(panels(words))
        });
    }

    /// The covered bins. The items in a bin that stays open are not used.
    pub fn finish(self, run: &mut Run<'_>, line: usize) -> Packing {
        if let Some(bin) = self.bin().filter(|_| self.load > 0) {
            run.tell(Weight::Milestone, |words| {
                let text = format!(
                    "{} The items ran out at {}, so it stays uncovered.",
                    words.needs(bin),
                    words.size(self.load)
                );
                Step::new(line, text, &self.packing).about(bin)
            });
        }
        self.packing
    }
}

/// Items that wait, in the order given.
pub(super) fn waiting(
    words: Words<'_>,
    title: &'static str,
    items: &mut dyn Iterator<Item = &usize>,
) -> Panel {
    Panel::list(title, &mut items.map(|&item| Entry::new(words.item(item), "")))
}

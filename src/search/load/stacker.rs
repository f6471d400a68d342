//! The lightest way to cover all of some given bins, by a depth-first search.
//!
//! It covers one bin after another, each from its largest item down. Two rules keep it small:
//!
//! - Dominance. Of the items that would finish a bin, only the smallest is tried. A solution that
//!   uses a larger one can swap the two: every bin stays covered, and the load does not rise.
//! - Symmetry breaking. Bins of equal demand can trade their stacks, so a later one never starts
//!   with a larger item, unless the earlier one holds a single item.
//!
//! Items are named by their group in [`Sorted`].

use crate::model::{Instance, Packing, Sorted, sort};
use crate::monitor::{Meter, Stopped};

/// A search gives up at this depth, before the call stack is full.
pub(super) const MAX_DEPTH: usize = 1000;

pub(super) struct Stacker<'a, 'm> {
    pub sizes: &'a [u64],
    pub meter: &'a mut Meter<'m>,
    /// It gives up once the meter shows this much work.
    pub give_up_at: u64,
    /// How many items of each group are free.
    left: Vec<usize>,
    /// The items placed so far, bin after bin.
    path: Vec<usize>,
    /// The lightest path that has covered every bin, and the load to beat.
    best_path: Vec<usize>,
    best_load: u64,
}

/// The bin that is being filled.
#[derive(Clone, Copy)]
struct Open {
    /// What it still needs.
    lack: u64,
    /// Its next item comes from the groups below this.
    top: usize,
    /// The same for the first item of the next bin, if that has an equal demand.
    twin_top: usize,
}

impl<'a, 'm> Stacker<'a, 'm> {
    pub fn new(sorted: &'a Sorted, meter: &'a mut Meter<'m>) -> Self {
        let left = (0..sorted.sizes.len()).map(|group| sorted.group(group).len()).collect();
        Self {
            sizes: &sorted.sizes,
            meter,
            give_up_at: 0,
            left,
            path: Vec::new(),
            best_path: Vec::new(),
            best_load: 0,
        }
    }

    pub fn take(&mut self, groups: &[usize]) {
        groups.iter().for_each(|&group| self.left[group] -= 1);
    }

    pub fn put_back(&mut self, groups: &[usize]) {
        groups.iter().for_each(|&group| self.left[group] += 1);
    }

    pub fn load(&self, packing: &Packing) -> u64 {
        packing.covers().flat_map(|cover| cover.items).map(|&group| self.sizes[group]).sum()
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        if self.meter.work() >= self.give_up_at { Err(Stopped) } else { self.meter.spend(work) }
    }

    /// Replaces `best` if the free items can cover all of `bins` with less load.
    #[inline(never)]
    pub fn improve(
        &mut self,
        instance: &Instance,
        bins: &[usize],
        best: &mut Packing,
    ) -> Result<(), Stopped> {
        self.spend(40 * bins.len() + best.covers().len())?;
        let demand = |bin: usize| instance.bins()[bin].demand;
        // A small demand can be met in fewest ways, so it goes first.
        let order = sort::rising(bins.iter().map(|&bin| demand(bin)));
        let bins: Vec<_> = order.map(|position| bins[position]).collect();
        let demands: Vec<_> = bins.iter().map(|&bin| demand(bin)).collect();
        self.best_load = self.load(best);
        self.best_path.clear();
        let ended = self.start(&demands, self.sizes.len(), demands.iter().sum());

        if !self.best_path.is_empty() {
            *best = Packing::default();
            let mut path = self.best_path.iter().copied();
            for bin in bins {
                let mut load = 0;
                let stack = std::iter::from_fn(|| {
                    let group = if load < demand(bin) { path.next()? } else { return None };
                    load += self.sizes[group];
                    Some(group)
                });
                best.push(bin, stack);
            }
        }
        ended
    }

    /// Covers `demands`. No way to do so ends with a total load below `floor`, which is all the
    /// demands and the waste so far.
    fn start(&mut self, demands: &[u64], top: usize, floor: u64) -> Result<(), Stopped> {
        match demands.first() {
            _ if floor >= self.best_load => {}
            Some(&lack) => self.fill(demands, Open { lack, top, twin_top: top }, floor)?,
            None => {
                self.best_load = floor;
                self.best_path = self.path.clone();
            }
        }
        Ok(())
    }

    /// Goes on with the bin of `demands[0]`.
    fn fill(&mut self, demands: &[u64], open: Open, floor: u64) -> Result<(), Stopped> {
        self.spend(12 + open.top / 2)?;
        if self.path.len() >= MAX_DEPTH {
            return Err(Stopped);
        }
        let short = self.sizes[..open.top].partition_point(|&size| size < open.lack);

        if let Some(last) = (short..open.top).find(|&group| self.left[group] > 0) {
            let is_twin = demands.get(1) == Some(&demands[0]);
            let top = if is_twin { open.twin_top } else { self.sizes.len() };
            let floor = floor + self.sizes[last] - open.lack;
            self.placing(last, |this| this.start(&demands[1..], top, floor))?;
        }

        let total = |this: &Self, group: usize| this.sizes[group] * this.left[group] as u64;
        let mut within_reach: u64 = (0..short).map(|group| total(self, group)).sum();
        for group in (0..short).rev() {
            if within_reach < open.lack || floor >= self.best_load {
                break;
            }
            if self.left[group] > 0 {
                let twin_top = if open.lack == demands[0] { group + 1 } else { open.twin_top };
                let next = Open { lack: open.lack - self.sizes[group], top: group + 1, twin_top };
                self.placing(group, |this| this.fill(demands, next, floor))?;
                within_reach -= total(self, group);
            }
        }
        Ok(())
    }

    /// Places an item, searches on, and takes it out again.
    fn placing(
        &mut self,
        group: usize,
        search: impl FnOnce(&mut Self) -> Result<(), Stopped>,
    ) -> Result<(), Stopped> {
        self.left[group] -= 1;
        self.path.push(group);
        let ended = search(self);
        self.path.pop();
        self.left[group] += 1;
        ended
    }
}

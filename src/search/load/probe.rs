//! Asks the whole search whether the optimum can be earned within some load.
//!
//! The question is itself bin covering. Add one more bin, for the leftovers, whose demand is the
//! total size less that load. No packing earns more than the optimum from the other bins. So one
//! that earns the optimum and the new bin's reward covers that bin, and its other bins hold no more
//! than the load. In turn, the unused items of any such packing cover the new bin.
//!
//! That survives every rule but `apart`, which would keep leftovers out of the new bin too.

use crate::model::{Bin, Instance, Packing, Sorted, Supply, gcd};
use crate::monitor::{Meter, Stopped};
use crate::search::{Gap, Outcome, Search};

pub(super) struct Probe {
    /// The most load that a packing may have.
    pub load: u64,
    /// The work that it has done.
    pub work: u64,
    instance: Instance,
    sorted: Sorted,
    search: Search,
    /// It pretends to know a packing that earns just less than the target, so no method looks lower.
    gap: Gap,
}

pub(super) enum Answer {
    Open,
    Yes(Packing),
    No,
    /// The search has no more to give.
    Unknown,
}

impl Probe {
    /// `best` must earn the optimum, with more than `load`. There is none if the numbers are too large.
    pub fn new(instance: &Instance, best: &Packing, load: u64, seed: u64) -> Option<Self> {
        let optimum = best.revenue(instance);
        let demand = instance.total_size() - load;
        let paying = || instance.bins().iter().filter(|bin| instance.coverable(bin) > 0);
        let unit = paying().fold(0, |unit, bin| gcd(unit, bin.revenue));
        // Any reward would be valid. At twice the usual rate, the linear program wants the bin too.
        let usual = u128::from(optimum) * u128::from(demand) / u128::from(load.max(1));
        let top = paying().map(|bin| bin.revenue).max()?;
        let reward =
            u64::try_from(2 * usual).ok()?.checked_add(top)?.checked_next_multiple_of(unit)?;

        let leftovers = Bin { demand, revenue: reward, supply: Supply::Count(1), name: None };
        let bins = [instance.bins(), &[leftovers]].concat();
        let extended = instance.with_rewards(bins, instance.items().to_vec()).ok()?;
        let instance = extended.obeying(instance.rules().cloned().unwrap_or_default());
        let sorted = Sorted::new(&instance);
        let search = Search::new(&instance, &sorted, best, seed).with_patterns();
        let gap = Gap { best: optimum + reward - 1, bound: optimum + reward };
        Some(Self { load, work: 0, instance, sorted, search, gap })
    }

    /// Takes one turn.
    pub fn advance(&mut self, meter: &mut Meter<'_>) -> Result<Answer, Stopped> {
        let before = meter.work();
        if self.work == 0 {
            meter.spend(2000 + 200 * (self.sorted.copies.len() + self.instance.bins().len()))?;
        }
        let outcome = self.search.advance(&self.sorted, self.gap, meter)?;
        self.work += meter.work() - before + 1;
        Ok(match outcome {
            Outcome::Incumbent(found) => {
                let mut packing = Packing::default();
                for cover in
                    found.covers().filter(|cover| cover.bin + 1 < self.instance.bins().len())
                {
                    packing.push(cover.bin, cover.items.iter().copied());
                }
                Answer::Yes(packing)
            }
            Outcome::UpperBound(bound, _) if bound < self.gap.bound => Answer::No,
            Outcome::UpperBound(..) | Outcome::Unchanged => Answer::Open,
            Outcome::Exhausted => Answer::Unknown,
        })
    }
}

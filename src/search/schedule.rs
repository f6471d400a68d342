//! An algorithm portfolio: lets several methods take turns, and gives most of the work to those
//! that are getting somewhere.

use super::instance::ReducedInstance;
use super::{EventLog, Gap, Method, Outcome, Side};
use crate::model::Packing;
use crate::monitor::{Meter, Stopped};

/// A search that keeps to one side charges the methods of the other this many times over.
const OTHER_SIDE: u64 = 50;

/// Sets a method up with a seed, or declines an instance that is too large for it.
pub(super) type Start = fn(&ReducedInstance, u64, &mut Meter<'_>) -> Started;
pub(super) type Started = Result<Option<Box<dyn Method>>, Stopped>;

/// A method that goes on from where another was exhausted.
pub(super) struct Successor {
    pub method: Box<dyn Method>,
    /// Leads to this method again, and to none of its siblings.
    pub start: Start,
    pub share: Share,
}

/// How much of the work a method gets. The next turn goes to the one that has been charged least.
#[derive(Clone, Copy)]
pub(super) struct Share {
    /// What it is charged for a unit of work.
    pub weight: u64,
    /// After each stretch of this much work without a better solution, it is charged that once more.
    pub patience: u64,
    /// It is charged this many times over at most.
    pub limit: u64,
}

impl Share {
    pub const STEADY: Self = Self { weight: 1, patience: u64::MAX, limit: 1 };
}

pub(super) struct Schedule {
    entries: Vec<Entry>,
    seed: u64,
    /// The best solution so far.
    pub best: Packing,
    pub side: Option<Side>,
    #[cfg(debug_assertions)]
    last_gap: Gap,
}

/// A method is set up when its first turn comes, and most searches end before all have had one.
struct Entry {
    start: Start,
    method: Option<Box<dyn Method>>,
    share: Share,
    charged: u64,
    /// Its work since it last found a better solution.
    fruitless: u64,
}

impl Schedule {
    pub fn new(best: Packing, seed: u64) -> Self {
        Self {
            entries: Vec::new(),
            seed,
            best,
            side: None,
            #[cfg(debug_assertions)]
            last_gap: Gap { best: 0, bound: u64::MAX },
        }
    }

    /// The method waits until each of the others has been charged `handicap`.
    pub fn add(&mut self, start: Start, handicap: u64, share: Share) {
        self.entries.push(Entry { start, method: None, share, charged: handicap, fruitless: 0 });
    }

    /// How many methods take turns.
    #[cfg(test)]
    pub fn methods(&self) -> usize {
        self.entries.len()
    }

    /// Gives one turn.
    pub fn advance(
        &mut self,
        reduced: &ReducedInstance,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        debug_assert!(gap.best <= gap.bound, "the incumbent exceeds the upper bound");
        #[cfg(debug_assertions)]
        {
            let last = std::mem::replace(&mut self.last_gap, gap);
            debug_assert!(gap.best >= last.best, "the incumbent got worse");
            debug_assert!(gap.bound <= last.bound, "the upper bound rose");
        }
        let entries = self.entries.iter_mut().enumerate();
        let Some((index, entry)) = entries.min_by_key(|(_, entry)| entry.charged) else {
            return Ok(Outcome::Exhausted);
        };
        let before = meter.work();
        // A method that is stopped in the middle of a turn is lost. If the search goes on, it is
        // set up again.
        let mut method = entry.method.take();
        if method.is_none() {
            method = (entry.start)(reduced, self.seed, meter)?;
            method.iter_mut().for_each(|method| method.learn(&self.best));
        }
        let outcome = match &mut method {
            Some(method) => method.advance(gap, meter, events)?,
            None => Outcome::Exhausted,
        };
        let work = meter.work() - before + 1;
        let Share { weight, patience, limit } = entry.share;
        let sides = self.side.zip(method.as_ref().and_then(|method| method.side()));
        let weight =
            if sides.is_some_and(|(own, its)| own != its) { OTHER_SIDE * weight } else { weight };
        entry.method = method;
        entry.charged += work * weight * limit.min(1 + entry.fruitless / patience);
        entry.fruitless += work;

        match &outcome {
            Outcome::Exhausted => {
                let Entry { method, charged, .. } = self.entries.remove(index);
                let successors = method.into_iter().flat_map(Method::successors);
                for Successor { method, start, share } in successors {
                    self.entries.push(Entry {
                        start,
                        method: Some(method),
                        share,
                        charged,
                        fruitless: 0,
                    });
                }
                return Ok(Outcome::Unchanged);
            }
            Outcome::Incumbent(packing) => {
                debug_assert!(reduced.is_feasible(packing), "a method's packing is infeasible");
                debug_assert!(
                    reduced.revenue(packing) > gap.best,
                    "a method's packing is no better"
                );
                debug_assert!(
                    reduced.revenue(packing) <= gap.bound,
                    "a packing beats the upper bound"
                );
                entry.fruitless = 0;
                // The method counts on this solution being known, so a stop must not lose it.
                let _ =
                    meter.spend(8 * packing.covers().map(|cover| cover.items.len()).sum::<usize>());
                self.learn(packing);
            }
            _ => {}
        }
        Ok(outcome)
    }

    /// Tells every method of a solution that is the best so far.
    pub fn learn(&mut self, best: &Packing) {
        self.best = best.clone();
        self.entries
            .iter_mut()
            .flat_map(|entry| &mut entry.method)
            .for_each(|method| method.learn(best));
    }
}

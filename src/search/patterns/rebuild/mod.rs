//! Improves the best solution a part at a time (large neighbourhood search).
//!
//! It empties some bins (destroy), adds unused items and uncovered bins, and [dives](super::dive)
//! on that small instance (repair). The part shares no copy of an item or a bin with the covers
//! that stay, so any packing of it can join them. It also works where the whole instance's
//! program is too large to solve.
//!
//! A result that earns the same is kept too. A dive wastes little in its first bins and leaves its
//! slack to the last, so slack gathers until it can cover a better bin.

mod part;

use super::branch::Branch;
use super::dive::Dive;
use super::generation::{ColumnGeneration, USUAL_DETAIL};
use crate::model::Packing;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::instance::{Bins, ReducedInstance};
use crate::search::{EventLog, Gap, Method, Outcome, Side, Started};
use part::Part;

/// Choosing a part sorts all the bins and items, which must stay a short turn.
const MAX_ENTRIES: usize = 100_000;
const PACE: f64 = 0.1;

struct Rebuilder {
    reduced: ReducedInstance,
    /// What each bin pays above the break item's rate for its demand, as a size.
    profits: Vec<f64>,
    best: Packing,
    current: Option<(Part, Dive)>,
    random: Random,
}

pub(in crate::search) fn start(
    reduced: &ReducedInstance,
    seed: u64,
    meter: &mut Meter<'_>,
) -> Started {
    if reduced.bins.len() + reduced.copies() > MAX_ENTRIES {
        return Ok(None);
    }
    let root = Branch::root(reduced, meter)?;
    let rate = root.marginal_efficiency().max(1e-30);
    let profit =
        |bins: &Bins| (bins.revenue as f64 - root.multiplier as f64) / rate - bins.demand as f64;
    Ok(Some(Box::new(Rebuilder {
        reduced: reduced.clone(),
        profits: reduced.bins.iter().map(profit).collect(),
        best: Packing::default(),
        current: None,
        random: Random::new(seed),
    })))
}

impl Rebuilder {
    fn begin(&mut self, meter: &mut Meter<'_>) -> Result<(Part, Dive), Stopped> {
        let Self { reduced, profits, best, random, .. } = self;
        meter.spend(
            10_000 + 200 * (best.covers().len() + reduced.bins.len() + reduced.items.len()),
        )?;
        let part = Part::choose(reduced, profits, best, random);
        let branch = Branch::root(&part.restriction.reduced, meter)?;
        let seed = random.between(0, u64::MAX);
        let program = ColumnGeneration::new(&branch, USUAL_DETAIL, seed, meter)?;
        Ok((part, Dive::new(branch, program, PACE, seed)))
    }
}

impl Method for Rebuilder {
    fn side(&self) -> Option<Side> {
        Some(Side::Helper)
    }

    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let (part, mut dive) = match self.current.take() {
            Some(current) => current,
            None => self.begin(meter)?,
        };
        let goal = Gap {
            best: part.emptied_revenue.saturating_sub(1),
            bound: gap.bound - part.kept_revenue,
        };
        if !dive.advance(goal, meter)? {
            self.current = Some((part, dive));
        } else if let Some(found) = dive.found {
            let rebuilt = part.join(&found.packing());
            let revenue = self.reduced.revenue(&rebuilt);
            if revenue > gap.best {
                return Ok(Outcome::Incumbent(rebuilt));
            }
            // Another method may have found a better one meanwhile.
            if revenue >= self.reduced.revenue(&self.best) {
                self.best = rebuilt;
            }
        }
        Ok(Outcome::Unchanged)
    }

    fn learn(&mut self, best: &Packing) {
        self.best = best.clone();
    }
}

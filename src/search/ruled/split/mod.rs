//! Decomposition, where groups make the instance fall apart.
//!
//! If every claim is from one supplier, no cover has items of two, so each supplier is a small
//! instance of its own: a *part*. Searching them together would multiply their trees.
//!
//! Parts may still compete for *scarce* bins, of which they could cover more than there are. A
//! *case* is a part with some number of each of those. The optimum is that of the best
//! [allotment](allot): one case for each part, within the supply. So the best allotment by the cases'
//! bounds is a bound, and the best by their solutions is a solution. Only the cases in the first are
//! searched, until the two meet.

mod allot;
mod case;
mod parts;

use crate::model::{Packing, Proof};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::ReducedInstance;
use crate::search::{EventLog, Gap, Method, Outcome, Started};
use allot::Supply;
use case::{Attempt, Case};

/// Past either of these, the scarce bins tie the parts together too closely for a split.
const MAX_SHARES: usize = 50_000;
const MAX_STEPS: usize = 20_000_000;
/// The cases together hold at most this many bins and items.
const MAX_ENTRIES: usize = 4_000_000;

struct Split {
    supply: Supply,
    /// For each part.
    cases: Vec<Vec<Case>>,
    /// The part and the index of each case that waits for its turn.
    waiting: Vec<(usize, usize)>,
    attempt: Option<Attempt>,
    /// What the last allotments gave, and the search has not yet been told.
    news: Vec<Outcome>,
    seed: u64,
}

pub(super) fn start(whole: &ReducedInstance, seed: u64, meter: &mut Meter<'_>) -> Started {
    let Some(parts) = parts::of(whole, meter)? else { return Ok(None) };
    let Some(supply) = Supply::new(whole, &parts, MAX_SHARES) else { return Ok(None) };
    if parts.len().saturating_mul(supply.states()) > MAX_STEPS {
        return Ok(None);
    }
    let cases = |part| supply.shares(part).len();
    let steps = parts
        .iter()
        .fold(0_usize, |sum, part| sum.saturating_add(cases(part).saturating_mul(supply.states())));
    let entries = parts.iter().fold(0_usize, |sum, part| {
        sum.saturating_add(cases(part).saturating_mul(part.bins.len() + part.items.len()))
    });
    if steps > MAX_STEPS || entries > MAX_ENTRIES {
        return Ok(None);
    }
    let mut cases = Vec::new();
    for part in &parts {
        let case = |share| Case::new(whole, part, &supply, share, meter);
        cases.push(supply.shares(part).into_iter().map(case).collect::<Result<_, _>>()?);
    }
    let split = Split { supply, cases, waiting: Vec::new(), attempt: None, news: Vec::new(), seed };
    Ok(Some(Box::new(split)))
}

impl Split {
    /// Allots the scarce bins afresh, and lines up the cases that the bound rests on.
    fn plan(&mut self, gap: Gap, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let (bound, hopeful) = self.supply.allot(&self.cases, |case| case.gap.bound, meter)?;
        let (revenue, best) = self.supply.allot(&self.cases, |case| case.gap.best, meter)?;
        let is_open = |&(part, index): &(usize, usize)| self.cases[part][index].is_open();
        self.waiting = hopeful.into_iter().enumerate().filter(is_open).collect();
        self.news.extend(self.waiting.is_empty().then_some(Outcome::Exhausted));
        self.news.push(Outcome::UpperBound(bound, self.deepest_proof()));
        if revenue > gap.best {
            let mut packing = Packing::default();
            self.cases
                .iter()
                .zip(best)
                .for_each(|(cases, index)| cases[index].add_to(&mut packing));
            self.news.push(Outcome::Incumbent(packing));
        }
        Ok(())
    }

    /// The bound rests on that of every case, and is named after the least simple of those.
    fn deepest_proof(&self) -> Proof {
        let is_used =
            |proof: &Proof| self.cases.iter().flatten().any(|case| case.bound_by == *proof);
        [Proof::Patterns, Proof::BinCompletion].into_iter().find(is_used).unwrap_or(Proof::Knapsack)
    }
}

impl Method for Split {
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        if self.news.is_empty() && self.waiting.is_empty() {
            self.plan(gap, meter)?;
        }
        if let Some(outcome) = self.news.pop() {
            return Ok(outcome);
        }
        let &(part, index) = self.waiting.last().expect("without news, a case is waiting");
        let case = &mut self.cases[part][index];
        let attempt = self.attempt.get_or_insert_with(|| case.attempt(self.seed));
        if case.advance(attempt, meter)? {
            self.attempt = None;
            self.waiting.pop();
        }
        Ok(Outcome::Unchanged)
    }
}

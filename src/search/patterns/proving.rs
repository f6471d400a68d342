//! [Finishes](super::finish) the whole instance at once, however long that takes.
//!
//! With few items, and little room between the program's revenue and the optimum, this is the
//! quickest proof. It runs beside the tree, which is the better one where many covers tie.

use super::branch::Branch;
use super::finish::{Finish, FinishOutcome, Limits};
use super::generation::{ColumnGeneration, Round};
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use crate::search::{EventLog, Gap, Method, Outcome, Side};

const FEW_SIZES: usize = 16;
const MAX_COPIES: usize = 2000;
const LIMITS: Limits = Limits { patterns: 60_000, work: u64::MAX };

pub(super) struct Proving {
    root: Branch,
    program: ColumnGeneration,
    finish: Option<Finish>,
}

impl Proving {
    /// A few sizes make few patterns, so those are worth listing even with many copies of each.
    pub fn suits(root: &Branch) -> bool {
        Finish::suits(root) || root.distinct_items() <= FEW_SIZES && root.copies() <= MAX_COPIES
    }

    pub fn new(root: Branch, program: ColumnGeneration) -> Self {
        Self { root, program, finish: None }
    }
}

impl Method for Proving {
    fn side(&self) -> Option<Side> {
        Some(Side::Helper)
    }

    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let Self { root, program, finish } = self;
        if let Some(finish) = finish {
            return Ok(match finish.advance(root, gap, meter)? {
                FinishOutcome::Searching => Outcome::Unchanged,
                FinishOutcome::Found(found) => Outcome::Incumbent(found.packing()),
                FinishOutcome::Bounded(bound) => Outcome::UpperBound(bound, Proof::Patterns),
                FinishOutcome::GaveUp => Outcome::Exhausted,
            });
        }
        if let Some(revenue) = program.master.solve(root, meter)?
            && program.generate(root, true, meter)? != Round::Added
        {
            *finish = Finish::new(root, program, revenue, gap.bound, LIMITS, meter)?;
            if finish.is_none() {
                return Ok(Outcome::Exhausted);
            }
        }
        Ok(Outcome::Unchanged)
    }
}

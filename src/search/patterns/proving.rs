//! [Finishes](super::finish) the whole problem at once, however long that takes.
//!
//! With few items, and little room between the program's revenue and the optimum, this is the
//! quickest proof. It runs beside the tree, which is the better one where many covers tie.

use super::branch::Branch;
use super::finish::{Finish, Limits, Step};
use super::generation::{ColumnGeneration, Round};
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use crate::search::{EventLog, Gap, Method, Outcome};

const LIMITS: Limits = Limits { patterns: 60_000, work: u64::MAX };

pub(super) struct Proving {
    root: Branch,
    program: ColumnGeneration,
    finish: Option<Finish>,
}

impl Proving {
    pub fn new(root: Branch, program: ColumnGeneration) -> Self {
        Self { root, program, finish: None }
    }
}

impl Method for Proving {
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let Self { root, program, finish } = self;
        if let Some(finish) = finish {
            return Ok(match finish.advance(root, gap, meter)? {
                Step::Searching => Outcome::Unchanged,
                Step::Found(found) => Outcome::Incumbent(found.packing()),
                Step::Bounded(bound) => Outcome::UpperBound(bound, Proof::Patterns),
                Step::GaveUp => Outcome::Exhausted,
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

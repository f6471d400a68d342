//! What the wasm that a figure loads first has in the place of `patterns/`.
//!
//! Where patterns would get their first turn, it says that it needs them. Up to there its search is
//! the same as the whole one, so the page can load that and begin again, and nothing depends on
//! which ran.

use super::instance::ReducedInstance;
use super::{EventLog, Gap, Method, Outcome, Started};
use crate::monitor::{Meter, Stopped};

pub(super) use start as start_rebuilding;

struct Missing;

pub(super) fn start(_: &ReducedInstance, _: u64, _: &mut Meter<'_>) -> Started {
    Ok(Some(Box::new(Missing)))
}

impl Method for Missing {
    fn advance(&mut self, _: Gap, _: &mut Meter<'_>, _: &mut EventLog) -> Result<Outcome, Stopped> {
        Ok(Outcome::NeedsPatterns)
    }
}

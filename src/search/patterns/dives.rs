//! [Dives](super::dive) from the root, again and again. The first is hasty, so that a good solution
//! comes early, and each later one takes smaller steps.

use super::branch::Branch;
use super::dive::Dive;
use super::generation::ColumnGeneration;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::{EventLog, Gap, Method, Outcome, Side};

const FIRST_PACE: f64 = 0.15;

pub(super) struct Dives {
    root: Branch,
    program: ColumnGeneration,
    dive: Option<Dive>,
    started: usize,
    random: Random,
}

impl Dives {
    pub fn new(root: Branch, program: ColumnGeneration, seed: u64) -> Self {
        Self { root, program, dive: None, started: 0, random: Random::new(seed) }
    }
}

impl Method for Dives {
    fn side(&self) -> Option<Side> {
        Some(Side::Helper)
    }

    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let dive = self.dive.get_or_insert_with(|| {
            self.started += 1;
            let pace = FIRST_PACE / (self.started as f64).sqrt();
            let seed = self.random.between(0, u64::MAX);
            Dive::new(self.root.clone(), self.program.clone(), pace, seed)
        });
        if !dive.advance(gap, meter)? {
            return Ok(Outcome::Unchanged);
        }
        let found = self.dive.take().and_then(|dive| dive.found);
        let better = found.filter(|found| found.settled_revenue() > gap.best);
        Ok(better.map_or(Outcome::Unchanged, |found| Outcome::Incumbent(found.packing())))
    }
}

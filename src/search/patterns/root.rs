//! Works on the program of the whole instance, until it is solved well enough to dive and branch on.

use super::branch::{Branch, Class};
use super::dive::is_good_enough;
use super::dives::Dives;
use super::generation::{ColumnGeneration, Round, USUAL_DETAIL};
use super::proving::Proving;
use super::tree::Tree;
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::ReducedInstance;
use crate::search::schedule::Start;
use crate::search::{EventLog, Gap, Method, Outcome, Share, Started, Successor};

/// A larger program would take minutes, and its factors might not fit in memory.
const MAX_ROWS: usize = 4000;
const MAX_BINS: usize = 30_000;

pub(super) fn fits_a_program(root: &Branch) -> bool {
    root.items.len() + root.classes.len() <= MAX_ROWS
        && root.classes.iter().flat_map(Class::optional).count() <= MAX_BINS
}

/// The methods that go on from the solved root.
#[derive(Clone, Copy)]
pub(super) enum Sequel {
    Dives,
    Proving,
    Tree,
}

pub(super) const ALL_SEQUELS: &[Sequel] = &[Sequel::Dives, Sequel::Proving, Sequel::Tree];

impl Sequel {
    /// One that is lost to a stop needs the root solved again, for itself alone.
    fn restart(self) -> Start {
        match self {
            Self::Dives => {
                |reduced, seed, meter| start_for(&[Self::Dives], USUAL_DETAIL, reduced, seed, meter)
            }
            Self::Proving => |reduced, seed, meter| {
                start_for(&[Self::Proving], USUAL_DETAIL, reduced, seed, meter)
            },
            Self::Tree => {
                |reduced, seed, meter| start_for(&[Self::Tree], USUAL_DETAIL, reduced, seed, meter)
            }
        }
    }
}

struct Root {
    sequels: &'static [Sequel],
    branch: Branch,
    program: ColumnGeneration,
    /// The program's revenue after each round.
    revenues: Vec<f64>,
    is_solved: bool,
    work: u64,
    seed: u64,
}

pub(in crate::search) fn start(
    reduced: &ReducedInstance,
    seed: u64,
    meter: &mut Meter<'_>,
) -> Started {
    start_for(ALL_SEQUELS, USUAL_DETAIL, reduced, seed, meter)
}

pub(super) fn start_for(
    sequels: &'static [Sequel],
    detail: f64,
    reduced: &ReducedInstance,
    seed: u64,
    meter: &mut Meter<'_>,
) -> Started {
    if reduced.items.len() > MAX_ROWS || reduced.bins.len() > MAX_BINS {
        return Ok(None);
    }
    let branch = Branch::root(reduced, meter)?;
    if !fits_a_program(&branch) {
        return Ok(None);
    }
    let program = ColumnGeneration::new(&branch, detail, seed, meter)?;
    Ok(Some(Box::new(Root {
        sequels,
        branch,
        program,
        revenues: Vec::new(),
        is_solved: false,
        work: 0,
        seed,
    })))
}

impl Method for Root {
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        _: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        if self.is_solved {
            return Ok(Outcome::Exhausted);
        }
        let before = meter.work();
        let mut outcome = Outcome::Unchanged;
        if let Some(revenue) = self.program.master.solve(&self.branch, meter)? {
            self.revenues.push(revenue);
            let round = self.program.generate(&self.branch, false, meter)?;
            let bound = self.program.prices.bound(&self.branch, 0, meter)?.revenue.min(gap.bound);
            self.is_solved = round != Round::Added
                || is_good_enough(&self.revenues, Gap { bound, ..gap }, self.program.master.unit);
            outcome = Outcome::UpperBound(bound, Proof::Patterns);
        }
        self.work += meter.work() - before;
        Ok(outcome)
    }

    fn successors(self: Box<Self>) -> Vec<Successor> {
        let Self { sequels, branch, program, work, seed, .. } = *self;
        // A first dive takes about as much work as the root did.
        let diving = Share { weight: 1, patience: work + work / 2 + 1, limit: 4 };
        let successor = |&sequel: &Sequel| {
            let (method, share): (Box<dyn Method>, _) = match sequel {
                Sequel::Dives => {
                    (Box::new(Dives::new(branch.clone(), program.clone(), seed)), diving)
                }
                Sequel::Proving if !Proving::suits(&branch) => return None,
                Sequel::Proving => {
                    (Box::new(Proving::new(branch.clone(), program.clone())), Share::STEADY)
                }
                Sequel::Tree => {
                    (Box::new(Tree::new(branch.clone(), program.clone())), Share::STEADY)
                }
            };
            Some(Successor { method, start: sequel.restart(), share })
        };
        sequels.iter().filter_map(successor).collect()
    }
}

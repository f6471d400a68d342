//! Works on the program of the whole problem, until it is solved well enough to dive and branch on.

use super::branch::Branch;
use super::dive::is_good_enough;
use super::dives::Dives;
use super::finish::Finish;
use super::generation::{ColumnGeneration, Round, USUAL_DETAIL};
use super::proving::Proving;
use super::tree::Tree;
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use crate::search::problem::Problem;
use crate::search::{EventLog, Gap, Method, Outcome, Share, Started};

/// A larger program would take minutes, and its factors might not fit in memory.
const MAX_ROWS: usize = 4000;

struct Root {
    branch: Branch,
    program: ColumnGeneration,
    /// The program's revenue after each round.
    revenues: Vec<f64>,
    is_solved: bool,
    work: u64,
    seed: u64,
}

pub(in crate::search) fn start(problem: &Problem, seed: u64, meter: &mut Meter<'_>) -> Started {
    start_with_detail(problem, USUAL_DETAIL, seed, meter)
}

pub(super) fn start_with_detail(
    problem: &Problem,
    detail: f64,
    seed: u64,
    meter: &mut Meter<'_>,
) -> Started {
    if problem.items.len() > MAX_ROWS || problem.bins.len() > 30_000 {
        return Ok(None);
    }
    let branch = Branch::root(problem, meter)?;
    if branch.items.len() + branch.classes.len() > MAX_ROWS {
        return Ok(None);
    }
    let program = ColumnGeneration::new(&branch, detail, seed, meter)?;
    Ok(Some(Box::new(Root {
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
        let (before, mut outcome) = (meter.work(), Outcome::Unchanged);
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

    fn successors(self: Box<Self>) -> Vec<(Box<dyn Method>, Share)> {
        let Self { branch, program, work, seed, .. } = *self;
        // A first dive takes about as much work as the root did.
        let diving = Share { weight: 1, patience: work + work / 2 + 1, limit: 4 };
        let dives = Dives::new(branch.clone(), program.clone(), seed);
        let mut methods: Vec<(Box<dyn Method>, _)> = vec![(Box::new(dives), diving)];
        if Finish::suits(&branch) {
            methods.push((Box::new(Proving::new(branch.clone(), program.clone())), Share::STEADY));
        }
        methods.push((Box::new(Tree::new(branch, program)), Share::STEADY));
        methods
    }
}

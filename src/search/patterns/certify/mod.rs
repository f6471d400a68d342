//! Finds a certificate: a branch-and-price tree that uses only the steps that the checker knows.
//!
//! The bound to be proved is known from the start, so the order of the nodes makes no difference,
//! and the search goes depth first. A node is closed by [the safe bound](super::bound), with sizes
//! or the program's duals as prices. If neither is enough, it is split as in the [tree](super::tree).

#[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
pub(crate) mod appraise;
mod leaf;
mod statement;
#[cfg(test)]
mod tests;

use super::INTEGRALITY;
use super::branch::{Branch, Pattern};
use super::generation::{ColumnGeneration, Round, USUAL_DETAIL};
use super::root::fits_a_program;
use crate::model::{Certificate, Error, Instance, ProofStep, Split};
use crate::monitor::{Meter, Monitor, Stopped, WorkBudget};
use crate::search::knapsack;
use leaf::{Bounded, Priced, with_small_prices};
use statement::{Statement, case_of};

/// These keep a certificate within the checker's limits, and its file under 50 MB.
const MAX_STEPS: usize = 200_000;
const MAX_DEPTH: usize = 2000;
const MAX_PRICES: usize = 4_000_000;
const MAX_TABLE_CELLS: u64 = 1 << 26;
/// Past this, the checker is quicker to try everything.
const MAX_STEPS_FOR_FEW_ITEMS: usize = 300;

/// No one reads more steps or more prices than this, so only up to here are prices made small.
const READABLE_STEPS: usize = 60;
const READABLE_SIZES: usize = 100;

pub(crate) fn refuse_rules(instance: &Instance) -> Result<(), Error> {
    let cause = "An instance with rules cannot be certified, because the checker knows no rules.";
    if instance.has_rules() { Err(Error::NotApplicable(cause.into())) } else { Ok(()) }
}

/// A certificate, and the bound that it proves. That is `bound`, which must be true, unless the
/// search is stopped or outgrows the limits. Then it is the best bound that needs no split.
pub(crate) fn certify(
    instance: &Instance,
    bound: u64,
    monitor: &mut dyn Monitor,
) -> (Certificate, u64) {
    // The bound by size takes little time, and there must be something to give.
    let mut unlimited = WorkBudget(u64::MAX);
    let (statement, by_size) = start(instance, &mut Meter::new(&mut unlimited))
        .expect("a budget without a limit stops nothing");
    let Statement { mut root, revenue_unit, .. } = statement;
    // The program does without the cardinality constraint, so that its prices stand alone.
    root.multiplier = 0;
    let can_be_exhausted = can_be_exhausted(&root);
    // About every other step has prices.
    let most_steps = match can_be_exhausted {
        true => MAX_STEPS_FOR_FEW_ITEMS,
        false => MAX_STEPS.min(2 * MAX_PRICES / root.items.len().max(1)),
    };
    let target = bound / revenue_unit;
    let mut prover = Prover { target, program: None, steps: Vec::new(), at_root: by_size };
    let is_proved = prover.prove(root, most_steps, &mut Meter::new(monitor)) == Ok(true);

    let (steps, bound) = if is_proved {
        (prover.steps, bound)
    } else if can_be_exhausted {
        (vec![ProofStep::Exhaustive { exhaustive: true }], bound)
    } else {
        let Bounded { leaf, bound: weaker } = prover.at_root;
        (vec![ProofStep::Leaf(leaf)], bound.max(weaker * revenue_unit))
    };
    (Certificate::new(instance.revenue_scale().to_fraction(bound), steps), bound)
}

/// Whether the checker could try every set of the items in every bin.
fn can_be_exhausted(root: &Branch) -> bool {
    root.copies() <= 12 && root.classes.iter().map(|class| class.most).sum::<usize>() <= 5000
}

fn start(instance: &Instance, meter: &mut Meter<'_>) -> Result<(Statement, Bounded), Stopped> {
    let statement = Statement::new(instance, meter)?;
    let by_size = Bounded::by_size(&statement.root, knapsack::THOROUGH, meter)?;
    Ok((statement, by_size))
}

struct Prover {
    target: u64,
    program: Option<ColumnGeneration>,
    steps: Vec<ProofStep>,
    /// The best bound that needs no split.
    at_root: Bounded,
}

impl Prover {
    /// Says whether it closed every case.
    fn prove(
        &mut self,
        root: Branch,
        most_steps: usize,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        if self.at_root.bound <= self.target {
            self.steps.push(ProofStep::Leaf(self.at_root.leaf.clone()));
            return Ok(true);
        }
        if !fits_a_program(&root) {
            return Ok(false);
        }
        let mut open = vec![(root, 1)];
        while let Some((branch, depth)) = open.pop() {
            if depth > MAX_DEPTH || self.steps.len() == most_steps {
                return Ok(false);
            }
            debug_assert!(branch.settled_revenue() <= self.target, "the target is no bound");
            let Some(step) = self.step(&branch, meter)? else { return Ok(false) };
            if let ProofStep::Split(split) = &step {
                open.extend([false, true].map(|holds| (case_of(&branch, split, holds), depth + 1)));
            }
            self.steps.push(step);
        }
        Ok(true)
    }

    /// Closes a case, or splits it.
    fn step(
        &mut self,
        branch: &Branch,
        meter: &mut Meter<'_>,
    ) -> Result<Option<ProofStep>, Stopped> {
        let mut by_size = Bounded::by_size(branch, knapsack::HASTY, meter)?;
        if by_size.bound <= self.target {
            return Ok(Some(ProofStep::Leaf(by_size.leaf)));
        }
        let program = match &mut self.program {
            Some(program) => program,
            none => none.insert(ColumnGeneration::new(branch, USUAL_DETAIL, 0, meter)?),
        };
        let is_readable = self.steps.len() < READABLE_STEPS && branch.items.len() <= READABLE_SIZES;
        let best = if self.steps.is_empty() { &mut self.at_root } else { &mut by_size };
        tighten(best, branch, program, self.target, is_readable, meter)?;
        let mut best = best.clone();

        if best.bound <= self.target {
            if let Some(prices) = best.leaf.prices.as_ref().filter(|_| is_readable) {
                best = with_small_prices(branch, prices, self.target, meter)?.unwrap_or(best);
            }
            return Ok(Some(ProofStep::Leaf(best.leaf)));
        }
        if let Some(split) =
            split_on_count(branch, program).or_else(|| split_on_cover(branch, program))
        {
            return Ok(Some(ProofStep::Split(split)));
        }
        // Rounding errors have left the program with no advice. Any cover will do for a split.
        let free = Priced::exactly(branch, vec![0; branch.items.len()], meter)?;
        if let Some(pattern) = free.covers.iter().flatten().next() {
            return Ok(Some(ProofStep::Split(holding(pattern))));
        }
        let Bounded { leaf, bound } = free.bounded(branch, meter)?;
        Ok((bound <= self.target).then_some(ProofStep::Leaf(leaf)))
    }
}

/// Generates columns, and keeps the best bound of their prices, until that reaches `target` or the
/// program is solved. If the prices are to be read, it goes on to the end: the duals of a solved
/// program are a vertex, whose proportions are the simplest.
fn tighten(
    best: &mut Bounded,
    branch: &Branch,
    program: &mut ColumnGeneration,
    target: u64,
    is_readable: bool,
    meter: &mut Meter<'_>,
) -> Result<(), Stopped> {
    program.master.enter(branch, meter)?;
    loop {
        let Some(revenue) = program.master.solve(branch, meter)? else { continue };
        let round = program.generate(branch, true, meter)?;
        let effort = if round == Round::Added { 0 } else { knapsack::QUICK };
        let bounded = Bounded::by_prices(branch, &program.prices, &program.pricing, effort, meter)?;
        if bounded.bound < best.bound || bounded.bound <= target {
            *best = bounded;
        }
        let is_closed = best.bound <= target;
        let goes_on = round == Round::Added && (is_readable || !is_closed);
        // A coarse table may be all that keeps the bound above the program's revenue.
        let is_loose = round == Round::Unsure
            && !is_closed
            && revenue < target as f64 + 1.0 - INTEGRALITY
            && table_cells(branch, program) <= MAX_TABLE_CELLS / 4;
        if !(goes_on || is_loose && program.refine(branch)) {
            return Ok(());
        }
    }
}

fn table_cells(branch: &Branch, program: &ColumnGeneration) -> u64 {
    let largest = branch.classes.last().map_or(0, |class| class.demand);
    (largest / program.pricing.grain()).saturating_mul(branch.items.len() as u64)
}

/// On the class whose covered count is most fractional.
fn split_on_count(branch: &Branch, program: &ColumnGeneration) -> Option<Split> {
    let (bins, at_most) = program.master.most_fractional_class(branch)?;
    Some(Split::Count { bins, at_most })
}

/// On the pattern whose use is most fractional.
fn split_on_cover(branch: &Branch, program: &ColumnGeneration) -> Option<Split> {
    let distance = |value: f64| (value - value.round()).abs();
    let used = program.master.used().into_iter().filter(|(used, _)| branch.room_for(used) > 0);
    let (pattern, _) = used.max_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))?;
    Some(holding(&pattern))
}

fn holding(pattern: &Pattern) -> Split {
    Split::Cover { bins: pattern.class, cover: pattern.each_item().collect() }
}

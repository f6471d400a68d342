//! The branch-and-price tree, which proves an optimum.
//!
//! A node is [finished](super::finish) if few enough patterns matter in it. If not, it is split,
//! first on how many bins of a class are covered, and then on whether a pattern is used. The search
//! plunges by the program's advice while the bound holds, and otherwise goes on from the open node
//! with the highest bound (best-bound search). Only exact bounds close a node, so the highest open
//! bound is always true.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bound::Prices;
use super::branch::{Branch, Decision};
use super::finish::{Finish, FinishOutcome, Limits};
use super::generation::{ColumnGeneration, Round};
use super::{INTEGRALITY, forced};
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use crate::search::{Event, EventLog, Gap, Method, Outcome, Side, knapsack};

/// This keeps the tree under 100 MB.
const MAX_NODES: usize = 500_000;
/// A number of bins that is this far from a whole one will hardly come to be whole.
const CLEAR_FRACTION: f64 = 0.02;
const FINISH: Limits = Limits { patterns: 10_000, work: 20_000_000 };

pub(super) struct Tree {
    root: Branch,
    program: ColumnGeneration,
    /// Each decision, and the index of the one before it.
    decisions: Vec<(Decision, Option<usize>)>,
    open: BinaryHeap<Node>,
    started: bool,
    /// The node being worked on.
    current: Option<(Node, Branch)>,
    finish: Option<Finish>,
    /// The work that branching gets before the next finish. It matches what the last one wasted.
    finish_wait: u64,
    /// The highest bound among nodes that could be neither closed nor split.
    stuck: u64,
    /// How many bins of each class the current node's best knapsack covers.
    advice: Vec<usize>,
}

/// Ordered so that the greatest is the one to work on next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    bound: u64,
    /// How often its path went against the program's advice.
    discrepancies: Reverse<u32>,
    /// Its last decision.
    last: Option<usize>,
    /// Whether it has been worked on.
    visited: bool,
}

impl Tree {
    pub fn new(root: Branch, program: ColumnGeneration) -> Self {
        Self {
            root,
            program,
            decisions: Vec::new(),
            open: BinaryHeap::new(),
            started: false,
            current: None,
            finish: None,
            finish_wait: 1_000_000,
            stuck: 0,
            advice: Vec::new(),
        }
    }

    #[cfg(test)]
    pub fn without_finishing(self) -> Self {
        Self { finish_wait: u64::MAX, ..self }
    }

    /// Opens the root. If covers are [forced], the solutions that they are forced in get a node of
    /// their own.
    fn start(&mut self, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let (forced, otherwise) = forced::decisions(&self.root, meter)?;
        let root = Node { bound: u64::MAX, discrepancies: Reverse(0), last: None, visited: false };
        if !forced.is_empty() {
            self.open.push(Node { bound: otherwise, ..root });
        }
        let node = forced.into_iter().fold(root, |node, decision| self.child(node, decision));
        self.open.push(node);
        Ok(())
    }

    fn child(&mut self, parent: Node, decision: Decision) -> Node {
        self.decisions.push((decision, parent.last));
        Node { last: Some(self.decisions.len() - 1), visited: false, ..parent }
    }

    /// Takes `advised`, and leaves the rest of the node for later as `other`.
    fn split(&mut self, node: &mut Node, branch: &mut Branch, advised: Decision, other: Decision) {
        let later =
            self.child(Node { discrepancies: Reverse(node.discrepancies.0 + 1), ..*node }, other);
        self.open.push(later);
        branch.decide(&advised);
        *node = self.child(*node, advised);
    }

    /// Replays an open node's decisions.
    fn reopen(&mut self, node: Node) -> Branch {
        // Using a pattern exactly t times stands for every smaller number too, one at a time.
        if let Some((Decision::UseExactly(pattern, times @ 1..), before)) =
            node.last.filter(|_| !node.visited).map(|last| self.decisions[last].clone())
        {
            let fewer = self.child(
                Node { last: before, discrepancies: Reverse(node.discrepancies.0 + 1), ..node },
                Decision::UseExactly(pattern, times - 1),
            );
            self.open.push(fewer);
        }
        let path: Vec<_> =
            std::iter::successors(node.last, |&index| self.decisions[index].1).collect();
        let mut branch = self.root.clone();
        path.iter().rev().for_each(|&index| branch.decide(&self.decisions[index].0));
        branch
    }

    /// Makes a node the current one, unless the size of its items alone closes it. The bins that
    /// it has settled are a solution, and perhaps a better one.
    fn enter(
        &mut self,
        mut node: Node,
        branch: Branch,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let outcome = if branch.settled_revenue() > gap.best {
            Outcome::Incumbent(branch.packing())
        } else {
            Outcome::Unchanged
        };
        let by_size = Prices::by_size(&branch).bound(&branch, knapsack::QUICK, meter)?;
        node.bound = node.bound.min(by_size.revenue).min(gap.bound);
        self.advice = by_size.covered;
        if node.bound > gap.best {
            self.program.master.enter(&branch, meter)?;
            self.current = Some((node, branch));
        } else {
            events.add(Event::PrunedByPrices { bound: node.bound }, || branch.packing());
        }
        Ok(outcome)
    }

    /// Branches on the class whose covered count is most fractional.
    fn branch_on_bins(&mut self, node: &mut Node, branch: &mut Branch) -> bool {
        let Some((class, below)) = self.program.master.most_fractional_class(branch) else {
            return false;
        };
        let up = Decision::CoverAtLeast(class, below + 1);
        let down = Decision::CoverAtMost(class, below);
        let (advised, other) = if self.advice[class] > below { (up, down) } else { (down, up) };
        self.split(node, branch, advised, other);
        true
    }

    /// Uses the most used pattern, and every other that the program uses at least once.
    fn branch_on_patterns(&mut self, node: &mut Node, branch: &mut Branch) -> bool {
        let mut any = false;
        for (pattern, value) in self.program.master.used() {
            let times = ((value + INTEGRALITY) as usize)
                .max(usize::from(!any))
                .min(branch.room_for(&pattern));
            if times > 0 {
                self.split(
                    node,
                    branch,
                    Decision::UseAtLeast(pattern.clone(), times),
                    Decision::UseExactly(pattern, times - 1),
                );
                any = true;
            }
        }
        any
    }

    /// One round of column generation on the current node. Says whether its program is solved.
    fn generate(
        &mut self,
        node: &mut Node,
        branch: &Branch,
        revenue: f64,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        // Under rules, exact pricing is dear, and is wasted on a node that will be split on its bins.
        let is_fraction = |covered: &f64| (covered - covered.round()).abs() > CLEAR_FRACTION;
        let is_hasty =
            branch.rules.is_some() && self.program.master.covered(branch).iter().any(is_fraction);
        let round = self.program.generate(branch, !is_hasty, meter)?;
        let effort = if round == Round::Added { 0 } else { knapsack::QUICK };
        let bound = self.program.prices.bound(branch, effort, meter)?;
        if round != Round::Added && bound.revenue <= node.bound {
            self.advice = bound.covered;
        }
        node.bound = node.bound.min(bound.revenue);
        // A coarse table may be all that keeps the bound above the program's revenue.
        let is_loose =
            !is_hasty && round == Round::Unsure && revenue + INTEGRALITY < node.bound as f64;
        Ok(!(round == Round::Added || is_loose && self.program.refine(branch)))
    }

    /// Works on the current node's program. Once that is solved, the node is finished or split.
    fn work(
        &mut self,
        mut node: Node,
        mut branch: Branch,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let Some(revenue) = self.program.master.solve(&branch, meter)? else {
            return Ok(self.stay(node, branch));
        };
        let may_finish = self.finish_wait == 0 && Finish::suits(&branch);
        // Once the program reaches the node's bound, more patterns can hardly help to close it.
        if may_finish || revenue < node.bound as f64 * (1.0 - 1e-9) - INTEGRALITY {
            let is_solved = self.generate(&mut node, &branch, revenue, meter)?;
            if self.open.peek().is_some_and(|rival| rival.bound.min(gap.bound) > node.bound)
                && node.bound > gap.best
            {
                self.open.push(Node { visited: true, ..node });
                return Ok(Outcome::Unchanged);
            }
            if !is_solved || node.bound <= gap.best {
                return Ok(self.stay(node, branch));
            }
        }
        if may_finish {
            self.finish =
                Finish::new(&branch, &mut self.program, revenue, node.bound, FINISH, meter)?;
            if self.finish.is_some() {
                return Ok(self.stay(node, branch));
            }
        }
        if !self.branch_on_bins(&mut node, &mut branch)
            && !self.branch_on_patterns(&mut node, &mut branch)
        {
            self.stuck = self.stuck.max(node.bound);
            return Ok(Outcome::Unchanged);
        }
        self.enter(node, branch, gap, meter, events)
    }

    fn stay(&mut self, node: Node, branch: Branch) -> Outcome {
        self.current = Some((node, branch));
        Outcome::Unchanged
    }
}

impl Method for Tree {
    fn side(&self) -> Option<Side> {
        Some(Side::Lead)
    }

    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        if !std::mem::replace(&mut self.started, true) {
            self.start(meter)?;
        }
        let unfinished =
            self.open.peek().into_iter().chain(self.current.as_ref().map(|(node, _)| node));
        let bound = unfinished.map(|node| node.bound).fold(self.stuck, u64::max);
        if bound < gap.bound {
            return Ok(Outcome::UpperBound(bound, Proof::Patterns));
        }
        if self.decisions.len() > MAX_NODES {
            return Ok(Outcome::Exhausted);
        }
        let Some((mut node, branch)) = self.current.take() else {
            let Some(node) = self.open.pop().filter(|node| node.bound > gap.best) else {
                return Ok(Outcome::Exhausted);
            };
            let branch = self.reopen(node);
            return self.enter(node, branch, gap, meter, events);
        };

        node.bound = node.bound.min(gap.bound);
        if node.bound <= gap.best {
            self.finish = None;
            events.add(Event::PrunedByPrices { bound: node.bound }, || branch.packing());
            return Ok(Outcome::Unchanged);
        }
        let Some(finish) = &mut self.finish else {
            let before = meter.work();
            let outcome = self.work(node, branch, gap, meter, events);
            self.finish_wait = self.finish_wait.saturating_sub(meter.work() - before);
            return outcome;
        };
        let mut outcome = Outcome::Unchanged;
        match finish.advance(&branch, Gap { bound: node.bound, ..gap }, meter)? {
            FinishOutcome::Searching => {}
            FinishOutcome::Found(found) => outcome = Outcome::Incumbent(found.packing()),
            FinishOutcome::Bounded(bound) => node.bound = node.bound.min(bound),
            FinishOutcome::GaveUp => {
                self.finish_wait = 1_000_000 + finish.work;
                self.finish = None;
            }
        }
        self.current = Some((node, branch));
        Ok(outcome)
    }
}

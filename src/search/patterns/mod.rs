//! Branch and price: a search tree over a linear program of patterns.
//!
//! # The program
//!
//! A *class* k is all the bins with one demand, and a *pattern* p is a minimal set of items that
//! covers such a bin. Pattern p holds a(i,p) copies of item i, of which there are n(i). Bin b pays
//! r(b) and has m(b) copies. Let x(p) say how often p is used, and y(b) how often b is covered.
//!
//! ```text
//! maximize    Σ_b r(b) y(b)
//! subject to  Σ_p a(i,p) x(p)  ≤  n(i)                  for each item i     (price π(i))
//!             Σ_{b in k} y(b)  ≤  Σ_{p in k} x(p)       for each class k    (price μ(k))
//!             0 ≤ y(b) ≤ m(b),   x(p) ≥ 0
//! ```
//!
//! With whole x and y this is bin covering itself. [`master`] solves it with fractions allowed.
//!
//! # Its dual
//!
//! ```text
//! minimize    Σ_i n(i) π(i)  +  Σ_b m(b) max(0, r(b) − μ(class of b))
//! subject to  Σ_i a(i,p) π(i)  ≥  μ(k)                  for each pattern p of each class k
//!             π(i) ≥ 0,   μ(k) ≥ 0
//! ```
//!
//! There are far too many patterns to list. A missing one matters only if it breaks its row of the
//! dual, so [`generation`] asks [`pricing`] for the cheapest pattern of each class at the prices π,
//! and adds it if it costs less than μ(k). This is column generation (Gilmore and Gomory, 1961).
//!
//! # The safe bound
//!
//! The simplex method works in floating point, so its value proves nothing. [`bound`] rounds the
//! prices to integers π(i) ≥ 0, and takes any c(k) ≤ min_{p in k} Σ_i a(i,p) π(i). The items in a
//! covered bin then cost at least c(k), and no solution uses more items than there are, so
//!
//! ```text
//! optimum  ≤  max { Σ_b r(b) y(b)  :  Σ_b c(class of b) y(b) ≤ Σ_i n(i) π(i),  y(b) in 0..=m(b) }
//! ```
//!
//! That is a knapsack in integers, and it holds for any prices.
//!
//! # The tree
//!
//! A node is split first on how many bins of a class are covered, and then on whether a pattern
//! is used. The search dives along the program's advice while the bound holds, and otherwise goes
//! on from the open node with the highest bound. Only the safe bound closes a node, so the highest
//! open bound is always true.

mod bound;
mod branch;
mod generation;
mod inverse;
mod master;
mod pricing;
mod simplex;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::problem::Problem;
use super::{Event, EventLog, Gap, Method, Outcome, Started};
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use branch::{Branch, Decision};
use generation::ColumnGeneration;

/// These keep the inverse under 20 MB, the pricing table at 1 MB and the tree under 100 MB.
const MAX_ROWS: usize = 1500;
const MAX_CELLS: usize = 1 << 18;
const MAX_NODES: usize = 500_000;

/// A value this near to a whole number counts as one, when choosing a branch.
const INTEGRALITY: f64 = 1e-4;

pub(super) struct Tree {
    root: Branch,
    program: ColumnGeneration,
    /// Each decision, and the index of the one before it.
    decisions: Vec<(Decision, Option<usize>)>,
    open: BinaryHeap<Node>,
    /// The node being worked on.
    current: Option<(Node, Branch)>,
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
    pub fn start(problem: &Problem, seed: u64, meter: &mut Meter<'_>) -> Started {
        Self::with_table(problem, seed, MAX_CELLS, meter)
    }

    pub fn with_table(
        problem: &Problem,
        seed: u64,
        max_cells: usize,
        meter: &mut Meter<'_>,
    ) -> Started {
        if problem.items.len() > MAX_ROWS || problem.bins.len() > 20 * MAX_ROWS {
            return Ok(None);
        }
        let root = Branch::root(problem);
        let rows = root.items.len() + root.classes.len();
        if rows > MAX_ROWS || rows == 0 {
            return Ok(None);
        }
        meter.spend(rows * rows)?;
        let program = ColumnGeneration::new(&root, max_cells, seed);
        let open = BinaryHeap::from([Node {
            bound: u64::MAX,
            discrepancies: Reverse(0),
            last: None,
            visited: false,
        }]);
        Ok(Some(Box::new(Self {
            root,
            program,
            decisions: Vec::new(),
            open,
            current: None,
            stuck: 0,
            advice: Vec::new(),
        })))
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
        let by_size = bound::by_size(&branch, meter)?;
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

    /// Splits on the class whose covered count is furthest from whole.
    fn split_on_bins(&mut self, node: &mut Node, branch: &mut Branch) -> bool {
        let covered = self.program.master.covered(branch);
        let distance = |class: usize| (covered[class] - covered[class].round()).abs();
        let undecided = (0..covered.len()).filter(|&class| {
            let range = branch.classes[class].least as f64..branch.classes[class].most as f64;
            distance(class) > INTEGRALITY && range.contains(&covered[class])
        });
        let Some(class) = undecided.max_by(|&a, &b| distance(a).total_cmp(&distance(b))) else {
            return false;
        };
        let below = covered[class] as usize;
        let (up, down) =
            (Decision::CoverAtLeast(class, below + 1), Decision::CoverAtMost(class, below));
        let (advised, other) = if self.advice[class] > below { (up, down) } else { (down, up) };
        self.split(node, branch, advised, other);
        true
    }

    /// Uses the most used pattern, and every other that the program uses at least once.
    fn split_on_patterns(&mut self, node: &mut Node, branch: &mut Branch) -> bool {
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

    /// One round of column generation on the current node, and a split if that finishes it.
    fn work(
        &mut self,
        mut node: Node,
        mut branch: Branch,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let revenue = self.program.master.solve(&branch, meter)?;
        // Once the program reaches the node's bound, more patterns cannot help to close it.
        if revenue < node.bound as f64 * (1.0 - 1e-9) - INTEGRALITY {
            let round = self.program.generate(&branch, meter)?;
            if round.converged && round.bound.revenue <= node.bound {
                self.advice = round.bound.covered;
            }
            node.bound = node.bound.min(round.bound.revenue);
            if node.bound <= gap.best {
                events.add(Event::PrunedByPrices { bound: node.bound }, || branch.packing());
                return Ok(Outcome::Unchanged);
            }
            if self.open.peek().is_some_and(|rival| rival.bound.min(gap.bound) > node.bound) {
                self.open.push(Node { visited: true, ..node });
                return Ok(Outcome::Unchanged);
            }
            if !round.converged {
                self.current = Some((node, branch));
                return Ok(Outcome::Unchanged);
            }
        }

        if !self.split_on_bins(&mut node, &mut branch)
            && !self.split_on_patterns(&mut node, &mut branch)
        {
            self.stuck = self.stuck.max(node.bound);
            return Ok(Outcome::Unchanged);
        }
        self.enter(node, branch, gap, meter, events)
    }
}

impl Method for Tree {
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        events: &mut EventLog,
    ) -> Result<Outcome, Stopped> {
        let unfinished =
            self.open.peek().into_iter().chain(self.current.as_ref().map(|(node, _)| node));
        let bound = unfinished.map(|node| node.bound).fold(self.stuck, u64::max);
        if bound < gap.bound {
            return Ok(Outcome::UpperBound(bound, Proof::Patterns));
        }
        if self.decisions.len() > MAX_NODES {
            return Ok(Outcome::Exhausted);
        }
        if let Some((mut node, branch)) = self.current.take() {
            node.bound = node.bound.min(gap.bound);
            return self.work(node, branch, gap, meter, events);
        }
        let Some(node) = self.open.pop().filter(|node| node.bound > gap.best) else {
            return Ok(Outcome::Exhausted);
        };
        let branch = self.reopen(node);
        self.enter(node, branch, gap, meter, events)
    }
}

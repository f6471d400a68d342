//! Branch and price: a search tree over the [linear program of patterns](master).
//!
//! A node is split first on how many bins of a class are covered, and then on whether a pattern
//! is used. The search dives along the program's advice while the bound holds, and otherwise goes
//! on from the open node with the highest bound. A node is closed only by the [integer
//! bound](bound), so the highest open bound is always true.

mod bound;
mod branch;
mod inverse;
mod master;
mod pricing;
mod simplex;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::problem::Problem;
use super::{Gap, Layer, News, Note, Notes, Started};
use crate::model::Proof;
use crate::monitor::{Meter, Stopped};
use branch::{Branch, Decision};
use master::Master;

/// These keep the inverse under 20 MB, the pricing table at 1 MB and the tree under 100 MB.
const MOST_ROWS: usize = 1500;
const MOST_CELLS: usize = 1 << 18;
const MOST_NODES: usize = 500_000;

/// A value this near to a whole number counts as one, when choosing a branch.
const NEARLY: f64 = 1e-4;

pub(super) struct Tree {
    root: Branch,
    master: Master,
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
    detours: Reverse<u32>,
    /// Its last decision.
    last: Option<usize>,
    /// Whether it has been worked on.
    visited: bool,
}

impl Tree {
    pub fn start(problem: &Problem, seed: u64, meter: &mut Meter<'_>) -> Started {
        Self::with_table(problem, seed, MOST_CELLS, meter)
    }

    pub fn with_table(
        problem: &Problem,
        seed: u64,
        most_cells: usize,
        meter: &mut Meter<'_>,
    ) -> Started {
        if problem.items.len() > MOST_ROWS || problem.bins.len() > 20 * MOST_ROWS {
            return Ok(None);
        }
        let root = Branch::root(problem);
        let rows = root.items.len() + root.classes.len();
        if rows > MOST_ROWS || rows == 0 {
            return Ok(None);
        }
        meter.spend(rows * rows)?;
        let master = Master::new(&root, most_cells, seed);
        let open = BinaryHeap::from([Node {
            bound: u64::MAX,
            detours: Reverse(0),
            last: None,
            visited: false,
        }]);
        Ok(Some(Box::new(Self {
            root,
            master,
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
        let later = self.child(Node { detours: Reverse(node.detours.0 + 1), ..*node }, other);
        self.open.push(later);
        branch.decide(&advised);
        *node = self.child(*node, advised);
    }

    /// Replays an open node's decisions.
    fn reopen(&mut self, node: Node) -> Branch {
        // Using a pattern exactly t times stands in for every smaller number too, one at a time.
        if let Some((Decision::UseExactly(pattern, times @ 1..), before)) =
            node.last.filter(|_| !node.visited).map(|last| self.decisions[last].clone())
        {
            let fewer = self.child(
                Node { last: before, detours: Reverse(node.detours.0 + 1), ..node },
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
        notes: &mut Notes,
    ) -> Result<News, Stopped> {
        let news = if branch.settled_revenue() > gap.best {
            News::Better(branch.packing())
        } else {
            News::Nothing
        };
        let by_size = bound::by_size(&branch, meter)?;
        node.bound = node.bound.min(by_size.revenue).min(gap.bound);
        self.advice = by_size.covered;
        if node.bound > gap.best {
            self.master.enter(&branch, meter)?;
            self.current = Some((node, branch));
        } else {
            notes.add(Note::Priced { bound: node.bound }, || branch.packing());
        }
        Ok(news)
    }

    /// Splits on the class whose covered count is furthest from whole.
    fn split_on_bins(&mut self, node: &mut Node, branch: &mut Branch) -> bool {
        let covered = self.master.covered(branch);
        let distance = |class: usize| (covered[class] - covered[class].round()).abs();
        let undecided = (0..covered.len()).filter(|&class| {
            let range = branch.classes[class].least as f64..branch.classes[class].most as f64;
            distance(class) > NEARLY && range.contains(&covered[class])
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
        for (pattern, value) in self.master.used() {
            let times =
                ((value + NEARLY) as usize).max(usize::from(!any)).min(branch.room_for(&pattern));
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
        notes: &mut Notes,
    ) -> Result<News, Stopped> {
        let revenue = self.master.solve(&branch, meter)?;
        // Once the program reaches the node's bound, more patterns cannot help to close it.
        if revenue < node.bound as f64 * (1.0 - 1e-9) - NEARLY {
            let round = self.master.generate(&branch, meter)?;
            if round.converged && round.bound.revenue <= node.bound {
                self.advice = round.bound.covered;
            }
            node.bound = node.bound.min(round.bound.revenue);
            if node.bound <= gap.best {
                notes.add(Note::Priced { bound: node.bound }, || branch.packing());
                return Ok(News::Nothing);
            }
            if self.open.peek().is_some_and(|rival| rival.bound.min(gap.bound) > node.bound) {
                self.open.push(Node { visited: true, ..node });
                return Ok(News::Nothing);
            }
            if !round.converged {
                self.current = Some((node, branch));
                return Ok(News::Nothing);
            }
        }

        if !self.split_on_bins(&mut node, &mut branch)
            && !self.split_on_patterns(&mut node, &mut branch)
        {
            self.stuck = self.stuck.max(node.bound);
            return Ok(News::Nothing);
        }
        self.enter(node, branch, gap, meter, notes)
    }
}

impl Layer for Tree {
    fn advance(
        &mut self,
        gap: Gap,
        meter: &mut Meter<'_>,
        notes: &mut Notes,
    ) -> Result<News, Stopped> {
        let unfinished =
            self.open.peek().into_iter().chain(self.current.as_ref().map(|(node, _)| node));
        let bound = unfinished.map(|node| node.bound).fold(self.stuck, u64::max);
        if bound < gap.bound {
            return Ok(News::Bound(bound, Proof::Patterns));
        }
        if self.decisions.len() > MOST_NODES {
            return Ok(News::Retired);
        }
        if let Some((mut node, branch)) = self.current.take() {
            node.bound = node.bound.min(gap.bound);
            return self.work(node, branch, gap, meter, notes);
        }
        let Some(node) = self.open.pop().filter(|node| node.bound > gap.best) else {
            return Ok(News::Retired);
        };
        let branch = self.reopen(node);
        self.enter(node, branch, gap, meter, notes)
    }
}

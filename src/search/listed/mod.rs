//! Branch and cut over a list of covers that is known to hold every one that matters.
//!
//! With no patterns left to generate, this is a plain integer program, a generalized set packing.
//! Each *column* is a cover, which earns a revenue and uses some of the *rows*. There is a row for
//! each item, each bin, the total number of bins, and each [cut](cuts). The search is depth first,
//! and looks only for solutions that reach a target. At each node:
//!
//! 1. the columns that [waste] too much are fixed at zero;
//! 2. the [linear relaxation](relaxation) suggests prices;
//! 3. as [duals] in integers, those give a Lagrangian bound, and reduced-cost fixing;
//! 4. if few columns are left, [`partition`] tries them all;
//! 5. otherwise [branching] splits the node.

mod branching;
mod cuts;
mod duals;
mod partition;
mod relaxation;
#[cfg(test)]
mod tests;
mod waste;

use crate::monitor::{Meter, Stopped};
use duals::DualSolution;
pub(super) use duals::Rate;
use relaxation::Relaxation;

const CUT_ROUNDS: usize = 5;

/// The rows are the items, then the bins by rising demand, then the number of bins, and then
/// the cuts.
#[derive(Debug)]
pub(super) struct List {
    pub rows: Vec<Row>,
    pub items: usize,
    pub bins: usize,
    /// What each bin pays.
    pub revenues: Vec<u64>,
    pub columns: Vec<Column>,
}

/// A constraint on how much the columns use of one thing.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row {
    /// How much of it a solution uses at least, and at most.
    pub least: usize,
    pub most: usize,
    /// An item's size, or a bin's demand.
    pub size: u64,
}

/// A cover of one bin.
#[derive(Debug)]
pub(super) struct Column {
    /// An index among the bins.
    pub bin: usize,
    pub revenue: u64,
    pub waste: u64,
    /// `(row, amount)`, by rising row.
    pub uses: Vec<(usize, usize)>,
}

/// The solutions that begin with `taken`.
#[derive(Clone)]
struct Node {
    taken: Vec<usize>,
    revenue: u64,
    /// The rows' bounds, less what `taken` uses.
    rows: Vec<Row>,
    /// The columns that may still be taken, and how often.
    open: Vec<(u32, u32)>,
}

impl Node {
    fn root(list: &List) -> Self {
        let most = list.rows[list.items + list.bins].most as u32;
        let open = (0..list.columns.len() as u32).map(|column| (column, most)).collect();
        let mut root = Self { taken: Vec::new(), revenue: 0, rows: list.rows.clone(), open };
        root.tighten(list);
        root
    }

    fn take(&mut self, list: &List, column: usize, times: usize) {
        for &(row, amount) in &list.columns[column].uses {
            let row = &mut self.rows[row];
            debug_assert!(amount * times <= row.most, "a column takes more than its row has left");
            row.most -= amount * times;
            row.least = row.least.saturating_sub(amount * times);
        }
        self.taken.extend(std::iter::repeat_n(column, times));
        self.revenue += list.columns[column].revenue * times as u64;
    }

    /// Bound propagation: limits each column to what the rows allow.
    fn tighten(&mut self, list: &List) {
        self.open.retain_mut(|(column, most)| {
            for &(row, amount) in &list.columns[*column as usize].uses {
                let left = self.rows[row].most;
                if amount * *most as usize > left {
                    *most = (left / amount) as u32;
                }
            }
            *most > 0
        });
    }
}

pub(super) struct BranchAndCut {
    list: List,
    relaxation: Relaxation,
    stack: Vec<Node>,
    /// What a solution must earn. It rises past each one that is found.
    pub target: u64,
    /// The rounds of cuts that the root may still get.
    cut_rounds: usize,
    /// A node with no more columns than this goes to [`partition`]. It follows what succeeds.
    few_columns: usize,
}

impl BranchAndCut {
    pub fn new(list: List, target: u64) -> Self {
        Self {
            relaxation: Relaxation::new(&list),
            stack: vec![Node::root(&list)],
            cut_rounds: CUT_ROUNDS,
            few_columns: 1000,
            list,
            target,
        }
    }

    /// Whether it is proved that no solution reaches the target.
    pub fn is_done(&self) -> bool {
        self.stack.is_empty()
    }

    /// Works on one node. Gives the columns of a solution that reaches the target, if it finds one.
    pub fn advance(&mut self, meter: &mut Meter<'_>) -> Result<Option<Vec<usize>>, Stopped> {
        let Some(mut node) = self.stack.pop() else { return Ok(None) };
        if node.revenue >= self.target {
            let taken = node.taken.clone();
            let revenue = node.revenue;
            self.stack.push(node);
            self.target = revenue + 1;
            return Ok(Some(taken));
        }
        let list = &self.list;
        let Some(spare) = waste::fix(list, &mut node, self.target, meter)? else { return Ok(None) };
        let solved = self.relaxation.solve(list, &node, meter)?;
        let mut duals =
            DualSolution::new(list, &node, self.relaxation.prices(), self.relaxation.rate);
        meter.spend(20 * (node.open.len() + node.rows.len()))?;
        let Some(dual_gap) = duals.dual_gap(self.target - node.revenue) else { return Ok(None) };
        if duals.knapsack_bound(list, &node, meter)? < self.target {
            return Ok(None);
        }
        let grew = self.relaxation.add_columns(list, &node, &duals);
        duals.fix_by_reduced_cost(&mut node, dual_gap);
        if grew || !solved {
            self.stack.push(node);
            return Ok(None);
        }

        if node.open.len() <= self.few_columns {
            let tried = partition::search(list, &node, &duals, self.target, spare, meter)?;
            if let Some(found) = tried.found {
                self.stack.extend([node, found]);
                return Ok(None);
            }
            if tried.complete {
                self.few_columns += self.few_columns / 64 + 1;
                return Ok(None);
            }
            self.few_columns -= self.few_columns / 16;
        }

        let used = self.relaxation.used();
        if self.cut_rounds > 0 {
            let added = cuts::add_violated(&mut self.list, &mut node, &used, meter)?;
            self.cut_rounds = if added { self.cut_rounds - 1 } else { 0 };
            if added {
                self.relaxation = self.relaxation.with_new_rows(&self.list);
                self.stack.push(node);
                return Ok(None);
            }
        }
        meter.spend(30 * (node.open.len() + node.rows.len()))?;
        let Some([first, second]) = branching::branch(&self.list, node, &used) else {
            return Ok(None);
        };
        self.stack.extend([second, first]);
        Ok(None)
    }
}

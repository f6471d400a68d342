//! Branch and cut over a list of covers that is known to hold every one that matters.
//!
//! With no patterns left to generate, the problem is a plain one: take *choices*, each of which
//! earns a revenue and uses up some *supplies*. An item is a supply, and so is a bin, the total
//! number of bins, and each [cut](cuts). The search is depth first, and looks only for solutions
//! that reach a target. At each node:
//!
//! 1. the choices that [waste] too much are dropped;
//! 2. the [linear program](relaxation) suggests prices;
//! 3. the [ledger] turns them into an exact bound, and drops the choices that lose too much;
//! 4. if few choices are left, [`partition`] tries them all;
//! 5. otherwise the node is [split].

mod cuts;
mod ledger;
mod partition;
mod relaxation;
mod split;
#[cfg(test)]
mod tests;
mod waste;

use crate::monitor::{Meter, Stopped};
use ledger::Ledger;
pub(super) use ledger::Rate;
use relaxation::Relaxation;

const CUT_ROUNDS: usize = 5;

/// The supplies are the items, then the bins by rising demand, then the number of bins, and then
/// the cuts.
#[derive(Debug)]
pub(super) struct List {
    pub supplies: Vec<Supply>,
    pub items: usize,
    pub bins: usize,
    /// What each bin pays.
    pub revenues: Vec<u64>,
    pub choices: Vec<Choice>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Supply {
    /// How much of it a solution uses at least, and at most.
    pub least: usize,
    pub most: usize,
    /// An item's size, or a bin's demand.
    pub size: u64,
}

/// A cover of one bin.
#[derive(Debug)]
pub(super) struct Choice {
    /// An index among the bins.
    pub bin: usize,
    pub revenue: u64,
    pub waste: u64,
    /// `(supply, amount)`, by rising supply.
    pub uses: Vec<(usize, usize)>,
}

/// The solutions that begin with `taken`.
#[derive(Clone)]
struct Node {
    taken: Vec<usize>,
    revenue: u64,
    /// What is left of the supplies.
    supplies: Vec<Supply>,
    /// The choices that may still be taken, and how often.
    open: Vec<(u32, u32)>,
}

impl Node {
    fn root(list: &List) -> Self {
        let most = list.supplies[list.items + list.bins].most as u32;
        let open = (0..list.choices.len() as u32).map(|choice| (choice, most)).collect();
        let mut root =
            Self { taken: Vec::new(), revenue: 0, supplies: list.supplies.clone(), open };
        root.tighten(list);
        root
    }

    fn take(&mut self, list: &List, choice: usize, times: usize) {
        for &(supply, amount) in &list.choices[choice].uses {
            let supply = &mut self.supplies[supply];
            supply.most -= amount * times;
            supply.least = supply.least.saturating_sub(amount * times);
        }
        self.taken.extend(std::iter::repeat_n(choice, times));
        self.revenue += list.choices[choice].revenue * times as u64;
    }

    /// Limits each choice to what the supplies allow.
    fn tighten(&mut self, list: &List) {
        self.open.retain_mut(|(choice, most)| {
            for &(supply, amount) in &list.choices[*choice as usize].uses {
                let left = self.supplies[supply].most;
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
    /// A node with no more choices than this goes to [`partition`]. It follows what succeeds.
    few_choices: usize,
}

impl BranchAndCut {
    pub fn new(list: List, target: u64) -> Self {
        Self {
            relaxation: Relaxation::new(&list),
            stack: vec![Node::root(&list)],
            cut_rounds: CUT_ROUNDS,
            few_choices: 1000,
            list,
            target,
        }
    }

    /// Whether it is proved that no solution reaches the target.
    pub fn is_done(&self) -> bool {
        self.stack.is_empty()
    }

    /// Works on one node. Gives the choices of a solution that reaches the target, if it finds one.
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
        let mut ledger = Ledger::new(list, &node, self.relaxation.prices(), self.relaxation.rate);
        meter.spend(20 * (node.open.len() + node.supplies.len()))?;
        let Some(budget) = ledger.budget(self.target - node.revenue) else { return Ok(None) };
        if ledger.whole_bins_bound(list, &node, meter)? < self.target {
            return Ok(None);
        }
        let grew = self.relaxation.add_choices(list, &node, &ledger);
        ledger.drop_dear_choices(&mut node, budget);
        if grew || !solved {
            self.stack.push(node);
            return Ok(None);
        }

        if node.open.len() <= self.few_choices {
            let tried = partition::search(list, &node, &ledger, self.target, spare, meter)?;
            if let Some(found) = tried.found {
                self.stack.extend([node, found]);
                return Ok(None);
            }
            if tried.complete {
                self.few_choices += self.few_choices / 64 + 1;
                return Ok(None);
            }
            self.few_choices -= self.few_choices / 16;
        }

        let used = self.relaxation.used();
        if self.cut_rounds > 0 {
            let added = cuts::add_violated(&mut self.list, &mut node, &used, meter)?;
            self.cut_rounds = if added { self.cut_rounds - 1 } else { 0 };
            if added {
                self.relaxation = self.relaxation.with_new_supplies(&self.list);
                self.stack.push(node);
                return Ok(None);
            }
        }
        meter.spend(30 * (node.open.len() + node.supplies.len()))?;
        let Some([first, second]) = split::split(&self.list, node, &used) else { return Ok(None) };
        self.stack.extend([second, first]);
        Ok(None)
    }
}

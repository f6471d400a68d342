//! The restricted master program: the [linear program](super) with the patterns found so far.

use std::rc::Rc;

use super::branch::{Branch, Pattern};
use super::simplex::{Column, OPTIMAL, Simplex};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;

/// The cost of an artificial pattern, which holds no items, in units of the top revenue. It keeps
/// the program feasible while a branch insists on bins that have no real pattern yet.
const PENALTY: f64 = 100.0;

/// Its columns come in this order: a slack for each row, an artificial pattern for each class,
/// the substitutions of items, the bins (y), and the patterns (x).
pub(super) struct Master {
    simplex: Simplex,
    patterns: Vec<Rc<Pattern>>,
    first_bin: usize,
    first_pattern: usize,
    /// The top revenue, which the program counts as 1.
    unit: f64,
    random: Random,
}

impl Master {
    pub fn new(root: &Branch, seed: u64) -> Self {
        let items = root.items.len();
        let mut simplex = Simplex::new(items + root.classes.len(), seed);
        let unit =
            root.classes.iter().map(|class| class.revenue(1)).max().unwrap_or(1).max(1) as f64;
        for class in 0..root.classes.len() {
            simplex.columns.push(Column::new(
                Box::new([(items + class, -1.0)]),
                -PENALTY,
                f64::INFINITY,
            ));
        }
        // An item may be substituted for the next smaller one. That changes no optimum, but
        // keeps the prices in order of size, which saves many rounds.
        for item in 1..items {
            simplex.columns.push(Column::new(Box::new([(item - 1, 1.0), (item, -1.0)]), 0.0, 0.0));
        }
        let first_bin = simplex.columns.len();
        for (index, class) in root.classes.iter().enumerate() {
            let column = |revenue: u64| {
                Column::new(Box::new([(items + index, 1.0)]), revenue as f64 / unit, 0.0)
            };
            simplex.columns.extend(class.optional().map(|bins| column(bins.revenue)));
        }
        let first_pattern = simplex.columns.len();
        Self {
            simplex,
            patterns: Vec::new(),
            first_bin,
            first_pattern,
            unit,
            random: Random::new(seed),
        }
    }

    /// Restricts the program to a branch. The basis stays, as a warm start.
    pub fn enter(&mut self, branch: &Branch, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let counts = branch.items.iter().map(|items| items.count as f64);
        let limits = counts.chain(branch.classes.iter().map(|class| -(class.owed() as f64)));
        // A little noise breaks the ties that would make the simplex stall.
        self.simplex.limits =
            limits.map(|limit| limit + 1e-7 * (1.0 + self.random.fraction())).collect();

        let bins =
            branch.classes.iter().flat_map(|class| class.optional()).map(|bins| bins.count as f64);
        let patterns = self
            .patterns
            .iter()
            .map(|pattern| if branch.room_for(pattern) > 0 { f64::INFINITY } else { 0.0 });
        for (column, upper) in
            self.simplex.columns[self.first_bin..].iter_mut().zip(bins.chain(patterns))
        {
            column.upper = upper;
        }
        // A substitution would let the program dodge a ban.
        let substitutions = self.first_bin + 1 - branch.items.len().max(1)..self.first_bin;
        for column in &mut self.simplex.columns[substitutions] {
            column.upper = if branch.banned.is_empty() { f64::INFINITY } else { 0.0 };
        }
        meter.spend(20 * self.simplex.columns.len())
    }

    /// Solves the program with the patterns so far, and gives its revenue.
    pub fn solve(&mut self, branch: &Branch, meter: &mut Meter<'_>) -> Result<f64, Stopped> {
        self.simplex.solve(meter)?;
        self.forget_poor_patterns();
        let certain: u64 = branch.classes.iter().map(|class| class.revenue(class.least)).sum();
        Ok(certain as f64 + self.unit * self.simplex.objective())
    }

    /// The dual prices of the last solution: π for each item, and then μ for each class.
    pub fn duals(&self) -> Vec<f64> {
        self.simplex.prices.iter().map(|price| price.max(0.0)).collect()
    }

    /// Adds a pattern if using it would raise the revenue, and says whether it did.
    pub fn add_if_it_pays(&mut self, pattern: Pattern, item_rows: usize) -> bool {
        let entries = pattern.items.iter().map(|&(item, copies)| (item, copies as f64));
        let column = Column::new(
            entries.chain([(item_rows + pattern.class, -1.0)]).collect(),
            0.0,
            f64::INFINITY,
        );
        let pays = column.reduced_gain(&self.simplex.prices) > 10.0 * OPTIMAL;
        if pays {
            self.simplex.columns.push(column);
            self.patterns.push(Rc::new(pattern));
        }
        pays
    }

    /// Every pivot looks at every pattern, so when there are many, the less promising half go.
    fn forget_poor_patterns(&mut self) {
        let kept = 4 * self.simplex.limits.len() + 50;
        if self.patterns.len() <= 2 * kept {
            return;
        }
        let merit = |column: &Column| {
            if column.is_basic() {
                f64::INFINITY
            } else {
                column.reduced_gain(&self.simplex.prices)
            }
        };
        let mut keep = vec![true; self.simplex.columns.len()];
        for pattern in
            sort::falling(self.simplex.columns[self.first_pattern..].iter().map(merit)).skip(kept)
        {
            keep[self.first_pattern + pattern] = false;
        }
        self.simplex.retain(&keep);
        let mut keep = keep[self.first_pattern..].iter();
        self.patterns.retain(|_| keep.next() == Some(&true));
    }

    /// How many bins of each class the program covers, fractions included.
    pub fn covered(&self, branch: &Branch) -> Vec<f64> {
        let mut columns = self.first_bin..;
        let classes = branch.classes.iter();
        classes
            .map(|class| {
                class
                    .optional()
                    .zip(&mut columns)
                    .fold(class.least as f64, |sum, (_, column)| sum + self.simplex.value(column))
            })
            .collect()
    }

    /// The patterns that the program uses, and how much, the most used first.
    pub fn used(&self) -> Vec<(Rc<Pattern>, f64)> {
        let value = |pattern: usize| self.simplex.value(self.first_pattern + pattern);
        let used: Vec<_> =
            (0..self.patterns.len()).filter(|&pattern| value(pattern) > 1e-5).collect();
        let order = sort::falling(used.iter().map(|&pattern| value(pattern)));
        order.map(|index| (self.patterns[used[index]].clone(), value(used[index]))).collect()
    }
}

//! The restricted master program: the [linear program](super) with the patterns found so far.

use std::ops::Range;
use std::rc::Rc;

use super::INTEGRALITY;
use super::branch::{Branch, Pattern};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::simplex::{Column, OPTIMALITY_TOLERANCE, Simplex};

/// The big-M cost of an artificial pattern, which holds no items, in units of the top revenue. It
/// keeps the program feasible while a branch insists on bins that have no real pattern yet.
const BIG_M: f64 = 100.0;

/// It has a row for each item, one for each class, and a last one that counts the bins. Its columns
/// come in this order: a slack for each row, an artificial pattern for each class, the
/// substitutions of items, the bins (y), and the patterns (x).
#[derive(Clone)]
pub(super) struct Master {
    simplex: Simplex,
    patterns: Vec<Rc<Pattern>>,
    item_rows: usize,
    substitutions: Range<usize>,
    first_pattern: usize,
    /// The top revenue, which the program counts as 1.
    pub unit: f64,
    /// A little is added to each right-hand side, since degeneracy would make the simplex stall.
    perturbation: Vec<f64>,
}

impl Master {
    pub fn new(root: &Branch, seed: u64) -> Self {
        let items = root.items.len();
        let count_row = items + root.classes.len();
        let mut simplex = Simplex::new(count_row + 1, seed);
        let unit = root.top_revenue() as f64;
        let artificial = |row| Column::new([(row, -1.0)], -BIG_M, f64::INFINITY);
        simplex.columns.extend((items..count_row).map(artificial));
        // An item may be substituted for the next smaller one. That changes no optimum, but
        // keeps the prices in order of size, which saves many rounds (dual-optimal inequalities).
        let first_substitution = simplex.columns.len();
        let substitution = |(larger, item)| Column::new([(larger, 1.0), (item, -1.0)], 0.0, 0.0);
        simplex.columns.extend(match &root.rules {
            Some(rules) => rules.substitutions().into_iter().map(substitution).collect(),
            None => (1..items).map(|item| substitution((item - 1, item))).collect::<Vec<_>>(),
        });
        let substitutions = first_substitution..simplex.columns.len();
        for (index, class) in root.classes.iter().enumerate() {
            let rows =
                [items + index].into_iter().chain((root.multiplier > 0).then_some(count_row));
            let column = |revenue: u64| {
                Column::new(rows.clone().map(|row| (row, 1.0)), revenue as f64 / unit, 0.0)
            };
            simplex.columns.extend(class.optional().map(|bins| column(bins.revenue)));
        }
        let mut random = Random::new(seed);
        Self {
            first_pattern: simplex.columns.len(),
            simplex,
            patterns: Vec::new(),
            item_rows: items,
            substitutions,
            unit,
            perturbation: (0..=count_row).map(|_| 1e-7 * (1.0 + random.fraction())).collect(),
        }
    }

    /// Restricts the program to a branch. The basis stays, as a warm start.
    pub fn enter(&mut self, branch: &Branch, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let counts = branch.items.iter().map(|items| items.count as f64);
        let owed = branch.classes.iter().map(|class| -(class.owed() as f64));
        let rhs = counts.chain(owed).chain([branch.most_optional() as f64]);
        self.simplex.rhs =
            rhs.zip(&self.perturbation).map(|(limit, perturbation)| limit + perturbation).collect();

        let unless = |barred: bool| if barred { 0.0 } else { f64::INFINITY };
        // A substitution would let the program dodge a ban.
        let substitutions = self.substitutions.clone().map(|_| unless(!branch.banned.is_empty()));
        let bins =
            branch.classes.iter().flat_map(|class| class.optional()).map(|bins| bins.count as f64);
        let patterns = self.patterns.iter().map(|pattern| unless(branch.room_for(pattern) == 0));
        let columns = self.simplex.columns[self.substitutions.start..].iter_mut();
        for (column, upper) in columns.zip(substitutions.chain(bins).chain(patterns)) {
            column.upper = upper;
        }
        meter.spend(20 * self.simplex.columns.len())
    }

    /// Works on the program with the patterns so far. Gives its revenue, once it is solved.
    pub fn solve(
        &mut self,
        branch: &Branch,
        meter: &mut Meter<'_>,
    ) -> Result<Option<f64>, Stopped> {
        if !self.simplex.solve(meter)? {
            return Ok(None);
        }
        self.forget_poor_patterns();
        let certain: u64 = branch.classes.iter().map(|class| class.revenue(class.least)).sum();
        let by_perturbation: f64 = self
            .duals()
            .zip(&self.perturbation)
            .map(|(dual, perturbation)| dual * perturbation)
            .sum();
        Ok(Some(certain as f64 + self.unit * (self.simplex.objective() - by_perturbation)))
    }

    /// The dual prices of the last solution: π for each item, μ for each class, and the multiplier
    /// of the cardinality constraint.
    pub fn duals(&self) -> impl Iterator<Item = f64> {
        self.simplex.duals.iter().map(|price| price.max(0.0))
    }

    /// Adds a pattern if its reduced cost at the master's own duals is negative, and says whether
    /// it did.
    pub fn add_if_improving(&mut self, pattern: Pattern) -> bool {
        let entries = pattern.items.iter().map(|&(item, copies)| (item, copies as f64));
        let entries = entries.chain([(self.item_rows + pattern.class, -1.0)]);
        let column = Column::new(entries, 0.0, f64::INFINITY);
        let improves = column.reduced_profit(&self.simplex.duals) > 10.0 * OPTIMALITY_TOLERANCE;
        if improves {
            self.simplex.columns.push(column);
            self.patterns.push(Rc::new(pattern));
        }
        improves
    }

    /// Every pivot looks at every pattern, so when there are many, those of highest reduced cost go.
    fn forget_poor_patterns(&mut self) {
        let kept = 5 * self.simplex.rhs.len() / 2 + 200;
        if self.patterns.len() <= kept + kept / 2 {
            return;
        }
        let merit = |column: &Column| {
            if column.is_basic() {
                f64::INFINITY
            } else {
                column.reduced_profit(&self.simplex.duals)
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
        let mut columns = self.substitutions.end..;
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

    /// The class whose covered count is furthest from a whole number, and that count rounded down.
    pub fn most_fractional_class(&self, branch: &Branch) -> Option<(usize, usize)> {
        let covered = self.covered(branch);
        let distance = |class: usize| (covered[class] - covered[class].round()).abs();
        let undecided = (0..covered.len()).filter(|&class| {
            let range = branch.classes[class].least as f64..branch.classes[class].most as f64;
            distance(class) > INTEGRALITY && range.contains(&covered[class])
        });
        let class = undecided.max_by(|&a, &b| distance(a).total_cmp(&distance(b)))?;
        Some((class, covered[class] as usize))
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

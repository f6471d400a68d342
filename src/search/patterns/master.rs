//! The linear program over patterns, grown by column generation.
//!
//! It chooses how much to use each pattern, and how much of each bin to cover. An item's row
//! keeps its use within its count. A class's row covers no more bins than it has patterns.
//! There are far too many patterns to list, so each round asks [`pricing`](super::pricing) for
//! those that would pay at the current dual prices.

use std::rc::Rc;

use super::bound::{Bound, bound};
use super::branch::{Branch, Pattern};
use super::pricing::{DEAREST, Pricing};
use super::simplex::{Column, OPTIMAL, Simplex};
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::knapsack;
use crate::sort;

/// The cost of pretending to cover a bin that a branch insists on, in units of the top revenue.
/// It keeps the program solvable while patterns are missing.
const PENALTY: f64 = 100.0;
/// The search for one cheapest pattern settles for the table's bound after this many steps.
const MOST_STEPS: usize = 200_000;
const PATTERNS_PER_ROUND: usize = 32;

/// The columns are the slacks, a pretence for each class, the stand-ins, the bins, and then the patterns.
pub(super) struct Master {
    simplex: Simplex,
    pricing: Pricing,
    patterns: Vec<Rc<Pattern>>,
    first_bin: usize,
    first_pattern: usize,
    /// The top revenue, which the program counts as 1.
    unit: f64,
    random: Random,
}

/// The outcome of one round.
pub(super) struct Round {
    pub bound: Bound,
    /// Whether no pattern would pay, so that the program is solved.
    pub converged: bool,
}

impl Master {
    pub fn new(root: &Branch, most_cells: usize, seed: u64) -> Self {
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
        // An item may stand in for the next smaller one. That changes no optimum, but keeps the
        // prices in order of size, which saves many rounds.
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
            pricing: Pricing::new(most_cells),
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
        // A stand-in would let the program dodge a ban.
        let stand_ins = self.first_bin + 1 - branch.items.len().max(1)..self.first_bin;
        for column in &mut self.simplex.columns[stand_ins] {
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

    /// Adds each class's cheapest pattern if it would pay, and bounds the branch by the prices.
    pub fn generate(&mut self, branch: &Branch, meter: &mut Meter<'_>) -> Result<Round, Stopped> {
        let duals: Vec<_> = self.simplex.prices.iter().map(|price| price.max(0.0)).collect();
        let (item_duals, class_duals) = duals.split_at(branch.items.len());
        let open = branch.classes.iter().zip(class_duals).filter(|(class, _)| class.is_open());
        let scale = f64::from(DEAREST / 4) / open.map(|(_, &dual)| dual).fold(OPTIMAL, f64::max);
        let whole = |dual: f64| ((dual * scale).round() as u32).min(DEAREST);
        let prices: Vec<_> = item_duals.iter().map(|&dual| whole(dual)).collect();
        self.pricing.set_prices(branch, &prices, meter)?;

        let known = self.patterns.len();
        let mut costs = vec![0; branch.classes.len()];
        let open: Vec<_> =
            (0..costs.len()).filter(|&class| branch.classes[class].is_open()).collect();
        for &class in &open {
            let limit = whole(class_duals[class]);
            let quote = self.pricing.quote(branch, class, limit, MOST_STEPS, meter)?;
            costs[class] = quote.floor.into();
            let Some(cheapest) = quote.pattern else { continue };
            let wanted = PATTERNS_PER_ROUND / open.len();
            let mut others = if wanted > 1 {
                self.pricing.variety(branch, class, limit, wanted, meter)?
            } else {
                Vec::new()
            };
            others.retain(|other| *other != cheapest);
            for pattern in others.into_iter().chain([cheapest]) {
                self.add_if_it_pays(pattern, branch.items.len());
            }
        }
        let converged = self.patterns.len() == known;

        let capacity = branch
            .items
            .iter()
            .zip(&prices)
            .map(|(items, &price)| items.count as u64 * u64::from(price))
            .sum();
        let effort = if converged { knapsack::QUICK } else { 0 };
        Ok(Round { bound: bound(branch, capacity, &costs, effort, meter)?, converged })
    }

    fn add_if_it_pays(&mut self, pattern: Pattern, item_rows: usize) {
        let entries = pattern.items.iter().map(|&(item, copies)| (item, copies as f64));
        let column = Column::new(
            entries.chain([(item_rows + pattern.class, -1.0)]).collect(),
            0.0,
            f64::INFINITY,
        );
        if column.reduced_gain(&self.simplex.prices) > 10.0 * OPTIMAL {
            self.simplex.columns.push(column);
            self.patterns.push(Rc::new(pattern));
        }
    }

    /// Every pivot looks at every pattern, so when there are many, the less promising half go.
    fn forget_poor_patterns(&mut self) {
        let kept = 4 * self.simplex.limits.len() + 50;
        if self.patterns.len() <= 2 * kept {
            return;
        }
        let promise = |column: &Column| {
            if column.is_basic() {
                f64::INFINITY
            } else {
                column.reduced_gain(&self.simplex.prices)
            }
        };
        let mut keep = vec![true; self.simplex.columns.len()];
        for pattern in
            sort::falling(self.simplex.columns[self.first_pattern..].iter().map(promise)).skip(kept)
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

//! The integer program of item counts, and its linear relaxation.
//!
//! A *choice* c is a bin of demand d(c) that holds k(c) items, and x(c) says how often it is made.
//! Bin b is covered y(b) times. The program maximizes their revenue, subject to:
//!
//! ```text
//! y(b)                              =  Σ_{c of b} x(c)
//! Σ_c k(c) x(c)                     ≤  the number of items
//! Σ_c max(0, d(c) − k(c) t) x(c)    ≤  Σ_items max(0, size − t)       for any threshold t ≥ 0
//! ```
//!
//! The last is a majorization condition. If k items reach d, their parts above t add up to at
//! least d − k t, and no item gives its part twice. With t = 0 it is the knapsack's row. Other
//! thresholds are added as cuts, where a solution violates them.

use crate::monitor::{Meter, Stopped};
use crate::search::instance::{Bins, Items, ReducedInstance};
use crate::search::simplex::{Column, Simplex};

/// Past these, the items are not alike enough for their counts to say much.
const MAX_CHOICES: usize = 600;
const MAX_CHOICES_PER_BIN: usize = 8;
/// With sizes and revenues below this, the bound's sums fit in an `i128`.
const MAX_NUMBER: u64 = 1 << 36;
const MAX_DUAL: f64 = 4096.0;
/// The big-M cost of covering a bin with no choice, in units of the top revenue. It keeps the
/// relaxation feasible.
const BIG_M: f64 = 10.0;
/// The bound counts revenue in parts of this many bits.
const FRACTION_BITS: u32 = 32;

#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub bin: usize,
    pub items: usize,
    pub demand: u64,
}

/// The least and the most that a variable may be.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Range {
    pub least: u32,
    pub most: u32,
}

struct Row {
    /// `(variable, amount)`
    uses: Vec<(usize, i64)>,
    limit: u64,
    /// The simplex sees the row divided by this.
    scale: f64,
}

/// Its variables are x for each choice, and then y for each bin. Its rows are one for each bin, one
/// for the number of items, and then the cuts.
pub(super) struct Program {
    pub choices: Vec<Choice>,
    /// What each variable earns.
    revenues: Vec<u64>,
    items: Vec<Items>,
    rows: Vec<Row>,
    top_revenue: f64,
    simplex: Simplex,
}

impl Program {
    /// The program and its root. There is none if it would be too large.
    pub fn new(reduced: &ReducedInstance) -> Option<(Self, Vec<Range>)> {
        let top_revenue = reduced.bins.iter().map(|bins| bins.revenue).max()?;
        if reduced.total_size().max(top_revenue) >= MAX_NUMBER {
            return None;
        }
        let most_choices = MAX_CHOICES.min(MAX_CHOICES_PER_BIN * reduced.bins.len());
        let mut choices = Vec::new();
        for (bin, &Bins { demand, .. }) in reduced.bins.iter().enumerate() {
            // A cover with no item to spare has no more items than the smallest ones would take.
            let fewest = needed(reduced.items.iter(), demand)?;
            let most = needed(reduced.items.iter().rev(), demand)?;
            if choices.len() + most - fewest >= most_choices {
                return None;
            }
            choices.extend((fewest..=most).map(|items| Choice { bin, items, demand }));
        }
        let bin_row = |bin: usize| {
            let own = (0..choices.len()).filter(|&choice| choices[choice].bin == bin);
            Row::new(own.map(|choice| (choice, -1)).chain([(choices.len() + bin, 1)]), 0)
        };
        let mut rows: Vec<_> = (0..reduced.bins.len()).map(bin_row).collect();
        let counts = choices.iter().map(|choice| choice.items as i64).enumerate();
        rows.push(Row::new(counts, reduced.copies() as u64));

        let bins = choices.iter().map(|choice| choice.bin).chain(0..reduced.bins.len());
        let root =
            bins.map(|bin| Range { least: 0, most: reduced.bins[bin].count as u32 }).collect();
        let pay = reduced.bins.iter().map(|bins| bins.revenue);
        let mut program = Self {
            revenues: choices.iter().map(|_| 0).chain(pay).collect(),
            choices,
            items: reduced.items.clone(),
            rows,
            top_revenue: top_revenue as f64,
            simplex: Simplex::new(0, 0),
        };
        program.add_cut(0);
        Some((program, root))
    }

    fn bins(&self) -> usize {
        self.revenues.len() - self.choices.len()
    }

    pub fn cuts(&self) -> usize {
        self.rows.len() - self.bins() - 1
    }

    pub fn add_cut(&mut self, threshold: u64) {
        let above = |items: &Items| items.size.saturating_sub(threshold) * items.count as u64;
        let amounts = self.choices.iter().map(|choice| choice.above(threshold) as i64).enumerate();
        self.rows.push(Row::new(amounts, self.items.iter().map(above).sum()));

        // The simplex method wants entries that an `f32` holds.
        let mut entries = vec![Vec::new(); self.revenues.len()];
        for (index, row) in self.rows.iter().enumerate() {
            for &(variable, amount) in &row.uses {
                entries[variable].push((index, f64::from((amount as f64 / row.scale) as f32)));
            }
        }
        self.simplex = Simplex::new(self.rows.len(), 0);
        let column = |(entries, &revenue): (Vec<_>, &u64)| {
            Column::new(entries, revenue as f64 / self.top_revenue, 0.0)
        };
        let artificial = |bin| Column::new([(bin, -1.0)], -BIG_M, f64::INFINITY);
        let artificials = (0..self.bins()).map(artificial);
        self.simplex.columns.extend(entries.into_iter().zip(&self.revenues).map(column));
        self.simplex.columns.extend(artificials);
        let equations = self.bins();
        self.simplex.columns[..equations].iter_mut().for_each(|slack| slack.upper = 0.0);
    }

    /// The threshold whose row these values pass by most, if that is more than `tolerance`.
    pub fn most_violated(&self, values: &[f64], tolerance: f64) -> Option<u64> {
        let made: Vec<_> = self.choices.iter().zip(values).filter(|&(_, &x)| x > 1e-6).collect();
        let mut worst = (None, tolerance);
        let mut larger = Items { size: 0, count: 0 };
        for &Items { size, count } in &self.items {
            let limit = larger.size - larger.count as u64 * size;
            let used: f64 = made.iter().map(|(choice, x)| choice.above(size) as f64 * **x).sum();
            if used - limit as f64 > worst.1 {
                worst = (Some(size), used - limit as f64);
            }
            larger = Items { size: larger.size + size * count as u64, count: larger.count + count };
        }
        worst.0
    }

    /// Solves a node's relaxation, and narrows its ranges to what could earn more than `best`. It
    /// gives the node's bound and the relaxation's solution, unless nothing there earns more.
    pub fn solve(
        &mut self,
        node: &mut [Range],
        best: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Option<(u64, Vec<f64>)>, Stopped> {
        meter.spend(500 + 12 * self.rows.iter().map(|row| row.uses.len()).sum::<usize>())?;
        let left = |row: &Row| {
            let used =
                |&(variable, amount): &(usize, i64)| amount * i64::from(node[variable].least);
            row.limit as i64 - row.uses.iter().map(used).fold(0, i64::saturating_add)
        };
        let left: Vec<_> = self.rows.iter().map(left).collect();
        let covered = node[self.choices.len()..].iter().zip(&left);
        let is_overused = covered.into_iter().any(|(y, &left)| left > (y.most - y.least).into());
        if is_overused || left[self.bins()..].iter().any(|&left| left < 0) {
            return Ok(None);
        }
        for (index, (row, &left)) in self.rows.iter().zip(&left).enumerate() {
            self.simplex.rhs[index] = left as f64 / row.scale;
        }
        let first = self.rows.len();
        for (column, range) in self.simplex.columns[first..].iter_mut().zip(&*node) {
            column.upper = (range.most - range.least).into();
        }
        while !self.simplex.solve(meter)? {}
        let value = |(variable, range): (usize, &Range)| {
            f64::from(range.least) + self.simplex.value(first + variable)
        };
        let values = node.iter().enumerate().map(value).collect();
        Ok(self.narrow(node, &left, best).map(|bound| (bound, values)))
    }

    /// A Lagrangian bound in integers, and reduced-cost fixing. They hold for any duals, so long as
    /// those of the inequalities are 0 or more.
    /// `left` is what the rows have once each variable is at its least.
    fn narrow(&self, node: &mut [Range], left: &[i64], best: u64) -> Option<u64> {
        let fine = |revenue: u64| i128::from(revenue) << FRACTION_BITS;
        let mut profits: Vec<_> = self.revenues.iter().copied().map(fine).collect();
        let mut objective: i128 =
            profits.iter().zip(&*node).map(|(pay, range)| pay * i128::from(range.least)).sum();
        for (index, (row, &left)) in self.rows.iter().zip(left).enumerate() {
            let lowest = if index < self.bins() { -MAX_DUAL } else { 0.0 };
            let price =
                self.simplex.duals[index].clamp(lowest, MAX_DUAL) * self.top_revenue / row.scale;
            let price = (price * (1_u64 << FRACTION_BITS) as f64) as i128;
            objective += price * i128::from(left);
            row.uses
                .iter()
                .for_each(|&(variable, amount)| profits[variable] -= price * i128::from(amount));
        }
        for (&profit, range) in profits.iter().zip(&*node) {
            objective += profit.max(0) * i128::from(range.most - range.least);
        }
        let gap = objective - fine(best + 1);
        if gap < 0 {
            return None;
        }
        for (&profit, range) in profits.iter().zip(node) {
            if profit.abs() * i128::from(range.most - range.least) > gap {
                let room = (gap / profit.abs()) as u32;
                match profit > 0 {
                    true => range.least = range.most - room,
                    false => range.most = range.least + room,
                }
            }
        }
        Some((objective >> FRACTION_BITS).try_into().unwrap_or(u64::MAX))
    }
}

impl Choice {
    /// The least that its items have above a threshold.
    fn above(&self, threshold: u64) -> u64 {
        self.demand.saturating_sub(threshold.saturating_mul(self.items as u64))
    }
}

impl Row {
    fn new(uses: impl Iterator<Item = (usize, i64)>, limit: u64) -> Self {
        let uses: Vec<_> = uses.filter(|&(_, amount)| amount != 0).collect();
        let scale = uses.iter().map(|&(_, amount)| amount).max().unwrap_or(1) as f64;
        Self { uses, limit, scale }
    }
}

/// How many of the first items reach a demand.
fn needed<'a>(items: impl Iterator<Item = &'a Items>, demand: u64) -> Option<usize> {
    let mut lack = demand;
    let mut taken = 0;
    for items in items {
        if items.total() >= lack {
            return Some(taken + lack.div_ceil(items.size) as usize);
        }
        lack -= items.total();
        taken += items.count;
    }
    None
}

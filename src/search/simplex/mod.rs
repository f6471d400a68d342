//! A revised simplex method with bounded variables, which warm starts from its last basis.
//!
//! It maximizes `profit · x` subject to `A x = rhs` and `0 ≤ x ≤ upper`. The first columns are one
//! slack for each row. The [dual] simplex restores feasibility after the right-hand side or the
//! bounds change, and the [primal] simplex brings new columns in. Both [pivot](pivoting) on sparse
//! [factors]. Since it maximizes, it works with *reduced profits*, which are reduced costs negated.
//!
//! Nothing here is trusted. It only suggests prices and branches, and the proofs are in integers.

mod dual;
mod elimination;
mod factors;
mod pivoting;
mod primal;
mod ratio;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use factors::Factors;
use pivoting::Pivoting;

const FEASIBILITY_TOLERANCE: f64 = 1e-8;
pub(super) const OPTIMALITY_TOLERANCE: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-7;
/// One call makes pivots for about this much work, which is some hundredths of a second.
const WORK_PER_CALL: u64 = 25_000_000;

/// A sparse vector, as `(index, value)` pairs.
pub(super) type Entries = [(usize, f64)];

/// Two numbers that go through the same sums, in one vector register.
type Pair = [f64; 2];

#[derive(Clone)]
pub(super) struct Column {
    entries: Rc<Entries>,
    profit: f64,
    pub upper: f64,
    status: Status,
}

/// A column is nonbasic at one of its bounds, or basic in a row.
#[derive(Clone, Copy, PartialEq)]
enum Status {
    AtZero,
    AtUpper,
    Basic(usize),
}

impl Column {
    pub fn new(entries: impl IntoIterator<Item = (usize, f64)>, profit: f64, upper: f64) -> Self {
        Self { entries: entries.into_iter().collect(), profit, upper, status: Status::AtZero }
    }

    pub fn is_basic(&self) -> bool {
        matches!(self.status, Status::Basic(_))
    }

    /// What one more unit of it would add to the objective, at these duals.
    pub fn reduced_profit(&self, duals: &[f64]) -> f64 {
        self.entries.iter().fold(self.profit, |profit, &(row, entry)| profit - entry * duals[row])
    }
}

#[derive(Clone)]
pub(super) struct Simplex {
    pub columns: Vec<Column>,
    pub rhs: Vec<f64>,
    /// The dual value of each row, after solving.
    pub duals: Vec<f64>,
    basis: Vec<usize>,
    values: Vec<f64>,
    factors: Factors,
    /// The pivots made since the program was last solved.
    pivots: usize,
    random: Random,
}

impl Simplex {
    pub fn new(rows: usize, seed: u64) -> Self {
        let slack = |row| Column {
            status: Status::Basic(row),
            ..Column::new([(row, 1.0)], 0.0, f64::INFINITY)
        };
        Self {
            columns: (0..rows).map(slack).collect(),
            rhs: vec![0.0; rows],
            duals: vec![0.0; rows],
            basis: (0..rows).collect(),
            values: vec![0.0; rows],
            factors: Factors::default(),
            pivots: 0,
            random: Random::new(seed),
        }
    }

    pub fn value(&self, column: usize) -> f64 {
        match self.columns[column].status {
            Status::AtZero => 0.0,
            Status::AtUpper => self.columns[column].upper,
            Status::Basic(row) => self.values[row],
        }
    }

    pub fn objective(&self) -> f64 {
        self.columns
            .iter()
            .enumerate()
            .map(|(index, column)| column.profit * self.value(index))
            .sum()
    }

    /// Drops the columns that `keep` refuses. It must keep the slacks and the basis.
    pub fn retain(&mut self, keep: &[bool]) {
        let mut keep = keep.iter();
        self.columns.retain(|_| keep.next() == Some(&true));
        for (index, column) in self.columns.iter().enumerate() {
            if let Status::Basic(row) = column.status {
                self.basis[row] = index;
            }
        }
    }

    /// Pivots for a short while, and says whether it is done. If not, the next call goes on.
    pub fn solve(&mut self, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        debug_assert!(self.has_one_basic_column_per_row(), "the basis does not match the rows");
        for column in &mut self.columns {
            if column.status == Status::AtUpper && !(column.upper > 0.0 && column.upper.is_finite())
            {
                column.status = Status::AtZero;
            }
        }
        if self.factors.is_stale() {
            self.factor(meter)?;
        }
        self.compute_values();

        let pause = meter.work() + WORK_PER_CALL;
        let mut pivoting = Pivoting::new(self, meter)?;
        let solved = pivoting.dual(pause, meter)? && pivoting.primal(pause, meter)?;
        self.compute_duals();
        // Stalling is possible in theory, and any basis gives usable prices.
        let done = solved || self.pivots > 50 * self.basis.len();
        if done {
            self.pivots = 0;
        }
        Ok(done)
    }

    fn has_one_basic_column_per_row(&self) -> bool {
        let rows = self.rhs.len();
        let is_in_its_row = |row: usize| self.columns[self.basis[row]].status == Status::Basic(row);
        self.basis.len() == rows
            && self.columns.iter().filter(|column| column.is_basic()).count() == rows
            && (0..rows).all(is_in_its_row)
    }

    /// Factors the basis afresh, and says whether it had to put slacks in the place of columns
    /// that rounding errors had let in.
    fn factor(&mut self, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        let mut repaired = false;
        loop {
            let columns = self.basis.iter().map(|&column| &*self.columns[column].entries);
            let dependent = self.factors.factor(columns, meter)?;
            if dependent.is_empty() {
                return Ok(repaired);
            }
            for (row, slack) in dependent {
                let column = std::mem::replace(&mut self.basis[row], slack);
                self.columns[column].status = Status::AtZero;
                self.columns[slack].status = Status::Basic(row);
            }
            repaired = true;
        }
    }

    fn compute_values(&mut self) {
        let mut rest: Vec<_> = self.rhs.iter().copied().enumerate().collect();
        for column in self.columns.iter().filter(|column| column.status == Status::AtUpper) {
            column.entries.iter().for_each(|&(row, entry)| rest[row].1 -= entry * column.upper);
        }
        self.factors.solve(&rest, &mut self.values);
    }

    fn compute_duals(&mut self) {
        let mut profits: Vec<_> =
            self.basis.iter().map(|&column| self.columns[column].profit).collect();
        let mut solved = vec![[0.0; 2]; profits.len()];
        self.factors.solve_transposed(0, &mut profits, &mut solved);
        self.duals = solved.into_iter().map(|[_, dual]| dual).collect();
    }
}

fn add_multiple(vector: &mut [f64], times: f64, other: &[f64]) {
    vector.iter_mut().zip(other).for_each(|(value, other)| *value += times * other);
}

/// Four sums run side by side, since the compiler may not reorder one.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a, a_rest) = a.as_chunks::<4>();
    let (b, b_rest) = b.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}

/// `f64::max` takes care over NaN, which in wasm makes it a call and keeps loops from vectorizing.
fn max(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

//! Solves equations in the basis matrix B, without ever forming its inverse.
//!
//! [Elimination](super::elimination) gives B = L D U: two triangular matrices and a diagonal one.
//! Solving with a triangular matrix is a list of row operations of the form
//! `x[to] -= factor * x[from]`. When a column of B is replaced, an eta vector is added (the product
//! form), until refactoring is cheaper.

use super::elimination::Elimination;
use super::{Entries, Pair, add_multiple, dot};
use crate::monitor::{Meter, Stopped};

const MAX_UPDATES: usize = 100;

#[derive(Clone, Default)]
pub(super) struct Factors {
    elimination: Elimination,
    /// L and U, for solving with B, and then the same for solving with its transpose.
    forward: [Vec<RowOperation>; 2],
    backward: [Vec<RowOperation>; 2],
    /// One over each row's pivot.
    scales: Vec<f64>,
    /// The row of each column's pivot.
    pivot_rows: Vec<usize>,
    /// The columns that have been replaced since, each with its row of `directions`.
    replaced: Vec<usize>,
    directions: Vec<f64>,
    /// What factoring took, less what the updates have added to solving since.
    credit: usize,
    scratch: Vec<f64>,
}

#[derive(Clone, Copy, Default)]
struct RowOperation {
    from: u32,
    to: u32,
    factor: f64,
}

impl Factors {
    /// Factors the matrix with these columns. If some depend on the others, it gives each of those
    /// with a row whose unit column would mend that, and the factors are of no use.
    pub fn factor<'a>(
        &mut self,
        columns: impl ExactSizeIterator<Item = &'a Entries>,
        meter: &mut Meter<'_>,
    ) -> Result<Vec<(usize, usize)>, Stopped> {
        let size = columns.len();
        self.elimination.load(columns);
        self.scales = vec![0.0; size];
        self.pivot_rows = vec![usize::MAX; size];
        self.scratch.resize(size, 0.0);
        self.replaced.clear();
        self.directions.clear();
        self.credit = 0;

        let mut lower = Vec::new();
        let mut upper = Vec::new();
        let mut ranks = vec![0; size];
        let operation = |from: usize, to: usize, factor| RowOperation {
            from: from as u32,
            to: to as u32,
            factor,
        };
        for rank in 0..size {
            let Some(pivot) = self.elimination.next_pivot() else {
                let columns = (0..size).filter(|&column| self.pivot_rows[column] == usize::MAX);
                return Ok(columns.zip((0..size).filter(|&row| self.scales[row] == 0.0)).collect());
            };
            let Elimination { below, beside, work, .. } = &mut self.elimination;
            lower.extend(below.iter().map(|&(row, factor)| operation(pivot.row, row, factor)));
            upper.extend(
                beside.iter().map(|&(column, factor)| operation(column, pivot.row, factor)),
            );
            self.scales[pivot.row] = 1.0 / pivot.value;
            ranks[pivot.row] = rank;
            self.pivot_rows[pivot.column] = pivot.row;
            self.credit += *work;
            meter.spend(std::mem::take(work))?;
        }
        upper
            .iter_mut()
            .for_each(|operation| operation.from = self.pivot_rows[operation.from as usize] as u32);

        let transposed = |operations: &[RowOperation]| -> Vec<RowOperation> {
            operations
                .iter()
                .map(|operation| RowOperation {
                    from: operation.to,
                    to: operation.from,
                    ..*operation
                })
                .collect()
        };
        self.backward = [transposed(&upper), last_pivot_first(&transposed(&lower), &ranks)];
        self.forward = [lower, last_pivot_first(&upper, &ranks)];
        Ok(Vec::new())
    }

    /// FTRAN: sets `x` so that B x = `column`.
    pub fn solve(&mut self, column: &Entries, x: &mut [f64]) {
        let apply = |operations: &[RowOperation], x: &mut [f64]| {
            operations.iter().for_each(|operation| {
                x[operation.to as usize] -= operation.factor * x[operation.from as usize]
            });
        };
        let by_row = &mut self.scratch[..];
        by_row.fill(0.0);
        column.iter().for_each(|&(row, value)| by_row[row] = value);
        apply(&self.forward[0], by_row);
        by_row.iter_mut().zip(&self.scales).for_each(|(value, scale)| *value *= scale);
        apply(&self.forward[1], by_row);
        x.iter_mut().zip(&self.pivot_rows).for_each(|(x, &row)| *x = by_row[row]);
        for (&column, direction) in self.replaced.iter().zip(self.directions.chunks(x.len())) {
            if x[column].abs() > 1e-14 {
                let times = x[column] / direction[column];
                add_multiple(x, -times, direction);
                x[column] = times;
            }
        }
    }

    /// BTRAN: solves y B = r for two rows r at once, which in vector instructions costs no more
    /// than one. The first is 1 at `unit` and 0 elsewhere. The second is `other`, which is used up,
    /// or zero if that is empty.
    pub fn solve_transposed(&self, unit: usize, other: &mut [f64], y: &mut [Pair]) {
        // An update changes one entry, so the first row stays sparse through all of them.
        let mut sparse = vec![(unit, 1.0)];
        for (&column, direction) in self.replaced.iter().zip(self.directions.chunks(y.len())).rev()
        {
            let mut sum = 0.0;
            let mut own = 0.0;
            for &(index, value) in &sparse {
                sum += value * direction[index];
                own += if index == column { value } else { 0.0 };
            }
            if own != sum {
                sparse.push((column, (own - sum) / direction[column]));
            }
            if !other.is_empty() {
                other[column] += (other[column] - dot(other, direction)) / direction[column];
            }
        }
        y.fill([0.0; 2]);
        sparse.iter().for_each(|&(column, value)| y[self.pivot_rows[column]][0] += value);
        other.iter().zip(&self.pivot_rows).for_each(|(&value, &row)| y[row][1] = value);

        let apply = |operations: &[RowOperation], y: &mut [Pair]| {
            for operation in operations {
                let from = y[operation.from as usize];
                add_multiple(&mut y[operation.to as usize], -operation.factor, &from);
            }
        };
        apply(&self.backward[0], y);
        y.iter_mut().zip(&self.scales).for_each(|(y, scale)| *y = y.map(|y| y * scale));
        apply(&self.backward[1], y);
    }

    /// Replaces a column of B by the one for which [`Factors::solve`] gave `direction`.
    pub fn replace(&mut self, column: usize, direction: &[f64]) {
        self.replaced.push(column);
        self.directions.extend_from_slice(direction);
        self.credit = self.credit.saturating_sub(self.update_work());
    }

    /// Whether the updates have cost as much as factoring afresh would.
    pub fn is_stale(&self) -> bool {
        self.credit == 0 || self.replaced.len() >= MAX_UPDATES
    }

    /// The work of solving once each way.
    pub fn work(&self) -> usize {
        2 * (self.forward[0].len() + self.forward[1].len() + self.scales.len()) + self.update_work()
    }

    fn update_work(&self) -> usize {
        self.directions.len() / 2 + self.replaced.len().pow(2) / 2
    }
}

/// A counting sort by source. Operations that follow each other then write to different places, so
/// the processor need not wait for one before it starts the next.
fn last_pivot_first(operations: &[RowOperation], ranks: &[usize]) -> Vec<RowOperation> {
    let mut ends = vec![0; ranks.len()];
    operations.iter().for_each(|operation| ends[ranks[operation.from as usize]] += 1);
    (1..ends.len()).rev().for_each(|rank| ends[rank - 1] += ends[rank]);
    let mut sorted = vec![RowOperation::default(); operations.len()];
    for operation in operations {
        let end = &mut ends[ranks[operation.from as usize]];
        *end -= 1;
        sorted[*end] = *operation;
    }
    sorted
}

//! The inverse of a simplex basis, kept whole. The programs here have a few hundred rows, where a
//! dense matrix is simpler than a factorization, and its updates are loops that vectorize.

/// A column of the program, as `(row, coefficient)` pairs.
pub(super) type Entries = [(usize, f64)];

/// What is smaller than this is rounding noise.
const NOISE: f64 = 1e-13;

pub(super) struct Inverse {
    size: usize,
    /// Column after column.
    cells: Vec<f64>,
}

impl Inverse {
    pub fn identity(size: usize) -> Self {
        let mut cells = vec![0.0; size * size];
        cells.iter_mut().step_by(size + 1).for_each(|cell| *cell = 1.0);
        Self { size, cells }
    }

    /// The inverse times a column.
    pub fn times(&self, column: &Entries) -> Vec<f64> {
        let mut product = vec![0.0; self.size];
        for &(row, coefficient) in column.iter().filter(|entry| entry.1 != 0.0) {
            add_multiple(&mut product, coefficient, &self.cells[row * self.size..][..self.size]);
        }
        product
    }

    /// A row vector times the inverse.
    pub fn weighted_rows(&self, weights: &[f64]) -> Vec<f64> {
        // Patterns gain nothing themselves, so most weights are 0.
        let weights: Vec<_> =
            weights.iter().enumerate().filter(|(_, weight)| **weight != 0.0).collect();
        let dot = |column: &[f64]| weights.iter().map(|&(row, weight)| column[row] * weight).sum();
        self.cells.chunks_exact(self.size).map(dot).collect()
    }

    pub fn row(&self, row: usize) -> Vec<f64> {
        self.cells[row..].iter().step_by(self.size).copied().collect()
    }

    /// Puts a column in the basis at `row`, given the inverse times that column. Gives the work.
    pub fn replace(&mut self, row: usize, direction: &[f64]) -> usize {
        let mut work = 2 * self.size;
        for column in self.cells.chunks_exact_mut(self.size) {
            if column[row].abs() > NOISE {
                let factor = column[row] / direction[row];
                add_multiple(column, -factor, direction);
                column[row] = factor;
                work += self.size / 3;
            } else {
                column[row] = 0.0;
            }
        }
        work
    }
}

pub(super) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    for (target, source) in target.iter_mut().zip(source) {
        *target += factor * source;
    }
}

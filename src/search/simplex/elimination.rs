//! Gaussian elimination on a sparse matrix, in an order that keeps it sparse.
//!
//! A pivot in a row of r entries and a column of c makes at most (r − 1)(c − 1) new ones, the
//! *fill-in*. So the next pivot is taken from the shortest column or the shortest row (Markowitz,
//! 1957).

use super::Entries;

/// Threshold pivoting: a pivot must be at least this share of its column's largest entry, or errors
/// would grow.
const THRESHOLD: f64 = 0.1;
/// What is smaller than this is rounding noise.
const NOISE: f64 = 1e-11;

/// What is left to eliminate. It is loaded again and again, and keeps its allocations.
#[derive(Clone, Default)]
pub(super) struct Elimination {
    columns: Vec<Vec<(usize, f64)>>,
    /// The columns that have an entry in each row, and some that no longer have one.
    rows: Vec<Vec<usize>>,
    column_lengths: Lengths,
    row_lengths: Lengths,
    /// For each row, the multiple of the pivot's row that it loses. It is 0 between pivots.
    multiples: Vec<f64>,
    /// The rest of the last pivot's column, divided by the pivot.
    pub below: Vec<(usize, f64)>,
    /// The rest of its row, divided by the pivot, by column.
    pub beside: Vec<(usize, f64)>,
    pub work: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Pivot {
    pub row: usize,
    pub column: usize,
    pub value: f64,
}

impl Elimination {
    /// The matrix must be square.
    pub fn load<'a>(&mut self, columns: impl ExactSizeIterator<Item = &'a Entries>) {
        let size = columns.len();
        self.columns.resize(size, Vec::new());
        self.rows.resize(size, Vec::new());
        self.multiples.resize(size, 0.0);
        self.rows.iter_mut().for_each(Vec::clear);
        for (index, entries) in columns.enumerate() {
            self.columns[index].clear();
            self.columns[index].extend_from_slice(entries);
            entries.iter().for_each(|&(row, _)| self.rows[row].push(index));
        }
        self.column_lengths.load(self.columns.iter().map(Vec::len));
        self.row_lengths.load(self.rows.iter().map(Vec::len));
        self.work = 60 * size;
    }

    /// Eliminates one row and one column. If the matrix is singular, it ends before they are all
    /// gone.
    pub fn next_pivot(&mut self) -> Option<Pivot> {
        let pivot = self.choose()?;
        self.below.clear();
        for (row, value) in self.columns[pivot.column].drain(..) {
            if row != pivot.row {
                self.below.push((row, value / pivot.value));
                self.row_lengths.of[row] -= 1;
            }
        }
        self.beside.clear();
        for index in 0..self.rows[pivot.row].len() {
            let column = self.rows[pivot.row][index];
            let entries = &mut self.columns[column];
            if let Some(position) = entries.iter().position(|&(row, _)| row == pivot.row) {
                let (_, value) = entries.swap_remove(position);
                self.beside.push((column, value / pivot.value));
                self.subtract(column, value);
            }
        }
        for &(row, _) in &self.below {
            self.row_lengths.set(row, self.row_lengths.of[row]);
        }
        self.row_lengths.set(pivot.row, 0);
        self.column_lengths.set(pivot.column, 0);
        Some(pivot)
    }

    fn choose(&mut self) -> Option<Pivot> {
        let column = self.column_lengths.shortest()?;
        let row = self.row_lengths.shortest()?;
        let mut best = (usize::MAX, None);
        let mut consider = |column: usize, only_row: Option<usize>| {
            let entries = &self.columns[column];
            let largest = entries.iter().fold(0.0, |most, entry| super::max(most, entry.1.abs()));
            for &(row, value) in entries {
                let fill = (self.row_lengths.of[row] - 1) * (entries.len() - 1);
                let allowed = only_row.is_none_or(|only| only == row);
                if fill < best.0 && allowed && value.abs() >= THRESHOLD * largest {
                    best = (fill, Some(Pivot { row, column, value }));
                }
            }
        };
        consider(column, None);
        if self.row_lengths.of[row] < self.column_lengths.of[column] {
            self.rows[row].iter().for_each(|&column| consider(column, Some(row)));
        }
        best.1
    }

    /// Takes `times` the pivot's column from another column.
    fn subtract(&mut self, column: usize, times: f64) {
        let entries = &mut self.columns[column];
        self.work += 20 + 3 * (entries.len() + self.below.len());
        if !self.below.is_empty() {
            self.below.iter().for_each(|&(row, multiple)| self.multiples[row] = multiple);
            entries.retain_mut(|(row, value)| {
                *value -= times * std::mem::take(&mut self.multiples[*row]);
                self.row_lengths.of[*row] -= usize::from(value.abs() <= NOISE);
                value.abs() > NOISE
            });
            // A multiple that is still there has met no entry, so it makes a new one.
            for &(row, _) in &self.below {
                let value = -times * std::mem::take(&mut self.multiples[row]);
                if value.abs() > NOISE {
                    entries.push((row, value));
                    self.rows[row].push(column);
                    self.row_lengths.of[row] += 1;
                }
            }
        }
        self.column_lengths.set(column, entries.len());
    }
}

/// The lengths of the rows, or of the columns, kept so that the shortest is quick to find.
#[derive(Clone, Default)]
struct Lengths {
    of: Vec<usize>,
    /// The lines of each length, and some that have changed since.
    buckets: Vec<Vec<usize>>,
    /// The buckets before this one are empty.
    lowest: usize,
}

impl Lengths {
    fn load(&mut self, lengths: impl ExactSizeIterator<Item = usize>) {
        self.of.resize(lengths.len(), 0);
        self.buckets.resize(lengths.len() + 1, Vec::new());
        self.buckets.iter_mut().for_each(Vec::clear);
        lengths.enumerate().for_each(|(line, length)| self.set(line, length));
    }

    fn set(&mut self, line: usize, length: usize) {
        self.of[line] = length;
        if length > 0 {
            self.buckets[length].push(line);
            self.lowest = self.lowest.min(length);
        }
    }

    /// The shortest line that is not empty.
    fn shortest(&mut self) -> Option<usize> {
        loop {
            let bucket = self.buckets.get_mut(self.lowest)?;
            match bucket.last() {
                Some(&line) if self.of[line] == self.lowest => return Some(line),
                Some(_) => drop(bucket.pop()),
                None => self.lowest += 1,
            }
        }
    }
}

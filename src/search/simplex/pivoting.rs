//! What the primal and the dual simplex share while they pivot.
//!
//! Only the columns that can move take part, as *candidates*. Their numbers lie in parallel lists,
//! so that the loops over them vectorize.

use super::{Pair, Simplex, Status, add_multiple};
use crate::monitor::{Meter, Stopped};

pub(super) struct Pivoting<'a> {
    pub simplex: &'a mut Simplex,
    /// Each candidate's column.
    pub columns: Vec<usize>,
    /// The way in which it can move: 1 from zero, −1 from its upper bound, and 0 for not at all.
    pub signs: Vec<f64>,
    /// What one more unit of it would add to the objective.
    pub reduced_profits: Vec<f64>,
    /// Its entry in the pivot's row, and the product of its direction with another.
    pub pivot_row: Vec<Pair>,
    /// The candidates' entries, row after row, and where each row starts.
    entries: Vec<(u32, f32)>,
    starts: Vec<usize>,
    /// The candidate in each row of the basis, and its upper bound.
    pub basic: Vec<usize>,
    pub uppers: Vec<f64>,
    /// How fast each basic value falls as the entering column grows.
    pub direction: Vec<f64>,
    /// A row of the basis's inverse.
    inverse_row: Vec<Pair>,
}

impl<'a> Pivoting<'a> {
    pub fn new(simplex: &'a mut Simplex, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        let rows = simplex.basis.len();
        let mut columns = Vec::new();
        let mut signs = Vec::new();
        let mut basic = vec![0; rows];
        let mut starts = vec![0; rows + 1];
        for (index, column) in simplex.columns.iter().enumerate() {
            signs.push(match column.status {
                Status::AtZero if column.upper == 0.0 => continue,
                Status::AtZero => 1.0,
                Status::AtUpper => -1.0,
                Status::Basic(row) => {
                    basic[row] = columns.len();
                    0.0
                }
            });
            columns.push(index);
            column.entries.iter().for_each(|&(row, _)| starts[row] += 1);
        }
        (0..rows).for_each(|row| starts[row + 1] += starts[row]);
        let mut entries = vec![(0, 0.0); starts[rows]];
        for (candidate, &column) in columns.iter().enumerate() {
            for &(row, entry) in simplex.columns[column].entries.iter() {
                starts[row] -= 1;
                // An entry is a count of copies, which an `f32` holds exactly.
                entries[starts[row]] = (candidate as u32, entry as f32);
            }
        }
        meter.spend(2 * simplex.columns.len() + 8 * entries.len() + 2 * simplex.factors.work())?;
        Ok(Self {
            uppers: simplex.basis.iter().map(|&column| simplex.columns[column].upper).collect(),
            reduced_profits: vec![0.0; columns.len()],
            pivot_row: vec![[0.0; 2]; columns.len()],
            direction: vec![0.0; rows],
            inverse_row: vec![[0.0; 2]; rows],
            simplex,
            columns,
            signs,
            entries,
            starts,
            basic,
        })
    }

    pub fn compute_reduced_profits(&mut self) {
        self.simplex.compute_duals();
        for (reduced_profit, &column) in self.reduced_profits.iter_mut().zip(&self.columns) {
            *reduced_profit = self.simplex.columns[column].reduced_profit(&self.simplex.duals);
        }
    }

    pub fn compute_direction(&mut self, entering: usize) {
        let Simplex { columns, factors, .. } = self.simplex;
        factors.solve(&columns[self.columns[entering]].entries, &mut self.direction);
    }

    /// `other` is the direction to multiply by, if any. Gives the work that it took.
    pub fn compute_pivot_row(&mut self, row: usize, other: &mut [f64]) -> usize {
        self.simplex.factors.solve_transposed(row, other, &mut self.inverse_row);
        let pivot_row = &mut self.pivot_row[..];
        let mut work = 0;
        pivot_row.fill([0.0; 2]);
        for (&weights, span) in self.inverse_row.iter().zip(self.starts.windows(2)) {
            if weights[0].abs() + weights[1].abs() > 1e-13 {
                for &(candidate, entry) in &self.entries[span[0]..span[1]] {
                    add_multiple(&mut pivot_row[candidate as usize], entry.into(), &weights);
                }
                work += 8 + span[1] - span[0];
            }
        }
        work
    }

    /// Moves `entering` by `step`, and swaps it into the basis at `row`. The direction and the
    /// pivot's row must have been computed. Gives `false` if the basis turned out singular, after
    /// which pivoting must begin anew.
    pub fn pivot(
        &mut self,
        row: usize,
        leaves_at: Status,
        entering: usize,
        step: f64,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let simplex = &mut *self.simplex;
        let column = self.columns[entering];
        let value = simplex.value(column) + step;
        add_multiple(&mut simplex.values, -step, &self.direction);
        simplex.values[row] = value;
        let pivot = self.direction[row];
        let reduced_profit = self.reduced_profits[entering];
        let times = reduced_profit / pivot;
        self.reduced_profits
            .iter_mut()
            .zip(&self.pivot_row)
            .for_each(|(reduced_profit, row)| *reduced_profit -= times * row[0]);

        let leaving = std::mem::replace(&mut self.basic[row], entering);
        let (status, sign) = match leaves_at {
            _ if self.uppers[row] == 0.0 => (Status::AtZero, 0.0),
            Status::AtUpper => (Status::AtUpper, -1.0),
            _ => (Status::AtZero, 1.0),
        };
        simplex.columns[simplex.basis[row]].status = status;
        self.signs[leaving] = sign;
        simplex.columns[column].status = Status::Basic(row);
        self.signs[entering] = 0.0;
        simplex.basis[row] = column;
        self.uppers[row] = simplex.columns[column].upper;
        simplex.pivots += 1;
        simplex.factors.replace(row, &self.direction);
        meter
            .spend(100 + simplex.factors.work() + 2 * self.columns.len() + 5 * self.basic.len())?;

        // The pivot was computed twice, from its row and from its column.
        let drifted = (pivot - self.pivot_row[entering][0]).abs() > 1e-7 * pivot.abs();
        if drifted || simplex.factors.is_stale() {
            if simplex.factor(meter)? {
                return Ok(false);
            }
            simplex.compute_values();
        }
        Ok(true)
    }
}

//! A simplex method that restarts from its last basis after any change.
//!
//! It maximizes `gain · x` subject to `A x = limits` and `0 ≤ x ≤ upper`. The first columns are
//! one slack for each row. The dual simplex mends the basis after limits or bounds change, and the
//! primal simplex brings new columns in. Both choose by Devex weights and Harris's ratio test.
//!
//! Nothing here is trusted: it only suggests prices and branches, and [`bound`](super::bound)
//! redoes the proof in integers.

use super::inverse::{Entries, Inverse, add_multiple};
use crate::monitor::{Meter, Stopped};
use crate::random::Random;

const FEASIBLE: f64 = 1e-8;
pub(super) const OPTIMAL: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-7;

pub(super) struct Column {
    pub entries: Box<Entries>,
    pub gain: f64,
    pub upper: f64,
    place: Place,
    /// What one more unit of it would gain, at the current prices.
    reduced: f64,
    weight: f64,
    /// Its entry in the pivot row.
    pivot: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Zero,
    Upper,
    Basic(usize),
}

impl Column {
    pub fn new(entries: Box<Entries>, gain: f64, upper: f64) -> Self {
        Self { entries, gain, upper, place: Place::Zero, reduced: 0.0, weight: 1.0, pivot: 0.0 }
    }

    pub fn is_basic(&self) -> bool {
        matches!(self.place, Place::Basic(_))
    }

    pub fn reduced_gain(&self, prices: &[f64]) -> f64 {
        self.gain - self.dot(prices)
    }

    fn dot(&self, vector: &[f64]) -> f64 {
        self.entries.iter().map(|&(row, coefficient)| coefficient * vector[row]).sum()
    }

    /// The way it can move from its bound.
    fn sign(&self) -> f64 {
        if self.place == Place::Upper { -1.0 } else { 1.0 }
    }
}

pub(super) struct Simplex {
    pub columns: Vec<Column>,
    pub limits: Vec<f64>,
    /// The dual value of each row, after solving.
    pub prices: Vec<f64>,
    basis: Vec<usize>,
    values: Vec<f64>,
    inverse: Inverse,
    /// The columns outside the basis that are not fixed at 0.
    movable: Vec<usize>,
    random: Random,
}

impl Simplex {
    pub fn new(rows: usize, seed: u64) -> Self {
        let slack = |row| Column {
            place: Place::Basic(row),
            ..Column::new(Box::new([(row, 1.0)]), 0.0, f64::INFINITY)
        };
        Self {
            columns: (0..rows).map(slack).collect(),
            limits: vec![0.0; rows],
            prices: vec![0.0; rows],
            basis: (0..rows).collect(),
            values: vec![0.0; rows],
            inverse: Inverse::identity(rows),
            movable: Vec::new(),
            random: Random::new(seed),
        }
    }

    pub fn value(&self, column: usize) -> f64 {
        match self.columns[column].place {
            Place::Zero => 0.0,
            Place::Upper => self.columns[column].upper,
            Place::Basic(row) => self.values[row],
        }
    }

    pub fn objective(&self) -> f64 {
        self.columns.iter().enumerate().map(|(index, column)| column.gain * self.value(index)).sum()
    }

    /// Drops the columns that `keep` refuses. It must keep the slacks and the basis.
    pub fn retain(&mut self, keep: &[bool]) {
        let mut keep = keep.iter();
        self.columns.retain(|_| keep.next() == Some(&true));
        for (index, column) in self.columns.iter().enumerate() {
            if let Place::Basic(row) = column.place {
                self.basis[row] = index;
            }
        }
    }

    pub fn solve(&mut self, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        for column in &mut self.columns {
            if column.place == Place::Upper && !(column.upper > 0.0 && column.upper.is_finite()) {
                column.place = Place::Zero;
            }
        }
        if self.compute_values(meter)? > FEASIBLE {
            self.rebuild_inverse(meter)?;
            self.compute_values(meter)?;
        }
        // Stalling is possible in theory, and any basis gives usable prices.
        let max_pivots = 50 * self.basis.len();
        if (0..self.basis.len()).any(|row| self.excess(row).abs() > FEASIBLE) {
            self.compute_prices(meter)?;
            self.dual(max_pivots, meter)?;
        }
        self.compute_prices(meter)?;
        if self.primal(max_pivots, meter)? > 0 {
            self.compute_prices(meter)?;
        }
        Ok(())
    }

    /// Gives the largest error, which shows how far the inverse has drifted.
    fn compute_values(&mut self, meter: &mut Meter<'_>) -> Result<f64, Stopped> {
        let mut rest: Vec<_> = self.limits.iter().copied().enumerate().collect();
        let subtract = |rest: &mut Entries, column: &Column, value: f64| {
            column
                .entries
                .iter()
                .for_each(|&(row, coefficient)| rest[row].1 -= coefficient * value);
        };
        for column in self.columns.iter().filter(|column| column.place == Place::Upper) {
            subtract(&mut rest, column, column.upper);
        }
        self.values = self.inverse.times(&rest);
        for (&column, &value) in self.basis.iter().zip(&self.values) {
            subtract(&mut rest, &self.columns[column], value);
        }
        meter.spend(self.basis.len().pow(2) / 3 + self.columns.len())?;
        let scale = self.limits.iter().fold(1.0, |scale: f64, limit| scale.max(limit.abs()));
        Ok(rest.iter().map(|entry| entry.1.abs() / scale).fold(0.0, f64::max))
    }

    fn compute_prices(&mut self, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let gains: Vec<_> = self.basis.iter().map(|&column| self.columns[column].gain).collect();
        self.prices = self.inverse.weighted_rows(&gains);
        self.movable.clear();
        for (index, column) in self.columns.iter_mut().enumerate() {
            if !column.is_basic() && column.upper > 0.0 {
                (column.reduced, column.weight) = (column.reduced_gain(&self.prices), 1.0);
                self.movable.push(index);
            }
        }
        meter.spend(self.basis.len().pow(2) / 4 + 8 * self.columns.len())
    }

    /// Pivots the basic columns into a fresh identity. One that turns out dependent stays out.
    fn rebuild_inverse(&mut self, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let rows = self.basis.len();
        let mut open: Vec<_> = (0..rows).filter(|&row| !self.columns[row].is_basic()).collect();
        let old = std::mem::replace(&mut self.basis, (0..rows).collect());
        self.inverse = Inverse::identity(rows);
        for column in old.into_iter().filter(|&column| column >= rows) {
            self.columns[column].place = Place::Zero;
            let direction = self.inverse.times(&self.columns[column].entries);
            let largest = (0..open.len())
                .max_by(|&a, &b| direction[open[a]].abs().total_cmp(&direction[open[b]].abs()));
            if let Some(position) =
                largest.filter(|&position| direction[open[position]].abs() > SMALLEST_PIVOT)
            {
                let row = open.swap_remove(position);
                meter.spend(self.inverse.replace(row, &direction))?;
                self.basis[row] = column;
            }
        }
        for (row, &column) in self.basis.iter().enumerate() {
            self.columns[column].place = Place::Basic(row);
        }
        Ok(())
    }

    /// How far a basic value is above its upper bound, or, if negative, below 0.
    fn excess(&self, row: usize) -> f64 {
        let value = self.values[row];
        value - value.max(0.0).min(self.columns[self.basis[row]].upper)
    }

    /// Gives the number of pivots made.
    fn primal(&mut self, max_pivots: usize, meter: &mut Meter<'_>) -> Result<usize, Stopped> {
        for pivots in 0..max_pivots {
            let (mut entering, mut best) = (None, 0.0);
            for &index in &self.movable {
                let column = &self.columns[index];
                let gain = column.reduced * column.sign();
                if gain > OPTIMAL && gain * gain > best * column.weight {
                    (entering, best) = (Some(index), gain * gain / column.weight);
                }
            }
            let Some(entering) = entering else { return Ok(pivots) };
            let (sign, upper) = (self.columns[entering].sign(), self.columns[entering].upper);
            let direction = self.inverse.times(&self.columns[entering].entries);

            let rooms = direction
                .iter()
                .enumerate()
                .filter(|(_, rate)| rate.abs() > SMALLEST_PIVOT)
                .map(|(row, rate)| {
                    let to_upper = self.columns[self.basis[row]].upper - self.values[row];
                    (row, if sign * rate > 0.0 { self.values[row] } else { to_upper }, rate.abs())
                });
            match ratio_test(rooms, FEASIBLE).filter(|&(_, step)| step < upper) {
                Some((row, step)) => {
                    let leaves_at =
                        if sign * direction[row] > 0.0 { Place::Zero } else { Place::Upper };
                    self.compute_pivot_row(row);
                    self.pivot(row, leaves_at, entering, sign * step, &direction, meter)?;
                }
                None if upper.is_finite() => {
                    add_multiple(&mut self.values, -sign * upper, &direction);
                    self.columns[entering].place =
                        if sign > 0.0 { Place::Upper } else { Place::Zero };
                    meter.spend(self.movable.len() + 4 * self.basis.len())?;
                }
                None => break,
            }
        }
        Ok(max_pivots)
    }

    fn dual(&mut self, max_pivots: usize, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        // Pretend that no column would gain. A little noise breaks the many ties.
        for &index in &self.movable {
            let column = &mut self.columns[index];
            let noise = 1e-7 * (1.0 + self.random.fraction());
            column.reduced = column.sign() * ((column.reduced * column.sign()).min(0.0) - noise);
        }
        let mut weights = vec![1.0; self.basis.len()];
        for _ in 0..max_pivots {
            let faults = (0..weights.len())
                .map(|row| (row, self.excess(row)))
                .filter(|fault| fault.1.abs() > FEASIBLE);
            let score = |&(row, excess): &(usize, f64)| excess * excess / weights[row];
            let Some((row, excess)) = faults.max_by(|a, b| score(a).total_cmp(&score(b))) else {
                break;
            };

            self.compute_pivot_row(row);
            let rooms = self.movable.iter().filter_map(|&index| {
                let column = &self.columns[index];
                let rate = column.pivot * column.sign() * excess.signum();
                (rate > SMALLEST_PIVOT).then_some((index, -column.reduced * column.sign(), rate))
            });
            let Some((entering, _)) = ratio_test(rooms, OPTIMAL) else { break };
            let direction = self.inverse.times(&self.columns[entering].entries);

            let unit = weights[row] / direction[row].powi(2);
            for (weight, rate) in weights.iter_mut().zip(&direction) {
                *weight = f64::max(*weight, rate * rate * unit);
            }
            weights[row] = unit.max(1.0);
            let leaves_at = if excess > 0.0 { Place::Upper } else { Place::Zero };
            self.pivot(row, leaves_at, entering, excess / direction[row], &direction, meter)?;
        }
        Ok(())
    }

    /// Fills in each movable column's `pivot`.
    fn compute_pivot_row(&mut self, row: usize) {
        let pivot_row = self.inverse.row(row);
        for &index in &self.movable {
            self.columns[index].pivot = self.columns[index].dot(&pivot_row);
        }
    }

    /// Moves `entering` by `step`, and swaps it into the basis at `row`.
    fn pivot(
        &mut self,
        row: usize,
        leaves_at: Place,
        entering: usize,
        step: f64,
        direction: &[f64],
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let value = self.value(entering) + step;
        add_multiple(&mut self.values, -step, direction);
        self.values[row] = value;

        let price_step = self.columns[entering].reduced / direction[row];
        let unit = self.columns[entering].weight / direction[row].powi(2);
        self.movable.retain(|&index| {
            let column = &mut self.columns[index];
            column.reduced -= price_step * column.pivot;
            column.weight = column.weight.max(column.pivot * column.pivot * unit);
            index != entering
        });

        let leaving = std::mem::replace(&mut self.basis[row], entering);
        self.columns[entering].place = Place::Basic(row);
        let column = &mut self.columns[leaving];
        (column.place, column.reduced, column.weight) = (Place::Zero, -price_step, unit.max(1.0));
        if column.upper > 0.0 {
            column.place = leaves_at;
            self.movable.push(leaving);
        }
        meter.spend(
            self.inverse.replace(row, direction) + 12 * self.movable.len() + 12 * self.basis.len(),
        )
    }
}

/// Of the `(index, room, rate)` that would be used up first, within the tolerance, gives the one
/// with the largest rate, since a small pivot magnifies errors. Also gives the step it allows.
fn ratio_test(
    rooms: impl Iterator<Item = (usize, f64, f64)> + Clone,
    tolerance: f64,
) -> Option<(usize, f64)> {
    let longest = rooms
        .clone()
        .map(|(_, room, rate)| (room.max(0.0) + tolerance) / rate)
        .fold(f64::INFINITY, f64::min);
    let blocking = rooms.filter(|&(_, room, rate)| room.is_finite() && room <= longest * rate);
    blocking
        .max_by(|a, b| a.2.total_cmp(&b.2))
        .map(|(index, room, rate)| (index, room.max(0.0) / rate))
}

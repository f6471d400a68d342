//! The primal simplex: keep the values within their bounds, and bring in columns that gain.
//!
//! The entering column is the one that gains most for the distance moved, along the *steepest edge*.
//! The distance counts only the columns that were outside the basis at the start, so that every
//! edge begins with a length of 1 (Forrest and Goldfarb, 1992).

use super::pivoting::Pivoting;
use super::ratio::RatioTest;
use super::{FEASIBLE, OPTIMAL, Status, add_multiple, dot, max};
use crate::monitor::{Meter, Stopped};

struct Edges {
    /// The square of each candidate's length.
    lengths: Vec<f64>,
    /// 1 for each candidate that counts towards a length, and 0 for the others.
    counted: Vec<f64>,
    counted_direction: Vec<f64>,
}

impl Pivoting<'_> {
    /// Says whether it came to an end before the work reached `pause`.
    pub(super) fn primal(&mut self, pause: u64, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        self.compute_gains();
        let mut edges = Edges {
            lengths: vec![1.0; self.columns.len()],
            counted: self.signs.iter().map(|sign| sign.abs()).collect(),
            counted_direction: vec![0.0; self.basic.len()],
        };
        while let Some(entering) = self.steepest(&edges.lengths) {
            if meter.work() > pause {
                return Ok(false);
            }
            let sign = self.signs[entering];
            let column = self.columns[entering];
            let upper = self.simplex.columns[column].upper;
            self.compute_direction(entering);
            let rows = self.direction.iter().zip(&self.simplex.values).zip(&self.uppers);
            let mut test = RatioTest::new(FEASIBLE);
            for (row, ((rate, &value), upper)) in rows.enumerate() {
                test.offer(row, value, sign * rate);
                test.offer(row, upper - value, -sign * rate);
            }
            match test.result().filter(|&(_, step)| step < upper) {
                Some((row, step)) => {
                    self.update_lengths(&mut edges, row, entering, meter)?;
                    let pivot = self.direction[row];
                    let leaves_at =
                        if sign * pivot > 0.0 { Status::AtZero } else { Status::AtUpper };
                    if !self.pivot(row, leaves_at, entering, sign * step, meter)? {
                        return Ok(false);
                    }
                }
                // It reaches its other bound first, and the basis stays.
                None if upper.is_finite() => {
                    add_multiple(&mut self.simplex.values, -sign * upper, &self.direction);
                    self.simplex.columns[column].status =
                        if sign > 0.0 { Status::AtUpper } else { Status::AtZero };
                    self.signs[entering] = -sign;
                    meter.spend(self.columns.len() + self.simplex.factors.work())?;
                }
                // The program is bounded, so this gain is a rounding error.
                None => self.gains[entering] = 0.0,
            }
        }
        Ok(true)
    }

    /// Computes the pivot's row, and the lengths as they will be after the pivot.
    fn update_lengths(
        &mut self,
        edges: &mut Edges,
        row: usize,
        entering: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let Edges { lengths, counted, counted_direction } = edges;
        for ((part, rate), &basic) in
            counted_direction.iter_mut().zip(&self.direction).zip(&self.basic)
        {
            *part = rate * counted[basic];
        }
        let length = counted[entering] + dot(counted_direction, counted_direction);
        let work = self.compute_pivot_row(row, counted_direction);
        let scale = 1.0 / self.direction[row];
        let own = counted[entering];
        for ((other, [entry, product]), counted) in
            lengths.iter_mut().zip(&self.pivot_row).zip(&*counted)
        {
            let ratio = entry * scale;
            // Its edge loses `ratio` times the entering one. The floor guards against rounding.
            let floor = counted + own * ratio * ratio + 1e-4;
            *other = max(*other - ratio * (2.0 * product - ratio * length), floor);
        }
        lengths[self.basic[row]] = max(length * scale * scale, 1e-4);
        meter.spend(work + lengths.len())
    }

    fn steepest(&self, lengths: &[f64]) -> Option<usize> {
        let mut entering = None;
        let mut best = 0.0;
        let candidates = self.gains.iter().zip(&self.signs).zip(lengths);
        for (candidate, ((gain, sign), length)) in candidates.enumerate() {
            let gain = gain * sign - OPTIMAL;
            if gain * gain.abs() > best * length {
                entering = Some(candidate);
                best = gain * gain / length;
            }
        }
        entering
    }
}

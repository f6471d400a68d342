//! The primal simplex: keep the basis feasible, and bring in columns that improve the objective.
//!
//! The entering column is the one that gains most for the distance moved, along the *steepest edge*.
//! The distance counts only the *reference framework*: the columns that were nonbasic at the start.
//! So every edge begins with a length of 1 (Forrest and Goldfarb, 1992).

use super::pivoting::Pivoting;
use super::ratio::RatioTest;
use super::{FEASIBILITY_TOLERANCE, OPTIMALITY_TOLERANCE, Status, add_multiple, dot, max};
use crate::monitor::{Meter, Stopped};

struct Edges {
    /// Each candidate's steepest-edge weight: the square of its edge's length.
    weights: Vec<f64>,
    /// 1 for each candidate in the reference framework, and 0 for the others.
    reference: Vec<f64>,
    reference_direction: Vec<f64>,
}

impl Pivoting<'_> {
    /// Says whether it came to an end before the work reached `pause`.
    pub(super) fn primal(&mut self, pause: u64, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        self.compute_reduced_profits();
        let mut edges = Edges {
            weights: vec![1.0; self.columns.len()],
            reference: self.signs.iter().map(|sign| sign.abs()).collect(),
            reference_direction: vec![0.0; self.basic.len()],
        };
        while let Some(entering) = self.entering_column(&edges.weights) {
            if meter.work() > pause {
                return Ok(false);
            }
            let sign = self.signs[entering];
            let column = self.columns[entering];
            let upper = self.simplex.columns[column].upper;
            self.compute_direction(entering);
            let rows = self.direction.iter().zip(&self.simplex.values).zip(&self.uppers);
            let mut test = RatioTest::new(FEASIBILITY_TOLERANCE);
            for (row, ((rate, &value), upper)) in rows.enumerate() {
                test.offer(row, value, sign * rate);
                test.offer(row, upper - value, -sign * rate);
            }
            match test.result().filter(|&(_, step)| step < upper) {
                Some((row, step)) => {
                    self.update_weights(&mut edges, row, entering, meter)?;
                    let pivot = self.direction[row];
                    let leaves_at =
                        if sign * pivot > 0.0 { Status::AtZero } else { Status::AtUpper };
                    if !self.pivot(row, leaves_at, entering, sign * step, meter)? {
                        return Ok(false);
                    }
                }
                // A bound flip: it reaches its other bound first, and the basis stays.
                None if upper.is_finite() => {
                    add_multiple(&mut self.simplex.values, -sign * upper, &self.direction);
                    self.simplex.columns[column].status =
                        if sign > 0.0 { Status::AtUpper } else { Status::AtZero };
                    self.signs[entering] = -sign;
                    meter.spend(self.columns.len() + self.simplex.factors.work())?;
                }
                // The program is bounded, so this reduced profit is a rounding error.
                None => self.reduced_profits[entering] = 0.0,
            }
        }
        Ok(true)
    }

    /// Computes the pivot's row, and the weights as they will be after the pivot.
    fn update_weights(
        &mut self,
        edges: &mut Edges,
        row: usize,
        entering: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let Edges { weights, reference, reference_direction } = edges;
        for ((part, rate), &basic) in
            reference_direction.iter_mut().zip(&self.direction).zip(&self.basic)
        {
            *part = rate * reference[basic];
        }
        let weight = reference[entering] + dot(reference_direction, reference_direction);
        let work = self.compute_pivot_row(row, reference_direction);
        let scale = 1.0 / self.direction[row];
        let own = reference[entering];
        for ((other, [entry, product]), reference) in
            weights.iter_mut().zip(&self.pivot_row).zip(&*reference)
        {
            let ratio = entry * scale;
            // Its edge loses `ratio` times the entering one. The floor guards against rounding.
            let floor = reference + own * ratio * ratio + 1e-4;
            *other = max(*other - ratio * (2.0 * product - ratio * weight), floor);
        }
        weights[self.basic[row]] = max(weight * scale * scale, 1e-4);
        meter.spend(work + weights.len())
    }

    fn entering_column(&self, weights: &[f64]) -> Option<usize> {
        let mut entering = None;
        let mut best = 0.0;
        let candidates = self.reduced_profits.iter().zip(&self.signs).zip(weights);
        for (candidate, ((reduced_profit, sign), weight)) in candidates.enumerate() {
            let reduced_profit = reduced_profit * sign - OPTIMALITY_TOLERANCE;
            if reduced_profit * reduced_profit.abs() > best * weight {
                entering = Some(candidate);
                best = reduced_profit * reduced_profit / weight;
            }
        }
        entering
    }
}

//! The dual simplex: keep the basis dual feasible, and pivot out the values that are past a bound.
//!
//! The leaving row is the most infeasible one, for the distance that the duals must move. Devex
//! weights estimate that distance.

use super::pivoting::Pivoting;
use super::ratio::RatioTest;
use super::{FEASIBILITY_TOLERANCE, OPTIMALITY_TOLERANCE, SMALLEST_PIVOT, Status, max};
use crate::monitor::{Meter, Stopped};

impl Pivoting<'_> {
    /// Says whether it came to an end before the work reached `pause`.
    pub(super) fn dual(&mut self, pause: u64, meter: &mut Meter<'_>) -> Result<bool, Stopped> {
        let mut weights = vec![1.0; self.basic.len()];
        if self.leaving_row(&weights).is_none() {
            return Ok(true);
        }
        // Cost shifting makes the basis dual feasible, and a perturbation breaks the many ties.
        self.compute_reduced_profits();
        for (reduced_profit, sign) in self.reduced_profits.iter_mut().zip(&self.signs) {
            let perturbation = 1e-7 * (1.0 + self.simplex.random.fraction());
            *reduced_profit = -sign * (max(-sign * *reduced_profit, 0.0) + perturbation);
        }
        while let Some((row, excess)) = self.leaving_row(&weights) {
            if meter.work() > pause {
                return Ok(false);
            }
            let work = self.compute_pivot_row(row, &mut []);
            meter.spend(work)?;
            let way = excess.signum();
            let candidates = self.reduced_profits.iter().zip(&self.signs).zip(&self.pivot_row);
            let mut test = RatioTest::new(OPTIMALITY_TOLERANCE);
            for (candidate, ((reduced_profit, sign), [entry, _])) in candidates.enumerate() {
                test.offer(candidate, -reduced_profit * sign, entry * sign * way);
            }
            let Some((entering, _)) = test.result() else { break };
            self.compute_direction(entering);
            let pivot = self.direction[row];
            if pivot.abs() < SMALLEST_PIVOT / 2.0 {
                self.simplex.pivots += self.basic.len();
                return self.simplex.factor(meter).map(|_| false);
            }

            let unit = weights[row] / (pivot * pivot);
            for (weight, rate) in weights.iter_mut().zip(&self.direction) {
                *weight = max(*weight, rate * rate * unit);
            }
            weights[row] = max(unit, 1.0);
            let leaves_at = if excess > 0.0 { Status::AtUpper } else { Status::AtZero };
            if !self.pivot(row, leaves_at, entering, excess / pivot, meter)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A row, and how far its value is above its upper bound or, if negative, below 0.
    fn leaving_row(&self, weights: &[f64]) -> Option<(usize, f64)> {
        let mut leaving = None;
        let mut best = 0.0;
        let rows = self.simplex.values.iter().zip(&self.uppers).zip(weights);
        for (row, ((&value, upper), weight)) in rows.enumerate() {
            let out = max(-value, value - upper) - FEASIBILITY_TOLERANCE;
            if out * out.abs() > best * weight {
                let excess = if value < 0.0 { value } else { value - upper };
                leaving = Some((row, excess));
                best = out * out / weight;
            }
        }
        leaving
    }
}

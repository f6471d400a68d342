//! Harris's two-pass ratio test: how far can a step go before something reaches its bound?
//!
//! Of the things that would reach it first, within a tolerance, it picks the one that moves fastest,
//! since a small pivot magnifies errors (Harris, 1973).

use super::{SMALLEST_PIVOT, max};

pub(super) struct RatioTest {
    tolerance: f64,
    longest: f64,
    /// `(index, room, rate)` of whatever might block the step.
    blocking: Vec<(usize, f64, f64)>,
}

impl RatioTest {
    pub fn new(tolerance: f64) -> Self {
        Self { tolerance, longest: 1e100, blocking: Vec::with_capacity(64) }
    }

    /// Something has this much room, and uses it up at this rate.
    #[inline]
    pub fn offer(&mut self, index: usize, room: f64, rate: f64) {
        // Nearly everything fails this one test, so the processor guesses it right.
        if room + 1e-30 < self.longest * rate && rate > SMALLEST_PIVOT {
            let room = max(room, 0.0);
            self.longest = -max(-self.longest, -(room + self.tolerance) / rate);
            self.blocking.push((index, room, rate));
        }
    }

    /// What blocks the step, and the step's length.
    pub fn result(self) -> Option<(usize, f64)> {
        let blocking =
            self.blocking.into_iter().filter(|&(_, room, rate)| room <= self.longest * rate);
        blocking.max_by(|a, b| a.2.total_cmp(&b.2)).map(|(index, room, rate)| (index, room / rate))
    }
}

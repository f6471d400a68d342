//! Seeded random numbers whose stream is the same on every platform.

use oorandom::Rand32;

#[derive(Clone)]
pub(crate) struct Random(Rand32);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Rand32::new(seed))
    }

    pub fn coin(&mut self) -> bool {
        self.0.rand_u32() >> 31 == 1
    }

    /// A number from 0 up to 1.
    pub fn fraction(&mut self) -> f64 {
        self.0.rand_float().into()
    }

    /// An index into a list of this length.
    pub fn below(&mut self, length: usize) -> usize {
        self.0.rand_range(0..length as u32) as usize
    }

    /// A uniform number from `low` to `high`, both included.
    pub fn between(&mut self, low: u64, high: u64) -> u64 {
        let span = high - low;
        let mask = u64::MAX.checked_shr(span.leading_zeros()).unwrap_or(0);
        loop {
            let bits = u64::from(self.0.rand_u32()) << 32 | u64::from(self.0.rand_u32());
            if bits & mask <= span {
                return low + (bits & mask);
            }
        }
    }
}

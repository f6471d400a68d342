//! Seeded streams of whole sizes, for experiments on online algorithms.

use crate::random::Random;

/// Where the sizes come from.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Sizes {
    /// From the first number to the second, both included.
    Uniform(u64, u64),
    /// A bell with this mean and this standard deviation. A size below 1 counts as 1.
    Bell(u64, u64),
}

impl Sizes {
    pub fn draw(self, count: usize, seed: u64) -> Vec<u64> {
        let mut random = Random::new(seed);
        let size = |_| match self {
            Self::Uniform(low, high) => random.between(low, high.max(low)),
            // Twelve uniform numbers, less 6, are nearly normal. They need no logarithm, so every
            // platform draws the same.
            Self::Bell(mean, deviation) => {
                let normal = (0..12).map(|_| random.fraction()).sum::<f64>() - 6.0;
                ((mean as f64 + normal * deviation as f64 + 0.5) as u64).max(1)
            }
        };
        (0..count).map(size).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bell_has_its_mean_and_its_deviation() {
        let sizes = Sizes::Bell(290, 70).draw(20_000, 1);
        let mean = sizes.iter().sum::<u64>() as f64 / 20_000.0;
        let variance =
            sizes.iter().map(|&size| (size as f64 - mean).powi(2)).sum::<f64>() / 20_000.0;
        assert!((mean - 290.0).abs() < 2.0 && (variance.sqrt() - 70.0).abs() < 2.0);
    }

    #[test]
    fn uniform_sizes_reach_both_ends_and_no_further() {
        let sizes = Sizes::Uniform(18, 27).draw(500, 1);
        assert_eq!((sizes.iter().min(), sizes.iter().max()), (Some(&18), Some(&27)));
    }
}

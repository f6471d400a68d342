//! Chooses the part of a solution to rebuild.
//!
//! Bins with much waste are the likeliest to be emptied. So are bins with many items, since those
//! can be shared out in the most ways. A few of the least profitable always go, or the choice of
//! bins could hardly change.

use crate::model::{Cover, Packing, sort};
use crate::random::Random;
use crate::search::instance::{ReducedInstance, Restriction};

/// A part has between these many items from emptied bins.
const SIZES: (f64, f64) = (24.0, 200.0);
/// Profits count as alike if they differ by less than the waste of about this many bins.
const PROFIT_NOISE: f64 = 50.0;

pub(super) struct Part {
    pub restriction: Restriction,
    /// The covers that stay.
    kept: Packing,
    pub kept_revenue: u64,
    pub emptied_revenue: u64,
}

impl Part {
    pub fn choose(
        whole: &ReducedInstance,
        profits: &[f64],
        solution: &Packing,
        random: &mut Random,
    ) -> Self {
        // Small parts are drawn more often, so that each size gets a like share of the work.
        let size = (SIZES.0 / (1.0 - random.fraction() * (1.0 - SIZES.0 / SIZES.1))) as usize;
        let covers: Vec<_> = solution.covers().collect();
        let wastes: Vec<_> = covers.iter().map(|cover| waste(whole, cover)).collect();
        let noise = PROFIT_NOISE * mean(&wastes);
        let profits: Vec<_> =
            profits.iter().map(|profit| profit + noise * random.fraction()).collect();

        // These count what the part gets, and what the solution leaves over.
        let mut bins = vec![0; whole.bins.len()];
        let mut items = vec![0; whole.items.len()];
        let mut uncovered: Vec<_> = whole.bins.iter().map(|bins| bins.count).collect();
        let mut unused: Vec<_> = whole.items.iter().map(|items| items.count).collect();
        let mut kept = Packing::default();
        let mut freed = 0;
        for cover in emptying_order(&covers, &wastes, &profits, random).map(|index| covers[index]) {
            uncovered[cover.bin] -= 1;
            cover.items.iter().for_each(|&item| unused[item] -= 1);
            if freed < size {
                bins[cover.bin] += 1;
                cover.items.iter().for_each(|&item| items[item] += 1);
                freed += cover.items.len();
            } else {
                kept.push(cover.bin, cover.items.iter().copied());
            }
        }
        let best_bins = sort::falling(profits.into_iter()).filter(|&bin| uncovered[bin] > 0);
        best_bins.take(size + size / 2).for_each(|bin| bins[bin] += uncovered[bin].min(size));
        let any_items = sort::falling(unused.iter().map(|_| random.fraction()));
        any_items
            .filter(|&item| unused[item] > 0)
            .take(size)
            .for_each(|item| items[item] += unused[item]);

        let kept_revenue = whole.revenue(&kept);
        let restriction =
            Restriction::new(whole, bins.into_iter().enumerate(), items.into_iter().enumerate());
        let emptied_revenue = whole.revenue(solution) - kept_revenue;
        Self { restriction, kept, kept_revenue, emptied_revenue }
    }

    /// The solution of the whole instance that has this solution of the part.
    pub fn join(mut self, packing: &Packing) -> Packing {
        self.restriction.add_to(&mut self.kept, packing);
        self.kept
    }
}

fn emptying_order(
    covers: &[Cover<'_>],
    wastes: &[f64],
    profits: &[f64],
    random: &mut Random,
) -> impl Iterator<Item = usize> + use<> {
    let ways: Vec<_> = covers.iter().map(|cover| cover.items.len().min(6).pow(4) as f64).collect();
    let mean_waste = mean(wastes);
    let mean_ways = mean(&ways);
    // Sorting by a weight over a random fraction draws in proportion to the weights.
    let key = |(waste, ways): (&f64, &f64)| {
        (waste / mean_waste + ways / mean_ways) / (random.fraction() + 1e-9)
    };
    let mut keys: Vec<_> = wastes.iter().zip(&ways).map(key).collect();
    let least_profitable = sort::falling(covers.iter().map(|cover| -profits[cover.bin]));
    least_profitable.take(random.below(6)).for_each(|index| keys[index] = f64::INFINITY);
    sort::falling(keys.into_iter())
}

fn waste(reduced: &ReducedInstance, cover: &Cover<'_>) -> f64 {
    let load: u64 = cover.items.iter().map(|&item| reduced.items[item].size).sum();
    (load - reduced.bins[cover.bin].demand) as f64
}

/// It is never 0, so that it can divide.
fn mean(values: &[f64]) -> f64 {
    (values.iter().sum::<f64>() + 1.0) / values.len().max(1) as f64
}

//! An adversary in the style of Csirik and Totik (1988), which holds every online algorithm to little
//! more than half of the optimum.
//!
//! It sends L items of size 1, too few to cover a bin, and watches where they go. Let b(i) count the
//! bins that hold at least i of them. It picks the i ≤ K that leaves the algorithm the least share, and
//! sends L/i items of size D − i.
//!
//! The optimum gives each large item i small ones, and covers L/i bins. The algorithm has only b(i)
//! bins that one large item covers, and any other needs two. So its share is at most
//! ½ + i·b(i)/(2L). The b(i) add up to at most L, so the least i·b(i) is at most L/H, where
//! H = 1 + ½ + … + 1/K. That leaves ½ + 1/(2H), which nears ½ as K grows.

use serde::Serialize;

use crate::model::gcd;

/// With a greater K, the small items are too many to draw.
const MAX_DEPTH: u64 = 6;

/// The adversary's first move.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Adversary {
    /// K, the most small items that a large one may need.
    pub depth: u64,
    /// L, the number of small items.
    pub small: u64,
    /// D.
    pub demand: u64,
}

/// Its second move, and the reasoning.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Trap {
    /// For each i from 1 to K, what would come of it.
    pub cases: Vec<TrapCase>,
    /// An index into those.
    pub chosen: usize,
}

/// Large items that each lack the same.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct TrapCase {
    /// i.
    pub lack: u64,
    pub size: u64,
    /// L/i, which is also the optimum.
    pub count: u64,
    /// b(i).
    pub ready: u64,
    /// The most bins that the algorithm can then cover.
    pub most: u64,
}

impl Adversary {
    pub fn new(depth: u64) -> Self {
        let depth = depth.clamp(2, MAX_DEPTH);
        let small = (1..=depth).fold(1, |multiple, next| multiple * next / gcd(multiple, next));
        // Two large items must cover a bin, and all the small ones must not.
        Self { depth, small, demand: (5 * small).div_ceil(3).max(2 * depth) }
    }

    /// `loads` are those of the open bins, once the small items are placed.
    pub fn trap(self, loads: &[u64]) -> Trap {
        let case = |lack: u64| {
            let count = self.small / lack;
            let ready = loads.iter().filter(|&&load| load >= lack).count() as u64;
            let most = ready.min(count) + count.saturating_sub(ready) / 2;
            TrapCase { lack, size: self.demand - lack, count, ready, most }
        };
        let cases: Vec<_> = (1..=self.depth).map(case).collect();
        // Of two that tie, the one with more items makes the point more clearly.
        let share_times_l = |case: TrapCase| case.most * case.lack;
        let chosen = (0..cases.len()).min_by_key(|&at| share_times_l(cases[at]));
        Trap { cases, chosen: chosen.unwrap_or(0) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::{ALGORITHMS, Algorithm, Options, online};
    use crate::model::Instance;
    use crate::random::Random;

    fn instance(adversary: Adversary, case: Option<TrapCase>) -> Instance {
        let bins = Instance::builder().unlimited_bins(adversary.demand, 1);
        let small = bins.items(1, adversary.small as usize);
        case.iter()
            .fold(small, |all, case| all.items(case.size, case.count as usize))
            .build()
            .unwrap()
    }

    fn promise(depth: u64) -> f64 {
        0.5 + 0.5 / (1..=depth).map(|i| 1.0 / i as f64).sum::<f64>()
    }

    #[test]
    fn however_the_small_items_lie_the_bound_holds() {
        let mut random = Random::new(3);
        for _ in 0..3000 {
            let adversary = Adversary::new(random.between(2, MAX_DEPTH));
            let mut loads = vec![0; 1 + random.below(adversary.small as usize)];
            for _ in 0..adversary.small {
                let among = 1 + random.below(loads.len());
                loads[random.below(among)] += 1;
            }
            let Trap { cases, chosen } = adversary.trap(&loads);
            let share = cases[chosen].most as f64 / cases[chosen].count as f64;
            assert!(share <= promise(adversary.depth) + 1e-12, "{loads:?}");
            assert!(cases.iter().all(|case| case.most as f64 / case.count as f64 >= share));
        }
    }

    #[test]
    fn the_number_of_large_items_is_the_optimum() {
        let search = Algorithm::find("branch-and-bound").unwrap();
        for adversary in (2..=MAX_DEPTH).map(Adversary::new) {
            for case in adversary.trap(&[]).cases {
                let best = search.solve(&instance(adversary, Some(case)), &Options::default());
                assert_eq!(best.unwrap().revenue, case.count);
            }
        }
    }

    #[test]
    fn every_online_algorithm_is_trapped() {
        let online = ALGORITHMS.iter().filter(|algorithm| algorithm.abilities.online.is_some());
        for (algorithm, open_bins) in online.flat_map(|one| [1, 3, 8, 60].map(|open| (one, open))) {
            let adversary = Adversary::new(MAX_DEPTH);
            let options = Options { open_bins: Some(open_bins), ..Options::default() };
            let bins = Instance::builder().unlimited_bins(adversary.demand, 1).build().unwrap();
            let mut stream = online::Stream::new(&bins, algorithm, &options).unwrap();
            let mut loads = [0; 60];
            for _ in 0..adversary.small {
                loads[stream.push(1).unwrap().unwrap().lane] += 1;
            }
            let Trap { cases, chosen } = adversary.trap(&loads);
            let trapped = algorithm.solve(&instance(adversary, Some(cases[chosen])), &options);
            assert!(trapped.unwrap().revenue <= cases[chosen].most, "{}", algorithm.id);
        }
    }
}

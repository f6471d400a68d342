//! What the test files share: seeded instances, and a brute force to compare with.
#![allow(dead_code, reason = "each test file uses a part")]

use bincover::model::limits::{MAX_SCALED, MAX_VALUE};
use bincover::model::{Bin, Fraction, Item, Supply};
use bincover::{ALGORITHMS, Algorithm, Error, Fill, Instance, Options, Queue, Solution};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..Default::default()
    }
}

pub fn solve(id: &str, instance: &Instance) -> Solution {
    Algorithm::find(id).unwrap().solve(instance, &Options::default()).unwrap()
}

/// An instance's numbers, in a form that a test can change.
#[derive(Debug, Clone)]
pub struct Numbers {
    pub bins: Vec<(u64, u64, Supply)>,
    pub items: Vec<(u64, usize)>,
}

impl Numbers {
    /// Whole numbers stop at `MAX_VALUE`. Larger ones are taken as units of a finer scale.
    pub fn instance(&self) -> Instance {
        let number = |units: u64, largest: u64| match largest > MAX_VALUE {
            true => Fraction::parse(&format!("{units}/1021")).unwrap().value,
            false => units.into(),
        };
        let (length, revenues) = (self.largest_length(), self.total_revenue());
        let bins = self.bins.iter().map(|&(demand, revenue, supply)| Bin {
            demand: number(demand, length),
            revenue: number(revenue, revenues),
            supply,
            name: None,
        });
        let items = self.items.iter().map(|&(size, count)| Item {
            size: number(size, length),
            count,
            name: None,
        });
        Instance::new(bins.collect(), items.collect()).unwrap()
    }

    /// The total size, or else a single size or demand that is larger.
    fn largest_length(&self) -> u64 {
        let total = self.items.iter().map(|&(size, count)| size * count as u64).sum();
        self.bins
            .iter()
            .map(|bin| bin.0)
            .chain(self.items.iter().map(|item| item.0))
            .fold(total, u64::max)
    }

    /// What the bins would pay if every item could cover any.
    fn total_revenue(&self) -> u64 {
        let items = self.items.iter().map(|item| item.1 as u64).sum::<u64>();
        let copies =
            |supply| if let Supply::Count(count) = supply { items.min(count) } else { items };
        self.bins.iter().map(|&(_, revenue, supply)| revenue * copies(supply).max(1)).sum()
    }

    /// Scales the lengths, the revenues or both up, until their totals reach these limits.
    fn stretched(mut self, lengths: Option<u64>, revenues: Option<u64>) -> Self {
        let stretch = |number: &mut u64, total: u64, limit: Option<u64>| {
            let limit = u128::from(limit.unwrap_or(total));
            *number = (u128::from(*number) * limit / u128::from(total.max(1))) as u64;
        };
        let (length, revenue) = (self.largest_length(), self.total_revenue());
        for bin in &mut self.bins {
            stretch(&mut bin.0, length, lengths);
            stretch(&mut bin.1, revenue, revenues);
        }
        self.items.iter_mut().for_each(|item| stretch(&mut item.0, length, lengths));
        self
    }
}

/// At most `items` items. Small ranges make ties and zeros, and some totals are at the limits.
pub fn small(items: usize) -> impl Strategy<Value = Numbers> {
    let limit =
        || prop_oneof![6 => Just(None), 1 => Just(Some(MAX_VALUE)), 1 => Just(Some(MAX_SCALED))];
    (modest(items), limit(), limit())
        .prop_map(|(numbers, lengths, revenues)| numbers.stretched(lengths, revenues))
}

/// Like [`small`], with room left to multiply the numbers.
pub fn modest(items: usize) -> impl Strategy<Value = Numbers> {
    let top = || prop_oneof![Just(4_u64), Just(12), Just(100), Just(1 << 40)];
    (top(), top()).prop_flat_map(move |(length, revenue)| {
        let supply = prop_oneof![6 => Just(Supply::Count(1)), 2 => (0..4_u64).prop_map(Supply::Count), 1 => Just(Supply::Unlimited)];
        let size = prop_oneof![9 => 0..=length * 2 / 3, 1 => 0..=2 * length];
        let count = prop_oneof![4 => Just(1), 1 => 0..4_usize];
        let bins = prop_oneof![4 => Just(0..8), 1 => Just(1..2)].prop_flat_map(move |kinds| prop::collection::vec((1..=length, 0..=revenue, supply.clone()), kinds));
        (bins, prop::collection::vec((size, count), 0..=items)).prop_map(move |(bins, mut list)| {
            while list.iter().map(|item| item.1).sum::<usize>() > items {
                list.pop();
            }
            Numbers { bins, items: list }
        })
    })
}

/// One size for each copy of an item.
pub fn sizes(instance: &Instance) -> Vec<u64> {
    instance.items().iter().flat_map(|item| std::iter::repeat_n(item.size, item.count)).collect()
}

/// One `(demand, revenue)` for each copy of a bin, up to the number of items.
pub fn bin_copies(instance: &Instance) -> Vec<(u64, u64)> {
    let items = sizes(instance).len();
    let copies = |bin: &Bin| match bin.supply {
        Supply::Count(count) => items.min(count as usize),
        Supply::Unlimited => items,
    };
    instance
        .bins()
        .iter()
        .flat_map(|bin| std::iter::repeat_n((bin.demand, bin.revenue), copies(bin)))
        .collect()
}

/// The optimum, by offering each bin every subset of every set of items.
pub fn brute_force(instance: &Instance) -> u64 {
    let sizes = sizes(instance);
    let sets = 1_usize << sizes.len();
    let load = |set: usize| {
        sizes
            .iter()
            .enumerate()
            .filter(|(item, _)| set >> item & 1 == 1)
            .map(|(_, size)| size)
            .sum()
    };
    let loads: Vec<u64> = (0..sets).map(load).collect();
    let mut best = vec![0; sets];
    for (demand, revenue) in bin_copies(instance) {
        for set in (1..sets).rev() {
            let mut part = set;
            while part > 0 {
                if loads[part] >= demand {
                    best[set] = best[set].max(best[set ^ part] + revenue);
                }
                part = (part - 1) & set;
            }
        }
    }
    best[sets - 1]
}

pub fn options() -> impl Strategy<Value = Options> {
    let fill = prop_oneof![Just(Fill::Smallest), Just(Fill::Largest)];
    let first = prop::option::of(prop_oneof![Just(Queue::Revenue), Just(Queue::Efficiency)]);
    (fill, first, any::<u64>()).prop_map(|chosen| {
        let mut options = Options::default();
        (options.fill, options.first, options.seed) = chosen;
        options
    })
}

/// Every algorithm but those that need identical bins, if these are not.
pub fn applicable(instance: &Instance) -> Vec<&'static Algorithm> {
    let refuses = |algorithm: &Algorithm| {
        algorithm.classical
            && matches!(
                algorithm.solve(instance, &Options::default()),
                Err(Error::NotApplicable(_))
            )
    };
    ALGORITHMS.iter().filter(|algorithm| !refuses(algorithm)).collect()
}

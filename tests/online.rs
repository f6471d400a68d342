//! The online algorithms: what they may know, what they keep to, and how well they do.

mod common;

use std::collections::BTreeMap;

use bincover::model::check;
use bincover::{Algorithm, Error, Instance, Options, Stream};
use common::seeded;
use oorandom::Rand32;
use proptest::prelude::*;

const ONLINE: [&str; 4] = ["next-fit", "harmonic", "sum-of-squares", "least-overfill"];

fn options(open_bins: usize) -> Options {
    let mut options = Options::default();
    options.open_bins = Some(open_bins);
    options
}

/// Identical bins, with any rules. Without a count, they are unlimited.
#[derive(Debug, Clone, Copy, Default)]
struct Bins {
    demand: u64,
    count: Option<u64>,
    max_items: Option<u64>,
    max_load: Option<u64>,
}

fn unlimited(demand: u64) -> Bins {
    Bins { demand, ..Bins::default() }
}

fn instance(bins: Bins, sizes: &[impl bincover::model::Quantity]) -> Instance {
    let builder = match bins.count {
        Some(count) => Instance::builder().bins(bins.demand, 1, count),
        None => Instance::builder().unlimited_bins(bins.demand, 1),
    };
    let builder = bins.max_items.into_iter().fold(builder, |bin, most| bin.max_items(most));
    let builder = bins.max_load.into_iter().fold(builder, |bin, most| bin.max_load(most));
    sizes.iter().fold(builder, |all, size| all.item(size)).build().unwrap()
}

/// The items of each covered bin, in the order that the bins were covered.
fn covers(id: &str, instance: &Instance, open_bins: usize) -> Vec<Vec<usize>> {
    let solution = Algorithm::find(id).unwrap().solve(instance, &options(open_bins)).unwrap();
    assert_eq!(check(instance, &solution), Ok(()));
    solution.packing.covers().map(|cover| cover.items.to_vec()).collect()
}

fn stacks(id: &str, bins: Bins, sizes: &[u64], open_bins: usize) -> Vec<Vec<u64>> {
    let covers = covers(id, &instance(bins, sizes), open_bins);
    covers.iter().map(|items| items.iter().map(|&item| sizes[item]).collect()).collect()
}

fn stream(id: &str, bins: Bins, open_bins: usize) -> Stream {
    let bins = instance(bins, &[0_u64; 0]);
    Stream::new(&bins, Algorithm::find(id).unwrap(), &options(open_bins)).unwrap()
}

fn any_bins() -> impl Strategy<Value = Bins> {
    (1..40_u64, prop::option::of(0..12_u64)).prop_map(|(demand, count)| Bins {
        demand,
        count,
        ..Bins::default()
    })
}

/// Whole numbers, decimals and thirds, so that a later item can make the instance's units finer.
fn any_sizes() -> impl Strategy<Value = Vec<String>> {
    let size = prop_oneof![
        8 => (0..45_u64).prop_map(|size| size.to_string()),
        1 => (1..400_u64).prop_map(|tenths| format!("{tenths}/10")),
        1 => (1..90_u64).prop_map(|thirds| format!("{thirds}/3")),
    ];
    prop::collection::vec(size, 0..60)
}

/// Sum of squares, worked out afresh for every bin.
fn plain_sum_of_squares(demand: u64, sizes: &[u64]) -> Vec<u64> {
    let mut open: Vec<u64> = Vec::new();
    let mut covered = Vec::new();
    let mut total = 0;
    for &size in sizes {
        total += size;
        let is_allowed =
            |load: u64| load <= demand || load * (covered.len() as u64).max(1) <= total;
        let with_item = |load: u64| {
            let mut loads = open.clone();
            loads.iter().position(|&other| other == load).map(|at| loads.remove(at));
            loads.extend(Some(load + size).filter(|&after| after < demand));
            loads
        };
        let squares = |loads: Vec<u64>| -> usize {
            loads.iter().map(|load| loads.iter().filter(|other| *other == load).count()).sum()
        };
        let places = open.iter().copied().chain([0]).filter(|&load| is_allowed(load + size));
        let key = |&load: &u64| {
            (squares(with_item(load)), (load + size).saturating_sub(demand), u64::MAX - load)
        };
        let load = places.min_by_key(key).unwrap_or(0);
        open = with_item(load);
        covered.extend(Some(load + size).filter(|&after| after >= demand));
    }
    covered
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn none_looks_ahead(bins in any_bins(), past in any_sizes(), future in any_sizes(), open in 1..10_usize) {
        for id in ONLINE {
            let so_far = covers(id, &instance(bins, &past), open);
            let mut in_all = covers(id, &instance(bins, &[&past[..], &future].concat()), open);
            in_all.retain(|items| items.iter().all(|&item| item < past.len()));
            prop_assert_eq!(so_far, in_all, "{}", id);
        }
    }

    #[test]
    fn a_stream_makes_the_same_moves_and_keeps_to_its_open_bins(bins in any_bins(), sizes in any_sizes(), open in 1..10_usize) {
        for (id, most) in ONLINE.into_iter().zip([1, open, usize::MAX, open]) {
            let mut stream = stream(id, bins, open);
            let mut held = BTreeMap::<_, Vec<_>>::new();
            let mut covered = Vec::new();
            for (item, size) in sizes.iter().enumerate() {
                let Some(to) = stream.push(size).unwrap() else {
                    prop_assert!(size == "0" || Some(covered.len() as u64) == bins.count, "{}", id);
                    continue;
                };
                held.entry(to.copy).or_default().push(item);
                prop_assert!(held.len() <= most && to.lane < most, "{}", id);
                if to.covered {
                    covered.extend(held.remove(&to.copy));
                }
            }
            prop_assert_eq!(covered, covers(id, &instance(bins, &sizes), open), "{}", id);
        }
    }

    #[test]
    fn least_overfill_keeps_to_its_limits_and_never_blocks_a_lane(
        bins in any_bins(), items in prop::option::of(1..6_u64), slack in prop::option::of(0..10_u64),
        sizes in any_sizes(), open in 1..10_usize,
    ) {
        let bins = Bins { max_items: items, max_load: slack.map(|slack| bins.demand + slack), ..bins };
        let whole = covers("least-overfill", &instance(bins, &sizes), open);
        let mut stream = stream("least-overfill", bins, open);
        let mut held = BTreeMap::new();
        let mut covered = 0;
        for to in sizes.iter().filter_map(|size| stream.push(size).unwrap()) {
            let count = held.entry(to.copy).and_modify(|count| *count += 1).or_insert(1);
            prop_assert!(to.covered || Some(*count) != items, "a full bin is left uncovered");
            covered += usize::from(to.covered);
        }
        prop_assert_eq!(covered, whole.len());
    }

    #[test]
    fn sum_of_squares_does_what_its_definition_says(demand in 2..30_u64, sizes in prop::collection::vec(1..30_u64, 0..80)) {
        let loads = stacks("sum-of-squares", unlimited(demand), &sizes, 8);
        let loads: Vec<u64> = loads.iter().map(|stack| stack.iter().sum()).collect();
        prop_assert_eq!(loads, plain_sum_of_squares(demand, &sizes));
    }

    #[test]
    fn with_one_open_bin_they_are_next_fit(bins in any_bins(), sizes in any_sizes()) {
        let instance = instance(bins, &sizes);
        for id in ["harmonic", "least-overfill"] {
            prop_assert_eq!(covers(id, &instance, 1), covers("next-fit", &instance, 1), "{}", id);
        }
    }
}

#[test]
fn harmonic_keeps_its_classes_apart() {
    let sizes = [6, 4, 3, 1, 11, 5, 2, 12, 4, 3, 3, 3];
    assert_eq!(
        stacks("harmonic", unlimited(12), &sizes, 4),
        [&[6, 11][..], &[12], &[4, 5, 4], &[3, 3, 3, 3]]
    );
    // With three open bins, the 3s are small too.
    assert_eq!(stacks("harmonic", unlimited(12), &sizes, 3)[3], [3, 1, 2, 3, 3]);
}

fn bell(mean: f64, deviation: f64, seed: u64) -> Vec<u64> {
    let mut random = Rand32::new(seed);
    let mut normal = || {
        let radius = (-2.0 * (1.0 - f64::from(random.rand_float())).ln()).sqrt();
        radius * (std::f64::consts::TAU * f64::from(random.rand_float())).cos()
    };
    (0..5000).map(|_| (mean + deviation * normal()).round().max(1.0) as u64).collect()
}

/// The bins covered, as a share of the total size ÷ the demand.
fn share(id: &str, bins: Bins, sizes: &[u64]) -> f64 {
    let covered = covers(id, &instance(bins, sizes), 8).len() as u64;
    (covered * bins.demand) as f64 / sizes.iter().sum::<u64>() as f64
}

#[test]
fn least_overfill_covers_98_per_cent_of_a_graders_line() {
    let limited = Bins { max_items: Some(4), max_load: Some(1100), ..unlimited(1000) };
    for seed in 0..10 {
        let sizes = bell(290.0, 70.0, seed);
        assert!(share("least-overfill", unlimited(1000), &sizes) >= 0.98);
        assert!(share("least-overfill", limited, &sizes) >= 0.97);
        assert!((0.86..0.88).contains(&share("next-fit", unlimited(1000), &sizes)));
    }
}

#[test]
fn least_overfill_takes_an_exact_fit() {
    assert_eq!(stacks("least-overfill", unlimited(3), &[2, 1], 8), [[2, 1]]);
}

#[test]
fn least_overfill_follows_sizes_that_change() {
    let sizes = [bell(180.0, 25.0, 1), bell(290.0, 70.0, 2)].concat();
    assert!(share("least-overfill", unlimited(1000), &sizes) >= 0.98);
}

#[test]
fn on_uniform_sizes_they_rank_as_the_manual_says() {
    let mut random = Rand32::new(1);
    let mut shares = |sizes: std::ops::Range<u32>| {
        let sizes: Vec<_> = (0..10_000).map(|_| random.rand_range(sizes.clone()).into()).collect();
        ONLINE.map(|id| share(id, unlimited(100), &sizes))
    };
    let [next_fit, harmonic, squares, overfill] = shares(1..100);
    assert!(harmonic < next_fit && next_fit < 0.75 && 0.91 < overfill && 0.95 < squares);
    let [next_fit, harmonic, squares, overfill] = shares(18..28);
    assert!(next_fit < harmonic && harmonic < squares && squares < overfill);
}

#[test]
fn a_stream_refuses_what_it_cannot_do_and_goes_on_after_a_bad_size() {
    let start = |instance: &Instance, id, open| {
        Stream::new(instance, Algorithm::find(id).unwrap(), &options(open)).err().unwrap()
    };
    let bins = instance(unlimited(10), &[0_u64; 0]);
    assert!(start(&bins, "two-thirds", 8).to_string().contains("next-fit, harmonic"));
    assert!(matches!(start(&bins, "harmonic", 0), Error::InvalidOption(_)));
    assert!(matches!(
        start(&instance(unlimited(10), &[4]), "harmonic", 8),
        Error::InvalidInstance(_)
    ));
    let grouped = Instance::builder().bin(10, 1).same_group().build().unwrap();
    assert!(matches!(start(&grouped, "least-overfill", 8), Error::NotApplicable(_)));

    let mut stream = stream("least-overfill", unlimited(1_000_000_000_000), 8);
    stream.push(600_000_000_000_u64).unwrap();
    for (size, cause) in [("-1", "negative"), ("0.000000001", "cannot be held exactly")] {
        let message = stream.push(size).unwrap_err().to_string();
        assert!(message.starts_with("Item 2:") && message.contains(cause), "{message}");
    }
    assert!(stream.push(400_000_000_000_u64).unwrap().unwrap().covered);
}

/// The crate itself has no unsafe code. Counting the heap needs this much of it.
#[expect(unsafe_code)]
mod heap {
    use std::alloc::{GlobalAlloc, Layout, System};
    use std::cell::Cell;

    thread_local!(pub static IN_USE: Cell<isize> = const { Cell::new(0) });

    struct Counting;

    // SAFETY: both calls pass their arguments on to the system's allocator unchanged.
    unsafe impl GlobalAlloc for Counting {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            IN_USE.set(IN_USE.get() + layout.size() as isize);
            unsafe { System.alloc(layout) }
        }

        unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
            IN_USE.set(IN_USE.get() - layout.size() as isize);
            unsafe { System.dealloc(pointer, layout) }
        }
    }

    #[global_allocator]
    static ALLOCATOR: Counting = Counting;
}

#[test]
fn a_long_stream_takes_no_more_memory_than_a_short_one() {
    let sizes = bell(290.0, 70.0, 1);
    for id in ["next-fit", "harmonic", "least-overfill"] {
        let mut stream = stream(id, unlimited(1000), 8);
        let mut feed = |rounds: usize| {
            sizes.iter().cycle().take(rounds * 5000).for_each(|size| _ = stream.push(size));
            heap::IN_USE.get()
        };
        let early = feed(1);
        assert!(feed(40) <= early, "{id}");
    }
}

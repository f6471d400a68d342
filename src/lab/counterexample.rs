//! Looks for a small instance on which an algorithm does badly.
//!
//! It climbs: change one number, and keep the change unless the ratio falls. Each record is then
//! shrunk, by dropping bins and items and lowering numbers for as long as the ratio holds.

use crate::algorithms::{Algorithm, Options};
use crate::model::{Bin, Error, Instance, Item, Supply};
use crate::random::Random;

const MAX_BINS: usize = 6;
const MAX_ITEMS: usize = 10;
const LARGEST: u64 = 24;
const PATIENCE: usize = 1500;

/// A search for where `algorithm` falls furthest behind `rival`.
///
/// ```
/// # use bincover::{Algorithm, Options, lab::Hunt};
/// let (algorithm, rival) = (Algorithm::find("efficiency")?, Algorithm::find("branch-and-bound")?);
/// let hunt = Hunt { algorithm, rival, options: Options::default() };
/// let worst = hunt.run(1, 2000, &mut |_, _| {})?.unwrap();
/// assert!(worst.rival_revenue > 2 * worst.revenue);
/// # Ok::<(), bincover::Error>(())
/// ```
pub struct Hunt<'a> {
    /// The algorithm to embarrass.
    pub algorithm: &'a Algorithm,
    /// What it is measured against: `branch-and-bound` for the optimum.
    pub rival: &'a Algorithm,
    /// For both of them.
    pub options: Options,
}

/// An instance, and what the two algorithms earn on it.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Counterexample {
    /// Each bin's `(demand, revenue)`.
    pub bins: Vec<(u64, u64)>,
    /// Whether there is one kind of bin, in unlimited supply. It is, if either algorithm is classical.
    pub unlimited: bool,
    /// Each item's size.
    pub sizes: Vec<u64>,
    /// What the algorithm earns.
    pub revenue: u64,
    /// What its rival earns.
    pub rival_revenue: u64,
}

impl Counterexample {
    /// Compares the ratios of the rival's revenue to the algorithm's. 0 ÷ 0 counts as 1.
    fn compare(&self, other: &Self) -> std::cmp::Ordering {
        let ratio = |case: &Self| {
            if case.revenue + case.rival_revenue == 0 {
                (1, 1)
            } else {
                (case.rival_revenue, case.revenue)
            }
        };
        let (a, b) = ratio(self);
        let (c, d) = ratio(other);
        (a * d).cmp(&(c * b))
    }

    /// Every number that may be changed. With unlimited supply, the revenue stays 1.
    fn numbers(&mut self) -> impl Iterator<Item = &mut u64> {
        let per_bin = if self.unlimited { 1 } else { 2 };
        self.bins
            .iter_mut()
            .flat_map(move |(demand, revenue)| [demand, revenue].into_iter().take(per_bin))
            .chain(&mut self.sizes)
    }
}

impl Hunt<'_> {
    /// Tries this many instances, and gives the worst, unless the algorithm never earned less.
    /// Now and then `progress` is told how many were tried, and the worst so far.
    ///
    /// # Errors
    ///
    /// Whatever [`Algorithm::solve`] gives for either algorithm.
    pub fn run(
        &self,
        seed: u64,
        tries: usize,
        progress: &mut dyn FnMut(usize, Option<&Counterexample>),
    ) -> Result<Option<Counterexample>, Error> {
        let options = self.options.for_revenue_alone();
        let revenues = |instance: &Instance| {
            let own = self.algorithm.solve(instance, &options)?;
            Ok((own.revenue, self.rival.solve(instance, &options)?.revenue))
        };
        let is_classical = self.algorithm.classical || self.rival.classical;
        Climb { revenues: &revenues, is_classical, patience: PATIENCE }.run(seed, tries, progress)
    }
}

/// What an algorithm earns on an instance, and what its rival does.
type Revenues = Result<(u64, u64), Error>;

/// The search itself, for any two algorithms, in the table or not.
pub(crate) struct Climb<'a> {
    pub revenues: &'a dyn Fn(&Instance) -> Revenues,
    /// Whether either needs identical bins.
    pub is_classical: bool,
    /// A climb starts afresh after this many changes without a gain.
    pub patience: usize,
}

impl Climb<'_> {
    pub fn run(
        &self,
        seed: u64,
        tries: usize,
        progress: &mut dyn FnMut(usize, Option<&Counterexample>),
    ) -> Result<Option<Counterexample>, Error> {
        let mut random = Random::new(seed);
        let mut worst: Option<Counterexample> = None;
        let mut current = self.fresh(&mut random)?;
        let mut stale = 0;
        for tried in 0..tries {
            if tried % 2000 == 0 {
                progress(tried, worst.as_ref());
            }
            if stale > self.patience {
                current = self.fresh(&mut random)?;
                stale = 0;
            }
            let changed = self.score(mutate(current.clone(), &mut random))?;
            stale = if changed.compare(&current).is_gt() { 0 } else { stale + 1 };
            if changed.compare(&current).is_ge() {
                current = changed;
            }
            if current.rival_revenue > current.revenue
                && worst.as_ref().is_none_or(|worst| current.compare(worst).is_gt())
            {
                worst = Some(self.shrink(current.clone())?);
            }
            if worst.as_ref().is_some_and(|worst| worst.revenue == 0) {
                break; // Nothing is worse than earning nothing.
            }
        }
        Ok(worst)
    }

    fn fresh(&self, random: &mut Random) -> Result<Counterexample, Error> {
        let unlimited = self.is_classical;
        let bins = if unlimited { 1 } else { 2 + random.below(MAX_BINS - 1) };
        let items = 3 + random.below(MAX_ITEMS - 2);
        let mut case = Counterexample {
            bins: vec![(1, 1); bins],
            unlimited,
            sizes: vec![1; items],
            revenue: 0,
            rival_revenue: 0,
        };
        case.numbers().for_each(|number| *number = random.between(1, LARGEST));
        case.sizes.iter_mut().for_each(|size| *size = size.div_ceil(2));
        self.score(case)
    }

    fn score(&self, case: Counterexample) -> Result<Counterexample, Error> {
        let supply = if case.unlimited { Supply::Unlimited } else { Supply::Count(1) };
        let bins = case.bins.iter().map(|&(demand, revenue)| Bin {
            demand: demand.into(),
            revenue: revenue.into(),
            supply,
            name: None,
        });
        let items = case.sizes.iter().map(|&size| Item { size: size.into(), count: 1, name: None });
        let instance = Instance::new(bins.collect(), items.collect())?;
        let (revenue, rival_revenue) = (self.revenues)(&instance)?;
        Ok(Counterexample { revenue, rival_revenue, ..case })
    }

    fn shrink(&self, mut case: Counterexample) -> Result<Counterexample, Error> {
        'shrunk: loop {
            for smaller in smaller_than(&case) {
                let smaller = self.score(smaller)?;
                if smaller.compare(&case).is_ge() {
                    case = smaller;
                    continue 'shrunk;
                }
            }
            return Ok(case);
        }
    }
}

fn mutate(mut case: Counterexample, random: &mut Random) -> Counterexample {
    let bin = random.below(case.bins.len());
    let item = random.below(case.sizes.len());
    match random.below(12) {
        0 if case.bins.len() < MAX_BINS && !case.unlimited => case.bins.push(case.bins[bin]),
        1 if case.bins.len() > 1 => _ = case.bins.remove(bin),
        2 if case.sizes.len() < MAX_ITEMS => case.sizes.push(case.sizes[item]),
        3 if case.sizes.len() > 1 => _ = case.sizes.remove(item),
        4 => case.sizes.swap(0, item),
        kind => {
            let which = random.below(case.numbers().count());
            if let Some(number) = case.numbers().nth(which) {
                let (low, high) = if kind < 8 {
                    (1, LARGEST)
                } else {
                    (number.saturating_sub(2).max(1), LARGEST.min(*number + 2))
                };
                *number = random.between(low, high);
            }
        }
    }
    case
}

/// The instance without one bin, one item or one of each, with all sizes and demands cut by a half
/// or a third, or with one number lower.
fn smaller_than(case: &Counterexample) -> Vec<Counterexample> {
    let mut smaller = Vec::new();
    let mut add = |change: &dyn Fn(&mut Counterexample)| {
        let mut changed = case.clone();
        change(&mut changed);
        if changed != *case {
            smaller.push(changed);
        }
    };
    (0..case.bins.len()).for_each(|bin| add(&|case| _ = case.bins.remove(bin)));
    (0..case.sizes.len()).for_each(|item| add(&|case| _ = case.sizes.remove(item)));
    for bin in 0..case.bins.len() {
        for item in 0..case.sizes.len() {
            add(&|case| {
                case.bins.remove(bin);
                case.sizes.remove(item);
            });
        }
    }
    for (kept, of) in [(1, 2), (2, 3)] {
        add(&|case| {
            case.bins
                .iter_mut()
                .map(|bin| &mut bin.0)
                .chain(&mut case.sizes)
                .for_each(|length| *length = (*length * kept).div_ceil(of))
        });
    }
    for (which, &mut number) in case.clone().numbers().enumerate() {
        (1..number).for_each(|lower| {
            add(&|case| case.numbers().skip(which).take(1).for_each(|number| *number = lower))
        });
    }
    smaller
}

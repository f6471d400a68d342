//! The plain calls that most programs need: the best answer within a time limit.

#[cfg(test)]
mod tests;

use std::time::{Duration, Instant};

use crate::algorithms::Options;
use crate::model::{Certificate, Error, Fraction, Instance, Solution};
use crate::monitor::{Monitor, TimeLimit};
use crate::search::certify;
use crate::what_if::{self, Pins, Shortfall};

/// In [`certify()`], the search for the optimum gets this share of the time.
const SHARE_OF_SOLVING: f64 = 0.6;

/// The best that [`solve`] found, in the units in which the instance was given.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// What the covered bins pay.
    pub revenue: Fraction,
    /// No solution earns more.
    pub upper_bound: Fraction,
    /// One entry for each covered copy of a bin, in the order of the instance.
    pub bins: Vec<CoveredBin>,
    /// The items in no bin, one index for each copy.
    pub unused_items: Vec<usize>,
    /// Whether it is proved that no solution with this revenue has a smaller total load.
    pub least_load: bool,
    /// No solution that earns as much has a smaller total load.
    pub load_bound: Fraction,
}

/// One covered copy of a bin.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct CoveredBin {
    /// An index into the instance's bins.
    pub bin: usize,
    /// Indices into the instance's items, one for each copy.
    pub items: Vec<usize>,
    /// The size of those items together, less what the bin loses at their joints.
    pub load: Fraction,
}

impl Answer {
    /// Whether the bound proves that nothing earns more.
    pub fn proven_optimal(&self) -> bool {
        self.revenue == self.upper_bound
    }
}

/// Searches until it has proved the optimum or the time is up, and gives the best that it found.
///
/// ```
/// use std::time::Duration;
///
/// let instance = bincover::Instance::builder().bins(2.5, 6.5, 2).items(1.3, 5).build()?;
/// let answer = bincover::solve(&instance, Duration::from_secs(1))?;
/// assert_eq!(answer.revenue.to_string(), "13");
/// assert_eq!(answer.bins[0].load.to_f64(), 2.6);
/// # Ok::<(), bincover::Error>(())
/// ```
///
/// Running out of time is no error: the answer is then valid, and its bound says how far from the
/// optimum it may be. To choose an algorithm or to watch its steps, see
/// [`Algorithm`](crate::algorithms::Algorithm).
///
/// # Errors
///
/// [`Error::Rejected`] if the checker finds the answer wrong, which is a bug in this crate.
pub fn solve(instance: &Instance, time_limit: Duration) -> Result<Answer, Error> {
    solve_pinned(instance, &Pins::default(), time_limit)
}

/// Like [`solve`], among the solutions that obey `pins`. The bound speaks of those alone.
///
/// ```
/// use std::time::Duration;
///
/// let instance = bincover::Instance::builder().bin(10, 25).bin(6, 12).item(4).item(6).build()?;
/// let pins = bincover::Pins::default().place(0, 1); // The 4 goes in the second bin.
/// let answer = bincover::solve_pinned(&instance, &pins, Duration::from_secs(1))?;
/// assert_eq!(answer.revenue.to_string(), "12");
/// # Ok::<(), bincover::Error>(())
/// ```
///
/// # Errors
///
/// The same as for [`what_if::solve`].
pub fn solve_pinned(
    instance: &Instance,
    pins: &Pins,
    time_limit: Duration,
) -> Result<Answer, Error> {
    solve_under(instance, pins, &mut limited_to(time_limit))
}

/// The smallest single extra item that would raise the optimum, if any would.
///
/// ```
/// use std::time::Duration;
///
/// let instance = bincover::Instance::builder().bin(50, 15).item(49.57).build()?;
/// let lack = bincover::shortfall(&instance, Duration::from_secs(1))?.unwrap();
/// assert_eq!(format!("{} earns {}", lack.size, lack.revenue), "0.43 earns 15");
/// # Ok::<(), bincover::Error>(())
/// ```
///
/// If the time runs out, it gives the smallest that it found, and says that it is not proved.
///
/// # Errors
///
/// [`Error::TooLarge`] if one more item would take the instance past its limits.
pub fn shortfall(instance: &Instance, time_limit: Duration) -> Result<Option<Shortfall>, Error> {
    what_if::shortfall(instance, &Pins::default(), &Options::default(), &mut limited_to(time_limit))
}

/// Like [`solve`], with a proof of the answer's bound that anyone can check.
///
/// ```
/// use std::time::Duration;
///
/// let instance = bincover::Instance::builder().bins(10, 1, 2).items(7, 3).build()?;
/// let (answer, certificate) = bincover::certify(&instance, Duration::from_secs(1))?;
/// assert_eq!(certificate.unwrap().upper_bound(), answer.revenue);
/// # Ok::<(), bincover::Error>(())
/// ```
///
/// The certificate proves just the answer's `upper_bound`. There is none if the optimum was proved,
/// but the time ran out before that proof was written down.
///
/// # Errors
///
/// [`Error::NotApplicable`] if the instance has rules, and otherwise the same as for [`solve`].
pub fn certify(
    instance: &Instance,
    time_limit: Duration,
) -> Result<(Answer, Option<Certificate>), Error> {
    certify::refuse_rules(instance)?;
    let mut whole = limited_to(time_limit);
    let mut first = limited_to(time_limit.mul_f64(SHARE_OF_SOLVING));
    let mut solution = what_if::solve(instance, &Pins::default(), &Options::default(), &mut first)?;
    let (certificate, bound) = certify::certify(instance, solution.upper_bound, &mut whole);
    let is_of_use = bound == solution.upper_bound || !solution.proven_optimal();
    if is_of_use {
        solution.upper_bound = bound;
    }
    Ok((answer_of(instance, &solution), is_of_use.then_some(certificate)))
}

fn limited_to(time_limit: Duration) -> impl Monitor {
    let milliseconds = |time: Duration| 1000.0 * time.as_secs_f64();
    let start = Instant::now();
    TimeLimit::start(move || milliseconds(start.elapsed()), milliseconds(time_limit))
}

fn solve_under(
    instance: &Instance,
    pins: &Pins,
    monitor: &mut dyn Monitor,
) -> Result<Answer, Error> {
    Ok(answer_of(instance, &what_if::solve(instance, pins, &Options::default(), monitor)?))
}

fn answer_of(instance: &Instance, solution: &Solution) -> Answer {
    let sizes = instance.size_scale();
    let revenues = instance.revenue_scale();
    let bins = solution.packing.covers().map(|cover| CoveredBin {
        bin: cover.bin,
        items: cover.items.into(),
        load: sizes.to_fraction(cover.load(instance)),
    });
    let mut bins: Vec<_> = bins.collect();
    bins.sort_by_key(|covered| covered.bin);
    Answer {
        revenue: revenues.to_fraction(solution.revenue),
        upper_bound: revenues.to_fraction(solution.upper_bound),
        bins,
        unused_items: solution.packing.unused_items(instance),
        least_load: solution.least_load,
        load_bound: sizes.to_fraction(solution.load_bound.unwrap_or(0)),
    }
}

//! Many random instances, each solved by several algorithms.

use super::{Contender, Drawn, Kind, Ranges};
use crate::algorithms::{Options, Pace};
use crate::model::{Error, Instance, Solution};
use crate::monitor::WorkBudget;

/// A trial's seed has 15 digits at most, because a spreadsheet keeps no more.
const SEEDS: u64 = 1_000_000_000_000_000;

/// A numbered series of trials. Each depends on its number alone, so any number of workers can
/// share them out and get the same revenues.
///
/// ```
/// use bincover::lab::{Contender, Experiment};
///
/// let contenders = vec![Contender::find("heuristic")?, Contender::find("branch-and-bound")?];
/// let experiment = Experiment::new(Default::default(), contenders);
/// experiment.check()?;
/// let trial = experiment.trial(0, &mut || 0.0)?;
/// assert!(Some(trial.outcomes[0].revenue) <= trial.optimum);
/// # Ok::<(), bincover::Error>(())
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Experiment {
    /// Where the numbers are drawn from.
    pub ranges: Ranges,
    /// How the bins relate to each other.
    pub kind: Kind,
    /// Who takes part.
    pub contenders: Vec<Contender>,
    /// Their options. Its seed is that of the whole series.
    pub options: Options,
    /// What a search may spend on one instance. A clock would make results differ between runs.
    pub work_budget: u64,
}

/// One instance, and what each contender made of it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Trial {
    /// The seed that draws the instance, and that the algorithms ran with.
    pub seed: u64,
    /// The instance.
    pub drawn: Drawn,
    /// The optimum, if a contender proved it.
    pub optimum: Option<u64>,
    /// In the order of the contenders.
    pub outcomes: Vec<Outcome>,
}

/// What one contender earned, and how long it took.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Outcome {
    /// What its solution pays.
    pub revenue: u64,
    /// In the clock's units. It includes sorting, and the check of the solution.
    pub time: f64,
}

impl Experiment {
    /// Generalized instances, the default options, and a budget of some tens of milliseconds.
    pub fn new(ranges: Ranges, contenders: Vec<Contender>) -> Self {
        Self {
            ranges,
            kind: Kind::default(),
            contenders,
            options: Options::default(),
            work_budget: 20_000_000,
        }
    }

    /// Refuses an experiment that could fail halfway, by offering each contender the extremes.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidOption`] if a range is invalid, [`Error::TooLarge`] if the ranges can give
    /// an instance that a slow algorithm refuses, and [`Error::NotApplicable`] if a contender
    /// needs identical bins and the kind is another.
    pub fn check(&self) -> Result<(), Error> {
        self.kind.validate(&self.ranges)?;
        let Ranges { bins, items, demand, revenue, size } = &self.ranges;
        let bins = *bins.end() as usize;
        let items = *items.end() as usize;
        let least = (*demand.start(), *revenue.start());
        let most = (*demand.end(), *revenue.end());
        let extreme = |bins: &[_], items| {
            self.kind
                .impose(Drawn { bins: bins.into(), sizes: vec![*size.end(); items] })
                .instance()
        };
        for contender in &self.contenders {
            let instance = match contender.algorithm.pace {
                Pace::Slow => extreme(&vec![least; bins], items)?,
                _ => extreme(&[least, most][..bins.min(2)], 1)?,
            };
            let refusal = contender.solve(&instance, self.options, &mut WorkBudget(0));
            refusal.map_err(|error| match error {
                Error::TooLarge(cause) => Error::TooLarge(format!(
                    "These ranges can give {bins} bins and {items} items. {cause}"
                )),
                Error::NotApplicable(_) => Error::NotApplicable(format!(
                    "{} needs identical bins. Choose that kind of instance, or leave it out.",
                    contender.name
                )),
                other => other,
            })?;
        }
        Ok(())
    }

    /// Runs trial number `index`. `clock` gives the time in any unit.
    ///
    /// # Errors
    ///
    /// Those that [`Experiment::check`] would have given.
    pub fn trial(&self, index: u64, clock: &mut dyn FnMut() -> f64) -> Result<Trial, Error> {
        let seed = trial_seed(self.options.seed, index);
        let drawn = self.kind.draw(&self.ranges, seed)?;
        let instance = drawn.instance()?;
        let mut optimum = None;
        let mut outcomes = Vec::new();
        let mut before = clock();
        for contender in &self.contenders {
            let solution = self.solve(contender, &instance, seed)?;
            optimum = optimum.or(solution.proven_optimal().then_some(solution.revenue));
            let now = clock();
            outcomes.push(Outcome { revenue: solution.revenue, time: now - before });
            before = now;
        }
        Ok(Trial { seed, drawn, optimum, outcomes })
    }

    fn solve(&self, who: &Contender, instance: &Instance, seed: u64) -> Result<Solution, Error> {
        let budget = if who.algorithm.pace == Pace::Search { self.work_budget } else { u64::MAX };
        who.solve(instance, Options { seed, ..self.options }, &mut WorkBudget(budget))
    }
}

/// The seed of trial number `index` in the series that has the seed `series`.
pub(crate) fn trial_seed(series: u64, index: u64) -> u64 {
    scramble(scramble(series).wrapping_add(index)) % SEEDS
}

/// SplitMix64's output function (Steele, Lea and Flood, 2014). With it, the series of seeds 1 and
/// 2 have no instances in common.
fn scramble(number: u64) -> u64 {
    let mut bits = number.wrapping_add(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

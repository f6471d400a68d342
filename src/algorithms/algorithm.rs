//! What an algorithm says about itself, and how it is run.

use super::online::{Start, only_limits};
use super::{ALGORITHMS, Options, Run};
use crate::model::{Error, Instance, Solution, Sorted, check};
use crate::monitor::{Monitor, WorkBudget};
use crate::trace::{Observer, Step, Weight};

/// One row of [`ALGORITHMS`].
#[derive(Debug, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Algorithm {
    /// Its name in options and links.
    pub id: &'static str,
    /// Its name on screen.
    pub name: &'static str,
    /// Its rule, in a sentence.
    pub rule: &'static str,
    /// Its rule, line by line. Steps point into this, and the last line returns the result.
    pub pseudocode: &'static [&'static str],
    /// The [`Options`] that change its result.
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "('fill' | 'first' | 'seed' | 'minimizeLoad' | 'openBins')[]")
    )]
    pub options: &'static [&'static str],
    /// How long it takes.
    pub pace: Pace,
    /// The id of the algorithm that runs this one as a part.
    pub part_of: Option<&'static str>,
    /// Whether it was made for the classical problem, in which revenue plays no part.
    pub classical: bool,
    #[serde(flatten)]
    pub(crate) abilities: Abilities,
    #[serde(skip)]
    pub(super) solve: fn(&mut Run<'_>) -> Result<Solution, Error>,
}

/// What the page may ask of an algorithm, so that a new one needs no change there. Defaults and
/// lessons choose algorithms by id, and so does what only `branch-and-bound` can do, such as pins.
#[derive(Debug, Clone, Copy, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Abilities {
    /// Run to its end, it proves the optimum.
    pub proves: bool,
    /// It takes an instance with the user's own rules.
    pub obeys_rules: bool,
    /// Of those, it obeys `maxItems` and `maxLoad`.
    pub obeys_limits: bool,
    /// How to start it, if it takes the items one by one. The page hears only whether it does.
    #[serde(serialize_with = "whether")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "boolean"))]
    pub online: Option<Start>,
    /// Each of its moves decides the next bin of a queue, by rules that `teach::judge` can mark.
    pub predictable: bool,
    /// It puts one item in a bin, and never more.
    pub one_item_per_bin: bool,
    /// It tries every partition of the items, so their number says how long it will take.
    pub tries_partitions: bool,
    /// Its steps show two panels, for which a figure keeps room.
    pub two_panels: bool,
    /// Its pseudocode with the largest items stacked first, if that reads otherwise.
    pub largest_first: Option<&'static [&'static str]>,
}

impl Abilities {
    pub const NONE: Self = Self {
        proves: false,
        obeys_rules: false,
        obeys_limits: false,
        online: None,
        predictable: false,
        one_item_per_bin: false,
        tries_partitions: false,
        two_panels: false,
        largest_first: None,
    };
}

fn whether<S: serde::Serializer>(start: &Option<Start>, to: S) -> Result<S::Ok, S::Error> {
    to.serialize_bool(start.is_some())
}

/// How long an algorithm takes, so that a page can run the quick ones first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pace {
    /// About as long as sorting.
    Quick,
    /// It may take long, but has a good answer whenever it is stopped.
    Search,
    /// Cubic or worse. It refuses large instances.
    Slow,
}

impl Algorithm {
    /// Looks an id up in [`ALGORITHMS`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidOption`] if no algorithm has this id. The message lists the ids.
    pub fn find(id: &str) -> Result<&'static Self, Error> {
        let ids = || ALGORITHMS.iter().map(|algorithm| algorithm.id).collect();
        let found = ALGORITHMS.iter().find(|algorithm| algorithm.id == id);
        found.ok_or_else(|| Error::no_algorithm(id, ids()))
    }

    /// Its pseudocode as it reads with these options.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn pseudocode_with(&self, options: &Options) -> &'static [&'static str] {
        let other = self.abilities.largest_first.filter(|_| options.fill == super::Fill::Largest);
        other.unwrap_or(self.pseudocode)
    }

    /// Refuses an instance whose rules it cannot obey.
    pub(super) fn accept_rules(&self, instance: &Instance) -> Result<(), Error> {
        if !instance.has_rules() || self.abilities.obeys_rules {
            return Ok(());
        }
        if self.abilities.obeys_limits {
            return only_limits(instance, self.name);
        }
        Err(Error::NotApplicable(format!(
            "{} keeps to its published steps, which cannot obey your rules. Use Branch and bound.",
            self.name
        )))
    }

    /// Runs to the end, however long that takes.
    ///
    /// # Errors
    ///
    /// The same as for [`Algorithm::solve_with`].
    pub fn solve(&self, instance: &Instance, options: &Options) -> Result<Solution, Error> {
        self.solve_with(instance, options, &mut WorkBudget(u64::MAX), None)
    }

    /// Runs until it ends or `monitor` stops it, and tells `observer` each step.
    /// The solution has passed the [checker](check).
    ///
    /// # Errors
    ///
    /// - [`Error::TooLarge`] if this is a [slow](Pace::Slow) algorithm and the instance is past
    ///   its limit.
    /// - [`Error::NotApplicable`] if it needs identical bins and these differ, or if the instance
    ///   has rules that it cannot obey.
    /// - [`Error::InvalidOption`] if it takes `open_bins`, and that is out of range.
    /// - [`Error::Rejected`] if the checker finds its answer wrong, which is a bug in this crate.
    pub fn solve_with(
        &self,
        instance: &Instance,
        options: &Options,
        monitor: &mut dyn Monitor,
        observer: Option<&mut dyn Observer>,
    ) -> Result<Solution, Error> {
        self.accept_rules(instance)?;
        let sorted = Sorted::new(instance);
        let observer = observer.map(|observer| observer as &mut dyn Observer);
        let mut run = Run::new(self.id, instance, &sorted, options, monitor, observer);
        let mut solution = (self.solve)(&mut run)?;
        solution.stopped = run.meter.stopped();
        check(instance, &solution)?;
        run.report(Weight::End, |words| {
            let verb =
                if solution.stopped { "was stopped early. Its best so far" } else { "is done. It" };
            let text = format!("{} {verb} {}.", self.name, words.outcome(&solution.packing));
            Step::new(self.pseudocode.len() - 1, text, &solution.packing)
        });
        Ok(solution)
    }
}

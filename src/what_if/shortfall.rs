//! The smallest extra item that raises the optimum.
//!
//! A larger item can do whatever a smaller one can, so its size is found by bisection. It is a whole
//! number of the instance's units, because it is what some stack lacks of its demand.
//!
//! That survives the rules `maxItems`, `jointLoss` and `apart`. Under `maxLoad`, a larger item may be
//! too large. Under `accepts` or `sameGroup`, the item's group would matter as much as its size.
//!
//! One hard search must not take all the time. So each gets a budget, a size that is left undecided
//! counts as too small for now, and the bisection is repeated with larger budgets.

use super::runs::Runs;
use super::{Pins, obey};
use crate::algorithms::Options;
use crate::model::{Error, Fraction, Instance, Item, Rule, Solution, Supply};
use crate::monitor::Monitor;

/// Some milliseconds of work.
const FIRST_BUDGET: u64 = 5_000_000;

/// What one more item would do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortfall {
    /// The size of the item.
    pub size: Fraction,
    /// What can be earned with it.
    pub revenue: Fraction,
    /// The best that was found without it, which is less.
    pub revenue_without: Fraction,
    /// Whether both revenues are proved optimal, and no smaller item raises the optimum.
    pub proved: bool,
}

/// The smallest single item that would raise the optimum of the solutions that obey `pins`. There is
/// none only if every bin that pays is covered already.
///
/// # Errors
///
/// The same as for [`solve`](super::solve), and [`Error::TooLarge`] if one more item would take the
/// instance past its limits. [`Error::NotApplicable`] if a bin has a greatest load, or looks at
/// groups.
pub fn shortfall(
    instance: &Instance,
    pins: &Pins,
    options: &Options,
    monitor: &mut dyn Monitor,
) -> Result<Option<Shortfall>, Error> {
    check_rules(instance)?;
    let options = options.for_revenue_alone();
    let mut search = Bisection { instance, pins, options, runs: Runs::new(monitor), too_small: 0 };
    let base = search.solve(instance, u64::MAX, 0, false)?;
    let Some(mut extra) = completing_a_bin(instance, &base) else { return Ok(None) };

    // Below an optimum that is not proved, no size could be ruled out.
    let mut budget = Some(FIRST_BUDGET).filter(|_| base.proven_optimal());
    while let Some(work) =
        budget.filter(|_| search.too_small + 1 < extra.size && !search.runs.stopped)
    {
        extra = search.shrink(extra, base.revenue, work)?;
        budget = work.checked_mul(8);
    }

    let last = or_undecided(search.solve(
        &search.with_extra(extra.size)?,
        u64::MAX,
        extra.revenue,
        false,
    ))?;
    let (revenue, bound) = last.map_or((0, u64::MAX), |last| (last.revenue, last.upper_bound));
    let revenue = revenue.max(extra.revenue);
    let revenues = instance.revenue_scale();
    Ok(Some(Shortfall {
        size: instance.size_scale().to_fraction(extra.size),
        revenue: revenues.to_fraction(revenue),
        revenue_without: revenues.to_fraction(base.revenue),
        proved: base.proven_optimal() && search.too_small + 1 == extra.size && revenue == bound,
    }))
}

fn check_rules(instance: &Instance) -> Result<(), Error> {
    let bins = instance.rules().map_or(&[][..], |rules| &rules.bins);
    let cause = bins.iter().flat_map(|rules| rules.listed()).find_map(|rule| match rule {
        Rule::MaxLoad => Some("With a limit on the load, a larger item does not always help"),
        Rule::Accepts | Rule::SameGroup => Some("An item's group matters here as much as its size"),
        _ => None,
    });
    cause.map_or(Ok(()), |cause| {
        Err(Error::NotApplicable(format!("{cause}, so there is no one size to ask for.")))
    })
}

/// An extra item, and a revenue that can be earned with it.
#[derive(Clone, Copy)]
struct Extra {
    size: u64,
    revenue: u64,
}

/// What the unused items lack of the least demanding bin that pays and is not covered. Under rules
/// they may be of no use, and the extra item covers it alone.
fn completing_a_bin(instance: &Instance, base: &Solution) -> Option<Extra> {
    let mut covered = vec![0; instance.bins().len()];
    base.packing.covers().for_each(|cover| covered[cover.bin] += 1);
    let bins = instance.bins().iter().zip(covered);
    let open =
        bins.filter(|(bin, covered)| bin.revenue > 0 && bin.supply != Supply::Count(*covered));
    let (bin, _) = open.min_by_key(|(bin, _)| bin.demand)?;
    let unused = instance.total_size() - base.packing.load(instance);
    Some(Extra {
        size: if instance.has_rules() {
            bin.demand
        } else {
            bin.demand.saturating_sub(unused).max(1)
        },
        revenue: base.revenue + bin.revenue,
    })
}

struct Bisection<'a, 'm> {
    instance: &'a Instance,
    pins: &'a Pins,
    options: Options,
    runs: Runs<'m>,
    /// It is proved that an item of this size does not raise the optimum.
    too_small: u64,
}

impl Bisection<'_, '_> {
    /// The smallest item that it finds to beat the `optimum`, given one that does.
    fn shrink(&mut self, mut extra: Extra, optimum: u64, budget: u64) -> Result<Extra, Error> {
        let mut low = self.too_small;
        let mut is_first = low > 0;
        let item = self.instance.items().len();
        while low + 1 < extra.size && !self.runs.stopped {
            // Once the bounds have ruled out all that they can, the next size often does it.
            let size =
                if std::mem::take(&mut is_first) { low + 1 } else { low.midpoint(extra.size) };
            let larger = self.with_extra(size)?;
            match or_undecided(self.solve(&larger, budget, optimum, true))? {
                Some(found) if found.revenue > optimum => {
                    // The item can give up what its bin wastes.
                    let home = found.packing.covers().find(|cover| cover.items.contains(&item));
                    let waste =
                        home.map_or(0, |home| home.load(&larger) - larger.bins()[home.bin].demand);
                    extra = Extra { size: size - waste, revenue: found.revenue };
                }
                Some(found) if found.upper_bound <= optimum => {
                    low = size;
                    self.too_small = size;
                }
                _ => low = size,
            }
        }
        Ok(extra)
    }

    /// Looks for more than `known`, which some solution earns. If it `is_content` with any more, it
    /// stops once it knows whether there is.
    fn solve(
        &mut self,
        instance: &Instance,
        budget: u64,
        known: u64,
        is_content: bool,
    ) -> Result<Solution, Error> {
        let is_decided = &mut |best: &Solution, _: &mut dyn Monitor| {
            best.upper_bound <= known || is_content && best.revenue > known
        };
        // With pins, the search counts other revenues.
        let options =
            Options { cutoff: if self.pins.is_empty() { known } else { 0 }, ..self.options };
        self.runs
            .run(budget, is_decided, |monitor| obey::solve(instance, self.pins, &options, monitor))
    }

    fn with_extra(&self, size: u64) -> Result<Instance, Error> {
        let items = [self.instance.items(), &[Item { size, count: 1, name: None }]].concat();
        let larger =
            self.instance.with_entries(self.instance.bins().to_vec(), items).map_err(|cause| {
                Error::TooLarge(format!(
                    "One more item would take the instance past a limit. {cause}"
                ))
            })?;
        Ok(larger.obeying(self.instance.rules().cloned().unwrap_or_default()))
    }
}

/// `None` for a search that ended with no solution that obeys the pins.
fn or_undecided(result: Result<Solution, Error>) -> Result<Option<Solution>, Error> {
    match result {
        Err(Error::OutOfTime(_)) => Ok(None),
        other => other.map(Some),
    }
}

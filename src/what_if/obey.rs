//! The best solution that obeys some pins, in two searches.
//!
//! 1. Can the required bins all be covered? Each pays 1, and there are no others.
//! 2. What is the most that the optional bins can add? Each required bin now pays a *reward* that
//!    is more than any solution earns from optional bins. So a solution that covers them all beats
//!    every solution that does not, and among those that do, only the optional bins make a
//!    difference. Taking the rewards off its bound gives a bound on the solutions that obey.

use super::Pins;
use super::check::check_pinned;
use super::remainder::Remainder;
use super::runs::Runs;
use crate::algorithms::branch_and_bound::{News, Solver};
use crate::algorithms::{Options, branch_and_bound, efficiency};
use crate::model::{Error, Instance, Packing, Solution, gcd};
use crate::monitor::Monitor;
use crate::trace::Words;

/// Like `branch-and-bound`, among the solutions that obey `pins`. The bound and the least load speak
/// of those alone. A bin may hold a placed item that it does not need, but no other such item.
///
/// # Errors
///
/// - [`Error::InvalidOption`] if a pin names a bin, a copy or an item that is not there.
/// - [`Error::Infeasible`] if it is proved that no solution obeys them.
/// - [`Error::OutOfTime`] if `monitor` stopped the search before it found one that does.
/// - [`Error::TooLarge`] if the rewards and the revenues, in whole units, add up to 2⁶² or more.
/// - [`Error::Rejected`] or [`Error::PinBroken`] if the checker finds the answer wrong, which is a
///   bug in this crate.
pub fn solve(
    instance: &Instance,
    pins: &Pins,
    options: &Options,
    monitor: &mut dyn Monitor,
) -> Result<Solution, Error> {
    PinnedSolver::default().resume(instance, pins, options, &[], &mut || false, monitor)
}

/// A [`Solver`] that obeys pins, if there are any. Only its second search can pause.
#[derive(Default)]
pub(crate) struct PinnedSolver {
    pub solver: Solver,
    /// What the first search found, and the instance and the reward of the second.
    prepared: Option<(Packing, Instance, u64)>,
}

impl PinnedSolver {
    /// Like [`Solver::resume`]. Every call must have the same pins.
    pub fn resume(
        &mut self,
        instance: &Instance,
        pins: &Pins,
        options: &Options,
        news: &[News],
        pause: &mut dyn FnMut() -> bool,
        monitor: &mut dyn Monitor,
    ) -> Result<Solution, Error> {
        if pins.is_empty() {
            return self.solver.resume(instance, options, news, pause, monitor);
        }
        pins.check_indices(instance)?;
        let remainder = Remainder::new(instance, pins)?;
        let mut runs = Runs::new(monitor);
        let (obedient, rewarded, reward) = match &mut self.prepared {
            Some(prepared) => &*prepared,
            unprepared => {
                let obedient = cover_required(&remainder, options, &mut runs)?;
                let (rewarded, reward) = with_rewards(&remainder)?;
                unprepared.insert((obedient, rewarded, reward))
            }
        };

        let rewards = reward * remainder.required_count();
        let restore = |best: &Solution| {
            // A search that was stopped may not yet have covered all that is required.
            let packing = if best.revenue >= rewards { &best.packing } else { obedient };
            let bound = best.upper_bound - rewards + remainder.pinned_revenue;
            let mut solution =
                Solution::new(best.algorithm, instance, remainder.restore(packing), bound);
            solution.bound_by = best.bound_by;
            solution.stopped = best.stopped;
            solution.least_load = best.least_load;
            let placed = solution.packing.load(instance) - packing.load(rewarded);
            let load_bound = best.load_bound.filter(|_| best.revenue >= rewards);
            solution.load_bound = load_bound.map(|bound| bound + placed);
            check_pinned(instance, pins, &solution).map(|()| solution)
        };
        let pass_on = &mut |best: &Solution, monitor: &mut dyn Monitor| {
            if monitor.wants_progress() {
                restore(best).iter().for_each(|best| monitor.progress(best));
            }
            false
        };
        let best = runs.run(u64::MAX, pass_on, |monitor| {
            self.solver.resume(rewarded, options, news, pause, monitor)
        })?;
        restore(&best)
    }
}

/// A packing that covers all the required bins.
fn cover_required(
    remainder: &Remainder<'_>,
    options: &Options,
    runs: &mut Runs<'_>,
) -> Result<Packing, Error> {
    let alone = remainder.with_bins(1, &[])?;
    let count = remainder.required_count();
    let best = runs.run(u64::MAX, &mut |best, _| best.upper_bound < count, |monitor| {
        branch_and_bound::ALGORITHM.solve_with(&alone, &options.for_revenue_alone(), monitor, None)
    })?;
    if best.revenue == count {
        Ok(best.packing)
    } else if best.upper_bound < count && alone.has_rules() {
        let names = remainder.names();
        Err(Error::Infeasible(match count {
            1 => {
                format!("The items add up to enough for bin {names}, but no stack obeys the rules.")
            }
            _ => format!("Within the rules, bins {names} cannot all be covered."),
        }))
    } else if best.upper_bound < count {
        Err(Error::Infeasible(format!(
            "Bins {} cannot all be covered. The items add up to enough, but however they are \
             shared out, they cover at most {} of the {}.",
            remainder.names(),
            Words::whole(best.upper_bound),
            Words::whole(count)
        )))
    } else {
        let cause = "The time ran out before a solution that obeys the pins was found. There may \
                     still be one.";
        Err(Error::OutOfTime(cause.into()))
    }
}

/// The instance of the second search, and its reward: more than the optional bins can earn. Where
/// the limit leaves room, that is a multiple of their revenues' common divisor, so that the search
/// can still round its bounds down to one.
fn with_rewards(remainder: &Remainder<'_>) -> Result<(Instance, u64), Error> {
    let unrewarded = remainder.without_rules(0, &remainder.optional)?;
    let bound = efficiency::ALGORITHM.solve(&unrewarded, &Options::default())?.upper_bound;
    let useful = unrewarded.bins().iter().filter(|bin| unrewarded.coverable(bin) > 0);
    let divisor = useful.fold(0, |divisor, bin| gcd(divisor, bin.revenue)).max(1);
    let paying = |reward| Ok((remainder.with_bins(reward, &remainder.optional)?, reward));
    paying(bound + divisor).or_else(|_: Error| paying(bound + 1))
}

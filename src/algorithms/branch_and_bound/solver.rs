//! The search from the heuristic's solution to the least load, in as many stretches as it takes.

use super::{ALGORITHM, narration};
use crate::algorithms::{Options, Run, heuristic};
use crate::model::{Error, Instance, Packing, Proof, Solution, Sorted, check};
use crate::monitor::{Meter, Monitor, WorkBudget};
use crate::search::load::{Lightening, Means, Turn};
use crate::search::{Gap, Outcome, Search, Side, load, ruled};

/// Unasked, the least load gets one polishing. It gets up to this much work while its bound is more
/// than one part in `NEAR` away.
const BRIEF_WORK: u64 = 50_000_000;
const NEAR: u64 = 1000;
const BOUND_WORK: u64 = 20_000_000;

/// A search that can pause, and go on where it was. Every call must be for the same instance.
#[derive(Default)]
pub(crate) struct Solver {
    sorted: Option<Sorted>,
    best: Option<Solution>,
    search: Option<Search>,
    lightening: Option<Lightening>,
    work: u64,
    /// The side whose methods it favours, while other searches see to the other.
    pub side: Option<Side>,
    /// A packing from elsewhere, which its next stretch takes over if that is better.
    pub suggested: Option<Packing>,
}

/// What one search can tell another of the same instance.
pub(crate) struct News {
    /// Its best solution, in the search's own terms.
    pub packing: Packing,
    pub bound: u64,
    pub bound_by: Proof,
}

impl Solver {
    /// Takes in the `news` of others, and searches on. It asks `pause` between turns, where nothing
    /// is lost by stopping. If `monitor` stops it, the method whose turn it was must begin again.
    pub fn resume(
        &mut self,
        instance: &Instance,
        options: &Options,
        news: &[News],
        pause: &mut dyn FnMut() -> bool,
        monitor: &mut dyn Monitor,
    ) -> Result<Solution, Error> {
        let sorted = self.sorted.take().unwrap_or_else(|| Sorted::new(instance));
        let mut run = Run::new(ALGORITHM.id, instance, &sorted, options, monitor, None);
        run.meter.add_earlier(self.work);
        let mut solution = self.search(&mut run, news, pause)?;
        solution.stopped |= run.meter.stopped();
        self.work = run.meter.work();
        self.sorted = Some(sorted);
        check(instance, &solution)?;
        Ok(solution)
    }

    #[cfg_attr(not(any(test, feature = "wasm-lab")), allow(dead_code))]
    pub fn news(&self) -> Option<News> {
        let (best, search) = self.best.as_ref().zip(self.search.as_ref())?;
        Some(News {
            packing: search.best().clone(),
            bound: best.upper_bound,
            bound_by: best.bound_by,
        })
    }

    pub(super) fn search(
        &mut self,
        run: &mut Run<'_>,
        news: &[News],
        pause: &mut dyn FnMut() -> bool,
    ) -> Result<Solution, Error> {
        let mut best = self.maximize_revenue(run, news, pause)?;
        // A pause for news is no end, and the bound on the load can wait for one.
        if run.options.minimize_load != Some(false) && !best.stopped {
            self.minimize_load(run, &mut best, pause)?;
        }
        Ok(best)
    }

    /// Bounds the load, and lowers it if the revenue is proved.
    fn minimize_load(
        &mut self,
        run: &mut Run<'_>,
        best: &mut Solution,
        pause: &mut dyn FnMut() -> bool,
    ) -> Result<(), Error> {
        let (instance, sorted) = (run.instance, run.sorted);
        // The bound takes little work, and is given even after a stop.
        let bound = || {
            let mut budget = WorkBudget(BOUND_WORK);
            let meter = &mut Meter::new(&mut budget);
            load::least_possible(instance, sorted, best.revenue, meter).unwrap_or(0)
        };
        if !best.proven_optimal() {
            best.load_bound = Some(bound());
            return Ok(());
        }
        // The probes need the memory.
        self.search = None;
        let means = Means { seed: run.options.seed, has_patterns: !run.options.without_patterns };
        let new = || Lightening::new(instance, best.packing.clone(), bound(), means);
        let lightening = self.lightening.get_or_insert_with(new);
        let is_brief = run.options.minimize_load.is_none();
        let was_stopped = run.meter.stopped();
        let start = run.meter.work();
        let before = best.packing.load(instance);
        let mut load = before;
        let mut is_exhausted = false;
        let mut shown = true;
        loop {
            if best.load_bound != Some(lightening.bound) || load != lightening.load {
                shown = best.load_bound.is_none();
                load = lightening.load;
                best.packing = lightening.best.clone();
                best.load_bound = Some(lightening.bound);
                best.least_load = lightening.is_proved();
            }
            let is_near = lightening.load - lightening.bound <= lightening.load / NEAR;
            let work = if is_near { load::POLISH_WORK } else { BRIEF_WORK };
            let end = if is_brief { start + work } else { u64::MAX };
            if best.least_load || is_exhausted || run.meter.work() >= end {
                break;
            }
            shown = shown || is_brief || run.offer_progress(best)?;
            best.stopped = !is_brief && pause();
            if best.stopped {
                break;
            }
            is_exhausted = match lightening.advance(instance, sorted, end, &mut run.meter) {
                Ok(Turn::Searching) => run.meter.stopped(),
                #[cfg(feature = "wasm-light")]
                Ok(Turn::NeedsPatterns) => return Err(Error::NeedsPatterns),
                Ok(Turn::Exhausted) | Err(_) => true,
            };
        }
        if is_brief && !was_stopped {
            run.meter.forget_stop();
        }
        narration::lightened(run, best, before);
        Ok(())
    }

    fn maximize_revenue(
        &mut self,
        run: &mut Run<'_>,
        news: &[News],
        pause: &mut dyn FnMut() -> bool,
    ) -> Result<Solution, Error> {
        let is_new = self.best.is_none();
        let best = self.best.get_or_insert_with(|| first_solution(run));
        let suggested =
            self.suggested.take().filter(|other| other.revenue(run.instance) > best.revenue);
        let is_replaced =
            suggested.is_some_and(|other| improve(run, best, Outcome::Incumbent(other)));
        if let Some(search) = self.search.as_mut().filter(|_| is_replaced) {
            search.learn(run.instance, &best.packing);
        }
        let mut shown = !(is_new || is_replaced) || run.offer_progress(best)?;
        let cutoff = run.options.cutoff;
        let is_closed = |best: &Solution| best.upper_bound <= best.revenue.max(cutoff);
        if is_closed(best) || run.meter.spend(1).is_err() && news.is_empty() {
            return Ok(best.clone());
        }

        let search = self.search.get_or_insert_with(|| {
            let search = Search::new(run.instance, run.sorted, &best.packing, run.options.seed);
            if run.options.without_patterns { search } else { search.with_patterns() }
        });
        search.take_side(self.side);
        narration::listen(run, search);
        for News { packing, bound, bound_by } in news {
            shown &= !improve(run, best, search.adopt(run.sorted, packing, best.revenue));
            shown &= !improve(run, best, Outcome::UpperBound(*bound, *bound_by));
        }
        let mut paused = false;
        while !is_closed(best) && !run.meter.stopped() {
            shown = shown || run.offer_progress(best)?;
            paused = pause();
            if paused {
                break;
            }
            let gap = Gap { best: best.revenue.max(cutoff), bound: best.upper_bound };
            let outcome = search.advance(run.sorted, gap, &mut run.meter);
            narration::tried(run, search, best);
            match outcome {
                Ok(Outcome::Exhausted) | Err(_) => break,
                #[cfg(feature = "wasm-light")]
                Ok(Outcome::NeedsPatterns) => return Err(Error::NeedsPatterns),
                Ok(outcome) => shown &= !improve(run, best, outcome),
            }
        }
        if !shown {
            run.offer_progress(best)?;
        }
        Ok(Solution { stopped: paused, ..best.clone() })
    }
}

fn first_solution(run: &mut Run<'_>) -> Solution {
    let mut best = match run.instance.has_rules() {
        true => run.solution(ruled::first_packing(run.instance, run.sorted)),
        false => Solution { winner: None, ..run.part(heuristic::solve) },
    };
    narration::started(run, &best);
    let untrimmed = best.packing.load(run.instance);
    best.packing = load::trim(run.instance, &best.packing);
    narration::lightened(run, &best, untrimmed);
    best
}

/// Says whether the outcome narrowed the gap.
fn improve(run: &mut Run<'_>, best: &mut Solution, outcome: Outcome) -> bool {
    match outcome {
        Outcome::Incumbent(packing) => {
            best.packing = load::trim(run.instance, &packing);
            best.revenue = best.packing.revenue(run.instance);
            narration::improved(run, best);
        }
        Outcome::UpperBound(bound, proof) if bound < best.upper_bound => {
            best.upper_bound = bound.max(best.revenue).max(run.options.cutoff);
            best.bound_by = proof;
            narration::bounded(run, best);
        }
        _ => return false,
    }
    true
}

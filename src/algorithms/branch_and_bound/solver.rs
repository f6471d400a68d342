//! The search from the heuristic's solution to the least load, in as many stretches as it takes.

use super::{ALGORITHM, narration};
use crate::algorithms::{Options, Run, heuristic};
use crate::model::{Error, Instance, Packing, Proof, Solution, Sorted, check};
use crate::monitor::Monitor;
use crate::search::{Gap, Outcome, Search, load, ruled};

/// The work that the least load gets unasked. It takes some milliseconds.
const BRIEF_WORK: u64 = 5_000_000;

/// A search that can pause, and go on where it was. Every call must be for the same instance.
#[derive(Default)]
pub(crate) struct Solver {
    sorted: Option<Sorted>,
    best: Option<Solution>,
    search: Option<Search>,
    work: u64,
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
        let wish = run.options.minimize_load;
        if best.proven_optimal() && wish != Some(false) {
            let load = best.packing.load(run.instance);
            let was_stopped = run.meter.stopped();
            let work = if wish == Some(true) { u64::MAX } else { BRIEF_WORK };
            best.least_load =
                load::minimize(run.instance, run.sorted, &mut best.packing, work, &mut run.meter);
            if wish.is_none() && !was_stopped {
                run.meter.forget_stop();
            }
            narration::lightened(run, &best, load);
        }
        Ok(best)
    }

    fn maximize_revenue(
        &mut self,
        run: &mut Run<'_>,
        news: &[News],
        pause: &mut dyn FnMut() -> bool,
    ) -> Result<Solution, Error> {
        let is_new = self.best.is_none();
        let best = self.best.get_or_insert_with(|| first_solution(run));
        let mut shown = !is_new || run.offer_progress(best)?;
        if best.proven_optimal() || run.meter.spend(1).is_err() && news.is_empty() {
            return Ok(best.clone());
        }

        let search = self.search.get_or_insert_with(|| {
            let search = Search::new(run.instance, run.sorted, &best.packing, run.options.seed);
            if run.options.without_patterns { search } else { search.with_patterns() }
        });
        narration::listen(run, search);
        for News { packing, bound, bound_by } in news {
            shown &= !improve(run, best, search.adopt(run.sorted, packing, best.revenue));
            shown &= !improve(run, best, Outcome::UpperBound(*bound, *bound_by));
        }
        let mut paused = false;
        while !best.proven_optimal() && !run.meter.stopped() {
            shown = shown || run.offer_progress(best)?;
            paused = pause();
            if paused {
                break;
            }
            let gap = Gap { best: best.revenue, bound: best.upper_bound };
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
            best.upper_bound = bound.max(best.revenue);
            best.bound_by = proof;
            narration::bounded(run, best);
        }
        _ => return false,
    }
    true
}

//! A call that runs against the clock.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use super::request::{Request, RunOptions};
use super::{clock, parse, to_js, to_json};
use crate::formats::{Parsed, Report};
use crate::model::Solution;
use crate::monitor::{Monitor, TimeLimit};

/// On a busy machine, a worker may sleep through its whole time limit. It still gets this much work,
/// which is about a millisecond's and settles a small instance. A short limit gets less of it.
const LEAST_WORK: u64 = 1_000_000;
const WORK_PER_MS: f64 = 5000.0;

/// A solution, with its revenue and its bound in the exact units of a `Summary`.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Solved {
    #[tsify(type = "Json<Solution>")]
    json: String,
    revenue: u64,
    bound: u64,
    /// The total size of its items, and what no solution that earns as much is below.
    load: u64,
    #[serde(rename = "loadBound")]
    load_bound: Option<u64>,
    /// Whether it was stopped before it had proved its revenue.
    #[serde(rename = "cutShort")]
    cut_short: bool,
}

impl Solved {
    fn new(parsed: &Parsed, solution: &Solution) -> Self {
        let json = to_json(&Report::new(&parsed.instance, solution, &parsed.warnings));
        let cut_short = solution.stopped && !solution.proven_optimal();
        Self {
            json,
            revenue: solution.revenue,
            bound: solution.upper_bound,
            load: solution.packing.load(&parsed.instance),
            load_bound: solution.load_bound,
            cut_short,
        }
    }
}

pub(super) struct Call {
    pub request: Request,
    pub parsed: Parsed,
    /// The time at which it began.
    start: f64,
}

impl Call {
    pub fn begin(instance: String, options: Ts<RunOptions>) -> Result<Self, JsValue> {
        Ok(Self { start: clock()?(), request: Request::read(options)?, parsed: parse(instance)? })
    }

    /// Another call on the same instance.
    #[cfg(feature = "wasm-lab")]
    pub fn again(self, options: Ts<RunOptions>) -> Result<Self, JsValue> {
        Ok(Self { start: clock()?(), request: Request::read(options)?, ..self })
    }

    pub fn solved(&self, solution: &Solution) -> Solved {
        Solved::new(&self.parsed, solution)
    }

    pub fn watch(&self, on_progress: Option<Function>) -> Result<impl Monitor, JsValue> {
        let clock = clock()?;
        let Self { request, parsed, start } = self;
        let elapsed = move || clock() - start;
        // Writing a huge answer will take about as long as reading its instance did.
        let limit = TimeLimit::start(elapsed.clone(), request.time_limit_ms - 2.0 * elapsed());
        let work_budget = request.work_budget.unwrap_or(u64::MAX);
        let least_work = LEAST_WORK.min((request.time_limit_ms * WORK_PER_MS) as u64);
        Ok(Watch { elapsed, limit, least_work, work_budget, parsed, on_progress, reporting: 0.0 })
    }
}

/// Stops a run by the clock or by work, and passes its progress on.
struct Watch<'a, Clock> {
    elapsed: Clock,
    limit: TimeLimit<Clock>,
    least_work: u64,
    work_budget: u64,
    parsed: &'a Parsed,
    on_progress: Option<Function>,
    /// The milliseconds spent on reporting progress.
    reporting: f64,
}

impl<Clock: Fn() -> f64> Monitor for Watch<'_, Clock> {
    fn should_stop(&mut self, work: u64) -> bool {
        work >= self.work_budget || work >= self.least_work && self.limit.should_stop(work)
    }

    /// Writing out a huge solution is slow, so reports get 20 ms and a tenth of the time.
    fn wants_progress(&mut self) -> bool {
        self.on_progress.is_some() && self.reporting <= 20.0 + (self.elapsed)() / 10.0
    }

    fn progress(&mut self, best: &Solution) {
        let Some(on_progress) = &self.on_progress else { return };
        let elapsed = (self.elapsed)();
        let best = to_js(Solved::new(self.parsed, best));
        // A listener's failure is not the search's.
        let _ = on_progress.call2(&JsValue::NULL, &best.into(), &elapsed.into());
        self.reporting += (self.elapsed)() - elapsed;
    }
}

//! Running an algorithm against the clock.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::request::{Request, RunOptions};
use super::{clock, parse, to_js, to_json};
use crate::algorithms::Algorithm;
use crate::formats::{Parsed, Report, TraceReport};
use crate::model::{Error, Solution};
use crate::monitor::{Monitor, TimeLimit};
use crate::trace::{Observer, Recorder};
use crate::wasm::messages::Failure;

/// A solution, with its revenue and its bound in the exact units of a `Summary`.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Solved {
    #[tsify(type = "Json<Solution>")]
    json: String,
    revenue: u64,
    bound: u64,
}

/// How one of several runs ended.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[serde(untagged)]
pub enum Attempt {
    Solved(Solved),
    Refused(Failure),
}

impl Solved {
    fn new(parsed: &Parsed, solution: &Solution) -> Self {
        let json = to_json(&Report::new(&parsed.instance, solution, &parsed.warnings));
        Self { json, revenue: solution.revenue, bound: solution.upper_bound }
    }
}

/// Runs one algorithm.
#[wasm_bindgen]
pub fn solve(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_optional_param_type = "(best: Solved, ms: number) => void")]
    on_progress: Option<Function>,
) -> Result<Ts<Solved>, JsValue> {
    let (start, request, parsed) = (clock()?(), Request::read(options)?, parse(instance)?);
    Ok(to_js(Solved::new(&parsed, &run(start, &request, &parsed, on_progress, None)?)))
}

/// Like [`solve`], with the steps.
#[wasm_bindgen(unchecked_return_type = "Json<Trace>")]
pub fn trace(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_optional_param_type = "(best: Solved, ms: number) => void")]
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let (start, request, parsed) = (clock()?(), Request::read(options)?, parse(instance)?);
    let mut recorder = Recorder::new(&parsed.instance);
    let solution = run(start, &request, &parsed, on_progress, Some(&mut recorder))?;
    let report = Report::new(&parsed.instance, &solution, &parsed.warnings);
    let pseudocode = request.algorithm.pseudocode;
    Ok(to_json(&TraceReport::new(&parsed.instance, pseudocode, &recorder, report)))
}

/// Runs several quick algorithms to their ends, on one reading of the instance.
#[wasm_bindgen(js_name = solveEach)]
pub fn solve_each(
    instance: String,
    options: Ts<RunOptions>,
    ids: Vec<String>,
) -> Result<Vec<Ts<Attempt>>, JsValue> {
    let (request, parsed) = (Request::read(options)?, parse(instance)?);
    let solve = |id: &str| -> Result<Solved, Error> {
        Ok(Solved::new(&parsed, &Algorithm::find(id)?.solve(&parsed.instance, &request.options)?))
    };
    let attempt = |id: &String| {
        solve(id).map_or_else(|error| Attempt::Refused(error.into()), Attempt::Solved)
    };
    Ok(ids.iter().map(attempt).map(to_js).collect())
}

/// `start` is the time at which the call began.
fn run(
    start: f64,
    request: &Request,
    parsed: &Parsed,
    on_progress: Option<Function>,
    observer: Option<&mut dyn Observer>,
) -> Result<Solution, JsValue> {
    let clock = clock()?;
    let elapsed = || clock() - start;
    // Writing a huge answer will take about as long as reading its instance did.
    let limit = TimeLimit::start(elapsed, request.time_limit_ms - 2.0 * elapsed());
    let work_budget = request.work_budget.unwrap_or(u64::MAX);
    let mut watch = Watch { elapsed, limit, work_budget, parsed, on_progress, reporting: 0.0 };
    Ok(request.algorithm.solve_with(&parsed.instance, &request.options, &mut watch, observer)?)
}

/// Stops a run by the clock or by work, and passes its progress on.
struct Watch<'a, Clock> {
    elapsed: Clock,
    limit: TimeLimit<Clock>,
    work_budget: u64,
    parsed: &'a Parsed,
    on_progress: Option<Function>,
    /// The milliseconds spent on reporting progress.
    reporting: f64,
}

impl<Clock: Fn() -> f64> Monitor for Watch<'_, Clock> {
    fn should_stop(&mut self, work: u64) -> bool {
        work >= self.work_budget || self.limit.should_stop(work)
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

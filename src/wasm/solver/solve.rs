//! Running an algorithm against the clock.

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::request::Request;
use super::{clock, parse, to_json};
use crate::Solution;
use crate::formats::{Parsed, Report, TraceReport};
use crate::monitor::Monitor;
use crate::trace::{Observer, Recorder};

/// Runs one algorithm. `on_progress` receives a solution and the milliseconds so far.
#[wasm_bindgen]
pub fn solve(
    instance: String,
    options: JsValue,
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let mut watch = Watch::start(instance, options, on_progress)?;
    let solution = watch.run(None)?;
    Ok(to_json(&watch.report(&solution)))
}

/// Like [`solve`], with the steps.
#[wasm_bindgen]
pub fn trace(
    instance: String,
    options: JsValue,
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let mut watch = Watch::start(instance, options, on_progress)?;
    let mut recorder = Recorder::new(&watch.parsed.instance);
    let solution = watch.run(Some(&mut recorder))?;
    let pseudocode = watch.request.algorithm.pseudocode;
    Ok(to_json(&TraceReport::new(
        &watch.parsed.instance,
        pseudocode,
        &recorder,
        watch.report(&solution),
    )))
}

/// Stops a run by the clock or by work, and passes its progress on.
struct Watch {
    clock: Performance,
    start: f64,
    deadline_ms: f64,
    request: Request,
    parsed: std::rc::Rc<Parsed>,
    on_progress: Option<Function>,
    /// The milliseconds spent on reporting progress.
    reporting: f64,
}

impl Watch {
    fn start(
        instance: String,
        options: JsValue,
        on_progress: Option<Function>,
    ) -> Result<Self, JsValue> {
        let clock = clock()?;
        let start = clock.now();
        let (request, parsed) = (Request::read(options)?, parse(instance)?.into());
        // Writing a huge answer takes about as long as reading its instance did.
        let deadline_ms = request.time_limit_ms - (clock.now() - start);
        Ok(Self { clock, start, deadline_ms, request, parsed, on_progress, reporting: 0.0 })
    }

    fn run(&mut self, observer: Option<&mut dyn Observer>) -> Result<Solution, crate::Error> {
        let (parsed, Request { algorithm, options, .. }) = (self.parsed.clone(), &self.request);
        algorithm.solve_with(&parsed.instance, &{ *options }, self, observer)
    }

    fn report<'a>(&'a self, solution: &'a Solution) -> Report<'a> {
        Report::new(&self.parsed.instance, solution, &self.parsed.warnings)
    }

    fn elapsed(&self) -> f64 {
        self.clock.now() - self.start
    }
}

impl Monitor for Watch {
    fn should_stop(&mut self, work: u64) -> bool {
        self.request.work_budget.is_some_and(|budget| work >= budget)
            || self.elapsed() >= self.deadline_ms
    }

    /// Writing out a huge solution is slow, so reports get 20 ms and a tenth of the time.
    fn wants_progress(&mut self) -> bool {
        self.on_progress.is_some() && self.reporting <= 20.0 + self.elapsed() / 10.0
    }

    fn progress(&mut self, best: &Solution) {
        let Some(on_progress) = &self.on_progress else { return };
        let elapsed = self.elapsed();
        // A listener's failure is not the search's.
        let _ =
            on_progress.call2(&JsValue::NULL, &to_json(&self.report(best)).into(), &elapsed.into());
        self.reporting += self.elapsed() - elapsed;
    }
}

//! The only Rust that knows JavaScript. `www/api/` checks the shape of the options, and calls
//! these functions from a worker.

use js_sys::{Function, Reflect};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use crate::algorithms::exact;
use crate::formats::{Document, Parsed, Report, Summary};
use crate::lab::Ranges;
use crate::model::limits::MAX_VALUE;
use crate::monitor::Monitor;
use crate::{ALGORITHMS, Algorithm, Error, Fill, Options, Queue, Solution};

/// The algorithm table.
#[wasm_bindgen]
pub fn algorithms() -> JsValue {
    to_js(&ALGORITHMS)
}

/// Validates an instance, and gives its numbers and totals.
#[wasm_bindgen]
pub fn describe(instance: String) -> Result<JsValue, JsValue> {
    let Parsed { instance, warnings } = parse(instance)?;
    Ok(to_js(&Summary::new(&instance, exact::partitions(&instance), &warnings)))
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct SolveOptions {
    algorithm: String,
    time_limit_ms: f64,
    work_budget: Option<u64>,
    seed: Option<u64>,
    fill: Option<String>,
    first: Option<String>,
}

/// Runs one algorithm, from JSON to JSON. `on_progress` receives a solution and the milliseconds
/// so far.
#[wasm_bindgen]
pub fn solve(
    instance: String,
    options: JsValue,
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let clock: Performance =
        Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
    let start = clock.now();
    let request: SolveOptions = serde_wasm_bindgen::from_value(options)?;
    let algorithm = Algorithm::find(&request.algorithm)?;
    let fills = [("smallest", Fill::Smallest), ("largest", Fill::Largest)];
    let queues = [("revenue", Queue::Revenue), ("efficiency", Queue::Efficiency)];
    let options = Options {
        fill: choose("fill", request.fill.as_deref(), fills)?.unwrap_or_default(),
        first: choose("first", request.first.as_deref(), queues)?,
        seed: request.seed.unwrap_or_default(),
    };
    let parsed = parse(instance)?;

    // Writing a huge answer takes about as long as reading its instance did.
    let deadline_ms = request.time_limit_ms - (clock.now() - start);
    let work_budget = request.work_budget.unwrap_or(u64::MAX);
    let mut watch = Watch {
        clock,
        start,
        deadline_ms,
        work_budget,
        parsed: &parsed,
        on_progress,
        reporting: 0.0,
    };
    let solution = algorithm.solve_with(&parsed.instance, &options, &mut watch, None)?;
    Ok(report(&parsed, &solution))
}

#[derive(Deserialize)]
struct GenerateOptions {
    bins: Option<[u64; 2]>,
    items: Option<[u64; 2]>,
    demand: Option<[u64; 2]>,
    revenue: Option<[u64; 2]>,
    size: Option<[u64; 2]>,
    seed: Option<u64>,
}

/// Draws a random instance. Its title holds the seed, so that a fresh one can be drawn again.
#[wasm_bindgen]
pub fn generate(options: JsValue) -> Result<JsValue, JsValue> {
    #[derive(Serialize)]
    struct Bin {
        demand: u64,
        revenue: u64,
    }
    #[derive(Serialize)]
    struct Instance {
        version: u8,
        title: String,
        bins: Vec<Bin>,
        items: Vec<u64>,
    }

    let request: GenerateOptions = serde_wasm_bindgen::from_value(options)?;
    let range = |given: Option<[u64; 2]>, default| given.map_or(default, |[low, high]| low..=high);
    let default = Ranges::default();
    let ranges = Ranges {
        bins: range(request.bins, default.bins),
        items: range(request.items, default.items),
        demand: range(request.demand, default.demand),
        revenue: range(request.revenue, default.revenue),
        size: range(request.size, default.size),
    };
    let seed = match request.seed {
        Some(seed) => seed,
        None => getrandom::u32().map_err(|_| fresh_seed_failed())?.into(),
    };
    let drawn = ranges.draw(seed)?;
    let bins = drawn.bins.iter().map(|&(demand, revenue)| Bin { demand, revenue }).collect();
    Ok(to_js(&Instance {
        version: 1,
        title: format!("Random, seed {seed}"),
        bins,
        items: drawn.sizes,
    }))
}

fn fresh_seed_failed() -> Error {
    Error::InvalidOption(format!(
        "There is no source of randomness here. Give a seed from 0 to {MAX_VALUE}."
    ))
}

/// Stops a run by the clock or by work, and passes its progress on.
struct Watch<'a> {
    clock: Performance,
    start: f64,
    deadline_ms: f64,
    work_budget: u64,
    parsed: &'a Parsed,
    on_progress: Option<Function>,
    /// The milliseconds spent on reporting progress.
    reporting: f64,
}

impl Watch<'_> {
    fn elapsed(&self) -> f64 {
        self.clock.now() - self.start
    }
}

impl Monitor for Watch<'_> {
    fn should_stop(&mut self, work: u64) -> bool {
        work >= self.work_budget || self.elapsed() >= self.deadline_ms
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
            on_progress.call2(&JsValue::NULL, &report(self.parsed, best).into(), &elapsed.into());
        self.reporting += self.elapsed() - elapsed;
    }
}

fn parse(json: String) -> Result<Parsed, Error> {
    let document: Document = serde_json::from_str(&json)
        .map_err(|error| Error::instance(format!("The instance cannot be read: {error}.")))?;
    drop(json);
    document.parse()
}

fn report(Parsed { instance, warnings }: &Parsed, solution: &Solution) -> String {
    serde_json::to_string(&Report::new(instance, solution, warnings))
        .expect("a report is plain data")
}

fn choose<T: Copy>(
    option: &str,
    given: Option<&str>,
    choices: [(&str, T); 2],
) -> Result<Option<T>, Error> {
    let Some(given) = given else { return Ok(None) };
    let [(one, _), (other, _)] = choices;
    let choice = choices.iter().find(|(name, _)| *name == given).ok_or_else(|| {
        Error::InvalidOption(format!(
            "\"{option}\" must be \"{one}\" or \"{other}\", not \"{given:.40}\"."
        ))
    })?;
    Ok(Some(choice.1))
}

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect("every number is within JavaScript's range")
}

/// An error crosses as plain data, because a worker can post that whole.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        #[derive(Serialize)]
        struct Problem<'a> {
            list: Option<&'static str>,
            index: Option<usize>,
            field: Option<&'static str>,
            cause: &'a str,
        }
        #[derive(Serialize)]
        struct Failure<'a> {
            code: &'static str,
            message: String,
            problems: Vec<Problem<'a>>,
        }

        let problems = match &error {
            Error::InvalidInstance(problems) => problems.as_slice(),
            _ => &[],
        };
        let problems = problems.iter().map(|problem| {
            let place = problem.place.as_ref();
            Problem {
                list: place.map(|place| place.list.key()),
                index: place.map(|place| place.index),
                field: place.map(|place| place.field.key()),
                cause: &problem.cause,
            }
        });
        to_js(&Failure {
            code: error.code(),
            message: error.to_string(),
            problems: problems.collect(),
        })
    }
}

//! A user's own algorithm. `www/api/sandbox/` runs the code, and these functions ask it for moves.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::experiments::reporter;
use super::place::Place;
use crate::algorithms::replay::{Copies, ID, Put, refuse_rules, replay, within_limit};
use crate::algorithms::{Algorithm, Options, online};
use crate::formats::{Report, TraceReport};
use crate::lab::{Climb, trial_seed};
use crate::model::{Error, Instance, Solution};
use crate::trace::{Observer, Recorder};
use crate::wasm::draw::{Draw, DrawOptions};
use crate::wasm::messages::Failure;
use crate::wasm::request::{Request, RunOptions};
use crate::wasm::run::{Call, Solved};
use crate::wasm::{to_js, to_json};

#[wasm_bindgen(typescript_custom_section)]
const PROGRAM: &str =
    "/** Runs the code. Bins and lanes count from 1, with 0 for none, and lines from 0. */
export interface Program {
  /** Starts afresh, and says whether the code is online. */
  begin(seed: number): boolean;
  /** Each move is an item, a bin and a line. */
  cover(copies: Json<CodeInput>): Uint32Array;
  /** A lane and a line. */
  place(turn: Json<Turn>): Uint32Array;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Program")]
    pub type Program;

    #[wasm_bindgen(method, catch)]
    fn begin(this: &Program, seed: f64) -> Result<bool, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn cover(this: &Program, copies: &str) -> Result<Vec<u32>, JsValue>;

    #[wasm_bindgen(method, catch)]
    pub fn place(this: &Program, turn: &str) -> Result<Vec<u32>, JsValue>;
}

/// What the code is given. Each length comes as a float, and then exactly, in units as text.
#[derive(Serialize, Tsify)]
pub struct CodeInput {
    /// How many units make a size of 1.
    scale: f64,
    /// Each with its revenue last.
    bins: Vec<(f64, String, f64)>,
    items: Vec<(f64, String)>,
}

impl CodeInput {
    fn new(instance: &Instance, copies: &Copies) -> Self {
        let sizes = instance.size_scale();
        let bins = copies.bins.iter().map(|&bin| {
            let bin = &instance.bins()[bin];
            let revenue = instance.revenue_scale().to_float(bin.revenue);
            (sizes.to_float(bin.demand), bin.demand.to_string(), revenue)
        });
        let items = copies.items.iter().map(|&item| {
            let size = instance.items()[item].size;
            (sizes.to_float(size), size.to_string())
        });
        Self { scale: sizes.denominator() as f64, bins: bins.collect(), items: items.collect() }
    }
}

fn run(
    instance: &Instance,
    options: &Options,
    program: &Program,
    observer: Option<&mut dyn Observer>,
) -> Result<Solution, JsValue> {
    refuse_rules(instance)?;
    let solution = match program.begin(options.seed as f64)? {
        true => run_place(instance, options, program, observer)?,
        false => run_cover(instance, program, observer)?,
    };
    solution.ok_or_else(|| {
        let message = "The code made an impossible move.".into();
        Failure { code: "code-failed", message, ..Failure::default() }.into()
    })
}

fn run_cover(
    instance: &Instance,
    program: &Program,
    observer: Option<&mut dyn Observer>,
) -> Result<Option<Solution>, JsValue> {
    let copies = Copies::new(instance)?;
    let numbers = program.cover(&to_json(&CodeInput::new(instance, &copies)))?;
    let moves = numbers.chunks_exact(3).map(|put| Put {
        item: put[0] as usize,
        bin: (put[1] as usize).checked_sub(1),
        line: put[2] as usize,
    });
    Ok(replay(instance, &copies, &Vec::from_iter(moves), observer)?)
}

fn run_place(
    instance: &Instance,
    options: &Options,
    program: &Program,
    observer: Option<&mut dyn Observer>,
) -> Result<Option<Solution>, JsValue> {
    online::open_bins(options)?;
    within_limit(instance.useful_items() as u64)?;
    let mut policy = Place::new(instance, program);
    let solution = online::run_guest(ID, instance, options, &mut policy, observer);
    policy.failure.map_or(Ok(solution.ok()), Err)
}

/// Like `solve`.
#[wasm_bindgen(js_name = solveCode)]
pub fn solve_code(
    instance: String,
    options: Ts<RunOptions>,
    program: Program,
) -> Result<Ts<Solved>, JsValue> {
    let call = Call::begin(instance, options)?;
    let solution = run(&call.parsed.instance, &call.request.options, &program, None)?;
    Ok(to_js(call.solved(&solution)))
}

/// Like `trace`, with no pseudocode.
#[wasm_bindgen(js_name = traceCode, unchecked_return_type = "Json<Trace>")]
pub fn trace_code(
    instance: String,
    options: Ts<RunOptions>,
    program: Program,
) -> Result<String, JsValue> {
    let call = Call::begin(instance, options)?;
    let instance = &call.parsed.instance;
    let mut recorder = Recorder::new(instance);
    let solution = run(instance, &call.request.options, &program, Some(&mut recorder))?;
    let report = Report::new(instance, &solution, &call.parsed.warnings);
    Ok(to_json(&TraceReport::new(instance, &[], &recorder, report)))
}

/// What the code earns in each of the trials that `trials` runs for the same arguments.
#[wasm_bindgen(js_name = codeTrials)]
pub fn code_trials(
    ranges: Ts<DrawOptions>,
    options: Ts<RunOptions>,
    first: u32,
    count: u32,
    program: Program,
) -> Result<Vec<f64>, JsValue> {
    let draw = Draw::read(ranges)?;
    let options = Request::read(options)?.options;
    let earned = (first..first + count).map(|index| {
        let seed = trial_seed(options.seed, index.into());
        let instance = draw.kind.draw(&draw.ranges, seed)?.instance()?;
        Ok(run(&instance, &Options { seed, ..options }, &program, None)?.revenue as f64)
    });
    earned.collect()
}

/// Like `hunt`. An instance on which the code fails is no counterexample.
#[wasm_bindgen(js_name = huntCode, unchecked_return_type = "Json<Counterexample | null>")]
pub fn hunt_code(
    options: Ts<RunOptions>,
    rival: &str,
    seed: f64,
    tries: usize,
    program: Program,
    #[wasm_bindgen(
        unchecked_optional_param_type = "(worst: Json<Counterexample | null>, tried: number) => void"
    )]
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let options = Request::read(options)?.options.for_revenue_alone();
    let rival = Algorithm::find(rival)?;
    let revenues = |instance: &Instance| -> Result<_, Error> {
        let best = rival.solve(instance, &options)?.revenue;
        let own = run(instance, &options, &program, None);
        Ok((own.map_or(best, |solution| solution.revenue), best))
    };
    // An online algorithm is judged on identical bins, as the built-in ones are.
    let is_classical = rival.classical || program.begin(options.seed as f64)?;
    // Code gets few tries, which go further as many short climbs.
    let climb = Climb { revenues: &revenues, is_classical, patience: 300 };
    Ok(to_json(&climb.run(seed as u64, tries, &mut reporter(on_progress))?))
}

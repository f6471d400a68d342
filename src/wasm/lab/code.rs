//! A user's own algorithm. `www/api/sandbox/` runs the code, and these functions ask it for moves.

use js_sys::{Function, Uint32Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::experiments::reporter;
use crate::algorithms::Algorithm;
use crate::algorithms::replay::{Copies, Put, replay};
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
const MOVER: &str =
    "/** Runs the code. Each move is an item, a bin from 1 or else 0, and a line from 0. */
export type Mover = (copies: Json<CodeInput>, seed: number) => Uint32Array;";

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
    seed: u64,
    mover: &Function,
    observer: Option<&mut dyn Observer>,
) -> Result<Solution, JsValue> {
    let copies = Copies::new(instance)?;
    let input = to_json(&CodeInput::new(instance, &copies));
    let numbers = mover.call2(&JsValue::NULL, &input.into(), &(seed as f64).into())?;
    let numbers = numbers.unchecked_into::<Uint32Array>().to_vec();
    let moves = numbers.chunks_exact(3).map(|put| Put {
        item: put[0] as usize,
        bin: (put[1] as usize).checked_sub(1),
        line: put[2] as usize,
    });
    replay(instance, &copies, &Vec::from_iter(moves), observer)?.ok_or_else(|| {
        let message = "The code made an impossible move.".into();
        Failure { code: "code-failed", message, ..Failure::default() }.into()
    })
}

/// Like `solve`.
#[wasm_bindgen(js_name = solveCode)]
pub fn solve_code(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_param_type = "Mover")] mover: Function,
) -> Result<Ts<Solved>, JsValue> {
    let call = Call::begin(instance, options)?;
    let solution = run(&call.parsed.instance, call.request.options.seed, &mover, None)?;
    Ok(to_js(call.solved(&solution)))
}

/// Like `trace`, with no pseudocode.
#[wasm_bindgen(js_name = traceCode, unchecked_return_type = "Json<Trace>")]
pub fn trace_code(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_param_type = "Mover")] mover: Function,
) -> Result<String, JsValue> {
    let call = Call::begin(instance, options)?;
    let instance = &call.parsed.instance;
    let mut recorder = Recorder::new(instance);
    let solution = run(instance, call.request.options.seed, &mover, Some(&mut recorder))?;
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
    #[wasm_bindgen(unchecked_param_type = "Mover")] mover: Function,
) -> Result<Vec<f64>, JsValue> {
    let draw = Draw::read(ranges)?;
    let series = Request::read(options)?.options.seed;
    let earned = (first..first + count).map(|index| {
        let seed = trial_seed(series, index.into());
        let instance = draw.kind.draw(&draw.ranges, seed)?.instance()?;
        Ok(run(&instance, seed, &mover, None)?.revenue as f64)
    });
    earned.collect()
}

/// Like `hunt`. An instance on which `mover` throws is no counterexample.
#[wasm_bindgen(js_name = huntCode, unchecked_return_type = "Json<Counterexample | null>")]
pub fn hunt_code(
    options: Ts<RunOptions>,
    rival: &str,
    seed: f64,
    tries: usize,
    #[wasm_bindgen(unchecked_param_type = "Mover")] mover: Function,
    #[wasm_bindgen(
        unchecked_optional_param_type = "(worst: Json<Counterexample | null>, tried: number) => void"
    )]
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let options = Request::read(options)?.options.for_revenue_alone();
    let rival = Algorithm::find(rival)?;
    let revenues = |instance: &Instance| -> Result<_, Error> {
        let best = rival.solve(instance, &options)?.revenue;
        let own = run(instance, options.seed, &mover, None);
        Ok((own.map_or(best, |solution| solution.revenue), best))
    };
    // Code gets few tries, which go further as many short climbs.
    let climb = Climb { revenues: &revenues, is_classical: rival.classical, patience: 300 };
    Ok(to_json(&climb.run(seed as u64, tries, &mut reporter(on_progress))?))
}

//! Running the algorithms.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::request::{Request, RunOptions};
use super::{to_js, to_json};
use crate::algorithms::Algorithm;
use crate::formats::{Report, TraceReport};
use crate::model::Error;
use crate::trace::Recorder;
use crate::wasm::messages::Failure;
use crate::wasm::run::{Call, Solved};

/// How one of several runs ended.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[serde(untagged)]
pub enum Attempt {
    Solved(Solved),
    Refused(Failure),
}

/// Runs one algorithm.
#[wasm_bindgen]
pub fn solve(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_optional_param_type = "(best: Solved, ms: number) => void")]
    on_progress: Option<Function>,
) -> Result<Ts<Solved>, JsValue> {
    let call = Call::begin(instance, options)?;
    let Call { request: Request { algorithm, options, .. }, parsed, .. } = &call;
    let solution =
        algorithm.solve_with(&parsed.instance, options, &mut call.watch(on_progress)?, None)?;
    Ok(to_js(call.solved(&solution)))
}

/// Like [`solve`], with the steps.
#[wasm_bindgen(unchecked_return_type = "Json<Trace>")]
pub fn trace(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_optional_param_type = "(best: Solved, ms: number) => void")]
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let call = Call::begin(instance, options)?;
    let Call { request: Request { algorithm, options, .. }, parsed, .. } = &call;
    let instance = &parsed.instance;
    let mut watch = call.watch(on_progress)?;
    let mut recorder = Recorder::new(instance);
    let solution = algorithm.solve_with(instance, options, &mut watch, Some(&mut recorder))?;
    let report = Report::new(instance, &solution, &parsed.warnings);
    Ok(to_json(&TraceReport::new(instance, algorithm.pseudocode_with(options), &recorder, report)))
}

/// Runs several quick algorithms to their ends, on one reading of the instance.
#[wasm_bindgen(js_name = solveEach)]
pub fn solve_each(
    instance: String,
    options: Ts<RunOptions>,
    ids: Vec<String>,
) -> Result<Vec<Ts<Attempt>>, JsValue> {
    let call = Call::begin(instance, options)?;
    let solve = |id: &str| -> Result<Solved, Error> {
        Ok(call.solved(&Algorithm::find(id)?.solve(&call.parsed.instance, &call.request.options)?))
    };
    let attempt = |id: &String| {
        solve(id).map_or_else(|error| Attempt::Refused(error.into()), Attempt::Solved)
    };
    Ok(ids.iter().map(attempt).map(to_js).collect())
}

//! The exercise of predicting an algorithm.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::teach::{self, Guess};
use crate::wasm::request::{Request, RunOptions};
use crate::wasm::{from_js, parse, to_json};

/// Marks a prediction.
#[wasm_bindgen(unchecked_return_type = "Json<Verdict>")]
pub fn judge(
    instance: String,
    options: Ts<RunOptions>,
    guess: Ts<Guess>,
) -> Result<String, JsValue> {
    let Request { algorithm, options, .. } = Request::read(options)?;
    let guess = from_js(guess)?;
    Ok(to_json(&teach::judge(algorithm, &parse(instance)?.instance, &options, &guess)?))
}

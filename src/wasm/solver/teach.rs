//! Games, predictions and explanations.

use wasm_bindgen::prelude::*;

use super::request::Request;
use super::{parse, to_json};
use crate::formats::Picture;
use crate::teach::{self, Game, Guess, Move};

/// The picture after some moves.
#[wasm_bindgen]
pub fn play(instance: String, moves: JsValue) -> Result<String, JsValue> {
    let (instance, moves): (_, Vec<Move>) =
        (parse(instance)?.instance, serde_wasm_bindgen::from_value(moves)?);
    Ok(to_json(&Picture::new(&instance, &Game::new(&instance, &moves)?.stacks())))
}

/// Advice after some moves.
#[wasm_bindgen]
pub fn hint(instance: String, moves: JsValue) -> Result<String, JsValue> {
    let (instance, moves): (_, Vec<Move>) =
        (parse(instance)?.instance, serde_wasm_bindgen::from_value(moves)?);
    Ok(to_json(&Game::new(&instance, &moves)?.hint()?))
}

/// Marks a prediction.
#[wasm_bindgen]
pub fn judge(instance: String, options: JsValue, guess: JsValue) -> Result<String, JsValue> {
    let (request, guess): (_, Guess) =
        (Request::read(options)?, serde_wasm_bindgen::from_value(guess)?);
    Ok(to_json(&teach::judge(
        request.algorithm,
        &parse(instance)?.instance,
        &request.options,
        &guess,
    )?))
}

/// A simple reason why nothing earns more than `revenue`, if there is one.
#[wasm_bindgen]
pub fn why(instance: String, revenue: f64) -> Result<Option<String>, JsValue> {
    let instance = parse(instance)?.instance;
    let scale = instance.revenue_scale();
    // Where a float cannot tell neighbouring revenues apart, it is better to say nothing.
    let units = (revenue * scale.denominator() as f64).round() as u64;
    let exact = units < 1 << 50 && scale.to_float(units) == revenue;
    Ok(exact.then(|| teach::why_optimal(&instance, units)).flatten())
}

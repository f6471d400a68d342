//! Games and explanations.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{from_js, parse, to_json};
use crate::formats::Picture;
use crate::teach::{self, Effort, Game, Move};

/// The picture after some moves.
#[wasm_bindgen(unchecked_return_type = "Json<Picture>")]
pub fn play(instance: String, moves: Vec<Ts<Move>>) -> Result<String, JsValue> {
    let instance = parse(instance)?.instance;
    Ok(to_json(&Picture::new(&instance, &Game::new(&instance, &read(moves)?)?.stacks())))
}

/// Advice after some moves.
#[wasm_bindgen(unchecked_return_type = "Json<Hint>")]
pub fn hint(instance: String, moves: Vec<Ts<Move>>, without_lab: bool) -> Result<String, JsValue> {
    let effort = Effort { without_patterns: without_lab, ..Effort::USUAL };
    Ok(to_json(&Game::new(&parse(instance)?.instance, &read(moves)?)?.hint_with(effort)?))
}

/// A simple reason why nothing earns more than `revenue` units, if there is one.
#[wasm_bindgen]
pub fn why(instance: String, revenue: u64) -> Result<Option<String>, JsValue> {
    Ok(teach::why_optimal(&parse(instance)?.instance, revenue))
}

fn read(moves: Vec<Ts<Move>>) -> Result<Vec<Move>, JsValue> {
    moves.into_iter().map(from_js).collect()
}

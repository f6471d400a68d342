//! The module that every page loads: the algorithms, and what teaching and experiments need.

mod experiment;
mod lab;
mod request;
mod solve;
mod teach;

use wasm_bindgen::prelude::*;

use super::{parse, to_js};
use crate::ALGORITHMS;
use crate::algorithms::exact;
use crate::formats::{Parsed, Summary};

/// The algorithm table.
#[wasm_bindgen]
pub fn algorithms() -> JsValue {
    to_js(&ALGORITHMS)
}

/// Validates an instance, and gives its numbers and totals.
#[wasm_bindgen]
pub fn describe(instance: String) -> Result<JsValue, JsValue> {
    let Parsed { instance, warnings, .. } = parse(instance)?;
    Ok(to_js(&Summary::new(&instance, exact::partitions(&instance), &warnings)))
}

fn clock() -> Result<web_sys::Performance, JsValue> {
    Ok(js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into())
}

fn to_json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data")
}

//! The only Rust that knows JavaScript. `www/api/` checks the shape of the options, and calls
//! these functions from a worker. Instances and results cross as JSON text.

mod experiment;
mod failure;
mod lab;
mod request;
mod solve;
mod teach;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::algorithms::exact;
use crate::formats::{Document, Parsed, Summary};
use crate::{ALGORITHMS, Error};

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

fn parse(json: String) -> Result<Parsed, Error> {
    let document: Document = serde_json::from_str(&json)
        .map_err(|error| Error::instance(format!("The instance cannot be read: {error}.")))?;
    drop(json);
    document.parse()
}

fn clock() -> Result<web_sys::Performance, JsValue> {
    Ok(js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into())
}

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect("every number is within JavaScript's range")
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data")
}

//! The module that every page loads: the algorithms, and what teaching and experiments need.

mod describe;
mod experiment;
mod lab;
mod request;
mod solve;
mod teach;

use wasm_bindgen::prelude::*;

use super::{from_js, parse, to_js};

/// Milliseconds, from any start.
fn clock() -> Result<impl Fn() -> f64 + Clone, JsValue> {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into())?;
    let performance: web_sys::Performance = performance.unchecked_into();
    Ok(move || performance.now())
}

fn to_json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data")
}

//! The exports to JavaScript. `www/api/` checks the shape of the options, and calls these functions
//! from a worker. Types elsewhere that cross the boundary only derive their TypeScript declarations.
//!
//! Small values cross as JavaScript values. Instances, solutions and traces cross as JSON text,
//! which is quicker for large ones. Either way, `pkg/types.d.ts` is generated from the types here.
//!
//! A figure in a page should not pay for the file readers, the linear program, the pins or the
//! experiments. So the crate's features choose among these functions, and `scripts/build-pkg.js`
//! builds a module of each choice. The *lab* is the whole solver. The *light* module is the part that
//! a figure loads first, and where that is not enough, it fails with `needsLab`.

#[cfg(not(feature = "files"))]
mod draw;
#[cfg(feature = "files")]
mod files;
#[cfg(all(feature = "wasm-lab", not(feature = "files")))]
mod lab;
mod messages;
#[cfg(not(feature = "files"))]
mod request;
#[cfg(not(feature = "files"))]
mod run;
#[cfg(not(feature = "files"))]
mod solver;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::formats::{Document, Parsed};
use crate::model::Error;
use messages::Failure;

const IS_LIGHT: bool = cfg!(feature = "wasm-light");

#[wasm_bindgen(typescript_custom_section)]
const JSON: &str = "/** Text that `JSON.parse` turns into a `T`. */
export type Json<T> = string & { readonly parsed?: T };";

fn parse(json: String) -> Result<Parsed, Failure> {
    let document: Document = serde_json::from_str(&json)
        .map_err(|error| Error::instance(format!("The instance cannot be read: {error}.")))?;
    drop(json);
    let needs_lab = IS_LIGHT && (document.is_typed() || document.has_rules());
    document.parse().map_err(|error| Failure { needs_lab, ..error.into() })
}

fn to_js<T: Tsify + Serialize>(value: T) -> Ts<T> {
    value.into_ts().expect("every number is within JavaScript's range")
}

fn from_js<T: Tsify + serde::de::DeserializeOwned>(value: Ts<T>) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value.into())?)
}

/// Milliseconds, from any start.
fn clock() -> Result<impl Fn() -> f64 + Clone, JsValue> {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into())?;
    let performance: web_sys::Performance = performance.unchecked_into();
    Ok(move || performance.now())
}

#[cfg(not(feature = "files"))]
fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data")
}

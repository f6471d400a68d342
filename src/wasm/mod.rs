//! The only Rust that knows JavaScript. `www/api/` checks the shape of the options, and calls
//! these functions from a worker.
//!
//! Small values cross as JavaScript values. Instances, solutions and traces cross as JSON text,
//! which is quicker for large ones. Either way, `pkg/types.d.ts` is generated from the types here.
//!
//! A figure in a page should not pay for the file readers, so the crate's features choose between
//! two sets of functions, and `scripts/build-pkg.js` builds a module of each.

#[cfg(feature = "files")]
mod files;
mod messages;
#[cfg(not(feature = "files"))]
mod solver;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::formats::{Document, Parsed};
use crate::model::Error;

#[wasm_bindgen(typescript_custom_section)]
const JSON: &str = "/** Text that `JSON.parse` turns into a `T`. */
export type Json<T> = string & { readonly parsed?: T };";

fn parse(json: String) -> Result<Parsed, Error> {
    let document: Document = serde_json::from_str(&json)
        .map_err(|error| Error::instance(format!("The instance cannot be read: {error}.")))?;
    drop(json);
    document.parse()
}

fn to_js<T: Tsify + Serialize>(value: T) -> Ts<T> {
    value.into_ts().expect("every number is within JavaScript's range")
}

fn from_js<T: Tsify + serde::de::DeserializeOwned>(value: Ts<T>) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value.into())?)
}

//! The only Rust that knows JavaScript. `www/api/` checks the shape of the options, and calls
//! these functions from a worker. Instances and results cross as JSON text.
//!
//! A figure in a page should not pay for the file readers, so the crate's features choose between
//! two sets of functions, and `scripts/build-pkg.js` builds a module of each.

mod failure;
#[cfg(feature = "files")]
mod files;
#[cfg(not(feature = "files"))]
mod solver;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::Error;
use crate::formats::{Document, Parsed};

fn parse(json: String) -> Result<Parsed, Error> {
    let document: Document = serde_json::from_str(&json)
        .map_err(|error| Error::instance(format!("The instance cannot be read: {error}.")))?;
    drop(json);
    document.parse()
}

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect("every number is within JavaScript's range")
}

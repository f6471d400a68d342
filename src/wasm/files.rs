//! The module that loads when a file is read or written.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{parse, to_js};
use crate::Error;
use crate::formats::read::{self, Hints, Preview};
use crate::formats::{Parsed, write};
use crate::model::{List, Packing};

/// Reads a file. The instance in the answer is JSON text.
#[wasm_bindgen]
pub fn read(bytes: Vec<u8>, hints: JsValue) -> Result<JsValue, JsValue> {
    #[derive(Serialize)]
    struct Answer {
        json: String,
        format: &'static str,
        only: Option<&'static str>,
        unit: Option<String>,
        choices: Vec<String>,
        preview: Option<Preview>,
        warnings: Vec<String>,
    }

    let hints: Hints = serde_wasm_bindgen::from_value(hints)?;
    let import = read::read(&bytes, &hints).map_err(|refusal| to_js(&refusal))?;
    drop(bytes);
    Ok(to_js(&Answer {
        json: import
            .json
            .unwrap_or_else(|| write::instance_json(&import.instance, import.title.as_deref())),
        format: import.format,
        only: import.only.map(List::key),
        unit: import.unit,
        choices: import.choices,
        preview: import.preview,
        warnings: import.warnings,
    }))
}

/// The instance as `json`, `csv` or `lp`.
#[wasm_bindgen(js_name = writeInstance)]
pub fn write_instance(instance: String, format: &str) -> Result<String, JsValue> {
    let Parsed { instance, title, .. } = parse(instance)?;
    Ok(match format {
        "json" => write::instance_json(&instance, title.as_deref()),
        "csv" => write::instance_csv(&instance, title.as_deref()),
        _ => write::lp(&instance)?,
    })
}

/// A solution as CSV. `covers` is JSON: for each, its bin and its items.
#[wasm_bindgen(js_name = writeSolution)]
pub fn write_solution(
    instance: String,
    covers: &str,
    file: Option<String>,
) -> Result<String, JsValue> {
    let covers: Vec<(usize, Vec<usize>)> =
        serde_json::from_str(covers).map_err(|error| Error::InvalidOption(error.to_string()))?;
    let mut packing = Packing::default();
    covers.into_iter().for_each(|(bin, items)| packing.push(bin, items));
    Ok(write::solution_csv(&parse(instance)?.instance, &packing, file.as_deref()))
}

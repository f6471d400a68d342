//! The module that loads when a file is read or written.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::messages::{Failure, Warning};
use super::{from_js, parse, to_js};
use crate::formats::read::{self, Hints, Preview, Refusal, TableAccount};
use crate::formats::{Parsed, write};
use crate::model::{Error, List, Packing};

/// What a file held.
#[derive(Serialize, Tsify)]
pub struct Reading {
    /// The instance.
    json: String,
    #[tsify(
        type = "'json' | 'csv' | 'tsv' | 'xlsx' | 'xls' | 'ods' | 'html' | 'records' | 'bpplib' | 'or-library' | 'variable-sized'"
    )]
    format: &'static str,
    /// Set if a table has only one of the two lists. The other is then empty.
    #[tsify(optional)]
    only: Option<List>,
    /// The unit of the demands and sizes, if a table gives one.
    #[tsify(optional)]
    unit: Option<String>,
    /// The problems or sheets to `pick` from, if the file holds several instances.
    choices: Vec<String>,
    /// If the file is one table.
    #[tsify(optional)]
    preview: Option<Preview>,
    warnings: Vec<Warning>,
    /// For the page.
    tables: Vec<TableAccount>,
    /// If they were asked for: for each bin and each item of a table, a number for its row.
    origins: [Vec<u32>; 2],
}

/// Reads a file.
#[wasm_bindgen]
pub fn read(bytes: Vec<u8>, hints: Ts<Hints>) -> Result<Ts<Reading>, JsValue> {
    // The memory otherwise grows by 64 KB at a time, and JavaScript collects garbage at every few steps.
    // Room that is never written to costs nothing.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(8 * bytes.len())));
    let import = read::read(&bytes, &from_js(hints)?).map_err(refused)?;
    drop(bytes);
    Ok(to_js(Reading {
        json: import
            .json
            .unwrap_or_else(|| write::compact_json(&import.instance, import.title.as_deref())),
        format: import.format,
        only: import.only,
        unit: import.unit,
        choices: import.choices,
        preview: import.preview,
        tables: import.tables,
        origins: import.origins,
        warnings: import.coded_warnings.iter().map(Warning::from).collect(),
    }))
}

fn refused(Refusal { code, message, preview, about }: Refusal) -> Failure {
    Failure {
        code,
        message,
        preview,
        tables: Some(about.tables),
        brief: Some(about.cause),
        ..Failure::default()
    }
}

/// The instance as `json`, `csv` or `lp`.
#[wasm_bindgen(js_name = writeInstance)]
pub fn write_instance(
    instance: String,
    #[wasm_bindgen(unchecked_param_type = "'json' | 'csv' | 'lp'")] format: &str,
) -> Result<String, JsValue> {
    let Parsed { instance, title, .. } = parse(instance)?;
    Ok(match format {
        "json" => write::instance_json(&instance, title.as_deref()),
        "csv" => write::instance_csv(&instance, title.as_deref()),
        _ => write::lp(&instance)?,
    })
}

/// What a MIP solver may get wrong in the instance's LP file, if anything.
#[wasm_bindgen(js_name = lpWarning)]
pub fn lp_warning(instance: String) -> Result<Option<String>, JsValue> {
    Ok(write::lp_warning(&parse(instance)?.instance))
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

/// The files in a zip archive.
#[cfg(feature = "workbook")]
#[wasm_bindgen(unchecked_return_type = "[name: string, bytesOrCause: Uint8Array | string][]")]
pub fn unzip(bytes: Vec<u8>) -> Result<js_sys::Array, JsValue> {
    let pair = |(name, content): read::archive::Member| {
        let content =
            content.map_or_else(JsValue::from, |bytes| js_sys::Uint8Array::from(&bytes[..]).into());
        js_sys::Array::of2(&name.into(), &content)
    };
    Ok(read::archive::members(&bytes).map_err(refused)?.into_iter().map(pair).collect())
}

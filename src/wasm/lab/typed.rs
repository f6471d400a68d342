//! Numbers and lists as people type them.

use wasm_bindgen::prelude::*;

use crate::formats::retype;
use crate::formats::size_list::lines;
use crate::model::{Error, Fraction};
use crate::wasm::to_json;

/// Splits each line of a list that has an item to a line.
#[wasm_bindgen(js_name = splitLines, unchecked_return_type = "Json<TypedLine[]>")]
pub fn split_lines(text: &str) -> String {
    to_json(&lines::read(text))
}

/// The currency or the measure in each of these fields, or "".
#[wasm_bindgen(js_name = unitsOf)]
pub fn units_of(fields: Vec<String>) -> Vec<String> {
    fields.iter().map(|text| retype::unit_of(text).into()).collect()
}

/// An `amount` of `unit`, written like `old`. `bare_unit` is that of the numbers that name none.
#[wasm_bindgen]
pub fn retype(old: &str, amount: &str, unit: &str, bare_unit: &str) -> Result<String, JsValue> {
    let refuse = |cause| Error::InvalidOption(format!("The amount \"{amount}\" {cause}."));
    Ok(retype::retyped(old, Fraction::parse(amount).map_err(refuse)?.value, unit, bare_unit))
}

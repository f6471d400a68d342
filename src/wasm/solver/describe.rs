//! An instance as the solver read it, so that the page never reads a number itself.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::rules::RulesSummary;
use super::{parse, to_js};
use crate::algorithms::exact;
use crate::formats::{Parsed, size_list};
use crate::model::{Bin, Error, Item, Notation, Scale, Supply};
use crate::wasm::IS_LIGHT;
use crate::wasm::messages::{Failure, Warning};

/// An instance in whole units, which JavaScript adds and compares exactly as `bigint`s.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    bins: Vec<BinSummary>,
    items: Vec<ItemSummary>,
    /// How many units make a size of 1.
    size_scale: u64,
    /// How many units make a revenue of 1.
    revenue_scale: u64,
    size_style: Style,
    revenue_style: Style,
    total_size: u64,
    /// Infinite with unlimited supply.
    bin_count: f64,
    /// How many partitions `exact` would try.
    partitions: f64,
    warnings: Vec<Warning>,
    /// Present if the instance has rules.
    #[serde(skip_serializing_if = "is_left_out")]
    #[tsify(optional)]
    rules: Option<RulesSummary>,
}

/// The light module never has any, and so need not know how to write them.
fn is_left_out(rules: &Option<RulesSummary>) -> bool {
    IS_LIGHT || rules.is_none()
}

/// How the user writes their numbers.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Style {
    unit: String,
    unit_first: bool,
    /// The fewest decimal places.
    places: u32,
    /// Whether a half is 1/2, and not 0.5.
    fractions: bool,
    /// Whether 3/2 is 1 1/2.
    mixed: bool,
}

impl Style {
    fn new(notation: &Notation, scale: Scale) -> Self {
        Self {
            unit: notation.unit.clone(),
            unit_first: notation.unit_first,
            places: notation.places(scale) as u32,
            fractions: notation.prefers_fractions(),
            mixed: notation.mixed,
        }
    }
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
struct BinSummary {
    demand: u64,
    revenue: u64,
    /// Infinite with unlimited supply.
    count: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<Box<str>>,
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
struct ItemSummary {
    size: u64,
    count: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<Box<str>>,
}

/// Validates an instance, and gives its numbers.
#[wasm_bindgen]
pub fn describe(instance: String) -> Result<Ts<Summary>, JsValue> {
    let Parsed { instance, coded_warnings, .. } = parse(instance)?;
    let bins = instance.bins().iter().cloned().map(|Bin { demand, revenue, supply, name }| {
        let count = if let Supply::Count(count) = supply { count as f64 } else { f64::INFINITY };
        BinSummary { demand, revenue, count, name }
    });
    let bins: Vec<_> = bins.collect();
    let item = |Item { size, count, name }| ItemSummary { size, count: count as f64, name };
    Ok(to_js(Summary {
        bin_count: bins.iter().fold(0.0, |sum, bin| sum + bin.count),
        bins,
        items: instance.items().iter().cloned().map(item).collect(),
        size_scale: instance.size_scale().denominator(),
        revenue_scale: instance.revenue_scale().denominator(),
        size_style: Style::new(&instance.notations[0], instance.size_scale()),
        revenue_style: Style::new(&instance.notations[1], instance.revenue_scale()),
        total_size: instance.total_size(),
        partitions: exact::partitions(&instance),
        warnings: coded_warnings.iter().map(Warning::from).collect(),
        rules: instance.has_rules().then(|| RulesSummary::new(&instance)),
    }))
}

/// Splits a typed list such as `4, 6×3, Milk 3.49`. A count or a name that is not given is empty.
/// A `plain` list is an attribute, which has no names or mixed numbers.
#[wasm_bindgen(js_name = splitSizes, unchecked_return_type = "Json<TypedLine>")]
pub fn split_sizes(text: &str, plain: bool, without_lab: bool) -> Result<String, JsValue> {
    if IS_LIGHT && !(plain || without_lab || size_list::is_simple(text)) {
        return Err(Failure { code: "internal", needs_lab: true, ..Failure::default() }.into());
    }
    Ok(super::to_json(&size_list::lines::read_as_one(text, plain).map_err(Error::instance)?))
}

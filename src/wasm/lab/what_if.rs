//! Pins, and the shortfall.

use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::algorithms::branch_and_bound;
use crate::formats::{Report, TraceReport};
use crate::model::Error;
use crate::trace::{Observer, Recorder, Step, Weight, Words};
use crate::wasm::request::RunOptions;
use crate::wasm::run::Call;
use crate::wasm::{from_js, to_js, to_json};
use crate::what_if::{self, Pins, Placement};

/// Indices are wider than the wasm's own, so that a huge one is refused like any other bad one.
#[derive(Deserialize, Tsify)]
pub struct PinOptions {
    cover: Vec<u64>,
    /// An item, a bin and a copy.
    place: Vec<[u64; 3]>,
}

/// The smallest extra item that raises the optimum. The last three are in the units of a `Summary`.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[serde(rename_all = "camelCase")]
pub struct Lack {
    size: f64,
    /// As a decimal if that is exact, and otherwise as a fraction.
    exact_size: String,
    revenue: f64,
    proved: bool,
    size_units: u64,
    revenue_units: u64,
    gain_units: u64,
}

/// The best solution that obeys the pins, as a trace of one step. The searches behind it count in
/// rewards, which would mean nothing to a reader.
#[wasm_bindgen(js_name = tracePinned, unchecked_return_type = "Json<Trace>")]
pub fn trace_pinned(
    instance: String,
    options: Ts<RunOptions>,
    pins: Ts<PinOptions>,
    #[wasm_bindgen(unchecked_optional_param_type = "(best: Solved, ms: number) => void")]
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let call = Call::begin(instance, options)?;
    let instance = &call.parsed.instance;
    let pseudocode = call.request.algorithm.pseudocode;
    let pins = read(&call, pins, "obey pins")?;
    let mut watch = call.watch(on_progress)?;
    let solution = what_if::solve(instance, &pins, &call.request.options, &mut watch)?;
    let mut recorder = Recorder::new(instance);
    let text = format!("With these pins, it {}.", Words(instance).outcome(&solution.packing));
    if recorder.wants(Weight::End) {
        recorder.step(Step::new(pseudocode.len() - 1, text, &solution.packing));
    }
    let report = Report::new(instance, &solution, &call.parsed.warnings);
    Ok(to_json(&TraceReport::new(instance, pseudocode, &recorder, report)))
}

/// What it would take to earn more, if anything would.
#[wasm_bindgen]
pub fn shortfall(
    instance: String,
    options: Ts<RunOptions>,
    pins: Ts<PinOptions>,
) -> Result<Option<Ts<Lack>>, JsValue> {
    let call = Call::begin(instance, options)?;
    let instance = &call.parsed.instance;
    let pins = read(&call, pins, "find a shortfall")?;
    let found = what_if::shortfall(instance, &pins, &call.request.options, &mut call.watch(None)?)?;
    let revenues = instance.revenue_scale();
    Ok(found.map(|found| {
        to_js(Lack {
            size: found.size.to_f64(),
            exact_size: found.size.to_string(),
            revenue: found.revenue.to_f64(),
            proved: found.proved,
            size_units: instance.size_scale().units_of(found.size),
            revenue_units: revenues.units_of(found.revenue),
            gain_units: revenues.units_of(found.revenue) - revenues.units_of(found.revenue_without),
        })
    }))
}

/// Also refuses an algorithm that cannot do the `job`.
pub(super) fn read(call: &Call, pins: Ts<PinOptions>, job: &str) -> Result<Pins, JsValue> {
    let PinOptions { cover, place } = from_js(pins)?;
    let index = |number: u64| usize::try_from(number).unwrap_or(usize::MAX);
    let placement =
        |[item, bin, copy]: [u64; 3]| Placement { item: index(item), bin: index(bin), copy };
    let pins = Pins {
        cover: cover.into_iter().map(index).collect(),
        place: place.into_iter().map(placement).collect(),
    };
    pins.check_indices(&call.parsed.instance)?;
    let chosen = call.request.algorithm;
    let able = branch_and_bound::ALGORITHM.id;
    if chosen.id != able {
        return Err(
            Error::NotApplicable(format!("{} cannot {job}. Use {able}.", chosen.name)).into()
        );
    }
    Ok(pins)
}

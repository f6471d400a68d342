//! Certificates, the steps in which the page shows one, and other people's solutions.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::formats::Picture;
use crate::model::{Error, Sorted};
use crate::search::certify::appraise::{self, Appraisal};
use crate::search::certify::{self, refuse_rules};
use crate::teach::{self, Pouring};
use crate::wasm::request::RunOptions;
use crate::wasm::run::Call;
use crate::wasm::{parse, to_js, to_json};

/// A certificate, and its bound in the units of a `Summary` and as a float.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[serde(rename_all = "camelCase")]
pub struct Certified {
    json: String,
    bound: u64,
    upper_bound: f64,
}

/// Fails at once if the instance cannot be certified.
#[wasm_bindgen(js_name = beginCertifying)]
pub fn begin_certifying(instance: String) -> Result<(), JsValue> {
    Ok(refuse_rules(&parse(instance)?.instance)?)
}

/// A certificate of `bound`, which must be true, or else of a weaker one.
#[wasm_bindgen]
pub fn certify(
    instance: String,
    options: Ts<RunOptions>,
    bound: u64,
) -> Result<Ts<Certified>, JsValue> {
    let call = Call::begin(instance, options)?;
    let instance = &call.parsed.instance;
    let (certificate, bound) = certify::certify(instance, bound, &mut call.watch(None)?);
    let upper_bound = instance.revenue_scale().to_float(bound);
    Ok(to_js(Certified { json: certificate.to_json(), bound, upper_bound }))
}

/// See [`Pouring`].
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Poured {
    fills: Vec<(u32, u64)>,
    earned: u64,
    step: u64,
    /// What was earned, rounded down to a multiple of the step.
    bound: u64,
}

#[wasm_bindgen]
pub fn pour(instance: String) -> Result<Ts<Poured>, JsValue> {
    let instance = parse(instance)?.instance;
    let Pouring { fills, earned, step } = Pouring::new(&instance, &Sorted::new(&instance));
    let fills = fills.into_iter().map(|(bin, amount)| (bin as u32, amount)).collect();
    Ok(to_js(Poured { fills, earned, step, bound: earned - earned % step.max(1) }))
}

/// `path` is a list of splits, each with whether it holds. `prices` is a list, or null for the sizes.
#[wasm_bindgen]
pub fn appraise(instance: String, path: &str, prices: &str) -> Result<Ts<Appraisal>, JsValue> {
    let path: Vec<_> = read(path)?;
    Ok(to_js(appraise::appraise(&parse(instance)?.instance, &path, read(prices)?)?))
}

#[derive(Serialize)]
struct Reviewed<'a> {
    faults: &'a [teach::Fault],
    /// That of the covers without a fault.
    picture: Picture<'a>,
}

/// `covers` is a list of `[bin, items]`.
#[wasm_bindgen]
pub fn check(instance: String, covers: &str) -> Result<String, JsValue> {
    let instance = parse(instance)?.instance;
    let review = teach::check(&instance, read::<Vec<(usize, Vec<usize>)>>(covers)?);
    Ok(to_json(&Reviewed {
        faults: &review.faults,
        picture: Picture::new(&instance, &review.sound),
    }))
}

fn read<T: serde::de::DeserializeOwned>(json: &str) -> Result<T, Error> {
    serde_json::from_str(json).map_err(|error| Error::InvalidOption(error.to_string()))
}

//! Random instances and counterexamples.

use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::request::{Request, RunOptions, choose};
use super::{from_js, to_js, to_json};
use crate::algorithms::Algorithm;
use crate::lab::{Hunt, Kind, Ranges};
use crate::model::Error;
use crate::model::limits::MAX_VALUE;
use crate::wasm::messages::Failure;

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct DrawOptions {
    bins: Option<[u64; 2]>,
    items: Option<[u64; 2]>,
    demand: Option<[u64; 2]>,
    revenue: Option<[u64; 2]>,
    size: Option<[u64; 2]>,
    kind: Option<String>,
    seed: Option<u64>,
}

/// What to draw.
pub(super) struct Draw {
    pub ranges: Ranges,
    pub kind: Kind,
    seed: Option<u64>,
}

impl Draw {
    pub fn read(options: Ts<DrawOptions>) -> Result<Self, JsValue> {
        let given = from_js(options)?;
        let range =
            |given: Option<[u64; 2]>, default| given.map_or(default, |[low, high]| low..=high);
        let default = Ranges::default();
        let ranges = Ranges {
            bins: range(given.bins, default.bins),
            items: range(given.items, default.items),
            demand: range(given.demand, default.demand),
            revenue: range(given.revenue, default.revenue),
            size: range(given.size, default.size),
        };
        let kinds = [
            ("generalized", Kind::Generalized),
            ("revenue-equals-demand", Kind::RevenueEqualsDemand),
            ("identical", Kind::Identical),
        ];
        let kind = choose("kind", given.kind.as_deref(), &kinds)?.unwrap_or_default();
        kind.validate(&ranges)
            .map_err(|fault| Failure { option: Some(fault.range), ..Error::from(fault).into() })?;
        Ok(Self { ranges, kind, seed: given.seed })
    }
}

#[derive(Serialize, Tsify)]
pub struct DrawnInstance {
    version: u8,
    title: String,
    bins: Vec<DrawnBin>,
    items: Vec<u64>,
}

#[derive(Serialize, Tsify)]
struct DrawnBin {
    demand: u64,
    revenue: u64,
}

/// Draws a random instance. Its title holds the seed, so that a fresh one can be drawn again.
#[wasm_bindgen]
pub fn generate(options: Ts<DrawOptions>) -> Result<Ts<DrawnInstance>, JsValue> {
    let Draw { ranges, kind, seed } = Draw::read(options)?;
    let seed = match seed {
        Some(seed) => seed,
        None => getrandom::u32().map_err(|_| fresh_seed_failed())?.into(),
    };
    let drawn = kind.draw(&ranges, seed)?;
    let bins = drawn.bins.iter().map(|&(demand, revenue)| DrawnBin { demand, revenue }).collect();
    Ok(to_js(DrawnInstance {
        version: 1,
        title: format!("Random, seed {seed}"),
        bins,
        items: drawn.sizes,
    }))
}

fn fresh_seed_failed() -> Error {
    Error::InvalidOption(format!(
        "There is no source of randomness here. Give a seed from 0 to {MAX_VALUE}."
    ))
}

/// Looks for where an algorithm falls furthest behind `rival`. Gives the worst case, or null.
/// `on_progress` receives the worst so far, and the number of instances tried.
#[wasm_bindgen(unchecked_return_type = "Json<Counterexample | null>")]
pub fn hunt(
    options: Ts<RunOptions>,
    rival: &str,
    seed: f64,
    tries: usize,
    #[wasm_bindgen(
        unchecked_optional_param_type = "(worst: Json<Counterexample | null>, tried: number) => void"
    )]
    on_progress: Option<Function>,
) -> Result<String, JsValue> {
    let Request { algorithm, options, .. } = Request::read(options)?;
    let hunt = Hunt { algorithm, rival: Algorithm::find(rival)?, options };
    let worst = hunt.run(seed as u64, tries, &mut |tried, worst| {
        if let Some(on_progress) = &on_progress {
            // A listener's failure is not the search's.
            let _ =
                on_progress.call2(&JsValue::NULL, &to_json(&worst).into(), &(tried as f64).into());
        }
    })?;
    Ok(to_json(&worst.as_ref()))
}

//! Random instances.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::model::Error;
use crate::model::limits::MAX_VALUE;
use crate::wasm::draw::{Draw, DrawOptions};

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

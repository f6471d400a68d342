//! Streams, the online game and the adversary.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::algorithms::online::Stream;
use crate::formats::{Report, TraceReport};
use crate::lab::adversary::{Adversary, Trap};
use crate::lab::sizes::Sizes;
use crate::lab::trial_seed;
use crate::model::Error;
use crate::model::unit::split_unit;
use crate::teach::online::play_online;
use crate::trace::{Observer, Recorder};
use crate::wasm::request::RunOptions;
use crate::wasm::run::Call;
use crate::wasm::{to_js, to_json};

/// Where an item of a stream went.
#[derive(Serialize, Tsify)]
pub struct Arrival {
    /// An index into the instance's bins.
    bin: usize,
    /// Which of that bin's copies, from 0, in the order that they opened.
    copy: u64,
    /// The place on the line at which it stands, from 0. Once it is covered, another bin gets that.
    lane: usize,
    /// Its load, with this item.
    load: f64,
    /// Whether this item has covered it, and so closed it.
    covered: bool,
}

/// A stream. It runs on the caller's own thread, so that it can answer at once.
#[wasm_bindgen]
pub struct OpenStream {
    stream: Stream,
    /// That of the bins, which a size may repeat.
    unit: String,
    /// What was rounded or ignored in the bins.
    #[wasm_bindgen(getter_with_clone, readonly)]
    pub warnings: Vec<String>,
}

#[wasm_bindgen]
impl OpenStream {
    #[wasm_bindgen(constructor)]
    pub fn new(bins: String, options: Ts<RunOptions>) -> Result<Self, JsValue> {
        let Call { request, parsed, .. } = Call::begin(bins, options)?;
        let stream = Stream::new(&parsed.instance, request.algorithm, &request.options)?;
        let unit = parsed.instance.notations[0].unit.clone();
        Ok(Self { stream, unit, warnings: parsed.warnings })
    }

    pub fn push(&mut self, size: &str) -> Result<Option<Ts<Arrival>>, JsValue> {
        let (digits, unit) = split_unit(size);
        if !unit.is_empty() && !unit.eq_ignore_ascii_case(&self.unit) {
            let wanted = if self.unit.is_empty() { "no unit" } else { &self.unit };
            return Err(Error::instance(format!(
                "The size \"{size:.40}\" is in {unit}, but the bins are in {wanted}. A stream converts no units."
            ))
            .into());
        }
        Ok(self.stream.push(digits)?.map(|to| {
            let load = to.load.to_f64();
            to_js(Arrival { bin: to.bin, copy: to.copy, lane: to.lane, load, covered: to.covered })
        }))
    }
}

/// A trace with one step: the conveyor after these moves. Each is a lane, or −1 to throw the item away.
#[wasm_bindgen(js_name = playOnline, unchecked_return_type = "Json<Trace>")]
pub fn play(
    instance: String,
    options: Ts<RunOptions>,
    #[wasm_bindgen(unchecked_param_type = "number[]")] moves: Vec<i32>,
) -> Result<String, JsValue> {
    let Call { request, parsed, .. } = Call::begin(instance, options)?;
    let instance = &parsed.instance;
    let moves: Vec<_> = moves.into_iter().map(|lane| lane.try_into().ok()).collect();
    let (step, solution) = play_online(instance, &request.options, &moves)?;
    let mut recorder = Recorder::new(instance);
    recorder.step(step);
    let report = Report::new(instance, &solution, &parsed.warnings);
    Ok(to_json(&TraceReport::new(instance, &[], &recorder, report)))
}

/// How the adversary of this depth begins.
#[wasm_bindgen]
pub fn adversary(depth: u32) -> Ts<Adversary> {
    to_js(Adversary::new(depth.into()))
}

/// How it goes on, once its small items have given the open bins these loads.
#[wasm_bindgen]
pub fn trap(
    depth: u32,
    #[wasm_bindgen(unchecked_param_type = "number[]")] loads: Vec<u32>,
) -> Ts<Trap> {
    let loads: Vec<_> = loads.into_iter().map(u64::from).collect();
    to_js(Adversary::new(depth.into()).trap(&loads))
}

/// Stream number `index` of a series. The two numbers are a bell's mean and deviation, or else the
/// least size and the greatest.
#[wasm_bindgen(js_name = drawSizes)]
pub fn draw_sizes(
    is_bell: bool,
    one: f64,
    other: f64,
    count: usize,
    seed: f64,
    index: u32,
) -> Vec<f64> {
    let shape = if is_bell { Sizes::Bell } else { Sizes::Uniform };
    let sizes = shape(one as u64, other as u64).draw(count, trial_seed(seed as u64, index.into()));
    sizes.into_iter().map(|size| size as f64).collect()
}

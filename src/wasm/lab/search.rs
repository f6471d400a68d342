//! A search in stretches. Between two, its worker is free to hear from the page, and from other
//! workers that search the same instance. A worker keeps one search at a time.

use std::cell::RefCell;

use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::what_if::{PinOptions, read};
use crate::algorithms::branch_and_bound::News;
use crate::model::{Packing, Proof};
use crate::search::Side;
use crate::teach;
use crate::wasm::request::RunOptions;
use crate::wasm::run::{Call, Solved};
use crate::wasm::{clock, from_js, to_js};
use crate::what_if::{PinnedSolver, Pins};

thread_local! {
    static KEPT: RefCell<Option<(u32, Call, Pins, PinnedSolver)>> = const { RefCell::new(None) };
}

const PROOFS: [Proof; 4] = [Proof::Pouring, Proof::Knapsack, Proof::BinCompletion, Proof::Patterns];

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Stretch {
    /// Which search it belongs to.
    id: u32,
    /// It pauses at its first chance after this long.
    pause_ms: f64,
    /// What the other searches have found.
    news: Vec<String>,
    #[tsify(optional)]
    side: Option<Side>,
    /// Covers from elsewhere, as a list of `[bin, items]`. Any that have a fault are left out.
    #[tsify(optional)]
    suggested: Option<String>,
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Searched {
    best: Solved,
    /// Whether it paused. If not, it has ended, or reached a limit of its options.
    paused: bool,
    /// What the other searches should hear, if it was stopped.
    news: Option<String>,
}

/// Searches for a stretch. If this worker has kept the same search, that goes on.
#[wasm_bindgen]
pub fn search(
    instance: String,
    options: Ts<RunOptions>,
    pins: Ts<PinOptions>,
    stretch: Ts<Stretch>,
    #[wasm_bindgen(unchecked_optional_param_type = "(best: Solved, ms: number) => void")]
    on_progress: Option<Function>,
) -> Result<Ts<Searched>, JsValue> {
    let clock = clock()?;
    let stretch = from_js(stretch)?;
    let pause_at = clock() + stretch.pause_ms;
    // The last search is dropped before the next takes any memory.
    let kept = KEPT.take().filter(|&(id, ..)| id == stretch.id);
    let (call, pins, mut solver) = match kept {
        Some((_, call, pins, solver)) => (call.again(options)?, pins, solver),
        None => {
            let call = Call::begin(instance, options)?;
            let pins = read(&call, pins, "obey pins")?;
            (call, pins, PinnedSolver::default())
        }
    };

    let news: Vec<_> = stretch.news.iter().filter_map(|text| read_news(text)).collect();
    let mut paused = false;
    let instance = &call.parsed.instance;
    solver.solver.side = stretch.side;
    let covers = stretch
        .suggested
        .filter(|_| pins.is_empty())
        .and_then(|json| serde_json::from_str::<Vec<(usize, Vec<usize>)>>(&json).ok());
    solver.solver.suggested = covers.map(|covers| teach::check(instance, covers).sound);
    let mut pause = || {
        paused = clock() >= pause_at;
        paused
    };
    let best = solver.resume(
        instance,
        &pins,
        &call.request.options,
        &news,
        &mut pause,
        &mut call.watch(on_progress)?,
    )?;
    let news = if best.stopped { solver.solver.news().map(write_news) } else { None };
    let searched = Searched { best: call.solved(&best), paused, news };
    // One that has only had a brief look for the least load may be asked to go on with that.
    let may_go_on = best.stopped || best.load_bound.is_some() && !best.least_load;
    KEPT.set(may_go_on.then_some((stretch.id, call, pins, solver)));
    Ok(to_js(searched))
}

/// Lists of numbers: the bound with its proof, and then each cover's bin and items.
fn write_news(News { packing, bound, bound_by }: News) -> String {
    let proof = PROOFS.iter().position(|&proof| proof == bound_by).unwrap_or(0);
    let covers = packing
        .covers()
        .map(|cover| [cover.bin].iter().chain(cover.items).map(|&index| index as u64).collect());
    let lists: Vec<Vec<u64>> = [vec![bound, proof as u64]].into_iter().chain(covers).collect();
    crate::wasm::to_json(&lists)
}

fn read_news(text: &str) -> Option<News> {
    let lists: Vec<Vec<u64>> = serde_json::from_str(text).ok()?;
    let (&[bound, proof], covers) = lists.split_first().map(|(first, rest)| (&first[..], rest))?
    else {
        return None;
    };
    let mut packing = Packing::default();
    for (&bin, items) in covers.iter().filter_map(|cover| cover.split_first()) {
        packing.push(bin as usize, items.iter().map(|&item| item as usize));
    }
    Some(News { packing, bound, bound_by: *PROOFS.get(proof as usize)? })
}

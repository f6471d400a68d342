//! The options of a run, as JavaScript gives them.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use super::from_js;
use crate::algorithms::{Algorithm, Fill, Options, branch_and_bound};
use crate::model::{Error, Queue};

pub(super) struct Request {
    pub algorithm: &'static Algorithm,
    pub options: Options,
    pub time_limit_ms: f64,
    pub work_budget: Option<u64>,
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct RunOptions {
    algorithm: Option<String>,
    time_limit_ms: Option<f64>,
    work_budget: Option<u64>,
    seed: Option<u64>,
    fill: Option<String>,
    first: Option<String>,
    minimize_load: Option<bool>,
    open_bins: Option<usize>,
    without_lab: Option<bool>,
}

impl Request {
    pub fn read(options: Ts<RunOptions>) -> Result<Self, JsValue> {
        let given = from_js(options)?;
        let fills = [("smallest", Fill::Smallest), ("largest", Fill::Largest)];
        let queues = [Queue::Revenue, Queue::Efficiency].map(|queue| (queue.name(), queue));
        Ok(Self {
            algorithm: Algorithm::find(
                given.algorithm.as_deref().unwrap_or(branch_and_bound::ALGORITHM.id),
            )?,
            options: Options {
                fill: choose("fill", given.fill.as_deref(), &fills)?.unwrap_or_default(),
                first: choose("first", given.first.as_deref(), &queues)?,
                seed: given.seed.unwrap_or_default(),
                minimize_load: given.minimize_load,
                cutoff: 0,
                open_bins: given.open_bins,
                without_patterns: given.without_lab == Some(true),
            },
            time_limit_ms: given.time_limit_ms.unwrap_or(f64::INFINITY),
            work_budget: given.work_budget,
        })
    }
}

pub(super) fn choose<T: Copy>(
    option: &str,
    given: Option<&str>,
    choices: &[(&str, T)],
) -> Result<Option<T>, Error> {
    let Some(given) = given else { return Ok(None) };
    let choice = choices.iter().find(|(name, _)| *name == given).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        let names = names.join("\" or \"");
        Error::InvalidOption(format!("\"{option}\" must be \"{names}\", not \"{given:.40}\"."))
    })?;
    Ok(Some(choice.1))
}

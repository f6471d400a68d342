//! Experiments, a batch of trials at a time.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::clock;
use super::lab::{Draw, DrawOptions};
use super::request::{Request, RunOptions};
use crate::lab::{Contender, Experiment};

/// Runs `count` trials from number `first` on. With a count of 0, it only checks the request.
///
/// Each trial gives its seed, its numbers of bins and of items, its optimum or else NaN, and then
/// each contender's revenue and milliseconds.
#[wasm_bindgen]
pub fn trials(
    ranges: Ts<DrawOptions>,
    options: Ts<RunOptions>,
    ids: Vec<String>,
    first: u32,
    count: u32,
) -> Result<Vec<f64>, JsValue> {
    let (draw, request) = (Draw::read(ranges)?, Request::read(options)?);
    let contenders = ids.iter().map(|id| Contender::find(id)).collect::<Result<_, _>>()?;
    let mut experiment = Experiment::new(draw.ranges, contenders);
    (experiment.kind, experiment.options) = (draw.kind, request.options);
    experiment.work_budget = request.work_budget.unwrap_or(experiment.work_budget);
    if count == 0 {
        experiment.check()?;
    }

    let (mut clock, mut numbers) = (clock()?, Vec::new());
    for index in first..first + count {
        let trial = experiment.trial(index.into(), &mut clock)?;
        numbers.extend([
            trial.seed as f64,
            trial.drawn.bins.len() as f64,
            trial.drawn.sizes.len() as f64,
            trial.optimum.map_or(f64::NAN, |optimum| optimum as f64),
        ]);
        for outcome in trial.outcomes {
            numbers.extend([outcome.revenue as f64, outcome.time]);
        }
    }
    Ok(numbers)
}

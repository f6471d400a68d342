//! Experiments, and the hunt for counterexamples.

use js_sys::Function;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::algorithms::Algorithm;
use crate::lab::{Contender, Counterexample, Experiment, Hunt};
use crate::wasm::draw::{Draw, DrawOptions};
use crate::wasm::request::{Request, RunOptions};
use crate::wasm::{clock, to_json};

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
    let draw = Draw::read(ranges)?;
    let request = Request::read(options)?;
    let contenders = ids.iter().map(|id| Contender::find(id)).collect::<Result<_, _>>()?;
    let mut experiment = Experiment::new(draw.ranges, contenders);
    experiment.kind = draw.kind;
    experiment.options = request.options;
    experiment.work_budget = request.work_budget.unwrap_or(experiment.work_budget);
    if count == 0 {
        experiment.check()?;
    }

    let mut clock = clock()?;
    let mut numbers = Vec::new();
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
    Ok(to_json(&hunt.run(seed as u64, tries, &mut reporter(on_progress))?))
}

pub(super) fn reporter(
    on_progress: Option<Function>,
) -> impl FnMut(usize, Option<&Counterexample>) {
    move |tried, worst| {
        if let Some(on_progress) = &on_progress {
            // A listener's failure is not the search's.
            let _ =
                on_progress.call2(&JsValue::NULL, &to_json(&worst).into(), &(tried as f64).into());
        }
    }
}

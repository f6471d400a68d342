//! The trace format: a picture for each step, and then the solution.

use serde::Serialize;

use super::picture::Picture;
use super::report::Report;
use crate::model::Instance;
use crate::trace::{Panel, Recorder, Sketch};

/// An algorithm's pseudocode, its recorded steps and its solution.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Trace"))]
#[serde(rename_all = "camelCase")]
pub struct TraceReport<'a> {
    pseudocode: &'static [&'static str],
    /// At most 1,000. The last one shows the solution.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Step[]"))]
    steps: Vec<StepReport<'a>>,
    /// How many steps were left out in all.
    left_out: u64,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Solution"))]
    solution: Report<'a>,
}

/// One thing that an algorithm did, and the whole picture after it.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Step"))]
#[serde(rename_all = "camelCase")]
struct StepReport<'a> {
    /// An index into the pseudocode.
    line: usize,
    /// What happened and why, with the actual numbers.
    text: &'a str,
    /// The bin that the step is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    bin: Option<usize>,
    /// Whether a greedy algorithm covered that bin here, or left it uncovered.
    decides: bool,
    /// How many steps were left out just before this one.
    left_out_before: u64,
    panels: &'a [Panel],
    /// For the page's own drawings. It is no part of the interface.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional, type = "unknown"))]
    sketch: Option<&'a Sketch>,
    #[serde(flatten)]
    picture: Picture<'a>,
}

impl<'a> TraceReport<'a> {
    /// The trace that `recorder` kept of the run that gave `solution`.
    pub fn new(
        instance: &Instance,
        pseudocode: &'static [&'static str],
        recorder: &'a Recorder,
        solution: Report<'a>,
    ) -> Self {
        let steps = recorder.steps.iter().map(|(step, left_out)| StepReport {
            line: step.line,
            text: &step.text,
            bin: step.bin,
            decides: step.turn.is_some(),
            left_out_before: *left_out,
            panels: &step.panels,
            sketch: step.sketch.as_ref(),
            picture: Picture::new(instance, &step.stacks),
        });
        let left_out =
            recorder.steps.iter().map(|&(_, left_out)| left_out).fold(0, u64::saturating_add);
        Self { pseudocode, steps: steps.collect(), left_out, solution }
    }
}

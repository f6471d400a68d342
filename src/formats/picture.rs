//! Steps and games as they travel. Both are pictures: stacks that may or may not cover their bins.

use serde::Serialize;

use super::Report;
use crate::model::{Instance, Packing, sort};
use crate::trace::{Panel, Recorder};

/// Where every item is, in the user's units. A solution has the same keys.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Picture<'a> {
    revenue: f64,
    bins: Vec<Stack<'a>>,
    unused_items: Vec<usize>,
}

#[derive(Debug, Serialize)]
struct Stack<'a> {
    bin: usize,
    items: &'a [usize],
    load: f64,
    /// Only a stack that falls short says so.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    short: bool,
}

impl<'a> Picture<'a> {
    /// Lists the stacks in the order of the instance.
    pub fn new(instance: &Instance, stacks: &'a Packing) -> Self {
        let covers: Vec<_> = stacks.covers().collect();
        let mut revenue = 0;
        let stack = |position: usize| {
            let (cover, bin) = (covers[position], &instance.bins()[covers[position].bin]);
            let load = instance.load(cover.items);
            revenue += if load < bin.demand { 0 } else { bin.revenue };
            Stack {
                bin: cover.bin,
                items: cover.items,
                load: instance.size_scale().to_float(load),
                short: load < bin.demand,
            }
        };
        let bins = sort::rising(covers.iter().map(|cover| cover.bin as u64)).map(stack).collect();
        Self {
            revenue: instance.revenue_scale().to_float(revenue),
            bins,
            unused_items: stacks.unused_items(instance),
        }
    }
}

/// An algorithm's pseudocode, its recorded steps and its solution.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TraceReport<'a> {
    pseudocode: &'static [&'static str],
    steps: Vec<StepReport<'a>>,
    left_out: u64,
    solution: Report<'a>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct StepReport<'a> {
    line: usize,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    bin: Option<usize>,
    decides: bool,
    left_out_before: u64,
    panels: &'a [Panel],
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
            picture: Picture::new(instance, &step.stacks),
        });
        let left_out =
            recorder.steps.iter().map(|&(_, left_out)| left_out).fold(0, u64::saturating_add);
        Self { pseudocode, steps: steps.collect(), left_out, solution }
    }
}

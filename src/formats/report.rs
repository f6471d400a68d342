//! The solution format.

use serde::Serialize;

use super::Picture;
use crate::model::{Instance, Proof, Solution};

/// A solution in the user's units, ready for any serde format.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Solution"))]
#[serde(rename_all = "camelCase")]
pub struct Report<'a> {
    algorithm: &'static str,
    /// No solution of the instance earns more.
    upper_bound: f64,
    /// True only when the upper bound equals the revenue.
    proven_optimal: bool,
    /// If it is proved optimal: by what.
    #[serde(skip_serializing_if = "Option::is_none")]
    proved_by: Option<Proof>,
    /// Present when it is proved that no solution with this revenue has a smaller total load.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    least_load: bool,
    /// For `branch-and-bound`, unless `minimizeLoad` is false: no solution that earns as much has a
    /// smaller total load.
    #[serde(skip_serializing_if = "Option::is_none")]
    load_bound: Option<f64>,
    /// For `heuristic`: the id of the part that won.
    #[serde(skip_serializing_if = "Option::is_none")]
    winner: Option<&'static str>,
    /// Present when the time limit or the work budget ended the run.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional, type = "true"))]
    stopped: bool,
    #[serde(flatten)]
    picture: Picture<'a>,
    warnings: &'a [String],
}

impl<'a> Report<'a> {
    /// Lists the covered bins in the order of the instance.
    pub fn new(instance: &Instance, solution: &'a Solution, warnings: &'a [String]) -> Self {
        Self {
            algorithm: solution.algorithm,
            upper_bound: instance.revenue_scale().to_float(solution.upper_bound),
            proven_optimal: solution.proven_optimal(),
            proved_by: solution.proven_optimal().then_some(solution.bound_by),
            least_load: solution.least_load,
            load_bound: solution.load_bound.map(|load| instance.size_scale().to_float(load)),
            winner: solution.winner,
            stopped: solution.stopped,
            picture: Picture::new(instance, &solution.packing),
            warnings,
        }
    }
}

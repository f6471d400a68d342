//! The solution format.

use serde::Serialize;

use super::Picture;
use crate::model::{Instance, Solution};

/// A solution in the user's units, ready for any serde format.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Report<'a> {
    algorithm: &'static str,
    upper_bound: f64,
    proven_optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    proved_by: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    winner: Option<&'static str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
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
            proved_by: solution.proven_optimal().then(|| solution.bound_by.id()),
            winner: solution.winner,
            stopped: solution.stopped,
            picture: Picture::new(instance, &solution.packing),
            warnings,
        }
    }
}

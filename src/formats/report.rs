//! The solution format.

use serde::Serialize;

use crate::model::{Instance, Solution};

/// A solution in the user's units, ready for any serde format.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Report<'a> {
    algorithm: &'static str,
    revenue: f64,
    upper_bound: f64,
    proven_optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    proved_by: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    winner: Option<&'static str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    stopped: bool,
    bins: Vec<CoveredBin<'a>>,
    unused_items: Vec<usize>,
    warnings: &'a [String],
}

#[derive(Debug, Serialize)]
struct CoveredBin<'a> {
    bin: usize,
    items: &'a [usize],
    load: f64,
}

impl<'a> Report<'a> {
    /// Lists the covered bins in the order of the instance.
    pub fn new(instance: &Instance, solution: &'a Solution, warnings: &'a [String]) -> Self {
        let covers = solution.packing.covers().map(|cover| CoveredBin {
            bin: cover.bin,
            items: cover.items,
            load: instance.size_scale().to_float(cover.load(instance)),
        });
        let mut bins: Vec<_> = covers.collect();
        bins.sort_by_key(|covered| covered.bin);
        Self {
            algorithm: solution.algorithm,
            revenue: instance.revenue_scale().to_float(solution.revenue),
            upper_bound: instance.revenue_scale().to_float(solution.upper_bound),
            proven_optimal: solution.proven_optimal(),
            proved_by: solution.proven_optimal().then(|| solution.bound_by.id()),
            winner: solution.winner,
            stopped: solution.stopped,
            bins,
            unused_items: solution.packing.unused_items(instance),
            warnings,
        }
    }
}

//! What solutions, steps and games share as they travel: stacks that may or may not cover their bins.

use serde::Serialize;

use crate::model::{Instance, Packing, sort};

/// Where every item is, in the user's units. A solution has the same keys.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Picture<'a> {
    /// What the covered bins pay.
    revenue: f64,
    /// The bins that hold items.
    bins: Vec<CoveredBin<'a>>,
    unused_items: Vec<usize>,
}

/// One copy of a bin, with its items.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
struct CoveredBin<'a> {
    /// An index into the instance's bins. It repeats once for each copy.
    bin: usize,
    /// Indices into the instance's items, from the bottom of the stack up, one for each copy.
    items: &'a [usize],
    /// The size of its items together, less what it loses at their joints.
    load: f64,
    /// Only a stack that falls short says so.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional, type = "true"))]
    short: bool,
}

impl<'a> Picture<'a> {
    /// Lists the stacks in the order of the instance.
    pub fn new(instance: &Instance, stacks: &'a Packing) -> Self {
        let covers: Vec<_> = stacks.covers().collect();
        let mut revenue = 0;
        let stack = |position: usize| {
            let cover = covers[position];
            let bin = &instance.bins()[covers[position].bin];
            let load = cover.load(instance);
            revenue += if load < bin.demand { 0 } else { bin.revenue };
            CoveredBin {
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

//! The options of a random instance, as JavaScript gives them.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use super::from_js;
use super::messages::Failure;
use super::request::choose;
use crate::lab::{Kind, Ranges};
use crate::model::Error;

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct DrawOptions {
    bins: Option<[u64; 2]>,
    items: Option<[u64; 2]>,
    demand: Option<[u64; 2]>,
    revenue: Option<[u64; 2]>,
    size: Option<[u64; 2]>,
    kind: Option<String>,
    seed: Option<u64>,
}

/// What to draw.
pub(super) struct Draw {
    pub ranges: Ranges,
    pub kind: Kind,
    pub seed: Option<u64>,
}

impl Draw {
    pub fn read(options: Ts<DrawOptions>) -> Result<Self, JsValue> {
        let given = from_js(options)?;
        let range =
            |given: Option<[u64; 2]>, default| given.map_or(default, |[low, high]| low..=high);
        let default = Ranges::default();
        let ranges = Ranges {
            bins: range(given.bins, default.bins),
            items: range(given.items, default.items),
            demand: range(given.demand, default.demand),
            revenue: range(given.revenue, default.revenue),
            size: range(given.size, default.size),
        };
        let kinds = [
            ("generalized", Kind::Generalized),
            ("revenue-equals-demand", Kind::RevenueEqualsDemand),
            ("identical", Kind::Identical),
        ];
        let kind = choose("kind", given.kind.as_deref(), &kinds)?.unwrap_or_default();
        kind.validate(&ranges)
            .map_err(|fault| Failure { option: Some(fault.range), ..Error::from(fault).into() })?;
        Ok(Self { ranges, kind, seed: given.seed })
    }
}

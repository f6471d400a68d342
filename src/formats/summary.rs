//! An instance's numbers as the solver read them, as floats.

use serde::Serialize;

use crate::model::{Instance, Supply};

/// With this, a front end never has to read or add up the user's numbers itself.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Summary<'a> {
    bins: Vec<Bin<'a>>,
    items: Vec<Item<'a>>,
    total_size: f64,
    /// Infinite with unlimited supply, like the number of bins.
    total_demand: f64,
    bin_count: f64,
    /// These let a float be shown as the fraction that it stands for.
    size_denominator: f64,
    revenue_denominator: f64,
    partitions: f64,
    warnings: &'a [String],
}

#[derive(Debug, Serialize)]
struct Bin<'a> {
    demand: f64,
    revenue: f64,
    count: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
}

#[derive(Debug, Serialize)]
struct Item<'a> {
    size: f64,
    count: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
}

impl<'a> Summary<'a> {
    /// `partitions` is how many the exact algorithm would try.
    pub fn new(instance: &'a Instance, partitions: f64, warnings: &'a [String]) -> Self {
        let sizes = instance.size_scale();
        let revenues = instance.revenue_scale();
        let count = |supply| match supply {
            Supply::Count(count) => count as f64,
            Supply::Unlimited => f64::INFINITY,
        };
        let bins = instance.bins().iter().map(|bin| Bin {
            demand: sizes.to_float(bin.demand),
            revenue: revenues.to_float(bin.revenue),
            count: count(bin.supply),
            name: bin.name.as_deref(),
        });
        let items = instance.items().iter().map(|item| Item {
            size: sizes.to_float(item.size),
            count: item.count,
            name: item.name.as_deref(),
        });
        let total = |amount: fn(&crate::model::Bin) -> f64| {
            instance.bins().iter().fold(0.0, |sum, bin| sum + amount(bin) * count(bin.supply))
        };
        Self {
            bins: bins.collect(),
            items: items.collect(),
            total_size: sizes.to_float(instance.total_size()),
            total_demand: total(|bin| bin.demand as f64) / sizes.denominator() as f64,
            bin_count: total(|_| 1.0),
            size_denominator: sizes.denominator() as f64,
            revenue_denominator: revenues.denominator() as f64,
            partitions,
            warnings,
        }
    }
}

//! The classical problem, in which all the bins are alike.

use crate::model::{Error, Instance, Supply};
use crate::trace::Words;

/// The demand of every bin, for an algorithm that needs them identical.
pub(super) fn common_demand(instance: &Instance) -> Result<u64, Error> {
    let bins = instance.bins();
    let mut present = (0..bins.len()).filter(|&bin| bins[bin].supply != Supply::Count(0));
    let Some(first) = present.next() else { return Ok(1) };
    for other in present {
        let what = if bins[first].demand != bins[other].demand {
            "demand"
        } else if bins[first].revenue != bins[other].revenue {
            "revenue"
        } else if instance.has_rules() && instance.rules_of(first) != instance.rules_of(other) {
            "their rules"
        } else {
            continue;
        };
        return Err(Error::NotApplicable(format!(
            "This algorithm needs identical bins, and bins {} and {} differ in {what}.",
            Words(instance).bin(first),
            Words(instance).bin(other)
        )));
    }
    Ok(bins[first].demand)
}

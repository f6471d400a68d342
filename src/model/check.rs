//! The independent checker. It shares no logic with any algorithm, and redoes every sum.

use std::collections::BTreeSet;

use super::{Flaw, Instance, Rule, Solution, Supply};

/// Checks that a solution obeys the instance and earns what it claims.
///
/// # Errors
///
/// The first [`Flaw`] that it finds.
pub fn check(instance: &Instance, solution: &Solution) -> Result<(), Flaw> {
    let mut bin_uses = vec![0; instance.bins().len()];
    let mut item_uses = vec![0; instance.items().len()];
    let mut revenue = 0;

    for cover in solution.packing.covers() {
        let bin = instance.bins().get(cover.bin).ok_or(Flaw::UnknownBin(cover.bin))?;
        bin_uses[cover.bin] += 1;
        if matches!(bin.supply, Supply::Count(count) if bin_uses[cover.bin] > count) {
            return Err(Flaw::BinOverused(cover.bin));
        }

        let mut load = 0;
        for &index in cover.items {
            let item = instance.items().get(index).ok_or(Flaw::UnknownItem(index))?;
            item_uses[index] += 1;
            if item_uses[index] > item.count {
                return Err(Flaw::ItemOverused(index));
            }
            if item.size == 0 {
                return Err(Flaw::EmptyItem(index));
            }
            load += item.size;
        }
        if instance.has_rules() {
            if broken_rule(instance, cover.bin, cover.items).is_some() {
                return Err(Flaw::NotCovered(cover.bin));
            }
            load = net_load(instance, cover.bin, cover.items);
        }
        if load < bin.demand {
            return Err(Flaw::NotCovered(cover.bin));
        }
        revenue += bin.revenue;
    }

    if revenue != solution.revenue {
        return Err(Flaw::WrongRevenue);
    }
    if solution.upper_bound < revenue {
        return Err(Flaw::BoundBelowRevenue);
    }
    Ok(())
}

/// A rule that forbids these items to be in a bin together, whether or not they reach its demand.
///
/// ```
/// use bincover::model::{Rule, broken_rule};
///
/// let instance = bincover::Instance::builder().bin(10, 1).max_load(11).items(6, 2).build()?;
/// assert_eq!(broken_rule(&instance, 0, &[0]), None);
/// assert_eq!(broken_rule(&instance, 0, &[0, 0]), Some(Rule::MaxLoad));
/// # Ok::<(), bincover::Error>(())
/// ```
///
/// # Panics
///
/// If the instance has no such bin or item.
pub fn broken_rule(instance: &Instance, bin: usize, items: &[usize]) -> Option<Rule> {
    let rules = instance.rules_of(bin);
    let labels = || items.iter().map(|&item| instance.labels_of(item)).chain(&rules.begun_with);
    let groups: BTreeSet<_> = labels().map(|labels| labels.group.as_ref()).collect();
    let is_too_small = |loss| items.iter().any(|&item| instance.items()[item].size <= loss);
    let lacks_a_group = |accepted: &Vec<_>| {
        !groups.iter().all(|group| group.is_some_and(|group| accepted.contains(group)))
    };
    let mut seen = BTreeSet::new();
    let is_repeated = |apart| !seen.insert(apart);

    if rules.accepts.as_ref().is_some_and(lacks_a_group) {
        Some(Rule::Accepts)
    } else if rules.same_group && groups.len() > 1 {
        Some(Rule::SameGroup)
    } else if labels().filter_map(|labels| labels.apart.as_ref()).any(is_repeated) {
        Some(Rule::Apart)
    } else if rules.max_items.is_some_and(|most| items.len() as u64 > most) {
        Some(Rule::MaxItems)
    } else if rules.joint_loss.is_some_and(is_too_small) {
        Some(Rule::JointLoss)
    } else if rules.max_load.is_some_and(|most| net_load(instance, bin, items) > most) {
        Some(Rule::MaxLoad)
    } else {
        None
    }
}

/// Every item must be larger than the bin's loss at a joint.
fn net_load(instance: &Instance, bin: usize, items: &[usize]) -> u64 {
    let loss = instance.rules_of(bin).joint_loss.unwrap_or(0);
    let sizes = items.iter().map(|&item| instance.items()[item].size);
    sizes.reduce(|load, size| load.saturating_add(size - loss)).unwrap_or(0)
}

//! Presolve under rules. Each step here survives all six.
//!
//! - Labels that no rule looks at are dropped, and so are the items that no bin could take.
//! - Items are merged if they have the same size and the same labels.
//! - Sizes and losses are divided by their common divisor. Every load is a multiple of it, so a
//!   demand is rounded up to one, and a limit on the load down.
//! - Bins that plainly cannot be covered are dropped.
//! - Bins are merged if they have the same demand, revenue and rules.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::{BinRules, Labels, Rules};
use crate::model::{self, Instance, Sorted, by_efficiency};
use crate::search::instance::{Bins, Items, ReducedInstance};
use crate::search::reduce::{Reduction, common_divisor};

/// Which of the instance's items each reduced item stands for.
pub(in crate::search) struct Kinds {
    /// One index for each copy that is kept, from the last reduced item to the first.
    pub copies: Vec<usize>,
    /// The reduced item of each item that is kept.
    pub of_items: Vec<usize>,
}

pub(in crate::search) fn reduce(instance: &Instance, sorted: &Sorted) -> Reduction {
    let pays = |&bin: &usize| {
        let bin = &instance.bins()[bin];
        bin.revenue > 0 && instance.coverable(bin) > 0
    };
    let paying: Vec<_> = (0..instance.bins().len()).filter(pays).collect();
    let numbering = Numbering::new(instance, &paying, sorted);
    let rules: Vec<_> = paying.iter().map(|&bin| numbering.rules(instance.rules_of(bin))).collect();

    let size = |item: usize| instance.items()[item].size;
    let loosest = loosest(&rules);
    let labelled =
        sorted.copies.iter().map(|&item| (size(item), numbering.labels(instance, item), item));
    let mut copies: Vec<_> =
        labelled.filter(|&(size, labels, _)| loosest.admits(size, labels)).collect();
    copies.sort_by_key(|&(size, labels, _)| (size, labels));
    let losses = rules.iter().map(|rules| rules.joint_loss).filter(|&loss| loss > 0);
    let size_unit = common_divisor(copies.iter().map(|copy| copy.0).chain(losses)).unwrap_or(1);

    let mut items = Vec::new();
    let mut labels = Vec::new();
    let mut of_items = vec![0; instance.items().len()];
    for alike in copies.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).rev() {
        alike.iter().for_each(|&(.., item)| of_items[item] = items.len());
        items.push(Items { size: alike[0].0 / size_unit, count: alike.len() });
        labels.push(alike[0].1);
    }
    let kinds = Kinds { copies: copies.into_iter().map(|(.., item)| item).collect(), of_items };

    let total_size: u64 = items.iter().map(Items::total).sum();
    let most = |demand: u64| (total_size / demand).min(kinds.copies.len() as u64) as usize;
    let largest = items.first().map_or(0, |items| items.size);
    let in_units = |(origin, rules): (usize, BinRules)| {
        let bin = &instance.bins()[origin];
        let demand = bin.demand.div_ceil(size_unit);
        let count = instance.coverable(bin).min(most(demand));
        (Bins { demand, revenue: bin.revenue, count }, divided(rules, size_unit), origin)
    };
    let mut bins: Vec<_> = paying.into_iter().zip(rules).map(in_units).collect();
    bins.retain(|(bins, rules, _)| bins.count > 0 && may_be_covered(bins.demand, rules, largest));
    let revenue_unit = common_divisor(bins.iter().map(|(bins, ..)| bins.revenue)).unwrap_or(1);
    bins.iter_mut().for_each(|(bins, ..)| bins.revenue /= revenue_unit);
    bins.sort_by(|a, b| by_efficiency(a.0.pair(), b.0.pair()).then_with(|| a.1.cmp(&b.1)));

    let mut merged = Vec::new();
    let mut rules = Rules { bins: Vec::new(), items: labels.into() };
    let mut first_origin = Vec::new();
    let mut origins = Vec::new();
    for alike in bins.chunk_by(|a, b| (a.0.pair(), &a.1) == (b.0.pair(), &b.1)) {
        let (first, first_rules, _) = &alike[0];
        let count =
            alike.iter().fold(0, |count, (bins, ..)| most(first.demand).min(count + bins.count));
        merged.push(Bins { count, ..*first });
        rules.bins.push(first_rules.clone());
        first_origin.push(origins.len());
        origins.extend(alike.iter().map(|(bins, _, origin)| (*origin, bins.count)));
    }
    let reduced = ReducedInstance { bins: merged, items, rules: Some(Rc::new(rules)) };
    Reduction { reduced, revenue_unit, size_unit, origins, first_origin, kinds: Some(kinds) }
}

/// Rules that admit every item that any of these admits.
fn loosest(all: &[BinRules]) -> BinRules {
    let accepted = all.iter().try_fold(BTreeSet::new(), |mut accepted, rules| {
        accepted.extend(rules.groups.as_deref()?);
        Some(accepted)
    });
    BinRules {
        max_items: usize::MAX,
        max_load: all.iter().map(|rules| rules.max_load).max().unwrap_or(0),
        joint_loss: all.iter().map(|rules| rules.joint_loss).min().unwrap_or(0),
        groups: accepted.map(|groups| groups.into_iter().collect()),
        same_group: false,
        barred: Rc::default(),
    }
}

fn divided(rules: BinRules, unit: u64) -> BinRules {
    let max_load = if rules.max_load == u64::MAX { u64::MAX } else { rules.max_load / unit };
    BinRules { max_load, joint_loss: rules.joint_loss / unit, ..rules }
}

fn may_be_covered(demand: u64, rules: &BinRules, largest: u64) -> bool {
    let heaviest = largest.saturating_sub(rules.joint_loss).saturating_mul(rules.max_items as u64);
    demand <= rules.max_load
        && rules.weight(demand) <= heaviest
        && rules.groups.as_ref().is_none_or(|groups| !groups.is_empty())
}

/// A number for each group and each tag that matters.
struct Numbering<'a> {
    /// The groups that no bin tells apart are all 0, and are not listed.
    groups: BTreeMap<Option<&'a str>, usize>,
    tags: BTreeMap<&'a str, usize>,
}

impl<'a> Numbering<'a> {
    fn new(instance: &'a Instance, bins: &[usize], sorted: &Sorted) -> Self {
        let rules = || bins.iter().map(|&bin| instance.rules_of(bin));
        let labels = || sorted.copies.iter().map(|&item| instance.labels_of(item));
        let all_matter = rules().any(|rules| rules.same_group);
        let named: BTreeSet<_> = rules().flat_map(|rules| rules.accepts.iter().flatten()).collect();
        let matters = |labels: &&model::Labels| {
            all_matter || labels.group.as_ref().is_some_and(|group| named.contains(group))
        };
        let groups: BTreeSet<_> =
            labels().filter(matters).map(|labels| labels.group.as_deref()).collect();

        // A tag that only one copy has keeps nothing apart.
        let mut uses = BTreeMap::<_, usize>::new();
        for labels in labels().chain(rules().flat_map(|rules| &rules.begun_with)) {
            if let Some(tag) = labels.apart.as_deref() {
                *uses.entry(tag).or_default() += 1;
            }
        }
        let tags = uses.into_iter().filter_map(|(tag, uses)| (uses > 1).then_some(tag));
        Self { groups: groups.into_iter().zip(1..).collect(), tags: tags.zip(0..).collect() }
    }

    fn tag(&self, labels: &model::Labels) -> Option<usize> {
        self.tags.get(labels.apart.as_deref()?).copied()
    }

    fn labels(&self, instance: &Instance, item: usize) -> Labels {
        let labels = instance.labels_of(item);
        let group = self.groups.get(&labels.group.as_deref()).copied().unwrap_or(0);
        Labels { group, tag: self.tag(labels) }
    }

    fn rules(&self, rules: &model::BinRules) -> BinRules {
        // A stack that is begun has its group, which its bin was found to accept.
        let begun = rules.begun_with.first().filter(|_| rules.same_group);
        let names: Option<Vec<_>> = match begun {
            Some(labels) => Some(vec![labels.group.as_deref()]),
            None => {
                rules.accepts.as_ref().map(|names| names.iter().map(|name| Some(&**name)).collect())
            }
        };
        let rising = |numbers: BTreeSet<usize>| numbers.into_iter().collect();
        let numbered = |names: Vec<_>| {
            names.iter().filter_map(|name| self.groups.get(name).copied()).collect()
        };
        BinRules {
            max_items: rules.max_items.and_then(|most| most.try_into().ok()).unwrap_or(usize::MAX),
            max_load: rules.max_load.unwrap_or(u64::MAX),
            joint_loss: rules.joint_loss.unwrap_or(0),
            groups: names.map(numbered).map(rising),
            same_group: rules.same_group,
            barred: rising(rules.begun_with.iter().filter_map(|labels| self.tag(labels)).collect()),
        }
    }
}

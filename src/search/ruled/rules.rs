//! The rules as the search sees them: small integers, with each text as a number.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::stack::Stack;
use crate::search::instance::Items;

/// By the indices of a reduced instance.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(in crate::search) struct Rules {
    pub bins: Vec<BinRules>,
    pub items: Rc<[Labels]>,
}

/// A limit that the user did not set is the largest number.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::search) struct BinRules {
    pub max_items: usize,
    pub max_load: u64,
    pub joint_loss: u64,
    /// The groups that it accepts, in rising order, unless it accepts all.
    pub groups: Option<Rc<[usize]>>,
    pub same_group: bool,
    /// The tags that it holds already, in rising order.
    pub barred: Rc<[usize]>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::search) struct Labels {
    pub group: usize,
    /// Items with the same tag are kept apart.
    pub tag: Option<usize>,
}

impl BinRules {
    /// Whether the item could be in such a bin, in the right company.
    pub fn admits(&self, size: u64, Labels { group, tag }: Labels) -> bool {
        (self.joint_loss + 1..=self.max_load).contains(&size)
            && self.groups.as_ref().is_none_or(|groups| groups.binary_search(&group).is_ok())
            && tag.is_none_or(|tag| self.barred.binary_search(&tag).is_err())
    }

    /// An item's *weight* is its size less one joint, and so is a demand's. There is one joint
    /// fewer than there are items, so the weights of a cover add up to that of its demand.
    pub fn weight(&self, size: u64) -> u64 {
        size - self.joint_loss
    }

    /// How far a load may pass the demand.
    pub fn slack(&self, demand: u64) -> u64 {
        self.max_load - demand
    }
}

impl Rules {
    /// Those of some of the bins and items.
    pub fn of(&self, bins: &[usize], items: &[usize]) -> Self {
        Self {
            bins: bins.iter().map(|&bin| self.bins[bin].clone()).collect(),
            items: items.iter().map(|&item| self.items[item]).collect(),
        }
    }

    /// One more than the highest group.
    pub fn groups(&self) -> usize {
        self.items.iter().map(|labels| labels.group + 1).max().unwrap_or(0)
    }

    pub fn is_cover(
        &self,
        bin: usize,
        demand: u64,
        items: &[Items],
        mut cover: impl Iterator<Item = usize>,
    ) -> bool {
        let mut stack = Stack::new(&self.bins[bin], demand);
        let obeys = cover.all(|item| stack.try_push(item, items[item].size, self.items[item]));
        obeys && stack.lack() == 0
    }

    /// Pairs of an earlier item and a later one, where the first can replace the second in any
    /// cover. It is no smaller, has the same group, and has the same tag or none. That survives every
    /// rule but a limit on the load.
    pub fn substitutions(&self) -> Vec<(usize, usize)> {
        if self.bins.iter().any(|rules| rules.max_load < u64::MAX) {
            return Vec::new();
        }
        let mut last_with = BTreeMap::new();
        let mut pairs = Vec::new();
        for (item, &labels) in self.items.iter().enumerate() {
            let untagged = last_with.get(&Labels { tag: None, ..labels }).copied();
            let alike = last_with.insert(labels, item);
            let larger = alike.into_iter().chain(untagged.filter(|_| untagged > alike));
            pairs.extend(larger.map(|larger| (larger, item)));
        }
        pairs
    }
}

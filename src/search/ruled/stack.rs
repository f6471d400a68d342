//! A stack that takes only the items that its bin's rules allow.

use std::collections::BTreeSet;

use super::{BinRules, Labels};

pub(super) struct Stack {
    pub rules: BinRules,
    /// The [weight](BinRules::weight) of its demand, and that of its items.
    demand: u64,
    weight: u64,
    /// The size of its items together.
    pub size: u64,
    /// Each item, with its size and its labels.
    picks: Vec<(usize, u64, Labels)>,
    tags: BTreeSet<usize>,
}

impl Stack {
    pub fn new(rules: &BinRules, demand: u64) -> Self {
        Self {
            rules: rules.clone(),
            demand: rules.weight(demand),
            weight: 0,
            size: 0,
            picks: Vec::new(),
            tags: BTreeSet::new(),
        }
    }

    pub fn items(&self) -> impl Iterator<Item = usize> {
        self.picks.iter().map(|&(item, ..)| item)
    }

    /// The weight that it still needs.
    pub fn lack(&self) -> u64 {
        self.demand.saturating_sub(self.weight)
    }

    /// How many more items it may take.
    pub fn places(&self) -> usize {
        self.rules.max_items - self.picks.len()
    }

    /// The largest size that it may take next.
    pub fn room(&self) -> u64 {
        self.rules.max_load - self.weight
    }

    pub fn allows(&self, size: u64, labels: Labels) -> bool {
        let is_of_its_group = |&(.., first): &(usize, u64, Labels)| first.group == labels.group;
        self.places() > 0
            && size <= self.room()
            && self.rules.admits(size, labels)
            && (!self.rules.same_group || self.picks.first().is_none_or(is_of_its_group))
            && labels.tag.is_none_or(|tag| !self.tags.contains(&tag))
    }

    /// Says whether the rules allowed it.
    pub fn try_push(&mut self, item: usize, size: u64, labels: Labels) -> bool {
        let is_allowed = self.allows(size, labels);
        if is_allowed {
            self.weight += self.rules.weight(size);
            self.size += size;
            self.tags.extend(labels.tag);
            self.picks.push((item, size, labels));
        }
        is_allowed
    }

    pub fn pop(&mut self) -> Option<usize> {
        let (item, size, labels) = self.picks.pop()?;
        self.weight -= self.rules.weight(size);
        self.size -= size;
        if let Some(tag) = labels.tag {
            self.tags.remove(&tag);
        }
        Some(item)
    }
}

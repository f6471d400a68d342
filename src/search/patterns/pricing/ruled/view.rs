//! The items as some classes see them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use crate::search::patterns::branch::{Branch, Pattern};
use crate::search::ruled::BinRules;

/// A table has a layer for up to this many places. A higher limit is left to the searches.
const MAX_LAYERS: u64 = 48;

/// All that tells one view from another.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Sight {
    /// They say which items are admitted, and have no limit on the load or on the number of items.
    rules: BinRules,
    slack: u64,
    limits_items: bool,
}

impl Sight {
    /// With a `group`, it is of that one alone.
    pub fn new(rules: &BinRules, demand: u64, group: Option<usize>) -> Self {
        let groups = group.map(|group| Rc::from([group])).or(rules.groups.clone());
        Self {
            slack: if rules.max_load == u64::MAX { u64::MAX } else { rules.slack(demand) },
            limits_items: rules.max_items < usize::MAX,
            rules: BinRules {
                max_items: usize::MAX,
                max_load: u64::MAX,
                groups,
                same_group: false,
                ..rules.clone()
            },
        }
    }
}

#[derive(Clone)]
pub(super) struct View {
    /// Choice after choice, by the falling weight of their heaviest items.
    pub items: Vec<PricedItem>,
    /// How far a cover's weight may pass its need.
    pub slack: u64,
    /// The most that one of its classes needs.
    pub heaviest_need: u64,
    /// The most places that a minimal cover of one of its classes could take.
    most_places: u64,
    /// Whether some class has fewer places than a minimal cover of it could take.
    places_bind: bool,
    lightest: u64,
    total: u64,
}

#[derive(Clone, Copy)]
pub(super) struct PricedItem {
    pub item: usize,
    pub weight: u64,
    /// How many copies one cover may take.
    pub count: usize,
    pub price: u32,
    /// The index of the first item of the next choice.
    pub next_choice: usize,
    /// The greatest weight from this item on.
    pub heaviest: u64,
}

impl View {
    /// `stocked` are indices into the branch's items, by falling size.
    pub fn new(sight: &Sight, stocked: &[usize], branch: &Branch, prices: &[u64]) -> Self {
        let labels = &branch.rules.as_ref().expect("the branch has rules").items;
        let admitted = stocked
            .iter()
            .copied()
            .filter(|&item| sight.rules.admits(branch.items[item].size, labels[item]));
        // A choice is named after its first item.
        let mut firsts = BTreeMap::new();
        let choice_of =
            |item: usize| labels[item].tag.map_or(item, |tag| *firsts.entry(tag).or_insert(item));
        let mut listed: Vec<_> = admitted.clone().map(choice_of).zip(admitted).collect();
        listed.sort_unstable();

        let mut items = Vec::new();
        for choice in listed.chunk_by(|a, b| a.0 == b.0) {
            let next_choice = items.len() + choice.len();
            items.extend(choice.iter().map(|&(_, item)| PricedItem {
                item,
                weight: sight.rules.weight(branch.items[item].size),
                count: if labels[item].tag.is_some() { 1 } else { branch.items[item].count },
                price: prices[item] as u32,
                next_choice,
                heaviest: 0,
            }));
        }
        let mut heaviest = 0;
        for item in items.iter_mut().rev() {
            heaviest = item.weight.max(heaviest);
            item.heaviest = heaviest;
        }
        Self {
            lightest: items.iter().map(|item| item.weight).min().unwrap_or(1),
            total: items.iter().map(|item| item.weight * item.count as u64).sum(),
            items,
            slack: sight.slack,
            heaviest_need: 0,
            most_places: 0,
            places_bind: false,
        }
    }

    /// Takes on a class, unless its items are plainly too few for that.
    pub fn serve(&mut self, need: u64, places: usize) -> bool {
        if need > self.total {
            return false;
        }
        self.heaviest_need = self.heaviest_need.max(need);
        let longest = self.longest_cover(need);
        self.most_places = self.most_places.max(longest.min(places as u64));
        self.places_bind |= (places as u64) < longest;
        true
    }

    /// No minimal cover of this weight has more items.
    pub fn longest_cover(&self, need: u64) -> u64 {
        need.div_ceil(self.lightest)
    }

    /// The table counts places up to this. With 0, it counts none.
    pub fn counted_places(&self) -> usize {
        if self.places_bind && self.counts_all_places() { self.most_places as usize } else { 0 }
    }

    pub fn counts_all_places(&self) -> bool {
        !self.places_bind || self.most_places <= MAX_LAYERS
    }

    /// How many layers its table has.
    pub fn layers(&self) -> usize {
        self.counted_places() + 1
    }

    /// Where each choice lies among the items, from the last to the first.
    pub fn choices_backwards(&self) -> impl Iterator<Item = Range<usize>> {
        let choices = self.items.chunk_by(|a, b| a.next_choice == b.next_choice).rev();
        choices.map(|choice| choice[0].next_choice - choice.len()..choice[0].next_choice)
    }

    /// The pattern of `(index, copies)` pairs.
    pub fn pattern(&self, class: usize, stack: &[(usize, usize)]) -> Pattern {
        let mut items: Vec<_> =
            stack.iter().map(|&(index, copies)| (self.items[index].item, copies)).collect();
        items.sort_unstable();
        Pattern { class, items }
    }
}

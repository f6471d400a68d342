//! A first solution under rules, in about the time that sorting takes.
//!
//! It covers the bins in efficiency order. A stack is begun with items of middling size, and ended
//! by the one or two that waste least. Such pairs take the largest and the smallest items, so what
//! is left stays mixed enough for later bins.

use std::collections::BTreeSet;

use super::Rules;
use super::stack::Stack;
use crate::model::Packing;
use crate::search::instance::{Items, ReducedInstance};

/// How many first items of a pair are tried, from the largest down.
const PAIRS: usize = 12;
/// It looks at this many neighbours in size for one that the rules allow.
const NEIGHBOURS: usize = 32;
/// It gives up after this many look-ups for each bin and item, which only failures can use up.
const LOOK_UPS: usize = 60;

pub(super) fn pack(reduced: &ReducedInstance) -> Packing {
    let mut packing = Packing::default();
    let Some(rules) = reduced.rules() else { return packing };
    let mut shelves = Shelves::new(reduced, rules);
    for (bin, bins) in reduced.bins.iter().enumerate() {
        let own = &rules.bins[bin];
        let groups: Vec<_> = match &own.groups {
            Some(groups) => groups.to_vec(),
            None if own.same_group => (0..shelves.all).take(shelves.look_ups).collect(),
            None => vec![shelves.all],
        };
        let mut left = bins.count;
        for sources in groups.chunks(if own.same_group { 1 } else { groups.len().max(1) }) {
            shelves.look_ups = shelves.look_ups.saturating_sub(1);
            while left > 0
                && let Some(stack) = shelves.cover(Stack::new(own, bins.demand), sources)
            {
                packing.push(bin, stack.items());
                left -= 1;
            }
        }
    }
    packing
}

/// The items that are left, by falling size: a shelf for each group, and a last one for all.
struct Shelves<'a> {
    rules: &'a Rules,
    items: Vec<Items>,
    shelves: Vec<BTreeSet<usize>>,
    all: usize,
    /// The size and the number of the items that are left.
    size: u64,
    copies: u64,
    /// The mean size before any was taken.
    first_mean: u64,
    look_ups: usize,
}

impl<'a> Shelves<'a> {
    fn new(reduced: &ReducedInstance, rules: &'a Rules) -> Self {
        let accepted = rules.bins.iter().filter_map(|bin| bin.groups.as_ref()?.last());
        let all = accepted.fold(rules.groups(), |all, &group| all.max(group + 1));
        let mut shelves = vec![Vec::new(); all];
        for (item, labels) in rules.items.iter().enumerate() {
            shelves[labels.group].push(item);
        }
        shelves.push((0..reduced.items.len()).collect());
        Self {
            rules,
            items: reduced.items.clone(),
            shelves: shelves.into_iter().map(BTreeSet::from_iter).collect(),
            all,
            size: reduced.total_size(),
            copies: reduced.copies() as u64,
            first_mean: reduced.total_size() / reduced.copies().max(1) as u64,
            look_ups: 100_000 + LOOK_UPS * (reduced.bins.len() + reduced.copies()),
        }
    }

    /// Fills a stack from these shelves, or leaves them as they were.
    fn cover(&mut self, mut stack: Stack, sources: &[usize]) -> Option<Stack> {
        let weight = self.first_mean.saturating_sub(stack.rules.joint_loss).max(1);
        // Few and large pieces, or many and small ones: whichever keeps the mean of the rest steady.
        let mut wanted = match self.size / self.copies.max(1) < self.first_mean {
            true => stack.lack().div_ceil(weight),
            false => stack.lack() / weight,
        };
        while stack.lack() > 0 {
            let pieces = wanted.clamp(stack.lack() / weight / 2, stack.lack().div_ceil(weight) + 1);
            let pieces = pieces.min(stack.places() as u64);
            wanted = pieces.saturating_sub(1);
            let item = match pieces {
                ..=2 => {
                    self.ending(&mut stack, sources).or_else(|| self.middling(3, &stack, sources))
                }
                _ => self
                    .middling(pieces, &stack, sources)
                    .or_else(|| self.ending(&mut stack, sources)),
            };
            let Some(item) = item else {
                while self.unstack(&mut stack) {}
                return None;
            };
            self.stack(item, &mut stack);
        }
        Some(stack)
    }

    /// An item that does not finish the stack, and of which about so many `pieces` would.
    fn middling(&mut self, pieces: u64, stack: &Stack, sources: &[usize]) -> Option<usize> {
        let loss = stack.rules.joint_loss;
        let item = self.smallest_from(stack.lack() / pieces + loss, stack, sources);
        let item = item.filter(|&item| self.items[item].size < stack.lack() + loss);
        item.or_else(|| self.largest_below(stack.lack() + loss, stack, sources))
    }

    /// The first of the one or two items that finish the stack with the least waste.
    fn ending(&mut self, stack: &mut Stack, sources: &[usize]) -> Option<usize> {
        let needed = |stack: &Stack| stack.lack() + stack.rules.joint_loss;
        let single = self.smallest_from(needed(stack), stack, sources);
        let mut best = single.map(|item| (self.items[item].size - needed(stack), item));
        let mut below = needed(stack);
        for _ in 0..PAIRS {
            let Some(first) = self.largest_below(below, stack, sources) else { break };
            let size = self.items[first].size;
            if 2 * stack.rules.weight(size) < stack.lack()
                || best.is_some_and(|(waste, _)| waste == 0)
            {
                break;
            }
            self.stack(first, stack);
            if let Some(second) = self.smallest_from(needed(stack), stack, sources) {
                let waste = self.items[second].size - needed(stack);
                best = best.filter(|&(least, _)| least <= waste).or(Some((waste, first)));
            }
            self.unstack(stack);
            // The tries are spread down to where the two are alike.
            below = size - size.saturating_sub(needed(stack) / 2) / (PAIRS as u64 / 2);
        }
        best.map(|(_, item)| item)
    }

    fn smallest_from(&mut self, size: u64, stack: &Stack, sources: &[usize]) -> Option<usize> {
        self.look_ups = self.look_ups.checked_sub(sources.len())?;
        let end = self.items.partition_point(|items| items.size >= size);
        let on = |&shelf: &usize| self.allowed(self.shelves[shelf].range(..end).rev(), stack);
        sources.iter().filter_map(on).max()
    }

    fn largest_below(&mut self, size: u64, stack: &Stack, sources: &[usize]) -> Option<usize> {
        self.look_ups = self.look_ups.checked_sub(sources.len())?;
        let start = self.items.partition_point(|items| items.size >= size);
        let on = |&shelf: &usize| self.allowed(self.shelves[shelf].range(start..), stack);
        sources.iter().filter_map(on).min()
    }

    fn allowed<'s>(&self, items: impl Iterator<Item = &'s usize>, stack: &Stack) -> Option<usize> {
        let mut nearest = items.copied().take(NEIGHBOURS);
        nearest.find(|&item| stack.allows(self.items[item].size, self.rules.items[item]))
    }

    fn stack(&mut self, item: usize, stack: &mut Stack) {
        let labels = self.rules.items[item];
        let is_allowed = stack.try_push(item, self.items[item].size, labels);
        debug_assert!(is_allowed, "the greedy pass chose an item that breaks a rule");
        self.items[item].count -= 1;
        self.size -= self.items[item].size;
        self.copies -= 1;
        if self.items[item].count == 0 {
            self.shelves[labels.group].remove(&item);
            self.shelves[self.all].remove(&item);
        }
    }

    /// Puts the top item back, and says whether there was one.
    fn unstack(&mut self, stack: &mut Stack) -> bool {
        let Some(item) = stack.pop() else { return false };
        self.items[item].count += 1;
        self.size += self.items[item].size;
        self.copies += 1;
        self.shelves[self.rules.items[item].group].insert(item);
        self.shelves[self.all].insert(item);
        true
    }
}

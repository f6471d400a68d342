//! A user's own algorithm, known only by its moves.
//!
//! The code runs elsewhere, and nothing that it says about loads or revenue is believed. Its moves are
//! made again here, and the bins that they leave covered are the solution.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::Run;
use crate::model::{Error, Instance, Packing, Solution, Supply};
use crate::trace::{Observer, Step, Weight, Words};

pub(crate) const ID: &str = "code";
/// The code gets an object for each copy of a bin or an item, and no more than this many.
const MAX_COPIES: u64 = 100_000;
/// A count up to here is handed over in full, even if the items could never cover so many.
const FEW_BINS: u64 = 1000;

/// One call of `put`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Put {
    /// An index into [`Copies::items`].
    pub item: usize,
    /// An index into [`Copies::bins`], or none to take the item out.
    pub bin: Option<usize>,
    /// The index of the line of code that made it.
    pub line: usize,
}

/// For each copy that the code sees, the index of its bin or item in the instance.
pub(crate) struct Copies {
    pub bins: Vec<usize>,
    pub items: Vec<usize>,
}

impl Copies {
    /// Of an unlimited bin, there is one more than the items could cover.
    pub fn new(instance: &Instance) -> Result<Self, Error> {
        refuse_rules(instance)?;
        let bins = instance.bins().iter().map(|bin| {
            let enough = instance.coverable(bin) as u64 + 1;
            match bin.supply {
                Supply::Count(count) => count.min(enough.max(FEW_BINS)),
                Supply::Unlimited => enough,
            }
        });
        let items = instance.items().iter().map(|item| item.count as u64);
        within_limit(bins.clone().chain(items.clone()).sum())?;
        Ok(Self { bins: each_copy(bins), items: each_copy(items) })
    }
}

fn each_copy(counts: impl Iterator<Item = u64>) -> Vec<usize> {
    let copies = |(index, count)| std::iter::repeat_n(index, count as usize);
    counts.enumerate().flat_map(copies).collect()
}

/// Makes the moves, and gives the solution that they end in, or `None` if one of them is impossible.
pub(crate) fn replay(
    instance: &Instance,
    copies: &Copies,
    moves: &[Put],
    observer: Option<&mut dyn Observer>,
) -> Result<Option<Solution>, Error> {
    let mut table = Table { instance, copies, places: vec![None; copies.items.len()] };
    let mut is_possible = true;
    let solution = Run::outside_the_table(ID, instance, observer, |run| {
        for (time, &put) in moves.iter().enumerate() {
            let Some(earlier) = table.make(put, time) else {
                is_possible = false;
                break;
            };
            run.report(Weight::Move, |words| table.narrate(words, put, earlier));
        }
        Ok(table.covers())
    })?;
    Ok(is_possible.then_some(solution))
}

/// A user's code is not shown the rules.
pub(crate) fn refuse_rules(instance: &Instance) -> Result<(), Error> {
    let message =
        "Your algorithm cannot see your rules, and so cannot obey them. Use Branch and bound.";
    if instance.has_rules() { Err(Error::NotApplicable(message.into())) } else { Ok(()) }
}

/// Refuses more copies of bins and items than the code may be given.
pub(crate) fn within_limit(copies: u64) -> Result<(), Error> {
    if copies <= MAX_COPIES {
        return Ok(());
    }
    let most = Words::whole(MAX_COPIES);
    Err(Error::TooLarge(format!("Your own algorithm takes up to {most} bins and items in all.")))
}

/// Where every item is.
struct Table<'a> {
    instance: &'a Instance,
    copies: &'a Copies,
    /// For each copy of an item: the copy of a bin that holds it, and since when.
    places: Vec<Option<(usize, usize)>>,
}

impl Table<'_> {
    /// Gives the bin that the item was in before, unless the move is impossible.
    fn make(&mut self, Put { item, bin, .. }: Put, time: usize) -> Option<Option<usize>> {
        let place = self.places.get_mut(item)?;
        if bin.is_some_and(|bin| bin >= self.copies.bins.len() || place.is_some()) {
            return None;
        }
        let earlier = std::mem::replace(place, bin.map(|bin| (bin, time)));
        Some(earlier.map(|(bin, _)| bin))
    }

    /// The items in each copy of a bin, from the bottom up. One of size 0 adds nothing, and is left out.
    fn stacks(&self) -> BTreeMap<usize, Vec<usize>> {
        let placed = self.places.iter().zip(&self.copies.items);
        let mut placed: Vec<_> = placed.filter_map(|(&at, &item)| Some((at?, item))).collect();
        placed.retain(|&(_, item)| self.instance.items()[item].size > 0);
        placed.sort_unstable();
        let mut stacks = BTreeMap::<_, Vec<_>>::new();
        for ((bin, _), item) in placed {
            stacks.entry(bin).or_default().push(item);
        }
        stacks
    }

    fn lack(&self, copy: usize, stack: &[usize]) -> u64 {
        let demand = self.instance.bins()[self.copies.bins[copy]].demand;
        demand.saturating_sub(self.instance.load(stack))
    }

    fn packing(&self, stacks: BTreeMap<usize, Vec<usize>>) -> Packing {
        let mut packing = Packing::default();
        for (copy, stack) in stacks {
            packing.push(self.copies.bins[copy], stack);
        }
        packing
    }

    fn covers(&self) -> Packing {
        let mut stacks = self.stacks();
        stacks.retain(|&copy, stack| self.lack(copy, stack) == 0);
        self.packing(stacks)
    }

    /// The step for a move that has just been made.
    fn narrate(&self, words: Words<'_>, put: Put, earlier: Option<usize>) -> Step {
        let stacks = self.stacks();
        let line = put.line + 1;
        let item = words.named_item(self.copies.items[put.item]);
        let Some(copy) = put.bin.or(earlier) else {
            let text = format!("Line {line} takes the {item} out, but it was in no bin.");
            return Step::new(put.line, text, &self.packing(stacks));
        };
        let bin = self.copies.bins[copy];
        let name = words.bin(bin);
        let stack = stacks.get(&copy).map_or(&[][..], Vec::as_slice);
        let lack = self.lack(copy, stack);
        let was_covered = || self.lack(copy, &stack[..stack.len() - 1]) == 0;
        let text = match put.bin {
            None => format!("Line {line} takes the {item} out of bin {name}."),
            Some(_) if lack > 0 => format!(
                "Line {line} puts the {item} in bin {name}, which still lacks {}.",
                words.size(lack)
            ),
            Some(_) if was_covered() => {
                format!("Line {line} puts the {item} in bin {name}, which was covered already.")
            }
            Some(_) => format!(
                "Line {line} puts the {item} in bin {name}, and covers it, {}.",
                words.waste(bin, stack)
            ),
        };
        Step::new(put.line, text, &self.packing(stacks)).about(bin)
    }
}

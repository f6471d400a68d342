//! What is left to decide once the pins are set.
//!
//! A copy of a bin that holds placed items becomes a bin of its own, which demands what it still
//! lacks. Those bins, and the further copies that must be covered, are the *required* bins. The
//! rest of the supply is *optional*.

use std::collections::BTreeMap;

use super::Pins;
use crate::model::{Bin, BinRules, Error, Instance, Item, Packing, Rules, Supply, broken_rule};
use crate::trace::Words;

pub(super) struct Remainder<'a> {
    pub instance: &'a Instance,
    /// The placed items, by bin and copy.
    stacks: BTreeMap<(usize, u64), Vec<usize>>,
    pub required: Vec<Required>,
    /// These two have the indices of the instance.
    pub optional: Vec<Bin>,
    items: Vec<Item>,
    /// What the pinned bins pay, all of them.
    pub pinned_revenue: u64,
}

pub(super) struct Required {
    pub bin: usize,
    /// The copy with placed items that it stands for, if any.
    copy: Option<u64>,
    pub demand: u64,
    rules: BinRules,
    pub count: u64,
}

impl<'a> Remainder<'a> {
    /// Fails if the pins ask for more copies than there are or for more size, or break a rule.
    pub fn new(instance: &'a Instance, pins: &Pins) -> Result<Self, Error> {
        let words = Words(instance);
        let mut optional = instance.bins().to_vec();
        let mut items = instance.items().to_vec();
        let mut stacks = BTreeMap::<_, Vec<_>>::new();
        for pin in &pins.place {
            let count = &mut items[pin.item].count;
            *count = count.checked_sub(1).ok_or_else(|| {
                let asked = pins.place.iter().filter(|other| other.item == pin.item).count();
                let item = format!("the item {}", words.named_item(pin.item));
                too_few(&item, asked as u64, instance.items()[pin.item].count as u64)
            })?;
            stacks.entry((pin.bin, pin.copy)).or_default().push(pin.item);
        }

        let mut required = Vec::new();
        // For each bin: how many copies hold placed items, and how many must be covered.
        let mut copies = BTreeMap::<usize, (u64, u64)>::new();
        for (&(bin, copy), stack) in &stacks {
            copies.entry(bin).or_default().0 += 1;
            if let Some(rule) =
                instance.has_rules().then(|| broken_rule(instance, bin, stack)).flatten()
            {
                return Err(Error::Infeasible(format!(
                    "The pins break a rule. {}",
                    words.breach(bin, rule)
                )));
            }
            let rest = instance.rest_of(bin, stack);
            required.extend(rest.map(|(demand, rules)| Required {
                bin,
                copy: Some(copy),
                demand,
                rules,
                count: 1,
            }));
        }
        pins.cover.iter().for_each(|&bin| copies.entry(bin).or_default().1 += 1);

        let mut pinned_revenue = 0_u64;
        for (bin, (begun, asked)) in copies {
            let Bin { demand, revenue, supply, .. } = &mut optional[bin];
            let all = begun.max(asked);
            if let Supply::Count(count) = supply {
                let too_few = || too_few(&format!("bin {}", words.bin(bin)), all, *count);
                *count = count.checked_sub(all).ok_or_else(too_few)?;
            }
            let demand = *demand;
            let count = all - begun;
            let rules = instance.rules_of(bin).clone();
            required.extend((count > 0).then_some(Required {
                bin,
                copy: None,
                demand,
                rules,
                count,
            }));
            // If this overflows, the items cannot cover that many, and it is never read.
            pinned_revenue = pinned_revenue.saturating_add(revenue.saturating_mul(all));
        }
        let remainder = Self { instance, stacks, required, optional, items, pinned_revenue };
        remainder.check_size().map(|()| remainder)
    }

    /// How many copies of bins are required.
    pub fn required_count(&self) -> u64 {
        self.required.iter().map(|required| required.count).sum()
    }

    /// The items that are not placed, with the required bins, each of which pays `reward`. The
    /// `others` follow them, and are the optional bins or none.
    pub fn with_bins(&self, reward: u64, others: &[Bin]) -> Result<Instance, Error> {
        let instance = self.without_rules(reward, others)?;
        let Some(Rules { bins, items }) = self.instance.rules() else { return Ok(instance) };
        let required = self.required.iter().map(|required| &required.rules);
        let bins = required.chain(bins.iter().take(others.len())).cloned().collect();
        Ok(instance.obeying(Rules { bins, items: items.clone() }))
    }

    /// The same, as if there were no rules.
    pub fn without_rules(&self, reward: u64, others: &[Bin]) -> Result<Instance, Error> {
        let required = self.required.iter().map(|&Required { demand, count, .. }| Bin {
            demand,
            revenue: reward,
            supply: Supply::Count(count),
            name: None,
        });
        let bins = required.chain(others.iter().cloned()).collect();
        self.instance.with_rewards(bins, self.items.clone()).map_err(|_| {
            let cause = "The revenues are too large for so many pins. Use a larger unit.";
            Error::TooLarge(cause.into())
        })
    }

    /// A packing of [`Remainder::with_bins`] that covers all the required bins, as a packing of the
    /// instance. A copy with placed items has its own place among that bin's covers, if there are
    /// enough of them.
    pub fn restore(&self, packing: &Packing) -> Packing {
        let mut stacks = self.stacks.clone();
        let mut covers = BTreeMap::<usize, Vec<Vec<usize>>>::new();
        for cover in packing.covers() {
            let stack = match self.required.get(cover.bin) {
                Some(&Required { bin, copy: Some(copy), .. }) => {
                    stacks.entry((bin, copy)).or_default()
                }
                required => {
                    let bin =
                        required.map_or_else(|| cover.bin - self.required.len(), |one| one.bin);
                    covers.entry(bin).or_default().push(cover.items.into());
                    continue;
                }
            };
            stack.extend(cover.items);
        }
        let mut pinned = BTreeMap::<usize, Vec<_>>::new();
        for ((bin, copy), stack) in stacks {
            pinned.entry(bin).or_default().push((copy, stack));
            covers.entry(bin).or_default();
        }
        let mut restored = Packing::default();
        for (bin, free) in covers {
            let mut free = free.into_iter();
            let mut position = 0;
            for (copy, stack) in pinned.remove(&bin).unwrap_or_default() {
                while position < copy
                    && let Some(earlier) = free.next()
                {
                    restored.push(bin, earlier);
                    position += 1;
                }
                restored.push(bin, stack);
                position += 1;
            }
            free.for_each(|later| restored.push(bin, later));
        }
        restored
    }

    fn check_size(&self) -> Result<(), Error> {
        let size: u64 = self.items.iter().map(|item| item.size * item.count as u64).sum();
        let demand = |required: &Required| required.demand.saturating_mul(required.count);
        let demand = self.required.iter().map(demand).fold(0, u64::saturating_add);
        if demand <= size {
            return Ok(());
        }
        let names = self.names();
        let lack = Words(self.instance).amount(demand - size);
        let (subject, object) = match self.required_count() {
            1 => (format!("Bin {names} needs"), "it"),
            _ => (format!("Bins {names} need"), "them"),
        };
        let (more, other) = if self.stacks.is_empty() { ("", "") } else { (" more", "other ") };
        let demand = Words(self.instance).amount(demand);
        Err(Error::Infeasible(format!(
            "{subject} {demand}{more}. All the {other}items together are {lack} short of {object}."
        )))
    }

    /// "A, C ×2": the required bins.
    pub fn names(&self) -> String {
        let mut counts = BTreeMap::<usize, u64>::new();
        self.required.iter().for_each(|one| *counts.entry(one.bin).or_default() += one.count);
        let name = |(bin, count)| match (Words(self.instance).bin(bin), count) {
            (name, 1) => name,
            (name, _) => format!("{name} ×{count}"),
        };
        Words::list(&mut counts.into_iter().map(name))
    }
}

fn too_few(what: &str, asked: u64, count: u64) -> Error {
    Error::Infeasible(format!("The pins take {asked} of {what}, but its count is {count}."))
}

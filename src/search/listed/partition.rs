//! Tries every way to finish a node, with no linear program. That is the quicker way once few
//! choices are left.
//!
//! It always decides the item or bin with the fewest choices, as Knuth's Algorithm X does. It tries
//! each of those choices, and then leaves the item or bin out. A choice that has been tried is not
//! offered in the later branches, since every solution with it has been seen.
//!
//! Split each choice's [loss](super::ledger) evenly among its items. Each item must still lose its
//! least share, or its own price, and a branch ends once that passes the budget.

use std::ops::Range;

use super::ledger::Ledger;
use super::{List, Node};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;
use crate::search::knapsack::most_bins;

/// It gives up after about as much work as a node of the tree takes.
const MAX_WORK: u64 = 500_000;
/// A set of items is the bits of two words.
const MAX_ITEMS: usize = 128;
/// This bounds the depth of the recursion.
const MAX_BINS: usize = 200;
/// Budgets stay below this, and it times any count fits in a `u64`.
const NEVER: u64 = 1 << 40;

pub(super) struct Tried {
    /// A node that reaches the target.
    pub found: Option<Node>,
    /// Whether every way was tried.
    pub complete: bool,
}

/// Stops at the first solution that reaches the target. `spare` is what such a one may waste.
pub(super) fn search(
    list: &List,
    node: &Node,
    ledger: &Ledger,
    target: u64,
    spare: u64,
    meter: &mut Meter<'_>,
) -> Result<Tried, Stopped> {
    let total = list.items + list.bins;
    let budget = ledger.budget(target - node.revenue).unwrap_or(0);
    if list.items > MAX_ITEMS || node.supplies[total].most > MAX_BINS || budget >= NEVER {
        return Ok(Tried { found: None, complete: false });
    }
    let stock =
        node.supplies.iter().zip(&ledger.prices).take(total).map(|(supply, &price)| Stock {
            count: supply.most,
            loss: if supply.least == supply.most { NEVER } else { price.max(0) as u64 },
        });
    let losses = ledger.losses.iter().map(|&loss| loss.max(0) as u64);
    let brief = |position: usize| {
        Brief::new(list, node.open[position].0, ledger.losses[position].max(0) as u64)
    };
    let mut partition = Partition {
        list,
        stock: stock.collect(),
        open: sort::rising(losses).map(brief).collect(),
        tallies: vec![(0, 0); total],
        taken: Vec::new(),
        fee: ledger.prices[total].max(0) as u64,
        most_bins: node.supplies[total].most,
        end: meter.work() + MAX_WORK,
    };
    meter.spend(60 * node.open.len())?;
    let found = partition.decide(0, budget, spare, target - node.revenue, meter)?.then(|| {
        let revenue: u64 = partition.taken.iter().map(|&choice| list.choices[choice].revenue).sum();
        let taken = [&node.taken[..], &partition.taken].concat();
        Node {
            taken,
            revenue: node.revenue + revenue,
            supplies: node.supplies.clone(),
            open: Vec::new(),
        }
    });
    Ok(Tried { found, complete: meter.work() < partition.end })
}

/// The copies of an item or a bin, and what each loses if it is left out.
#[derive(Clone, Copy)]
struct Stock {
    count: usize,
    loss: u64,
}

/// What the inner loops need of a choice.
#[derive(Clone, Copy)]
struct Brief {
    items: [u64; 2],
    loss: u64,
    waste: u64,
    share: u32,
    choice: u32,
    bin: u32,
    has_copies: bool,
    tried: bool,
}

impl Brief {
    fn new(list: &List, choice: u32, loss: u64) -> Self {
        let uses = &list.choices[choice as usize].uses;
        let distinct = uses.partition_point(|&(supply, _)| supply < list.items);
        let mut items = [0; 2];
        let mut copies = 0;
        for &(item, amount) in &uses[..distinct] {
            items[item / 64] |= 1 << (item % 64);
            copies += amount;
        }
        let share = (loss / copies as u64).min(u32::MAX.into()) as u32;
        let bin = uses[distinct].0 as u32;
        Self {
            items,
            loss,
            waste: list.choices[choice as usize].waste,
            share,
            choice,
            bin,
            has_copies: copies > distinct,
            tried: false,
        }
    }

    fn uses(&self, supply: usize, items: usize) -> bool {
        if supply < items {
            self.items[supply / 64] >> (supply % 64) & 1 == 1
        } else {
            self.bin as usize == supply
        }
    }
}

struct Partition<'a> {
    list: &'a List,
    stock: Vec<Stock>,
    /// The choices that are open at each depth, one list after the other, each by rising loss.
    open: Vec<Brief>,
    /// For each item and bin, its open choices and their least share.
    tallies: Vec<(u32, u32)>,
    taken: Vec<usize>,
    /// What is lost for each bin that a solution has fewer than `most_bins`.
    fee: u64,
    most_bins: usize,
    /// The work at which it gives up.
    end: u64,
}

impl Partition<'_> {
    /// Says whether the open choices, which are those from `first` on, can earn what is `needed`.
    /// If so, they stay taken.
    fn decide(
        &mut self,
        first: usize,
        mut budget: u64,
        spare: u64,
        needed: u64,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let items = self.list.items;
        let mut left_out = Vec::new();
        while meter.work() < self.end {
            let end = self.open.len();
            meter.spend(30 + 8 * (end - first) + 3 * self.stock.len())?;
            let Some((supply, room)) = self.scarcest(first, budget) else { break };
            for position in first..end {
                let brief = self.open[position];
                if brief.loss > room || meter.work() >= self.end {
                    break;
                }
                if !brief.uses(supply, items) {
                    continue;
                }
                self.taken.push(brief.choice as usize);
                let revenue = self.list.choices[brief.choice as usize].revenue;
                if revenue >= needed {
                    return Ok(true);
                }
                meter.spend(20 + 2 * (end - first) + items)?;
                self.change_stock(brief, -1);
                self.narrow(first..end, room - brief.loss, spare - brief.waste);
                if self.decide(
                    end,
                    budget - brief.loss,
                    spare - brief.waste,
                    needed - revenue,
                    meter,
                )? {
                    return Ok(true);
                }
                self.open.truncate(end);
                self.change_stock(brief, 1);
                self.taken.pop();
                self.open[position].tried = true;
            }
            let Stock { count, loss } = self.stock[supply];
            if loss * count as u64 > room {
                break;
            }
            budget -= loss * count as u64;
            left_out.push((supply, std::mem::take(&mut self.stock[supply].count)));
            let others: Vec<_> =
                self.open.drain(first..).filter(|brief| !brief.uses(supply, items)).collect();
            self.open.extend(others);
        }
        left_out.into_iter().for_each(|(supply, count)| self.stock[supply].count = count);
        Ok(false)
    }

    fn change_stock(&mut self, brief: Brief, sign: isize) {
        for &(supply, amount) in &self.list.choices[brief.choice as usize].uses {
            let Some(stock) = self.stock.get_mut(supply) else { break };
            stock.count = stock.count.wrapping_add_signed(sign * amount as isize);
        }
    }

    /// Opens a new list, of the choices in `places` that still fit and lose no more than `room`.
    fn narrow(&mut self, positions: Range<usize>, room: u64, spare: u64) {
        let mut gone = [0; 2];
        for (item, stock) in self.stock[..self.list.items].iter().enumerate() {
            gone[item / 64] |= u64::from(stock.count == 0) << (item % 64);
        }
        let enough = |&(supply, amount): &(usize, usize)| {
            self.stock.get(supply).is_none_or(|stock| stock.count >= amount)
        };
        for position in positions {
            let brief = self.open[position];
            if brief.loss > room {
                break;
            }
            if brief.items[0] & gone[0] | brief.items[1] & gone[1] == 0
                && !brief.tried
                && brief.waste <= spare
                && self.stock[brief.bin as usize].count > 0
                && (!brief.has_copies
                    || self.list.choices[brief.choice as usize].uses.iter().all(enough))
            {
                self.open.push(brief);
            }
        }
    }

    /// The item or bin to decide next, and the budget less what is lost whatever is chosen. Gives
    /// nothing if no choice is left, or if the budget is sure to be passed.
    fn scarcest(&mut self, first: usize, budget: u64) -> Option<(usize, u64)> {
        self.tallies.fill((0, u32::MAX));
        for brief in &self.open[first..] {
            self.tallies[brief.bin as usize].0 += 1;
            for (offset, mut bits) in [0, 64].into_iter().zip(brief.items) {
                while bits != 0 {
                    let tally = &mut self.tallies[offset + bits.trailing_zeros() as usize];
                    *tally = (tally.0 + 1, tally.1.min(brief.share));
                    bits &= bits - 1;
                }
            }
        }
        let mut room = budget.checked_sub(self.fees_lost())?;
        let mut shares = 0;
        let mut scarcest = (u32::MAX, None);
        for (supply, (stock, &(choices, share))) in self.stock.iter().zip(&self.tallies).enumerate()
        {
            if choices == 0 {
                room = room.checked_sub(stock.loss * stock.count as u64)?;
                continue;
            }
            if supply < self.list.items {
                shares += stock.loss.min(share.into()) * stock.count as u64;
            }
            // What may be left out decides little, so it waits.
            let branches = choices + if stock.loss <= budget { 1 << 20 } else { 0 };
            if branches < scarcest.0 {
                scarcest = (branches, Some(supply));
            }
        }
        scarcest.1.filter(|_| shares <= room).map(|supply| (supply, room))
    }

    /// The promise counts on the most bins that fitted at first. Some may fit no longer.
    fn fees_lost(&self) -> u64 {
        if self.fee == 0 {
            return 0;
        }
        let mut sized = self.stock.iter().zip(&self.list.supplies).zip(&self.tallies);
        let items = sized.by_ref().take(self.list.items);
        let size = items.map(|((stock, item), _)| item.size * stock.count as u64).sum();
        let bins = sized.filter(|(_, tally)| tally.0 > 0);
        let bins =
            bins.map(|((stock, bin), _)| Bins { demand: bin.size, revenue: 0, count: stock.count });
        self.fee * self.most_bins.saturating_sub(self.taken.len() + most_bins(bins, size)) as u64
    }
}

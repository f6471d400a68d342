//! Tries every way to finish a node, with no linear program. That is the quicker way once few
//! columns are left.
//!
//! It always decides the item or bin with the fewest columns, as Knuth's Algorithm X does. It tries
//! each of those columns, and then leaves the item or bin out. A column that has been tried is not
//! offered in the later branches, since every solution with it has been seen.
//!
//! For a bound, split each column's [reduced cost](super::duals) evenly among its items. Each item
//! must still cost its least share if it is used, or its own price if it is not. A branch is pruned
//! once the sum of those passes the dual gap.

use std::ops::Range;

use super::duals::DualSolution;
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
/// Dual gaps stay below this, and it times any count fits in a `u64`.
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
    duals: &DualSolution,
    target: u64,
    spare: u64,
    meter: &mut Meter<'_>,
) -> Result<Tried, Stopped> {
    let total = list.items + list.bins;
    let dual_gap = duals.dual_gap(target - node.revenue).unwrap_or(0);
    if list.items > MAX_ITEMS || node.rows[total].most > MAX_BINS || dual_gap >= NEVER {
        return Ok(Tried { found: None, complete: false });
    }
    let stock = node.rows.iter().zip(&duals.prices).take(total).map(|(row, &price)| Stock {
        count: row.most,
        reduced_cost: if row.least == row.most { NEVER } else { price.max(0) as u64 },
    });
    let reduced_costs = duals.reduced_costs.iter().map(|&reduced_cost| reduced_cost.max(0) as u64);
    let packed = |position: usize| {
        PackedColumn::new(list, node.open[position].0, duals.reduced_costs[position].max(0) as u64)
    };
    let mut partition = Partition {
        list,
        stock: stock.collect(),
        open: sort::rising(reduced_costs).map(packed).collect(),
        tallies: vec![(0, 0); total],
        taken: Vec::new(),
        multiplier: duals.prices[total].max(0) as u64,
        most_bins: node.rows[total].most,
        end: meter.work() + MAX_WORK,
    };
    meter.spend(60 * node.open.len())?;
    let found = partition.decide(0, dual_gap, spare, target - node.revenue, meter)?.then(|| {
        let revenue: u64 = partition.taken.iter().map(|&column| list.columns[column].revenue).sum();
        let taken = [&node.taken[..], &partition.taken].concat();
        Node { taken, revenue: node.revenue + revenue, rows: node.rows.clone(), open: Vec::new() }
    });
    Ok(Tried { found, complete: meter.work() < partition.end })
}

/// The copies of an item or a bin, and the reduced cost of its slack: what each costs if it is left
/// out.
#[derive(Clone, Copy)]
struct Stock {
    count: usize,
    reduced_cost: u64,
}

/// What the inner loops need of a column.
#[derive(Clone, Copy)]
struct PackedColumn {
    items: [u64; 2],
    reduced_cost: u64,
    waste: u64,
    share: u32,
    column: u32,
    bin: u32,
    has_copies: bool,
    tried: bool,
}

impl PackedColumn {
    fn new(list: &List, column: u32, reduced_cost: u64) -> Self {
        let uses = &list.columns[column as usize].uses;
        let distinct = uses.partition_point(|&(row, _)| row < list.items);
        let mut items = [0; 2];
        let mut copies = 0;
        for &(item, amount) in &uses[..distinct] {
            items[item / 64] |= 1 << (item % 64);
            copies += amount;
        }
        let share = (reduced_cost / copies as u64).min(u32::MAX.into()) as u32;
        let bin = uses[distinct].0 as u32;
        Self {
            items,
            reduced_cost,
            waste: list.columns[column as usize].waste,
            share,
            column,
            bin,
            has_copies: copies > distinct,
            tried: false,
        }
    }

    fn uses(&self, row: usize, items: usize) -> bool {
        if row < items {
            self.items[row / 64] >> (row % 64) & 1 == 1
        } else {
            self.bin as usize == row
        }
    }
}

struct Partition<'a> {
    list: &'a List,
    stock: Vec<Stock>,
    /// The columns that are open at each depth, one list after the other, each by rising reduced
    /// cost.
    open: Vec<PackedColumn>,
    /// For each item and bin, its open columns and their least share.
    tallies: Vec<(u32, u32)>,
    taken: Vec<usize>,
    /// The dual value of the cardinality row: the cost of each bin that a solution has fewer than
    /// `most_bins`.
    multiplier: u64,
    most_bins: usize,
    /// The work at which it gives up.
    end: u64,
}

impl Partition<'_> {
    /// Says whether the open columns, which are those from `first` on, can earn what is `needed`.
    /// If so, they stay taken.
    fn decide(
        &mut self,
        first: usize,
        mut dual_gap: u64,
        spare: u64,
        needed: u64,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let items = self.list.items;
        let mut left_out = Vec::new();
        while meter.work() < self.end {
            let end = self.open.len();
            meter.spend(30 + 8 * (end - first) + 3 * self.stock.len())?;
            let Some((row, room)) = self.scarcest(first, dual_gap) else { break };
            for position in first..end {
                let packed = self.open[position];
                if packed.reduced_cost > room || meter.work() >= self.end {
                    break;
                }
                if !packed.uses(row, items) {
                    continue;
                }
                self.taken.push(packed.column as usize);
                let revenue = self.list.columns[packed.column as usize].revenue;
                if revenue >= needed {
                    return Ok(true);
                }
                meter.spend(20 + 2 * (end - first) + items)?;
                self.change_stock(packed, -1);
                self.narrow(first..end, room - packed.reduced_cost, spare - packed.waste);
                if self.decide(
                    end,
                    dual_gap - packed.reduced_cost,
                    spare - packed.waste,
                    needed - revenue,
                    meter,
                )? {
                    return Ok(true);
                }
                self.open.truncate(end);
                self.change_stock(packed, 1);
                self.taken.pop();
                self.open[position].tried = true;
            }
            let Stock { count, reduced_cost } = self.stock[row];
            if reduced_cost * count as u64 > room {
                break;
            }
            dual_gap -= reduced_cost * count as u64;
            left_out.push((row, std::mem::take(&mut self.stock[row].count)));
            let others: Vec<_> =
                self.open.drain(first..).filter(|packed| !packed.uses(row, items)).collect();
            self.open.extend(others);
        }
        left_out.into_iter().for_each(|(row, count)| self.stock[row].count = count);
        Ok(false)
    }

    fn change_stock(&mut self, packed: PackedColumn, sign: isize) {
        for &(row, amount) in &self.list.columns[packed.column as usize].uses {
            let Some(stock) = self.stock.get_mut(row) else { break };
            debug_assert!(sign > 0 || amount <= stock.count, "a count underflows");
            stock.count = stock.count.wrapping_add_signed(sign * amount as isize);
        }
    }

    /// Opens a new list, of the columns at `positions` that still fit, with a reduced cost of at
    /// most `room`.
    fn narrow(&mut self, positions: Range<usize>, room: u64, spare: u64) {
        let mut gone = [0; 2];
        for (item, stock) in self.stock[..self.list.items].iter().enumerate() {
            gone[item / 64] |= u64::from(stock.count == 0) << (item % 64);
        }
        let enough = |&(row, amount): &(usize, usize)| {
            self.stock.get(row).is_none_or(|stock| stock.count >= amount)
        };
        for position in positions {
            let packed = self.open[position];
            if packed.reduced_cost > room {
                break;
            }
            if packed.items[0] & gone[0] | packed.items[1] & gone[1] == 0
                && !packed.tried
                && packed.waste <= spare
                && self.stock[packed.bin as usize].count > 0
                && (!packed.has_copies
                    || self.list.columns[packed.column as usize].uses.iter().all(enough))
            {
                self.open.push(packed);
            }
        }
    }

    /// The item or bin to decide next, and the dual gap less the costs that no column avoids. Gives
    /// nothing if no column is left, or if the gap is sure to be passed.
    fn scarcest(&mut self, first: usize, dual_gap: u64) -> Option<(usize, u64)> {
        self.tallies.fill((0, u32::MAX));
        for packed in &self.open[first..] {
            self.tallies[packed.bin as usize].0 += 1;
            for (offset, mut bits) in [0, 64].into_iter().zip(packed.items) {
                while bits != 0 {
                    let tally = &mut self.tallies[offset + bits.trailing_zeros() as usize];
                    *tally = (tally.0 + 1, tally.1.min(packed.share));
                    bits &= bits - 1;
                }
            }
        }
        let mut room = dual_gap.checked_sub(self.cardinality_slack_cost())?;
        let mut shares = 0;
        let mut scarcest = (u32::MAX, None);
        for (row, (stock, &(columns, share))) in self.stock.iter().zip(&self.tallies).enumerate() {
            if columns == 0 {
                room = room.checked_sub(stock.reduced_cost * stock.count as u64)?;
                continue;
            }
            if row < self.list.items {
                shares += stock.reduced_cost.min(share.into()) * stock.count as u64;
            }
            // What may be left out decides little, so it waits.
            let branches = columns + if stock.reduced_cost <= dual_gap { 1 << 20 } else { 0 };
            if branches < scarcest.0 {
                scarcest = (branches, Some(row));
            }
        }
        scarcest.1.filter(|_| shares <= room).map(|row| (row, room))
    }

    /// The dual objective counts on the most bins that fitted at first. Some may fit no longer.
    fn cardinality_slack_cost(&self) -> u64 {
        if self.multiplier == 0 {
            return 0;
        }
        let mut sized = self.stock.iter().zip(&self.list.rows).zip(&self.tallies);
        let items = sized.by_ref().take(self.list.items);
        let size = items.map(|((stock, item), _)| item.size * stock.count as u64).sum();
        let bins = sized.filter(|(_, tally)| tally.0 > 0);
        let bins =
            bins.map(|((stock, bin), _)| Bins { demand: bin.size, revenue: 0, count: stock.count });
        self.multiplier
            * self.most_bins.saturating_sub(self.taken.len() + most_bins(bins, size)) as u64
    }
}

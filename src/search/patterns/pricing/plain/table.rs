//! The least price of reaching each load, by dynamic programming.
//!
//! One table serves all demands. It takes in the items from the smallest up, so its rows answer
//! for "the items from this one down". Two things keep it small, and neither can overstate a price:
//!
//! - Loads may be counted in coarser units, with every size rounded *up*. Any real cover is then
//!   still a cover.
//! - Only some rows are kept. A question goes to the next row that has at least its items.

use std::ops::RangeInclusive;

use super::{MAX_PRICE, PricedItem};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::bundles;

/// The rows that are kept hold about this many cells, but there are at least `MIN_ROWS`.
const KEPT_CELLS: usize = 1 << 18;
const MIN_ROWS: usize = 8;

#[derive(Clone, Default)]
pub(super) struct Table {
    cells: Vec<u32>,
    width: usize,
    /// One cell stands for a load of 2 to this power.
    shift: u32,
    /// Where the row starts that answers for the items from each on, and at the end for none.
    starts: Vec<usize>,
}

impl Table {
    /// `items` come largest first. The table will be asked for one of the `demands`, or for what
    /// one of them lacks once an item is in, with no larger items than that one.
    pub fn fill(
        &mut self,
        items: &[PricedItem],
        demands: RangeInclusive<u64>,
        max_width: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let (smallest, largest) = demands.into_inner();
        self.shift = largest.div_ceil(max_width as u64).next_power_of_two().ilog2();
        let width = self.cell(largest) + 1;
        let stride = items.len().div_ceil((KEPT_CELLS / width).max(MIN_ROWS)).max(1);
        self.width = width;
        self.cells.clear();
        self.cells.reserve_exact((items.len().div_ceil(stride) + 1) * width);
        self.cells.resize(width, MAX_PRICE);
        self.cells[0] = 0;
        self.starts.clear();
        self.starts.resize(items.len() + 1, 0);

        for (taken, (index, item)) in items.iter().enumerate().rev().enumerate() {
            if taken % stride == 0 {
                self.cells.extend_from_within(self.cells.len() - width..);
            }
            self.starts[index] = self.cells.len() - width;
            let size = self.cell(item.size.min(largest));
            // No one will ask for the loads between these two.
            let low = self.cell(largest.saturating_sub(item.size)) + 1;
            let high = self.cell(smallest);
            let row = &mut self.cells[self.starts[index]..];
            for copies in bundles(item.count.min(width.div_ceil(size))) {
                let price = (u64::from(item.price) * copies as u64).min(MAX_PRICE.into()) as u32;
                add_bundle(row, low.max(high), size * copies, price);
                add_bundle(&mut row[..low], 0, size * copies, price);
                meter.spend(20 + (low + width - low.max(high)) / 5)?;
            }
        }
        Ok(())
    }

    /// Whether it counts every unit of load.
    pub fn is_exact(&self) -> bool {
        self.shift == 0
    }

    /// The load that one cell stands for.
    pub fn grain(&self) -> u64 {
        1 << self.shift
    }

    /// No set of the items from `first` on reaches `load` for less.
    #[inline]
    pub fn least_price(&self, first: usize, load: u64) -> u64 {
        self.cells[self.starts[first] + self.cell(load)].into()
    }

    #[inline]
    fn cell(&self, load: u64) -> usize {
        ((load + (1 << self.shift) - 1) >> self.shift) as usize
    }
}

/// From `first` on, `row[load]` becomes the cheaper of doing without the bundle and using it. It
/// goes down in stretches of `size`, each of which reads only cells that have not changed yet.
fn add_bundle(row: &mut [u32], first: usize, size: usize, price: u32) {
    let mut end = row.len();
    while end > first.max(size) {
        let start = (end - size).max(first.max(size));
        let (before, stretch) = row[..end].split_at_mut(start);
        for (cell, &rest) in stretch.iter_mut().zip(&before[start - size..]) {
            *cell = (*cell).min(rest + price);
        }
        end = start;
    }
    row[first.min(end)..end].iter_mut().for_each(|cell| *cell = (*cell).min(price));
}

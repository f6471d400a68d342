//! The least price of completing a cover from a view's items, by dynamic programming.
//!
//! A row answers for the items from some choice on. It has a layer for each number of places left,
//! and a cell in that for each weight that is lacking. No minimal cover needs more places than the top
//! layer has, so that one answers for any more.
//!
//! Where the slack matters, a layer begins with cells for the lacks from −slack up to 0, which cost
//! nothing. An item that would pass those is not taken.
//!
//! As in the [plain](super::super::plain) table, only some rows are kept, and weights may be rounded
//! up to coarser units. A cover may then seem heavier by up to a unit for each item, so the slack
//! gets that much wider. Neither can overstate a price.

use super::super::MAX_PRICE;
use super::view::View;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::bundles;

const MIN_ROWS: usize = 3;

/// How many cells a layer may have for its lacks above 0, and how many rows may be kept.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub width: usize,
    pub rows: usize,
}

#[derive(Clone)]
pub(super) struct Table {
    cells: Vec<u32>,
    /// Where the row starts that answers for the items from each on, and at the end for none.
    starts: Vec<usize>,
    width: usize,
    /// The top layer's number of places. If it is 0, the one layer is for any number.
    places: usize,
    /// One cell stands for a weight of 2 to this power.
    shift: u32,
    /// The cell of a lack of 0, if the slack matters.
    zero: Option<usize>,
    /// Whether it counts every unit of weight, and heeds the slack.
    pub is_exact: bool,
}

impl Table {
    pub fn new(view: &View, room: Room, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        let need = view.heaviest_need;
        let shift = need.div_ceil(room.width.max(2) as u64).next_power_of_two().ilog2();
        let places = view.counted_places();
        let mut table = Self {
            cells: Vec::new(),
            starts: Vec::new(),
            width: 0,
            places,
            shift,
            zero: None,
            is_exact: false,
        };
        let longest = if places > 0 { places as u64 } else { view.longest_cover(need) };
        let slack = view.slack.saturating_add(longest.saturating_mul((1 << shift) - 1));
        // A minimal cover passes its need by less than one of its items. A far limit is left to the
        // searches, or it would make the table wide.
        let heaviest = view.items.first().map_or(0, |item| item.heaviest);
        let matters = slack < heaviest;
        let is_near = slack <= 4 * need;
        table.zero = (matters && is_near).then(|| table.cell(slack));
        table.is_exact = shift == 0 && (is_near || !matters);
        table.width = table.zero.unwrap_or(0) + table.cell(need) + 1;
        table.fill(view, room.rows.max(MIN_ROWS), meter)?;
        Ok(table)
    }

    fn fill(&mut self, view: &View, rows: usize, meter: &mut Meter<'_>) -> Result<(), Stopped> {
        let mut row = vec![MAX_PRICE; (self.places + 1) * self.width];
        row.chunks_mut(self.width).for_each(|layer| layer[..=self.zero.unwrap_or(0)].fill(0));
        let mut before = row.clone();
        let choices = view.choices_backwards().count();
        let stride = choices.div_ceil(rows).max(1);
        self.cells.reserve_exact((choices.div_ceil(stride) + 1) * row.len());
        self.cells.extend(&row);
        self.starts = vec![0; view.items.len() + 1];

        for (taken, choice) in (1..).zip(view.choices_backwards()) {
            let items = &view.items[choice.clone()];
            let most = if self.places > 0 { self.places } else { self.width };
            // An item with several copies is a choice of its own, and each bundle of them is one too.
            for copies in bundles(items[0].count.min(most)) {
                before.copy_from_slice(&row);
                for item in items {
                    let weight = (self.cell(item.weight).min(self.width) as u64 * copies as u64)
                        .min(self.width as u64);
                    let price =
                        (u64::from(item.price) * copies as u64).min(MAX_PRICE.into()) as u32;
                    self.offer(&mut row, &before, copies, weight as usize, price);
                }
                meter.spend(20 + row.len() * (1 + 2 * items.len()) / 12)?;
            }
            self.starts[choice].fill(self.cells.len());
            if taken % stride == 0 || taken == choices {
                self.cells.extend(&row);
            }
        }
        Ok(())
    }

    /// Each cell of `row` becomes the cheaper of itself, and of a bundle on top of what it was `before`.
    fn offer(&self, row: &mut [u32], before: &[u32], copies: usize, weight: usize, price: u32) {
        let used = if self.places > 0 { copies } else { 0 };
        for (layer, rest) in row.chunks_mut(self.width).skip(used).zip(before.chunks(self.width)) {
            let (passed, reached) = layer.split_at_mut(weight);
            for (cell, &rest) in reached.iter_mut().zip(rest) {
                *cell = (*cell).min(rest + price);
            }
            if self.zero.is_none() {
                passed.iter_mut().for_each(|cell| *cell = (*cell).min(price));
            }
        }
    }

    /// No set of at most `places` items from `first` on makes up `lack`, within the slack, for less.
    #[inline]
    pub fn least_price(&self, first: usize, places: usize, lack: u64) -> u64 {
        let layer = self.starts[first] + places.min(self.places) * self.width;
        self.cells[layer + self.zero.unwrap_or(0) + self.cell(lack)].into()
    }

    #[inline]
    fn cell(&self, weight: u64) -> usize {
        ((weight + (1 << self.shift) - 1) >> self.shift).try_into().unwrap_or(usize::MAX)
    }
}

//! Telling rows of totals from entries, by their labels and by the sums of the rows above them.

use super::columns::Side;
use super::heading::{may_label_subtotal, totals_label};
use super::rows::filled;
use crate::formats::read::number;
use crate::formats::read::sheet::{Cell, Row};
use crate::model::List;

/// One list's columns in the table being read, and what they have held since the last totals.
pub(super) struct Tally<'a> {
    pub list: List,
    pub side: Side,
    pub entries: usize,
    /// Of the demands or sizes.
    pub sum: f64,
    /// The same, with each multiplied by its count.
    weighted: f64,
    revenues: f64,
    copies: f64,
    /// The first row that had nothing for this list, since the last that had.
    pub gap: Option<Row<'a>>,
}

impl Tally<'_> {
    pub fn new(list: List, side: Side) -> Self {
        let (entries, sum, weighted, revenues, copies, gap) = Default::default();
        Self { list, side, entries, sum, weighted, revenues, copies, gap }
    }

    pub fn restart(&mut self) {
        *self = Self { gap: self.gap, ..Self::new(self.list, self.side) };
    }

    pub fn add(&mut self, amount: f64, revenue: f64, count: f64) {
        self.entries += 1;
        self.sum += amount;
        self.weighted += amount * count;
        self.revenues += revenue;
        self.copies += count;
    }

    /// Whether the row's demand or size is the sum of those above it.
    pub fn is_summed_in(&self, row: Row<'_>) -> bool {
        let amount = row.get(self.side.amount);
        amount.is_some_and(|cell| holds(cell, self.sum) || holds(cell, self.weighted))
    }
}

fn holds(cell: Cell<'_>, sum: f64) -> bool {
    let Ok(written) = number::read(cell.text, cell.typed) else { return false };
    let mut readings = ['.', ','].into_iter().filter_map(|mark| written.with(mark));
    sum > 0.0 && readings.any(|reading| (reading.value.to_f64() - sum).abs() <= 1e-9 * sum)
}

/// The cell that makes this a row of totals, and whether they are sums.
pub(super) fn label_of_totals<'a>(row: Row<'a>, tallies: &[Tally<'_>]) -> Option<(Cell<'a>, bool)> {
    row.cells().find_map(|cell| {
        let is_subtotal =
            || may_label_subtotal(cell.text) && tallies.iter().any(|tally| tally.is_summed_in(row));
        Some((cell, totals_label(cell.text).or_else(|| is_subtotal().then_some(true))?))
    })
}

/// One sum could be a coincidence. Two or more in a row without a name, and nothing else, are not.
pub(super) fn is_sum_row(row: Row<'_>, tallies: &[Tally<'_>]) -> bool {
    let mut sums = 0;
    for tally @ Tally { side, .. } in tallies {
        // Counts are small, so theirs is evidence only where the other rows have names.
        let copies = filled(row, side.count)
            .filter(|&cell| side.name.is_some() && holds(cell, tally.copies));
        let cells = [
            filled(row, Some(side.amount)).map(|_| tally.is_summed_in(row)),
            filled(row, side.revenue).map(|cell| holds(cell, tally.revenues)),
            copies.map(|_| true),
        ];
        for is_sum in cells.into_iter().flatten() {
            if !is_sum || tally.entries < 2 || filled(row, side.name).is_some() {
                return false;
            }
            sums += 1;
        }
    }
    sums > 2
        || (sums == 2 && tallies.iter().any(|tally| tally.entries > 2 || tally.side.name.is_some()))
}

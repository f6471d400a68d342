//! The Hungarian algorithm (Kuhn, 1955) for a maximum-weight assignment, by shortest augmenting
//! paths. It takes O(rows² · columns) time.

use crate::monitor::{Meter, Stopped};

/// Keeps its buffers between calls, because [`exact`](super::exact) makes millions.
#[derive(Default)]
pub(super) struct Assignment {
    /// A row's price plus a column's price is at least their weight, and equal where matched.
    row_prices: Vec<u64>,
    columns: Vec<Column>,
}

#[derive(Clone, Copy, Default)]
struct Column {
    price: u64,
    row: Option<usize>,
    /// How far prices must still move before the search reaches this column.
    slack: u64,
    /// The column before this one on the cheapest path.
    previous: Option<usize>,
    reached: bool,
}

impl Assignment {
    /// Starts over with no rows.
    pub fn restart(&mut self, columns: usize) {
        self.row_prices.clear();
        self.columns.clear();
        self.columns.resize(columns, Column::default());
    }

    pub fn rows(&self) -> usize {
        self.row_prices.len()
    }

    /// The matched `(row, column)` pairs.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.columns.iter().enumerate().filter_map(|(index, column)| Some((column.row?, index)))
    }

    /// Adds a row, and gives each row so far a column of its own with the greatest total weight.
    /// There must be a free column. If it is stopped, the earlier rows keep theirs.
    pub fn add_row(
        &mut self,
        weight: impl Fn(usize, usize) -> u64,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        let new_row = self.rows();
        self.row_prices
            .push((0..self.columns.len()).map(|column| weight(new_row, column)).max().unwrap_or(0));
        for column in &mut self.columns {
            column.slack = u64::MAX;
            column.reached = false;
        }
        // Grow a tree of tight edges from the new row until it reaches a free column.
        let mut row = new_row;
        let mut through = None;
        let mut end = loop {
            meter.spend(self.columns.len())?;
            let mut nearest = 0;
            let mut distance = u64::MAX;
            for (index, column) in self.columns.iter_mut().enumerate().filter(|(_, c)| !c.reached) {
                let slack = self.row_prices[row] + column.price - weight(row, index);
                if slack < column.slack {
                    column.slack = slack;
                    column.previous = through;
                }
                // Ties are everywhere in these graphs, and a free column ends the search.
                if column.slack < distance || (column.slack == distance && column.row.is_none()) {
                    nearest = index;
                    distance = column.slack;
                }
            }
            if distance > 0 {
                self.move_prices(new_row, distance);
            }
            self.columns[nearest].reached = true;
            match self.columns[nearest].row {
                Some(owner) => {
                    row = owner;
                    through = Some(nearest);
                }
                None => break nearest,
            }
        };
        // Shift each row on the path one column along.
        while let Some(previous) = self.columns[end].previous {
            self.columns[end].row = self.columns[previous].row;
            end = previous;
        }
        self.columns[end].row = Some(new_row);
        Ok(())
    }

    /// Keeps the tree's edges tight, and brings every other column `distance` nearer.
    fn move_prices(&mut self, root: usize, distance: u64) {
        self.row_prices[root] -= distance;
        for column in &mut self.columns {
            match column.row.filter(|_| column.reached) {
                Some(row) => {
                    self.row_prices[row] -= distance;
                    column.price += distance;
                }
                None => column.slack -= distance,
            }
        }
    }
}

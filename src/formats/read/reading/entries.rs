//! One row as a bin or an item.

use super::reader::{Listing, Progress, RowReader};
use super::units::ColumnUnit;
use super::values::Spot;
use crate::formats::read::cells::{Cell, Row};
use crate::formats::read::limits::MAX_ROWS;
use crate::formats::read::tables::Table;
use crate::formats::read::tables::settings::Setting;
use crate::formats::read::{Refusal, quote};
use crate::formats::rules::is_dash;
use crate::formats::warning::WarningCode;
use crate::formats::write::unguard;
use crate::model::{Bin, Field, Fraction, Item, List, Supply};

/// A lone dash stands for an empty cell.
pub(super) fn filled(row: Row<'_>, column: Option<usize>) -> Option<Cell<'_>> {
    row.get(column?).filter(|cell| !is_dash(cell.text))
}

pub(super) fn name_in(cell: Cell<'_>) -> Box<str> {
    unguard(cell.raw).map_or_else(|| cell.text.into(), Into::into)
}

impl<'a> RowReader<'_, 'a> {
    pub fn read_entry(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        list: &mut Progress<'_, 'a>,
        by_kind: bool,
    ) -> Result<(), Refusal> {
        let side = list.listing.side;
        let key = amount_of(list.listing.list).key();
        if filled(row, Some(side.amount)).is_none() {
            let has_more = filled(row, side.revenue).or(filled(row, side.count)).is_some();
            if has_more && row.merged(side.amount).is_some() {
                return self.push(table, row, list);
            }
            if by_kind || has_more {
                let column = table.label(side.amount);
                return Err(Refusal::invalid(format!(
                    "{}, {column}: The {key} is missing.",
                    row.place()
                )));
            }
            match side.name.and_then(|column| row.get(column)) {
                Some(name) => {
                    self.ledger.settle(row, name);
                    self.notes.warn(WarningCode::Skipped, || {
                        format!(
                            "{}: {} has no {key}, and was skipped.",
                            row.place(),
                            quote(name.text)
                        )
                    });
                }
                None => list.gap = list.gap.or(Some(row)),
            }
            return Ok(());
        }
        if let Some(gap) = list.gap.take() {
            self.notes.warn(WarningCode::Skipped, || {
                format!("{} has no {key}, though later rows do.", gap.place())
            });
        }
        self.push(table, row, list)
    }

    /// A row's cell in a column, or the cell that is merged over it.
    fn cell(&mut self, row: Row<'a>, column: Option<usize>, field: Field) -> Option<Cell<'a>> {
        let cell = filled(row, column).or_else(|| {
            let cell = row.merged(column?)?;
            self.notes.warn(WarningCode::Guessed, || {
                format!(
                    "{}: The {} {} is merged over several rows, and was read for each.",
                    row.place(),
                    field.key(),
                    quote(cell.text)
                )
            });
            Some(cell)
        })?;
        self.ledger.settle(row, cell);
        Some(cell)
    }

    /// Adds a row's bin or item.
    pub fn push(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        list: &mut Progress<'_, 'a>,
    ) -> Result<(), Refusal> {
        let Listing { list: which, side, unit, .. } = list.listing;
        let fields = [amount_of(*which), Field::Revenue, Field::Count];
        let cells = [Some(side.amount), side.revenue, side.count];
        let [amount, revenue, count] = [0, 1, 2].map(|at| self.cell(row, cells[at], fields[at]));
        let unlimited = *which == List::Bins && count.is_some_and(|cell| is_unlimited(cell.text));
        match (side.count, count) {
            (Some(_), None) if list.uncounted.0.len() < 20 => list.uncounted.0.push(row),
            _ => list.uncounted.1 |= count.is_some(),
        }
        let mut number = |cell: Option<Cell<'a>>, field, unit| {
            cell.map(|cell| {
                self.values.number(Spot { table, row, cell, field, unit }, &mut self.notes)
            })
            .transpose()
        };
        let amount = number(amount, fields[0], unit)?.unwrap_or(0.into());
        let revenue = number(revenue, Field::Revenue, &list.revenue_unit)?;
        let count = number(count.filter(|_| !unlimited), Field::Count, unit)?
            .map_or(1, Fraction::numerator);
        let name = side.name.and_then(|column| row.get(column)).map(|cell| {
            self.ledger.settle(row, cell);
            name_in(cell)
        });

        self.read_rules(table, row, list.listing)?;
        self.note_origin(*which, row);
        if *which == List::Bins {
            if side.revenue.is_some() && revenue.is_none() {
                self.notes.warn(WarningCode::Guessed, || {
                    format!("{}: The revenue is empty, so it is 1.", row.place())
                });
            }
            let supply = if unlimited { Supply::Unlimited } else { Supply::Count(count) };
            self.bins.push(Bin {
                demand: amount,
                revenue: revenue.unwrap_or(1.into()),
                supply,
                name,
            });
        } else {
            self.items.push(Item {
                size: amount,
                count: usize::try_from(count).unwrap_or(usize::MAX),
                name,
            });
        }
        Ok(())
    }

    fn note_origin(&mut self, list: List, row: Row<'_>) {
        if let Some([bins, items]) = &mut self.origins {
            let origins = if list == List::Bins { bins } else { items };
            origins.push((row.sheet.position * MAX_ROWS + row.index) as u32);
        }
    }

    /// Adds the one kind of bin that some labelled numbers describe.
    pub fn read_settings(
        &mut self,
        table: &Table<'a>,
        settings: &[Setting<'a>],
    ) -> Result<(), Refusal> {
        let mut bin =
            Bin { demand: 0.into(), revenue: 1.into(), supply: Supply::Unlimited, name: None };
        for &Setting { row, label, value: cell, field, .. } in settings {
            let unit = &ColumnUnit::of_label(label);
            let value =
                self.values.number(Spot { table, row, cell, field, unit }, &mut self.notes)?;
            row.cells()
                .filter(|other| other.column + 1 >= cell.column)
                .for_each(|cell| self.ledger.settle(row, cell));
            match field {
                Field::Revenue => bin.revenue = value,
                Field::Count => bin.supply = Supply::Count(value.numerator()),
                _ => bin.demand = value,
            }
            self.notes.warn(WarningCode::Guessed, || {
                format!(
                    "{}: {} was read as the {} of the bins, which are all alike.",
                    row.place(),
                    quote(label),
                    field.key()
                )
            });
        }
        if let Some(first) = settings.first() {
            self.note_origin(List::Bins, first.row);
            self.bins.push(bin);
        }
        Ok(())
    }
}

pub(super) fn amount_of(list: List) -> Field {
    if list == List::Bins { Field::Demand } else { Field::Size }
}

pub(super) fn is_unlimited(text: &str) -> bool {
    ["unlimited", "∞", "inf", "infinite", "infinity"]
        .iter()
        .any(|word| text.eq_ignore_ascii_case(word))
}

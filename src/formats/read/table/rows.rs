//! The rows of a table as bins and items, without the units, totals and notes among them.

use super::columns::{Columns, Role, Side, kind_of, label};
use super::heading::{list_in, may_label_subtotal, words};
use super::layout::{Table, is_number};
use super::totals::{Tally, is_sum_row, label_of_totals};
use super::values::{Values, check_unit_column};
use crate::formats::read::number::is_unit;
use crate::formats::read::sheet::{Cell, Row};
use crate::formats::read::{Refusal, quote};
use crate::formats::warning::{Notes, WarningCode};
use crate::formats::write::unguard;
use crate::model::{Bin, Field, Fraction, Item, List, Supply};

/// What the tables of a file have given so far.
pub(super) struct RowReader<'a> {
    pub bins: Vec<Bin<Fraction>>,
    pub items: Vec<Item<Fraction>>,
    pub title: Option<String>,
    pub notes: Notes,
    pub values: Values<'a>,
}

/// A lone dash stands for an empty cell.
pub(super) fn filled(row: Row<'_>, column: Option<usize>) -> Option<Cell<'_>> {
    row.get(column?).filter(|cell| !matches!(cell.text, "-" | "–" | "—"))
}

fn name_in(row: Row<'_>, column: Option<usize>) -> Option<Box<str>> {
    row.get(column?).map(|cell| unguard(cell.raw).unwrap_or(cell.text).into())
}

impl<'a> RowReader<'a> {
    /// Adds a table's bins and items.
    pub fn read(&mut self, table: &Table<'a>, columns: &Columns) -> Result<(), Refusal> {
        table
            .sheet
            .rows(table.above.clone())
            .for_each(|row| self.read_above(row, table.header.is_some()));
        if let Some(header) = table.header {
            self.values.check_headings(header, columns)?;
            check_unit_column(table, header)?;
        }
        let tally = |list| Some(Tally::new(list, columns.side(list)?));
        let mut tallies: Vec<_> = [List::Bins, List::Items].into_iter().filter_map(tally).collect();
        let kinds = columns.find(Role::Kind);
        let last = table.rows().rfind(|row| row.cells().any(is_number)).map_or(0, |row| row.number);

        for (position, row) in table.rows().enumerate() {
            let kind = kinds.and_then(|column| kind_of(row.get(column)?.text));
            let totals = if kind.is_some() { None } else { label_of_totals(row, &tallies) };
            if kind == Some(None) {
                self.title = name_in(row, tallies[0].side.name).map(Into::into);
            } else if let Some((label, sums)) = totals {
                self.read_totals(table, row, (label, sums), &mut tallies)?;
            } else if kind.is_none()
                && is_remark(row, &tallies, position, row.number > last && last > 0)
            {
                if position == 0 {
                    self.values.check_headings(row, columns)?;
                }
                self.skip(row, "");
            } else if row.number == last && kinds.is_none() && is_sum_row(row, &tallies) {
                self.notes.warn(WarningCode::Skipped, || {
                    format!(
                        "{}: The totals row was skipped. It has no label, but holds the sums.",
                        row.place()
                    )
                });
            } else if let (Some(column), None) = (kinds, kind) {
                let found = row.get(column).map_or("nothing".into(), |cell| quote(cell.text));
                let place = format!("{}, {}", row.place(), label(table.header, column));
                return Err(Refusal::invalid(format!(
                    "{place}: Write \"bin\" or \"item\", not {found}."
                )));
            } else {
                check_width(table, row)?;
                for tally in tallies
                    .iter_mut()
                    .filter(|tally| kind.is_none_or(|list| list == Some(tally.list)))
                {
                    self.read_entry(table, row, tally, columns, row.number == last)?;
                }
            }
        }
        Ok(())
    }

    fn read_above(&mut self, row: Row<'_>, may_be_title: bool) {
        let mut cells = row.cells();
        let alone = cells.next().filter(|_| cells.next().is_none());
        let names_a_list =
            |cell: Cell<'_>| matches!(&words(cell.text)[..], word @ [_] if list_in(word).is_some());
        match alone {
            _ if row.cells().all(names_a_list) => {}
            Some(cell) if may_be_title && self.title.is_none() && !is_number(cell) => {
                self.title = Some(cell.text.into());
                self.notes.warn(WarningCode::Guessed, || {
                    format!("{}: {} was taken as the title.", row.place(), quote(cell.text))
                });
            }
            _ => self.skip(row, " above the numbers"),
        }
    }

    fn skip(&mut self, row: Row<'_>, why: &str) {
        let start = row.cells().next().map_or("", |cell| cell.text);
        // The rule under the header of a Markdown table says nothing.
        if !start.starts_with("--") && !start.starts_with(":-") {
            self.notes.warn(WarningCode::Skipped, || {
                format!("{}: {}{why} was skipped.", row.place(), quote(start))
            });
        }
    }

    /// Side by side, the totals of the shorter list may share a row with an entry of the longer.
    fn read_totals(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        (label, sums): (Cell<'_>, bool),
        tallies: &mut [Tally<'a>],
    ) -> Result<(), Refusal> {
        let distance = |side: Side| side.name.unwrap_or(side.amount).abs_diff(label.column);
        let labelled =
            tallies.iter().min_by_key(|tally| distance(tally.side)).map(|tally| tally.list);
        let mut kept = "";
        for tally in tallies {
            let cell = row
                .get(tally.side.amount)
                .filter(|&cell| sums && labelled != Some(tally.list) && is_number(cell));
            let amount = cell
                .map(|cell| self.values.number(table, row, cell, Field::Size, &mut self.notes))
                .transpose()?;
            if amount.is_some_and(|amount| amount.to_f64() < 0.99 * tally.sum)
                && tally.gap.is_none()
            {
                self.push(table, row, tally)?;
                kept = if tally.list == List::Items {
                    ", except for its item"
                } else {
                    ", except for its bin"
                };
            } else if cell.is_some() || labelled == Some(tally.list) {
                tally.restart();
            }
        }
        self.notes.warn(WarningCode::Skipped, || {
            format!("{}: The totals row {} was skipped{kept}.", row.place(), quote(label.text))
        });
        Ok(())
    }

    fn read_entry(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        tally: &mut Tally<'a>,
        columns: &Columns,
        is_last: bool,
    ) -> Result<(), Refusal> {
        let (side, by_kind) = (tally.side, columns.find(Role::Kind).is_some());
        let key = amount_of(tally.list).key();
        if filled(row, Some(side.amount)).is_none() {
            if by_kind || filled(row, side.revenue).or(filled(row, side.count)).is_some() {
                let column = label(table.header, side.amount);
                return Err(Refusal::invalid(format!(
                    "{}, {column}: The {key} is missing.",
                    row.place()
                )));
            }
            match row.get(side.name.unwrap_or(usize::MAX)) {
                Some(name) => self.notes.warn(WarningCode::Skipped, || {
                    format!("{}: {} has no {key}, and was skipped.", row.place(), quote(name.text))
                }),
                None => tally.gap = tally.gap.or(Some(row)),
            }
            return Ok(());
        }
        if let Some(gap) = tally.gap.take() {
            self.notes.warn(WarningCode::Skipped, || {
                format!("{} has no {key}, though later rows do.", gap.place())
            });
        }
        let is_sum = is_last && tally.entries >= 3 && tally.is_summed_in(row);
        self.push(table, row, tally)?;
        if let Some(name) =
            filled(row, side.name).filter(|name| !by_kind && may_label_subtotal(name.text))
        {
            self.notes.warn(WarningCode::Guessed, || {
                format!(
                    "{}: {} is not the sum of the rows above it, so it was read like them.",
                    row.place(),
                    quote(name.text)
                )
            });
        }
        if is_sum && !by_kind {
            self.notes.warn(WarningCode::Guessed, || {
                format!("{}: The {key} is the sum of those above it, and was read like them. If it is a total, label it \"Total\" or remove it.", row.place())
            });
        }
        Ok(())
    }

    /// Adds a row's bin or item.
    fn push(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        tally: &mut Tally<'a>,
    ) -> Result<(), Refusal> {
        let Self { values, notes, .. } = self;
        let side = tally.side;
        let mut number = |column, field| {
            filled(row, column)
                .map(|cell| values.number(table, row, cell, field, notes))
                .transpose()
        };
        let amount = number(Some(side.amount), amount_of(tally.list))?.unwrap_or(0.into());
        let revenue = number(side.revenue, Field::Revenue)?;
        let unlimited = tally.list == List::Bins
            && filled(row, side.count).is_some_and(|cell| is_unlimited(cell.text));
        let count =
            number(side.count.filter(|_| !unlimited), Field::Count)?.map_or(1, Fraction::numerator);
        let name = name_in(row, side.name);

        if tally.list == List::Bins {
            if side.revenue.is_some() && revenue.is_none() {
                notes.warn(WarningCode::Guessed, || {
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
        tally.add(amount.to_f64(), revenue.map_or(0.0, Fraction::to_f64), count as f64);
        Ok(())
    }
}

fn amount_of(list: List) -> Field {
    if list == List::Bins { Field::Demand } else { Field::Size }
}

fn is_unlimited(text: &str) -> bool {
    ["unlimited", "∞", "inf", "infinite", "infinity"]
        .iter()
        .any(|word| text.eq_ignore_ascii_case(word))
}

/// Whether a row holds no entry, not even a faulty one: units under the header, a note under the
/// numbers, or text beside them.
fn is_remark(row: Row<'_>, tallies: &[Tally<'_>], position: usize, below_numbers: bool) -> bool {
    let columns =
        tallies.iter().flat_map(|Tally { side, .. }| [Some(side.amount), side.revenue, side.count]);
    let mut cells = columns.filter_map(|column| filled(row, column));
    cells.all(|Cell { text, .. }| {
        if text.starts_with(|c: char| c.is_numeric()) {
            return false;
        }
        let bare = text.trim_matches(['(', ')', '[', ']']);
        let is_rule = text.len() > 2 && text.bytes().all(|byte| b"-:=".contains(&byte));
        let is_units = is_unit(bare.trim_start_matches("in "))
            || (bare != text && !bare.contains(char::is_numeric));
        is_rule
            || (position == 0 && is_units)
            || (below_numbers && (text.contains(':') || words(text).len() > 2))
    })
}

/// A separator inside a number, as in an unquoted 1,500, shifts the cells after it.
fn check_width(table: &Table<'_>, row: Row<'_>) -> Result<(), Refusal> {
    let (Some(header), Some(separator @ (b',' | b' '))) = (table.header, table.sheet.separator)
    else {
        return Ok(());
    };
    let filled = |row: Row<'_>| row.cells().last().map_or(0, |cell| cell.column + 1);
    let has_split_number = || {
        let digits = |cell: Cell<'_>| cell.text.bytes().all(|byte| byte.is_ascii_digit());
        let mut pairs = row.cells().zip(row.cells().skip(1));
        pairs.any(|(a, b)| {
            b.column == a.column + 1
                && digits(a)
                && digits(b)
                && a.text.len() <= 3
                && b.text.len() == 3
        })
    };
    let advice = match separator {
        b' ' if filled(row) != filled(header) => {
            "Spaces cannot show which is empty, so separate the cells with commas or tabs"
        }
        b',' if filled(row) > header.width || (row.width > header.width && has_split_number()) => {
            "If a number or a name has a comma in it, put it in quotes"
        }
        _ => return Ok(()),
    };
    let (found, expected) = (row.width, header.width);
    Err(Refusal::invalid(format!(
        "{} has {found} cells, and its header {expected}. {advice}.",
        row.place()
    )))
}

//! A labelled number above, beside or under a list of items, such as `Minimum length, 1400`. It says
//! what every bin demands or pays, or how many there are.

use super::Table;
use crate::formats::number;
use crate::formats::read::cells::{Cell, Row};
use crate::formats::read::words::{Heading, heading, speaks_of_sum, totals_label, words};
use crate::model::{Field, List};

#[derive(Clone, Copy)]
pub(in crate::formats::read) struct Setting<'a> {
    pub row: Row<'a>,
    pub label: &'a str,
    pub value: Cell<'a>,
    pub field: Field,
    /// Whether it has its row to itself.
    pub is_alone: bool,
}

/// How many rows at each end of a table may hold one.
const REACH: usize = 6;

/// The demand and what goes with it, or nothing if no label gives a demand. A label that does not say
/// so plainly counts only if its number lies between the `largest` item and their `total`.
pub(in crate::formats::read) fn find<'a>(
    table: &Table<'a>,
    last_column: usize,
    largest: f64,
    total: f64,
) -> Vec<Setting<'a>> {
    let above = table.sheet.rows(table.above.start..table.body.start).rev().take(2 * REACH);
    let first = table.rows().take(REACH);
    let last = table.rows().rev().take(REACH);
    let mut found = Vec::<Setting<'a>>::new();
    let mut maybe = Vec::new();
    for row in above.chain(first).chain(last) {
        let Some((label, value, column)) = parts(row) else { continue };
        let amount =
            value.written().map_or(f64::NAN, |written| written.roughly(row.sheet.likely_mark()));
        let is_alone = row.cells().all(|cell| cell.column >= column);
        let is_outside = row.index < table.body.start || column > last_column + 1;
        let is_statistic = speaks_of_sum(label)
            || totals_label(label).is_some()
            || label.to_lowercase().starts_with("max");
        let has_unit = value.written().is_ok_and(|written| !written.unit.is_empty());
        let measures =
            words(label).last().is_some_and(|word| heading(word).field() == Some(Field::Size));
        let field = match heading(label) {
            _ if is_statistic || amount.is_nan() || amount == 0.0 => continue,
            // "Min" alone may be the least of the sizes.
            Heading::Field(Field::Demand, ..)
                if amount >= largest || is_outside && label.len() > "minimum".len() =>
            {
                Field::Demand
            }
            Heading::Field(Field::Demand, ..)
                if is_outside && !label.to_lowercase().starts_with("min") =>
            {
                Field::Demand
            }
            _ if !is_outside && found.last().is_none_or(|last| last.row.index + 1 != row.index) => {
                continue;
            }
            Heading::Field(Field::Revenue, ..) => Field::Revenue,
            Heading::Field(Field::Count, Some(List::Bins), _)
            | Heading::List { list: List::Bins, plural: true } => Field::Count,
            Heading::Field(Field::Size | Field::Count, ..) | Heading::Unknown
                if is_outside
                    && (measures && (has_unit || largest < amount)
                        || largest < amount && amount <= total) =>
            {
                maybe.push(Setting { row, label, value, field: Field::Demand, is_alone });
                continue;
            }
            _ => continue,
        };
        if found.iter().all(|other| other.field != field) {
            found.push(Setting { row, label, value, field, is_alone });
        }
    }
    let has_demand =
        |found: &[Setting<'_>]| found.iter().any(|setting| setting.field == Field::Demand);
    maybe.dedup_by_key(|setting| setting.row.index);
    if let ([only], false) = (&maybe[..], has_demand(&found)) {
        found.push(*only);
    }
    if has_demand(&found) { found } else { Vec::new() }
}

/// The label, the number and the label's column. They may share a cell, as in `Target: 50 kg`.
fn parts(row: Row<'_>) -> Option<(&str, Cell<'_>, usize)> {
    if let Some((label, value)) = row.label_and_number() {
        return Some((label.text, value, label.column));
    }
    let cell = row.cells().next().filter(|_| row.cells().count() == 1)?;
    let mut starts =
        cell.text.char_indices().take(60).filter(|(_, c)| matches!(c, ' ' | ':' | '='));
    let (at, _) = starts.find(|(at, _)| number::read(cell.text[at + 1..].trim(), false).is_ok())?;
    let label = cell.text[..at].trim_end_matches([':', '=', ' ']);
    let text = cell.text[at + 1..].trim();
    // "Order 1400" is a title.
    let is_known = heading(label).field().is_some() || cell.text.contains([':', '=']);
    let is_known = is_known && !label.contains(char::is_numeric);
    is_known.then_some((label, Cell { text, is_number: true, ..cell }, cell.column))
}

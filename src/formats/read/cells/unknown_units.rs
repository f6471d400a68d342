//! Cells such as `5 pts`, whose unit no list knows. Alone, such a cell is a name or a slip. A column
//! of them is a column of numbers.

use std::collections::BTreeMap;

use super::sheet::{Cell, Sheet};
use crate::formats::number::with_any_unit;
use crate::formats::read::words::heading;
use crate::model::Field;

const MAX_ROWS: usize = 200;

/// What the first rows of one column hold.
#[derive(Default)]
struct Tally<'a> {
    heading: Option<&'a str>,
    unknown: Vec<&'a str>,
    with_known_unit: usize,
    bare: usize,
    texts: usize,
}

/// Makes numbers of the cells in such columns.
pub(in crate::formats::read) fn adopt(sheet: &mut Sheet) {
    let mut tallies = BTreeMap::<usize, Tally<'_>>::new();
    for cell in sheet.rows(0..sheet.len().min(MAX_ROWS)).flat_map(|row| row.cells()) {
        let tally = tallies.entry(cell.column).or_default();
        match (cell.is_number, unit_of(cell)) {
            (true, _) if cell.written().is_ok_and(|it| !it.unit.is_empty()) => {
                tally.with_known_unit += 1
            }
            (true, _) => tally.bare += 1,
            (_, Some(unit)) => tally.unknown.push(unit),
            _ if tally.unknown.is_empty() && tally.with_known_unit == 0 => {
                tally.heading = Some(cell.text);
                tally.texts += 1;
            }
            _ => tally.texts += 1,
        }
    }
    let has_numbers = tallies.values().any(|tally| tally.bare + tally.with_known_unit > 0);
    let names = tallies.iter().find(|(_, tally)| tally.texts > 1).map(|(column, _)| *column);
    let holds_numbers = |(column, tally): &(&usize, &Tally<'_>)| {
        let field = tally.heading.and_then(|text| heading(text).field());
        let stem = |unit: &str| unit.trim_end_matches('s').to_lowercase();
        let is_uniform = matches!(&tally.unknown[..], [first, _, ..]
            if tally.unknown.iter().all(|unit| stem(unit) == stem(first)));
        // `3S` is a slip for 35, unless its neighbours have the S too.
        let is_one_letter = tally.unknown.iter().any(|unit| unit.len() == 1 && *unit != "B");
        let is_possible = tally.bare == 0
            && tally.unknown.len() + tally.with_known_unit >= tally.texts
            && field != Some(Field::Name)
            && (is_uniform || !is_one_letter && !tally.unknown.is_empty());
        let follows_names = names.is_some_and(|names| names < **column);
        is_possible
            && (field.is_some()
                || tally.with_known_unit > tally.unknown.len()
                || is_uniform && (follows_names || !has_numbers))
    };
    let columns: Vec<_> = tallies.iter().filter(holds_numbers).map(|(column, _)| *column).collect();
    if !columns.is_empty() {
        sheet.mark_numbers(|cell| columns.contains(&cell.column) && unit_of(cell).is_some());
    }
}

fn unit_of(cell: Cell<'_>) -> Option<&str> {
    let is_short = cell.text.len() < 30 && !cell.is_number;
    is_short.then(|| with_any_unit(cell.text))?.map(|written| written.unit)
}

//! Gives the account of each table: some of its rows, and what was made of them.

use super::ledger::Ledger;
use super::plan::Part;
use super::units::unit_column;
use crate::formats::read::account::{Content, RowAccount, TableAccount};
use crate::formats::read::cells::Row;
use crate::formats::read::evidence::shape::{Shape, shapes};
use crate::formats::read::limits::MAX_SHOWN_COLUMNS;
use crate::formats::read::role::Role;
use crate::formats::read::tables::is_rule;

const MAX_TABLES: usize = 30;
/// From the start of a table, from its end, and of those between that are left out.
const MAX_ROWS: [usize; 3] = [40, 10, 50];

pub(super) fn accounts(parts: &[Part<'_>], ledger: &Ledger<'_>) -> Vec<TableAccount> {
    parts.iter().take(MAX_TABLES).map(|part| account(part, ledger)).collect()
}

fn account(Part { table, columns, is_read, .. }: &Part<'_>, ledger: &Ledger<'_>) -> TableAccount {
    let sheet = table.sheet;
    let all = table.above.start..table.body.end;
    let left_out = ledger.rows.range((sheet.position, all.start)..(sheet.position, all.end));
    let mut shown: Vec<_> = table
        .above
        .clone()
        .rev()
        .take(MAX_ROWS[1])
        .chain(table.header.map(|header| header.index))
        .collect();
    shown.extend(
        table.body.clone().take(MAX_ROWS[0]).chain(table.body.clone().rev().take(MAX_ROWS[1])),
    );
    shown.extend(left_out.map(|((_, index), _)| *index).take(MAX_ROWS[2]));
    let faulty = ledger.faulty.iter().filter(|row| row.sheet.position == sheet.position);
    let faulty: Vec<_> = faulty.map(|row| row.index).filter(|index| all.contains(index)).collect();
    shown.extend(&faulty);
    shown.sort_unstable();
    shown.dedup();
    let rows = shown.into_iter().map(|index| sheet.row(index));
    let width = rows
        .clone()
        .filter_map(|row| Some(row.cells().last()?.column + 1))
        .max()
        .unwrap_or(0)
        .min(MAX_SHOWN_COLUMNS);
    let row = |row: Row<'_>| RowAccount {
        index: row.index,
        label: row.place().rsplit(' ').next().unwrap_or_default().into(),
        cells: (0..width)
            .map(|column| {
                row.get(column).map(|cell| format!("{:.60}", cell.text)).unwrap_or_default()
            })
            .collect(),
        place: match table.header {
            Some(header) if header.index == row.index => "header",
            _ if is_rule(row) => "rule",
            _ if row.index < table.body.start => "above",
            _ => "body",
        },
        left_out: ledger.rows.get(&(sheet.position, row.index)).cloned().unwrap_or_default(),
        is_faulty: faulty.contains(&row.index),
    };
    let shapes = shapes(table);
    let content = |shape: &Shape| match shape {
        _ if shape.is_whole() && shape.most() > 0.0 => Content::WholeNumbers,
        // Many prices may still be missing.
        _ if shape.numbers > 0 && 3 * shape.numbers >= shape.texts => Content::Numbers,
        _ if shape.texts > 0 => Content::Text,
        _ => Content::Empty,
    };
    TableAccount {
        name: sheet.name.clone().unwrap_or_default(),
        columns: (0..width)
            .map(|column| if *is_read { columns.role(column) } else { Role::Ignore })
            .collect(),
        is_bare: table.header.is_none(),
        contents: (0..width)
            .map(|column| shapes.get(column).map_or(Content::Empty, content))
            .collect(),
        units: (0..width).map(|column| unit_column(table, &shapes, column)).collect(),
        separator: sheet.separator.map(char::from),
        rows: rows.map(row).collect(),
    }
}

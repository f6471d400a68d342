//! The options `size`, `count`, `label`, `group` and `apart`, which name a column by its heading or
//! its number.

use super::columns::{Columns, Source};
use super::plan::Part;
use super::units::unit_column;
use crate::formats::read::cells::{Row, Sheet};
use crate::formats::read::evidence::shape::shapes;
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::{Hints, Refusal, list, quote};
use crate::model::letters;

/// A header lies no further down than this.
const REACH: usize = 1000;

/// Each option that is given, with the role that it gives.
pub(super) fn options(hints: &Hints) -> impl Iterator<Item = (&str, Role)> {
    let all = [
        (&hints.size, Role::Size),
        (&hints.count, Role::ItemCount),
        (&hints.label, Role::ItemName),
        (&hints.group, Role::Group),
        (&hints.apart, Role::Apart),
    ];
    all.into_iter().filter_map(|(name, role)| Some((name.as_deref()?.trim(), role)))
}

/// The columns of a row that have this heading. "Length" will do for "Length (mm)".
fn headed(row: Row<'_>, name: &str) -> Vec<usize> {
    let plain = |text: &str| text.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
    let name = plain(name);
    let with = |end: &[char]| {
        let fits = |text: &str| plain(text.split(end).next().unwrap_or(text)) == name;
        let cells = row.cells().filter(|cell| fits(cell.text));
        cells.map(|cell| cell.column).collect::<Vec<_>>()
    };
    Some(with(&[])).filter(|found| !found.is_empty()).unwrap_or_else(|| with(&['(', '[']))
}

fn numbered(name: &str) -> Option<usize> {
    name.parse::<usize>().ok()?.checked_sub(1)
}

/// The column that an option names, if the table has it.
pub(super) fn column_in(table: &Table<'_>, name: &str) -> Result<Option<usize>, Refusal> {
    let is_filled = |column: &usize| {
        table.header.into_iter().chain(table.rows()).any(|row| row.get(*column).is_some())
    };
    match table.header.map(|header| headed(header, name)).unwrap_or_default()[..] {
        [] => Ok(numbered(name).filter(is_filled)),
        [column] => Ok(Some(column)),
        [one, other, ..] => Err(Refusal::invalid(format!(
            "{}The columns {} and {} are both headed {}. Give the number of one: {} or {}.",
            table.place(),
            letters(one),
            letters(other),
            quote(name),
            one + 1,
            other + 1
        ))),
    }
}

/// The sheet as one table around the column of sizes, if none of the tables that were found has it.
pub(super) fn table_around<'a>(
    sheet: &'a Sheet,
    found: &[Table<'a>],
    size: &str,
) -> Option<Table<'a>> {
    if let Some(column) = numbered(size).filter(|&column| column < sheet.width()) {
        return found.is_empty().then(|| Table::unnamed(sheet, |other| other == column));
    }
    let has_heading = |row: &Row<'_>| !headed(*row, size).is_empty();
    if found.iter().filter_map(|table| table.header).any(|header| has_heading(&header)) {
        return None;
    }
    // A title may have the same word as the heading under it.
    let rows = sheet.rows(0..sheet.len().min(REACH)).filter(has_heading);
    let header = rows.rev().max_by_key(|row| row.cells().count())?;
    let body = header.index + 1..sheet.len();
    Some(Table { sheet, above: 0..header.index, header: Some(header), is_named: true, body })
}

/// Gives a table the roles that the options name, and says whether it has those columns.
pub(super) fn obey(
    Part { table, columns, .. }: &mut Part<'_>,
    hints: &Hints,
) -> Result<bool, Refusal> {
    let mut roles = if hints.size.is_some() { Vec::new() } else { columns.roles.clone() };
    let mut taken = Vec::new();
    for (name, role) in options(hints) {
        let Some(column) = column_in(table, name)? else { return Ok(false) };
        if taken.contains(&column) {
            let message =
                format!("Two options name {}. A column has one role.", table.label(column));
            return Err(Refusal::new("invalid-option", message));
        }
        taken.push(column);
        roles.resize(roles.len().max(column + 1), Role::Ignore);
        roles.iter_mut().filter(|other| **other == role).for_each(|other| *other = Role::Ignore);
        roles[column] = role;
    }
    if hints.size.is_none() {
        columns.roles = roles;
        return Ok(true);
    }
    // A unit, and a count such as x2, are part of what a size says.
    let unit = unit_column(table, &shapes(table), taken[0]);
    let signed = table.sheet.counts.filter(|_| hints.count.is_none());
    for (column, role) in [(unit, Role::Unit), (signed, Role::ItemCount)] {
        if let Some(column) = column.filter(|column| !taken.contains(column)) {
            roles.resize(roles.len().max(column + 1), Role::Ignore);
            roles[column] = role;
        }
    }
    *columns = Columns { roles, source: Source::Option, ..Columns::default() };
    table.is_named = true;
    Ok(true)
}

/// Says which option names no column of a table, and which columns there are.
pub(super) fn not_found(table: &Table<'_>, hints: &Hints) -> Refusal {
    let is_missing = |(name, _): &(&str, Role)| matches!(column_in(table, name), Ok(None));
    let (name, role) = options(hints).find(is_missing).unwrap_or(("", Role::Size));
    let what = match role {
        Role::ItemCount => "counts",
        Role::ItemName => "names",
        Role::Group => "groups",
        Role::Apart => "items to keep apart",
        _ => "sizes",
    };
    let there = match table.header {
        Some(header) => {
            let headings: Vec<_> = header.cells().map(|cell| cell.text).collect();
            format!("The headings are {}", list(&headings))
        }
        None => {
            format!("The table has no header, so give a number from 1 to {}", table.sheet.width())
        }
    };
    Refusal::invalid(format!("There is no column {} for the {what}. {there}.", quote(name)))
}

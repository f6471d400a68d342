//! Sizes that fill a grid, or follow a label along a row. Each number becomes a row of its own.

use super::sheet::Sheet;
use crate::formats::read::Refusal;

/// The cells of the columns that `hold_sizes`, one under another. A row's label names its numbers.
pub(in crate::formats::read) fn stacked(
    sheet: &Sheet,
    hold_sizes: impl Fn(usize) -> bool,
) -> Result<Sheet, Refusal> {
    let mut stack = Sheet::default();
    let rows = sheet.rows(0..sheet.len());
    let has_several_labels = rows.clone().filter(|row| row.has_number()).nth(1).is_some();
    for row in rows {
        let mut cells = row.cells().peekable();
        let label = cells.next_if(|cell| !cell.is_number);
        let name = label.filter(|_| has_several_labels && row.has_number());
        if let (Some(heading), None) = (label, name) {
            stack.end_row();
            stack.push(row.number, 0, heading.raw, false)?;
        }
        for cell in cells.filter(|cell| row.has_number() && hold_sizes(cell.column)) {
            stack.end_row();
            stack.push(row.number, 0, cell.raw, cell.typed)?;
            stack.push(row.number, 1, name.map_or("", |name| name.raw), false)?;
        }
    }
    stack.name = sheet.name.clone();
    stack.position = sheet.position;
    stack.separator = sheet.separator.filter(|separator| *separator == b';');
    Ok(stack)
}

/// Whether its only numbers are four or more along one row, after a label.
pub(super) fn is_labelled_row(sheet: &Sheet) -> bool {
    if sheet.len() > 3 {
        return false;
    }
    let (filled, others): (Vec<_>, Vec<_>) =
        sheet.rows(0..sheet.len()).partition(|row| row.has_number());
    let [row] = filled[..] else { return false };
    others.iter().all(|other| other.cells().count() == 1)
        && row.cells().count() > 4
        && row.cells().enumerate().all(|(at, cell)| cell.is_number == (at > 0))
}

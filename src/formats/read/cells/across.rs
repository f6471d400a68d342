//! Lists that run across a sheet, each in a row that starts with its heading.

use super::sheet::{Row, Sheet};
use super::stacked::{is_labelled_row, stacked};
use crate::formats::read::Refusal;
use crate::formats::read::words::{Fit, Heading, heading};
use crate::model::Field;

/// A sheet with more rows than this is no handful of lists.
const MAX_ROWS: usize = 12;

/// The sheet with its rows turned into columns if its lists run across, and otherwise as it is.
pub(super) fn upright(sheet: Sheet) -> Result<Sheet, Refusal> {
    if sheet.len() > MAX_ROWS {
        return Ok(sheet);
    }
    let rows: Vec<_> = sheet.rows(0..sheet.len()).collect();
    let label = |row: &Row<'_>| {
        row.cells().next().filter(|cell| !cell.is_number).map(|cell| heading(cell.text))
    };
    let numbers = |row: &Row<'_>| row.cells().filter(|cell| cell.is_number).count();
    let filled: Vec<_> = rows.iter().filter(|row| row.has_number()).collect();
    let labels: Option<Vec<_>> = filled.iter().map(|row| label(row)).collect();
    let labels = labels.unwrap_or_default();
    let is_known = |label: &&Heading| matches!(label, Heading::Field(..) | Heading::List { .. });
    let known = labels.iter().filter(is_known).count();
    let has_header = rows.iter().any(|row| {
        super::headings_in(*row).is_some()
            && (row.cells().count() > 1
                || matches!(label(row), Some(Heading::Field(.., Fit::Exact))))
    });
    let runs_across = labels
        .iter()
        .any(|label| label.is_amount() || matches!(label, Heading::List { plural: true, .. }))
        && 2 * known > labels.len()
        && labels
            .iter()
            .enumerate()
            .all(|(at, label)| !is_known(&label) || !labels[..at].contains(label))
        && filled.iter().any(|row| numbers(row) > 1)
        && !has_header;
    if !runs_across {
        return if is_labelled_row(&sheet) { stacked(&sheet, |_| true) } else { Ok(sheet) };
    }

    // One demand with nothing more about it is that of every bin, and stays a labelled row.
    let is_described =
        labels.iter().any(|label| matches!(label.field(), Some(Field::Revenue | Field::Count)));
    let is_setting = |row: &Row<'_>| {
        !is_described
            && numbers(row) == 1
            && label(row).and_then(Heading::field) == Some(Field::Demand)
    };
    let (above, lists): (Vec<Row<'_>>, Vec<_>) =
        rows.iter().partition(|row| row.cells().count() == 1 || is_setting(row));
    let mut turned = Sheet::default();
    for row in &above {
        row.cells()
            .try_for_each(|cell| turned.push(row.number, cell.column, cell.raw, cell.typed))?;
    }
    let width = lists.iter().map(|row| row.width).max().unwrap_or(0);
    for column in 0..width {
        turned.end_row();
        for (position, row) in lists.iter().enumerate() {
            let (raw, typed) = row.get(column).map_or(("", false), |cell| (cell.raw, cell.typed));
            turned.push(column + 1, position, raw, typed)?;
        }
    }
    turned.turned = Some((above.len(), lists.iter().map(|row| row.number).collect()));
    turned.name = sheet.name.clone();
    turned.position = sheet.position;
    turned.separator = sheet.separator.filter(|separator| b";\t".contains(separator));
    Ok(turned)
}

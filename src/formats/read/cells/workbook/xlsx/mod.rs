//! Excel's .xlsx. calamine reads its cells, once `survey` has found that safe.

mod errors;
mod paths;
mod survey;

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::book::{Book, Entry, OpenSheet, Value, check_sheet_count};
use super::damaged;
use super::number_format::NumberFormat;
use super::package::Package;
use crate::formats::read::Refusal;
use survey::Survey;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// A cell's row and column from 0, and the index of its format.
type Styled = ((u32, u32), u32);

pub(super) fn read(mut package: Package<'_>) -> Result<Book, Refusal> {
    let mut survey = Survey::of(&mut package)?;
    let mended = survey.errors.then(|| errors::with_errors_as_text(&mut package)).transpose()?;
    let bytes = mended.as_deref().unwrap_or(package.bytes);
    let mut workbook: Workbook<'_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().to_vec();
    check_sheet_count(listed.len())?;
    let hides = !survey.hidden.is_empty();
    let paths = hides.then(|| paths::of_sheets(&mut package)).transpose()?.unwrap_or_default();
    let mut formats = Vec::new();
    let mut book = Book::default();
    for about in listed.into_iter().filter(|about| about.typ == SheetType::WorkSheet) {
        if about.visible != SheetVisible::Visible {
            book.skip_hidden(&about.name);
            continue;
        }
        if formats.is_empty() {
            formats = formats_of(&mut workbook, &about.name)?;
        }
        let mut sheet = book.open_sheet();
        read_cells(&mut workbook, &about.name, &formats, &mut sheet)?;
        if survey.merges {
            read_merges(&mut workbook, &about.name, &mut sheet)?;
        }
        if let Some(hidden) = paths.get(&about.name).and_then(|path| survey.hidden.remove(path)) {
            sheet.hidden_rows = hidden.rows;
            sheet.hidden_columns = hidden.columns;
        }
        book.add(about.name, sheet)?;
    }
    Ok(book)
}

/// The format of each style in the workbook, which calamine only gives by way of a sheet. The first
/// is for cells with no style, and is always there.
fn formats_of(workbook: &mut Workbook<'_>, name: &str) -> Result<Vec<NumberFormat>, Refusal> {
    let format_of = |style: &Style| match &style.number_format {
        // calamine also calls the built-in formats General that it has no code for.
        Some(format) if format.format_code == "General" => {
            NumberFormat::built_in(format.format_id.unwrap_or(0))
        }
        Some(format) => NumberFormat::of(&format.format_code),
        None => NumberFormat::default(),
    };
    let cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let formats: Vec<_> = cells.styles().iter().map(format_of).collect();
    Ok(if formats.is_empty() { vec![NumberFormat::default()] } else { formats })
}

/// The cells whose format is not the first, in order.
fn styled_cells(
    workbook: &mut Workbook<'_>,
    name: &str,
    formats: &[NumberFormat],
) -> Result<Vec<Styled>, Refusal> {
    let mut styled = Vec::new();
    if formats.iter().any(|format| *format != formats[0]) {
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
            styled.extend((formats[style] != formats[0]).then_some(((row, column), style as u32)));
        }
    }
    Ok(styled)
}

fn read_cells(
    workbook: &mut Workbook<'_>,
    name: &str,
    formats: &[NumberFormat],
    sheet: &mut OpenSheet,
) -> Result<(), Refusal> {
    let styled = styled_cells(workbook, name, formats)?;
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut last = None;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if last.replace(cell.pos) >= Some(cell.pos) {
            return Err(damaged("its cells are out of order"));
        }
        let is_formula = cell.formula.is_some();
        let error;
        let value = match &cell.value {
            DataRef::Float(value) => Value::Number(*value),
            DataRef::Int(value) => Value::Number(*value as f64),
            DataRef::DateTime(time) => Value::Number(time.as_f64()),
            DataRef::String(text) => Value::Text(text),
            DataRef::SharedString(text) => Value::Text(text),
            DataRef::Bool(truth) => Value::Truth(*truth),
            DataRef::Error(kind) => {
                error = kind.to_string();
                Value::Text(&error)
            }
            DataRef::Empty if is_formula => Value::Uncalculated,
            DataRef::Empty => continue,
            _ => Value::Date,
        };
        let style = styled.binary_search_by_key(&cell.pos, |(position, _)| *position);
        let format = &formats[style.map_or(0, |at| styled[at].1 as usize)];
        let row = cell.pos.0 as usize + 1;
        sheet.push(Entry { row, column: cell.pos.1 as usize, value, format, is_formula })?;
    }
    Ok(())
}

fn read_merges(
    workbook: &mut Workbook<'_>,
    name: &str,
    sheet: &mut OpenSheet,
) -> Result<(), Refusal> {
    let merges = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
    for merge in merges.iter().filter(|merge| merge.end.0 > merge.start.0) {
        let rows = merge.start.0 as usize + 1..=merge.end.0 as usize + 1;
        sheet.merges.push((merge.start.1 as usize, rows));
    }
    Ok(())
}

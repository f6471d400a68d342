//! Excel workbooks. calamine reads them, and this file turns their cells into text.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::across;
use super::number_format::NumberFormat;
use super::package::{self, damaged};
use super::sheet::{DATE, Sheet, UNCALCULATED, Usage};
use crate::formats::read::limits::MAX_TABLES;
use crate::formats::read::{Refusal, quote};
use crate::formats::{Warning, WarningCode};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// A cell's row and column from 0, and the index of its format.
type Styled = ((u32, u32), u32);

/// The visible sheets, and what there is to say of the workbook itself.
pub(in crate::formats::read) fn sheets(
    bytes: &[u8],
) -> Result<(Vec<Sheet>, Vec<Warning>), Refusal> {
    let features = package::check(bytes)?;
    let mended = features.errors.then(|| package::with_errors_as_text(bytes)).transpose()?;
    let bytes = mended.as_deref().unwrap_or(bytes);
    let mut workbook: Workbook<'_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().to_vec();
    if listed.len() > MAX_TABLES {
        return Err(Refusal::too_many("sheets", MAX_TABLES));
    }
    let mut sheets = Vec::new();
    let mut warnings = Vec::new();
    let mut usage = Usage::default();
    for about in listed.into_iter().filter(|about| about.typ == SheetType::WorkSheet) {
        if about.visible != SheetVisible::Visible {
            let cause = format!("The hidden sheet {} was skipped.", quote(&about.name));
            warnings.push(Warning::new(WarningCode::Skipped, cause));
            continue;
        }
        let mut sheet = read_sheet(&mut workbook, &about.name, &mut warnings)?;
        let Usage { rows, cells, bytes } = sheet.usage();
        usage = Usage {
            rows: usage.rows + rows,
            cells: usage.cells + cells,
            bytes: usage.bytes + bytes,
        };
        usage.check()?;
        if features.merges {
            let merges = workbook.merge_cells_by_sheet_name(&about.name).map_err(damaged)?;
            let tall = merges.iter().filter(|merge| merge.end.0 > merge.start.0);
            sheet.merges = tall
                .map(|merge| {
                    (merge.start.1 as usize, merge.start.0 as usize + 1..=merge.end.0 as usize + 1)
                })
                .collect();
            sheet.merges.sort_by_key(|(column, rows)| (*column, *rows.start()));
        }
        sheet.name = Some(about.name);
        sheet.position = sheets.len();
        sheets.push(across::upright(sheet)?);
    }
    warnings.truncate(10);
    if features.hidden_rows {
        let cause = "Some rows are hidden or filtered out. They were read like the others.";
        warnings.push(Warning::new(WarningCode::Guessed, cause));
    }
    Ok((sheets, warnings))
}

/// The number formats that say something, and the cells that have them, in order.
fn formats_of(
    workbook: &mut Workbook<'_>,
    name: &str,
) -> Result<(Vec<NumberFormat>, Vec<Styled>), Refusal> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let codes = cells
        .styles()
        .iter()
        .map(|style| style.number_format.as_ref().map_or("", |format| &format.format_code));
    let formats: Vec<_> = codes.map(NumberFormat::of).collect();
    let plain = NumberFormat::default();
    let mut styled = Vec::new();
    if formats.iter().any(|format| *format != plain) {
        while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
            styled.extend((formats[style] != plain).then_some(((row, column), style as u32)));
        }
    }
    Ok((formats, styled))
}

fn read_sheet(
    workbook: &mut Workbook<'_>,
    name: &str,
    warnings: &mut Vec<Warning>,
) -> Result<Sheet, Refusal> {
    let (formats, styled) = formats_of(workbook, name)?;
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut sheet = Sheet::default();
    let mut last = None;
    let mut formulas_are_zero = None;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if last.replace(cell.pos) >= Some(cell.pos) {
            return Err(damaged("its cells are out of order"));
        }
        let style = styled.binary_search_by_key(&cell.pos, |(position, _)| *position);
        let format = style.ok().map(|at| &formats[styled[at].1 as usize]);
        let number =
            |number: f64| format.map_or_else(|| number.to_string(), |format| format.text(number));
        let is_zero = matches!(cell.value, DataRef::Float(0.0) | DataRef::Int(0));
        // What is no number starts with #, as a spreadsheet's own errors do.
        let (text, typed) = match cell.value {
            DataRef::Float(value) => (number(value), true),
            DataRef::Int(value) => (number(value as f64), true),
            DataRef::String(text) => (text, false),
            DataRef::SharedString(text) => (text.into(), false),
            DataRef::Bool(truth) => (truth.to_string().to_uppercase(), false),
            DataRef::Error(error) => (error.to_string(), false),
            DataRef::DateTime(time) => {
                match format.and_then(|format| format.duration(time.as_f64())) {
                    Some(duration) => (duration, true),
                    None => (DATE.into(), false),
                }
            }
            DataRef::Empty if cell.formula.is_some() => (UNCALCULATED.into(), false),
            DataRef::Empty => continue,
            _ => (DATE.into(), false),
        };
        if cell.formula.is_some() {
            formulas_are_zero = Some(is_zero && formulas_are_zero != Some(false));
        }
        sheet.push(cell.pos.0 as usize + 1, cell.pos.1 as usize, &text, typed)?;
    }
    // Some programs that write workbooks calculate nothing, and put 0 for each result.
    if formulas_are_zero == Some(true) {
        let cause = format!(
            "Every formula of {} has the saved result 0. If that is wrong, recalculate and save \
             the workbook in a spreadsheet.",
            quote(name)
        );
        warnings.push(Warning::new(WarningCode::Guessed, cause));
    }
    Ok(sheet)
}

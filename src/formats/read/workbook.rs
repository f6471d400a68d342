//! Excel workbooks. calamine reads them; this file guards its memory, and turns cells into text.

use std::io::{BufRead, BufReader, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use zip::ZipArchive;

use super::limits::{MAX_CELLS, MAX_TABLES, MAX_UNPACKED_BYTES};
use super::sheet::{Sheet, Usage};
use super::{Hints, Import, Refusal, quote, table};
use crate::formats::{Warning, WarningCode};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn read(bytes: &[u8], hints: &Hints) -> Result<Import, Refusal> {
    let hides_rows = check_archive(bytes)?;
    let mut workbook: Workbook<'_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().to_vec();
    if listed.len() > MAX_TABLES {
        return Err(Refusal::too_many("sheets", MAX_TABLES));
    }
    let (mut sheets, mut warnings, mut usage) = (Vec::new(), Vec::new(), Usage::default());
    for about in listed.into_iter().filter(|about| about.typ == SheetType::WorkSheet) {
        if about.visible != SheetVisible::Visible {
            let cause = format!("The hidden sheet {} was skipped.", quote(&about.name));
            warnings.push(Warning::new(WarningCode::Skipped, cause));
            continue;
        }
        let sheet = read_sheet(&mut workbook, about.name, &mut warnings)?;
        let Usage { rows, cells, bytes } = sheet.usage();
        usage = Usage {
            rows: usage.rows + rows,
            cells: usage.cells + cells,
            bytes: usage.bytes + bytes,
        };
        usage.check()?;
        sheets.push(sheet);
    }
    let mut import = table::read(&sheets, "xlsx", hints)?;
    import.coded_warnings.extend(warnings.into_iter().take(10));
    if hides_rows {
        let cause = "Some rows are hidden or filtered out. They were read like the others.";
        import.coded_warnings.push(Warning::new(WarningCode::Guessed, cause));
    }
    Ok(import)
}

fn read_sheet(
    workbook: &mut Workbook<'_>,
    name: String,
    warnings: &mut Vec<Warning>,
) -> Result<Sheet, Refusal> {
    let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
    let (mut sheet, mut last) = (Sheet::default(), None);
    let mut formulas_are_zero = None;
    loop {
        let cell = match cells.next_cell_with_formula_metadata() {
            Ok(Some(cell)) => cell,
            Ok(None) => break,
            // calamine does not know Excel's newer errors, such as #SPILL!, nor say where they are.
            Err(XlsxError::CellError(error)) => {
                let after = last.map_or(0, |(row, _)| row + 1);
                return Err(Refusal::invalid(format!(
                    "Sheet {}, row {after} or the next: {} is a spreadsheet's error.",
                    quote(&name),
                    quote(&error)
                )));
            }
            Err(error) => return Err(damaged(error)),
        };
        if last.replace(cell.pos) >= Some(cell.pos) {
            return Err(damaged("its cells are out of order"));
        }
        let typed = matches!(cell.value, DataRef::Float(_) | DataRef::Int(_));
        // What is no number starts with #, as a spreadsheet's own errors do.
        let text = match cell.value {
            DataRef::Float(number) => number.to_string(),
            DataRef::Int(number) => number.to_string(),
            DataRef::String(text) => text,
            DataRef::SharedString(text) => text.into(),
            DataRef::Bool(truth) => truth.to_string().to_uppercase(),
            DataRef::Error(error) => error.to_string(),
            DataRef::Empty if cell.formula.is_some() => super::number::UNCALCULATED.into(),
            DataRef::Empty => continue,
            _ => super::number::DATE.into(),
        };
        if cell.formula.is_some() {
            formulas_are_zero = Some(text == "0" && formulas_are_zero != Some(false));
        }
        sheet.push(cell.pos.0 as usize + 1, cell.pos.1 as usize, &text, typed)?;
    }
    // Some programs that write workbooks calculate nothing, and put 0 for each result.
    if formulas_are_zero == Some(true) {
        let cause = format!(
            "Every formula of {} has the saved result 0. If that is wrong, recalculate and save \
             the workbook in a spreadsheet.",
            quote(&name)
        );
        warnings.push(Warning::new(WarningCode::Guessed, cause));
    }
    sheet.name = Some(name);
    Ok(sheet)
}

/// Unpacks every part into nothing, because an archive may lie about their sizes. It tells whether
/// any row is hidden, which calamine does not.
fn check_archive(bytes: &[u8]) -> Result<bool, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut unpacked, mut is_workbook) = (0_u64, false);
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        unpacked = unpacked.saturating_add(part.size());
        is_workbook |= part.name_raw().to_ascii_lowercase().ends_with(b"workbook.xml");
    }
    if !is_workbook {
        return Err(Refusal::invalid(
            "This archive is not an .xlsx workbook. Save it as .xlsx or CSV.",
        ));
    }
    if unpacked > MAX_UNPACKED_BYTES {
        return Err(Refusal::too_large(format!(
            "The workbook unpacks to {} MB, and the limit is {} MB. Save the table as CSV.",
            unpacked.div_ceil(1_000_000),
            MAX_UNPACKED_BYTES / 1_000_000
        )));
    }
    let mut rows = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = part.size();
        rows += count_rows(part.take(size)).map_err(damaged)?;
        Usage { rows, ..Usage::default() }.check()?;
    }
    let mut hides_rows = false;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let most = part.size() + 1;
        let (mut part, mut tag) = (BufReader::new(part.take(most)), Vec::new());
        while part.read_until(b'<', &mut tag).map_err(damaged)? > 0 {
            check_tag(&tag, &mut hides_rows)?;
            tag.clear();
        }
        if part.into_inner().limit() == 0 {
            return Err(damaged("a part is larger than it says"));
        }
    }
    Ok(hides_rows)
}

/// Far quicker than reading them, so that too many are refused at once.
fn count_rows(mut part: impl Read) -> std::io::Result<usize> {
    const END: &[u8] = b"</row>";
    let (mut rows, mut chunk) = (0, Vec::new());
    while part.by_ref().take(1 << 16).read_to_end(&mut chunk)? > 0 {
        rows += memchr::memmem::find_iter(&chunk, END).count();
        // The next tag may have begun in this chunk.
        chunk.drain(..chunk.len().saturating_sub(END.len() - 1));
    }
    Ok(rows)
}

/// calamine trusts what a workbook claims. It makes room for as many strings and shared formulas
/// as there are said to be, and lets the numbers of rows and columns overflow.
fn check_tag(tag: &[u8], hides_rows: &mut bool) -> Result<(), Refusal> {
    let end = tag.iter().position(|byte| byte.is_ascii_whitespace() || *byte == b'>');
    let (name, mut rest) = tag.split_at(end.unwrap_or(0));
    let name = name.rsplit(|&byte| byte == b':').next().unwrap_or_default();
    if !matches!(name, b"sst" | b"dimension" | b"row" | b"c" | b"f") {
        return Ok(());
    }
    while !matches!(rest.trim_ascii_start(), [b'>', ..] | [b'/', b'>', ..]) {
        let (key, value);
        (key, value, rest) = attribute(rest).ok_or_else(|| damaged("a tag is broken"))?;
        *hides_rows |= key == b"hidden" && matches!(value, b"1" | b"true");
        let most = match key.rsplit(|&byte| byte == b':').next().unwrap_or_default() {
            b"uniqueCount" => MAX_CELLS,
            b"si" => 1 << 20,
            b"r" | b"ref" if !is_range(value) => return Err(damaged("a cell has no real place")),
            _ => continue,
        };
        if String::from_utf8_lossy(value).trim().parse().is_ok_and(|claim: f64| claim > most as f64)
        {
            return Err(Refusal::too_many("shared strings or formulas", most));
        }
    }
    Ok(())
}

/// The key and value of the attribute that `text` starts with, and what follows it.
fn attribute(text: &[u8]) -> Option<(&[u8], &[u8], &[u8])> {
    let (key, rest) = text.split_at(text.iter().position(|&byte| byte == b'=')?);
    let key = key.trim_ascii();
    let (quote, rest) = rest[1..].trim_ascii_start().split_first()?;
    let (value, rest) = rest.split_at(rest.iter().position(|byte| byte == quote)?);
    let plain = key.iter().all(|byte| byte.is_ascii_alphanumeric() || b":_-.".contains(byte));
    (plain && b"\"'".contains(quote)).then_some((key, value, &rest[1..]))
}

/// Whether this is like `7`, `B7` or `B7:D9`, with room in a sheet.
fn is_range(text: &[u8]) -> bool {
    let mut before = (0, 0);
    text.split(|&byte| byte == b':').all(|cell| {
        let (letters, digits) =
            cell.split_at(cell.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
        if letters.len() > 3 || digits.len() > 7 {
            return false;
        }
        let column = letters.iter().fold(0, |sum, letter| sum * 26 + u32::from(letter & 31));
        let row = digits.iter().fold(0, |sum, digit| sum * 10 + u32::from(digit & 15));
        let (left, top) = std::mem::replace(&mut before, (column, row));
        left <= column && top <= row
    })
}

fn damaged(cause: impl std::fmt::Display) -> Refusal {
    Refusal::invalid(format!(
        "The workbook is damaged or cut off ({:.80}). Save it again.",
        cause.to_string()
    ))
}

//! The substream of one sheet: its cells, its merges, and its hidden rows and columns.

use super::globals::Globals;
use super::records::{Record, Substream};
use super::strings::Strings;
use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::book::{Entry, OpenSheet, Value};
use crate::formats::read::cells::workbook::damaged;

const FORMULA: u16 = 0x0006;
const COL_INFO: u16 = 0x007d;
const MUL_RK: u16 = 0x00bd;
const R_STRING: u16 = 0x00d6;
const MERGE_CELLS: u16 = 0x00e5;
const LABEL_SST: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_ERR: u16 = 0x0205;
const STRING: u16 = 0x0207;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027e;

struct Cell {
    /// Its row and column, from 0.
    place: (u16, u16),
    style: u16,
    is_formula: bool,
    content: Content,
}

#[derive(Clone, Copy)]
enum Content {
    Number(f64),
    /// An index into the [`Strings`].
    Text(u32),
    Blank,
    Truth(bool),
    Error(u8),
    /// A formula whose text is due in a STRING record.
    Pending,
}

struct Cells<'a> {
    globals: &'a Globals,
    strings: &'a mut Strings,
    found: Vec<Cell>,
}

pub(super) fn read(
    records: &mut Substream<'_>,
    globals: &Globals,
    strings: &mut Strings,
    sheet: &mut OpenSheet,
) -> Result<(), Refusal> {
    let mut cells = Cells { globals, strings, found: Vec::new() };
    while let Some(record) = records.next()? {
        match record.kind {
            NUMBER | RK | LABEL | R_STRING | LABEL_SST | BOOL_ERR | FORMULA => cells.add(record)?,
            MUL_RK => cells.add_run(record)?,
            STRING => cells.add_result(record)?,
            ROW => read_row(record, sheet)?,
            COL_INFO => read_columns(record, sheet)?,
            MERGE_CELLS => read_merges(record, sheet)?,
            _ => {}
        }
    }
    cells.push_to(sheet)
}

impl Cells<'_> {
    fn add(&mut self, mut record: Record<'_>) -> Result<(), Refusal> {
        let place = (record.u16()?, record.u16()?);
        let style = record.u16()?;
        let content = match record.kind {
            NUMBER => Content::Number(f64::from_le_bytes(record.array()?)),
            RK => Content::Number(rk_number(record.u32()?)),
            FORMULA => formula_result(record.array()?),
            BOOL_ERR => match record.array()? {
                [truth, 0] => Content::Truth(truth != 0),
                [code, _] => Content::Error(code),
            },
            LABEL_SST => match record.u32()? {
                index if index < self.globals.shared_strings => Content::Text(index),
                _ => return Err(damaged("a cell's text is missing")),
            },
            _ => self.text(&mut record)?,
        };
        self.found.push(Cell { place, style, is_formula: record.kind == FORMULA, content });
        Ok(())
    }

    /// Numbers side by side, each with its style.
    fn add_run(&mut self, mut record: Record<'_>) -> Result<(), Refusal> {
        let row = record.u16()?;
        let first = record.u16()?;
        for column in (first..=u16::MAX).take(record.left() / 6) {
            let style = record.u16()?;
            let content = Content::Number(rk_number(record.u32()?));
            self.found.push(Cell { place: (row, column), style, is_formula: false, content });
        }
        Ok(())
    }

    fn add_result(&mut self, mut record: Record<'_>) -> Result<(), Refusal> {
        let text = self.text(&mut record)?;
        if let Some(Cell { content: content @ Content::Pending, .. }) = self.found.last_mut() {
            *content = text;
        }
        Ok(())
    }

    fn text(&mut self, record: &mut Record<'_>) -> Result<Content, Refusal> {
        let length = record.u16()?;
        self.strings.add(&self.globals.charset.read(record, length)?).map(Content::Text)
    }

    /// Some programs write cells in the order that they were set, and one cell several times.
    fn push_to(mut self, sheet: &mut OpenSheet) -> Result<(), Refusal> {
        self.found.sort_by_key(|cell| cell.place);
        let versions = self.found.chunk_by(|one, other| one.place == other.place);
        for cell in versions.filter_map(<[Cell]>::last) {
            let value = match cell.content {
                Content::Number(number) => Value::Number(number),
                Content::Text(index) => Value::Text(self.strings.get(index)),
                Content::Blank => Value::Text(""),
                Content::Truth(truth) => Value::Truth(truth),
                Content::Error(code) => Value::Text(error_name(code)),
                Content::Pending => Value::Uncalculated,
            };
            sheet.push(Entry {
                row: usize::from(cell.place.0) + 1,
                column: cell.place.1.into(),
                value,
                format: self.globals.format(cell.style),
                is_formula: cell.is_formula,
            })?;
        }
        Ok(())
    }
}

/// 30 bits of an integer or of the top of a float, and a flag for hundredths.
fn rk_number(bits: u32) -> f64 {
    let is_hundredths = bits & 1 != 0;
    let is_integer = bits & 2 != 0;
    let number = match is_integer {
        true => f64::from(bits.cast_signed() >> 2),
        false => f64::from_bits(u64::from(bits & !3) << 32),
    };
    if is_hundredths { number / 100.0 } else { number }
}

/// A float, or another kind of value in the bits of a NaN.
fn formula_result(bytes: [u8; 8]) -> Content {
    match bytes {
        [1, _, truth, .., 0xff, 0xff] => Content::Truth(truth != 0),
        [2, _, code, .., 0xff, 0xff] => Content::Error(code),
        [3, .., 0xff, 0xff] => Content::Blank,
        [.., 0xff, 0xff] => Content::Pending,
        _ => Content::Number(f64::from_le_bytes(bytes)),
    }
}

fn error_name(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    }
}

fn read_row(mut record: Record<'_>, sheet: &mut OpenSheet) -> Result<(), Refusal> {
    const IS_HIDDEN: u16 = 0x0020;
    let number = usize::from(record.u16()?) + 1;
    let _extent_and_height = record.take(10)?;
    sheet.hidden_rows.extend((record.u16()? & IS_HIDDEN != 0).then_some(number));
    Ok(())
}

fn read_columns(mut record: Record<'_>, sheet: &mut OpenSheet) -> Result<(), Refusal> {
    const IS_HIDDEN: u16 = 0x0001;
    let first = record.u16()?.into();
    let last = record.u16()?.into();
    let _width_and_style = record.take(4)?;
    sheet.hidden_columns.extend((record.u16()? & IS_HIDDEN != 0).then_some(first..=last));
    Ok(())
}

fn read_merges(mut record: Record<'_>, sheet: &mut OpenSheet) -> Result<(), Refusal> {
    for _ in 0..record.u16()? {
        let top = usize::from(record.u16()?) + 1;
        let bottom = usize::from(record.u16()?) + 1;
        let left = record.u16()?.into();
        let _right = record.u16()?;
        sheet.merges.extend((bottom > top).then_some((left, top..=bottom)));
    }
    Ok(())
}

//! The columns and rows of one sheet. Nothing in an .ods says where it is: a cell's place follows from
//! counting those before it.

use std::io::BufRead;
use std::ops::Range;

use super::allowance::{Allowance, count};
use super::cell::Cell;
use super::styles::Styles;
use crate::formats::read::Refusal;
use crate::formats::read::cells::sheet::Usage;
use crate::formats::read::cells::workbook::book::{Entry, OpenSheet};
use crate::formats::read::cells::workbook::damaged;
use crate::formats::read::cells::workbook::number_format::NumberFormat;
use crate::formats::read::cells::workbook::xml::{Tag, Xml};
use crate::formats::read::limits::{MAX_COLUMNS, MAX_ROWS};

/// The last row of LibreOffice's largest sheets.
const LAST_ROW: usize = 1 << 24;

struct Table<'a> {
    styles: &'a Styles,
    allowance: &'a mut Allowance,
    sheet: OpenSheet,
    /// For each run of columns, where it ends and the format of its cells that have no style.
    columns: Vec<(usize, Option<&'a NumberFormat>)>,
    /// That of a cell with no style in its row or column either.
    default_format: &'a NumberFormat,
    rows_above: usize,
}

/// The filled cells of a row, each with the columns that it is repeated over.
#[derive(Default)]
struct Row<'a> {
    cells: Vec<(Range<usize>, Cell<'a>)>,
    usage: Usage,
    /// The size of those cells as XML, with their repeats written out.
    written_out: u64,
}

/// Reads the content of a `table:table`.
pub(super) fn read(
    xml: &mut Xml<impl BufRead>,
    styles: &Styles,
    allowance: &mut Allowance,
    sheet: OpenSheet,
) -> Result<OpenSheet, Refusal> {
    let mut table = Table {
        styles,
        allowance,
        sheet,
        columns: Vec::new(),
        default_format: styles.format("Default"),
        rows_above: 0,
    };
    table.read_group(xml)?;
    Ok(table.sheet)
}

impl<'a> Table<'a> {
    /// [`Xml`] bounds the depth of this recursion.
    fn read_group(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Refusal> {
        while let Some(tag) = xml.child()? {
            match tag.name() {
                "table-column" => {
                    self.add_columns(&tag)?;
                    xml.skip()?;
                }
                "table-row" => {
                    let row = self.read_cells(xml)?;
                    self.add_rows(&tag, &row)?;
                }
                "table-columns"
                | "table-header-columns"
                | "table-column-group"
                | "table-rows"
                | "table-header-rows"
                | "table-row-group" => self.read_group(xml)?,
                _ => xml.skip()?,
            }
        }
        Ok(())
    }

    fn add_columns(&mut self, tag: &Tag) -> Result<(), Refusal> {
        let start = self.columns.last().map_or(0, |(end, _)| *end);
        if start < MAX_COLUMNS {
            let end = start.saturating_add(count(tag.get("number-columns-repeated")?.as_deref())?);
            self.columns.push((end, self.format_of_cells_in(tag)?));
            self.sheet.hidden_columns.extend(is_hidden(tag)?.then_some(start..=end - 1));
        }
        Ok(())
    }

    fn read_cells(&mut self, xml: &mut Xml<impl BufRead>) -> Result<Row<'a>, Refusal> {
        let mut row = Row { usage: Usage { rows: 1, ..Usage::default() }, ..Row::default() };
        let mut end = 0_usize;
        loop {
            let position = xml.position();
            let Some(tag) = xml.child()? else { return Ok(row) };
            if !matches!(tag.name(), "table-cell" | "covered-table-cell") {
                xml.skip()?;
                continue;
            }
            let cell = Cell::read(xml, &tag, self.styles, self.allowance)?;
            let start = end;
            end = start.saturating_add(cell.repeats);
            if cell.value().is_none() {
                continue;
            }
            if end > MAX_COLUMNS {
                return Err(Refusal::too_many("columns", MAX_COLUMNS));
            }
            let text_bytes = cell.text_bytes().saturating_mul(cell.repeats);
            row.usage.cells += cell.repeats;
            row.usage.bytes = row.usage.bytes.saturating_add(text_bytes);
            self.sheet.check_room(row.usage)?;
            let xml_bytes = xml.position() - position;
            self.allowance.repeat(xml_bytes, cell.repeats)?;
            row.written_out += xml_bytes * cell.repeats as u64;
            row.cells.push((start..end, cell));
        }
    }

    fn add_rows(&mut self, tag: &Tag, row: &Row<'_>) -> Result<(), Refusal> {
        let repeats = count(tag.get("number-rows-repeated")?.as_deref())?;
        let above = self.rows_above;
        self.rows_above = above.saturating_add(repeats);
        if row.cells.is_empty() {
            return Ok(());
        }
        self.sheet.check_room(Usage {
            rows: repeats,
            cells: row.usage.cells.saturating_mul(repeats),
            bytes: row.usage.bytes.saturating_mul(repeats),
        })?;
        self.allowance.repeat(row.written_out, repeats)?;
        if self.rows_above > LAST_ROW {
            return Err(damaged("a cell has no real place"));
        }
        let mut numbers = above + 1..=self.rows_above;
        if is_hidden(tag)? {
            self.sheet.hidden_rows.extend(numbers.clone());
        }
        let format = self.format_of_cells_in(tag)?;
        numbers.try_for_each(|number| self.push_row(number, row, format))
    }

    fn push_row(
        &mut self,
        number: usize,
        row: &Row<'_>,
        row_format: Option<&NumberFormat>,
    ) -> Result<(), Refusal> {
        for (columns, cell) in &row.cells {
            let Some(value) = cell.value() else { continue };
            for column in columns.clone() {
                let styled = cell.format.or(row_format).unwrap_or_else(|| self.format_in(column));
                let implied = cell.implied_format.as_ref().filter(|_| styled.is_plain());
                let format = implied.unwrap_or(styled);
                let is_formula = cell.is_formula;
                self.sheet.push(Entry { row: number, column, value, format, is_formula })?;
                if cell.rows_spanned > 1 {
                    self.merge(column, number, cell.rows_spanned)?;
                }
            }
        }
        Ok(())
    }

    fn merge(&mut self, column: usize, top: usize, rows: usize) -> Result<(), Refusal> {
        if self.sheet.merges.len() == MAX_ROWS {
            return Err(Refusal::too_many("merged cells", MAX_ROWS));
        }
        self.sheet.merges.push((column, top..=top.saturating_add(rows - 1)));
        Ok(())
    }

    fn format_in(&self, column: usize) -> &'a NumberFormat {
        let run = self.columns.partition_point(|(end, _)| *end <= column);
        self.columns.get(run).and_then(|(_, format)| *format).unwrap_or(self.default_format)
    }

    /// `line` is a row or a column.
    fn format_of_cells_in(&self, line: &Tag) -> Result<Option<&'a NumberFormat>, Refusal> {
        Ok(line.get("default-cell-style-name")?.map(|style| self.styles.format(&style)))
    }
}

fn is_hidden(line: &Tag) -> Result<bool, Refusal> {
    Ok(matches!(line.get("visibility")?.as_deref(), Some("collapse" | "filter")))
}

//! A grid of text, from a CSV file or a workbook. Only filled cells take memory.

use super::Refusal;
use super::limits::{MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS};

#[derive(Default)]
pub(super) struct Sheet {
    /// Its name in a workbook.
    pub name: Option<String>,
    /// What stood between the cells of a text file.
    pub separator: Option<u8>,
    text: String,
    cells: Vec<Stored>,
    rows: Vec<Start>,
}

struct Stored {
    /// Where its text ends. It starts where that of the cell before ends.
    end: u32,
    column: u16,
    typed: bool,
}

struct Start {
    number: u32,
    first_cell: u32,
    width: u32,
}

/// A row with something in it.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    sheet: &'a Sheet,
    index: usize,
    /// As a spreadsheet shows it, from 1.
    pub number: usize,
    /// How many cells it has, with the empty ones.
    pub width: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub column: usize,
    /// Without the space around it.
    pub text: &'a str,
    pub raw: &'a str,
    /// Whether a workbook stored it as a number, so that no locale has touched it.
    pub typed: bool,
}

fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{200b}' | '\u{feff}'))
}

impl Sheet {
    /// Adds a cell. They must come row by row, and from the left.
    pub fn push(
        &mut self,
        row: usize,
        column: usize,
        raw: &str,
        typed: bool,
    ) -> Result<(), Refusal> {
        if column >= MAX_COLUMNS {
            return Err(Refusal::too_many("columns", MAX_COLUMNS));
        }
        let (number, first_cell) = (row as u32, self.cells.len() as u32);
        if !trim(raw).is_empty() {
            if self.rows.last().is_none_or(|last| last.number != number) {
                self.rows.push(Start { number, first_cell, width: 0 });
            }
            self.text.push_str(raw);
            self.cells.push(Stored { end: self.text.len() as u32, column: column as u16, typed });
        }
        if let Some(last) = self.rows.last_mut().filter(|last| last.number == number) {
            last.width = column as u32 + 1;
        }
        self.usage().check()
    }

    pub fn usage(&self) -> Usage {
        Usage { rows: self.rows.len(), cells: self.cells.len(), bytes: self.text.len() }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let Start { number, width, .. } = self.rows[index];
        Row { sheet: self, index, number: number as usize, width: width as usize }
    }

    pub fn rows(
        &self,
        indices: std::ops::Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        indices.map(|index| self.row(index))
    }

    fn cell(&self, index: usize) -> Cell<'_> {
        let Stored { end, column, typed } = self.cells[index];
        let start = index.checked_sub(1).map_or(0, |before| self.cells[before].end);
        let raw = &self.text[start as usize..end as usize];
        Cell { column: column.into(), text: trim(raw), raw, typed }
    }
}

impl<'a> Row<'a> {
    fn span(self) -> std::ops::Range<usize> {
        let Sheet { rows, cells, .. } = self.sheet;
        let end = rows.get(self.index + 1).map_or(cells.len(), |next| next.first_cell as usize);
        rows[self.index].first_cell as usize..end
    }

    pub fn cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.span().map(move |index| self.sheet.cell(index))
    }

    pub fn get(self, column: usize) -> Option<Cell<'a>> {
        let span = self.span();
        let cells = &self.sheet.cells[span.clone()];
        let offset = cells.binary_search_by_key(&column, |cell| cell.column.into()).ok()?;
        Some(self.sheet.cell(span.start + offset))
    }

    /// Whether the row above it is empty.
    pub fn follows_gap(self) -> bool {
        self.index > 0 && self.sheet.row(self.index - 1).number + 1 < self.number
    }

    /// "Row 4", or with the sheet's name before it.
    pub fn place(self) -> String {
        match &self.sheet.name {
            Some(name) => format!("Sheet {}, row {}", super::quote(name), self.number),
            None => format!("Row {}", self.number),
        }
    }
}

/// What the limits are set on.
#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub rows: usize,
    pub cells: usize,
    pub bytes: usize,
}

impl Usage {
    pub fn check(self) -> Result<(), Refusal> {
        match self {
            Self { rows, .. } if rows > MAX_ROWS => Err(Refusal::too_many("rows", MAX_ROWS)),
            Self { cells, .. } if cells > MAX_CELLS => Err(Refusal::too_many("cells", MAX_CELLS)),
            Self { bytes, .. } if bytes > MAX_FILE_BYTES => {
                Err(Refusal::too_many("bytes of text", MAX_FILE_BYTES))
            }
            _ => Ok(()),
        }
    }
}

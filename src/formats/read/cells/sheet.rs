//! A grid of text, from a CSV file or a workbook. Only filled cells take memory.

use std::ops::RangeInclusive;

use crate::formats::number::{self, Written, is_invisible, is_number};
use crate::formats::read::limits::{MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS};
use crate::formats::read::{Refusal, quote};
use crate::model::{NumberError, letters};

/// What stands for a workbook's cells that hold no number and no text.
pub(in crate::formats::read) const DATE: &str = "#DATE";
pub(in crate::formats::read) const UNCALCULATED: &str = "#FORMULA";

#[derive(Default)]
pub(in crate::formats::read) struct Sheet {
    /// Its name in a workbook.
    pub name: Option<String>,
    /// What stood between the cells of a text file.
    pub separator: Option<u8>,
    /// Its place among the sheets that were read.
    pub position: usize,
    /// A guess that went into cutting it into cells.
    pub guess: Option<String>,
    /// Why it might have been cut in another way, if that is too close to guess.
    pub doubt: Option<String>,
    /// The column of the counts that were written with a sign, as in `6 × 3`.
    pub counts: Option<usize>,
    /// If its lists ran across and were turned upright: the index of its first turned row, and the
    /// row that each column came from.
    pub turned: Option<(usize, Vec<usize>)>,
    /// The cells that are merged over several rows, as a column and the rows' numbers, in that order.
    pub merges: Vec<(usize, RangeInclusive<usize>)>,
    /// Whether its rows are the entries of a list. They count from 1, so the keys are row 0.
    pub is_of_records: bool,
    /// The columns that a workbook does not show.
    pub hidden_columns: Vec<RangeInclusive<usize>>,
    row_has_ended: bool,
    text: String,
    cells: Vec<Stored>,
    rows: Vec<Start>,
}

struct Stored {
    /// Where its text ends. It starts where that of the cell before ends.
    end: u32,
    column: u16,
    typed: bool,
    is_number: bool,
}

struct Start {
    number: u32,
    first_cell: u32,
    width: u32,
}

/// A row with something in it.
#[derive(Clone, Copy)]
pub(in crate::formats::read) struct Row<'a> {
    pub sheet: &'a Sheet,
    pub index: usize,
    /// As a spreadsheet shows it, from 1.
    pub number: usize,
    /// How many cells it has, with the empty ones.
    pub width: usize,
}

#[derive(Clone, Copy)]
pub(in crate::formats::read) struct Cell<'a> {
    pub column: usize,
    /// Without the space around it.
    pub text: &'a str,
    pub raw: &'a str,
    /// Whether a workbook stored it as a number, so that no locale has touched it.
    pub typed: bool,
    /// Whether it is meant as a number, even one that cannot be used, such as a negative one.
    pub is_number: bool,
    /// Its place among all the cells of the sheet.
    pub index: usize,
}

impl<'a> Cell<'a> {
    /// "Target: 50" is no heading, and nor is a row that was cut at the wrong separator.
    pub fn holds_number(self) -> bool {
        let mut parts = self.text.split([',', ';', '\t', '|', ':', '=']).take(100);
        let second_space = self.text.match_indices(' ').nth(1);
        // "30 min Yoga" has a word for a demand.
        let starts_with_amount = second_space.is_some_and(|(at, _)| is_number(&self.text[..at]));
        self.is_number
            || starts_with_amount
            || parts.any(|part| is_number(part.trim_matches([' ', '"'])))
    }

    pub fn written(self) -> Result<Written<'a>, NumberError> {
        number::read(self.text, self.typed).or_else(|error| {
            let has_unknown_unit = self.is_number && error == NumberError::NotANumber;
            has_unknown_unit.then(|| number::with_any_unit(self.text)).flatten().ok_or(error)
        })
    }
}

fn trim(text: &str) -> &str {
    if matches!(text.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']) {
        return text;
    }
    text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c))
}

impl Sheet {
    /// With room for this much, so that a large one is not copied as it grows.
    pub fn with_room(Usage { rows, cells, bytes }: Usage) -> Self {
        let text = String::with_capacity(bytes);
        let cells = Vec::with_capacity(cells);
        let rows = Vec::with_capacity(rows);
        Self { text, cells, rows, ..Self::default() }
    }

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
        let number = row as u32;
        let first_cell = self.cells.len() as u32;
        let text = trim(raw);
        if !text.is_empty() {
            let has_ended = std::mem::take(&mut self.row_has_ended);
            if has_ended || self.rows.last().is_none_or(|last| last.number != number) {
                self.rows.push(Start { number, first_cell, width: 0 });
            }
            self.text.push_str(raw);
            let end = self.text.len() as u32;
            let is_number = typed || is_number(text);
            self.cells.push(Stored { end, column: column as u16, typed, is_number });
        }
        if let Some(last) =
            self.rows.last_mut().filter(|last| last.number == number && !self.row_has_ended)
        {
            last.width = column as u32 + 1;
        }
        self.usage().check()
    }

    /// The next cell starts a row even if it has the same number, as the entries of one line do.
    pub fn end_row(&mut self) {
        self.row_has_ended = true;
    }

    pub(super) fn mark_numbers(&mut self, is_meant: impl Fn(Cell<'_>) -> bool) {
        for index in 0..self.cells.len() {
            self.cells[index].is_number |= is_meant(self.cell(index));
        }
    }

    pub fn usage(&self) -> Usage {
        Usage { rows: self.rows.len(), cells: self.cells.len(), bytes: self.text.len() }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// As far as its last filled column.
    pub fn width(&self) -> usize {
        self.cells.iter().map(|cell| usize::from(cell.column) + 1).max().unwrap_or(0)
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
        let Stored { end, column, typed, is_number } = self.cells[index];
        let start = index.checked_sub(1).map_or(0, |before| self.cells[before].end);
        let raw = &self.text[start as usize..end as usize];
        Cell { column: column.into(), text: trim(raw), raw, typed, is_number, index }
    }

    /// "column B", or "row 2" if that is what it was in the file.
    pub fn column_name(&self, column: usize) -> String {
        match self.turned.as_ref().and_then(|(_, rows)| rows.get(column)) {
            Some(row) => format!("row {row}"),
            None => format!("column {}", letters(column)),
        }
    }

    pub fn is_hidden(&self, column: usize) -> bool {
        self.hidden_columns.iter().any(|hidden| hidden.contains(&column))
    }

    /// The decimal mark to assume where nothing better is known.
    pub fn likely_mark(&self) -> char {
        if self.separator == Some(b';') { ',' } else { '.' }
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

    /// The cell above that is merged over this row too.
    pub fn merged(self, column: usize) -> Option<Cell<'a>> {
        let Sheet { merges, rows, .. } = self.sheet;
        let after = merges
            .partition_point(|(other, rows)| (*other, *rows.start()) <= (column, self.number));
        let (other, merged) = merges[..after].last()?;
        let top = rows.binary_search_by_key(merged.start(), |row| row.number as usize).ok()?;
        self.sheet
            .row(top)
            .get(column)
            .filter(|_| *other == column && merged.contains(&self.number))
    }

    pub fn has_number(self) -> bool {
        self.sheet.cells[self.span()].iter().any(|cell| cell.is_number)
    }

    /// A label and its number at the end of the row, apart from any other cells.
    pub fn label_and_number(self) -> Option<(Cell<'a>, Cell<'a>)> {
        let mut cells = self.span().rev().map(|index| self.sheet.cell(index));
        let number = cells.next()?;
        let label = cells.next()?;
        let is_apart = cells.next().is_none_or(|other| other.column + 1 < label.column);
        (number.is_number && !label.is_number && is_apart).then_some((label, number))
    }

    /// Whether the row above it is empty.
    pub fn follows_gap(self) -> bool {
        self.index > 0 && self.sheet.row(self.index - 1).number + 1 < self.number
    }

    /// "Row 4", or with the sheet's name before it.
    pub fn place(self) -> String {
        let is_turned = self.sheet.turned.as_ref().is_some_and(|(first, _)| self.index >= *first);
        let (word, which) = match (is_turned, self.sheet.is_of_records, self.number) {
            (true, ..) => ("Column", letters(self.number - 1)),
            (_, true, 0) => ("The", "keys".into()),
            (_, true, number) => ("Entry", number.to_string()),
            (_, false, number) => ("Row", number.to_string()),
        };
        let whole = if self.sheet.is_of_records { "List" } else { "Sheet" };
        match &self.sheet.name {
            Some(name) => format!("{whole} {}, {} {which}", quote(name), word.to_lowercase()),
            None => format!("{word} {which}"),
        }
    }
}

/// What the limits are set on.
#[derive(Clone, Copy, Default)]
pub(in crate::formats::read) struct Usage {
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

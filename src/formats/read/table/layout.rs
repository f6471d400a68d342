//! Where the tables of a sheet lie.

use std::ops::Range;

use super::heading::{Heading, heading, list_in, words};
use crate::formats::read::Refusal;
use crate::formats::read::limits::{MAX_COLUMNS, MAX_TABLES};
use crate::formats::read::number;
use crate::formats::read::sheet::{Cell, Row, Sheet};
use crate::model::{Field, List};

/// A header and the rows under it.
#[derive(Clone)]
pub(super) struct Table<'a> {
    pub sheet: &'a Sheet,
    /// The rows of text between the table before and this one, by index.
    pub above: Range<usize>,
    pub header: Option<Row<'a>>,
    pub body: Range<usize>,
}

pub(super) fn is_number(cell: Cell<'_>) -> bool {
    cell.typed
        || (cell.text.contains(char::is_numeric)
            && !matches!(
                number::read(cell.text, false),
                Err(crate::model::NumberError::NotANumber)
            ))
}

/// How many of its cells name a field, if this row could be a header.
fn headings_in(row: Row<'_>) -> Option<usize> {
    if row.cells().any(is_number) {
        return None;
    }
    let (mut count, mut anchored) = (0, false);
    for cell in row.cells() {
        let heading = heading(cell.text);
        count += usize::from(heading != Heading::Unknown);
        anchored |= matches!(heading, Heading::Field(Field::Demand | Field::Size, ..));
    }
    anchored.then_some(count)
}

/// How much sense a separator makes of a text. The fields are in order of importance.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::formats::read) struct Sense {
    /// Whether it gives numbers, or at least a header of several columns.
    is_table: bool,
    headings: usize,
    /// The rows with numbers that are no wider than their header.
    fitting_rows: usize,
    has_columns: bool,
}

/// `given` is the number of columns, if the user has named them.
pub(in crate::formats::read) fn sense(sheet: &Sheet, given: Option<usize>) -> Sense {
    let (mut sense, mut width) = (Sense::default(), given);
    for row in sheet.rows(0..sheet.len()) {
        if let Some(count) = headings_in(row).filter(|_| given.is_none()) {
            (sense.headings, width) = (sense.headings + count, Some(row.width));
        } else if row.cells().any(is_number) {
            let fits = match width {
                Some(width) => row.cells().all(|cell| cell.column < width),
                None => row.width == sheet.row(sheet.len() / 2).width,
            };
            sense.is_table = true;
            sense.fitting_rows += usize::from(fits);
            sense.has_columns |= row.width > 1 && width != Some(1);
        }
    }
    // Spaces also split "Item weight" and "5 kg", so they win only where nothing else gives numbers.
    if sheet.separator == Some(b' ') {
        let is_table = sense.fitting_rows > 0 && sense.headings != 1;
        return Sense { is_table, ..Sense::default() };
    }
    // A header past the limit ends the sample before its numbers.
    let is_cut = width.is_some_and(|width| width >= MAX_COLUMNS);
    Sense { is_table: sense.is_table || sense.headings > 1 || is_cut, ..sense }
}

/// Each row of headings starts a table. One with no numbers under it is only text.
pub(super) fn tables(sheet: &Sheet) -> Result<Vec<Table<'_>>, Refusal> {
    const MAX_WORDY_ROWS: usize = 50 * MAX_TABLES;
    let (mut headers, mut wordy) = (Vec::<(usize, usize)>::new(), 0);
    let mut candidate: Option<(usize, usize)> = None;
    for (index, row) in sheet.rows(0..sheet.len()).enumerate() {
        if row.cells().any(|cell| {
            is_number(cell)
                || cell.text.starts_with('#') && cell.text.len() > 3 && !cell.text.contains(' ')
        }) {
            headers.extend(candidate.take());
            continue;
        }
        wordy += 1;
        // A row of units or a subtitle may stand between a header and its numbers.
        if let Some(count) =
            headings_in(row).filter(|&count| candidate.is_none_or(|(_, best)| count >= best))
        {
            candidate = Some((index, count));
        }
        if wordy > MAX_WORDY_ROWS || headers.len() > MAX_TABLES {
            return Err(Refusal::too_large(format!(
                "The file is past the limits of {MAX_TABLES} tables and {MAX_WORDY_ROWS} rows without a number."
            )));
        }
    }
    // A header with nothing under it is better reported than overlooked.
    headers.extend(candidate.filter(|&(index, count)| {
        sheet.name.is_none() && headers.is_empty() || index + 1 == sheet.len() && count > 1
    }));

    let mut tables: Vec<Table<'_>> = Vec::new();
    for (header, _) in headers {
        let mut above = 0..header;
        if let Some(before) = tables.last_mut() {
            let titles = sheet
                .rows(before.body.start..header)
                .rev()
                .take_while(|row| is_title(*row, before.header));
            above.start = header - titles.count();
            before.body.end = above.start;
        }
        tables.push(Table {
            sheet,
            above,
            header: Some(sheet.row(header)),
            body: header + 1..sheet.len(),
        });
    }
    Ok(tables)
}

/// Whether a row before a header belongs to it, and is not a faulty last row of the table above.
fn is_title(row: Row<'_>, header_above: Option<Row<'_>>) -> bool {
    let under_numbers = |cell: Cell<'_>| {
        let top = header_above.and_then(|header| header.get(cell.column));
        top.is_some_and(
            |top| matches!(heading(top.text), Heading::Field(field, ..) if field != Field::Name),
        )
    };
    let is_text = |cell: Cell<'_>| {
        let words = words(cell.text);
        !under_numbers(cell) || row.follows_gap() || list_in(&words).is_some() || words.len() > 2
    };
    row.cells().all(|cell| !is_number(cell) && is_text(cell))
}

impl<'a> Table<'a> {
    /// The whole sheet as one table, from its first row with a number in any of `columns`.
    pub fn without_header(sheet: &'a Sheet, is_read: impl Fn(usize) -> bool) -> Self {
        // A first number with a slip in it, like 3S, must not pass for a header.
        let is_meant = |cell: Cell<'_>| {
            is_number(cell) || cell.text.starts_with(char::is_numeric) && !cell.text.contains(' ')
        };
        let has_number =
            |row: Row<'_>| row.cells().any(|cell| is_read(cell.column) && is_meant(cell));
        let start = sheet.rows(0..sheet.len()).position(has_number).unwrap_or(sheet.len());
        Self { sheet, above: 0..start, header: None, body: start..sheet.len() }
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'a>> + Clone + use<'a> {
        self.sheet.rows(self.body.clone())
    }

    /// The list that its title, its sheet's name or its file's name speaks of.
    pub fn subject(&self, file: &str) -> Option<List> {
        let title =
            self.sheet.rows(self.above.clone()).next_back().and_then(|row| row.cells().next());
        let names = [
            title.map(|cell| cell.text),
            self.sheet.name.as_deref(),
            file.rsplit(['/', '\\']).next(),
        ];
        names.into_iter().flatten().find_map(|name| list_in(&words(name)))
    }
}

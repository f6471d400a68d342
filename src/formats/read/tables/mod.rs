//! The second stage: where the tables of a sheet lie.

pub(super) mod settings;

use std::ops::Range;

use super::Refusal;
use super::cells::{Cell, Row, Sheet, headings_in};
use super::limits::MAX_TABLES;
use super::words::{Heading, heading, subject_of, words};
use crate::model::{Field, List};

/// A header and the rows under it.
#[derive(Clone)]
pub(super) struct Table<'a> {
    pub sheet: &'a Sheet,
    /// The rows of text between the table before and this one, by index.
    pub above: Range<usize>,
    pub header: Option<Row<'a>>,
    /// Whether the header has a word for the demand or the size.
    pub is_named: bool,
    pub body: Range<usize>,
}

/// Each row of headings starts a table. One with no numbers under it is only text.
pub(super) fn tables(sheet: &Sheet) -> Result<Vec<Table<'_>>, Refusal> {
    const MAX_WORDY_ROWS: usize = 50 * MAX_TABLES;
    let mut headers = Vec::<(usize, usize)>::new();
    let mut wordy = 0;
    let mut candidate: Option<(usize, usize)> = None;
    for (index, row) in sheet.rows(0..sheet.len()).enumerate() {
        let is_error = |cell: Cell<'_>| {
            cell.text.starts_with('#') && cell.text.len() > 3 && !cell.text.contains(' ')
        };
        // A header may have a labelled number beside it.
        let may_be_header = || {
            headers.is_empty() && candidate.is_none() && index < 50 && headings_in(row).is_some()
        };
        if row.has_number() && !may_be_header() || row.cells().any(is_error) {
            headers.extend(candidate.take());
            continue;
        }
        wordy += 1;
        // Under a table of coupons, "Item, Price" heads the cart.
        let is_price = |cell: Cell<'_>| heading(cell.text).field() == Some(Field::Revenue);
        if !headers.is_empty()
            && row.follows_gap()
            && row.cells().count() > 1
            && row.cells().any(is_price)
        {
            candidate = candidate.or(Some((index, 0)));
        }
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
            is_named: true,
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
        !under_numbers(cell)
            || row.follows_gap()
            || subject_of(cell.text).is_some()
            || words.len() > 2
    };
    row.cells().all(|cell| !cell.is_number && is_text(cell))
}

impl<'a> Table<'a> {
    /// The whole sheet as one table, from its first row with a number in a column that `is_read`. The
    /// row above that is its header, whatever it says.
    pub fn unnamed(sheet: &'a Sheet, is_read: impl Fn(usize) -> bool) -> Self {
        // A first number with a slip in it, like 3S, must not pass for a header.
        let is_meant = |cell: Cell<'_>| {
            cell.is_number || cell.text.starts_with(char::is_numeric) && !cell.text.contains(' ')
        };
        let has_number = |row: Row<'_>| {
            row.cells().any(|cell| is_read(cell.column) && is_meant(cell)) && !is_of_years(row)
        };
        // A few labelled numbers may stand apart above the header.
        let early = || sheet.rows(0..sheet.len().saturating_sub(1).min(6));
        let is_header = |row: &Row<'_>| {
            let below = sheet.row(row.index + 1);
            row.follows_gap()
                && !row.has_number()
                && has_number(below)
                && row.cells().count() >= below.cells().count()
        };
        let is_labelled = |row: Row<'_>| {
            !row.has_number() || row.label_and_number().is_some() && row.cells().count() == 2
        };
        let late = early().take_while(|row| is_labelled(*row)).find(is_header);
        let from = late.map_or(0, |row| row.index);
        let start = sheet
            .rows(from..sheet.len())
            .find(|row| has_number(*row))
            .map_or(sheet.len(), |row| row.index);

        // "30 dag" is a faulty first entry, if a header stands above it.
        let is_faulty = |row: &Row<'_>| {
            row.index > 0
                && row.cells().any(|cell| cell.text.starts_with(char::is_numeric))
                && row.cells().count() > 1
                && sheet.row(row.index - 1).cells().count() == row.cells().count()
        };
        let start = start - sheet.rows(from..start).rev().take_while(is_faulty).count();

        let width = sheet.rows(start..sheet.len()).next().map_or(1, |row| row.cells().count());
        let header = sheet.rows(0..start).rfind(|row| !is_rule(*row));
        let header = header.filter(|row| {
            row.cells().count() >= width.min(2)
                && (is_of_years(*row) || !row.cells().any(Cell::holds_number))
        });
        let (above, body) = header.map_or((start, start), |row| (row.index, row.index + 1));
        Self { sheet, above: 0..above, header, is_named: false, body: body..sheet.len() }
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'a>> + Clone + use<'a> {
        self.sheet.rows(self.body.clone())
    }

    /// The text at the top of a column, or "".
    pub fn heading(&self, column: usize) -> &'a str {
        self.header.and_then(|header| header.get(column)).map_or("", |cell| cell.text)
    }

    /// `"Revenue"`, or `column B` if it has no heading.
    pub fn name_of(&self, column: usize) -> String {
        match self.heading(column) {
            "" => self.sheet.column_name(column),
            text => super::quote(text),
        }
    }

    /// `column B ("Revenue")`
    pub fn label(&self, column: usize) -> String {
        match (self.sheet.column_name(column), self.heading(column)) {
            (name, "") => name,
            (name, text) => format!("{name} ({})", super::quote(text)),
        }
    }

    /// "Row 1: ", for a sentence about its header.
    pub fn place(&self) -> String {
        self.header.map(|header| header.place() + ": ").unwrap_or_default()
    }

    /// The row just above the header.
    pub fn titles(&self) -> Option<Row<'a>> {
        self.sheet.rows(self.above.clone()).next_back().filter(|row| !row.has_number())
    }

    pub fn title(&self) -> Option<&'a str> {
        Some(self.titles()?.cells().next()?.text)
    }

    /// Its title, its sheet's name and its file's name, as far as it has them.
    pub fn names<'b>(&self, file: &'b str) -> impl Iterator<Item = &'b str>
    where
        'a: 'b,
    {
        let stem = file
            .rsplit(['/', '\\'])
            .next()
            .map(|name| name.rsplit_once('.').map_or(name, |(stem, _)| stem));
        // In another tool's records, "orders" are no bins.
        let is_telling = |name: &&str| {
            !self.sheet.is_of_records
                || name.starts_with("bin")
                || subject_of(name) != Some(List::Bins)
        };
        [self.title(), self.sheet.name.as_deref().filter(is_telling), stem].into_iter().flatten()
    }

    /// The list that any of those speaks of.
    pub fn subject(&self, file: &str) -> Option<List> {
        self.names(file).find_map(subject_of)
    }
}

/// Whether it is a first row like `Dept, 2023, 2024`.
fn is_of_years(row: Row<'_>) -> bool {
    if row.index > 0 || row.sheet.len() == 1 {
        return false;
    }
    let numbers = row.cells().filter(|cell| cell.is_number);
    let years: Vec<u32> = numbers.map(|cell| cell.text.parse().unwrap_or(0)).collect();
    years.len() > 1
        && years.iter().all(|year| (1900..2100).contains(year))
        && years.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 1)
}

/// The line under the header of a Markdown table says nothing.
pub(super) fn is_rule(row: Row<'_>) -> bool {
    row.cells()
        .all(|cell| cell.text.len() > 1 && cell.text.bytes().all(|byte| b"-:=+ ".contains(&byte)))
}

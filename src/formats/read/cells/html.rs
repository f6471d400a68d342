//! The tables of a web page, saved or copied. Some shops also export these under the name .xls.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::across;
use super::sheet::{Sheet, Usage};
use crate::formats::read::Refusal;
use crate::formats::read::limits::{MAX_COLUMNS, MAX_NESTING, MAX_TABLES};

pub(in crate::formats::read) fn fits(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.trim_end().ends_with('>')
}

/// A sheet for each table that has a number. A table in a cell is one of its own.
pub(in crate::formats::read) fn sheets(text: &str) -> Result<Vec<Sheet>, Refusal> {
    let is_row =
        |tag: &[u8]| tag[..3].eq_ignore_ascii_case(b"<tr") && !tag[3].is_ascii_alphabetic();
    let rows = text.as_bytes().windows(4).filter(|tag| is_row(tag)).count();
    Usage { rows, ..Usage::default() }.check()?;
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut page = Page::default();
    for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
        match token {
            Token::StartTag(tag) => page.start(&tag)?,
            Token::EndTag(tag) => page.end(&tag.name)?,
            Token::String(text) => page.write(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    while !page.open.is_empty() {
        page.close_table()?;
    }
    if page.sheets.is_empty() {
        let cause = "This is HTML or XML, and has no table with numbers. Save the list as CSV.";
        return Err(Refusal::invalid(cause));
    }
    let is_one_of_several = page.sheets.len() > 1;
    let named = page.sheets.into_iter().enumerate().map(|(position, mut sheet)| {
        sheet.name = is_one_of_several.then(|| format!("Table {}", position + 1));
        sheet.position = position;
        across::upright(sheet)
    });
    named.collect()
}

#[derive(Default)]
struct Page {
    sheets: Vec<Sheet>,
    /// The tables that have begun and not ended, from the outermost.
    open: Vec<Table>,
    /// The element that is being passed over, such as a script or a price that is struck out.
    unseen: Option<Vec<u8>>,
    cells: usize,
}

#[derive(Default)]
struct Table {
    sheet: Sheet,
    row: usize,
    column: usize,
    /// The text of the open cell, and how many columns it spans.
    cell: Option<(String, usize)>,
    /// For each column, the last row that a cell from above reaches into.
    taken: Vec<usize>,
}

impl Page {
    fn start(&mut self, tag: &StartTag<()>) -> Result<(), Refusal> {
        let attribute =
            |name: &[u8]| tag.attributes.get(name).map(|it| String::from_utf8_lossy(it));
        let span = |name| attribute(name).and_then(|it| it.trim().parse().ok()).unwrap_or(1);
        match (&tag.name[..], self.open.last_mut()) {
            (b"script" | b"style" | b"del" | b"s" | b"sup", _) => {
                self.unseen.get_or_insert_with(|| tag.name.to_vec());
            }
            (b"table", _) => {
                if self.open.len() == MAX_NESTING {
                    return Err(Refusal::too_many("levels of nesting", MAX_NESTING));
                }
                self.open.push(Table::default());
            }
            (b"tr", Some(table)) => table.start_row()?,
            (b"td" | b"th", Some(table)) => {
                let columns = span(b"colspan").clamp(1, MAX_COLUMNS);
                table.start_cell(columns, span(b"rowspan"))?;
                self.unseen = None;
                self.cells += columns;
                Usage { cells: self.cells, ..Usage::default() }.check()?;
            }
            // A cart has its quantities in fields.
            (b"input", _)
                if matches!(attribute(b"type").as_deref(), None | Some("text" | "number")) =>
            {
                self.write(&attribute(b"value").unwrap_or_default());
            }
            (b"br" | b"p" | b"div" | b"li", _) => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &[u8]) -> Result<(), Refusal> {
        self.unseen.take_if(|unseen| unseen == name);
        match (name, self.open.last_mut()) {
            (b"table", _) => self.close_table(),
            (b"td" | b"th" | b"tr", Some(table)) => table.end_cell(),
            _ => Ok(()),
        }
    }

    fn write(&mut self, text: &str) {
        let cell = self.open.last_mut().and_then(|table| table.cell.as_mut());
        if let Some((content, _)) = cell.filter(|_| self.unseen.is_none()) {
            content.push_str(text);
        }
    }

    fn close_table(&mut self) -> Result<(), Refusal> {
        let Some(mut table) = self.open.pop() else { return Ok(()) };
        table.end_cell()?;
        let mut sheet = table.sheet;
        sheet.merges.sort_by_key(|(column, rows)| (*column, *rows.start()));
        if sheet.rows(0..sheet.len()).any(|row| row.has_number()) {
            self.sheets.push(sheet);
        }
        match self.sheets.len() {
            ..=MAX_TABLES => Ok(()),
            _ => Err(Refusal::too_many("tables", MAX_TABLES)),
        }
    }
}

impl Table {
    fn start_row(&mut self) -> Result<(), Refusal> {
        self.end_cell()?;
        self.row += 1;
        self.column = 0;
        Ok(())
    }

    fn start_cell(&mut self, columns: usize, rows: usize) -> Result<(), Refusal> {
        self.end_cell()?;
        self.row = self.row.max(1);
        while self.taken.get(self.column).is_some_and(|&last| last >= self.row) {
            self.column += 1;
        }
        if self.column >= MAX_COLUMNS {
            return Err(Refusal::too_many("columns", MAX_COLUMNS));
        }
        if rows > 1 {
            let last = self.row.saturating_add(rows - 1);
            let end = self.column + columns;
            self.taken.resize(self.taken.len().max(end), 0);
            self.taken[self.column..end].fill(last);
            self.sheet.merges.push((self.column, self.row..=last));
        }
        self.cell = Some((String::new(), columns));
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), Refusal> {
        let Some((text, columns)) = self.cell.take() else { return Ok(()) };
        let text = text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        self.sheet.push(self.row, self.column, &text, false)?;
        self.column += columns;
        Ok(())
    }
}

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
    /// The element that is being passed over, and how many of its name are open.
    unseen: Option<(Vec<u8>, usize)>,
    /// Where in the open cell a menu's text or some raised text begins.
    mark: Option<usize>,
    has_option: bool,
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
        if matches!(&tag.name[..], b"table" | b"td" | b"th") {
            self.unseen = None;
            self.mark = None;
        }
        match (&tag.name[..], self.open.last_mut()) {
            (b"table", _) => {
                if self.open.len() == MAX_NESTING {
                    return Err(Refusal::too_many("levels of nesting", MAX_NESTING));
                }
                self.open.push(Table::default());
            }
            (b"tr", Some(table)) => table.start_row()?,
            (b"td" | b"th", Some(table)) => {
                let columns = span(b"colspan").clamp(1, MAX_COLUMNS);
                self.cells += columns + table.start_cell(columns, span(b"rowspan"))?;
                Usage { cells: self.cells, ..Usage::default() }.check()?;
            }
            // A cart has its quantities in fields.
            (b"input", _)
                if matches!(attribute(b"type").as_deref(), None | Some("text" | "number")) =>
            {
                self.write(&attribute(b"value").unwrap_or_default());
            }
            (b"br" | b"p" | b"div" | b"li", _) => self.write(" "),
            (b"select" | b"sup", _) => {
                self.mark = self.content().map(|text| text.len());
                self.has_option = false;
            }
            (b"option", _) => self.start_option(attribute(b"selected").is_some()),
            _ => {}
        }
        match &mut self.unseen {
            Some((name, depth)) => *depth += usize::from(name[..] == tag.name[..]),
            None if is_unseen(tag) => self.unseen = Some((tag.name.to_vec(), 1)),
            None => {}
        }
        Ok(())
    }

    /// A menu shows its selected option, or else its first.
    fn start_option(&mut self, is_selected: bool) {
        self.unseen.take_if(|(name, _)| name == b"select");
        let is_first = !std::mem::replace(&mut self.has_option, true);
        let Some((start, text)) = self.mark.zip(self.content()) else { return };
        if is_selected {
            text.truncate(start);
        } else if !is_first {
            self.unseen.get_or_insert((b"select".into(), 1));
        }
    }

    /// Two raised digits after a price are its cents, and other raised text marks a footnote.
    fn end_raised(&mut self) {
        let Some((start, text)) = self.mark.take().zip(self.content()) else { return };
        let raised = text.split_off(start);
        let last: String = text.chars().rev().take(12).take_while(|&c| c != ' ').collect();
        let price: String = last.chars().rev().collect();
        if matches!(raised.trim().as_bytes(), [b'0'..=b'9', b'0'..=b'9']) {
            match price.trim_end_matches(|c: char| c.is_ascii_digit()) {
                before if price.ends_with(['.', ',']) && before == price => *text += raised.trim(),
                before if before != price && !before.ends_with('.') => {
                    *text += &format!(".{}", raised.trim())
                }
                _ => {}
            }
        } else if price.ends_with('m') && matches!(raised.as_str(), "2" | "3") {
            *text += &raised;
        }
    }

    fn end(&mut self, name: &[u8]) -> Result<(), Refusal> {
        self.unseen.take_if(|(unseen, depth)| {
            *depth -= usize::from(unseen == name);
            *depth == 0
        });
        match (name, self.open.last_mut()) {
            (b"table", _) => {
                self.mark = None;
                self.close_table()?;
            }
            (b"td" | b"th" | b"tr", Some(table)) => table.end_cell()?,
            (b"sup", _) => self.end_raised(),
            _ => {}
        }
        Ok(())
    }

    /// The text of the open cell.
    fn content(&mut self) -> Option<&mut String> {
        self.open.last_mut()?.cell.as_mut().map(|(text, _)| text)
    }

    fn write(&mut self, text: &str) {
        let is_seen = self.unseen.is_none();
        if let Some(content) = self.content().filter(|_| is_seen) {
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

/// Whether an element's text is no part of what its cell says: it is code, hidden or struck out.
fn is_unseen(tag: &StartTag<()>) -> bool {
    let style = tag.attributes.get(&b"style"[..]).map(|it| String::from_utf8_lossy(it));
    let style = style.unwrap_or_default().replace(' ', "");
    match &tag.name[..] {
        b"script" | b"style" | b"del" | b"s" | b"strike" => true,
        // These have no end.
        b"img" | b"input" | b"br" | b"hr" | b"meta" | b"link" | b"col" => false,
        _ => {
            tag.attributes.contains_key(&b"hidden"[..])
                || style.contains("display:none")
                || style.contains("line-through")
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

    /// Gives the number of cells that it passes over, because one from above reaches into them.
    fn start_cell(&mut self, columns: usize, rows: usize) -> Result<usize, Refusal> {
        self.end_cell()?;
        let next = self.column;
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
        Ok(self.column - next)
    }

    fn end_cell(&mut self) -> Result<(), Refusal> {
        let Some((text, columns)) = self.cell.take() else { return Ok(()) };
        let text = text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        self.sheet.push(self.row, self.column, &text, false)?;
        self.column += columns;
        Ok(())
    }
}

//! One list of records as a sheet.

use std::collections::HashMap;

use super::literal::{Member, cell_of, is_list, members_of};
use crate::formats::read::Refusal;
use crate::formats::read::cells::sheet::{Sheet, Usage};
use crate::formats::read::limits::MAX_COLUMNS;

/// Each with its column, its text, and whether that is a number as programs write them.
type Cells<'t> = Vec<(usize, (&'t str, bool))>;

/// The lists under one key, joined: each order of a shop may have its own `lines`.
pub(super) struct Listing<'t, 'a> {
    pub name: &'t str,
    /// The rows, or else the columns.
    pub members: Vec<&'t Member<'a>>,
    pub has_columns: bool,
}

/// The columns of a list so far: a number for each heading, or for each place in a row with none.
#[derive(Default)]
struct Header {
    columns: HashMap<String, usize>,
    headings: Vec<String>,
}

impl Header {
    fn column(&mut self, heading: &str, place: usize) -> Result<usize, Refusal> {
        let unnamed = heading.is_empty().then(|| format!("\0{place}"));
        let key = unnamed.as_deref().unwrap_or(heading);
        if let Some(&column) = self.columns.get(key) {
            return Ok(column);
        }
        if self.headings.len() == MAX_COLUMNS {
            return Err(Refusal::too_many("columns", MAX_COLUMNS));
        }
        self.columns.insert(key.into(), self.headings.len());
        self.headings.push(heading.into());
        Ok(self.headings.len() - 1)
    }

    /// The cells of a record. Those of a record in it are headed by both keys.
    fn place<'t>(
        &mut self,
        outer: &str,
        fields: &'t [Member<'_>],
        cells: &mut Cells<'t>,
    ) -> Result<(), Refusal> {
        for (place, field) in fields.iter().enumerate() {
            let joined = (!outer.is_empty()).then(|| format!("{outer:.60} {}", field.key));
            let heading = joined.as_deref().unwrap_or(&field.key);
            match members_of(field) {
                Some(inner) if is_list(inner) => {}
                Some(inner) => self.place(heading, inner, cells)?,
                None => cells.push((self.column(heading, place)?, cell_of(field))),
            }
        }
        Ok(())
    }
}

impl<'t> Listing<'t, '_> {
    fn len(&self) -> usize {
        let first = self.members.first().and_then(|column| members_of(column));
        if self.has_columns { first.map_or(0, <[_]>::len) } else { self.members.len() }
    }

    /// The cells of one row, from the left.
    fn row(&self, index: usize, header: &mut Header) -> Result<Cells<'t>, Refusal> {
        let mut cells = Vec::new();
        if self.has_columns {
            for (place, column) in self.members.iter().enumerate() {
                let cell = members_of(column).map_or(("", false), |inner| cell_of(&inner[index]));
                cells.push((header.column(&column.key, place)?, cell));
            }
        } else {
            let member = self.members[index];
            if !member.key.is_empty() {
                cells.push((header.column("", usize::MAX)?, (&*member.key, false)));
            }
            match members_of(member) {
                Some(fields) => header.place("", fields, &mut cells)?,
                None => cells.push((header.column("", 0)?, cell_of(member))),
            }
        }
        cells.sort_by_key(|(column, _)| *column);
        cells.dedup_by_key(|(column, _)| *column);
        Ok(cells)
    }

    pub fn sheet(&self) -> Result<Sheet, Refusal> {
        Usage { rows: self.len(), ..Usage::default() }.check()?;
        let mut header = Header::default();
        (0..self.len()).try_for_each(|index| self.row(index, &mut header).map(drop))?;
        let mut sheet = Sheet::default();
        sheet.name = Some(self.name.into());
        sheet.is_of_records = true;
        let is_of_sizes = header.headings.len() == 1 && header.headings[0].is_empty();
        for (column, heading) in header.headings.iter().enumerate() {
            sheet.push(0, column, if is_of_sizes { self.name } else { heading }, false)?;
        }
        for index in 0..self.len() {
            for (column, (text, typed)) in self.row(index, &mut header)? {
                sheet.push(index + 1, column, text, typed)?;
            }
        }
        Ok(sheet)
    }
}

//! From sheets of cells to an instance: find the tables, name their columns, read their rows.

mod columns;
mod heading;
mod layout;
mod rows;
mod totals;
mod values;

pub use columns::Role;
pub(super) use layout::sense;

use columns::{ADVICE, Columns};
use layout::Table;
use rows::RowReader;
use values::Values;

use super::sheet::Sheet;
use super::{Hints, Import, Preview, Refusal, list, picked, quote};
use crate::formats::warning::{Notes, Warning, WarningCode};
use crate::model::{Instance, List};

type Named<'a> = (Table<'a>, Columns);

const LISTS: [List; 2] = [List::Bins, List::Items];

pub(super) fn read(
    sheets: &[Sheet],
    format: &'static str,
    hints: &Hints,
) -> Result<Import, Refusal> {
    let mut notes = Notes::default();
    let sheets: Vec<_> = sheets.iter().filter(|sheet| sheet.len() > 0).collect();
    // A cover sheet may come before the one with the numbers.
    let first = sheets
        .iter()
        .find(|sheet| Table::without_header(sheet, |_| true).body.len() > 1)
        .or(sheets.first());
    let first = *first.ok_or_else(|| Refusal::invalid("The file has no filled cells."))?;
    let (tables, choices) = match &hints.columns {
        Some(roles) => (vec![by_roles(first, roles)?], Vec::new()),
        None => by_headers(&sheets, hints, &mut notes)?,
    };
    if tables.is_empty() {
        let message =
            format!("The columns need names, and no row has any that are known. {ADVICE}");
        return Err(Refusal {
            preview: Some(blank_preview(first)),
            ..Refusal::new("unclear-columns", message)
        });
    }

    let values = Values::new(&tables, hints.decimal);
    let mut reader = RowReader { bins: Vec::new(), items: Vec::new(), title: None, notes, values };
    for (table, columns) in &tables {
        reader.read(table, columns)?;
        columns.note_ignored(table, &mut reader.notes);
    }
    let RowReader { bins, items, title, mut notes, values } = reader;
    let whole = tables.iter().any(|(_, columns)| columns.find(Role::Kind).is_some());
    let only = match (bins.is_empty(), items.is_empty()) {
        (true, true) if !whole => {
            return Err(Refusal::invalid("There are no numbers under the header."));
        }
        (false, true) if !whole => Some(List::Bins),
        (true, false) if !whole => Some(List::Items),
        _ => None,
    };
    for (list, empty) in [("bins", bins.is_empty()), ("items", items.is_empty())] {
        let missing = || Warning::new(WarningCode::MissingList, format!("The file has no {list}."));
        notes.warnings.extend(empty.then(missing));
    }
    let (mut instance, unit) = (Instance::new(bins, items)?, values.unit());
    instance.notations = values.notations;
    Ok(Import {
        title,
        only,
        unit,
        choices,
        preview: if let [(table, columns)] = &tables[..] {
            Some(columns.preview(table))
        } else {
            None
        },
        coded_warnings: notes.warnings,
        ..Import::new(instance, format)
    })
}

pub(super) fn blank_preview(sheet: &Sheet) -> Preview {
    Columns(Vec::new()).preview(&Table::without_header(sheet, |_| true))
}

fn by_roles<'a>(sheet: &'a Sheet, roles: &[Role]) -> Result<Named<'a>, Refusal> {
    let columns = Columns::given(roles)
        .map_err(|refusal| Refusal { preview: Some(blank_preview(sheet)), ..refusal })?;
    let is_read = |column| roles.get(column).is_some_and(|&role| role != Role::Ignore);
    Ok((Table::without_header(sheet, is_read), columns))
}

/// The tables to read, and the sheets to choose between. Two sheets with the same list are taken
/// for two instances, but two such tables on one sheet are joined.
fn by_headers<'a>(
    sheets: &[&'a Sheet],
    hints: &Hints,
    notes: &mut Notes,
) -> Result<(Vec<Named<'a>>, Vec<String>), Refusal> {
    let mut filled = Vec::new();
    for sheet in sheets {
        let name = sheet.name.clone().unwrap_or_default();
        match Contents::of(sheet, &hints.name)? {
            contents if contents.tables.is_empty() => notes.warn(WarningCode::Skipped, || {
                format!("The sheet {} has no demands or sizes, and was skipped.", quote(&name))
            }),
            contents => filled.push((name, contents)),
        }
    }
    let has_rival = |index: &usize| {
        (0..filled.len())
            .any(|other| other != *index && filled[other].1.overlaps(filled[*index].1.lists))
    };
    let rivals: Vec<_> = (0..filled.len()).filter(has_rival).collect();
    let choices: Vec<_> = rivals.iter().map(|&index| filled[index].0.clone()).collect();
    if let Some(pick) = hints.pick.as_deref().filter(|_| !choices.is_empty()) {
        filled[..=rivals[picked(&choices, pick)?]].rotate_right(1);
    }

    let (mut chosen, mut passed_over) = (Contents::default(), Vec::new());
    for (name, contents) in filled {
        if chosen.overlaps(contents.lists) {
            passed_over.push(name);
            continue;
        }
        contents.notes.warnings.into_iter().for_each(|warning| notes.add(|| warning));
        contents.tables.into_iter().for_each(|table| chosen.add(table));
    }
    if !passed_over.is_empty() && hints.pick.is_none() {
        let others = list(&passed_over);
        let cause = format!("Skipped {others}, because an earlier sheet has the same list.");
        let advice = Some("To choose a sheet, give its name as the option \"pick\" (--pick).");
        notes.add(|| Warning { advice, ..Warning::new(WarningCode::Skipped, cause) });
    }
    Ok((chosen.tables, choices))
}

/// Some tables, and whether they have bins and whether items.
#[derive(Default)]
struct Contents<'a> {
    tables: Vec<Named<'a>>,
    lists: [bool; 2],
    notes: Notes,
}

impl<'a> Contents<'a> {
    fn of(sheet: &'a Sheet, file: &str) -> Result<Self, Refusal> {
        let mut contents = Self::default();
        for table in layout::tables(sheet)? {
            let Some(header) = table.header else { continue };
            let columns = Columns::named(&table, header, file, &mut contents.notes)?;
            if contents.overlaps(LISTS.map(|list| columns.side(list).is_some())) {
                contents.notes.warn(WarningCode::Guessed, || {
                    format!("{}: This table was joined to the one above it.", header.place())
                });
            }
            contents.add((table, columns));
        }
        Ok(contents)
    }

    fn overlaps(&self, lists: [bool; 2]) -> bool {
        self.lists.into_iter().zip(lists).any(|(own, other)| own && other)
    }

    fn add(&mut self, named: Named<'a>) {
        self.lists = [0, 1].map(|index| self.lists[index] || named.1.side(LISTS[index]).is_some());
        self.tables.push(named);
    }
}

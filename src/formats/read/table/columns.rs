//! Which column of a table holds what.

use serde::{Deserialize, Serialize};

use super::heading::{Fit, Heading, heading, is_rate, list_in, words};
use super::layout::Table;
use crate::formats::read::sheet::Row;
use crate::formats::read::{Preview, Refusal, list, quote};
use crate::formats::warning::{Notes, WarningCode};
use crate::model::{Field, List, letters};

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs)]
pub enum Role {
    Ignore,
    Demand,
    Revenue,
    BinCount,
    BinName,
    Size,
    ItemCount,
    ItemName,
    /// Whether the row is a bin or an item. The two lists then share the other columns.
    Kind,
}

pub(super) const ADVICE: &str = "A header that works: name,demand,revenue,size";

/// The role of each column, from the left.
#[derive(Clone)]
pub(super) struct Columns(pub Vec<Role>);

/// The columns of one list.
#[derive(Clone, Copy)]
pub(super) struct Side {
    /// That of the demand or the size.
    pub amount: usize,
    pub revenue: Option<usize>,
    pub count: Option<usize>,
    pub name: Option<usize>,
}

impl Columns {
    pub fn find(&self, role: Role) -> Option<usize> {
        self.0.iter().position(|&other| other == role)
    }

    pub fn side(&self, list: List) -> Option<Side> {
        let shared = self.find(Role::Kind).is_some();
        let column = |of_bins, of_items| {
            let (own, other) =
                if list == List::Bins { (of_bins, of_items) } else { (of_items, of_bins) };
            self.find(own).or(self.find(other).filter(|_| shared))
        };
        Some(Side {
            amount: column(Role::Demand, Role::Size)?,
            revenue: self.find(Role::Revenue).filter(|_| list == List::Bins),
            count: column(Role::BinCount, Role::ItemCount),
            name: column(Role::BinName, Role::ItemName),
        })
    }

    /// The roles that the user gave, if they make sense together.
    pub fn given(roles: &[Role]) -> Result<Self, Refusal> {
        let columns = Self(roles.into());
        let twice = (0..roles.len())
            .find(|&at| roles[at] != Role::Ignore && columns.find(roles[at]) != Some(at));
        let lacks = |list, fields: &[Role]| {
            columns.side(list).is_none() && fields.iter().any(|role| roles.contains(role))
        };
        let fault = if let Some(column) = twice {
            format!(
                "Column {} holds the same as an earlier one. Ignore one of them.",
                letters(column)
            )
        } else if lacks(List::Bins, &[Role::Revenue, Role::BinCount, Role::BinName]) {
            "The bins need a column for their demand.".into()
        } else if lacks(List::Items, &[Role::ItemCount, Role::ItemName]) {
            "The items need a column for their size.".into()
        } else if !roles.contains(&Role::Demand) && !roles.contains(&Role::Size) {
            "One column must hold the demands or the sizes.".into()
        } else {
            return Ok(columns);
        };
        Err(Refusal::new("unclear-columns", fault))
    }

    /// The roles that a table's header gives.
    pub fn named(
        table: &Table<'_>,
        header: Row<'_>,
        file: &str,
        notes: &mut Notes,
    ) -> Result<Self, Refusal> {
        let headings: Vec<_> = header.cells().map(|cell| (cell, heading(cell.text))).collect();
        let mut columns = Self(vec![Role::Ignore; header.width]);
        let mut fits = vec![Fit::Exact; header.width];
        let says_kind = |column| {
            let mut values = table.rows().take(20).filter_map(|row| row.get(column)).peekable();
            (values.peek().is_none() && table.body.is_empty())
                || values.any(|cell| kind_of(cell.text).is_some())
        };
        let could_be_kind = |heading| matches!(heading, Heading::Kind | Heading::Unknown);
        let kind = headings
            .iter()
            .take(50)
            .find(|&&(cell, heading)| could_be_kind(heading) && says_kind(cell.column));
        if let Some((cell, _)) = kind {
            columns.0[cell.column] = Role::Kind;
        }

        // Names and counts come last, because their place among the others says whose they are.
        let is_late = |field| matches!(field, Field::Name | Field::Count);
        // The other columns are still assigned, so that the preview starts from them.
        let mut doubt = None;
        for late in [false, true] {
            let anchors = columns.clone();
            for &(cell, heading) in &headings {
                let Heading::Field(field, owner, fit) = heading else { continue };
                if is_late(field) != late {
                    continue;
                }
                let owner =
                    || owner.unwrap_or_else(|| anchors.owner(table, header, cell.column, field));
                let role = match field {
                    Field::Demand => Role::Demand,
                    Field::Revenue => Role::Revenue,
                    Field::Size => Role::Size,
                    Field::Count if owner() == List::Bins => Role::BinCount,
                    Field::Count => Role::ItemCount,
                    Field::Name if owner() == List::Bins => Role::BinName,
                    Field::Name => Role::ItemName,
                };
                match columns.find(role) {
                    Some(rival) if fits[rival] == fit && field != Field::Name => {
                        let both = [rival, cell.column].map(|column| label(Some(header), column));
                        let cause = format!(
                            "Both {} and {} could be the {}.",
                            both[0],
                            both[1],
                            field.key()
                        );
                        doubt = doubt.or(Some(cause));
                        continue;
                    }
                    Some(rival) if fits[rival] >= fit => continue,
                    Some(rival) => columns.0[rival] = Role::Ignore,
                    None => {}
                }
                (columns.0[cell.column], fits[cell.column]) = (role, fit);
            }
            if !late {
                columns.settle_sizes(table, file, &mut fits)?;
            }
        }
        columns.drop_orphans();
        if let Some(cause) = doubt {
            return Err(columns.unclear(table, &cause).advising("Rename one."));
        }
        columns.note_guesses(header, &fits, notes);
        Ok(columns)
    }

    /// Without a demand, a "size" may be that of a bin.
    fn settle_sizes(
        &mut self,
        table: &Table<'_>,
        file: &str,
        fits: &mut [Fit],
    ) -> Result<(), Refusal> {
        let (None, None, Some(size)) =
            (self.find(Role::Demand), self.find(Role::Kind), self.find(Role::Size))
        else {
            return Ok(());
        };
        let of_items = table
            .header
            .and_then(|header| header.get(size))
            .and_then(|cell| list_in(&words(cell.text)));
        match (table.subject(file), self.find(Role::Revenue)) {
            (Some(List::Bins), Some(_)) if of_items.is_none() => {
                (self.0[size], fits[size]) = (Role::Demand, Fit::Synonym);
            }
            (Some(List::Items), _) | (_, None) => {}
            _ => {
                return Err(self.unclear(
                    table,
                    &format!("There is a revenue, but no column for the demand. {ADVICE}"),
                ));
            }
        }
        Ok(())
    }

    /// Whose a name or a count is, where bins and items stand side by side.
    fn owner(&self, table: &Table<'_>, header: Row<'_>, column: usize, field: Field) -> List {
        let (Some(demand), Some(size)) = (self.find(Role::Demand), self.find(Role::Size)) else {
            return if self.find(Role::Demand).is_some() { List::Bins } else { List::Items };
        };
        let list_of = |anchor| if anchor == size { List::Items } else { List::Bins };
        // The lists differ in length, and the column is as long as its own.
        let telling = table.rows().take(100_000).filter(|row| row.get(column).is_some()).find_map(
            |row| match (row.get(demand), row.get(size)) {
                (Some(_), None) => Some(List::Bins),
                (None, Some(_)) if field == Field::Count => Some(List::Items),
                (None, Some(_)) => row
                    .get(column)
                    .is_some_and(|cell| super::heading::totals_label(cell.text).is_none())
                    .then_some(List::Items),
                _ => None,
            },
        );
        // Otherwise a name stands before its numbers and a count after them, with no gap between.
        let is_anchor =
            |at: &usize| matches!(self.0[*at], Role::Demand | Role::Revenue | Role::Size);
        let joined = |at: &usize| header.get(*at).is_some();
        let left = (0..column).rev().take_while(joined).find(is_anchor);
        let right = (column..self.0.len()).take_while(joined).find(is_anchor);
        let nearest = if field == Field::Name { right.or(left) } else { left.or(right) };
        telling.or(nearest.map(list_of)).unwrap_or(List::Bins)
    }

    /// A table of items has no use for a bin's fields, and the other way round.
    fn drop_orphans(&mut self) {
        let [bins, items] = [List::Bins, List::Items].map(|list| self.side(list).is_some());
        for role in &mut self.0 {
            match role {
                Role::Revenue | Role::BinCount | Role::BinName if !bins => *role = Role::Ignore,
                Role::ItemCount | Role::ItemName if !items => *role = Role::Ignore,
                _ => {}
            }
        }
    }

    fn note_guesses(&self, header: Row<'_>, fits: &[Fit], notes: &mut Notes) {
        let side_by_side = self.find(Role::Kind).is_none()
            && self.find(Role::Demand).and(self.find(Role::Size)).is_some();
        let guesses: Vec<_> = header
            .cells()
            .filter_map(|cell| {
                let unsure = fits[cell.column] != Fit::Exact;
                let unowned = side_by_side && list_in(&words(cell.text)).is_none();
                let meaning = match self.0[cell.column] {
                    Role::Demand if unsure => "the demand",
                    Role::Revenue if unsure => "the revenue",
                    Role::Size if unsure => "the size",
                    Role::BinCount if unowned => "the count of bins",
                    Role::ItemCount if unowned => "the count of items",
                    Role::BinCount | Role::ItemCount if unsure => "the count",
                    _ => return None,
                };
                Some(format!("{} as {meaning}", quote(cell.text)))
            })
            .collect();
        if !guesses.is_empty() {
            notes.warn(WarningCode::Guessed, || {
                format!("{}: Read {}.", header.place(), guesses.join(", "))
            });
        }
        let revenue = self.find(Role::Revenue).and_then(|column| header.get(column));
        if let Some(cell) = revenue.filter(|cell| is_rate(cell.text)) {
            notes.warn(WarningCode::Guessed, || {
                format!(
                    "{} was taken as all that a bin pays. It is not multiplied by the demand.",
                    quote(cell.text)
                )
            });
        }
    }

    /// Warns of the columns that hold something and are not read, unless the user said so.
    pub fn note_ignored(&self, table: &Table<'_>, notes: &mut Notes) {
        let mut ignored = std::collections::BTreeSet::new();
        for cell in table.rows().flat_map(Row::cells) {
            if self
                .0
                .get(cell.column)
                .is_none_or(|&role| role == Role::Ignore && table.header.is_some())
            {
                ignored.insert(cell.column);
            }
        }
        let name = |column| {
            table
                .header
                .and_then(|row| row.get(column))
                .map_or_else(|| letters(column), |cell| cell.text.into())
        };
        let names: Vec<String> = ignored.into_iter().map(name).collect();
        match names.len() {
            0 => {}
            1 => notes
                .warn(WarningCode::Skipped, || format!("The column {} was ignored.", list(&names))),
            _ => notes.warn(WarningCode::Skipped, || {
                format!("The columns {} were ignored.", list(&names))
            }),
        }
        if !names.is_empty() && self.side(List::Bins).is_some_and(|side| side.revenue.is_none()) {
            notes.warn(WarningCode::Guessed, || {
                "No column was read as the revenue, so each bin pays 1.".into()
            });
        }
    }

    fn unclear(&self, table: &Table<'_>, cause: &str) -> Refusal {
        let place = table.header.map(|header| header.place() + ": ").unwrap_or_default();
        Refusal {
            preview: Some(self.preview(table)),
            ..Refusal::new("unclear-columns", place + cause)
        }
    }

    pub fn preview(&self, table: &Table<'_>) -> Preview {
        const MAX_ROWS: usize = 7;
        const MAX_COLUMNS: usize = 60;
        let start = table.body.start.saturating_sub(1);
        let rows = table.sheet.rows(start..table.body.end.min(start + MAX_ROWS));
        let filled = rows.clone().filter_map(|row| Some(row.cells().last()?.column + 1));
        let width = filled.max().unwrap_or(0).min(MAX_COLUMNS);
        let text = |row: Row<'_>, column| {
            row.get(column).map(|cell| format!("{:.40}", cell.text)).unwrap_or_default()
        };
        Preview {
            rows: rows.map(|row| (0..width).map(|column| text(row, column)).collect()).collect(),
            columns: (0..width)
                .map(|column| *self.0.get(column).unwrap_or(&Role::Ignore))
                .collect(),
        }
    }
}

/// What a cell of the column of kinds makes its row: one of a list, or else the title.
pub(super) fn kind_of(text: &str) -> Option<Option<List>> {
    let is = |word: &str| text.trim_end_matches(['s', 'S']).eq_ignore_ascii_case(word);
    let kinds = [("item", Some(List::Items)), ("bin", Some(List::Bins)), ("title", None)];
    kinds.into_iter().find(|(word, _)| is(word)).map(|(_, kind)| kind)
}

/// `column B ("Revenue")`
pub(super) fn label(header: Option<Row<'_>>, column: usize) -> String {
    match header.and_then(|header| header.get(column)) {
        Some(cell) => format!("column {} ({})", letters(column), quote(cell.text)),
        None => format!("column {}", letters(column)),
    }
}

//! What each heading means, given the cells under it, the titles above it and the user's options.

use super::by_shape;
use super::columns::kind_of;
use super::counts::LARGEST_COUNT;
use super::draft::Draft;
use super::entries::is_unlimited;
use super::named;
use crate::formats::read::Hints;
use crate::formats::read::cells::Row;
use crate::formats::read::role::Role;
use crate::formats::read::words::{Fit, Heading, subject_of, words};
use crate::formats::write::REVENUE_UNIT;
use crate::model::{Field, List};

impl Draft<'_, '_> {
    pub fn find_kinds_and_units(&mut self) {
        let table = self.table;
        let says_kind = |column| {
            let mut values = table
                .rows()
                .take(20)
                .filter(|row| row.has_number())
                .filter_map(|row| row.get(column))
                .peekable();
            (values.peek().is_none()
                && table.rows().all(|row| {
                    !row.has_number()
                        && row.get(column).is_some_and(|cell| kind_of(cell.text).is_some())
                })
                && (self.headings[column] == Heading::Kind
                    || !table.heading(column).is_empty() && !table.body.is_empty()))
                || values.any(|cell| kind_of(cell.text).is_some())
        };
        let is_open =
            |column: &usize| matches!(self.headings[*column], Heading::Kind | Heading::Unknown);
        let open: Vec<_> = (0..self.headings.len().min(50)).filter(is_open).collect();
        if let Some(&column) = open.iter().find(|&&column| table.is_named && says_kind(column)) {
            self.give(column, Role::Kind, Fit::Exact);
        }
        // "Length unit" has the word for a size, and holds none. But G, L and M may be names.
        for column in 0..self.shapes.len() {
            if self.columns.roles[column] != Role::Ignore {
                continue;
            }
            let shape = &self.shapes[column];
            let is_unknown = self.headings[column] == Heading::Unknown;
            let follows_numbers = column > 0 && self.shapes[column - 1].is_numeric();
            let is_called_so =
                words(table.heading(column)).iter().any(|word| word.starts_with("unit"));
            let is_of_units = shape.is_of_units()
                && (is_called_so
                    || is_unknown && (follows_numbers || shape.measures_differ && column > 0));
            if table.heading(column) == REVENUE_UNIT {
                self.headings[column] = Heading::Unknown;
            } else if is_of_units || is_called_so && shape.measures_differ {
                self.give(column, Role::Unit, Fit::Exact);
                self.headings[column] = Heading::Unknown;
            }
        }
    }

    /// "Pieces" is a name over text and a count over whole numbers, and so with other headings.
    pub fn check_words_against_cells(&mut self) {
        for column in 0..self.headings.len() {
            let shape = &self.shapes[column];
            self.headings[column] = match self.headings[column] {
                Heading::Field(_, list, Fit::AmongOtherWords)
                    if shape.numbers == 0 && shape.texts > 0 =>
                {
                    Heading::Field(Field::Name, list, Fit::AmongOtherWords)
                }
                // A shirt's size is a letter, and "Available" may be yes or no.
                Heading::Field(field @ (Field::Size | Field::Count), ..)
                    if self.is_misheaded(column) =>
                {
                    if field == Field::Size {
                        self.doubt(format!("{} has no numbers.", self.table.name_of(column)));
                    }
                    Heading::Unknown
                }
                // A "Review count" in the hundreds says nothing of copies.
                Heading::Field(Field::Count, None, Fit::AmongOtherWords)
                    if shape.most() > LARGEST_COUNT
                        && self.table.heading(column).to_lowercase().ends_with("count")
                        && self.headed(Field::Revenue).is_some()
                        && self.headed(Field::Demand).is_none() =>
                {
                    Heading::Unknown
                }
                Heading::List { list, plural } => self.list_heading(column, list, plural),
                other => other,
            };
        }
        if let Some(column) = self.table.sheet.counts.filter(|&column| column < self.headings.len())
        {
            self.headings[column] = Heading::Field(Field::Count, None, Fit::Exact);
        }
    }

    fn is_misheaded(&self, column: usize) -> bool {
        let shape = &self.shapes[column];
        let is_meant = |row: Row<'_>| {
            row.get(column).is_some_and(|cell| {
                is_unlimited(cell.text) || cell.text.starts_with(char::is_numeric)
            })
        };
        shape.numbers == 0
            && shape.words > 1
            && self.find(Role::Kind).is_none()
            && !self.table.rows().take(200).any(is_meant)
    }

    /// The columns that the options name are headed as if in our own words.
    pub fn obey_options(&mut self, hints: &Hints) {
        for (name, role) in named::options(hints) {
            let column = named::column_in(self.table, name).ok().flatten();
            let Some(column) = column.filter(|&column| column < self.headings.len()) else {
                continue;
            };
            let field = match role {
                Role::ItemCount => Field::Count,
                Role::ItemName => Field::Name,
                Role::Group | Role::Apart => {
                    self.give(column, role, Fit::Exact);
                    self.headings[column] = Heading::Ordinal;
                    continue;
                }
                _ => Field::Size,
            };
            for heading in self.headings.iter_mut().filter(|it| it.field() == Some(field)) {
                if !matches!(heading, Heading::Field(_, Some(List::Bins), _)) {
                    *heading = Heading::Ordinal;
                }
            }
            self.headings[column] = Heading::Field(field, Some(List::Items), Fit::Exact);
        }
    }

    fn list_heading(&self, column: usize, list: List, plural: bool) -> Heading {
        let shape = &self.shapes[column];
        let (own, other) = if list == List::Bins {
            (Field::Demand, Field::Size)
        } else {
            (Field::Size, Field::Demand)
        };
        if !plural || !shape.is_numeric() || (column == 0 && shape.is_serial()) {
            return Heading::Field(Field::Name, Some(list), Fit::AmongOtherWords);
        }
        let is_beside = |field| {
            self.headed(field).is_some_and(|amount| shape.lies_within(&self.shapes[amount]))
        };
        let may_count = shape.is_whole() && self.headed(Field::Count).is_none();
        let has_other_numbers = || {
            self.shapes
                .iter()
                .zip(&self.headings)
                .any(|(shape, heading)| shape.is_numeric() && *heading == Heading::Unknown)
        };
        match (self.headed(own), self.headed(other)) {
            (Some(_), _) if may_count => Heading::Field(Field::Count, Some(list), Fit::Synonym),
            (None, Some(_)) if may_count && list == List::Bins && is_beside(other) => {
                Heading::Field(Field::Count, None, Fit::Synonym)
            }
            (None, None)
                if may_count
                    && (has_other_numbers()
                        || self.headed(Field::Revenue).is_some() && list == List::Items) =>
            {
                Heading::Field(Field::Count, None, Fit::Synonym)
            }
            (None, _) => Heading::Field(own, Some(list), Fit::Synonym),
            (Some(_), _) => Heading::Field(Field::Name, Some(list), Fit::AmongOtherWords),
        }
    }

    /// Two lists side by side may have the same headings, under a title each.
    pub fn obey_titles(&mut self) {
        let sizes: Vec<_> = (0..self.headings.len())
            .filter(|&at| self.headings[at].field() == Some(Field::Size))
            .collect();
        let ([left, right], None, false) =
            (&sizes[..], self.headed(Field::Demand), self.is_of_items)
        else {
            return;
        };
        let titles: Vec<_> = self.table.titles().iter().flat_map(|row| row.cells()).collect();
        let gap = (*left..*right).find(|&column| self.table.heading(column).is_empty());
        let border = titles
            .get(1)
            .map(|title| title.column)
            .filter(|column| (left + 1..=*right).contains(column));
        let Some(border) = gap.or(border) else { return };
        let subjects = [0, 1].map(|side| {
            titles.get(side).filter(|_| titles.len() == 2).and_then(|title| subject_of(title.text))
        });
        let left_is_bins = match subjects {
            [one, other] if one != other => one == Some(List::Bins) || other == Some(List::Items),
            _ => {
                let [one, other] = [left, right].map(|&column| self.shapes[column].clone());
                if titles.len() != 2 || by_shape::larger_of(&one, &other).is_none() {
                    self.doubt(format!(
                        "Both {} and {} could be the size.",
                        self.table.label(*left),
                        self.table.label(*right)
                    ));
                }
                one.median() >= other.median()
            }
        };
        for (column, heading) in self.headings.iter_mut().enumerate() {
            let list = if (column < border) == left_is_bins { List::Bins } else { List::Items };
            *heading = match (*heading, list) {
                (Heading::Field(Field::Size, ..), List::Bins) => {
                    Heading::Field(Field::Demand, Some(list), Fit::Synonym)
                }
                (Heading::Field(Field::Revenue, ..), List::Items) => Heading::Unknown,
                (Heading::Field(field, _, fit), _) => Heading::Field(field, Some(list), fit),
                (other, _) => other,
            };
        }
    }
}

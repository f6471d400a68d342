//! Roles from a table's headings, as far as the cells under them bear the words out.

use super::by_shape;
use super::columns::{Columns, kind_of};
use super::counts::LARGEST_COUNT;
use super::draft::Draft;
use super::entries::is_unlimited;
use super::named;
use crate::formats::read::cells::Row;
use crate::formats::read::evidence::shape::{Product, Shape, products, shapes};
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::words::{
    Fit, Heading, heading, is_rate, list_in, mentions, speaks_of_sum, subject_of, totals_label,
    words,
};
use crate::formats::read::{Hints, quote};
use crate::formats::write::REVENUE_UNIT;
use crate::model::unit::Kind;
use crate::model::{Field, List};

/// The roles that a table's words and numbers give.
pub(super) fn columns_of(table: &Table<'_>, hints: &Hints) -> Columns {
    let mut shapes = shapes(table);
    let width = shapes.len().max(table.header.map_or(0, |header| header.width));
    shapes.resize(width, Shape::default());
    let beside =
        table.header.and_then(Row::label_and_number).map_or(width, |(label, _)| label.column);
    let heading_of =
        |column| if column < beside { heading(table.heading(column)) } else { Heading::Unknown };
    let mut draft = Draft {
        table,
        subject: if hints.says_items() { Some(List::Items) } else { table.subject(&hints.name) },
        is_of_items: hints.says_items(),
        headings: (0..width).map(heading_of).collect(),
        products: products(&shapes),
        shapes,
        fits: vec![Fit::Exact; width],
        columns: Columns {
            roles: vec![Role::Ignore; width],
            doubt: table.sheet.doubt.clone(),
            ..Columns::default()
        },
    };
    draft.find_kinds_and_units();
    draft.check_words_against_cells();
    draft.obey_options(hints);
    draft.drop_weak_demands();
    draft.obey_titles();
    draft.leave_totals_out();
    // Names and counts come last, because their place among the others says whose they are.
    draft.assign(&[Field::Demand, Field::Revenue, Field::Size]);
    by_shape::find_amounts(&mut draft);
    draft.assign(&[Field::Count, Field::Name]);
    draft.drop_orphans();
    by_shape::find_the_rest(&mut draft);
    draft.find_names();
    draft.tell_guesses();
    draft.columns
}

impl Draft<'_, '_> {
    fn find_kinds_and_units(&mut self) {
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
    fn check_words_against_cells(&mut self) {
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
    fn obey_options(&mut self, hints: &Hints) {
        for (name, role) in named::options(hints) {
            let column = named::column_in(self.table, name).ok().flatten();
            let Some(column) = column.filter(|&column| column < self.headings.len()) else {
                continue;
            };
            let field = match role {
                Role::ItemCount => Field::Count,
                Role::ItemName => Field::Name,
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
    fn obey_titles(&mut self) {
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

    /// A column that is another times a count is their total, unless it is all that its field has.
    fn leave_totals_out(&mut self) {
        let table = self.table;
        let mut kept = Vec::<Product>::new();
        for product @ Product { total, each, count } in std::mem::take(&mut self.products) {
            let own = self.headings[total];
            let factor = self.headings[each];
            let is_total = match own.field() {
                None => self.columns.roles[total] == Role::Ignore,
                Some(Field::Name | Field::Count) => false,
                field => {
                    factor.field() == field
                        || factor == Heading::Unknown && speaks_of_sum(table.heading(total))
                }
            };
            let counts =
                matches!(self.headings[count], Heading::Field(Field::Count, ..) | Heading::Unknown)
                    && factor.field() != Some(Field::Count);
            // With counts of 1, the two columns are equal, and only their words tell them apart.
            let is_clear = self.shapes[count].most() > 1.0
                || speaks_of_sum(table.heading(total))
                || total > each && !speaks_of_sum(table.heading(each));
            let is_smaller = self.headings[count] != Heading::Unknown
                || factor != Heading::Unknown
                || !self.shapes[each].is_whole()
                || self.shapes[count].median() <= self.shapes[each].median();
            let is_taken = kept.iter().any(|other| {
                [total, each, count].contains(&other.total)
                    || [other.each, other.count].contains(&total)
            });
            // In a timesheet, hours times a rate are money, and the rate counts nothing.
            let is_time = |column| self.kind_of(column) == Some(Kind::Time);
            let is_wage = is_time(count)
                || is_time(each) && !is_time(total) && self.headings[count] == Heading::Unknown;
            if is_total && !is_wage && counts && is_clear && is_smaller && !is_taken {
                let reason =
                    format!("it is {} times {}", table.name_of(each), table.name_of(count));
                self.columns.reasons.push((total, reason));
                self.headings[total] = Heading::Ordinal;
                kept.push(product);
            }
        }
        self.products = kept;
    }

    /// Of two columns for one field, the better fit is read.
    fn assign(&mut self, fields: &[Field]) {
        let anchors = self.columns.clone();
        for column in 0..self.headings.len() {
            let Heading::Field(field, owner, fit) = self.headings[column] else { continue };
            if !fields.contains(&field) || self.columns.roles[column] != Role::Ignore {
                continue;
            }
            // With no demand, an "Order Qty" is that of an item.
            let owner =
                owner.filter(|_| field != Field::Count || anchors.find(Role::Demand).is_some());
            let of_bins =
                || owner.unwrap_or_else(|| self.owner(&anchors, column, field)) == List::Bins;
            let role = match field {
                Field::Demand => Role::Demand,
                Field::Revenue => Role::Revenue,
                Field::Size => Role::Size,
                Field::Count if of_bins() => Role::BinCount,
                Field::Count => Role::ItemCount,
                Field::Name if of_bins() => Role::BinName,
                Field::Name => Role::ItemName,
            };
            match self.find(role) {
                Some(rival) if self.fits[rival] == fit && field != Field::Name => {
                    let [one, other] = [rival, column].map(|column| self.table.label(column));
                    let is_price = field == Field::Revenue && self.headed(Field::Demand).is_none();
                    let key = if is_price { Field::Size.key() } else { field.key() };
                    self.doubt(format!("Both {one} and {other} could be the {key}."));
                    if self.products.iter().any(|product| product.count == column) {
                        self.give(rival, Role::Ignore, Fit::Exact);
                        self.give(column, role, fit);
                    }
                }
                Some(rival) if self.fits[rival] >= fit => {}
                rival => {
                    rival.into_iter().for_each(|rival| self.give(rival, Role::Ignore, Fit::Exact));
                    self.give(column, role, fit);
                }
            }
        }
    }

    /// Whose a name or a count is, where bins and items stand side by side.
    fn owner(&self, anchors: &Columns, column: usize, field: Field) -> List {
        let (Some(demand), Some(size)) = (anchors.find(Role::Demand), anchors.find(Role::Size))
        else {
            return if anchors.find(Role::Demand).is_some() { List::Bins } else { List::Items };
        };
        let list_of = |anchor| if anchor == size { List::Items } else { List::Bins };
        // The lists differ in length, and the column is as long as its own.
        let telling = self
            .table
            .rows()
            .take(100_000)
            .filter_map(|row| Some((row, row.get(column)?)))
            .find_map(|(row, cell)| match (row.get(demand), row.get(size)) {
                (Some(_), None) => Some(List::Bins),
                (None, Some(_)) if field == Field::Count || totals_label(cell.text).is_none() => {
                    Some(List::Items)
                }
                _ => None,
            });
        // Otherwise a name stands before its numbers and a count after them, with no gap between.
        let is_anchor =
            |at: &usize| matches!(anchors.roles[*at], Role::Demand | Role::Revenue | Role::Size);
        let joined = |at: &usize| !self.table.heading(*at).is_empty();
        let left = (0..column).rev().take_while(joined).find(is_anchor);
        let right = (column..anchors.roles.len()).take_while(joined).find(is_anchor);
        let nearest = if field == Field::Name { right.or(left) } else { left.or(right) };
        telling.or(nearest.map(list_of)).unwrap_or(List::Bins)
    }

    /// The first column of text holds the names, whatever its heading.
    fn find_names(&mut self) {
        if self.find(Role::ItemName).or(self.find(Role::BinName)).is_some() {
            return;
        }
        let is_text = |&column: &usize| {
            self.columns.roles[column] == Role::Ignore
                && self.shapes[column].is_of_words()
                && !(self.shapes[column].is_of_units()
                    && self.shapes[..column].iter().any(Shape::is_numeric))
                && self.table.heading(column) != REVENUE_UNIT
        };
        let Some(column) = (0..self.shapes.len()).find(is_text) else { return };
        match self.owner(&self.columns, column, Field::Name) {
            _ if self.columns.lists() == [false; 2] => {}
            List::Bins => self.give(column, Role::BinName, Fit::Shape),
            List::Items => self.give(column, Role::ItemName, Fit::Shape),
        }
    }

    /// A table of items has no use for a bin's fields, and the other way round.
    fn drop_orphans(&mut self) {
        let [bins, items] = self.columns.lists();
        // In a cart, the kg and g are those of the quantities, and not of the prices.
        let is_priced = self.find(Role::Size).is_some_and(|size| {
            mentions(self.table.heading(size), Field::Revenue)
                && !mentions(self.table.heading(size), Field::Size)
                || self.shapes[size].has_money
        });
        for role in &mut self.columns.roles {
            match role {
                Role::Unit if is_priced => *role = Role::Ignore,
                Role::Revenue | Role::BinCount | Role::BinName if !bins => *role = Role::Ignore,
                Role::ItemCount | Role::ItemName if !items => *role = Role::Ignore,
                _ => {}
            }
        }
    }

    fn tell_guesses(&mut self) {
        let table = self.table;
        let columns = &self.columns;
        let side_by_side = columns.find(Role::Kind).is_none() && columns.lists() == [true; 2];
        let is_unsure = |column: usize| {
            let is_count = matches!(columns.roles[column], Role::BinCount | Role::ItemCount);
            self.fits[column] != Fit::Exact
                || is_count && side_by_side && list_in(&words(table.heading(column))).is_none()
        };
        let guessed = Some(columns.in_words(table, is_unsure)).filter(|words| !words.is_empty());
        let rate = columns
            .find(Role::Revenue)
            .map(|column| table.heading(column))
            .filter(|text| is_rate(text));
        let guesses = [
            guessed.map(|words| format!("{}Read {words}.", table.place())),
            rate.map(|text| {
                format!(
                    "{} was taken as all that a bin pays. It is not multiplied by the demand.",
                    quote(text)
                )
            }),
        ];
        self.columns.guesses.splice(0..0, guesses.into_iter().flatten());
    }
}

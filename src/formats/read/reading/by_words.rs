//! Roles from a table's headings. Where those leave a role open, `by_shape` is asked.

use super::by_shape;
use super::columns::Columns;
use super::draft::Draft;
use crate::formats::read::cells::Row;
use crate::formats::read::evidence::shape::{Product, Shape, products, shapes};
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::words::{
    Fit, Heading, heading, is_rate, list_in, mentions, speaks_of_sum, totals_label, words,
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
    draft.find_rules();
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
    draft.find_groups();
    draft.tell_guesses();
    draft.columns
}

impl Draft<'_, '_> {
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
                _ if role.list() == Some(List::Bins) && !bins => *role = Role::Ignore,
                _ if role.list() == Some(List::Items) && !items => *role = Role::Ignore,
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

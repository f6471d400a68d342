//! A table is a list of items, unless the evidence for bins is strong. A cart's "Min Order Qty" has
//! a word for a demand, and is none.

use super::draft::Draft;
use crate::formats::read::role::Role;
use crate::formats::read::words::{Fit, Heading, list_in, mentions, mentions_price, words};
use crate::model::unit::Measure;
use crate::model::{Field, List};

impl Draft<'_, '_> {
    /// Gives another meaning to each heading of a demand that does not stand up.
    pub fn drop_weak_demands(&mut self) {
        if self.find(Role::Kind).is_some() {
            return;
        }
        for column in 0..self.headings.len() {
            let Heading::Field(Field::Demand, _, fit) = self.headings[column] else { continue };
            if self.is_of_items && !self.is_our_own(column) {
                self.headings[column] = self.among_items(column);
            } else if fit != Fit::Exact
                && (self.is_about_a_purchase(column) || self.is_of_minutes(column))
            {
                self.headings[column] = self.among_items(column);
                let name = self.table.name_of(column);
                self.doubt(format!(
                    "{name} could be what a bin needs, but this looks like a list of items."
                ));
            }
        }
    }

    /// Whether the table has bins under the headings that our own files have.
    fn is_our_own(&self, demand: usize) -> bool {
        let exact = |field| {
            let is_exact = |heading: &Heading| match *heading {
                Heading::Field(own, _, fit) => own == field && fit == Fit::Exact,
                _ => false,
            };
            self.headings.iter().position(is_exact)
        };
        let demands = &self.shapes[demand];
        let is_apart = |size: usize| {
            !demands.is_as_long_as(&self.shapes[size])
                || demand < size
                    && (exact(Field::Size).is_some() || demands.most() > self.shapes[size].least())
        };
        exact(Field::Demand) == Some(demand)
            && (exact(Field::Revenue).is_some() || self.headed(Field::Size).is_some_and(is_apart))
    }

    /// Whether it is a "Min" with no sizes or revenues beside it.
    fn is_of_minutes(&self, demand: usize) -> bool {
        Measure::find(self.table.heading(demand)).is_some()
            && self.subject != Some(List::Bins)
            && self.headed(Field::Size).or(self.headed(Field::Revenue)).is_none()
    }

    fn is_about_a_purchase(&self, demand: usize) -> bool {
        let text = self.table.heading(demand);
        let headings = || (0..self.headings.len()).map(|column| self.table.heading(column));
        let price = headings().position(mentions_price);
        let count = self.headed(Field::Count);
        let is_a_minimum_of = |count: usize| {
            says_minimum(text)
                && self.shapes[demand].ratios(&self.shapes[count]).all(|ratio| ratio <= 1.0)
        };
        let is_a_factor = |count: usize| {
            self.products.iter().any(|it| it.count == count && Some(it.each) == price)
        };
        let names_items = || headings().any(|text| list_in(&words(text)) == Some(List::Items));
        let is_beside = |column: usize| self.shapes[column].is_as_long_as(&self.shapes[demand]);
        match (mentions(text, Field::Count), price.filter(|&it| is_beside(it)), count) {
            (true, Some(price), _) => {
                count.is_some() || says_minimum(text) || price < demand || names_items()
            }
            (true, None, Some(_)) => {
                self.headed(Field::Size).is_some_and(is_beside)
                    && self.headed(Field::Revenue).is_none()
            }
            (false, Some(_), Some(count)) => is_a_minimum_of(count) || is_a_factor(count),
            _ => false,
        }
    }

    /// What a column that is headed like a demand is in a list of items.
    fn among_items(&self, column: usize) -> Heading {
        let text = self.table.heading(column);
        let shape = &self.shapes[column];
        let size = self.headed(Field::Size);
        let says_count = mentions(text, Field::Count);
        let may_count = shape.is_whole()
            && self.headed(Field::Count).is_none()
            && !says_minimum(text)
            && self.kind_of(column).is_none();
        match size {
            _ if may_count && says_count => Heading::Field(Field::Count, None, Fit::Shape),
            // In a cutting list, the "demand" for a length is how many of it are wanted.
            Some(size)
                if may_count
                    && shape.is_as_long_as(&self.shapes[size])
                    && !mentions(text, Field::Size) =>
            {
                Heading::Field(Field::Count, None, Fit::Shape)
            }
            None if mentions(text, Field::Size) => {
                Heading::Field(Field::Size, None, Fit::AmongOtherWords)
            }
            None if (self.is_of_items || self.is_of_minutes(column)) && !says_count => {
                Heading::Unknown
            }
            _ => Heading::Ordinal,
        }
    }
}

fn says_minimum(text: &str) -> bool {
    words(text).iter().any(|word| word.starts_with("min"))
}

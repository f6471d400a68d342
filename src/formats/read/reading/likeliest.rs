//! The column that most likely holds the sizes, where nothing settles it. The user is then asked.

use std::cmp::Reverse;

use super::draft::Draft;
use crate::formats::read::evidence::shape::Shape;
use crate::formats::read::role::Role;
use crate::formats::read::words::{
    Fit, Heading, field_of_letter, mentions, mentions_price, speaks_of_sum, unit_in, words,
};
use crate::model::Field;

/// What a heading says for its column being the sizes, from the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Word {
    /// A name, a place in an order, or a total.
    Against,
    Count,
    None,
    Dimension,
    /// It says something about a size or a price, as "Price discount" does.
    Near,
    Price,
    Size,
}

/// The evidence for one column, with the strongest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    /// A column of taxes or discounts is mostly 0.
    is_filled: bool,
    /// Whether it times a count is another column.
    is_factor: bool,
    word: Word,
    is_no_sum: bool,
    /// "Price" is likelier than "Former price".
    brevity: Reverse<usize>,
    has_unit: bool,
}

impl Draft<'_, '_> {
    /// Takes the table for a list of items, with its likeliest column as their sizes.
    pub fn propose_sizes(&mut self) {
        for role in &mut self.columns.roles {
            if matches!(role, Role::Size | Role::Revenue) {
                *role = Role::Ignore;
            }
        }
        let numeric: Vec<_> =
            (0..self.shapes.len()).filter(|&at| self.shapes[at].is_numeric()).collect();
        if self.is_grid(&numeric) {
            self.columns.doubt = Some("The columns need names, unless they all hold sizes.".into());
            return numeric
                .into_iter()
                .for_each(|column| self.give(column, Role::Size, Fit::Shape));
        }
        let better = |best: usize, other: usize| match self.claim(other).cmp(&self.claim(best)) {
            order if order.is_gt() || order.is_eq() && self.breaks_tie(other, best) => other,
            _ => best,
        };
        if let Some(column) = numeric.into_iter().reduce(better) {
            self.give(column, Role::Size, Fit::Shape);
        }
    }

    /// Whether it has no header, and the numbers in all its columns are alike.
    fn is_grid(&self, numeric: &[usize]) -> bool {
        let shapes = || numeric.iter().map(|&column| &self.shapes[column]);
        let medians = || shapes().map(Shape::median);
        self.table.header.is_none()
            && self.table.sheet.counts.is_none()
            && numeric.len() == self.shapes.len()
            && (numeric.len() > 2 || numeric.len() == 2 && shapes().all(|shape| !shape.is_whole()))
            && medians().fold(0.0, f64::max) < 4.0 * medians().fold(f64::INFINITY, f64::min)
    }

    fn claim(&self, column: usize) -> Claim {
        let text = self.table.heading(column);
        let shape = &self.shapes[column];
        let words = words(text);
        let last = words
            .iter()
            .rfind(|word| unit_in(text).is_none_or(|unit| !unit.eq_ignore_ascii_case(word)));
        let last = last.map_or("", String::as_str);
        let is_code = shape.is_serial() || shape.is_whole() && shape.least() >= 100_000.0;
        let word = match self.headings[column] {
            Heading::Field(Field::Name, ..) | Heading::Ordinal => Word::Against,
            Heading::Field(Field::Count, ..) => Word::Count,
            _ if mentions(last, Field::Size) => Word::Size,
            _ if mentions(last, Field::Revenue) => Word::Price,
            _ if mentions(text, Field::Size) || mentions_price(text) => Word::Near,
            _ if field_of_letter(text) == Some(Field::Size) => Word::Near,
            Heading::Dimension => Word::Dimension,
            _ if is_code || self.is_time_of_day(column) => Word::Against,
            _ => Word::None,
        };
        Claim {
            is_filled: shape.is_filled() && word > Word::Count,
            is_factor: self.products.iter().any(|product| product.each == column),
            word,
            is_no_sum: !speaks_of_sum(text),
            brevity: Reverse(if word >= Word::Near { words.len() } else { 0 }),
            has_unit: shape.has_unit
                || shape.has_money
                || text.len() > 1 && unit_in(text).is_some(),
        }
    }

    /// Whether it is the start or the end of a shift, which no one works in the small hours.
    fn is_time_of_day(&self, column: usize) -> bool {
        let is_late_clock = |column: &usize| {
            let first = self.table.rows().take(5).find_map(|row| row.get(*column));
            first.is_some_and(|cell| cell.text.contains(':'))
                && self.shapes[*column].least() >= 300.0
        };
        let clocks: Vec<_> = (0..self.shapes.len()).filter(is_late_clock).take(2).collect();
        clocks.len() == 2 && clocks.contains(&column)
    }

    /// Of a list price and a sale price, the lower is paid. Under unknown headings, small whole
    /// numbers may count something, and a small share may be a tax. Otherwise the first column wins.
    fn breaks_tie(&self, later: usize, first: usize) -> bool {
        let [one, other] = [later, first].map(|column| &self.shapes[column]);
        match self.claim(later).word {
            Word::Price => {
                one.ratios(other).all(|ratio| (0.3..=1.0).contains(&ratio))
                    && one.ratios(other).any(|ratio| ratio < 1.0)
            }
            _ if one.restates(other) && self.kind_of(first).is_some() => false,
            Word::None if other.is_whole() => {
                !one.is_whole() || other.most() <= 100.0 && one.median() > 2.0 * other.median()
            }
            Word::None => {
                !one.is_whole() && one.ratios(other).all(|ratio| (4.0..25.0).contains(&ratio))
            }
            _ => false,
        }
    }
}

//! Whether whole numbers under an unknown heading count the items. Points, priorities and minutes
//! look just the same, and a wrong count changes the list beyond recognition. So most are asked about.

use super::draft::Draft;
use super::units::spelling;
use crate::formats::read::role::Role;
use crate::formats::read::words::{Fit, Heading, field_of_letter, unit_in, words};
use crate::model::Field;
use crate::model::unit::{Kind, Measure};

/// Few lists have more copies than this of one size.
pub(super) const LARGEST_COUNT: f64 = 100.0;

/// From the least likely.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Odds {
    /// It is ignored.
    No,
    /// The user is asked, and the proposal leaves it out.
    Unlikely,
    /// The user is asked, and the proposal has it as the count.
    Likely,
    /// It is read as the count.
    Sure,
}

impl Draft<'_, '_> {
    /// Finds the count of the sizes among some columns of numbers.
    pub fn find_count(&mut self, size: usize, candidates: &[usize]) {
        let odds = |column: &usize| self.odds_of_count(*column, size);
        let Some(best) = candidates.iter().map(odds).max().filter(|&best| best > Odds::No) else {
            return;
        };
        let rivals: Vec<_> = candidates.iter().copied().filter(|it| odds(it) == best).collect();
        let names: Vec<_> = rivals.iter().map(|&column| self.table.name_of(column)).collect();
        if best > Odds::Unlikely && rivals.len() == 1 {
            self.give(rivals[0], Role::ItemCount, Fit::Shape);
        }
        if best < Odds::Sure || rivals.len() > 1 {
            let names = names.join(" or ");
            self.doubt(format!(
                "It is unclear whether {names} says how many there are of each item."
            ));
        }
    }

    pub fn odds_of_count(&self, column: usize, size: usize) -> Odds {
        let text = self.table.heading(column);
        let counts = &self.shapes[column];
        let sizes = &self.shapes[size];
        let unit = unit_in(text).map(spelling);
        if !counts.is_whole() || !counts.lies_within(sizes) || self.kind_of(column).is_some() {
            return Odds::No;
        }
        let is_said = matches!(unit.as_deref(), Some("units" | "x"))
            || field_of_letter(text) == Some(Field::Count)
            || self.products.iter().any(|product| product.count == column);
        if is_said {
            return Odds::Sure;
        }
        let is_plural = text.len() > 2 && text.ends_with('s');
        let most = if is_plural || text.len() == 1 { 10.0 * LARGEST_COUNT } else { LARGEST_COUNT };
        if unit.is_some() || counts.most() > most || counts.least() == 0.0 && !is_plural {
            return Odds::No;
        }
        let ratio =
            if sizes.least() > counts.most() { sizes.median() / counts.median() } else { 0.0 };
        let is_priced = self.table.header.is_some() && !sizes.is_whole() && counts.most() < 10.0;
        let is_word = text.len() > 3 && text.is_ascii();
        // In a language that we know, a count would have a known heading, or a short form of one.
        let is_foreign = self.headings[size].field().is_none() && !(is_word && is_plural);
        let is_vague_count = self.headings[column] == Heading::Ordinal
            || text == "#"
            || text.eq_ignore_ascii_case("amount") && self.headings[size].field().is_some();
        match self.kind_of(size) {
            _ if counts.restates(sizes) || 2 * counts.numbers <= sizes.numbers => Odds::Unlikely,
            _ if is_vague_count || is_short_form(text) => Odds::Sure,
            Some(Kind::Time) => Odds::Unlikely,
            Some(Kind::Length) if is_plural && ratio == 0.0 => Odds::Unlikely,
            // A cutting list counts its "Parts" or "Boards".
            Some(Kind::Length) if is_plural || ratio >= 20.0 && (is_foreign || !is_word) => {
                Odds::Sure
            }
            Some(Kind::Length) => Odds::Likely,
            _ if is_word && !is_foreign => Odds::Unlikely,
            _ if ratio >= if is_word { 50.0 } else { 20.0 } || is_priced && is_foreign => {
                Odds::Sure
            }
            _ => Odds::Likely,
        }
    }

    /// What a column measures, by its unit or its heading.
    pub fn kind_of(&self, column: usize) -> Option<Kind> {
        let text = self.table.heading(column);
        let in_cell = self.table.rows().take(5).find_map(|row| row.get(column)?.written().ok());
        let units = [unit_in(text), in_cell.map(|written| written.unit)];
        let by_unit = units.into_iter().flatten().find_map(Measure::find).map(|unit| unit.kind);
        let by_word = |word: &String| match word.as_str() {
            "duration" => Some(Kind::Time),
            "length" | "länge" | "longueur" => Some(Kind::Length),
            _ if self.headings[column] == Heading::Dimension => Some(Kind::Length),
            word => Measure::find(word).filter(|_| word.len() > 2).map(|unit| unit.kind),
        };
        by_unit.or_else(|| words(text).iter().find_map(by_word))
    }
}

/// Whether a heading is like "Stk" or "Qté": a few letters, with no plain vowel after the first.
fn is_short_form(text: &str) -> bool {
    let mut tail = text.trim_end_matches('.').chars().skip(1);
    (1..4).contains(&tail.clone().count())
        && text.starts_with(|c: char| c.is_ascii_alphabetic())
        && tail.all(|c| c.is_lowercase() && !"aeious".contains(c))
}

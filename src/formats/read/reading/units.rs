//! The unit of each demand and size, from its cell, its row or its heading, and one unit for them all.

use super::columns::Side;
use crate::formats::number::{Form, Written, is_unit};
use crate::formats::read::cells::Row;
use crate::formats::read::evidence::shape::Shape;
use crate::formats::read::quote;
use crate::formats::read::tables::{Table, is_rule};
use crate::formats::read::words::{bracketed, mentions, unit_in, words};
use crate::formats::write::REVENUE_UNIT;
use crate::model::unit::{Kind, Measure};
use crate::model::{Field, Fraction};

/// What one column says of its numbers' units.
#[derive(Clone, Copy, Default)]
pub(super) struct ColumnUnit<'a> {
    /// That of its heading, or "".
    pub heading: &'a str,
    column: Option<usize>,
    /// Whether `3:45` is minutes and seconds here.
    clock_has_seconds: bool,
    /// A number like `6' 4"` or `1:30`, beside which a bare one could be either part.
    in_parts: Option<&'a str>,
}

impl<'a> ColumnUnit<'a> {
    pub fn of_label(label: &'a str) -> Self {
        let percent = (label.contains('%') || label.contains("ercent")).then_some("%");
        Self { heading: unit_in(label).or(percent).unwrap_or_default(), ..Self::default() }
    }

    /// The unit of a column's heading, or of the row of units under it.
    pub fn of_column(table: &Table<'a>, column: usize) -> Self {
        let below = table.rows().find(|row| !is_rule(*row)).filter(|row| !row.has_number());
        let below = below
            .and_then(|row| row.get(column))
            .map(|cell| cell.text.trim_start_matches("in ").trim_matches(['(', ')', '[', ']']));
        let own = Self::of_label(table.heading(column));
        Self { heading: below.filter(|unit| is_unit(unit)).unwrap_or(own.heading), ..own }
    }

    /// The same for revenues, whose unit our own CSV gives in a column.
    pub fn of_revenues(table: &Table<'a>, column: usize) -> Self {
        let mut headings = table.header.into_iter().flat_map(Row::cells);
        let units = headings.find(|heading| heading.text == REVENUE_UNIT);
        let unit = units.and_then(|units| table.rows().find_map(|row| row.get(units.column)));
        unit.map_or_else(
            || Self::of_column(table, column),
            |unit| Self { heading: unit.text, ..Self::default() },
        )
    }

    fn unit_of(&self, row: Row<'a>, written: &Written<'a>) -> &'a str {
        let beside =
            || self.column.and_then(|column| row.get(column).or_else(|| row.merged(column)));
        match (written.unit, written.form) {
            (_, Form::Percent) => "",
            (_, Form::Clock) if self.clock_has_seconds => "s",
            ("" | "x" | "×", _) => {
                beside().map_or(self.heading, |cell| cell.text.trim_end_matches('.'))
            }
            (unit, _) => unit,
        }
    }
}

#[derive(Default)]
pub(super) struct Units<'a> {
    /// The different units of the demands and sizes, in the order met.
    seen: Vec<(&'a str, Option<&'static Measure>)>,
    target: Option<&'static Measure>,
    /// Those that were converted.
    converted: Vec<&'static str>,
    /// Whether `12%` is 12 of the unit %, and not 0.12.
    pub keeps_percent: bool,
    /// Whether some amounts are not in cents, so that `99¢` is 0.99.
    has_more_than_cents: bool,
}

impl<'a> Units<'a> {
    /// Takes note of the units in one list of a table.
    pub fn survey(
        &mut self,
        table: &Table<'a>,
        side: Side,
        is_skipped: &dyn Fn(Row<'_>) -> bool,
    ) -> ColumnUnit<'a> {
        let mut unit =
            ColumnUnit { column: side.unit, ..ColumnUnit::of_column(table, side.amount) };
        let heading = table.heading(side.amount).to_lowercase();
        unit.clock_has_seconds = heading.contains("m:ss")
            || Measure::find(unit.heading)
                .is_some_and(|unit| unit.kind == Kind::Time && unit.size <= 60);
        let is_bare =
            |text: &str| text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b','));
        let cells = table
            .rows()
            .filter_map(|row| Some((row, row.get(side.amount).filter(|cell| cell.is_number)?)));
        let mut any_is_bare = false;
        let mut clocks = false;
        let mut cents = false;
        for (row, cell) in cells.filter(|(row, _)| !is_skipped(*row)) {
            if side.unit.is_none() && is_bare(cell.text) {
                any_is_bare = true;
                continue;
            }
            let Ok(written) = cell.written() else { continue };
            if written.unit == "¢" {
                cents = true;
                continue;
            }
            self.has_more_than_cents = true;
            let written = self.as_meant(written);
            if matches!(written.form, Form::Clock | Form::FullClock | Form::Compound) {
                unit.in_parts.get_or_insert(cell.text);
            }
            // A player writes 59:30 and then 1:02:03.
            unit.clock_has_seconds |= written.form == Form::FullClock && !cell.typed;
            clocks |= written.form == Form::Clock;
            if written.form != Form::Clock {
                self.see(unit.unit_of(row, &written));
            }
        }
        self.see(if any_is_bare { unit.heading } else { "" });
        self.keeps_percent |= any_is_bare && unit.heading == "%";
        self.has_more_than_cents |= any_is_bare;
        self.see(if cents && !self.has_more_than_cents { "¢" } else { "" });
        self.see(if !clocks {
            ""
        } else if unit.clock_has_seconds {
            "s"
        } else {
            "min"
        });
        unit
    }

    /// A demand or a size in the terms of the others.
    pub fn as_meant(&self, written: Written<'a>) -> Written<'a> {
        match written.unit {
            "¢" if self.has_more_than_cents => written.out_of_cents(),
            _ if self.keeps_percent => written.in_percent(),
            _ => written,
        }
    }

    pub fn see(&mut self, unit: &'a str) {
        if unit.is_empty()
            || self.seen.len() > 30
            || self.seen.iter().any(|(other, _)| *other == unit)
        {
            return;
        }
        self.seen.push((unit, Measure::find(&unit.to_lowercase())));
    }

    /// Chooses the smallest unit that the others are decimals of, so that the numbers stay short.
    pub fn settle(&mut self) {
        // These letters have this meaning only among others of the kind.
        for (letter, meant) in [("m", Measure::find("min")), ("B", Measure::find("bytes"))] {
            let kind = |measure: Option<&Measure>| measure.map(|measure| measure.kind);
            if self.seen.iter().any(|(_, other)| kind(*other) == kind(meant)) {
                let named = self.seen.iter_mut().filter(|(unit, _)| *unit == letter);
                named.for_each(|(_, measure)| *measure = meant);
            }
        }
        let kind = self.seen.first().and_then(|(_, measure)| Some(measure.as_ref()?.kind));
        let measures = self
            .seen
            .iter()
            .filter_map(|(_, measure)| *measure)
            .filter(|unit| Some(unit.kind) == kind);
        self.target =
            measures.clone().min_by_key(|to| (!to.holds_decimals_of(measures.clone()), to.size));
    }

    /// That of the whole file, or "".
    pub fn common(&self) -> &'a str {
        let written = self
            .seen
            .iter()
            .find(|(_, measure)| *measure == self.target)
            .map_or("", |(unit, _)| unit);
        match self.target {
            Some(target) if !target.symbol().eq_ignore_ascii_case(written) => target.symbol(),
            _ => written,
        }
    }

    /// How many of the common unit make one of a number's own.
    pub fn ratio(&self, row: Row<'a>, written: &Written<'a>, column: &ColumnUnit<'a>) -> f64 {
        let from = self.measure_of(column.unit_of(row, written));
        from.zip(self.target).map_or(1.0, |(from, to)| from.size as f64 / to.size as f64)
    }

    fn measure_of(&self, unit: &str) -> Option<&'static Measure> {
        self.seen.iter().find(|(other, _)| *other == unit)?.1
    }

    /// A number in the common unit. An error completes "The size …".
    pub fn convert(
        &mut self,
        value: Fraction,
        row: Row<'a>,
        written: &Written<'a>,
        column: &ColumnUnit<'a>,
    ) -> Result<Fraction, String> {
        let unit = column.unit_of(row, written);
        if unit.is_empty() {
            let is_mixed = self
                .seen
                .iter()
                .any(|(_, measure)| self.target.is_some() && *measure != self.target);
            let others = match column.in_parts {
                Some(other) => format!("{} has two", quote(other)),
                None if is_mixed => "the others differ in theirs".into(),
                None => return Ok(value),
            };
            return Err(format!(
                "has no unit, and {others}. Give it one, in its cell or its heading"
            ));
        }
        match (self.measure_of(unit), self.target) {
            (Some(from), Some(to)) if from.kind == to.kind => {
                let name = match (written.form, column.clock_has_seconds) {
                    (Form::Clock, true) => "minutes and seconds",
                    (Form::Clock | Form::FullClock, _) => "hours and minutes",
                    (Form::Compound, _) => "two parts",
                    _ if from == to => return Ok(value),
                    _ => from.symbol(),
                };
                if !self.converted.contains(&name) {
                    self.converted.push(name);
                }
                from.convert(value, to).map_err(|error| error.to_string())
            }
            _ => agree(self.common(), unit).map(|()| value),
        }
    }

    pub fn conversions(&self) -> Option<String> {
        let from = self.converted.join(", ");
        let to = self.common();
        (!from.is_empty()).then(|| {
            format!(
                "Numbers in {from} were converted, so every demand and size has the unit \"{to}\"."
            )
        })
    }
}

pub(super) fn agree(first: &str, unit: &str) -> Result<(), String> {
    if first == unit || spelling(first) == spelling(unit) {
        return Ok(());
    }
    Err(format!(
        "is in {unit:.20}, but others are in {first:.20}. One cannot be converted to the other"
    ))
}

/// One spelling for the units that have several.
pub(super) fn spelling(unit: &str) -> String {
    let unit = unit.to_lowercase();
    let usual = match unit.as_str() {
        "€" | "euro" | "euros" => "eur",
        "$" | "us$" | "dollars" => "usd",
        "£" => "gbp",
        "pc" | "pcs" | "unit" => "units",
        "tons" => "ton",
        "gallon" | "gallons" => "gal",
        other => Measure::find(other).map_or(other, |measure| measure.symbol()),
    };
    usual.into()
}

/// A warning if two headings have different words in brackets, and those are not both known units.
pub(super) fn unknown_units(headings: &[&str]) -> Option<String> {
    let mut noted =
        headings.iter().filter_map(|text| Some((bracketed(text)?, unit_in(text).is_some())));
    let (first, is_known) = noted.next()?;
    let (other, _) = noted.find(|(other, other_is_known)| {
        !(other.eq_ignore_ascii_case(first) || is_known && *other_is_known)
    })?;
    Some(format!(
        "The headings say ({first:.20}) and ({other:.20}), which were taken for one unit. If they differ, convert one."
    ))
}

/// The column of units that goes with a column of numbers, if those were the sizes. Units follow
/// their numbers, or else stand apart from all. A price has none: its kg are those of a quantity.
pub(super) fn unit_column(table: &Table<'_>, shapes: &[Shape], size: usize) -> Option<usize> {
    let is_price =
        |column: usize| shapes[column].has_money || mentions(table.heading(column), Field::Revenue);
    let is_measured = |column: usize| shapes[column].is_numeric() && !is_price(column);
    let holds_units = |column: &usize| {
        let is_called_so =
            words(table.heading(*column)).iter().any(|word| word.starts_with("unit"));
        let shape = &shapes[*column];
        shape.is_of_units() && (is_called_so || *column == size + 1)
            || is_called_so && shape.measures_differ
    };
    let is_own = |&column: &usize| column == size + 1 || column == 0 || !is_measured(column - 1);
    if size >= shapes.len() || !is_measured(size) {
        return None;
    }
    (size + 1..shapes.len()).chain(0..size).filter(holds_units).find(is_own)
}

//! The numbers of a file's tables. One cell may settle what another means.

use super::plan::Part;
use super::units::{ColumnUnit, Units, agree};
use crate::formats::number::{self, Form, Written};
use crate::formats::read::cells::{Cell, DATE, Row, UNCALCULATED};
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::{Refusal, quote};
use crate::formats::warning::{Notes, WarningCode};
use crate::model::unit::is_currency_sign;
use crate::model::{Field, Fraction, Notation, NumberError, Reading};

/// For each decimal mark, a cell that can be read with no other.
#[derive(Clone, Copy, Default)]
struct Witnesses<'a> {
    point: Option<&'a str>,
    comma: Option<&'a str>,
}

pub(super) struct Values<'a> {
    decimal: Option<char>,
    witnesses: Witnesses<'a>,
    pub units: Units<'a>,
    /// The first that a revenue had.
    currency: &'a str,
    pub notations: [Notation; 2],
    told_of_mark: bool,
    told_of_rounding: bool,
    told_of_slash: bool,
}

/// Where a number stands, and what it is.
#[derive(Clone, Copy)]
pub(super) struct Spot<'t, 'a> {
    pub table: &'t Table<'a>,
    pub row: Row<'a>,
    pub cell: Cell<'a>,
    pub field: Field,
    pub unit: &'t ColumnUnit<'a>,
}

impl<'a> Values<'a> {
    pub fn new<'p>(parts: impl Iterator<Item = &'p Part<'a>>, decimal: Option<char>) -> Self
    where
        'a: 'p,
    {
        let mut witnesses = Witnesses::default();
        for Part { table, columns, .. } in parts {
            let holds_numbers = |cell: &Cell<'_>| {
                matches!(
                    columns.role(cell.column),
                    Role::Demand
                        | Role::Revenue
                        | Role::Size
                        | Role::BinCount
                        | Role::ItemCount
                        | Role::MaxLoad
                        | Role::JointLoss
                )
            };
            for cell in table.rows().flat_map(Row::cells).filter(holds_numbers) {
                let count = |mark| cell.text.bytes().filter(|&byte| byte == mark).count();
                let points = count(b'.');
                let commas = count(b',');
                let open = witnesses.point.is_none() && points > 0
                    || witnesses.comma.is_none() && commas > 0;
                if !open && points + commas < 2 {
                    continue;
                }
                match cell.written().ok().and_then(|written| written.witnesses()) {
                    Some('.') => witnesses.point = witnesses.point.or(Some(cell.text)),
                    Some(_) => witnesses.comma = witnesses.comma.or(Some(cell.text)),
                    None => {}
                }
            }
        }
        Self {
            decimal,
            witnesses,
            units: Default::default(),
            currency: Default::default(),
            notations: Default::default(),
            told_of_mark: false,
            told_of_rounding: false,
            told_of_slash: false,
        }
    }

    /// A cell's number as evidence, without its sign. It is NaN if there is none.
    pub fn roughly(
        &self,
        row: Row<'a>,
        column: Option<usize>,
        unit: Option<&ColumnUnit<'a>>,
    ) -> f64 {
        let Some(cell) = column.and_then(|column| row.get(column)) else { return f64::NAN };
        let unsigned = || {
            number::read(cell.text.replacen(['-', '−'], "", 1).trim_matches(['(', ')']), cell.typed)
                .map_or(f64::NAN, |written| written.roughly('.'))
        };
        let witnessed = self.witnesses.comma.map(|_| ',').or(self.witnesses.point.map(|_| '.'));
        let mark = self.decimal.or(witnessed).unwrap_or('.');
        cell.written().map_or_else(
            |_| unsigned(),
            |written| {
                written.roughly(mark)
                    * unit.map_or(1.0, |unit| self.units.ratio(row, &written, unit))
            },
        )
    }

    pub fn number(&mut self, spot: Spot<'_, 'a>, notes: &mut Notes) -> Result<Fraction, Refusal> {
        self.number_called(spot.field.key(), spot, notes)
    }

    /// Like [`Values::number`], for one that is read as the spot's field but has a `key` of its own.
    pub fn number_called(
        &mut self,
        key: &str,
        spot: Spot<'_, 'a>,
        notes: &mut Notes,
    ) -> Result<Fraction, Refusal> {
        let Spot { table, row, cell, field, unit } = spot;
        let subject = || {
            let column = if table.body.contains(&row.index) {
                table.label(cell.column)
            } else {
                row.sheet.column_name(cell.column)
            };
            format!("{}, {column}: The {key} {}", row.place(), quote(cell.text))
        };
        let fault = |cause: &str| Refusal::invalid(format!("{} {cause}.", subject()));
        let written = cell.written().map_err(|error| fault(&explain(cell.text, error)))?;
        let is_amount = matches!(field, Field::Demand | Field::Size);
        let written = if is_amount { self.units.as_meant(written) } else { written };
        let reading = match written.plain() {
            Some(reading) => reading,
            None => self.settle(&written, cell.text, table.sheet.separator, &subject, notes)?,
        };
        if reading.rounded && !std::mem::replace(&mut self.told_of_rounding, true) {
            notes.warn(WarningCode::Rounded, || {
                format!(
                    "{} was rounded to {}, and so were any others like it.",
                    subject(),
                    reading.value.to_f64()
                )
            });
        }
        if written.form == Form::PersianDecimal && !std::mem::replace(&mut self.told_of_slash, true)
        {
            notes.warn(WarningCode::Guessed, || {
                format!(
                    "{} was read as {}, with the slash as its decimal mark.",
                    subject(),
                    reading.value
                )
            });
        }
        let value = match field {
            Field::Count if written.form != Form::Plain => {
                return Err(fault("must be a whole number"));
            }
            Field::Count => reading.value,
            Field::Revenue => {
                self.check_revenue(&written, table.heading(cell.column), unit)
                    .map_err(|cause| fault(&cause))?;
                reading.value
            }
            _ => self
                .units
                .convert(reading.value, row, &written, unit)
                .map_err(|cause| fault(&cause))?,
        };
        if field != Field::Count {
            self.observe(spot, &written, value, value == reading.value);
        }
        match (field, value.numerator(), value.denominator()) {
            (Field::Demand, 0, _) => Err(fault("must be more than 0")),
            (Field::Count, _, 2..) => Err(fault("must be a whole number")),
            _ => Ok(value),
        }
    }

    fn check_revenue(
        &mut self,
        written: &Written<'a>,
        heading: &str,
        unit: &ColumnUnit<'a>,
    ) -> Result<(), String> {
        let is_headed_so = ColumnUnit::of_label(heading).heading == "%" || heading.contains('%');
        if written.form == Form::Percent || is_headed_so && written.unit.is_empty() {
            return Err("is in percent (%). Give the amount that the bin pays".into());
        }
        if self.currency.is_empty() {
            self.currency = written.unit;
            let shown = if written.unit.is_empty() { unit.heading } else { "" };
            self.notations[1].observe_unit(shown, if is_currency_sign(shown) { shown } else { "" });
        }
        if written.unit.is_empty() { Ok(()) } else { agree(self.currency, written.unit) }
    }

    /// Takes note of how the user writes their numbers.
    fn observe(
        &mut self,
        Spot { cell, field, .. }: Spot<'_, 'a>,
        written: &Written<'a>,
        value: Fraction,
        is_as_written: bool,
    ) {
        let notation = &mut self.notations[usize::from(field == Field::Revenue)];
        let unit = if field == Field::Revenue { written.unit } else { self.units.common() };
        if notation.unit.is_empty() && !matches!(unit, "" | "x" | "×") {
            notation.observe_unit(
                unit,
                if written.unit.is_empty() && is_currency_sign(unit) { unit } else { cell.text },
            );
        }
        // A very long decimal ends in 0 only to show that all its digits are meant. And a doubtful
        // 1.500 is shown as 1.5, so that the user sees how it was read.
        let is_telling = is_as_written
            && cell.text.len() <= 16
            && !cell.text.ends_with(['c', 'p', '¢', ')'])
            && written.plain().is_some()
            && written.form != Form::PersianDecimal;
        if value.denominator() > 1 && is_telling {
            notation.observe(cell.text.trim_end_matches(|c: char| !c.is_numeric()));
        }
    }

    /// Chooses between the two values of a number like 1,500.
    fn settle(
        &mut self,
        written: &Written<'_>,
        text: &str,
        separator: Option<u8>,
        subject: &dyn Fn() -> String,
        notes: &mut Notes,
    ) -> Result<Reading, Refusal> {
        let (Some(by_point), Some(by_comma)) = (written.with('.'), written.with(',')) else {
            unreachable!("a number with one value is plain");
        };
        // Programs write points, so a point is a decimal mark unless something speaks against it.
        let pointed = !text.contains([',', '，']);
        let (reading, witness) = match (self.decimal, self.witnesses.point, self.witnesses.comma) {
            (Some(mark), ..) => return Ok(if mark == '.' { by_point } else { by_comma }),
            (_, Some(_), None) if pointed => return Ok(by_point),
            (_, None, None) if pointed && separator == Some(b',') => return Ok(by_point),
            (_, None, None) if pointed && separator != Some(b';') => (by_point, None),
            (_, Some(witness), None) => (by_point, Some(witness)),
            (_, None, Some(witness)) => (by_comma, Some(witness)),
            _ => {
                let cause = format!(
                    "{} is ambiguous: it is {} if the decimal mark is a point, and {} if it is a comma.",
                    subject(),
                    by_point.value.to_f64(),
                    by_comma.value.to_f64()
                );
                let advice = "Remove the thousands separators, or give the option \"decimal\" (--decimal point or comma).";
                return Err(Refusal::new("unclear-number", cause).advising(advice));
            }
        };
        if !std::mem::replace(&mut self.told_of_mark, true) {
            let (code, reason) = match witness {
                Some(other) => (WarningCode::Guessed, format!("in the style of {}", quote(other))),
                None => (WarningCode::DecimalPointAssumed, "with a decimal point".into()),
            };
            notes.warn(code, || {
                format!("{} was read as {}, {reason}.", subject(), reading.value.to_f64())
            });
        }
        Ok(reading)
    }
}

fn explain(text: &str, error: NumberError) -> String {
    match text {
        DATE => "is a date or a time. Format the cell as a number, and type it again".into(),
        UNCALCULATED => {
            "is a formula with no saved result. Open and save the workbook in a spreadsheet".into()
        }
        _ if text.starts_with('#') => "is a spreadsheet's error, not a number".into(),
        _ => error.to_string(),
    }
}

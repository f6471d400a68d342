//! The numbers of a file's tables. One cell may settle what another means.

use super::columns::{Columns, Role, label};
use super::heading::unit_in;
use super::layout::Table;
use crate::formats::read::number::{self, DATE, UNCALCULATED, Written};
use crate::formats::read::sheet::{Cell, Row};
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
    /// The first unit seen for demands and sizes, and for revenues.
    units: [Option<&'a str>; 2],
    pub notations: [Notation; 2],
    told_of_mark: bool,
    told_of_rounding: bool,
}

impl<'a> Values<'a> {
    pub fn new(tables: &[(Table<'a>, Columns)], decimal: Option<char>) -> Self {
        let mut witnesses = Witnesses::default();
        for (table, columns) in tables {
            let holds_numbers = |cell: &Cell<'_>| {
                let role = columns.0.get(cell.column).unwrap_or(&Role::Ignore);
                !matches!(role, Role::Ignore | Role::Kind | Role::BinName | Role::ItemName)
            };
            for cell in table.rows().flat_map(Row::cells).filter(holds_numbers) {
                let open = (witnesses.point.is_none() && cell.text.contains('.'))
                    || cell.text.contains(',') && witnesses.comma.is_none();
                let grouped = || cell.text.matches(['.', ',']).nth(1).is_some();
                if !open && !grouped() {
                    continue;
                }
                match number::read(cell.text, cell.typed)
                    .ok()
                    .and_then(|written| written.witnesses())
                {
                    Some('.') => witnesses.point = witnesses.point.or(Some(cell.text)),
                    Some(_) => witnesses.comma = witnesses.comma.or(Some(cell.text)),
                    None => {}
                }
            }
        }
        Self {
            decimal,
            witnesses,
            units: [None; 2],
            notations: Default::default(),
            told_of_mark: false,
            told_of_rounding: false,
        }
    }

    /// That of the demands and sizes, if the file has given one.
    pub fn unit(&self) -> Option<String> {
        self.units[0].map(spelling)
    }

    /// Refuses a table whose headings give demands and sizes in different units.
    pub fn check_headings(&mut self, header: Row<'a>, columns: &Columns) -> Result<(), Refusal> {
        for cell in [Role::Demand, Role::Size]
            .into_iter()
            .filter_map(|role| header.get(columns.find(role)?))
        {
            self.check_unit(Field::Size, unit_in(cell.text).unwrap_or_default()).map_err(
                |cause| {
                    Refusal::invalid(format!("{}: {} {cause}.", header.place(), quote(cell.text)))
                },
            )?;
        }
        for (role, index) in [(Role::Demand, 0), (Role::Size, 0), (Role::Revenue, 1)] {
            let unit = columns.find(role).and_then(|column| unit_in(header.get(column)?.text));
            let unit = unit.unwrap_or_default();
            self.observe_unit(index, unit, if is_currency_sign(unit) { unit } else { "" });
        }
        Ok(())
    }

    fn observe_unit(&mut self, index: usize, unit: &str, text: &str) {
        if !unit.eq_ignore_ascii_case("x") {
            self.notations[index].observe_unit(unit, text);
        }
    }

    pub fn number(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        cell: Cell<'a>,
        field: Field,
        notes: &mut Notes,
    ) -> Result<Fraction, Refusal> {
        let subject = || {
            let column = label(table.header, cell.column);
            format!("{}, {column}: The {} {}", row.place(), field.key(), quote(cell.text))
        };
        let fault = |cause: &str| Refusal::invalid(format!("{} {cause}.", subject()));
        let written = number::read(cell.text, cell.typed)
            .map_err(|error| fault(&explain(cell.text, error)))?;
        self.check_unit(field, written.unit).map_err(|cause| fault(&cause))?;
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
        if field != Field::Count {
            let index = usize::from(field == Field::Revenue);
            self.observe_unit(index, written.unit, cell.text);
            // A very long decimal ends in 0 only to show that all its digits are meant. And a
            // doubtful 1.500 is shown as 1.5, so that the user sees how it was read.
            if reading.value.denominator() > 1 && cell.text.len() <= 16 && written.plain().is_some()
            {
                self.notations[index].observe(cell.text.trim_end_matches(written.unit));
            }
        }
        match (field, reading.value.numerator(), reading.value.denominator()) {
            (Field::Demand, 0, _) => Err(fault("must be more than 0")),
            (Field::Count, _, 2..) => Err(fault("must be a whole number")),
            _ => Ok(reading.value),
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
                let advice =
                    "Remove the thousands separators, or give the option \"decimal\" (--decimal).";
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

    fn check_unit(&mut self, field: Field, unit: &'a str) -> Result<(), String> {
        if unit.is_empty() || field == Field::Count {
            return Ok(());
        }
        let first = *self.units[usize::from(field == Field::Revenue)].get_or_insert(unit);
        agree(first, unit)
    }
}

/// Refuses a table whose column of units has several.
pub(super) fn check_unit_column(table: &Table<'_>, header: Row<'_>) -> Result<(), Refusal> {
    let headings = ["unit", "units", "uom", "einheit", "unité", "unidad"];
    let Some(top) = header.cells().find(|cell| headings.contains(&&*cell.text.to_lowercase()))
    else {
        return Ok(());
    };
    let cells = table.rows().filter_map(|row| Some((row, row.get(top.column)?.text)));
    let mut units = cells.filter(|(_, text)| number::is_unit(text));
    let Some((_, first)) = units.next() else { return Ok(()) };
    units.try_for_each(|(row, unit)| {
        agree(first, unit).map_err(|cause| Refusal::invalid(format!("{} {cause}.", row.place())))
    })
}

fn agree(first: &str, unit: &str) -> Result<(), String> {
    if first == unit || spelling(first) == spelling(unit) {
        return Ok(());
    }
    Err(format!("is in {unit}, but others are in {first}. Use one unit, because none is converted"))
}

/// One spelling for the units that have several.
fn spelling(unit: &str) -> String {
    let unit = unit.to_lowercase();
    let usual = match unit.as_str() {
        "€" | "euro" | "euros" => "eur",
        "$" | "us$" | "dollars" => "usd",
        "£" => "gbp",
        "hr" | "hrs" => "h",
        "lbs" => "lb",
        "pc" | "pcs" | "unit" => "units",
        other => other,
    };
    usual.into()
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

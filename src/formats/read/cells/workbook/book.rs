//! Collects the sheets of a workbook of any format. It turns values into text, keeps the limits, and
//! says what was hidden.

use std::ops::RangeInclusive;

use super::number_format::NumberFormat;
use crate::formats::read::cells::across;
use crate::formats::read::cells::sheet::{DATE, Sheet, UNCALCULATED, Usage};
use crate::formats::read::limits::MAX_TABLES;
use crate::formats::read::{Refusal, quote};
use crate::formats::{Warning, WarningCode};

const MAX_SHEET_WARNINGS: usize = 10;

/// What a cell holds, or the saved result of its formula.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Value<'a> {
    Number(f64),
    /// An error is a text that starts with #.
    Text(&'a str),
    Truth(bool),
    Date,
    Uncalculated,
}

pub(super) struct Entry<'a> {
    /// From 1.
    pub row: usize,
    /// From 0.
    pub column: usize,
    pub value: Value<'a>,
    pub format: &'a NumberFormat,
    pub is_formula: bool,
}

#[derive(Default)]
pub(super) struct Book {
    sheets: Vec<Sheet>,
    warnings: Vec<Warning>,
    usage: Usage,
    hides_rows: bool,
}

/// A sheet that is being read. Its merges and hidden parts may come in any order.
#[derive(Default)]
pub(super) struct OpenSheet {
    /// The cells that are merged over several rows, as a column and the rows' numbers.
    pub merges: Vec<(usize, RangeInclusive<usize>)>,
    pub hidden_columns: Vec<RangeInclusive<usize>>,
    /// Their numbers, from 1.
    pub hidden_rows: Vec<usize>,
    sheet: Sheet,
    /// That of the whole workbook so far.
    usage: Usage,
    formulas_are_zero: Option<bool>,
}

/// Hidden sheets count too.
pub(super) fn check_sheet_count(count: usize) -> Result<(), Refusal> {
    if count > MAX_TABLES { Err(Refusal::too_many("sheets", MAX_TABLES)) } else { Ok(()) }
}

impl Book {
    pub fn skip_hidden(&mut self, name: &str) {
        let cause = format!("The hidden sheet {} was skipped.", quote(name));
        self.warnings.push(Warning::new(WarningCode::Skipped, cause));
    }

    pub fn open_sheet(&self) -> OpenSheet {
        OpenSheet { usage: self.usage, ..OpenSheet::default() }
    }

    pub fn add(&mut self, name: String, mut open: OpenSheet) -> Result<(), Refusal> {
        self.usage = open.usage;
        self.hides_rows |= open.hides_filled_row();
        // Some programs that write workbooks calculate nothing, and put 0 for each result.
        if open.formulas_are_zero == Some(true) {
            self.guess(format!(
                "Every formula of {} has the saved result 0. If that is wrong, recalculate and \
                 save the workbook in a spreadsheet.",
                quote(&name)
            ));
        }
        let mut sheet = open.sheet;
        sheet.merges = open.merges;
        sheet.merges.sort_by_key(|(column, rows)| (*column, *rows.start()));
        sheet.hidden_columns = disjoint(open.hidden_columns);
        sheet.name = Some(name.clone());
        sheet.position = self.sheets.len();
        let hidden_columns = sheet.hidden_columns.clone();
        let sheet = across::upright(sheet)?;
        if hides_turned_row(&sheet, &hidden_columns) {
            let name = quote(&name);
            self.guess(format!(
                "Some columns of {name} are hidden. They were read like the others."
            ));
        }
        self.sheets.push(sheet);
        Ok(())
    }

    pub fn finish(mut self) -> (Vec<Sheet>, Vec<Warning>) {
        self.warnings.truncate(MAX_SHEET_WARNINGS);
        if self.hides_rows {
            self.guess(
                "Some rows are hidden or filtered out. They were read like the others.".into(),
            );
        }
        (self.sheets, self.warnings)
    }

    fn guess(&mut self, cause: String) {
        self.warnings.push(Warning::new(WarningCode::Guessed, cause));
    }
}

impl OpenSheet {
    /// Cells must come row by row, and from the left.
    pub fn push(&mut self, entry: Entry<'_>) -> Result<(), Refusal> {
        let value = match entry.value {
            Value::Number(number) if entry.format.shows_truth() => Value::Truth(number != 0.0),
            other => other,
        };
        if entry.is_formula {
            let is_zero = value == Value::Number(0.0);
            self.formulas_are_zero = Some(is_zero && self.formulas_are_zero != Some(false));
        }
        let number;
        // What is no number starts with #, as a spreadsheet's own errors do.
        let (text, typed) = match value {
            Value::Number(value) if !value.is_finite() => ("#NUM!", false),
            Value::Number(value) => {
                number = entry.format.text(value);
                number.as_deref().map_or((DATE, false), |text| (text, true))
            }
            Value::Text(text) => (text, false),
            Value::Truth(true) => ("TRUE", false),
            Value::Truth(false) => ("FALSE", false),
            Value::Date => (DATE, false),
            Value::Uncalculated => (UNCALCULATED, false),
        };
        // Blank text counts though it is not kept: any number of cells may share one long string.
        self.usage.bytes += text.len();
        self.usage.check()?;
        let before = self.sheet.usage();
        self.sheet.push(entry.row, entry.column, text, typed)?;
        let after = self.sheet.usage();
        self.usage.rows += after.rows - before.rows;
        self.usage.cells += after.cells - before.cells;
        self.usage.check()
    }

    /// Refuses what would pass a limit, before any of it is pushed.
    pub fn check_room(&self, more: Usage) -> Result<(), Refusal> {
        let total = Usage {
            rows: self.usage.rows.saturating_add(more.rows),
            cells: self.usage.cells.saturating_add(more.cells),
            bytes: self.usage.bytes.saturating_add(more.bytes),
        };
        total.check()
    }

    /// People hide the empty rows below a table, and each format stores that in its own way.
    fn hides_filled_row(&mut self) -> bool {
        self.hidden_rows.sort_unstable();
        let mut rows = self.sheet.rows(0..self.sheet.len());
        rows.any(|row| self.hidden_rows.binary_search(&row.number).is_ok())
    }
}

/// The same columns in as few ranges as can be, in order.
fn disjoint(mut ranges: Vec<RangeInclusive<usize>>) -> Vec<RangeInclusive<usize>> {
    ranges.sort_by_key(|range| *range.start());
    ranges.dedup_by(|next, kept| {
        let touches = *next.start() <= kept.end().saturating_add(1);
        if touches {
            *kept = *kept.start()..=*kept.end().max(next.end());
        }
        touches
    });
    ranges
}

/// Where lists ran across, a hidden column has become a row. `hidden` is disjoint and in order.
fn hides_turned_row(sheet: &Sheet, hidden: &[RangeInclusive<usize>]) -> bool {
    let Some((first, _)) = sheet.turned else { return false };
    sheet.rows(first..sheet.len()).any(|row| {
        let column = row.number - 1;
        let next = hidden.partition_point(|range| *range.end() < column);
        hidden.get(next).is_some_and(|range| range.contains(&column))
    })
}

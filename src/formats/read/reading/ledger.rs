//! The rule that every number in a file is used, or is said to be left out.
//!
//! Each cell starts unsettled. Reading a cell settles it, and so does giving a reason for leaving out
//! its row or its column. Whatever is unsettled at the end gets a warning of its own.

use std::collections::BTreeMap;

use super::columns::Source;
use super::plan::Part;
use crate::formats::read::cells::{Cell, Row, Sheet};
use crate::formats::read::role::Role;
use crate::formats::read::{Refusal, list, quote};
use crate::formats::write::REVENUE_UNIT;
use crate::formats::{Warning, WarningCode};
use crate::model::List;

/// After this many sentences, the other rows are only listed.
const MAX_TOLD: usize = 12;
const MAX_LISTED: usize = 50;
/// With more faulty rows than this, the column is likely the wrong one.
const MAX_FAULTY: usize = 20;

pub(super) struct Ledger<'a> {
    sheets: &'a [Sheet],
    /// For each cell of each sheet.
    settled: Vec<Vec<bool>>,
    /// Why a row is left out, by its sheet and its index.
    pub rows: BTreeMap<(usize, usize), String>,
    columns: Vec<String>,
    /// The rows that could not be read.
    pub faulty: Vec<Row<'a>>,
    first_fault: Option<Refusal>,
}

impl<'a> Ledger<'a> {
    pub fn new(sheets: &'a [Sheet]) -> Self {
        let settled = sheets.iter().map(|sheet| vec![false; sheet.usage().cells]).collect();
        Self {
            sheets,
            settled,
            rows: BTreeMap::new(),
            columns: Vec::new(),
            faulty: Vec::new(),
            first_fault: None,
        }
    }

    /// Lets the reading go on past a few faulty rows, so that they can all be left out at once.
    pub fn tolerate(&mut self, row: Row<'a>, outcome: Result<(), Refusal>) -> Result<(), Refusal> {
        let Err(fault) = outcome else { return Ok(()) };
        let is_of_row = fault.code == "invalid-file";
        self.settle_row(row);
        self.faulty.extend(is_of_row.then_some(row));
        self.first_fault.get_or_insert(fault);
        if self.faulty.len() > MAX_FAULTY {
            self.faulty.clear();
        } else if is_of_row {
            return Ok(());
        }
        self.refuse_faults()
    }

    /// An error if any row was faulty.
    pub fn refuse_faults(&mut self) -> Result<(), Refusal> {
        let Some(mut fault) = self.first_fault.take() else { return Ok(()) };
        fault.about.faulty_rows = self.faulty.iter().map(|row| row.number).collect();
        fault.about.faulty_rows.dedup();
        Err(fault)
    }

    pub fn settle(&mut self, row: Row<'_>, cell: Cell<'_>) {
        self.settled[row.sheet.position][cell.index] = true;
    }

    pub fn settle_row(&mut self, row: Row<'_>) {
        row.cells().for_each(|cell| self.settle(row, cell));
    }

    /// `why` is a sentence that follows the row's place.
    pub fn leave_out(&mut self, row: Row<'_>, why: String) {
        self.settle_row(row);
        self.rows.entry((row.sheet.position, row.index)).or_insert(why);
    }

    /// Accounts for the columns of a table that hold something and have no role.
    pub fn leave_columns_out(&mut self, Part { table, columns, .. }: &Part<'_>) {
        let mut ignored = BTreeMap::<usize, bool>::new();
        for row in table.rows() {
            for cell in row.cells().filter(|cell| columns.role(cell.column) == Role::Ignore) {
                if !std::mem::replace(&mut self.settled[row.sheet.position][cell.index], true) {
                    *ignored.entry(cell.column).or_default() |= cell.is_number;
                }
            }
        }
        ignored.retain(|&column, _| table.heading(column) != REVENUE_UNIT);
        ignored.retain(|_, has_numbers| {
            columns.source == Source::Evidence || columns.source == Source::Option && *has_numbers
        });
        if !ignored.is_empty()
            && columns.side(List::Bins).is_some_and(|side| side.revenue.is_none())
            && columns.source == Source::Evidence
        {
            self.columns.push("No column was read as the revenue, so each bin pays 1.".into());
        }
        for (column, reason) in
            columns.reasons.iter().filter(|(column, _)| ignored.remove(column).is_some())
        {
            self.columns
                .push(format!("{} was left out, because {reason}.", table.name_of(*column)));
        }
        let name = |&column: &usize| {
            Some(table.heading(column))
                .filter(|text| !text.is_empty())
                .map_or_else(|| table.sheet.column_name(column).replace("column ", ""), Into::into)
        };
        let names: Vec<String> = ignored.keys().map(name).collect();
        let why = if columns.source == Source::Evidence {
            "no known role"
        } else {
            "no role among those given"
        };
        self.columns.extend(match names.len() {
            0 => None,
            1 => Some(format!("The column {} was ignored, because it has {why}.", list(&names))),
            _ => {
                Some(format!("The columns {} were ignored, because they have {why}.", list(&names)))
            }
        });
    }

    /// Gives a reason for each number of a table that has none yet.
    pub fn close(&mut self, Part { table, .. }: &Part<'_>) {
        for row in table.sheet.rows(table.above.start..table.body.end) {
            let settled = &self.settled[row.sheet.position];
            if let Some(cell) = row.cells().find(|cell| cell.is_number && !settled[cell.index]) {
                let place = table.label(cell.column);
                self.leave_out(
                    row,
                    format!(
                        "{} in {place} was left out, because no bin or item of its row takes it.",
                        quote(cell.text)
                    ),
                );
            }
        }
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let row = |&(sheet, index): &(usize, usize)| self.sheets[sheet].row(index);
        let mut sentences: Vec<_> = self
            .rows
            .iter()
            .take(MAX_TOLD)
            .map(|(key, why)| format!("{}: {why}", row(key).place()))
            .collect();
        if self.rows.len() > MAX_TOLD {
            let places: Vec<_> = self
                .rows
                .keys()
                .skip(MAX_TOLD)
                .take(MAX_LISTED)
                .map(|key| row(key).place())
                .collect();
            let more = (self.rows.len() - MAX_TOLD).saturating_sub(MAX_LISTED);
            let more = if more > 0 { format!(", and {more} more") } else { String::new() };
            sentences.push(format!(
                "These were left out too, for such reasons: {}{more}.",
                places.join(", ")
            ));
        }
        for sentence in &self.columns {
            if !sentences.contains(sentence) {
                sentences.push(sentence.clone());
            }
        }
        sentences.into_iter().map(|cause| Warning::new(WarningCode::Skipped, cause)).collect()
    }
}

//! The columns that hold rules, and the items' groups. Only our own headings name them.

use super::columns::Columns;
use super::draft::Draft;
use super::entries::{filled, name_in};
use super::reader::{Listing, RowReader};
use super::units::ColumnUnit;
use super::values::Spot;
use crate::formats::document::VERSION;
use crate::formats::read::cells::{Cell, Row};
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::words::{Fit, Heading, words};
use crate::formats::read::{Refusal, quote};
use crate::formats::rules::{GROUP, groups_in_text};
use crate::formats::write::VERSION_ROW;
use crate::model::rules::label;
use crate::model::{Field, Fraction, List, Rule};

/// The role of each rule's column.
const ROLES: [(Role, Rule); 6] = [
    (Role::MaxItems, Rule::MaxItems),
    (Role::MaxLoad, Rule::MaxLoad),
    (Role::JointLoss, Rule::JointLoss),
    (Role::Accepts, Rule::Accepts),
    (Role::SameGroup, Rule::SameGroup),
    (Role::Apart, Rule::Apart),
];

/// "Max load (kg)" and "max_load" are both `maxLoad`.
fn is_headed(table: &Table<'_>, column: usize, key: &str) -> bool {
    let heading = words(table.heading(column)).concat();
    heading.eq_ignore_ascii_case(key) || key == Rule::Apart.key() && heading == "keepapart"
}

impl Draft<'_, '_> {
    /// A column of groups in words is left for now, since it may be all that names the items.
    pub fn find_rules(&mut self) {
        let has_demand = self.headed(Field::Demand).is_some() && !self.is_of_items;
        let rules = ROLES.into_iter().filter(|&(role, _)| has_demand || role == Role::Apart);
        for (role, key) in
            rules.map(|(role, rule)| (role, rule.key())).chain([(Role::Group, GROUP)])
        {
            let is_it = |&column: &usize| is_headed(self.table, column, key);
            let Some(column) = (0..self.headings.len()).find(is_it) else { continue };
            let has_numbers = |other: usize| other != column && self.shapes[other].is_numeric();
            if !self.table.is_named && !(0..self.shapes.len()).any(has_numbers) {
                continue;
            }
            // Groups called G, L and M are no units.
            self.headings[column] = Heading::Ordinal;
            if role != Role::Group || !self.shapes[column].is_of_words() {
                self.give(column, role, Fit::Exact);
            }
        }
    }

    /// Once the names have their column.
    pub fn find_groups(&mut self) {
        let is_it = |&column: &usize| {
            self.columns.roles[column] == Role::Ignore && is_headed(self.table, column, GROUP)
        };
        let is_wanted = self.find(Role::Group).is_none() && self.columns.lists()[1];
        if let Some(column) = (0..self.headings.len()).find(is_it).filter(|_| is_wanted) {
            self.give(column, Role::Group, Fit::Exact);
        }
    }
}

/// Where one list of a table has its rules.
#[derive(Default)]
pub(super) struct RuleColumns<'a> {
    /// Each with what its heading says of its unit.
    rules: Vec<(Rule, usize, ColumnUnit<'a>)>,
    group: Option<usize>,
}

impl<'a> RuleColumns<'a> {
    /// A length whose column names no unit is in that of the demand.
    pub fn new(table: &Table<'a>, columns: &Columns, list: List, demands: &ColumnUnit<'a>) -> Self {
        let own = ROLES.into_iter().filter(|&(role, _)| role.list() == Some(list));
        let with_unit = |(role, rule)| {
            let column = columns.find(role)?;
            let unit = ColumnUnit::of_column(table, column);
            Some((rule, column, if unit.heading.is_empty() { *demands } else { unit }))
        };
        let names = columns.find(Role::ItemName).filter(|&column| is_headed(table, column, GROUP));
        let group = columns.find(Role::Group).or(names).filter(|_| list == List::Items);
        Self { rules: own.filter_map(with_unit).collect(), group }
    }

    /// The units that its lengths are written in.
    pub fn units(&self, table: &Table<'a>) -> Vec<&'a str> {
        let mut units = Vec::new();
        let lengths =
            self.rules.iter().filter(|(rule, ..)| matches!(rule, Rule::MaxLoad | Rule::JointLoss));
        for &(_, column, unit) in lengths {
            let written = table.rows().filter_map(|row| row.get(column)?.written().ok());
            units.extend(
                written.map(
                    |written| if written.unit.is_empty() { unit.heading } else { written.unit },
                ),
            );
            units.dedup();
        }
        units
    }
}

impl<'a> RowReader<'_, 'a> {
    /// Reads the rules of the bin or the item that this row is about to add.
    pub fn read_rules(
        &mut self,
        table: &Table<'a>,
        row: Row<'a>,
        listing: &Listing<'a>,
    ) -> Result<(), Refusal> {
        // A spreadsheet may have one cell of a group merged over its items.
        let cell_in = |column| filled(row, Some(column)).or_else(|| row.merged(column));
        if let Some(cell) = listing.rules.group.and_then(cell_in) {
            self.ledger.settle(row, cell);
            self.rules.item_mut(self.items.len()).group = label(&name_in(cell));
        }
        for (rule, column, unit) in &listing.rules.rules {
            let Some(cell) = cell_in(*column) else { continue };
            self.ledger.settle(row, cell);
            let mut number = |field| {
                let spot = Spot { table, row, cell, field, unit };
                self.values.number_called(rule.key(), spot, &mut self.notes)
            };
            let bin = self.bins.len();
            match rule {
                Rule::MaxItems => {
                    self.rules.bin_mut(bin).max_items =
                        Some(number(Field::Count).map(Fraction::numerator)?)
                }
                Rule::MaxLoad => self.rules.bin_mut(bin).max_load = Some(number(Field::Size)?),
                Rule::JointLoss => self.rules.bin_mut(bin).joint_loss = Some(number(Field::Size)?),
                Rule::Accepts => {
                    self.rules.bin_mut(bin).accepts = Some(groups_in_text(&name_in(cell)))
                }
                Rule::SameGroup => self.rules.bin_mut(bin).same_group = truth_in(table, row, cell)?,
                Rule::Apart => self.rules.item_mut(self.items.len()).apart = label(&name_in(cell)),
            }
        }
        Ok(())
    }

    /// Says whether this is the row that gives the version of our own CSV. `kinds` is its first column.
    pub fn read_version(&mut self, row: Row<'a>, kinds: Option<usize>) -> Result<bool, Refusal> {
        let kind = kinds.and_then(|column| row.get(column));
        if !kind.is_some_and(|cell| cell.text.eq_ignore_ascii_case(VERSION_ROW)) {
            return Ok(false);
        }
        let mut numbers =
            row.cells().filter_map(|cell| cell.text.replace(',', ".").parse::<f64>().ok());
        if let Some(version) = numbers.next().filter(|&version| version > VERSION) {
            return Err(Refusal::invalid(format!(
                "This file has version {version}, and this bincover reads only up to version \
                 {VERSION}. Update bincover to open it."
            )));
        }
        self.ledger.settle_row(row);
        Ok(true)
    }
}

fn truth_in(table: &Table<'_>, row: Row<'_>, cell: Cell<'_>) -> Result<bool, Refusal> {
    match cell.text.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "x" => Ok(true),
        "no" | "n" | "false" | "0" => Ok(false),
        _ => {
            let place = format!("{}, {}", row.place(), table.label(cell.column));
            Err(Refusal::invalid(format!(
                "{place}: Write \"yes\" or \"no\", not {}.",
                quote(cell.text)
            )))
        }
    }
}

//! The state of reading, which `rows` and `entries` both work on.

use std::collections::BTreeMap;

use super::columns::Side;
use super::ledger::Ledger;
use super::rule_columns::RuleColumns;
use super::units::ColumnUnit;
use super::values::Values;
use crate::formats::read::cells::Row;
use crate::formats::read::evidence::summary::Finding;
use crate::formats::warning::Notes;
use crate::model::{Bin, Fraction, Item, List, Rules};

/// What the tables of a file have given so far.
pub(super) struct RowReader<'l, 'a> {
    pub bins: Vec<Bin<Fraction>>,
    pub items: Vec<Item<Fraction>>,
    /// The row of each bin and each item, if that is wanted.
    pub origins: Option<[Vec<u32>; 2]>,
    pub rules: Rules<Fraction>,
    pub title: Option<String>,
    pub notes: Notes,
    pub values: Values<'a>,
    pub ledger: &'l mut Ledger<'a>,
}

/// One list of a table.
pub(super) struct Listing<'a> {
    pub list: List,
    pub side: Side,
    pub unit: ColumnUnit<'a>,
    pub rules: RuleColumns<'a>,
}

/// What is known of one list while its rows are read.
pub(super) struct Progress<'t, 'a> {
    pub listing: &'t Listing<'a>,
    pub revenue_unit: ColumnUnit<'a>,
    pub findings: BTreeMap<u32, Finding>,
    /// The first row that had nothing for this list, since the last that had.
    pub gap: Option<Row<'a>>,
    /// The rows with an empty count, and whether any has one.
    pub uncounted: (Vec<Row<'a>>, bool),
}

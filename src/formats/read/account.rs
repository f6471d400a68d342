//! A file's own rows with what was made of them, for the page to show and the user to change.

use serde::{Deserialize, Serialize};

use super::role::Role;

/// How one table of a file was read.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TableAccount {
    /// That of its sheet, or "".
    pub(super) name: String,
    /// They are all `ignore` if the table was not read.
    pub(super) columns: Vec<Role>,
    /// Whether it has no header, so that only its numbers gave the roles.
    pub(super) is_bare: bool,
    /// What the cells of each column are.
    pub(super) contents: Vec<Content>,
    /// For each column, the one that would hold its units.
    pub(super) units: Vec<Option<usize>>,
    /// What stood between the cells, if it is from a text.
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub(super) separator: Option<char>,
    pub(super) rows: Vec<RowAccount>,
}

impl TableAccount {
    pub(super) fn forget_faults(&mut self) {
        self.rows.iter_mut().for_each(|row| row.is_faulty = false);
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(super) enum Content {
    Empty,
    Text,
    Numbers,
    WholeNumbers,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) struct RowAccount {
    /// Among the filled rows of its sheet. A jump means that some are not shown.
    pub(super) index: usize,
    /// As the file has it: "4", or "C" for a list that runs across.
    pub(super) label: String,
    pub(super) cells: Vec<String>,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "'above' | 'header' | 'rule' | 'body'"))]
    pub(super) place: &'static str,
    /// Why it was left out, or "".
    pub(super) left_out: String,
    /// Whether it is one of the few rows without which the file can be read.
    pub(super) is_faulty: bool,
}

/// What the user changed in one table. The rows are given by their indices.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub(crate) struct TableEdit {
    pub columns: Option<Vec<Role>>,
    pub keep: Vec<usize>,
    pub skip: Vec<usize>,
}

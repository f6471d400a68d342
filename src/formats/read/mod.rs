//! Files as people save them: instance JSON, bin packing benchmarks, and anything else with rows.
//!
//! Nothing is misread silently. What is sure is read. What is likely is read, with a warning that
//! names the guess. What is unclear is refused, with a proposal that has been tried. Every number of
//! a table is either used or said to be left out.
//!
//! A table goes through four stages, each a folder:
//!
//! 1. `cells` cuts text, records, a web page or a workbook into sheets of cells.
//! 2. `tables` finds the headers, and the rows under each.
//! 3. `evidence` looks at the shape of the numbers, as `words.rs` looks at the text.
//! 4. `reading` weighs the two, gives each column its role, and reads the rows.
//!
//! ```
//! use bincover::formats::read::{Hints, read};
//!
//! let import = read("Quota;Profit;Weight\n7;60 €;2,5\n;;4,5".as_bytes(), &Hints::default())?;
//! assert_eq!(import.instance.total_size(), import.instance.bins()[0].demand);
//! # Ok::<(), bincover::formats::read::Refusal>(())
//! ```

mod account;
#[cfg(all(feature = "workbook", target_arch = "wasm32"))]
pub(crate) mod archive;
mod benchmark;
mod cells;
mod evidence;
mod file;
mod json;
pub mod limits;
mod offers;
mod reading;
mod refusal;
mod role;
mod tables;
mod text;
mod words;

pub(crate) use account::{TableAccount, TableEdit};
pub use refusal::{Preview, Refusal};
pub use role::Role;

use super::Warning;
use crate::model::{Instance, List};

/// What the user has said about a file. Only an ambiguous one needs any of it.
#[derive(Debug, Clone, Default, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Hints {
    /// The file's name. It never decides the format.
    pub name: String,
    /// The name or the number of one of [`Import::choices`].
    pub pick: Option<String>,
    /// The decimal mark of a table: `.` or `,`.
    pub decimal: Option<char>,
    /// The label of a text encoding, such as `windows-1250`.
    pub encoding: Option<String>,
    /// What each column of a table holds, in the place of its header.
    pub columns: Option<Vec<Role>>,
    /// The heading of the column of sizes, or its number from 1. The file is then a list of items,
    /// and its other columns are ignored.
    pub size: Option<String>,
    /// The same for the column of the items' counts.
    pub count: Option<String>,
    /// The same for the column of the items' names.
    pub label: Option<String>,
    /// The same for the column of the items' groups.
    pub group: Option<String>,
    /// The same for the column by which items are kept apart.
    pub apart: Option<String>,
    /// The numbers of rows to read, even if they look like totals.
    pub keep: Vec<usize>,
    /// The numbers of rows to leave out.
    pub skip: Vec<usize>,
    /// Whether the user gives the demand apart, so that the file is a list of items.
    pub(crate) has_demand: bool,
    /// Whether `12%` is 12 of the unit %, and not 0.12.
    pub(crate) keeps_percent: bool,
    /// What the user says stands between the cells of a text.
    pub(crate) separator: Option<char>,
    /// Whether the user says that every number is a size.
    pub(crate) is_grid: bool,
    /// What the user changed on the page, for each table.
    pub(crate) edits: Vec<TableEdit>,
    /// Whether the page asks. It gets the row of each bin and item, and tries a proposal itself.
    pub(crate) is_for_page: bool,
}

impl Hints {
    fn says_items(&self) -> bool {
        self.has_demand || self.size.is_some()
    }

    /// Whether the user takes the file for a table, whatever else it looks like.
    fn says_table(&self) -> bool {
        self.columns.is_some() || self.size.is_some() || self.separator.is_some() || self.is_grid
    }
}

/// What a file held.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Import {
    /// The instance.
    pub instance: Instance,
    /// Its title, if the file gives one.
    pub title: Option<String>,
    /// The text of a JSON file, as it was written.
    pub json: Option<String>,
    /// One of `json`, `csv`, `tsv`, `xlsx`, `xls`, `ods`, `html`, `records`, `bpplib`, `or-library`
    /// and `variable-sized`.
    pub format: &'static str,
    /// Set if the file has only one of the two lists. The other is then empty.
    pub only: Option<List>,
    /// The unit of its demands and sizes, if a table gives one.
    pub unit: Option<String>,
    /// The problems or the sheets to pick from, if the file holds several instances.
    pub choices: Vec<String>,
    /// How the columns were understood, if the file is one table.
    pub preview: Option<Preview>,
    /// What was skipped or guessed, one sentence each.
    pub warnings: Vec<String>,
    /// The same warnings, with their codes.
    pub(crate) coded_warnings: Vec<Warning>,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "the page shows them"))]
    pub(crate) tables: Vec<TableAccount>,
    /// For each bin and each item of a table, a number that stands for its row in every reading.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "the page follows them"))]
    pub(crate) origins: [Vec<u32>; 2],
}

impl Import {
    fn new(instance: Instance, format: &'static str) -> Self {
        Self {
            instance,
            title: None,
            json: None,
            format,
            only: None,
            unit: None,
            choices: Vec::new(),
            preview: None,
            warnings: Vec::new(),
            coded_warnings: Vec::new(),
            tables: Vec::new(),
            origins: Default::default(),
        }
    }
}

/// Reads a file of any format, which it tells from the content.
///
/// # Errors
///
/// A [`Refusal`] if the file is damaged, ambiguous or past the [`limits`], or if its instance is
/// invalid. Its code says which.
pub fn read(bytes: &[u8], hints: &Hints) -> Result<Import, Refusal> {
    let file = file::File::open(bytes, hints)?;
    let attempt = |hints: &Hints| file.read(hints);
    let import = attempt(hints).map_err(|refusal| offers::tried(refusal, hints, &attempt))?;
    Ok(Import { warnings: Warning::sentences(&import.coded_warnings), ..import })
}

/// The position of the choice that the user picked, by its name or else its number.
fn picked(choices: &[String], pick: &str) -> Result<usize, Refusal> {
    let by_name = choices.iter().position(|name| name.eq_ignore_ascii_case(pick.trim()));
    let by_number = || pick.trim().parse::<usize>().ok()?.checked_sub(1);
    by_name.or_else(by_number).filter(|&index| index < choices.len().max(1)).ok_or_else(|| {
        let held =
            if choices.is_empty() { "no sheets, and one instance".into() } else { list(choices) };
        Refusal::invalid(format!("There is no {} to pick. The file has {held}.", quote(pick)))
    })
}

/// Some of the user's text, short enough for a message.
fn quote(text: &str) -> String {
    let more = if text.chars().nth(40).is_some() { "…" } else { "" };
    format!("\"{}{more}\"", format!("{text:.40}").replace(['\n', '\r', '\t'], " "))
}

fn list(names: &[impl AsRef<str>]) -> String {
    const MAX_LISTED: usize = 20;
    let shown: Vec<_> = names.iter().take(MAX_LISTED).map(|name| quote(name.as_ref())).collect();
    match names.len().saturating_sub(MAX_LISTED) {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

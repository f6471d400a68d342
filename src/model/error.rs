//! Errors that name the place and the cause.

use std::fmt;

use super::{Flaw, Rule};

/// Why a call failed.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The instance makes no sense, or is past a limit. There is at least one problem.
    #[error("{}", summarize(.0))]
    InvalidInstance(Vec<Problem>),
    /// Some of its rules make no sense. Each problem's place has the demand or the size as its
    /// field, and the rule stands beside it.
    #[error("{}", summarize_rules(.0))]
    InvalidRules(Vec<(Rule, Problem)>),
    /// An option has a value that makes no sense.
    #[error("{0}")]
    InvalidOption(String),
    /// The instance is valid, but too large for this algorithm.
    #[error("{0}")]
    TooLarge(String),
    /// The instance is valid, but not of the kind that this algorithm needs.
    #[error("{0}")]
    NotApplicable(String),
    /// It is proved that no solution obeys the pins.
    #[error("{0}")]
    Infeasible(String),
    /// The search was stopped before it had a solution that obeys the pins. There may be one.
    #[error("{0}")]
    OutOfTime(String),
    /// An algorithm gave a wrong answer, and the checker caught it.
    #[error("bincover has a bug: the checker rejected a solution, because {0}.")]
    Rejected(#[from] Flaw),
    /// A solution broke a pin on the bin with this index, and the checker caught it.
    #[cfg(not(all(target_arch = "wasm32", feature = "wasm-light")))]
    #[error(
        "bincover has a bug: the checker rejected a solution, because it breaks a pin on bins[{0}]."
    )]
    PinBroken(usize),
    /// The search has come to the linear program, which this build leaves out.
    #[cfg(feature = "wasm-light")]
    #[error("This search needs the whole solver.")]
    NeedsPatterns,
}

impl Error {
    /// A stable name for this kind of error.
    pub fn code(&self) -> &'static str {
        match self {
            Self::InvalidInstance(_) | Self::InvalidRules(_) => "invalid-instance",
            Self::InvalidOption(_) => "invalid-option",
            Self::TooLarge(_) => "too-large",
            Self::NotApplicable(_) => "not-applicable",
            Self::Infeasible(_) => "infeasible",
            Self::OutOfTime(_) => "out-of-time",
            Self::Rejected(_) => "internal",
            #[cfg(not(all(target_arch = "wasm32", feature = "wasm-light")))]
            Self::PinBroken(_) => "internal",
            #[cfg(feature = "wasm-light")]
            Self::NeedsPatterns => "internal",
        }
    }

    pub(crate) fn no_algorithm(id: &str, ids: Vec<&str>) -> Self {
        let ids = ids.join(", ");
        Self::InvalidOption(format!("There is no algorithm \"{id:.40}\". Choose one of: {ids}."))
    }

    /// A problem with the instance as a whole.
    pub(crate) fn instance(cause: impl Into<String>) -> Self {
        Self::InvalidInstance(vec![Problem { place: None, cause: cause.into() }])
    }
}

fn summarize(problems: &[Problem]) -> String {
    let shown = if problems.len() <= 6 { 6 } else { 5 };
    let mut lines: Vec<_> = problems.iter().take(shown).map(Problem::to_string).collect();
    if problems.len() > shown {
        lines.push("More entries have problems too.".into());
    }
    lines.join("\n")
}

fn summarize_rules(problems: &[(Rule, Problem)]) -> String {
    let problems = problems.iter().filter(|_| super::rules::ARE_BUILT);
    summarize(&problems.map(|(_, problem)| problem.clone()).collect::<Vec<_>>())
}

/// One thing that is wrong with an instance.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    /// Where it is, unless it concerns the whole instance.
    pub place: Option<Place>,
    /// A sentence that says what is wrong.
    pub cause: String,
}

impl Problem {
    /// Collecting stops here: a file that is wrong throughout needs no longer list.
    pub(crate) const MAX_LISTED: usize = 100;
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "{place}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

/// A field of one bin or item.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Place {
    /// The list that holds the entry.
    pub list: List,
    /// The entry's index, from 0.
    pub index: usize,
    /// The entry's name, if it has one.
    pub name: Option<Box<str>>,
    /// The field at fault.
    pub field: Field,
}

impl Place {
    /// `Bin 2 "Crate"`.
    pub(crate) fn label(&self) -> String {
        let entry = match self.list {
            List::Bins => "Bin",
            List::Items => "Item",
        };
        let name = self.name.as_ref().map(|name| format!(" \"{name:.40}\""));
        format!("{entry} {}{}", self.index + 1, name.unwrap_or_default())
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}[{}])", self.label(), self.list.key(), self.index)
    }
}

/// One of the two lists of an instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[expect(missing_docs)]
pub enum List {
    Bins,
    Items,
}

impl List {
    /// Its key in the instance format.
    pub fn key(self) -> &'static str {
        match self {
            Self::Bins => "bins",
            Self::Items => "items",
        }
    }
}

/// A field of a bin or an item.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[expect(missing_docs)]
pub enum Field {
    Demand,
    Revenue,
    Size,
    Count,
    Name,
}

impl Field {
    /// Its key in the instance format.
    pub fn key(self) -> &'static str {
        match self {
            Self::Demand => "demand",
            Self::Revenue => "revenue",
            Self::Size => "size",
            Self::Count => "count",
            Self::Name => "name",
        }
    }
}

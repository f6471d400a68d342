//! What a reader skipped, rounded or guessed. A program reads the code, and never the English.

use std::fmt;

use super::rules::GivenRules;
use crate::model::unit::Measure;
use crate::model::{Notation, Place, Problem};

/// The public interface gives a warning as its sentence alone.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Warning {
    pub code: WarningCode,
    /// The bin or item that it is about. A row of a table is named in the cause.
    pub place: Option<Place>,
    pub cause: String,
    /// How the command or the API settles it. The page has a control for that.
    pub advice: Option<&'static str>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(not(feature = "files"), allow(dead_code, reason = "only files give most of them"))]
pub(crate) enum WarningCode {
    /// A key, a row, a column or a sheet was not read.
    Skipped,
    /// Something unclear was read in the likeliest way.
    Guessed,
    Rounded,
    /// Numbers were brought to one unit.
    Converted,
    /// The file has no bins, or no items.
    MissingList,
    /// The file is not Unicode.
    EncodingGuessed,
    /// Nothing in the file says whether the point in `1.500` is a decimal mark.
    DecimalPointAssumed,
    /// There are more warnings than were kept.
    More,
}

impl Warning {
    pub fn new(code: WarningCode, cause: impl Into<String>) -> Self {
        Self { code, place: None, cause: cause.into(), advice: None }
    }

    pub fn sentences(warnings: &[Self]) -> Vec<String> {
        warnings.iter().map(Self::to_string).collect()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(f, "{place}: ")?;
        }
        f.write_str(&self.cause)?;
        self.advice.map_or(Ok(()), |advice| write!(f, " {advice}"))
    }
}

/// The entries of one list whose demand or size has a measure, by index.
pub(super) type Measured = Vec<(u32, &'static Measure)>;

/// What reading has found to say so far.
#[derive(Debug, Default)]
pub(super) struct Notes {
    pub problems: Vec<Problem>,
    /// The first problem that only `"typed": true` excuses.
    pub untyped: Option<Problem>,
    pub measured: Measured,
    pub warnings: Vec<Warning>,
    /// Whether any entry has the key of a rule.
    pub has_rules: bool,
    /// They wait for the version, which may come after the lists.
    pub given_rules: Vec<GivenRules>,
    /// Of the sizes and demands, and of the revenues.
    pub notations: [Notation; 2],
}

impl Notes {
    const MAX_WARNINGS: usize = 20;

    pub fn warn(&mut self, code: WarningCode, cause: impl FnOnce() -> String) {
        self.add(|| Warning::new(code, cause()));
    }

    /// The warning is only built if there is room for it.
    pub fn add(&mut self, warning: impl FnOnce() -> Warning) {
        let more = || Warning::new(WarningCode::More, "More entries have warnings too.");
        match self.warnings.len() {
            ..Self::MAX_WARNINGS => self.warnings.push(warning()),
            Self::MAX_WARNINGS => self.warnings.push(more()),
            _ => {}
        }
    }
}

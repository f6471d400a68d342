//! Why a file was not read.

use serde::Serialize;

use super::account::TableAccount;
use super::role::Role;
use crate::model::Error;

/// A message that names the place and the cause.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Refusal {
    /// `invalid-file`, `invalid-instance`, `invalid-option`, `too-large`, or one that a
    /// [hint](super::Hints) can settle: `unclear-columns` or `unclear-number`.
    pub code: &'static str,
    /// For the user.
    pub message: String,
    /// The start of the table, where naming its columns might help.
    pub preview: Option<Preview>,
    #[serde(skip)]
    pub(crate) about: Box<About>,
}

/// What the page needs to offer controls in the place of advice.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct About {
    /// The message without its advice.
    pub cause: String,
    pub tables: Vec<TableAccount>,
    /// The numbers of the rows that could not be read, if they are few.
    pub faulty_rows: Vec<usize>,
}

/// The start of a table, for the user to say what its columns hold.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Preview {
    /// The first rows, all of one length.
    pub rows: Vec<Vec<String>>,
    /// The best guess for each column.
    pub columns: Vec<Role>,
}

impl Refusal {
    pub(super) fn new(code: &'static str, message: impl Into<String>) -> Self {
        let message = message.into();
        let about = Box::new(About { cause: message.clone(), ..About::default() });
        Self { code, message, preview: None, about }
    }

    pub(super) fn advising(self, advice: &str) -> Self {
        Self { message: format!("{} {advice}", self.message), ..self }
    }

    pub(super) fn invalid(message: impl Into<String>) -> Self {
        Self::new("invalid-file", message)
    }

    pub(super) fn too_large(message: impl Into<String>) -> Self {
        Self::new("too-large", message)
    }

    /// `what` is a plural, such as "rows".
    pub(super) fn too_many(what: &str, most: usize) -> Self {
        Self::too_large(format!("The file has more {what} than the limit of {most}."))
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::new(error.code(), error.to_string())
    }
}

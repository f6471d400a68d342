//! Errors and warnings for JavaScript. They cross as plain data, which a worker can post whole,
//! and they have codes and fields, so that no program has to read their English.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::JsValue;

use super::{IS_LIGHT, to_js};
use crate::formats::{self, WarningCode};
use crate::model::{self, Error, List, Rule};

/// What a function throws.
#[derive(Default, Serialize, Tsify)]
pub struct Failure {
    #[tsify(
        type = "'invalid-file' | 'unclear-columns' | 'unclear-number' | 'invalid-instance' | 'invalid-option' | 'too-large' | 'not-applicable' | 'infeasible' | 'out-of-time' | 'code-failed' | 'internal'"
    )]
    pub code: &'static str,
    pub message: String,
    pub problems: Vec<Problem>,
    /// Whether the light module has failed where the lab may not.
    #[serde(rename = "needsLab")]
    pub needs_lab: bool,
    /// The option that is at fault.
    #[tsify(optional)]
    pub option: Option<&'static str>,
    /// The message without its advice on options and flags.
    #[tsify(optional)]
    pub brief: Option<String>,
    /// The start of a table, where naming its columns might help.
    #[cfg(feature = "files")]
    #[tsify(optional)]
    pub preview: Option<formats::read::Preview>,
    /// The file's tables, for the page.
    #[cfg(feature = "files")]
    #[tsify(optional)]
    pub(crate) tables: Option<Vec<formats::read::TableAccount>>,
}

/// One thing wrong with an instance. It has a place unless it concerns the whole.
#[derive(Serialize, Tsify)]
pub struct Problem {
    #[tsify(optional)]
    list: Option<List>,
    #[tsify(optional)]
    index: Option<usize>,
    /// The key that is at fault.
    #[tsify(optional, type = "Field | Rule")]
    field: Option<&'static str>,
    cause: String,
}

/// Something that was skipped, rounded or guessed.
#[derive(Serialize, Tsify)]
pub(super) struct Warning {
    code: WarningCode,
    /// As the API and the command give it.
    message: String,
    /// Without indices into JSON or advice on options and flags, as the page gives it.
    brief: String,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let code = error.code();
        let message = error.to_string();
        #[cfg(feature = "wasm-light")]
        if matches!(error, Error::NeedsPatterns) {
            return Self { code, message, needs_lab: true, ..Self::default() };
        }
        let problems = match error {
            Error::InvalidInstance(problems) => problems.into_iter().map(Problem::from).collect(),
            Error::InvalidRules(problems) if !IS_LIGHT => {
                let of_rule = |(rule, problem): (Rule, model::Problem)| Problem {
                    field: Some(rule.key()),
                    ..problem.into()
                };
                problems.into_iter().map(of_rule).collect()
            }
            _ => Vec::new(),
        };
        Self { code, message, problems, ..Self::default() }
    }
}

impl From<model::Problem> for Problem {
    fn from(model::Problem { place, cause }: model::Problem) -> Self {
        Self {
            list: place.as_ref().map(|place| place.list),
            index: place.as_ref().map(|place| place.index),
            field: place.as_ref().map(|place| place.field.key()),
            cause,
        }
    }
}

impl From<&formats::Warning> for Warning {
    fn from(warning: &formats::Warning) -> Self {
        let brief = match &warning.place {
            Some(place) => format!("{}: {}", place.label(), warning.cause),
            None => warning.cause.clone(),
        };
        Self { code: warning.code, message: warning.to_string(), brief }
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        to_js(failure).into()
    }
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        Failure::from(error).into()
    }
}

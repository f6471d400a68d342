//! Errors for JavaScript.

use serde::Serialize;
use wasm_bindgen::JsValue;

use super::to_js;
use crate::Error;

/// An error crosses as plain data, because a worker can post that whole.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        #[derive(Serialize)]
        struct Problem<'a> {
            list: Option<&'static str>,
            index: Option<usize>,
            field: Option<&'static str>,
            cause: &'a str,
        }
        #[derive(Serialize)]
        struct Failure<'a> {
            code: &'static str,
            message: String,
            problems: Vec<Problem<'a>>,
        }

        let problems = match &error {
            Error::InvalidInstance(problems) => problems.as_slice(),
            _ => &[],
        };
        let problems = problems.iter().map(|problem| {
            let place = problem.place.as_ref();
            Problem {
                list: place.map(|place| place.list.key()),
                index: place.map(|place| place.index),
                field: place.map(|place| place.field.key()),
                cause: &problem.cause,
            }
        });
        to_js(&Failure {
            code: error.code(),
            message: error.to_string(),
            problems: problems.collect(),
        })
    }
}

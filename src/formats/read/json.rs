//! Instance JSON, with its syntax errors in the user's words.

use super::limits::MAX_NESTING;
use super::text::start_of;
use super::{Import, Refusal, quote};
use crate::formats::{Document, Parsed};
use crate::model::limits::MAX_ENTRIES;

/// Whether the text is meant as JSON, valid or not. A table may have a title like "[draft]".
pub(super) fn fits(text: &str) -> bool {
    let text = text.trim();
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[']))
        || (text.starts_with('[') && text.ends_with(']') && !is_bare_list(text))
        || (text.starts_with('/') && text.ends_with('}'))
}

/// Whether JSON that is no valid instance is a faulty one, and not another tool's.
pub(super) fn is_meant_as_instance(text: &str) -> bool {
    let has_key = |key: &str| {
        text.match_indices(key).any(|(at, _)| text[at + key.len()..].trim_start().starts_with(':'))
    };
    has_key("\"bins\"") && (has_key("\"items\"") || has_key("\"demand\""))
}

/// `[4, 2.5, 7]` is a list of sizes, as in the page's field.
fn is_bare_list(text: &str) -> bool {
    let inside = &text[1..text.len() - 1];
    inside.contains(',') && inside.bytes().all(|byte| b"0123456789., ".contains(&byte))
}

pub(super) fn read(text: &str) -> Result<Import, Refusal> {
    check_limits(text.as_bytes())?;
    let document: Document = serde_json::from_str(text).map_err(|error| explain(text, &error))?;
    let Parsed { instance, title, coded_warnings, .. } = document.parse()?;
    Ok(Import { title, json: Some(text.into()), coded_warnings, ..Import::new(instance, "json") })
}

/// One quick pass that builds nothing.
fn check_limits(json: &[u8]) -> Result<(), Refusal> {
    let mut depth = 0_usize;
    let mut commas = 0;
    let mut bytes = json.iter();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => {
                while bytes.find(|byte| b"\"\\".contains(byte)) == Some(&b'\\') {
                    bytes.next();
                }
            }
            b'[' | b'{' if depth == MAX_NESTING => {
                return Err(Refusal::too_many("levels of nesting", MAX_NESTING));
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' if depth == 1 => commas = 0,
            b',' if depth == 2 && commas + 1 == MAX_ENTRIES => {
                return Err(Refusal::too_many("entries in one list", MAX_ENTRIES));
            }
            b',' if depth == 2 => commas += 1,
            _ => {}
        }
    }
    Ok(())
}

fn explain(text: &str, error: &serde_json::Error) -> Refusal {
    if error.is_eof() {
        return Refusal::invalid("The JSON ends too early. Is a closing bracket or quote missing?");
    }
    // The error counts bytes, and people count characters.
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let before = start_of(line, error.column().saturating_sub(1));
    let found = &line[before.len()..];
    let place = format!("line {}, column {}", error.line(), before.chars().count() + 1);
    let advice = match (error.to_string(), found.chars().next()) {
        (cause, _) if cause.starts_with("trailing comma") => " Remove the comma before it.",
        (cause, _) if cause.starts_with("number out") => " The number is too large.",
        (_, Some('/')) => " JSON has no comments.",
        (_, Some('\'' | '“' | '”')) => " JSON needs straight double quotes.",
        _ => "",
    };
    let found = quote(found.trim_end());
    Refusal::invalid(format!("This is not valid JSON: {found} is unexpected at {place}.{advice}"))
}

//! Workbooks: .xlsx, .ods and .xls.
//!
//! Each format has a folder that finds the cells, and hands them to a `Book`. What a cell means is
//! decided there and in `number_format`, so one table reads the same in all three.

mod book;
mod number_format;
mod ods;
mod package;
mod xls;
mod xlsx;
mod xml;

use super::Sheet;
use crate::formats::Warning;
use crate::formats::read::Refusal;
use package::{Kind, Package};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

/// Whether it starts as a workbook does. So do other documents, which [`sheets`] refuses by name.
pub(in crate::formats::read) fn fits(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The visible sheets, the name of the format, and what there is to say of the workbook itself.
pub(in crate::formats::read) fn sheets(
    bytes: &[u8],
) -> Result<(Vec<Sheet>, &'static str, Vec<Warning>), Refusal> {
    let (book, format) = if bytes.starts_with(COMPOUND_FILE) {
        (xls::read(bytes)?, "xls")
    } else {
        match Package::open(bytes)? {
            (package, Kind::OfficeOpenXml) => (xlsx::read(package)?, "xlsx"),
            (package, Kind::OpenDocument) => (ods::read(package)?, "ods"),
        }
    };
    let (sheets, warnings) = book.finish();
    Ok((sheets, format, warnings))
}

fn damaged(cause: impl std::fmt::Display) -> Refusal {
    Refusal::invalid(format!(
        "The workbook is damaged or cut off ({:.80}). Save it again.",
        cause.to_string()
    ))
}

fn has_password() -> Refusal {
    Refusal::invalid(
        "This file is protected with a password. Save it without one, or save its table as CSV.",
    )
}

/// `what` is like "a Word document".
fn no_workbook(what: &str) -> Refusal {
    Refusal::invalid(format!(
        "This is {what}, not a workbook. Copy its table into a spreadsheet, and save that."
    ))
}

//! OpenDocument spreadsheets, read as their XML is unpacked.
//!
//! calamine reads these too, but version 0.38 gives no number formats and no hidden rows or columns.
//! It also builds a dense grid of up to 100 million cells, and never returns from XML that is cut off.

mod allowance;
mod cell;
mod data_style;
mod styles;
mod table;

use std::io::BufRead;

use super::book::{Book, check_sheet_count};
use super::package::Package;
use super::xml::Xml;
use super::{damaged, has_password, no_workbook};
use crate::formats::read::Refusal;
use allowance::Allowance;
use styles::{Declared, Styles};

pub(super) fn read(mut package: Package<'_>) -> Result<Book, Refusal> {
    if let Some(manifest) = package.xml("meta-inf/manifest.xml")? {
        manifest.each("encryption-data", |_| Err(has_password()))?;
    }
    let mut declared = Declared::default();
    if let Some(mut xml) = package.xml("styles.xml")? {
        read_to_body(&mut xml, &mut declared)?;
    }
    let allowance = Allowance::after(package.unpacked);
    let mut xml = package.xml("content.xml")?.ok_or_else(|| damaged("it has no content"))?;
    let body = if read_to_body(&mut xml, &mut declared)? { xml.child()? } else { None };
    match body.ok_or_else(|| damaged("it has no content"))?.name() {
        "spreadsheet" => read_tables(&mut xml, &declared.resolve(), allowance),
        "text" => Err(no_workbook("a text document")),
        "presentation" => Err(no_workbook("a presentation")),
        _ => Err(no_workbook("another kind of OpenDocument file")),
    }
}

/// Reads the styles at the start of a document, and says whether it has entered a body after them.
fn read_to_body(xml: &mut Xml<impl BufRead>, declared: &mut Declared) -> Result<bool, Refusal> {
    xml.child()?;
    while let Some(tag) = xml.child()? {
        match tag.name() {
            "styles" | "automatic-styles" => declared.read(xml)?,
            "body" => return Ok(true),
            _ => xml.skip()?,
        }
    }
    Ok(false)
}

fn read_tables(
    xml: &mut Xml<impl BufRead>,
    styles: &Styles,
    mut allowance: Allowance,
) -> Result<Book, Refusal> {
    let mut book = Book::default();
    let mut count = 0;
    while let Some(tag) = xml.child()? {
        if tag.name() != "table" {
            xml.skip()?;
            continue;
        }
        count += 1;
        check_sheet_count(count)?;
        let name = tag.get("name")?.map_or_else(|| format!("Sheet{count}"), String::from);
        if tag.get("style-name")?.is_some_and(|style| styles.hides_table(&style)) {
            book.skip_hidden(&name);
            xml.skip()?;
        } else {
            let sheet = table::read(xml, styles, &mut allowance, book.open_sheet())?;
            book.add(name, sheet)?;
        }
    }
    Ok(book)
}

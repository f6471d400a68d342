//! Which format a file has, and so which reader it goes to.

use std::borrow::Cow;

use super::benchmark::{self, Format};
use super::cells::{self, Sheet, html, records, unknown_units};
use super::{Hints, Import, Refusal, json, limits, picked, quote, reading, text};
use crate::formats::{Warning, WarningCode};

/// A file that is unpacked or decoded. It may be read several times, with other hints.
pub(super) struct File<'a> {
    content: Content<'a>,
    warnings: Vec<Warning>,
}

enum Content<'a> {
    Text(Cow<'a, str>),
    #[cfg(feature = "workbook")]
    Workbook(Vec<Sheet>, &'static str),
}

impl<'a> File<'a> {
    pub fn open(bytes: &'a [u8], hints: &Hints) -> Result<Self, Refusal> {
        if bytes.len() > limits::MAX_FILE_BYTES {
            let most = limits::MAX_FILE_BYTES / 1_000_000;
            return Err(Refusal::too_large(format!("The file is past the limit of {most} MB.")));
        }
        #[cfg(feature = "workbook")]
        if cells::workbook::fits(bytes) {
            let (mut sheets, format, warnings) = cells::workbook::sheets(bytes)?;
            sheets.iter_mut().for_each(unknown_units::adopt);
            return Ok(Self { content: Content::Workbook(sheets, format), warnings });
        }
        let (text, guess) = text::decode(bytes, hints.encoding.as_deref())?;
        Ok(Self { content: Content::Text(text), warnings: Vec::from_iter(guess) })
    }

    pub fn read(&self, hints: &Hints) -> Result<Import, Refusal> {
        let mut import = match &self.content {
            Content::Text(text) => read_text(text::without_fence(text), hints)?,
            #[cfg(feature = "workbook")]
            Content::Workbook(sheets, format) => reading::read(sheets, format, hints)?,
        };
        import.coded_warnings.splice(0..0, self.warnings.iter().cloned());
        Ok(import)
    }
}

fn read_text(text: &str, hints: &Hints) -> Result<Import, Refusal> {
    let as_table = |mut sheets: Vec<Sheet>, format| {
        sheets.iter_mut().for_each(unknown_units::adopt);
        reading::read(&sheets, format, hints)
    };
    let has_no_choice = || hints.pick.as_deref().map_or(Ok(0), |pick| picked(&[], pick));
    if text.trim().is_empty() {
        return Err(Refusal::invalid("The file is empty."));
    }
    if html::fits(text) {
        return as_table(html::sheets(text)?, "html");
    }
    let as_instance = json::fits(text).then(|| json::read(text));
    let is_instance = as_instance.as_ref().is_some_and(|outcome| match outcome {
        Err(refusal) if refusal.code == "too-large" => true,
        _ => hints.size.is_none() && (outcome.is_ok() || json::is_meant_as_instance(text)),
    });
    if !is_instance && (as_instance.is_some() || records::fits(text)) {
        let (sheets, warnings) = records::sheets(text)?;
        if !sheets.is_empty() {
            let mut import = as_table(sheets, "records")?;
            import.coded_warnings.extend(warnings);
            return Ok(import);
        }
    }
    if let Some(outcome) = as_instance {
        return has_no_choice().and(outcome).and_then(|import| without_columns(import, hints));
    }

    let benchmark = benchmark::format_of(text).filter(|_| !hints.says_table());
    let as_benchmark = |format| without_columns(benchmark::read(text, format, hints)?, hints);
    match benchmark {
        Some(format @ Format::OrLibrary) => return as_benchmark(format),
        // A plain list of sizes can look like this format by chance.
        Some(Format::Bpplib) if hints.has_demand => {}
        Some(format) => return has_no_choice().and(as_benchmark(format)),
        None => {}
    }
    has_no_choice()?;
    let sheet = cells::of_text(text, hints)?;
    let has_tabs = sheet.separator == Some(b'\t') && text.contains('\t');
    let mut import = as_table(vec![sheet], if has_tabs { "tsv" } else { "csv" })?;
    if benchmark.is_some_and(|format| benchmark::read(text, format, hints).is_ok()) {
        let cause = "The first two numbers were read as sizes. In a BPPLIB file, they would be a \
                     count and a capacity.";
        import.coded_warnings.push(Warning::new(WarningCode::Guessed, cause));
    }
    Ok(import)
}

/// What is no table has no column of labels, and the rule that needs one must not go unheard.
fn without_columns(import: Import, hints: &Hints) -> Result<Import, Refusal> {
    match hints.group.as_ref().or(hints.apart.as_ref()) {
        None => Ok(import),
        Some(name) => Err(Refusal::invalid(format!(
            "There is no column {}, because the file is an instance and not a table. In JSON, give \
             each item a \"group\" or an \"apart\" of its own.",
            quote(name)
        ))),
    }
}

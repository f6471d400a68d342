//! CSV and its kin: which separator a text uses, and its cells.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::sheet::{Sheet, Usage};
use super::{Hints, Import, Refusal, table, text};
use crate::formats::write::HEADER;

/// The earlier wins a tie. A file of one column has no tabs, so the first suits it too.
const SEPARATORS: [u8; 5] = *b"\t;,| ";
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1_000_000;

pub(super) fn read(text: &str, hints: &Hints) -> Result<Import, Refusal> {
    if text.trim_start().starts_with('<') && text.trim_end().ends_with('>') {
        return Err(Refusal::invalid("This is HTML or XML. Save the table as CSV or .xlsx."));
    }
    let count = |byte| text.bytes().filter(|&other| other == byte).count();
    let rows = count(b'\n').max(count(b'\r'));
    Usage { rows, ..Usage::default() }.check()?;
    let (separator, text) = declared(text).unwrap_or_else(|| (detect(text, hints), text));
    if separator != b' ' {
        Usage { cells: rows + count(separator), ..Usage::default() }.check()?;
    }
    let format = if separator == b'\t' && count(b'\t') > 0 { "tsv" } else { "csv" };
    table::read(&[split(text, separator)?], format, hints)
}

/// Excel's first line `sep=;`. It does not show that line, so rows are numbered without it.
fn declared(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_at(text.find(['\r', '\n'])?);
    let hint = first.trim_start_matches('"').as_bytes();
    let separator = *hint.get(4).filter(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric())?;
    let rest = rest.strip_prefix("\r\n").unwrap_or(&rest[1..]);
    (hint[..4].eq_ignore_ascii_case(b"sep=") && separator != b'"').then_some((separator, rest))
}

/// The separator that makes the most sense of the first lines, and of any later headers.
fn detect(text: &str, hints: &Hints) -> u8 {
    // A name may hold lines that look like another table, and our own CSV must still read back.
    if text.starts_with(&HEADER.join(",")) {
        return b',';
    }
    let lines = text::lines(text).map(|(_, line)| line).filter(|line| !line.is_empty());
    let lines = lines.map(|line| text::start_of(line, SAMPLE_BYTES / 2));
    let wordy = |line: &&str| !line.bytes().any(|byte| byte.is_ascii_digit());
    let later = lines.clone().skip(SAMPLE_LINES).filter(wordy).take(SAMPLE_LINES);
    let mut bytes = 0;
    let sample = lines.take(SAMPLE_LINES).chain(later).take_while(|line| {
        bytes += line.len();
        bytes < SAMPLE_BYTES
    });
    let sample = sample.collect::<Vec<_>>().join("\n");
    let sense = |&separator: &u8| {
        let mut sheet = Sheet::default();
        // A sample may end inside quotes. The cells before that still count.
        let _ = split_into(&mut sheet, &sample, separator);
        table::sense(&sheet, hints.columns.as_ref().map(Vec::len))
    };
    SEPARATORS.into_iter().rev().max_by_key(sense).unwrap_or(b',')
}

fn split(text: &str, separator: u8) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::default();
    split_into(&mut sheet, text, separator)?;
    Ok(sheet)
}

/// The parser skips empty lines and forgives an open quote. Both matter here, so it is fed one
/// field at a time.
fn split_into(sheet: &mut Sheet, text: &str, separator: u8) -> Result<(), Refusal> {
    sheet.separator = Some(separator);
    let mut parser = ReaderBuilder::new().delimiter(separator).build();
    let (mut rest, mut field) = (text.as_bytes(), vec![0; 256]);
    let (mut row, mut column, mut after_return) = (1, 0, false);
    while !rest.is_empty() || column > 0 {
        // Spaces before a field would hide its opening quote.
        let skipped = rest
            .iter()
            .take_while(|&&byte| byte == b' ' || (column == 0 && b"\r\n".contains(&byte)));
        for &byte in skipped {
            row += usize::from(byte == b'\r' || (byte == b'\n' && !after_return));
            (after_return, rest) = (byte == b'\r', &rest[1..]);
        }
        let (start, mut length) = (rest, 0);
        let ends_row = loop {
            let (result, read, written) = parser.read_field(rest, &mut field[length..]);
            (rest, length) = (&rest[read..], length + written);
            match result {
                ReadFieldResult::OutputFull => field.resize(2 * field.len(), 0),
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::Field { record_end } => break record_end,
                ReadFieldResult::End => break true,
            }
        };
        let source = &start[..start.len() - rest.len()];
        if source.starts_with(b"\"") && is_unclosed(source, separator) {
            let message =
                format!("Row {row} opens a quote that does not close. Add or remove one.");
            return Err(Refusal::invalid(message));
        }
        sheet.push(row, column, &String::from_utf8_lossy(&field[..length]), false)?;
        after_return = source.ends_with(b"\r");
        (row, column) = if ends_row { (row + 1, 0) } else { (row, column + 1) };
    }
    Ok(())
}

/// Whether a field that starts with a quote ran to the end of the file, or swallowed lines up to
/// the opening quote of another field.
fn is_unclosed(source: &[u8], separator: u8) -> bool {
    let inside = source.strip_suffix(&[separator]).unwrap_or(source).trim_ascii_end();
    let quotes = inside.iter().filter(|&&byte| byte == b'"').count();
    let spans_lines = inside.iter().any(|byte| b"\r\n".contains(byte));
    quotes == 1 || (spans_lines && (quotes % 2 == 1 || !inside.ends_with(b"\"")))
}

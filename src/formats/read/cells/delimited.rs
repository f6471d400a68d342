//! CSV and its kin: which separator a text uses, and its cells.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::sheet::{Cell, Row, Sheet, Usage};
use super::unknown_units;
use crate::formats::line::WIDE_COMMAS;
use crate::formats::number::is_number;
use crate::formats::read::Refusal;
use crate::formats::read::limits::MAX_COLUMNS;
use crate::formats::read::words::{Heading, heading};
use crate::formats::write::HEADER;

/// The earlier wins a tie. A file of one column has no tabs, so the first suits it too.
const SEPARATORS: [u8; 4] = *b"\t;,|";

/// Excel's first line `sep=;`. It does not show that line, so rows are numbered without it.
pub(super) fn declared(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_at(text.find(['\r', '\n'])?);
    let hint = first.trim_start_matches('"').as_bytes();
    let separator = *hint.get(4).filter(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric())?;
    let rest = rest.strip_prefix("\r\n").unwrap_or(&rest[1..]);
    (hint[..4].eq_ignore_ascii_case(b"sep=") && separator != b'"').then_some((separator, rest))
}

/// The separator that makes the most sense of a sample, and whether it gives several columns.
/// `given` is their number, if the user has named them.
pub(super) fn detect(sample: &str, given: Option<usize>) -> (u8, bool) {
    // A name may hold lines that look like another table, and our own CSV must still read back.
    if sample.starts_with(&HEADER.join(",")) {
        return (b',', true);
    }
    let senses = SEPARATORS.map(|separator| {
        let mut sheet = Sheet::default();
        // A sample may end inside quotes. The cells before that still count.
        let _ = split_into(&mut sheet, sample, separator);
        unknown_units::adopt(&mut sheet);
        (sense(&sheet, given), separator)
    });
    let best = senses.into_iter().rev().max_by_key(|(sense, _)| *sense);
    let (sense, separator) = best.unwrap_or_default();
    let cuts_prices = separator == b',' && sense.headings < 2 && has_commas_in_prices(sample);
    (separator, (sense.has_columns || sense.headings > 1) && !cuts_prices)
}

/// Whether it is like `Milk 3,49` or `Sofa $1,299`, where each comma is part of a price.
fn has_commas_in_prices(sample: &str) -> bool {
    fn name_in(line: &str) -> Option<&str> {
        let (before, _) = line.split_once(',')?;
        let name = before.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
        let is_inside = line
            .split(',')
            .skip(1)
            .all(|after| after.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
        let is_price = name.len() < before.len()
            && is_inside
            && line.split_whitespace().any(|word| word.contains(',') && is_number(word));
        (is_price && name.trim_end_matches(['$', '€', '£', '¥']).ends_with(' ')).then_some(name)
    }
    let names: Option<Vec<_>> =
        sample.lines().filter(|line| line.contains(',')).map(name_in).collect();
    // "Part 1,40" and "Part 2,35" are a name and a size.
    names.is_some_and(|names| names.len() == 1 || names.iter().any(|name| *name != names[0]))
}

/// Whether plain commas in the place of wide ones give it columns.
pub(super) fn has_wide_commas(sample: &str, given: Option<usize>) -> bool {
    sample.contains(WIDE_COMMAS) && detect(&sample.replace(WIDE_COMMAS, ","), given) == (b',', true)
}

/// Whether tabs line its cells up, so that a short name has more of them after it than a long one.
pub(super) fn is_lined_up_with_tabs(sample: &str) -> bool {
    let filled = |line: &str| line.split('\t').filter(|cell| !cell.trim().is_empty()).count();
    let lines: Vec<_> = sample.lines().map(str::trim_end).filter(|line| filled(line) > 1).collect();
    let tabs = |line: &str| line.matches('\t').count();
    let starts_with_name = |line: &str| {
        line.split('\t').next().is_some_and(|name| !name.is_empty() && !is_number(name))
    };
    lines.iter().all(|line| filled(line) == filled(lines[0]) && starts_with_name(line))
        && lines.iter().any(|line| tabs(line) != tabs(lines[0]))
}

/// The text with one tab for each run of them.
pub(super) fn with_single_tabs(text: &str) -> String {
    let mut last = ' ';
    let is_new = |&c: &char| {
        let is_padding = last == '\t' && matches!(c, '\t' | ' ');
        last = if is_padding { last } else { c };
        !is_padding
    };
    text.chars().filter(is_new).collect()
}

/// How much sense a separator makes of a text. The fields are in order of importance.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Sense {
    /// Whether it gives numbers, or at least a header of several columns.
    is_table: bool,
    headings: usize,
    /// The rows with numbers that are no wider than their header.
    fitting_rows: usize,
    has_columns: bool,
}

fn sense(sheet: &Sheet, given: Option<usize>) -> Sense {
    let mut sense = Sense::default();
    let mut width = given;
    for row in sheet.rows(0..sheet.len()) {
        if let Some(count) = headings_in(row).filter(|_| given.is_none()) {
            sense.headings += count;
            width = Some(row.width);
        } else if row.has_number() {
            let fits = match width {
                Some(width) => row.cells().all(|cell| cell.column < width),
                None => row.width == sheet.row(sheet.len() / 2).width,
            };
            sense.is_table = true;
            sense.fitting_rows += usize::from(fits);
            sense.has_columns |= row.width > 1 && width != Some(1);
        }
    }
    // A header past the limit ends the sample before its numbers.
    let is_cut = width.is_some_and(|width| width >= MAX_COLUMNS);
    Sense { is_table: sense.is_table || sense.headings > 1 || is_cut, ..sense }
}

/// How many of its cells name a field, if this row could be a header.
pub(in crate::formats::read) fn headings_in(row: Row<'_>) -> Option<usize> {
    let end = row
        .label_and_number()
        .filter(|(label, _)| label.column > 1)
        .map_or(usize::MAX, |(label, _)| label.column);
    let cells = || row.cells().take_while(|cell| cell.column < end);
    if cells().any(Cell::holds_number) {
        return None;
    }
    let mut count = 0;
    let mut anchored = false;
    for heading in cells().map(|cell| heading(cell.text)) {
        count += usize::from(matches!(
            heading,
            Heading::Field(..) | Heading::List { .. } | Heading::Kind
        ));
        anchored |= heading.is_amount();
    }
    anchored.then_some(count)
}

pub(super) fn split(text: &str, separator: u8, room: Usage) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::with_room(room);
    split_into(&mut sheet, text, separator)?;
    Ok(sheet)
}

/// The parser skips empty lines and forgives an open quote. Both matter here, so it is fed one
/// field at a time.
fn split_into(sheet: &mut Sheet, text: &str, separator: u8) -> Result<(), Refusal> {
    sheet.separator = Some(separator);
    let mut parser = ReaderBuilder::new().delimiter(separator).build();
    let mut rest = text.as_bytes();
    let mut field = vec![0; 256];
    let mut row = 1;
    let mut column = 0;
    let mut after_return = false;
    while !rest.is_empty() || column > 0 {
        // Spaces before a field would hide its opening quote.
        let skipped = rest
            .iter()
            .take_while(|&&byte| byte == b' ' || (column == 0 && b"\r\n".contains(&byte)));
        for &byte in skipped {
            row += usize::from(byte == b'\r' || (byte == b'\n' && !after_return));
            after_return = byte == b'\r';
            rest = &rest[1..];
        }
        let start = rest;
        let mut length = 0;
        let ends_row = loop {
            let (result, read, written) = parser.read_field(rest, &mut field[length..]);
            rest = &rest[read..];
            length += written;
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
        // The text was cut at ASCII alone, so each field is still valid.
        sheet.push(row, column, str::from_utf8(&field[..length]).unwrap_or_default(), false)?;
        after_return = source.ends_with(b"\r");
        if ends_row {
            row += 1;
            column = 0;
        } else {
            column += 1;
        }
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

//! The first stage: from text or a workbook to sheets of cells.

mod across;
mod delimited;
mod file_sizes;
pub(super) mod html;
mod list;
pub(super) mod records;
mod sheet;
mod spaced;
pub(super) mod stacked;
mod typed_list;
pub(super) mod unknown_units;
#[cfg(feature = "workbook")]
pub(super) mod workbook;

pub(super) use delimited::headings_in;
pub(super) use sheet::{Cell, DATE, Row, Sheet, UNCALCULATED};

use super::{Hints, Refusal, text};
use crate::formats::line::WIDE_COMMAS;
use sheet::Usage;

const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1_000_000;

/// The cells of a text, however it sets them apart.
pub(super) fn of_text(text: &str, hints: &Hints) -> Result<Sheet, Refusal> {
    Usage { rows: line_count(text), ..Usage::default() }.check()?;
    match (hints.separator, delimited::declared(text)) {
        (Some(' '), _) => return spaced::split_words(text),
        (Some(separator), declared) if separator.is_ascii() => {
            return split(declared.map_or(text, |(_, rest)| rest), separator as u8);
        }
        (_, Some((separator, rest))) => return split(rest, separator),
        _ => {}
    }
    let sample = sample_of(text);
    // The user names the columns that they were shown, so the text is cut as it was then.
    let was_shown = |given: usize| {
        let width = cut(&sample, &sample, None).map_or(0, |sheet| sheet.width());
        width == given || width > given && given > 1
    };
    cut(text, &sample, hints.columns.as_ref().map(Vec::len).filter(|&given| !was_shown(given)))
}

/// `given` is the number of columns, if that is known.
fn cut(text: &str, sample: &str, given: Option<usize>) -> Result<Sheet, Refusal> {
    if let Some(sheet) = list::read(text, sample, given)? {
        return across::upright(sheet);
    }
    if file_sizes::fits(sample) {
        return file_sizes::split(text);
    }
    if given.is_none() && typed_list::fits(sample) {
        return typed_list::split(text);
    }
    let (separator, has_columns) = delimited::detect(sample, given);
    if has_columns && separator == b'\t' && delimited::is_lined_up_with_tabs(sample) {
        let mut sheet = split(&delimited::with_single_tabs(text), separator)?;
        sheet.guess =
            Some("The tabs line the cells up, so each run of them was read as one.".into());
        Ok(sheet)
    } else if has_columns {
        split(text, separator)
    } else if delimited::has_wide_commas(sample, given) {
        split(&text.replace(WIDE_COMMAS, ","), b',')
    } else if spaced::fits(sample, given) {
        across::upright(spaced::split(text)?)
    } else if spaced::hides_numbers(sample) {
        let mut sheet = spaced::split_words(text)?;
        sheet.doubt =
            Some("The numbers stand among words, so each line was cut at its spaces.".into());
        Ok(sheet)
    } else {
        split(text, separator)
    }
}

fn split(text: &str, separator: u8) -> Result<Sheet, Refusal> {
    let rows = line_count(text);
    let cells = rows + count(text, separator);
    Usage { cells, ..Usage::default() }.check()?;
    let room = Usage { rows: rows + 1, cells: cells + 1, bytes: text.len() };
    across::upright(delimited::split(text, separator, room)?)
}

fn line_count(text: &str) -> usize {
    count(text, b'\n').max(count(text, b'\r'))
}

/// Counted in short stretches, this compiles to vector instructions.
fn count(text: &str, byte: u8) -> usize {
    let in_stretch =
        |stretch: &[u8]| stretch.iter().map(|&other| u8::from(other == byte)).sum::<u8>();
    text.as_bytes().chunks(128).map(|stretch| usize::from(in_stretch(stretch))).sum()
}

/// The first lines, and any later ones that might be headers.
fn sample_of(text: &str) -> String {
    let lines = text::lines(text).map(|(_, line)| line).filter(|line| !line.is_empty());
    let lines = lines.map(|line| text::start_of(line, SAMPLE_BYTES / 2));
    let wordy = |line: &&str| !line.bytes().any(|byte| byte.is_ascii_digit());
    let later = lines.clone().skip(SAMPLE_LINES).filter(wordy).take(SAMPLE_LINES);
    let mut bytes = 0;
    let sample = lines.take(SAMPLE_LINES).chain(later).take_while(|line| {
        bytes += line.len();
        bytes < SAMPLE_BYTES
    });
    sample.collect::<Vec<_>>().join("\n")
}

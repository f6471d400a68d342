//! The first stage: from text or a workbook to sheets of cells.

mod across;
mod delimited;
mod list;
mod sheet;
mod spaced;
#[cfg(feature = "workbook")]
pub(super) mod workbook;

pub(super) use delimited::headings_in;
pub(super) use sheet::{Cell, DATE, Row, Sheet, UNCALCULATED};

use super::{Hints, Refusal, text};
use sheet::Usage;

const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1_000_000;

/// The cells of a text, however it sets them apart.
pub(super) fn of_text(text: &str, hints: &Hints) -> Result<Sheet, Refusal> {
    if text.trim_start().starts_with('<') && text.trim_end().ends_with('>') {
        return Err(Refusal::invalid("This is HTML or XML. Save the table as CSV or .xlsx."));
    }
    // Counted in short stretches, this compiles to vector instructions.
    let count = |byte| -> usize {
        let in_stretch =
            |stretch: &[u8]| stretch.iter().map(|&other| u8::from(other == byte)).sum::<u8>();
        text.as_bytes().chunks(128).map(|stretch| usize::from(in_stretch(stretch))).sum()
    };
    let rows = count(b'\n').max(count(b'\r'));
    Usage { rows, ..Usage::default() }.check()?;
    let split = |text: &str, separator| {
        let cells = rows + count(separator);
        Usage { cells, ..Usage::default() }.check()?;
        delimited::split(
            text,
            separator,
            Usage { rows: rows + 1, cells: cells + 1, bytes: text.len() },
        )
        .and_then(across::upright)
    };
    if let Some((separator, rest)) = delimited::declared(text) {
        return split(rest, separator);
    }
    let sample = sample_of(text);
    let given = hints.columns.as_ref().map(Vec::len);
    if let Some(sheet) = list::read(text, &sample, given)? {
        return across::upright(sheet);
    }
    let (separator, has_columns) = delimited::detect(&sample, given);
    if has_columns {
        split(text, separator)
    } else if let Some(narrowed) = delimited::with_narrow_commas(text, &sample, given) {
        split(&narrowed, b',')
    } else if spaced::fits(&sample, given) {
        across::upright(spaced::split(text)?)
    } else {
        split(text, separator)
    }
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

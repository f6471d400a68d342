//! From bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Refusal, quote};
use crate::formats::{Warning, WarningCode};

/// How files that are no text begin, and what to tell the user.
const SIGNATURES: [(&[u8], &str); 5] = [
    (
        b"\xd0\xcf\x11\xe0",
        "This is an .xls workbook or another Office file. Save its table as CSV.",
    ),
    (b"%PDF", "This is a PDF. Copy its table into a spreadsheet, and save that as CSV."),
    (b"\x1f\x8b", "This file is compressed. Unpack it first."),
    (b"\xff\xfe\0\0", "This file is in UTF-32. Save it as UTF-8."),
    (b"\0\0\xfe\xff", "This file is in UTF-32. Save it as UTF-8."),
];
const SAMPLE: usize = 1 << 16;

/// The text, and a warning if its encoding had to be guessed.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
) -> Result<(Cow<'a, str>, Option<Warning>), Refusal> {
    if let Some((_, advice)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Refusal::invalid(*advice));
    }
    let known = match label {
        Some(label) => {
            Some(Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
                let message =
                    format!("There is no encoding {}. One is windows-1250.", quote(label));
                Refusal::new("invalid-option", message)
            })?)
        }
        None => unicode(bytes),
    };
    let (text, encoding, damaged) = known.unwrap_or_else(|| code_page(bytes)).decode(bytes);

    let is_binary = |c: &char| c.is_control() && !c.is_whitespace() && *c != '\x1b';
    let start = || text.chars().take(1000);
    // UTF-8's mark vouches for a text, whatever its names hold. Our own CSV relies on that.
    let is_marked = bytes.starts_with("\u{feff}".as_bytes());
    if !is_marked && start().filter(is_binary).count() > 4 + start().count() / 20 {
        return Err(Refusal::invalid("This is not a text file. Use JSON, CSV, TSV or a workbook."));
    }
    let name = encoding.name();
    let warning = match (known, damaged) {
        (_, true) => Some(Warning::new(
            WarningCode::Guessed,
            format!("Some bytes are not valid {name}. Check the names."),
        )),
        (None, _) => Some(Warning::new(
            WarningCode::EncodingGuessed,
            format!(
                "The file is not Unicode, so its encoding was guessed as {name}. Check the names."
            ),
        )),
        _ => None,
    };
    Ok((text, warning))
}

/// Digits and separators are ASCII, so UTF-16 without a mark shows in every other byte being 0.
fn unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(1000)];
    let zeros = |first| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match Encoding::for_bom(bytes) {
        Some((encoding, _)) => Some(encoding),
        None if zeros(1) > start.len() / 4 => Some(UTF_16LE),
        None if zeros(0) > start.len() / 4 => Some(UTF_16BE),
        None => is_mostly_utf8(bytes).then_some(UTF_8),
    }
}

/// A stray byte does not make a code page of it. Those rarely give valid UTF-8 by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if str::from_utf8(bytes).is_ok() {
        return true;
    }
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        invalid += chunk.invalid().len();
    }
    valid >= 3 * invalid
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(20);
    let sample = &bytes[first..bytes.len().min(first + SAMPLE)];
    // Currency signs and no-break spaces say nothing of a language, and would mislead the detector.
    if sample.iter().all(|byte| byte.is_ascii() || b"\x80\xa0\xa3\xa5\x92".contains(byte)) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Drops the code fence of text that was copied from Markdown. Lines keep their numbers.
pub(super) fn without_fence(text: &str) -> &str {
    // DOS ends a file with Ctrl+Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    let fenced = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    fenced.map_or(text, |inside| inside.trim_start_matches(|c| c != '\n' && c != '\r'))
}

/// The lines, with their numbers from 1, whichever way they end.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let lines =
        text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'));
    (1..).zip(lines)
}

/// The whole characters among the first `bytes` bytes.
pub(super) fn start_of(line: &str, bytes: usize) -> &str {
    (0..=line.len().min(bytes)).rev().find_map(|end| line.get(..end)).unwrap_or_default()
}

//! Numbers that follow one another on a line, as in `12.5, 7, 9.25`. Each becomes a row.
//!
//! A separator cannot also group digits. So `120 340 560` is three sizes or one, and the other lines
//! say which.

use super::sheet::Sheet;
use super::spaced;
use super::stacked::stacked;
use crate::formats::line::{self, Entry, WIDE_COMMAS};
use crate::formats::number::is_number;
use crate::formats::read::words::{Heading, heading, words};
use crate::formats::read::{Refusal, quote, text};

#[derive(Clone, Copy, PartialEq)]
enum Separator {
    Mark,
    CommaAndSpace,
    Space,
    Comma,
}
use Separator::{Comma, CommaAndSpace, Mark, Space};

fn pieces(line: &str, separator: Separator) -> Vec<Entry<'_>> {
    let line = line.trim().trim_end_matches([',', ';']);
    let line = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(line);
    match separator {
        Mark => line
            .split(|c| c == ';' || c == '\t' || WIDE_COMMAS.contains(&c))
            .map(Entry::of)
            .collect(),
        CommaAndSpace => line.split(", ").map(Entry::of).collect(),
        Comma => line.split(',').map(Entry::of).collect(),
        Space => line::entries(line),
    }
}

/// The first separator that gives nothing but numbers, and more of them than there are lines.
fn separator_of(lines: &[&str]) -> Option<Separator> {
    [Mark, CommaAndSpace, Space, Comma].into_iter().find(|&separator| {
        let mut count = 0;
        let fits = lines.iter().all(|line| {
            let entries = pieces(line, separator);
            count += entries.len();
            entries.iter().all(|entry| is_number(entry.text))
        });
        fits && count > lines.len()
    })
}

/// The sheet of a text that is such a list. `given` is the number of columns, if the user named them.
pub(super) fn read(
    text: &str,
    sample: &str,
    given: Option<usize>,
) -> Result<Option<Sheet>, Refusal> {
    let lines: Vec<_> = sample.lines().filter(|line| !line.trim().is_empty()).collect();
    if let Some(sheet) = labelled_lines(text, &lines)? {
        return Ok(Some(sheet));
    }
    let start = lines.iter().position(|line| line.contains(char::is_numeric)).unwrap_or(0);
    let header = lines[..start].last().copied();
    let lines = &lines[start..];
    let is_single = |header: &str| {
        !header.contains([',', ';', '\t', '|'])
            && !header.contains(WIDE_COMMAS)
            && !spaced::is_header_of_columns(header)
    };
    let Some(separator) = separator_of(lines).filter(|_| header.is_none_or(is_single)) else {
        return Ok(None);
    };
    let split: Vec<_> = lines.iter().map(|line| pieces(line, separator)).collect();
    let has_counts = split.iter().flatten().any(|entry| entry.count.is_some());
    let widest = split.iter().map(Vec::len).max().unwrap_or(0);
    let is_ragged = split.iter().any(|entries| entries.len() != widest);
    let several = split.iter().filter(|entries| entries.len() > 1).count();
    let is_plural = header.is_some_and(|header| {
        words(header).last().is_some_and(|word| word.ends_with('s') && !word.ends_with("ss"))
    });
    let is_padded = |entry: &Entry<'_>| matches!(entry.text.as_bytes(), [b'0', b'0'..=b'9', ..]);
    let padded = split.iter().position(|entries| entries.iter().skip(1).any(is_padded));
    let is_whole = |entry: &Entry<'_>| entry.text.chars().all(char::is_numeric);
    let is_triple = |entry: &Entry<'_>| is_whole(entry) && entry.text.chars().count() == 3;

    let is_list = if given.is_some_and(|given| given > 1 + usize::from(has_counts)) {
        false
    } else if lines.iter().all(|line| is_number(line.trim())) {
        // Each line could be one number. No one lists a single size of many millions, though.
        let first = split[0][0].text.chars().count();
        let is_one_line = lines.len() == 1
            && (widest > 2 && first > 1 || is_plural && (widest > 2 || first == 3));
        let is_wrapped = widest > 2 && split.iter().flatten().all(is_triple);
        padded.is_none() && split.iter().flatten().all(is_whole) && (is_one_line || is_wrapped)
    } else if lines.len() > 1 && split.iter().all(|entries| matches!(entries[..], [name, size] if name.count.is_some() && size.count.is_none())) {
        // In `2x4 8'`, the 2x4 is a kind of timber.
        false
    } else if split[0].len() == 1 && 2 * several <= lines.len() {
        false
    } else if lines.len() == 1 {
        header.is_some() || widest > 2 || has_counts || matches!(separator, CommaAndSpace)
    } else if separator == Mark && !sample.contains(WIDE_COMMAS) {
        is_ragged && header.is_some()
    } else {
        let is_named = header.is_some_and(|header| {
            words(header).len() != widest || heading(header) != Heading::Unknown
        });
        has_counts
            || (separator == CommaAndSpace && lines[0].trim_end().ends_with(','))
            || widest > 4
            || (is_ragged && widest > 3)
            || (is_named && (is_ragged || is_plural || widest > 2))
    };
    if !is_list {
        return Ok(None);
    }
    if let Some(at) = padded.filter(|_| matches!(separator, Space | Comma)) {
        let cause = format!(
            "In {}, one mark both separates the numbers and groups their digits. Leave out the thousands separators.",
            quote(lines[at])
        );
        return Err(Refusal::invalid(cause));
    }

    let mut sheet = Sheet::default();
    for (number, line) in text::lines(text).filter(|(_, line)| !line.trim().is_empty()) {
        if !line.contains(char::is_numeric) {
            sheet.push(number, 0, line, false)?;
            continue;
        }
        for Entry { text, count } in pieces(line, separator) {
            sheet.end_row();
            sheet.push(number, 0, text, false)?;
            if let Some(count) = count {
                sheet.push(number, 1, count, false)?;
                sheet.counts = Some(1);
            }
        }
    }
    sheet.separator =
        Some(if sample.contains(';') { b';' } else { b',' }).filter(|_| separator != Space);
    sheet.guess = lines
        .iter()
        .find(|line| is_number(line.trim()) && pieces(line, separator).len() > 1)
        .map(|line| {
            format!(
                "{} was read as several numbers, and not as one with its digits in groups.",
                quote(line.trim())
            )
        });
    Ok(Some(sheet))
}

/// Lines such as `sizes: 5, 7, 3`, as rows that start with their label. After labels that no list
/// knows, every number is a size, unless the lines could be the rows of a table.
fn labelled_lines(text: &str, sample: &[&str]) -> Result<Option<Sheet>, Refusal> {
    fn parts(line: &str) -> Option<(&str, Vec<Entry<'_>>)> {
        let (label, rest) = line.split_once([':', '=', '：'])?;
        let entries = pieces(rest, separator_of(&[rest]).unwrap_or(Mark));
        let is_label = label.contains(char::is_alphabetic) && !label.ends_with(char::is_numeric)
            || rest.starts_with(' ') && !is_number(label);
        let are_numbers =
            entries.iter().all(|entry| is_number(entry.text) && entry.count.is_none());
        (is_label && are_numbers).then_some((label, entries))
    }
    let has_digits = |line: &&&str| line.contains(char::is_numeric);
    let found: Option<Vec<_>> = sample.iter().filter(has_digits).map(|line| parts(line)).collect();
    let found = found.unwrap_or_default();
    let is_known = |label| matches!(heading(label), Heading::Field(..) | Heading::List { .. });
    let are_known = found.iter().all(|(label, _)| is_known(label));
    let lengths = || found.iter().map(|(_, entries)| entries.len());
    let (fewest, most) = (lengths().min().unwrap_or(0), lengths().max().unwrap_or(0));
    let is_in_brackets = sample.iter().any(|line| line.trim_end().ends_with(']'));
    let is_list =
        most > 3 || most > 1 && is_in_brackets || most > 2 && (fewest < most || found.len() == 1);
    if !(is_list || are_known && most > 1) {
        return Ok(None);
    }
    let mut sheet = Sheet::default();
    for (number, line) in text::lines(text) {
        let (label, entries) = parts(line).unwrap_or((line, Vec::new()));
        let cells = std::iter::once(label).chain(entries.iter().map(|entry| entry.text));
        cells.enumerate().try_for_each(|(column, cell)| sheet.push(number, column, cell, false))?;
    }
    let names_a_list =
        |label| heading(label).is_amount() || matches!(heading(label), Heading::List { .. });
    let has_lists = found.iter().any(|(label, _)| names_a_list(label));
    Ok(Some(if has_lists { sheet } else { stacked(&sheet, |_| true)? }))
}

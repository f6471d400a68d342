//! Cells that only spaces set apart: a table that is lined up, or a typed list such as `Milk 3.49`.
//!
//! Names have spaces too. So a gap of two or more is trusted first, and after that the numbers mark
//! where a name ends.

use std::ops::Range;

use super::SAMPLE_LINES;
use super::sheet::{Sheet, is_number};
use crate::formats::number::{self, is_unit};
use crate::formats::read::words::{Fit, Heading, field_of_letter, heading};
use crate::formats::read::{Refusal, quote, text};
use crate::model::Field;

/// A number or a word, and the count that a sign of multiplication joins to it.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub text: &'a str,
    pub count: Option<&'a str>,
}

const TIMES: [char; 5] = ['x', 'X', '×', '*', '@'];

impl<'a> Entry<'a> {
    /// `6 × 3` is three of size 6, as in the page's field. But `4 × 1200` and `2 × 3.49` are not.
    pub fn of(text: &'a str) -> Self {
        let text = text.trim();
        let parts = text.split_once(TIMES).map(|(left, right)| (left.trim(), right.trim()));
        let Some((left, right)) = parts.filter(|(left, right)| is_number(left) && is_number(right))
        else {
            return Self { text, count: None };
        };
        let count_leads = match (left.parse::<u64>(), right.parse::<u64>()) {
            (Ok(left), Ok(right)) => right / 10 >= left || text.contains('@'),
            (left, _) => left.is_ok(),
        };
        let (text, count) = if count_leads { (right, left) } else { (left, right) };
        Self { text, count: Some(count) }
    }
}

/// Where the words of a line lie, with at least `gap` spaces between them.
fn spans(line: &str, gap: usize) -> Vec<Range<usize>> {
    let mut spans = Vec::<Range<usize>>::new();
    let mut spaces = usize::MAX;
    for (at, c) in line.char_indices() {
        match (c, spans.last_mut()) {
            (' ' | '\u{3000}', _) => {
                spaces = spaces.saturating_add(1);
                continue;
            }
            (_, Some(last)) if spaces < gap => last.end = at + c.len_utf8(),
            _ => spans.push(at..at + c.len_utf8()),
        }
        spaces = 0;
    }
    spans
}

/// The same for single spaces, except that the words of one number stay together: `1 1/2 in`, `6' 4"`.
fn terms(line: &str) -> Vec<Range<usize>> {
    let words = spans(line, 1);
    let is_digits = |word: &Range<usize>| {
        line[word.clone()].starts_with(char::is_numeric)
            && !line[word.clone()].contains(['/', '½', '¼', '¾'])
    };
    let mut terms = Vec::new();
    let mut start = 0;
    while start < words.len() {
        let joins = |&end: &usize| {
            let run = &words[start..end];
            let text = &line[words[start].start..words[end - 1].end];
            let numbers = run.iter().filter(|word| is_digits(word)).count();
            match numbers {
                0 | 1 => {
                    !text.ends_with(TIMES)
                        && !text.starts_with(TIMES)
                        && !text.contains("  ")
                        && is_number(text)
                }
                _ => number::is_one_of_parts(text),
            }
        };
        let end = (start + 2..=words.len().min(start + 5)).rev().find(joins).unwrap_or(start + 1);
        terms.push(words[start].start..words[end - 1].end);
        start = end;
    }
    terms
}

/// The numbers and words of a line, with each count joined to its size.
pub(super) fn entries(line: &str) -> Vec<Entry<'_>> {
    let terms = terms(line);
    let mut entries = Vec::new();
    let mut start = 0;
    while start < terms.len() {
        let entry = |end: usize| Entry::of(&line[terms[start].start..terms[end - 1].end]);
        let has_sign = |end: usize| {
            terms[start..end].iter().take(2).any(|term| line[term.clone()].contains(TIMES))
        };
        let mut ends = start + 2..=terms.len().min(start + 3);
        let is_joined = |end: &usize| {
            has_sign(*end)
                && entry(start + 1).count.is_none()
                && Entry::of(&line[terms[*end - 1].clone()]).count.is_none()
                && entry(*end).count.is_some()
        };
        let end = ends.find(is_joined).unwrap_or(start + 1);
        entries.push(entry(end));
        start = end;
    }
    entries
}

/// A typed line as its cells, with all its words as one name, and its count if it has a sign.
fn typed(line: &str) -> (Vec<&str>, Option<&str>) {
    let line = line.trim();
    let line = ["- ", "* ", "• ", "– "]
        .iter()
        .find_map(|bullet| line.strip_prefix(bullet))
        .unwrap_or(line);
    let mut entries = entries(line);
    // A receipt puts a letter for the rate of tax after each price.
    if matches!(&entries[..], [_, .., price, code] if is_number(price.text) && matches!(code.text.as_bytes(), [b'A'..=b'W' | b'*']))
    {
        entries.pop();
    }
    let mut count = entries.last().and_then(|last| last.count);
    // 2 x Milk 3.49, and 2x Milk 3.49
    let is_sign = |entry: &Entry<'_>| entry.text.trim_matches(TIMES).is_empty();
    let leading = match &entries[..] {
        [first, sign, _, _, ..] if is_sign(sign) => Some((first.text, 2)),
        [first, _, _, ..] if first.text.ends_with(TIMES) => {
            Some((first.text.trim_end_matches(TIMES), 1))
        }
        _ => None,
    };
    if let Some((text, length)) = leading.filter(|(text, _)| count.is_none() && is_number(text)) {
        count = Some(text);
        entries.drain(..length);
    }
    let last = entries.len().saturating_sub(1);
    let is_word = |(at, entry): &(usize, &Entry<'_>)| {
        !is_number(entry.text) || (entry.count.is_some() && *at < last)
    };
    let mut words = entries.iter().enumerate().filter(is_word).map(|(at, _)| at);
    let mut cells: Vec<_> = entries.iter().map(|entry| entry.text).collect();
    if let Some(first) = words.next() {
        let last = words.next_back().unwrap_or(first);
        let offset = |part: &str| part.as_ptr() as usize - line.as_ptr() as usize;
        let parts = entries[first..=last]
            .iter()
            .flat_map(|entry| [Some(entry.text), entry.count])
            .flatten();
        let start = parts.clone().map(offset).min().unwrap_or(0);
        let end = parts.map(|part| offset(part) + part.len()).max().unwrap_or(0);
        let name = line[start..end].trim_matches([' ', ':', '=', '-', '–', '—', '"', '.', '@']);
        cells.splice(first..=last, Some(name).filter(|name| !name.is_empty()));
    }
    (cells, count)
}

/// The words of a header, each with its unit.
fn headings(line: &str) -> Vec<Range<usize>> {
    let mut merged = Vec::<Range<usize>>::new();
    for word in spans(line, 1) {
        let text = &line[word.clone()];
        let is_open = |last: &Range<usize>| {
            line[last.clone()].contains(['(', '[']) && !line[last.clone()].contains([')', ']'])
        };
        match merged.last_mut() {
            Some(last)
                if text.starts_with(['(', '['])
                    || is_open(last)
                    || text.len() > 1 && is_unit(text) =>
            {
                last.end = word.end
            }
            _ => merged.push(word),
        }
    }
    merged
}

/// Whether its words head several columns, as "length qty" does, and not one, as "Item weight" does.
pub(super) fn is_header_of_columns(line: &str) -> bool {
    let fits = headings(line).into_iter().enumerate().filter_map(|(at, word)| {
        match heading(&line[word.clone()]) {
            Heading::Field(Field::Count, ..) => Some(2),
            Heading::Field(.., Fit::Exact) => Some(2),
            Heading::Field(Field::Name, ..) => None,
            Heading::Field(..) => Some(1),
            Heading::List { plural: true, .. } if at > 0 => Some(2),
            _ => field_of_letter(&line[word]).map(|_| 2),
        }
    });
    let fits: Vec<_> = fits.collect();
    spans(line, 2).len() > 1
        || (fits.len() > 1 && fits.iter().sum::<usize>() > 2 && !is_one_heading(line))
}

/// "Minimum size" and "Stock length" have two of our words, and are one heading.
fn is_one_heading(line: &str) -> bool {
    let words = headings(line);
    let [first, last] = &words[..] else { return false };
    let [first, last] = [first, last].map(|word| heading(&line[word.clone()]));
    matches!(first, Heading::Field(Field::Demand, _, Fit::Synonym))
        && last.field() == Some(Field::Size)
}

/// Whether spaces give columns to most of the lines that have digits.
pub(super) fn fits(sample: &str, given: Option<usize>) -> bool {
    let has_digit = |line: &&str| line.contains(char::is_numeric);
    let lines: Vec<_> = sample.lines().filter(has_digit).collect();
    let has_cells = |line: &&&str| {
        let (cells, count) = typed(line);
        let has_separator = line.contains([';', '\t', '|'])
            || line.split(", ").any(is_number) && line.contains(", ");
        !has_separator
            && (cells.len() > 1 || count.is_some())
            && cells.iter().any(|cell| is_number(cell))
    };
    if 2 * lines.iter().filter(has_cells).count() <= lines.len() {
        return false;
    }
    // The spaces may also group the digits of one column.
    let header = sample.lines().take_while(|line| !has_digit(line)).last();
    let is_one_column = lines.iter().all(|line| is_number(line.trim()));
    !is_one_column
        || given.map_or(
            header.is_some_and(is_header_of_columns) || lines.iter().all(|line| is_pair(line)),
            |given| given > 1,
        )
}

/// Whether it is like `450 120`. In a column of grouped numbers, the first group is seldom always full.
fn is_pair(line: &str) -> bool {
    matches!(line.trim().as_bytes(), [b'1'..=b'9', _, _, b' ', b'1'..=b'9', _, b'0'..=b'9'])
}

pub(super) fn split(text: &str) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::default();
    sheet.separator = Some(b' ');
    let filled = text::lines(text).filter(|(_, line)| !line.trim().is_empty());
    let mut lines = filled
        .flat_map(|(number, line)| named_parts(line).into_iter().map(move |part| (number, part)));
    let is_data = |line: &str| {
        line.contains(char::is_numeric) && typed(line).0.iter().any(|cell| is_number(cell))
    };
    // The header above the line in hand, and else the width of the first line.
    let mut header = ("", Vec::new());
    let mut width = None;
    while let Some((number, line)) = lines.next() {
        sheet.end_row();
        let (mut cells, count) = typed(line);
        if !cells.iter().any(|cell| is_number(cell)) {
            let is_rule = |line: &str| line.trim().bytes().all(|byte| b"-=+ ".contains(&byte));
            let next = lines.clone().take(2).find(|(_, next)| !is_rule(next));
            let below = next.map(|(_, next)| next).filter(|next| is_data(next) && !is_rule(line));
            let columns = below.map(|below| columns_of(line, below)).unwrap_or_default();
            cells = match columns.len() {
                0 => vec![line],
                _ => columns.iter().map(|span| &line[span.clone()]).collect(),
            };
            if columns.len() > 1 {
                header = (line, columns);
            }
        } else if header.1.is_empty() {
            let (first, expected) = *width.get_or_insert((number, cells.len()));
            if cells.len() != expected
                && !lines
                    .clone()
                    .take(5)
                    .any(|(_, later)| is_header_of_columns(later) && !is_data(later))
            {
                return Err(Refusal::invalid(format!(
                    "Row {number}: {} has {} parts, and row {first} has {expected}. Separate the cells with commas or tabs, or write a count as x2.",
                    quote(line.trim()),
                    cells.len()
                )));
            }
        } else if count.is_none() {
            cells = under(&header, line, cells);
        }
        if let Some(count) = count {
            let column = *sheet.counts.get_or_insert(cells.len());
            cells.resize(column.max(cells.len()), "");
            cells.push(count);
        }
        cells
            .iter()
            .enumerate()
            .try_for_each(|(column, cell)| sheet.push(number, column, unquoted(cell), false))?;
    }
    let lines: Vec<_> = text::lines(text)
        .filter(|(_, line)| line.contains(char::is_numeric))
        .take(SAMPLE_LINES)
        .collect();
    if let Some((number, line)) =
        lines.first().filter(|_| header.1.is_empty() && lines.iter().all(|(_, line)| is_pair(line)))
    {
        sheet.doubt =
            Some(format!("Row {number}: {} could be one number or two.", quote(line.trim())));
        sheet.counts = Some(1);
    }
    Ok(sheet)
}

/// `milk 3.49, eggs 4.99` is two entries on one line.
fn named_parts(line: &str) -> Vec<&str> {
    let is_entry = |part: &str| matches!(typed(part).0[..], [one, other] if is_number(one) != is_number(other));
    match line.contains(", ") && line.split(", ").all(is_entry) {
        true => line.split(", ").collect(),
        false => vec![line],
    }
}

fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

/// The headings of a line, as many as there are cells below it, or none if it is a title.
fn columns_of(line: &str, below: &str) -> Vec<Range<usize>> {
    let wide = spans(line, 2);
    let words = headings(line);
    let (cells, _) = typed(below);
    let widths = [spans(below, 2).len(), cells.len(), spans(below, 1).len()];
    let is_of_columns = is_header_of_columns(line);
    if wide.len() > 1 && (widths[..2].contains(&wide.len()) || !widths.contains(&words.len())) {
        wide
    } else if is_of_columns
        || (widths.contains(&words.len())
            && words.len() > 1
            && (heading(line) == Heading::Unknown || !is_number(cells[0])))
    {
        words
    } else if heading(line).is_amount() && matches!(cells[..], [name, _] if !is_number(name)) {
        // The one heading of a typed list is that of its numbers.
        vec![0..0, 0..line.len()]
    } else {
        Vec::new()
    }
}

/// A line's cells under a header. If some are missing, their place on the line may show which.
fn under<'a>(
    (header, columns): &(&str, Vec<Range<usize>>),
    line: &'a str,
    typed: Vec<&'a str>,
) -> Vec<&'a str> {
    let texts =
        |spans: &[Range<usize>]| spans.iter().map(|span| &line[span.clone()]).collect::<Vec<_>>();
    let wide = spans(line, 2);
    let words = terms(line);
    let ways = [texts(&wide), typed.clone(), texts(&words)];
    if let Some(cells) = ways.into_iter().find(|cells| cells.len() == columns.len()) {
        return cells;
    }
    let seen = |text: &str, span: &Range<usize>| {
        text[..span.start].chars().count()..text[..span.end].chars().count()
    };
    let mut placed = vec![""; columns.len()];
    for span in &wide {
        let cell = seen(line, span);
        let mut above = columns
            .iter()
            .map(|column| seen(header, column))
            .enumerate()
            .filter(|(_, top)| top.start < cell.end && cell.start < top.end);
        match (above.next(), above.next()) {
            (Some((at, _)), None)
                if placed[at].is_empty()
                    && columns.len() <= 60
                    && spans(header, 2).len() == columns.len() =>
            {
                placed[at] = &line[span.clone()]
            }
            _ => return typed,
        }
    }
    placed
}

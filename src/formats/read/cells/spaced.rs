//! Cells that only spaces set apart: a table that is lined up, or a typed list such as `Milk 3.49`.
//!
//! Names have spaces too. So a gap of two or more is trusted first, and after that the numbers mark
//! where a name ends.

use std::ops::Range;

use super::sheet::Sheet;
use super::{SAMPLE_LINES, typed_list};
use crate::formats::line::{self, spans, terms};
use crate::formats::number::{is_number, is_unit};
use crate::formats::read::words::{Fit, Heading, field_of_letter, heading};
use crate::formats::read::{Refusal, quote, text};
use crate::model::Field;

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
        let (cells, count) = line::cells(line);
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
    let mut lines = text::lines(text).filter(|(_, line)| !line.trim().is_empty());
    let is_data = |line: &str| {
        line.contains(char::is_numeric) && line::cells(line).0.iter().any(|cell| is_number(cell))
    };
    // The header above the line in hand. Else whether the first line has only numbers, and its width.
    let mut header = ("", Vec::new());
    let mut width = None;
    while let Some((number, line)) = lines.next() {
        sheet.end_row();
        let (mut cells, count) = line::cells(line);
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
            let is_bare = count.is_none() && cells.iter().all(|cell| is_number(cell));
            let (was_bare, expected) = *width.get_or_insert((is_bare, cells.len()));
            if cells.len() != expected
                && !(was_bare && is_bare)
                && !lines
                    .clone()
                    .take(5)
                    .any(|(_, later)| is_header_of_columns(later) && !is_data(later))
            {
                return typed_list::split(text);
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

/// Whether no line is a number, and yet most have one between their words.
pub(super) fn hides_numbers(sample: &str) -> bool {
    let has_number =
        |line: &&str| !line.contains([';', '\t', '|']) && line.split(' ').any(is_number);
    !sample.lines().any(|line| is_number(line.trim()))
        && 2 * sample.lines().filter(has_number).count() > sample.lines().count().max(2)
}

/// Each number is a cell, and so is each run of words between two of them.
pub(super) fn split_words(text: &str) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::default();
    sheet.separator = Some(b'\t');
    for (number, line) in text::lines(text) {
        let words: Vec<_> = terms(line).into_iter().map(|span| &line[span]).collect();
        let bare = |word: &'_ str| is_number(word.trim_matches(['(', ')']));
        let is_header = !words.iter().any(|word| bare(word));
        let runs = words.chunk_by(|one, other| !is_header && !bare(one) && !bare(other));
        for (column, run) in runs.enumerate() {
            let cell = line::spanning(line, run);
            sheet.push(
                number,
                column,
                if bare(cell) { cell.trim_matches(['(', ')']) } else { cell },
                false,
            )?;
        }
    }
    Ok(sheet)
}

fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

/// The headings of a line, as many as there are cells below it, or none if it is a title.
fn columns_of(line: &str, below: &str) -> Vec<Range<usize>> {
    let wide = spans(line, 2);
    let words = headings(line);
    let (cells, _) = line::cells(below);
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

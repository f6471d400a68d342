//! A list with a name and a size on each line, where the lines are not cut alike: some names hold a
//! comma or a number, or some lines hold several items.

use super::sheet::Sheet;
use crate::formats::line::{self, Item};
use crate::formats::number::is_number;
use crate::formats::read::{Refusal, quote, text};

/// Whether each line holds items, and no separator would give them the same columns.
pub(super) fn fits(sample: &str) -> bool {
    let is_telling = |line: &&str| line.contains(|c: char| c.is_numeric() || c == ',');
    let lines: Vec<_> = sample.lines().filter(is_telling).collect();
    let is_named = |part: &str| line::item(part).is_some_and(|item| !item.name.is_empty());
    if lines.iter().any(|line| line.contains([';', '|']) || line.contains("\",")) {
        return false;
    }
    if sample.contains('\t') {
        // A tab stands in for a space on some lines. A first line without one may be a title.
        return lines.iter().skip(1).any(|line| !line.contains('\t'))
            && lines.len() == sample.lines().count()
            && lines.iter().all(|line| line.matches('\t').count() < 2 && is_named(line));
    }
    if !sample.contains(',') {
        // Some sizes have a name and some have none. A first line with a number may be a title.
        let named = lines.iter().skip(1).filter(|line| is_named(line)).count();
        return lines.len() == sample.lines().count()
            && named > 0
            && 2 * named + 1 >= lines.len()
            && lines.iter().any(|line| is_number(line.trim()))
            && lines.iter().all(|line| line::item(line).is_some());
    }
    let commas = |line: &str| line.matches(',').count();
    let is_uneven = |line: &&str| {
        commas(line) != commas(lines[0])
            || line::without_marker(line) != line.trim()
            || line::parts(line).len() > 1
    };
    sample.contains(", ")
        && lines.iter().all(|line| line::parts(line).into_iter().all(is_named))
        && lines.iter().any(is_uneven)
}

pub(super) fn split(text: &str) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::default();
    let mut has_counts = false;
    for (number, line) in text::lines(text) {
        for part in line::parts(line) {
            let Item { name, size, count } = line::item(part).unwrap_or_else(|| {
                let item = by_last_number(part);
                if !item.size.is_empty() && sheet.doubt.is_none() {
                    let part = quote(part.trim());
                    sheet.doubt = Some(format!(
                        "Row {number}: {part} has several numbers that could be its size."
                    ));
                }
                item
            });
            has_counts |= count.is_some();
            sheet.end_row();
            for (column, cell) in [name, size, count.unwrap_or_default()].into_iter().enumerate() {
                sheet.push(number, column, cell, false)?;
            }
        }
    }
    sheet.counts = has_counts.then_some(2);
    Ok(sheet)
}

/// A line whose last number is taken for its size, if it has any.
fn by_last_number(line: &str) -> Item<'_> {
    let (cells, count) = line::cells(line);
    match cells.iter().rposition(|cell| is_number(cell)) {
        Some(last) => Item { name: line::spanning(line, &cells[..last]), size: cells[last], count },
        None => Item { name: line, size: "", count: None },
    }
}

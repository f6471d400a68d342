//! A typed list in which some items have names.

use super::{Entry, bare, refuse, split_bare};
use crate::formats::line::{self, Item};
use crate::formats::number::{self, is_invisible, is_number};

pub(super) fn read(text: &str) -> Result<Vec<Entry>, String> {
    let text = text.replace(is_invisible, "").replace('\u{a0}', " ");
    let is_one_line = !text.contains([';', '\n']);
    let mut entries = Vec::new();
    for line in text.split([';', '\n', '\r']) {
        let parts = line::parts(line);
        // In `Milk, 3.49, 2`, these are the cells of a table's row, and the 2 may be a count.
        let is_whole = |cell: &str| cell.trim().parse::<u64>().is_ok();
        if matches!(parts[..], [first, .., last] if first.contains(", ") && bare::fits(last))
            && line.split(", ").any(is_whole)
        {
            return refuse(line, SEVERAL_NUMBERS);
        }
        for &part in &parts {
            if bare::fits(part) {
                entries.append(&mut split_bare(&format!("{part};"), false)?);
                continue;
            }
            let pieces = match several_items(part) {
                None => vec![part],
                Some(pieces) if is_one_line && parts.len() == 1 => pieces,
                Some(_) => {
                    return refuse(
                        part,
                        "could be one item or several. Put a comma between items.",
                    );
                }
            };
            for piece in pieces {
                entries.push(entry(piece)?);
            }
        }
    }
    Ok(entries)
}

const SEVERAL_NUMBERS: &str =
    "has more numbers than names. Put a comma between items, and give a count as ×2.";

fn entry(part: &str) -> Result<Entry, String> {
    let Some(Item { name, size, count }) = line::item(part) else {
        let (cells, _) = line::cells(part);
        return match cells.into_iter().any(is_number) {
            true => refuse(part, SEVERAL_NUMBERS),
            false => {
                refuse(part, "is not a number, and has no size after it. Write it like Milk 3.49.")
            }
        };
    };
    if size.contains(',') && number::read(size, false).is_ok_and(|it| it.plain().is_none()) {
        return refuse(size, "could be one number or two. Leave out the thousands separator.");
    }
    Ok([size, count.unwrap_or_default(), name].map(String::from))
}

/// `Milk 3.49 Oat flakes 4.20` cut after each size, if the pieces are written alike.
fn several_items(part: &str) -> Option<Vec<&str>> {
    let part = line::without_marker(part);
    let entries = line::entries(part);
    let mut pieces = Vec::new();
    let mut rest = part;
    for entry in entries.iter().filter(|entry| is_number(entry.text)) {
        let own =
            line::spanning(part, &[&part[..0], entry.text, entry.count.unwrap_or(entry.text)]);
        pieces.push(&own[part.len() - rest.len()..]);
        rest = &part[own.len()..];
    }
    let form = |piece: &str| {
        let Item { name, size, .. } = line::item(piece).filter(|item| !item.name.is_empty())?;
        let unit = number::read(size, false).ok()?.unit;
        let has_measure = unit.starts_with(char::is_alphabetic);
        Some((size.contains(['.', ',']), has_measure, name.starts_with(char::is_lowercase)))
    };
    let first = form(pieces.first()?)?;
    let are_alike = pieces.iter().all(|piece| form(piece) == Some(first));
    (pieces.len() > 1 && rest.is_empty() && are_alike).then_some(pieces)
}

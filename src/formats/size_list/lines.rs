//! A list with an item on each line, as on a receipt. There a comma may be part of a name or of a
//! number, and a line may sum up the others.

use super::{Entry, refuse, split};
use crate::formats::number;
use crate::formats::vocabulary::totals_label;
use crate::model::Fraction;
use crate::model::unit::split_unit;

/// A receipt has no more lines than this between its subtotal and its total.
const MAX_CHARGES: usize = 6;

/// What one line holds.
#[derive(Debug, Default, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "TypedLine"))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Line {
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "[size: string, count: string, name: string][]")
    )]
    pub entries: Vec<Entry>,
    /// The names of its totals and charges, which are no items.
    pub left_out: Vec<String>,
    /// Why it cannot be read, or "".
    pub fault: String,
}

/// A name in quotes is taken as it is, whatever it holds or says.
pub(crate) fn read(text: &str) -> Vec<Line> {
    let is_one_of_several = text.trim().contains('\n');
    let mut lines = Vec::new();
    let mut entries = Vec::new();
    for (index, text) in text.split('\n').map(str::trim).enumerate() {
        let quoted = quoted_name(text);
        let is_quoted = quoted.is_some();
        let read = match quoted {
            Some((name, rest)) => one_entry(&name, rest).map_or_else(
                || refuse(text, "needs one number after its name."),
                |it| Ok(vec![it]),
            ),
            // A semicolon says that a comma may be a decimal mark.
            None => split(&format!("{text}{}", if is_one_of_several { ";" } else { "" }), false)
                .or_else(|fault| one_entry("", text).map(|entry| vec![entry]).ok_or(fault)),
        };
        lines.push(Line { fault: read.clone().err().unwrap_or_default(), ..Line::default() });
        entries.extend(read.into_iter().flatten().map(|entry| (index, is_quoted, entry)));
    }
    let names = entries.iter().map(|(_, is_quoted, [.., name])| if *is_quoted { "" } else { name });
    let totals = totals(&names.collect::<Vec<_>>());
    mark_cents(entries.iter_mut().map(|(.., entry)| entry).collect());
    for ((index, _, entry), is_total) in entries.into_iter().zip(totals) {
        lines[index].add(entry, is_total);
    }
    lines
}

/// The Sizes field's list, in which commas part the items. It may be `plain`, as for [`split`].
pub(crate) fn read_as_one(text: &str, plain: bool) -> Result<Line, String> {
    let mut entries = split(text, plain)?;
    if !number::IS_BUILT {
        return Ok(Line { entries, ..Line::default() });
    }
    mark_cents(entries.iter_mut().collect());
    let totals = totals(&entries.iter().map(|[.., name]| name.as_str()).collect::<Vec<_>>());
    let mut line = Line::default();
    entries.into_iter().zip(totals).for_each(|(entry, is_total)| line.add(entry, is_total));
    Ok(line)
}

impl Line {
    fn add(&mut self, [size, count, name]: Entry, is_total: bool) {
        match is_total {
            true => self.left_out.push(name),
            false => self.entries.push([size, count, name]),
        }
    }
}

/// Beside prices in a larger unit, `99¢` is `99c`, which is 0.99. Alone, ¢ is a unit like any other.
fn mark_cents(entries: Vec<&mut Entry>) {
    if entries.iter().any(|[size, ..]| !size.ends_with('¢')) {
        for [size, ..] in entries.into_iter().filter(|[size, ..]| size.ends_with('¢')) {
            *size = size.replace(' ', "").replace('¢', "c");
        }
    }
}

/// Which of these names are labels of totals, or stand between a receipt's subtotal and its total.
fn totals(names: &[&str]) -> Vec<bool> {
    let labels: Vec<_> = names.iter().map(|name| totals_label(name)).collect();
    let mut totals: Vec<_> =
        labels.iter().map(|label| label.is_some() && names.len() > 1).collect();
    let mut sums = (0..names.len()).rev().filter(|&index| labels[index] == Some(true));
    let is_subtotal = |index: usize| {
        let name = names[index].to_lowercase();
        ["sub", "zwischen", "sous"].iter().any(|start| name.starts_with(start))
    };
    if let (Some(total), Some(subtotal)) = (sums.next(), sums.next())
        && is_subtotal(subtotal)
        && !is_subtotal(total)
        && total - subtotal <= MAX_CHARGES + 1
    {
        totals[subtotal..total].fill(true);
    }
    totals
}

/// `"Cola 330, can" 0.99` as its name and the rest. A quote in the name is doubled, as in CSV.
fn quoted_name(line: &str) -> Option<(String, &str)> {
    if let Some((name, rest)) = line.strip_prefix('“').and_then(|line| line.split_once('”')) {
        return Some((name.into(), rest));
    }
    let mut name = String::new();
    let mut rest = line.strip_prefix('"')?;
    loop {
        let (part, after) = rest.split_once('"')?;
        name += part;
        let Some(after) = after.strip_prefix('"') else { return Some((name, after)) };
        name.push('"');
        rest = after;
    }
}

/// `text` must be one number, and may end in a count such as `x2`.
fn one_entry(name: &str, text: &str) -> Option<Entry> {
    let is_count = |count: &str| count.trim().parse::<u64>().is_ok();
    let counted = text.rsplit_once(['x', 'X', '×', '*']).filter(|(_, count)| is_count(count));
    let (size, count) = counted.unwrap_or((text, ""));
    let size = size.trim_start_matches([',', ':']).trim();
    // A list such as 100,200,300 is no number of nine digits.
    let is_list = size.matches(',').count() > 1 && !size.contains('.');
    let value = number::read(size, false).ok().filter(|_| !is_list)?.plain();
    let is_plain = Fraction::parse(split_unit(size).0).is_ok();
    (value.is_some() || is_plain).then(|| [size, count.trim(), name].map(String::from))
}

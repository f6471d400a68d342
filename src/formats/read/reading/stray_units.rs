//! Words just after the sizes that may be their units, though no list knows them: `3 Mbit photo`
//! beside `512 kbit notes`. Read as part of the names, they would add unlike things in silence.

use super::columns::Side;
use crate::formats::read::list;
use crate::formats::read::tables::Table;
use crate::formats::read::words::{Heading, heading};

const MAX_ROWS: usize = 200;
const MAX_LETTERS: usize = 7;

pub(super) struct StrayUnits {
    pub cause: String,
    /// Whether they are one word with different prefixes, as `cal` and `kcal` are.
    pub share_a_stem: bool,
}

/// The words, if each size with no unit has one after it, and they differ.
pub(super) fn differing_words(table: &Table<'_>, side: Side) -> Option<StrayUnits> {
    let next = side.amount + 1;
    let is_headed = !table.heading(next).is_empty();
    let is_called_unit = table.heading(next).to_lowercase().contains("unit");
    if side.unit.is_some() || heading(table.heading(next)) != Heading::Unknown && !is_called_unit {
        return None;
    }
    let mut words = Vec::new();
    let mut with_own_unit = 0;
    let mut is_only_text = true;
    for row in table.rows().take(MAX_ROWS) {
        let Some(Ok(size)) = row.get(side.amount).map(|cell| cell.written()) else { continue };
        if !size.unit.is_empty() {
            with_own_unit += 1;
            continue;
        }
        let after = row.get(next)?.text;
        let word = after.split_whitespace().next()?;
        if word.chars().count() > MAX_LETTERS || !word.chars().all(char::is_alphabetic) {
            return None;
        }
        is_only_text &= word == after && row.cells().filter(|cell| !cell.is_number).count() == 1;
        words.push(word);
    }
    let rows = words.len();
    words.sort_unstable();
    words.dedup();
    let stem = |word: &'_ str| {
        word.strip_prefix(['k', 'K', 'm', 'M', 'G', 'T', 'c', 'µ']).unwrap_or(word).to_lowercase()
    };
    let is_alike = |word: &&str| {
        let ways = [stem(word), word.to_lowercase()];
        ways.contains(&stem(words[0])) || ways.contains(&words[0].to_lowercase())
    };
    let share_a_stem = words.len() > 1 && words.iter().all(|word| word.len() > 1 && is_alike(word));
    // Names are all different, and units recur. Under a heading, recurring words are mostly kinds.
    let recur = words.len() > 1 && words.len() < rows && !is_only_text && !is_headed;
    let differ = is_called_unit && words.len() > 1
        || with_own_unit > 0 && rows > 0 && !is_only_text && !is_headed;
    let cause = format!(
        "The sizes are followed by {}. If those are units, they were not converted.",
        list(&words)
    );
    (share_a_stem || recur || differ).then_some(StrayUnits { cause, share_a_stem })
}

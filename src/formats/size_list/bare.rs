//! The words between two commas, as sizes with their counts and no names.

use super::{Entry, refuse, text_of};
use crate::formats::number;
use crate::model::unit::{is_unit, split_unit};

const SIZE: usize = 0;
const COUNT: usize = 1;
const TIMES: &str = "×";

pub(super) fn read(part: &[char], plain: bool) -> Result<Vec<Entry>, String> {
    let mut words = words_of(part);
    if !plain && number::IS_BUILT {
        join_compounds(&mut words);
    }
    let mut entries = Vec::<Entry>::new();
    let mut words = &words[..];
    while let [word, rest @ ..] = words {
        words = rest;
        match (entries.last_mut().filter(|last| last[COUNT].is_empty()), rest) {
            (Some(last), [count, rest @ ..]) if word == TIMES => {
                last[COUNT] = count.clone();
                words = rest;
            }
            _ if word == TIMES => {
                let cause = "is not a size. For three items of size 6, write 6×3 or 6x3.";
                return refuse(&text_of(part), cause);
            }
            // 120 cm, and 1 1/2
            (Some(last), _) if !plain && continues(&last[SIZE], word) => {
                last[SIZE].push(' ');
                last[SIZE].push_str(word);
            }
            // $ 3.49
            (_, [size, rest @ ..]) if !plain && is_unit(word) && is_size(size) => {
                entries.push([format!("{word}{size}"), String::new(), String::new()]);
                words = rest;
            }
            _ => entries.push([word.clone(), String::new(), String::new()]),
        }
    }
    Ok(entries)
}

/// Whether it has nothing but sizes, their units and their counts.
pub(super) fn fits(text: &str) -> bool {
    let characters = super::tidy(text);
    let mut words = characters.split(|c| matches!(c, ',' | ';')).flat_map(words_of);
    let mut follows_size = false;
    words.all(|word| {
        let is_unit = is_unit(&word) && (follows_size || !word.starts_with(char::is_alphabetic));
        follows_size = is_size(&word);
        follows_size || is_unit || word == TIMES
    })
}

/// `6' 4 in` and `1 h 30 min` are one size each.
fn join_compounds(words: &mut Vec<String>) {
    let mut start = 0;
    while start < words.len() {
        let ends = (start + 2..=words.len().min(start + 5)).rev();
        let mut runs = ends.map(|end| (end, words[start..end].join(" ")));
        // Most words are followed by no unit, and need no closer look.
        let has_unit =
            words[start..].iter().take(2).any(|word| !word.ends_with(|c: char| c.is_ascii_digit()));
        if has_unit && let Some((end, run)) = runs.find(|(_, run)| number::is_one_of_parts(run)) {
            words.drain(start + 1..end);
            words[start] = run;
        }
        start += 1;
    }
}

/// A sign of multiplication becomes a word of its own, unless it is the x in a name.
fn words_of(part: &[char]) -> Vec<String> {
    let mut words = Vec::new();
    for word in part.split(|&c| c == ' ').filter(|word| !word.is_empty()) {
        let pieces: Vec<_> =
            word.split(|c| matches!(c, '×' | 'x' | 'X' | '*')).map(text_of).collect();
        if pieces.iter().any(|piece| !piece.is_empty() && !is_size(piece)) {
            words.push(text_of(word));
            continue;
        }
        for (index, piece) in pieces.into_iter().enumerate() {
            words.extend((index > 0).then(|| TIMES.into()));
            words.extend((!piece.is_empty()).then_some(piece));
        }
    }
    words
}

/// Whether it is meant as a number. `3S` is a slip, which must be refused, but `7up` is a name.
#[inline(never)]
fn is_size(word: &str) -> bool {
    let number = split_unit(word).0.as_bytes();
    let others = number.iter().filter(|byte| !b"0123456789./+-".contains(byte)).count();
    let starts_as_one =
        matches!(number, [b'0'..=b'9', ..] | [b'.' | b'+' | b'-', b'0'..=b'9' | b'.', ..]);
    let is_number = || others > 0 && number::read(word, false).is_ok_and(|it| it.unit != "x");
    starts_as_one && others <= 1 || is_number() || word.starts_with('−')
}

fn is_whole(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `word` is the unit of `size`, or a fraction below 1 that follows a whole number.
fn continues(size: &str, word: &str) -> bool {
    let is_proper = |(above, below): (&str, &str)| {
        is_whole(above) && (above.len(), above) < (below.len(), below)
    };
    (is_unit(word) && split_unit(size).1.is_empty())
        || (is_whole(size) && split_unit(word).0.split_once('/').is_some_and(is_proper))
}

//! The words between two commas, as sizes with their counts and names.

use super::{Entry, refuse, text_of};
use crate::formats::number;
use crate::model::unit::{is_currency_sign, is_unit, split_unit};

const SIZE: usize = 0;
const COUNT: usize = 1;
const NAME: usize = 2;
const TIMES: &str = "×";

/// If any size has a name, each needs one, on the same side. Otherwise `Eggs 12 4.99` would be read
/// as two items. Several named items may share a part only if it is `alone`, as the whole list.
pub(super) fn read(part: &[char], plain: bool, alone: bool) -> Result<Vec<Entry>, String> {
    let whole = text_of(part);
    let mut words = words_of(part);
    if !plain && number::IS_BUILT {
        join_compounds(&mut words);
    }
    if !plain {
        join_name(&mut words);
    }
    let no_size = || refuse(&whole, "is not a size. For three items of size 6, write 6×3 or 6x3.");
    let is_name = |word: &str| !plain && !is_size(word) && word != TIMES;
    let mut entries = Vec::<Entry>::new();
    let mut next = Entry::default();
    let mut words = &words[..];
    let mut names_lead = None;
    let mut after_size = false;

    while let [word, rest @ ..] = words {
        words = rest;
        let last = entries.last_mut().filter(|_| after_size);
        match (last, rest) {
            // 2 x Milk 3.49
            (_, [times, name, ..])
                if times == TIMES && is_name(name) && is_whole(word) && next[COUNT].is_empty() =>
            {
                next[COUNT] = word.clone();
                words = &rest[1..];
                after_size = false;
                names_lead.get_or_insert(true);
            }
            (Some(last), [count, rest @ ..]) if word == TIMES && last[COUNT].is_empty() => {
                last[COUNT] = count.clone();
                words = rest;
            }
            _ if word == TIMES => return no_size(),
            // 120 cm, and 1 1/2
            (Some(last), _) if !plain && last[COUNT].is_empty() && continues(&last[SIZE], word) => {
                append(&mut last[SIZE], word);
            }
            // $ 3.49
            (_, [size, rest @ ..])
                if !plain
                    && !word.starts_with(|c: char| c.is_ascii_alphanumeric())
                    && is_unit(word)
                    && is_size(size) =>
            {
                next[SIZE] = format!("{word}{size}");
                words = rest;
                after_size = true;
                entries.push(std::mem::take(&mut next));
            }
            _ if is_name(word) => {
                let leads = *names_lead.get_or_insert(entries.is_empty());
                let named = entries.last_mut().filter(|_| !leads).unwrap_or(&mut next);
                append(&mut named[NAME], word);
                after_size = false;
            }
            _ => {
                next[SIZE] = word.clone();
                after_size = true;
                entries.push(std::mem::take(&mut next));
            }
        }
    }

    if !next[NAME].is_empty() {
        return refuse(
            &next[NAME],
            "is not a number, and has no size after it. Write it like Milk 3.49.",
        );
    }
    for [.., name] in entries.iter_mut().filter(|_| names_lead.is_some()) {
        *name = name.trim_matches([' ', ':', '=', '-', '–', '•', '@']).into();
        if name.is_empty() {
            let cause =
                "has more numbers than names. Put a comma between items, and give a count as ×2.";
            return refuse(&whole, cause);
        }
    }
    let form = |entry: &Entry| {
        (entry[SIZE].contains('.'), entry[NAME].starts_with(|c: char| c.is_ascii_lowercase()))
    };
    if let (Some(_), [first, others @ ..]) = (names_lead, &entries[..])
        && others.iter().any(|other| !alone || form(other) != form(first))
    {
        return refuse(
            &whole,
            "could be one item or several. Put a comma between items, and leave numbers out of names.",
        );
    }
    Ok(entries)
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

/// In `Eggs 12 pack 4.99`, all that comes before the one price is its name. But a whole number just
/// before the price may be a count.
fn join_name(words: &mut Vec<String>) {
    let Some(price) = words.iter().position(|word| is_size(word) && word.contains('.')) else {
        return;
    };
    if let [first, .., last] = &words[..price]
        && !is_size(first)
        && !is_whole(last)
        && !words[..price].iter().any(|word| word == TIMES || word == "@")
        && !words[price + 1..].iter().any(|word| word.contains('.'))
        && !is_currency_sign(last)
    {
        let name = words[..price].join(" ");
        words.drain(1..price);
        words[0] = name;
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

/// Whether it is meant as a number. `3S` is a slip, which must be refused, but `7up` and `2%` are names.
#[inline(never)]
pub(super) fn is_size(word: &str) -> bool {
    let number = split_unit(word).0.as_bytes();
    let others = number.iter().filter(|byte| !b"0123456789./+-".contains(byte)).count();
    let starts_as_one =
        matches!(number, [b'0'..=b'9', ..] | [b'.' | b'+' | b'-', b'0'..=b'9' | b'.', ..]);
    let is_number = || others > 0 && number::read(word, false).is_ok_and(|it| it.unit != "x");
    ((starts_as_one && others <= 1 || is_number()) && !word.ends_with('%')) || word.starts_with('−')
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

#[inline(never)]
fn append(text: &mut String, word: &str) {
    text.extend((!text.is_empty()).then_some(' '));
    text.push_str(word);
}

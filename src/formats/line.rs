//! One typed line, such as `1. Lumber 2x4, 5.99 each`, as its name, its numbers and its count.
//!
//! Files and the page's fields both read their lines here. What a number is, is left to [`number`].

use std::ops::Range;

use super::number::{self, Written, is_number};
use crate::model::unit::is_currency;

/// The commas of Chinese, Japanese and Arabic text.
pub(super) const WIDE_COMMAS: [char; 4] = ['，', '、', '；', '،'];

/// A number or a word, and the count that a sign of multiplication joins to it.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub text: &'a str,
    pub count: Option<&'a str>,
}

pub(super) const TIMES: [char; 5] = ['x', 'X', '×', '*', '@'];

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
pub(super) fn spans(line: &str, gap: usize) -> Vec<Range<usize>> {
    let mut spans = Vec::<Range<usize>>::new();
    let mut spaces = usize::MAX;
    for (at, c) in line.char_indices() {
        match (c, spans.last_mut()) {
            (' ' | '\t' | '\u{3000}', _) => {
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
pub(super) fn terms(line: &str) -> Vec<Range<usize>> {
    let words: Vec<_> = spans(line, 1).into_iter().flat_map(|word| unglued(line, word)).collect();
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

/// `Milk,3.49` and `Milk....3.49` are two words each.
fn unglued(line: &str, word: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let text = &line[word.clone()];
    let dots = text
        .find("..")
        .map(|at| (at, &text[at..text.len() - text[at..].trim_start_matches('.').len()]));
    let mark = dots.or(text.match_indices([',', ':', '=', '，', '：']).next());
    let cut = mark.filter(|(at, mark)| {
        text[..*at].ends_with(char::is_alphabetic)
            && is_number(Entry::of(&text[at + mark.len()..]).text)
    });
    let cut = cut.map_or(word.end, |(at, mark)| word.start + at + mark.len());
    [word.start..cut, cut..word.end].into_iter().filter(|part| !part.is_empty())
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
pub(super) fn cells(line: &str) -> (Vec<&str>, Option<&str>) {
    let line = without_marker(line);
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
        let words = entries[first..=last].iter().flat_map(|entry| [Some(entry.text), entry.count]);
        let name = spanning(line, &words.flatten().collect::<Vec<_>>())
            .trim_matches([' ', ',', '，', ':', '：', '=', '-', '–', '—', '"', '.', '@']);
        cells.splice(first..=last, Some(name).filter(|name| !name.is_empty()));
    }
    (cells, count)
}

/// Without the bullet, the tick box or the number that stands before a name in a list.
pub(super) fn without_marker(line: &str) -> &str {
    let mut line = line.trim();
    for marker in ["- ", "* ", "• ", "– ", "[ ] ", "[x] "] {
        line = line.strip_prefix(marker).unwrap_or(line);
    }
    let after_digits = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_numbered = (1..=4).contains(&(line.len() - after_digits.len()));
    let rest = after_digits.strip_prefix(['.', ')', '、']).map(str::trim_start).filter(|rest| {
        let is_apart = after_digits.get(1..2) == Some(" ") || !is_number(first_word(line));
        let entries = entries(rest);
        let [has_number, has_word] =
            [true, false].map(|kind| entries.iter().any(|entry| is_number(entry.text) == kind));
        is_numbered && is_apart && has_number && has_word
    });
    rest.unwrap_or(line)
}

fn first_word(line: &str) -> &str {
    line.split(' ').next().unwrap_or_default()
}

/// What a line says of one item.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Item<'a> {
    pub name: &'a str,
    pub size: &'a str,
    pub count: Option<&'a str>,
}

/// The item on a line, unless it has no number, or several that could be its size. Beside one price,
/// a number with a unit is part of the name, as in `Cola 330ml 0.99`.
pub(super) fn item(line: &str) -> Option<Item<'_>> {
    let (cells, count) = cells(line);
    let is_price = |text: &str| {
        number::read(text, false).map(Written::in_percent).is_ok_and(|it| {
            is_currency(it.unit) || it.unit.is_empty() && it.roughly('.').fract() != 0.0
        }) || text.ends_with(".00")
    };
    let is_name = |texts: &[&str]| {
        let is_bare = |text: &&str| text.ends_with(char::is_numeric) || is_price(text);
        texts.iter().any(|text| !is_number(text))
            && !texts.iter().filter(|text| is_number(text)).any(is_bare)
    };
    let (size, name) = match &cells[..] {
        [size] if is_number(size) => (size, ""),
        [name, size] | [size, name] if is_number(size) && !is_number(name) => (size, *name),
        [name @ .., size] | [size, name @ ..] if is_price(size) && is_name(name) => {
            (size, spanning(line, name))
        }
        _ => return None,
    };
    Some(Item { name, size, count })
}

/// The stretch of a line that holds all these parts of it.
pub(super) fn spanning<'a>(line: &'a str, parts: &[&str]) -> &'a str {
    let offset = |part: &&str| part.as_ptr() as usize - line.as_ptr() as usize;
    let start = parts.iter().map(offset).min().unwrap_or(0);
    let end = parts.iter().map(|part| offset(part) + part.len()).max().unwrap_or(0);
    &line[start..end]
}

/// A line cut at the commas between its items. In `Apples, red, 4.20, Milk 3,49` there are two: a
/// comma between digits is part of a number, and words with no number belong to what follows.
pub(super) fn parts(line: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut from = 0;
    for (at, comma) in line.match_indices(|c| c == ',' || WIDE_COMMAS.contains(&c)) {
        let end = at + comma.len();
        if line[..at].ends_with(char::is_numeric) && line[end..].starts_with(char::is_numeric) {
            continue;
        }
        let piece = without_marker(&line[from..at]);
        let is_name = !line[end..].trim().is_empty() && is_only_a_name(piece, &line[end..]);
        from = end;
        if !is_name {
            parts.push(&line[start..at]);
            start = end;
        }
    }
    parts.push(&line[start..]);
    parts.retain(|part| !part.trim().is_empty());
    parts
}

/// In `Lumber 2x4, 5.99` and `Cola 330ml, 0.99`, the size is the lone number that comes `next`.
fn is_only_a_name(piece: &str, next: &str) -> bool {
    let entries = entries(piece);
    let has_word = entries.iter().any(|entry| !is_number(entry.text));
    let last = entries.iter().rfind(|entry| is_number(entry.text));
    let may_describe = |entry: &Entry<'_>| {
        !entry.text.contains(['.', ',', '$', '€', '£'])
            && (entry.count.is_some() || !entry.text.ends_with(char::is_numeric))
    };
    let next = next.split(", ").next().unwrap_or(next).trim();
    let is_price = || next.len() < 40 && next.contains('.') && is_number(Entry::of(next).text);
    has_word && last.is_none_or(|last| may_describe(last) && is_price() || last.text.ends_with('.'))
}

//! A list of sizes as people type it: `4, 2.5, 6×3`, or `Milk $3.49, 2 x Eggs $2.99`.
//!
//! This only finds where each number and name begins and ends. What the numbers are is left to
//! [`number`], and a line with a name to [`line`](super::line), as for a file.

mod bare;
pub(crate) mod lines;
mod named;
#[cfg(test)]
mod tests;

use super::number::{self, fraction_sign, is_invisible};

/// A size, its count and its name. The last two are empty if they were not given.
pub(crate) type Entry = [String; 3];

/// An error is a sentence. A `plain` list, such as an attribute, has no names, and in it `1 1/2` is
/// two sizes.
pub(crate) fn split(text: &str, plain: bool) -> Result<Vec<Entry>, String> {
    let has_names = !plain && number::IS_BUILT && !bare::fits(text);
    if has_names { named::read(text) } else { split_bare(text, plain) }
}

fn split_bare(text: &str, plain: bool) -> Result<Vec<Entry>, String> {
    let mut list = tidy(text);
    if !plain && number::IS_BUILT {
        settle_decimal_commas(&mut list);
    }
    if let Some(part) = doubtful_comma(&list) {
        return refuse(
            &text_of(part),
            "could be one number or two. Use a point for decimals, no thousands separator, and a \
             space after each comma.",
        );
    }
    if let Some(part) = doubtful_space(&list) {
        return refuse(
            &text_of(part),
            "could be one number or two. Leave out the thousands separator.",
        );
    }
    let mut entries = Vec::new();
    for part in list.split(|c| matches!(c, ',' | ';')) {
        entries.append(&mut bare::read(part, plain)?);
    }
    Ok(entries)
}

#[inline(never)]
fn refuse<T>(part: &str, cause: &str) -> Result<T, String> {
    Err(format!("“{:.40}” {cause}", part.trim()))
}

#[inline(never)]
fn text_of(characters: &[char]) -> String {
    characters.iter().collect()
}

/// Without brackets around the whole, with `;` for a line end, and with single spaces, but none
/// beside a `/`.
fn tidy(text: &str) -> Vec<char> {
    let mut list = Vec::new();
    let mut gap = None;
    for c in text.chars().filter(|&c| !is_invisible(c)) {
        if matches!(c, '\n' | '\r' | '，' | '、' | '；' | '،') {
            gap = Some(';');
        } else if c.is_whitespace() {
            gap = gap.or(Some(' '));
        } else {
            let is_apart = c != '/' && list.last().is_some_and(|&last| last != '/');
            list.extend(gap.take().filter(|_| is_apart));
            // A woodworker's 7¼" is 7 1/4 in.
            let after_digit = list.last().is_some_and(char::is_ascii_digit);
            match c {
                _ if !c.is_ascii() && fraction_sign(c).is_some() => {
                    list.push(' ');
                    list.extend(fraction_sign(c).unwrap_or_default().chars());
                }
                '"' | '″' | '”' if after_digit && list.first() != Some(&'[') => {
                    list.extend(" in".chars())
                }
                _ => list.push(c),
            }
        }
    }
    match &list[..] {
        ['[' | '(' | '{', inside @ .., ']' | ')' | '}'] => trimmed(inside),
        _ => list,
    }
}

/// In `3,49 €` and in `2,5; 7,25`, a comma cannot be what separates the sizes.
fn settle_decimal_commas(list: &mut [char]) {
    let has_lines = list.contains(&';');
    for part in list.split_mut(|&c| c == ';') {
        let Some(comma) = part.iter().position(|&c| c == ',') else { continue };
        let word = part.split(|&c| c == ' ').find(|word| word.contains(&','));
        let written = text_of(word.unwrap_or_default());
        let is_decimal = number::read(&written, false).is_ok_and(|it| it.witnesses() == Some(','));
        let has_unit = part.iter().any(|c| *c > '@' && !matches!(c, 'x' | '×'));
        let marks = part.iter().filter(|c| matches!(c, ',' | '.')).count();
        if is_decimal && marks == 1 && !written.ends_with(',') && (has_lines || has_unit) {
            part[comma] = '.';
        }
    }
}

fn trimmed(inside: &[char]) -> Vec<char> {
    let inside = inside.strip_prefix(&[' ']).unwrap_or(inside);
    inside.strip_suffix(&[' ']).unwrap_or(inside).into()
}

/// A comma between digits separates sizes in `4,5,6`. It may be part of a number when the list
/// has other separators too, when it is the only one, or when a 0 follows it.
fn doubtful_comma(list: &[char]) -> Option<&[char]> {
    let tight = |run: &[char]| matches!(run, ['0'..='9', ',', '0'..='9']);
    let padded = |run: &[char]| matches!(run, [',', '0', '0'..='9']);
    let word = list.split(|c| matches!(c, ' ' | ';')).find(|word| word.windows(3).any(tight))?;
    let commas = word.iter().filter(|&&c| c == ',').count();
    let doubtful = word.len() < list.len() || commas == 1 || word.windows(3).any(padded);
    doubtful.then(|| word.strip_suffix(&[',']).unwrap_or(word))
}

/// No one writes a size as `000`, so the space in `12 000` may group digits.
fn doubtful_space(list: &[char]) -> Option<&[char]> {
    (0..list.len()).filter(|&space| list[space] == ' ').find_map(|space| {
        let before = list[..space].rsplit(|c| !matches!(c, '0'..='9' | '.')).next()?;
        let after = list[space + 1..].split(|c| !c.is_ascii_digit()).next()?;
        let groups = matches!(before.len(), 1..=3) && !before.contains(&'.');
        (groups && matches!(after, ['0', _, _])).then(|| &list[space - before.len()..space + 4])
    })
}

/// Whether a list has only digits, counts and currency signs, which every build reads alike.
#[cfg(target_arch = "wasm32")]
pub(crate) fn is_simple(text: &str) -> bool {
    let has_tight_comma =
        text.as_bytes().windows(3).any(|run| matches!(run, [b'0'..=b'9', b',', b'0'..=b'9']));
    !has_tight_comma && text.chars().all(|c| "0123456789 \t\r\n.,;/×x$€£".contains(c))
}

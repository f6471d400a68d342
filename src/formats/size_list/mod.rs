//! A list of sizes as people type it into a field or an attribute: `4, 2.5, 6×3`.
//!
//! This only finds where each number begins and ends. What the numbers are is left to
//! [`Fraction::parse`](crate::model::Fraction::parse), as for every other field.

#[cfg(test)]
mod tests;

/// Each size with its count, which is empty if none was given. An error is a sentence.
pub(crate) fn split(text: &str) -> Result<Vec<[String; 2]>, String> {
    let list = tidy(text);
    let refuse = |part: &[char], cause: &str| Err(format!("“{:.40}” {cause}", text_of(part)));
    if let Some(part) = doubtful_comma(&list) {
        return refuse(
            part,
            "could be one number or two. Use a point for decimals, no thousands separator, and a \
             space after each comma.",
        );
    }
    if let Some(part) = doubtful_space(&list) {
        return refuse(part, "could be one number or two. Leave out the thousands separator.");
    }

    let mut entries = Vec::new();
    for word in list.split(|c| matches!(c, ' ' | ',' | ';')).filter(|word| !word.is_empty()) {
        let mut parts = word.split(is_times);
        match (parts.next(), parts.next(), parts.next()) {
            (Some(size @ [_, ..]), count @ (None | Some([_, ..])), None) => {
                entries.push([text_of(size), text_of(count.unwrap_or_default())]);
            }
            _ => {
                return refuse(word, "is not a size. For three items of size 6, write 6×3 or 6x3.");
            }
        }
    }
    Ok(entries)
}

fn is_times(c: &char) -> bool {
    matches!(c, '×' | 'x' | 'X' | '*')
}

#[inline(never)]
fn text_of(characters: &[char]) -> String {
    characters.iter().collect()
}

/// Without brackets around the whole, with single spaces, and with none beside `×` or `/`.
fn tidy(text: &str) -> Vec<char> {
    let joins = |c: &char| *c == '/' || is_times(c);
    let (mut list, mut after_space) = (Vec::new(), false);
    for c in text.chars() {
        let is_space = c.is_whitespace() || c == '\u{feff}';
        if !is_space {
            if after_space && !joins(&c) && list.last().is_some_and(|last| !joins(last)) {
                list.push(' ');
            }
            list.push(c);
        }
        after_space = is_space;
    }
    match &list[..] {
        ['[' | '(' | '{', inside @ .., ']' | ')' | '}'] => trimmed(inside),
        _ => list,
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

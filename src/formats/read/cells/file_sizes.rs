//! The output of `du -h` and `ls -sh`: a size such as `8.0K` or `1.5M`, and then a file's name.
//!
//! Anywhere else, one letter after a number is more likely a slip, and an M means metres.

use super::sheet::Sheet;
use crate::formats::read::{Refusal, text};

/// Both programs count in powers of 1024.
const UNITS: [(char, &str); 5] =
    [('B', "bytes"), ('K', "KiB"), ('M', "MiB"), ('G', "GiB"), ('T', "TiB")];

/// The digits, the unit if there is one, and the name.
fn parts(line: &str) -> Option<(&str, Option<&'static str>, &str)> {
    let (size, name) = line.trim().split_once([' ', '\t'])?;
    let unit = UNITS.iter().find(|(letter, _)| size.ends_with(*letter));
    let digits = &size[..size.len() - usize::from(unit.is_some())];
    let is_number = digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.bytes().all(|byte| b"0123456789.,".contains(&byte));
    let name = name.trim_start();
    // Other programs write the unit as a word of its own.
    let apart = name.split_once([' ', '\t']).filter(|_| unit.is_none()).and_then(|(word, name)| {
        let (_, unit) = UNITS.iter().find(|(_, unit)| *unit == word || word == "B")?;
        Some((digits, Some(*unit), name.trim_start()))
    });
    apart.or(Some((digits, unit.map(|(_, unit)| *unit), name))).filter(|_| is_number)
}

/// `ls` begins with the total.
fn listed(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text::lines(text).filter(|&(number, line)| {
        !(line.trim().is_empty() || number == 1 && line.starts_with("total "))
    })
}

pub(super) fn fits(sample: &str) -> bool {
    let lines: Option<Vec<_>> = listed(sample).map(|(_, line)| parts(line)).collect();
    let lines = lines.unwrap_or_default();
    let with_unit = lines.iter().filter(|(_, unit, _)| unit.is_some()).count();
    let has_paths = lines.iter().any(|(.., name)| name.contains(['/', '.']));
    2 * with_unit > lines.len() && (has_paths || sample.contains('\t'))
}

pub(super) fn split(text: &str) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::default();
    sheet.guess = Some("The sizes were read as those of files, where 1 K is 1024 bytes.".into());
    for (number, line) in listed(text) {
        let Some((digits, unit, name)) = parts(line) else {
            sheet.push(number, 0, line, false)?;
            continue;
        };
        // An empty folder must not bring all the others down to bytes.
        let bare = if digits == "0" { "KiB" } else { "bytes" };
        sheet.push(number, 0, &format!("{digits} {}", unit.unwrap_or(bare)), false)?;
        sheet.push(number, 1, name, false)?;
    }
    Ok(sheet)
}

//! The output of `du -h` and `ls -sh`: a size such as `8.0K` or `1.5M`, and then a file's name.
//!
//! Anywhere else, one letter after a number is more likely a slip, and an M means metres.

use super::sheet::Sheet;
use crate::formats::read::{Refusal, list, text};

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
    let is_in_folder = |(.., name): &(_, _, &str)| name.starts_with("./") || *name == ".";
    2 * with_unit > lines.len().max(2)
        || with_unit == lines.len() && has_paths(sample) && with_unit > 0
        || lines.len() > 1 && lines.iter().all(is_in_folder)
}

fn has_paths(text: &str) -> bool {
    listed(text)
        .filter_map(|(_, line)| parts(line))
        .take(200)
        .any(|(.., name)| name.contains(['/', '.']))
}

pub(super) fn split(text: &str) -> Result<Sheet, Refusal> {
    let mut sheet = Sheet::default();
    let has_units = listed(text).any(|(_, line)| matches!(parts(line), Some((_, Some(_), _))));
    let mut folders = Vec::new();
    let mut above = "";
    for (number, line) in listed(text) {
        let Some((digits, unit, name)) = parts(line) else {
            sheet.push(number, 0, line, false)?;
            continue;
        };
        // `du` lists a folder just after what is in it.
        let inside = std::mem::replace(&mut above, name).strip_prefix(name.trim_end_matches('/'));
        if inside.is_some_and(|rest| rest.starts_with('/')) {
            folders.push(name);
            continue;
        }
        let unit = match unit {
            None if !has_units => "",
            // An empty folder must not bring all the others down to bytes.
            None if digits == "0" => "KiB",
            unit => unit.unwrap_or("bytes"),
        };
        sheet.push(number, 0, &format!("{digits} {unit}"), false)?;
        sheet.push(number, 1, name, false)?;
    }
    let in_units =
        has_units.then(|| "The sizes were read as those of files, where 1 K is 1024 bytes.".into());
    let skipped = (!folders.is_empty()).then(|| {
        format!("Skipped {}, because the rows above list what is in them.", list(&folders))
    });
    sheet.guess = in_units.into_iter().chain(skipped).reduce(|one, other| format!("{one} {other}"));
    if !has_paths(text) && !text.contains('\t') {
        sheet.doubt =
            Some("K, M and G could be the sizes of files, where 1 K is 1024 bytes.".into());
    }
    Ok(sheet)
}

//! A pass over every tag of an .xlsx before calamine sees it. It checks what calamine would trust, and
//! notes the hidden rows and columns, which calamine does not give.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};
use std::ops::RangeInclusive;

use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::damaged;
use crate::formats::read::cells::workbook::package::{Package, normal_path};
use crate::formats::read::limits::MAX_CELLS;

/// What a workbook has that takes a closer look.
#[derive(Default)]
pub(super) struct Survey {
    pub merges: bool,
    pub errors: bool,
    /// By the path of each part that hides something.
    pub hidden: BTreeMap<String, Hidden>,
}

#[derive(Default)]
pub(super) struct Hidden {
    /// Their numbers, from 1.
    pub rows: Vec<usize>,
    pub columns: Vec<RangeInclusive<usize>>,
}

/// What is known so far of one part.
#[derive(Default)]
struct Part {
    hidden: Hidden,
    /// A row need not say its number if it follows the last.
    row: usize,
}

impl Survey {
    pub fn of(package: &mut Package<'_>) -> Result<Self, Refusal> {
        let mut survey = Self::default();
        for index in 0..package.archive.len() {
            let file = package.archive.by_index(index).map_err(damaged)?;
            let path = normal_path(&String::from_utf8_lossy(file.name_raw()));
            let mut file = BufReader::new(file);
            let mut part = Part::default();
            let mut tag = Vec::new();
            while file.read_until(b'<', &mut tag).map_err(damaged)? > 0 {
                survey.look_at(&tag, &mut part)?;
                tag.clear();
            }
            if !part.hidden.rows.is_empty() || !part.hidden.columns.is_empty() {
                survey.hidden.insert(path, part.hidden);
            }
        }
        Ok(survey)
    }

    fn look_at(&mut self, tag: &[u8], part: &mut Part) -> Result<(), Refusal> {
        let end = tag.iter().position(|byte| byte.is_ascii_whitespace() || *byte == b'>');
        let (name, mut rest) = tag.split_at(end.unwrap_or(0));
        let is_closing = name.starts_with(b"/");
        let name = local(name.strip_suffix(b"/").unwrap_or(name));
        let matters =
            matches!(name, b"sst" | b"dimension" | b"col" | b"row" | b"c" | b"f" | b"mergeCell");
        if is_closing || !matters {
            return Ok(());
        }
        self.merges |= name == b"mergeCell";
        part.row += usize::from(name == b"row");
        let mut is_hidden = false;
        let mut first_column = None;
        let mut last_column = None;
        while !matches!(rest.trim_ascii_start(), [b'>', ..] | [b'/', b'>', ..]) {
            let (key, value, after) = attribute(rest).ok_or_else(|| damaged("a tag is broken"))?;
            rest = after;
            check_claim(local(key), value)?;
            match (name, key) {
                (b"c", b"t") => self.errors |= value == b"e",
                (b"row", b"r") => part.row = whole(value).unwrap_or(part.row),
                (b"col", b"min") => first_column = whole(value),
                (b"col", b"max") => last_column = whole(value),
                (_, b"hidden") => is_hidden = matches!(value, b"1" | b"true"),
                _ => {}
            }
        }
        match (name, first_column, last_column) {
            (b"row", ..) if is_hidden => part.hidden.rows.push(part.row),
            (b"col", Some(first @ 1..), Some(last @ 1..)) if is_hidden => {
                part.hidden.columns.push(first - 1..=last - 1);
            }
            _ => {}
        }
        Ok(())
    }
}

/// calamine trusts what a workbook claims. It makes room for as many strings and shared formulas
/// as there are said to be, and lets the numbers of rows and columns overflow.
fn check_claim(key: &[u8], value: &[u8]) -> Result<(), Refusal> {
    let most = match key {
        b"uniqueCount" => MAX_CELLS,
        b"si" => 1 << 20,
        b"r" | b"ref" if !is_range(value) => return Err(damaged("a cell has no real place")),
        _ => return Ok(()),
    };
    if String::from_utf8_lossy(value).trim().parse().is_ok_and(|claim: f64| claim > most as f64) {
        return Err(Refusal::too_many("shared strings or formulas", most));
    }
    Ok(())
}

/// A name without its namespace prefix.
fn local(name: &[u8]) -> &[u8] {
    name.rsplit(|&byte| byte == b':').next().unwrap_or_default()
}

fn whole(digits: &[u8]) -> Option<usize> {
    str::from_utf8(digits).ok()?.parse().ok()
}

/// The key and value of the attribute that `text` starts with, and what follows it.
fn attribute(text: &[u8]) -> Option<(&[u8], &[u8], &[u8])> {
    let (key, rest) = text.split_at(text.iter().position(|&byte| byte == b'=')?);
    let key = key.trim_ascii();
    let (quote, rest) = rest[1..].trim_ascii_start().split_first()?;
    let (value, rest) = rest.split_at(rest.iter().position(|byte| byte == quote)?);
    let plain = key.iter().all(|byte| byte.is_ascii_alphanumeric() || b":_-.".contains(byte));
    (plain && b"\"'".contains(quote)).then_some((key, value, &rest[1..]))
}

/// Whether this is like `7`, `B7` or `B7:D9`, with room in a sheet.
fn is_range(text: &[u8]) -> bool {
    let mut before = (0, 0);
    text.split(|&byte| byte == b':').all(|cell| {
        let (letters, digits) =
            cell.split_at(cell.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
        if letters.len() > 3 || digits.len() > 7 {
            return false;
        }
        let column = letters.iter().fold(0, |sum, letter| sum * 26 + u32::from(letter & 31));
        let row = digits.iter().fold(0, |sum, digit| sum * 10 + u32::from(digit & 15));
        let (left, top) = std::mem::replace(&mut before, (column, row));
        left <= column && top <= row
    })
}

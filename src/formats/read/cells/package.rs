//! The archive of a workbook. calamine trusts what one claims, so this checks it first.

use std::io::{BufRead, BufReader, Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::sheet::Usage;
use crate::formats::read::Refusal;
use crate::formats::read::limits::{MAX_CELLS, MAX_UNPACKED_BYTES};

/// What a workbook has that takes a closer look.
#[derive(Default)]
pub(super) struct Features {
    pub hidden_rows: bool,
    pub merges: bool,
    pub errors: bool,
}

/// Unpacks every part into nothing, because an archive may lie about their sizes.
pub(super) fn check(bytes: &[u8]) -> Result<Features, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut unpacked = 0_u64;
    let mut is_workbook = false;
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        unpacked = unpacked.saturating_add(part.size());
        let name = String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase();
        is_workbook |=
            name.ends_with(".xml") && (name.contains("workbook") || name.contains("worksheets/"));
    }
    if !is_workbook {
        return Err(Refusal::invalid(
            "This archive is not an .xlsx workbook. Save it as .xlsx or CSV.",
        ));
    }
    if unpacked > MAX_UNPACKED_BYTES {
        return Err(Refusal::too_large(format!(
            "The workbook unpacks to {} MB, and the limit is {} MB. Save the table as CSV.",
            unpacked.div_ceil(1_000_000),
            MAX_UNPACKED_BYTES / 1_000_000
        )));
    }
    let mut rows = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = part.size();
        rows += count_rows(part.take(size)).map_err(damaged)?;
        Usage { rows, ..Usage::default() }.check()?;
    }
    let mut features = Features::default();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let most = part.size() + 1;
        let mut part = BufReader::new(part.take(most));
        let mut tag = Vec::new();
        while part.read_until(b'<', &mut tag).map_err(damaged)? > 0 {
            check_tag(&tag, &mut features)?;
            tag.clear();
        }
        if part.into_inner().limit() == 0 {
            return Err(damaged("a part is larger than it says"));
        }
    }
    Ok(features)
}

/// A checked workbook in which each error cell is a text cell. calamine gives up at the errors that
/// it does not know, such as #SPILL!, and does not say where they are.
pub(super) fn with_errors_as_text(bytes: &[u8]) -> Result<Vec<u8>, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        copy.start_file(String::from_utf8_lossy(part.name_raw()), stored).map_err(damaged)?;
        let mut part = BufReader::new(part);
        let mut tag = Vec::new();
        while part.read_until(b'<', &mut tag).map_err(damaged)? > 0 {
            let is_type = |five: &[u8]| five == b"t=\"e\"" || five == b"t='e'";
            let is_cell = tag
                .split(u8::is_ascii_whitespace)
                .next()
                .is_some_and(|name| name == b"c" || name.ends_with(b":c"));
            if let Some(at) = tag.windows(5).position(is_type).filter(|_| is_cell) {
                tag.splice(at + 3..at + 4, *b"str");
            }
            copy.write_all(&tag).map_err(damaged)?;
            tag.clear();
        }
    }
    Ok(copy.finish().map_err(damaged)?.into_inner())
}

/// Far quicker than reading them, so that too many are refused at once.
fn count_rows(mut part: impl Read) -> std::io::Result<usize> {
    const END: &[u8] = b"</row>";
    let mut rows = 0;
    let mut chunk = Vec::new();
    while part.by_ref().take(1 << 16).read_to_end(&mut chunk)? > 0 {
        rows += memchr::memmem::find_iter(&chunk, END).count();
        // The next tag may have begun in this chunk.
        chunk.drain(..chunk.len().saturating_sub(END.len() - 1));
    }
    Ok(rows)
}

/// calamine trusts what a workbook claims. It makes room for as many strings and shared formulas
/// as there are said to be, and lets the numbers of rows and columns overflow.
fn check_tag(tag: &[u8], features: &mut Features) -> Result<(), Refusal> {
    let end = tag.iter().position(|byte| byte.is_ascii_whitespace() || *byte == b'>');
    let (name, mut rest) = tag.split_at(end.unwrap_or(0));
    let name = name.rsplit(|&byte| byte == b':').next().unwrap_or_default();
    if !matches!(name, b"sst" | b"dimension" | b"row" | b"c" | b"f" | b"mergeCell") {
        return Ok(());
    }
    features.merges |= name == b"mergeCell";
    while !matches!(rest.trim_ascii_start(), [b'>', ..] | [b'/', b'>', ..]) {
        let (key, value);
        (key, value, rest) = attribute(rest).ok_or_else(|| damaged("a tag is broken"))?;
        features.errors |= name == b"c" && key == b"t" && value == b"e";
        features.hidden_rows |= key == b"hidden" && matches!(value, b"1" | b"true");
        let most = match key.rsplit(|&byte| byte == b':').next().unwrap_or_default() {
            b"uniqueCount" => MAX_CELLS,
            b"si" => 1 << 20,
            b"r" | b"ref" if !is_range(value) => return Err(damaged("a cell has no real place")),
            _ => continue,
        };
        if String::from_utf8_lossy(value).trim().parse().is_ok_and(|claim: f64| claim > most as f64)
        {
            return Err(Refusal::too_many("shared strings or formulas", most));
        }
    }
    Ok(())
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

pub(super) fn damaged(cause: impl std::fmt::Display) -> Refusal {
    Refusal::invalid(format!(
        "The workbook is damaged or cut off ({:.80}). Save it again.",
        cause.to_string()
    ))
}

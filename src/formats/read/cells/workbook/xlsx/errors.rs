//! Error cells, which calamine cannot be left to read.

use std::io::{BufRead, BufReader, Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::damaged;
use crate::formats::read::cells::workbook::package::Package;

/// A checked workbook in which each error cell is a text cell. calamine gives up at the errors that
/// it does not know, such as #SPILL!, and does not say where they are.
pub(super) fn with_errors_as_text(package: &mut Package<'_>) -> Result<Vec<u8>, Refusal> {
    let archive = &mut package.archive;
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

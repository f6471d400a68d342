//! The zip archive of an .xlsx or an .ods. Its sizes are checked before any part is parsed.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::xml::Xml;
use super::{damaged, has_password, no_workbook};
use crate::formats::read::Refusal;
use crate::formats::read::cells::sheet::Usage;
use crate::formats::read::limits::MAX_UNPACKED_BYTES;

/// An archive whose parts are no larger than they say, and have the right checksums.
pub(super) struct Package<'a> {
    pub bytes: &'a [u8],
    pub archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The size of all its parts.
    pub unpacked: u64,
    /// The index of each part, by its [`normal_path`].
    parts: BTreeMap<String, usize>,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    OfficeOpenXml,
    OpenDocument,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<(Self, Kind), Refusal> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut unpacked = 0_u64;
        let mut parts = BTreeMap::new();
        for index in 0..archive.len() {
            let part = archive.by_index_raw(index).map_err(damaged)?;
            unpacked = unpacked.saturating_add(part.size());
            parts.insert(normal_path(&String::from_utf8_lossy(part.name_raw())), index);
        }
        let mut package = Self { bytes, archive, unpacked, parts };
        let kind = package.kind()?;
        check_unpacked(unpacked)?;
        package.check_parts(match kind {
            Kind::OfficeOpenXml => b"</row>",
            Kind::OpenDocument => b"</table:table-row>",
        })?;
        Ok((package, kind))
    }

    /// The part at a [`normal_path`], if there is one.
    pub fn xml(&mut self, path: &str) -> Result<Option<Xml<impl BufRead + use<'_, 'a>>>, Refusal> {
        let Some(&index) = self.parts.get(path) else { return Ok(None) };
        let part = self.archive.by_index(index).map_err(damaged)?;
        Ok(Some(Xml::new(BufReader::new(part))))
    }

    fn kind(&self) -> Result<Kind, Refusal> {
        let has = |path| self.parts.contains_key(path);
        let is_excel = |path: &String| {
            path.ends_with(".xml") && (path.contains("workbook") || path.contains("worksheets/"))
        };
        match () {
            () if has("content.xml") => Ok(Kind::OpenDocument),
            () if self.parts.keys().any(is_excel) => Ok(Kind::OfficeOpenXml),
            () if has("encrypted-package") => Err(has_password()),
            () if has("word/document.xml") => Err(no_workbook("a Word document")),
            () if has("ppt/presentation.xml") => Err(no_workbook("a presentation")),
            () if has("xl/workbook.bin") => {
                Err(Refusal::invalid("This is an .xlsb workbook. Save it as .xlsx or CSV."))
            }
            () if has("index/document.iwa") => Err(Refusal::invalid(
                "This is a Numbers, Pages or Keynote file. Export its table as .xlsx or CSV.",
            )),
            () => Err(Refusal::invalid(
                "This archive is not a workbook. Unpack it, or save the table as .xlsx or CSV.",
            )),
        }
    }

    /// Unpacks every part into nothing, because an archive may lie about their sizes.
    fn check_parts(&mut self, row_end: &[u8]) -> Result<(), Refusal> {
        let mut rows = 0;
        for index in 0..self.archive.len() {
            let part = self.archive.by_index(index).map_err(damaged)?;
            let most = part.size() + 1;
            let mut part = part.take(most);
            rows += count(&mut part, row_end).map_err(damaged)?;
            if part.limit() == 0 {
                return Err(damaged("a part is larger than it says"));
            }
            Usage { rows, ..Usage::default() }.check()?;
        }
        Ok(())
    }
}

pub(super) fn check_unpacked(bytes: u64) -> Result<(), Refusal> {
    if bytes > MAX_UNPACKED_BYTES {
        return Err(Refusal::too_large(format!(
            "The workbook unpacks to {} MB, and the limit is {} MB. Save the table as CSV.",
            bytes.div_ceil(1_000_000),
            MAX_UNPACKED_BYTES / 1_000_000
        )));
    }
    Ok(())
}

/// Programs differ in the case and the slashes of a part's path.
pub(super) fn normal_path(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}

/// Counting the ends of rows is far quicker than reading them, so too many are refused at once.
fn count(mut part: impl Read, tag: &[u8]) -> std::io::Result<usize> {
    let mut found = 0;
    let mut chunk = Vec::new();
    while part.by_ref().take(1 << 16).read_to_end(&mut chunk)? > 0 {
        found += memchr::memmem::find_iter(&chunk, tag).count();
        // The next tag may have begun in this chunk.
        chunk.drain(..chunk.len().saturating_sub(tag.len() - 1));
    }
    Ok(found)
}

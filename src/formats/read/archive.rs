//! The small files in a zip archive, such as a course system makes of a class's homework.

use std::io::{Cursor, Read};

use zip::ZipReadOptions;
use zip::read::Config;
// `ZipArchive` keeps one entry for each name, and two students may both hand in `record.json`.
use zip::unstable::read::ZipIterable;

use super::Refusal;
use super::limits::{MAX_ARCHIVED_BYTES, MAX_ARCHIVED_FILES, MAX_FILE_BYTES};

/// A student's zip, in the course system's, in the teacher's own.
const MAX_DEPTH: usize = 3;
const TOO_LARGE: &str = "It is too large to be a record.";
const UNREADABLE: &str = "It could not be unpacked. It may be damaged, or have a password.";

/// A path, and the file's bytes or why they could not be had.
pub(crate) type Member = (String, Result<Vec<u8>, String>);

/// A zip in the zip is opened like a folder. Folders, hidden files and macOS's own are left out. One
/// bad file does not spoil the others.
pub(crate) fn members(bytes: &[u8]) -> Result<Vec<Member>, Refusal> {
    let mut unpacked = Unpacked::default();
    unpacked.add_all(bytes, "", 1)?;
    Ok(unpacked.members)
}

/// The limits count the inner zips too.
#[derive(Default)]
struct Unpacked {
    members: Vec<Member>,
    entries: usize,
    bytes: usize,
}

impl Unpacked {
    fn add_all(&mut self, zip: &[u8], folder: &str, depth: usize) -> Result<(), Refusal> {
        let damaged = |_| Refusal::invalid("This zip file is cut off or damaged.");
        let mut archive =
            ZipIterable::try_new(Cursor::new(zip), Config::default()).map_err(damaged)?;
        for entry in archive.files().map_err(damaged)? {
            let entry = entry.map_err(damaged)?;
            self.entries += 1;
            if self.entries > MAX_ARCHIVED_FILES {
                return Err(Refusal::too_many("files in a zip", MAX_ARCHIVED_FILES));
            }
            let name = entry.name().unwrap_or_default().replace('\\', "/");
            if name.ends_with('/') || name.split('/').any(is_hidden) {
                continue;
            }
            let is_zip = depth < MAX_DEPTH && name.to_ascii_lowercase().ends_with(".zip");
            let limit = if is_zip { MAX_FILE_BYTES } else { MAX_ARCHIVED_BYTES };
            let mut reader = Cursor::new(zip);
            let content = match entry.with_reader(&mut reader, ZipReadOptions::new()) {
                Ok(file) if file.size() > limit as u64 => Err(TOO_LARGE.into()),
                Ok(file) => self.read(file, limit)?,
                Err(_) => Err(UNREADABLE.into()),
            };
            let path = format!("{folder}{name}");
            match content {
                Ok(inner) if is_zip => self.add_inner(&inner, path, depth + 1)?,
                content => self.members.push((path, content)),
            }
        }
        Ok(())
    }

    fn add_inner(&mut self, zip: &[u8], path: String, depth: usize) -> Result<(), Refusal> {
        let before = self.members.len();
        let cause = match self.add_all(zip, &format!("{path}/"), depth) {
            Ok(()) if self.members.len() > before => return Ok(()),
            Ok(()) => "This zip file is empty.".into(),
            Err(refusal) if refusal.code == "too-large" => return Err(refusal),
            Err(refusal) => refusal.message,
        };
        self.members.push((path, Err(cause)));
        Ok(())
    }

    /// An entry may be larger than it claims.
    fn read(&mut self, file: impl Read, limit: usize) -> Result<Result<Vec<u8>, String>, Refusal> {
        let mut content = Vec::new();
        let length = file.take(limit as u64 + 1).read_to_end(&mut content);
        self.bytes += content.len();
        if self.bytes > MAX_FILE_BYTES {
            return Err(Refusal::too_many("unpacked bytes in a zip", MAX_FILE_BYTES));
        }
        Ok(match length {
            Ok(length) if length <= limit => Ok(content),
            Ok(_) => Err(TOO_LARGE.into()),
            Err(_) => Err(UNREADABLE.into()),
        })
    }
}

fn is_hidden(part: &str) -> bool {
    part == "__MACOSX" || (part.starts_with('.') && part.len() > 2)
}

//! The small files in a zip archive, such as a course system makes of a class's homework.

use std::io::{Cursor, Read};

use super::Refusal;
use super::limits::{MAX_ARCHIVED_BYTES, MAX_ARCHIVED_FILES, MAX_FILE_BYTES};

/// A path, and the file's bytes or why they could not be had.
pub(crate) type Member = (String, Result<Vec<u8>, String>);

/// Folders, hidden files and macOS's own are left out. One bad file does not spoil the others.
pub(crate) fn members(bytes: &[u8]) -> Result<Vec<Member>, Refusal> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))
        .map_err(|_| Refusal::invalid("This zip file is cut off or damaged."))?;
    if archive.len() > MAX_ARCHIVED_FILES {
        return Err(Refusal::too_many("files in a zip", MAX_ARCHIVED_FILES));
    }
    let (mut members, mut unpacked) = (Vec::new(), 0);
    for index in 0..archive.len() {
        let name = archive
            .name_for_index(index)
            .and_then(Result::ok)
            .unwrap_or_default()
            .replace('\\', "/");
        let is_hidden =
            |part: &str| part == "__MACOSX" || (part.starts_with('.') && part.len() > 2);
        if name.ends_with('/') || name.split('/').any(is_hidden) {
            continue;
        }
        let mut content = Vec::new();
        let read = archive.by_index(index).ok().and_then(|file| {
            file.take(MAX_ARCHIVED_BYTES as u64 + 1).read_to_end(&mut content).ok()
        });
        unpacked += content.len();
        if unpacked > MAX_FILE_BYTES {
            return Err(Refusal::too_many("unpacked bytes in a zip", MAX_FILE_BYTES));
        }
        members.push((
            name,
            match read {
                Some(..=MAX_ARCHIVED_BYTES) => Ok(content),
                Some(_) => Err("It is too large to be a record.".into()),
                None => {
                    Err("It could not be unpacked. It may be damaged, or have a password.".into())
                }
            },
        ));
    }
    Ok(members)
}

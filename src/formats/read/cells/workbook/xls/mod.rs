//! Excel's old .xls: a stream of BIFF records in a compound file. The names of the records are those
//! of Microsoft's specification, MS-XLS. It describes BIFF8, from Excel 97 on. BIFF5, from Excel 5 and
//! 95, differs here only in its strings.
//!
//! calamine reads these too, but version 0.38 gives no number formats and no hidden rows or columns.
//! It also builds a dense grid, never returns from a cycle of sectors, and panics at a short record,
//! which in WebAssembly ends the module.

mod globals;
mod records;
mod strings;
mod worksheet;

use std::io::{Cursor, Read};

use cfb::CompoundFile;

use super::book::Book;
use super::{damaged, has_password, no_workbook};
use crate::formats::read::Refusal;
use globals::Globals;
use records::Substream;

pub(super) fn read(bytes: &[u8]) -> Result<Book, Refusal> {
    let stream = workbook_stream(bytes)?;
    let (globals, mut strings) = Globals::read(&stream)?;
    let mut book = Book::default();
    let mut unread = stream.len();
    for listed in &globals.sheets {
        if listed.is_hidden {
            book.skip_hidden(&listed.name);
            continue;
        }
        let mut records = Substream::at(&stream, listed.offset)?;
        let mut sheet = book.open_sheet();
        worksheet::read(&mut records, &globals, &mut strings, &mut sheet)?;
        // A thousand sheets could all point to the same records.
        unread =
            unread.checked_sub(records.bytes_read()).ok_or_else(|| damaged("sheets overlap"))?;
        book.add(listed.name.clone(), sheet)?;
    }
    Ok(book)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Refusal> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    // A file that was saved for both versions has BIFF8 in the first, and BIFF5 in the second.
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else {
        return Err(match () {
            () if file.exists("EncryptedPackage") => has_password(),
            () if file.exists("WordDocument") => no_workbook("a Word document"),
            () if file.exists("PowerPoint Document") => no_workbook("a presentation"),
            () => no_workbook("another kind of Office file"),
        });
    };
    let mut stream = Vec::new();
    let source = file.open_stream(name).map_err(damaged)?;
    source.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

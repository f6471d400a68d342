//! BIFF's records: a kind, a length, and that many bytes. Every read here is checked against the
//! bytes that are there, and no other file indexes them.

use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::damaged;

const BOF: u16 = 0x0809;
const EOF: u16 = 0x000a;
const CONTINUE: u16 = 0x003c;

/// The records from a BOF to its EOF: those of the workbook as a whole, or of one sheet.
pub(super) struct Substream<'a> {
    /// 0x0600 for BIFF8, and 0x0500 for BIFF5.
    pub version: u16,
    rest: &'a [u8],
    length_at_start: usize,
}

/// What has not been read yet of a record.
pub(super) struct Record<'a> {
    pub kind: u16,
    body: &'a [u8],
    /// The stream after it, where CONTINUE records may carry it on.
    after: &'a [u8],
}

impl<'a> Substream<'a> {
    pub fn at(stream: &'a [u8], offset: usize) -> Result<Self, Refusal> {
        let start = stream.get(offset..).unwrap_or_default();
        let mut first = Record::first_of(start)?;
        if first.kind != BOF {
            return Err(damaged("a sheet is not where it is said to be"));
        }
        Ok(Self { version: first.u16()?, rest: first.after, length_at_start: start.len() })
    }

    /// The next record, until the EOF. A chart in a sheet is a substream with cells of its own, and
    /// is passed over.
    pub fn next(&mut self) -> Result<Option<Record<'a>>, Refusal> {
        let mut depth = 0_usize;
        loop {
            let record = Record::first_of(self.rest)?;
            self.rest = record.after;
            match (record.kind, depth) {
                (BOF, _) => depth += 1,
                (EOF, 0) => return Ok(None),
                (EOF, _) => depth -= 1,
                (_, 0) => return Ok(Some(record)),
                _ => {}
            }
        }
    }

    pub fn bytes_read(&self) -> usize {
        self.length_at_start - self.rest.len()
    }
}

impl<'a> Record<'a> {
    fn first_of(stream: &'a [u8]) -> Result<Self, Refusal> {
        let mut header = Self { kind: 0, body: stream, after: &[] };
        let kind = header.u16()?;
        let length = header.u16()?;
        let body = header.take(length.into())?;
        Ok(Self { kind, body, after: header.body })
    }

    /// How many bytes are left before any CONTINUE.
    pub fn left(&self) -> usize {
        self.body.len()
    }

    /// Moves on to a CONTINUE record if this one is used up. Says whether there is more to read.
    pub fn has_more(&mut self) -> bool {
        while self.body.is_empty() {
            match Self::first_of(self.after) {
                Ok(next) if next.kind == CONTINUE => *self = Self { kind: self.kind, ..next },
                _ => return false,
            }
        }
        true
    }

    pub fn take(&mut self, length: usize) -> Result<&'a [u8], Refusal> {
        self.body.split_off(..length).ok_or_else(too_short)
    }

    /// Like [`Self::take`], but across CONTINUE records, and it gives at most what one of them holds.
    pub fn take_some(&mut self, length: usize) -> Result<&'a [u8], Refusal> {
        if self.has_more() { self.take(length.min(self.left())) } else { Err(too_short()) }
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Refusal> {
        self.take(N)?.try_into().map_err(|_| too_short())
    }

    pub fn u8(&mut self) -> Result<u8, Refusal> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16, Refusal> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32, Refusal> {
        self.array().map(u32::from_le_bytes)
    }
}

pub(super) fn too_short() -> Refusal {
    damaged("a record is too short")
}

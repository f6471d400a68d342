//! The strings of an .xls, which may run on from one record into the next.

use encoding_rs::Encoding;

use super::records::{Record, too_short};
use crate::formats::read::Refusal;
use crate::formats::read::cells::sheet::Usage;

const IS_WIDE: u8 = 0x01;
const HAS_PHONETICS: u8 = 0x04;
const HAS_FONTS: u8 = 0x08;

#[derive(Clone, Copy)]
pub(super) enum Charset {
    /// BIFF8
    Unicode,
    /// BIFF5
    CodePage(&'static Encoding),
}

impl Charset {
    /// Reads the string that follows its length.
    pub fn read(self, record: &mut Record<'_>, length: u16) -> Result<String, Refusal> {
        let Self::CodePage(encoding) = self else { return unicode(record, length.into()) };
        let mut bytes = Vec::new();
        while bytes.len() < length.into() {
            bytes.extend(record.take_some(usize::from(length) - bytes.len())?);
        }
        Ok(encoding.decode_without_bom_handling(&bytes).0.into_owned())
    }
}

/// An XLUnicodeRichExtendedString, of which the other kinds are special cases.
fn unicode(record: &mut Record<'_>, length: usize) -> Result<String, Refusal> {
    // Some programs leave out the flags of an empty string at the end of a record.
    if length == 0 && record.left() == 0 {
        return Ok(String::new());
    }
    let flags = record.u8()?;
    let font_runs = if flags & HAS_FONTS != 0 { record.u16()? } else { 0 };
    let phonetic_bytes = if flags & HAS_PHONETICS != 0 { record.u32()? } else { 0 };
    let text = String::from_utf16_lossy(&code_units(record, length, flags)?);
    let mut trailing = (4 * usize::from(font_runs)).saturating_add(phonetic_bytes as usize);
    while trailing > 0 {
        trailing -= record.take_some(trailing)?.len();
    }
    Ok(text)
}

/// UTF-16, with the high bytes left out where all are 0. Each CONTINUE says again whether they are.
fn code_units(record: &mut Record<'_>, length: usize, mut flags: u8) -> Result<Vec<u16>, Refusal> {
    let mut units = Vec::new();
    while units.len() < length {
        if record.left() == 0 {
            flags = if record.has_more() { record.u8()? } else { return Err(too_short()) };
        } else if flags & IS_WIDE != 0 {
            units.push(record.u16()?);
        } else {
            units.push(record.u8()?.into());
        }
    }
    Ok(units)
}

/// Many strings in one allocation: first the shared ones, and then those that stand in cells.
#[derive(Default)]
pub(super) struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    /// Gives its index.
    pub fn add(&mut self, string: &str) -> Result<u32, Refusal> {
        Usage { bytes: self.text.len() + string.len(), ..Usage::default() }.check()?;
        self.text += string;
        self.ends.push(self.text.len() as u32);
        Ok(self.count() - 1)
    }

    pub fn count(&self) -> u32 {
        self.ends.len() as u32
    }

    /// `index` is less than the count.
    pub fn get(&self, index: u32) -> &str {
        let index = index as usize;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[index] as usize]
    }
}

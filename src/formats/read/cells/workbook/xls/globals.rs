//! The first substream of an .xls: its list of sheets, its number formats and its shared strings.

use std::collections::BTreeMap;

use encoding_rs::WINDOWS_1252;

use super::records::{Record, Substream};
use super::strings::{Charset, Strings};
use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::book::check_sheet_count;
use crate::formats::read::cells::workbook::has_password;
use crate::formats::read::cells::workbook::number_format::NumberFormat;

const FILE_PASS: u16 = 0x002f;
const CODE_PAGE: u16 = 0x0042;
const BOUND_SHEET: u16 = 0x0085;
const XF: u16 = 0x00e0;
const SST: u16 = 0x00fc;
const FORMAT: u16 = 0x041e;

const BIFF5: u16 = 0x0500;
const BIFF8: u16 = 0x0600;

pub(super) struct Globals {
    pub charset: Charset,
    /// Without those that hold a chart or macros.
    pub sheets: Vec<ListedSheet>,
    pub shared_strings: u32,
    /// The id of each style's number format.
    styles: Vec<u16>,
    formats: BTreeMap<u16, NumberFormat>,
    general: NumberFormat,
}

pub(super) struct ListedSheet {
    pub name: String,
    pub is_hidden: bool,
    /// Where its substream starts.
    pub offset: usize,
}

impl Globals {
    pub fn read(stream: &[u8]) -> Result<(Self, Strings), Refusal> {
        let mut records = Substream::at(stream, 0)?;
        let mut globals = Self::new(records.version)?;
        let mut strings = Strings::default();
        while let Some(mut record) = records.next()? {
            match record.kind {
                FILE_PASS => return Err(has_password()),
                CODE_PAGE => globals.set_code_page(record.u16()?),
                BOUND_SHEET => globals.add_sheet(record)?,
                FORMAT => globals.add_format(record)?,
                XF => globals.add_style(record)?,
                SST => read_shared(record, &mut strings)?,
                _ => {}
            }
        }
        globals.shared_strings = strings.count();
        Ok((globals, strings))
    }

    pub fn format(&self, style: u16) -> &NumberFormat {
        let id = self.styles.get(usize::from(style));
        id.and_then(|id| self.formats.get(id)).unwrap_or(&self.general)
    }

    fn new(version: u16) -> Result<Self, Refusal> {
        let charset = match version {
            BIFF8 => Charset::Unicode,
            BIFF5 => Charset::CodePage(WINDOWS_1252),
            _ => {
                let advice = "This .xls is of an unknown version. Save it as .xlsx or CSV.";
                return Err(Refusal::invalid(advice));
            }
        };
        Ok(Self {
            charset,
            sheets: Vec::new(),
            shared_strings: 0,
            styles: Vec::new(),
            formats: BTreeMap::new(),
            general: NumberFormat::default(),
        })
    }

    fn set_code_page(&mut self, number: u16) {
        if let Charset::CodePage(encoding) = &mut self.charset {
            let named = codepage::to_encoding(number).filter(|named| named.is_ascii_compatible());
            *encoding = named.unwrap_or(WINDOWS_1252);
        }
    }

    fn add_sheet(&mut self, mut record: Record<'_>) -> Result<(), Refusal> {
        const WORKSHEET: u8 = 0;
        let offset = record.u32()? as usize;
        let is_hidden = record.u8()? & 0x03 != 0;
        if record.u8()? == WORKSHEET {
            let length = record.u8()?.into();
            let name = self.charset.read(&mut record, length)?;
            self.sheets.push(ListedSheet { name, is_hidden, offset });
        }
        check_sheet_count(self.sheets.len())
    }

    fn add_format(&mut self, mut record: Record<'_>) -> Result<(), Refusal> {
        let id = record.u16()?;
        let length = match self.charset {
            Charset::Unicode => record.u16()?,
            Charset::CodePage(_) => record.u8()?.into(),
        };
        self.formats.insert(id, NumberFormat::of(&self.charset.read(&mut record, length)?));
        Ok(())
    }

    fn add_style(&mut self, mut record: Record<'_>) -> Result<(), Refusal> {
        let _font = record.u16()?;
        let id = record.u16()?;
        self.styles.push(id);
        self.formats.entry(id).or_insert_with(|| NumberFormat::built_in(id.into()));
        Ok(())
    }
}

/// The table may claim more strings than it has. That only matters if a cell asks for one.
fn read_shared(mut record: Record<'_>, strings: &mut Strings) -> Result<(), Refusal> {
    let _uses = record.u32()?;
    let claimed = record.u32()?;
    while strings.count() < claimed && record.has_more() {
        let length = record.u16()?;
        strings.add(&Charset::Unicode.read(&mut record, length)?)?;
    }
    Ok(())
}

//! The styles of an .ods: which number format a cell has, and which sheets are hidden.

use std::collections::{BTreeMap, BTreeSet};
use std::io::BufRead;
use std::rc::Rc;

use super::data_style::DataStyle;
use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::number_format::NumberFormat;
use crate::formats::read::cells::workbook::xml::{Tag, Xml};

/// Three times what Excel allows.
const MAX_STYLES: usize = 200_000;

/// How far a style's parents are followed. They may form a cycle.
const MAX_ANCESTORS: usize = 20;

/// The styles as they are written. One may name another that comes later, or in another part.
#[derive(Default)]
pub(super) struct Declared {
    data: BTreeMap<String, DataStyle>,
    cells: BTreeMap<String, CellStyle>,
    hidden_tables: BTreeSet<String>,
}

struct CellStyle {
    parent: Option<String>,
    data: Option<String>,
}

pub(super) struct Styles {
    /// By the name of each cell style that has one.
    formats: BTreeMap<String, Rc<NumberFormat>>,
    hidden_tables: BTreeSet<String>,
    general: NumberFormat,
}

impl Declared {
    /// Reads the styles in the current element.
    pub fn read(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Refusal> {
        while let Some(tag) = xml.child()? {
            let name = tag.get("name")?.unwrap_or_default().into_owned();
            match (tag.name(), tag.get("family")?.as_deref()) {
                ("style", Some("table-cell")) => {
                    self.cells.insert(name, CellStyle::of(&tag)?);
                    xml.skip()?;
                }
                ("style", Some("table")) => {
                    self.hidden_tables.extend(is_hidden(xml)?.then_some(name));
                }
                (
                    "number-style" | "currency-style" | "percentage-style" | "time-style"
                    | "date-style" | "text-style",
                    _,
                ) => {
                    self.data.insert(name, DataStyle::read(xml, &tag)?);
                }
                _ => xml.skip()?,
            }
            if self.data.len() + self.cells.len() + self.hidden_tables.len() > MAX_STYLES {
                return Err(Refusal::too_many("styles", MAX_STYLES));
            }
        }
        Ok(())
    }

    pub fn resolve(self) -> Styles {
        let parsed: BTreeMap<_, _> =
            self.data.iter().map(|(name, data)| (name, Rc::new(self.format_of(data)))).collect();
        let mut formats = BTreeMap::new();
        for (name, style) in &self.cells {
            let lineage =
                std::iter::successors(Some(style), |style| self.cells.get(style.parent.as_ref()?));
            let data = lineage.take(MAX_ANCESTORS).find_map(|style| style.data.as_ref());
            if let Some(format) = data.and_then(|data| parsed.get(data)) {
                formats.insert(name.clone(), Rc::clone(format));
            }
        }
        Styles { formats, hidden_tables: self.hidden_tables, general: NumberFormat::default() }
    }

    fn format_of(&self, data: &DataStyle) -> NumberFormat {
        let mut code = String::new();
        for (condition, name) in &data.conditions {
            if let Some(picked) = self.data.get(name) {
                code += &format!("{condition}{};", picked.code);
            }
        }
        NumberFormat::of(&(code + &data.code))
    }
}

impl CellStyle {
    fn of(tag: &Tag) -> Result<Self, Refusal> {
        // A name is compared once for each style that inherits it, so its length must be bounded.
        let name = |key| Ok::<_, Refusal>(tag.get(key)?.map(|name| format!("{name:.255}")));
        Ok(Self { parent: name("parent-style-name")?, data: name("data-style-name")? })
    }
}

/// Reads the properties in a table's style.
fn is_hidden(xml: &mut Xml<impl BufRead>) -> Result<bool, Refusal> {
    let mut is_hidden = false;
    while let Some(properties) = xml.child()? {
        is_hidden |= properties.get("display")?.as_deref() == Some("false");
        xml.skip()?;
    }
    Ok(is_hidden)
}

impl Styles {
    pub fn format(&self, cell_style: &str) -> &NumberFormat {
        self.formats.get(cell_style).map_or(&self.general, |format| format)
    }

    pub fn hides_table(&self, table_style: &str) -> bool {
        self.hidden_tables.contains(table_style)
    }
}

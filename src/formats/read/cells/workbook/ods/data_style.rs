//! An OpenDocument number format as Excel's format code, so that one parser reads both. The code only
//! keeps what that parser looks at.

use std::io::BufRead;

use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::xml::{Tag, Xml};

/// As in Excel.
const MAX_CODE_BYTES: usize = 255;
const MAX_CONDITIONS: usize = 3;

#[derive(Default)]
pub(super) struct DataStyle {
    /// The section for the numbers that meet no condition.
    pub code: String,
    /// Each is like `[>=1000]`, with the name of the style that it picks.
    pub conditions: Vec<(String, String)>,
}

impl DataStyle {
    /// Reads an element such as `number:currency-style`, which `style` has opened.
    pub fn read(xml: &mut Xml<impl BufRead>, style: &Tag) -> Result<Self, Refusal> {
        let mut data = Self::default();
        let mut is_elapsed = style.get("truncate-on-overflow")?.as_deref() == Some("false");
        while let Some(part) = xml.child()? {
            let text = xml.text()?;
            let code = match part.name() {
                "map" => {
                    data.add_condition(&part)?;
                    continue;
                }
                "text" if style.name() == "percentage-style" && text.contains('%') => "%".into(),
                "text" | "currency-symbol" => quoted(&text),
                "number" => format!("0{}{}", scaling_commas(&part)?, quoted(&text)),
                "hours" | "minutes" | "seconds" => clock(&part, std::mem::take(&mut is_elapsed))?,
                "scientific-number" => "0".into(),
                "fraction" => "?/?".into(),
                "text-content" => "@".into(),
                "year" | "month" | "day" | "day-of-week" | "week-of-year" | "quarter" | "era" => {
                    "d".into()
                }
                _ => continue,
            };
            if data.code.len() + code.len() <= MAX_CODE_BYTES {
                data.code += &code;
            }
        }
        Ok(data)
    }

    /// From a condition such as `value()>=1000`.
    fn add_condition(&mut self, map: &Tag) -> Result<(), Refusal> {
        if self.conditions.len() < MAX_CONDITIONS
            && let Some(condition) = map.get("condition")?
            && let Some(comparison) = condition.trim().strip_prefix("value()")
            && let Some(style) = map.get("apply-style-name")?
        {
            let comparison = comparison.trim().replace("!=", "<>");
            self.conditions.push((format!("[{comparison:.40}]"), style.into()));
        }
        Ok(())
    }
}

/// A text as it stands in a format code. A quotation mark is the sign for inches.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", format!("{text:.MAX_CODE_BYTES$}").replace('"', r#""\"""#))
}

fn scaling_commas(number: &Tag) -> Result<String, Refusal> {
    let factor = number.get("display-factor")?.and_then(|factor| factor.parse::<f64>().ok());
    let commas = (1..=6).find(|&commas| factor == Some(1000_u64.pow(commas) as f64));
    Ok(",".repeat(commas.unwrap_or(0) as usize))
}

fn clock(part: &Tag, is_elapsed: bool) -> Result<String, Refusal> {
    let letter = &part.name()[..1];
    let has_decimals = part.get("decimal-places")?.is_some_and(|places| places != "0");
    let decimals = if has_decimals { ".0" } else { "" };
    Ok(if is_elapsed { format!("[{letter}]{decimals}") } else { format!("{letter}{decimals}") })
}

//! One `table:table-cell`: its value, and how often it is repeated.

use std::borrow::Cow;
use std::io::BufRead;

use super::allowance::{Allowance, count};
use super::data_style::quoted;
use super::styles::Styles;
use crate::formats::read::Refusal;
use crate::formats::read::cells::sheet::Usage;
use crate::formats::read::cells::workbook::book::Value;
use crate::formats::read::cells::workbook::damaged;
use crate::formats::read::cells::workbook::number_format::NumberFormat;
use crate::formats::read::cells::workbook::xml::{Node, Tag, Xml};

/// The length of a cell in Excel.
const MAX_SPACES: usize = 32_767;

pub(super) struct Cell<'s> {
    pub repeats: usize,
    pub rows_spanned: usize,
    pub is_formula: bool,
    /// That of its own style, if it names one.
    pub format: Option<&'s NumberFormat>,
    /// What its type says of its number, for when no style says anything.
    pub implied_format: Option<NumberFormat>,
    content: Content,
}

enum Content {
    Empty,
    Text(String),
    Other(Value<'static>),
}

#[derive(Default)]
struct Attributes<'a> {
    kind: Option<Cow<'a, str>>,
    /// The value of a number, a time or a truth.
    value: Option<Cow<'a, str>>,
    string: Option<Cow<'a, str>>,
    currency: Option<Cow<'a, str>>,
    style: Option<Cow<'a, str>>,
    repeats: Option<Cow<'a, str>>,
    rows_spanned: Option<Cow<'a, str>>,
    is_formula: bool,
    is_error: bool,
}

impl<'s> Cell<'s> {
    /// Reads the cell that `tag` has opened.
    pub fn read(
        xml: &mut Xml<impl BufRead>,
        tag: &Tag,
        styles: &'s Styles,
        allowance: &mut Allowance,
    ) -> Result<Self, Refusal> {
        let attributes = Attributes::of(tag)?;
        let shown = paragraphs(xml, allowance)?;
        Ok(Self {
            repeats: count(attributes.repeats.as_deref())?,
            rows_spanned: count(attributes.rows_spanned.as_deref())?,
            is_formula: attributes.is_formula,
            format: attributes.style.as_deref().map(|style| styles.format(style)),
            implied_format: attributes.implied_format(shown.as_deref().unwrap_or_default()),
            content: attributes.content(shown)?,
        })
    }

    /// Nothing if it is empty.
    pub fn value(&self) -> Option<Value<'_>> {
        match &self.content {
            Content::Empty => None,
            Content::Text(text) => Some(Value::Text(text)),
            Content::Other(value) => Some(*value),
        }
    }

    pub fn text_bytes(&self) -> usize {
        if let Content::Text(text) = &self.content { text.len() } else { 0 }
    }
}

impl<'a> Attributes<'a> {
    fn of(tag: &'a Tag) -> Result<Self, Refusal> {
        let mut found = Self::default();
        for attribute in tag.attributes() {
            let (key, value) = attribute?;
            match key {
                // LibreOffice says this in a second attribute, of another namespace.
                "value-type" if value == "error" => found.is_error = true,
                "value-type" => found.kind = Some(value),
                "value" | "time-value" | "boolean-value" => found.value = Some(value),
                "string-value" => found.string = Some(value),
                "currency" => found.currency = Some(value),
                "style-name" => found.style = Some(value),
                "number-columns-repeated" => found.repeats = Some(value),
                "number-rows-spanned" => found.rows_spanned = Some(value),
                "formula" => found.is_formula = true,
                _ => {}
            }
        }
        Ok(found)
    }

    fn implied_format(&self, shown: &str) -> Option<NumberFormat> {
        Some(NumberFormat::of(&match self.kind.as_deref()? {
            "percentage" => "0%".into(),
            "time" => "[h]:mm:ss.0".into(),
            "currency" => self.currency_code(shown)?,
            _ => return None,
        }))
    }

    /// A style may leave the sign to the locale, and then only the cell's text has it.
    fn currency_code(&self, shown: &str) -> Option<String> {
        let mut around = shown.split(|c: char| c.is_ascii_digit());
        let before = around.next().unwrap_or_default();
        let after = around.next_back().unwrap_or_default();
        if before.is_empty() && after.is_empty() {
            return Some(format!("0{}", quoted(self.currency.as_deref()?)));
        }
        Some(format!("{}0{}", quoted(before), quoted(after)))
    }

    fn content(&self, shown: Option<String>) -> Result<Content, Refusal> {
        if let Some(error) = self.error(shown.as_deref().unwrap_or_default()) {
            return Ok(Content::Text(error));
        }
        let number = |parsed: Option<f64>| {
            parsed.map(Value::Number).ok_or_else(|| damaged("a cell's value is no number"))
        };
        let string = self.string.as_deref().filter(|string| !string.is_empty());
        Ok(Content::Other(match (self.kind.as_deref(), self.value.as_deref().map(str::trim)) {
            (Some("date"), _) => Value::Date,
            (Some("boolean"), Some(truth)) => Value::Truth(matches!(truth, "true" | "1")),
            (Some("time"), Some(time)) => number(days(time))?,
            (Some("float" | "percentage" | "currency"), Some(value)) if !value.is_empty() => {
                number(value.parse().ok())?
            }
            _ => match string.map(String::from).or(shown) {
                Some(text) if self.is_formula || !text.is_empty() => {
                    return Ok(Content::Text(text));
                }
                None if self.is_formula => Value::Uncalculated,
                _ => return Ok(Content::Empty),
            },
        }))
    }

    /// The format has no type for errors. Some programs save one as the number 0, and only its text
    /// tells: `#DIV/0!` or `Err:502`.
    fn error(&self, shown: &str) -> Option<String> {
        let name = shown.trim_start_matches('#');
        let looks_like_one = shown.starts_with("Err:")
            || (shown.starts_with('#') && name.starts_with(char::is_alphabetic));
        let is_zero = self.is_formula && self.value.as_deref() == Some("0");
        (self.is_error || (is_zero && looks_like_one)).then(|| format!("#{name}"))
    }
}

/// The days in an ISO 8601 duration such as `PT01H30M00S`.
fn days(duration: &str) -> Option<f64> {
    let sign = if duration.starts_with('-') { -1.0 } else { 1.0 };
    let parts = duration.trim_start_matches('-').strip_prefix('P')?;
    let mut seconds = 0.0;
    let mut is_time = false;
    for part in parts.split_inclusive(|c: char| c.is_ascii_uppercase()) {
        let (amount, unit) = part.split_at_checked(part.len() - 1)?;
        let length = match (unit, is_time) {
            ("T", false) => {
                is_time = true;
                continue;
            }
            // Years and months have no fixed length.
            ("Y" | "M", false) if amount == "0" => 0.0,
            ("D", false) => 86_400.0,
            ("H", true) => 3600.0,
            ("M", true) => 60.0,
            ("S", true) => 1.0,
            _ => return None,
        };
        seconds += length * amount.parse::<f64>().ok()?;
    }
    Some(sign * seconds / 86_400.0)
}

/// The text that a cell shows, if it has a paragraph. Comments and drawings are no part of it.
fn paragraphs(
    xml: &mut Xml<impl BufRead>,
    allowance: &mut Allowance,
) -> Result<Option<String>, Refusal> {
    let mut shown: Option<String> = None;
    while let Some(tag) = xml.child()? {
        if !matches!(tag.name(), "p" | "h") {
            xml.skip()?;
            continue;
        }
        if let Some(text) = &mut shown {
            text.push('\n');
        }
        add_text(xml, shown.get_or_insert_default(), allowance)?;
    }
    Ok(shown)
}

/// Reads a paragraph or a span. [`Xml`] bounds the depth of this recursion.
fn add_text(
    xml: &mut Xml<impl BufRead>,
    text: &mut String,
    allowance: &mut Allowance,
) -> Result<(), Refusal> {
    loop {
        let tag = match xml.next()? {
            Node::Open(tag) => tag,
            Node::Text(more) => {
                *text += &more;
                check_length(text)?;
                continue;
            }
            Node::Close => return Ok(()),
        };
        match tag.name() {
            "s" => *text += &spaces(&tag, allowance)?,
            "tab" => text.push('\t'),
            "line-break" => text.push('\n'),
            "annotation" | "note" | "frame" | "ruby-text" => {
                xml.skip()?;
                continue;
            }
            _ => {}
        }
        check_length(text)?;
        add_text(xml, text, allowance)?;
    }
}

fn check_length(text: &str) -> Result<(), Refusal> {
    Usage { bytes: text.len(), ..Usage::default() }.check()
}

fn spaces(tag: &Tag, allowance: &mut Allowance) -> Result<String, Refusal> {
    let count = count(tag.get("c")?.as_deref())?;
    if count > MAX_SPACES {
        return Err(Refusal::too_many("spaces side by side", MAX_SPACES));
    }
    allowance.repeat(1, count)?;
    Ok(" ".repeat(count))
}

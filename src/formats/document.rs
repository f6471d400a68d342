//! The instance format. Version 2 adds [rules](super::rules), and is otherwise version 1.

use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess};

use super::entry::{self, Entry, ONE_UNIT, UNCONVERTIBLE, are_convertible};
use super::number::IS_BUILT;
use super::rules::{self, ReadRules};
use super::typed::Conversion;
use super::value::{Nested, Value};
use super::warning::{Measured, Notes, Warning, WarningCode};
use crate::model::limits::MAX_ENTRIES;
use crate::model::rules::ARE_BUILT;
use crate::model::unit::{Measure, split_unit};
use crate::model::{Bin, Error, Fraction, Instance, Item, Notation, Problem};

/// The newest version of the instance format.
pub(super) const VERSION: f64 = 2.0;

/// An instance as it was written. Any serde format can fill it; nothing is judged until
/// [`Document::parse`].
///
/// ```
/// let json = r#"{ "bins": [{ "demand": 0.8 }], "items": [0.7, { "size": "1/10" }] }"#;
/// let document: bincover::formats::Document = serde_json::from_str(json)?;
/// let instance = document.parse()?.instance;
/// assert_eq!(instance.total_size(), instance.bins()[0].demand);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Document(Value<TopLevel>);

/// A valid instance, and what was ignored or rounded on the way.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Parsed {
    /// The instance.
    pub instance: Instance,
    /// Its title, if it has one.
    pub title: Option<String>,
    /// One sentence each.
    pub warnings: Vec<String>,
    /// The same warnings, with their codes.
    #[cfg_attr(not(feature = "files"), allow(dead_code, reason = "the wasm reads them"))]
    pub(crate) coded_warnings: Vec<Warning>,
}

impl<'de> Deserialize<'de> for Document {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Value::deserialize(deserializer).map(Self)
    }
}

impl Document {
    /// Whether it has keys for rules, and a version that gives them meaning.
    pub(crate) fn has_rules(&self) -> bool {
        let Value::Nested(TopLevel { version, bins, items, .. }) = &self.0 else { return false };
        let in_bins = matches!(bins, Value::Nested(list) if list.notes.has_rules);
        let in_items = matches!(items, Value::Nested(list) if list.notes.has_rules);
        (in_bins || in_items) && !is_version(version, 1.0)
    }

    /// Whether it has `"typed": true`.
    pub(crate) fn is_typed(&self) -> bool {
        matches!(&self.0, Value::Nested(TopLevel { typed: Value::Other("true"), .. }))
    }

    /// Validates the document, and reports all its problems at once.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidInstance`], with the place and the cause of each problem, or else
    /// [`Error::InvalidRules`].
    pub fn parse(self) -> Result<Parsed, Error> {
        let typed = self.is_typed();
        if !ARE_BUILT && self.has_rules() {
            return Err(Error::instance("Rules need the whole solver, which did not load."));
        }
        let Value::Nested(TopLevel { version, title, formats, bins, items, mut notes, .. }) =
            self.0
        else {
            return Err(Error::instance(format!(
                "An instance must be an object with \"bins\" and \"items\", not {}.",
                self.0
            )));
        };
        check_version(&version)?;
        let (mut bins, measured_bins) = unwrap_list(bins, &mut notes);
        let (mut items, measured_items) = unwrap_list(items, &mut notes);
        let mut ruled = ReadRules::default();
        if ARE_BUILT {
            ruled = rules::read(&mut notes, !is_version(&version, 1.0));
        }
        notes.problems.extend(notes.untyped.take().filter(|_| !(typed && IS_BUILT)));
        if !notes.problems.is_empty() {
            return Err(Error::InvalidInstance(notes.problems));
        }
        if ARE_BUILT && !ruled.problems.is_empty() {
            return Err(Error::InvalidRules(ruled.problems));
        }
        let title = match title {
            title if title.is_missing() => None,
            Value::Text(title) => Some(title),
            title @ Value::Number(_) => Some(title.to_string()),
            _ => None,
        };
        let formats = formats.each_ref().map(notation_of);
        // A file's bare numbers are in its format's unit, whatever is typed beside them.
        let own = &notes.notations[0].unit;
        let given = &formats[0].unit;
        let measures = Measure::find(own).zip(Measure::find(given));
        if let Some((one, other)) = measures.filter(|(one, other)| typed && one != other) {
            if one.kind != other.kind || !IS_BUILT {
                let advice = if one.kind == other.kind { ONE_UNIT } else { UNCONVERTIBLE };
                return Err(Error::instance(format!("{} {advice}", differing(own, given))));
            }
            notes.notations[0].unit.clear();
        }
        for (notation, format) in notes.notations.iter_mut().zip(formats) {
            notation.absorb(format);
        }
        if let Some(bare) = Measure::find(&notes.notations[0].unit).filter(|_| typed && IS_BUILT) {
            let measured = [&measured_bins, &measured_items, &ruled.measured];
            let conversion = Conversion::new(bare, measured, &mut notes);
            conversion.apply(bins.iter_mut().map(|bin| &mut bin.demand), &measured_bins)?;
            conversion.apply(items.iter_mut().map(|item| &mut item.size), &measured_items)?;
            conversion.apply(ruled.rules.lengths_mut(), &ruled.measured)?;
            if conversion.to != bare {
                notes.notations[0] = Notation::default();
                notes.notations[0].observe_unit(conversion.to.symbol(), "");
            }
        }
        let mut instance = match ARE_BUILT {
            true => Instance::ruled(bins, items, ruled.rules)?,
            false => Instance::new(bins, items)?,
        };
        instance.notations = notes.notations;
        let warnings = Warning::sentences(&notes.warnings);
        Ok(Parsed { instance, title, warnings, coded_warnings: notes.warnings })
    }
}

/// The habits of a sample such as `$0.00`.
fn notation_of(format: &Value) -> Notation {
    let mut notation = Notation::default();
    if let Value::Text(text) = format {
        let (digits, unit) = split_unit(text);
        notation.observe(digits);
        notation.observe_unit(unit, text);
    }
    notation
}

fn is_version(version: &Value, wanted: f64) -> bool {
    match version {
        Value::Number(number) => *number == wanted,
        Value::Text(text) => text.trim() == wanted.to_string(),
        _ => false,
    }
}

fn check_version(version: &Value) -> Result<(), Error> {
    match *version {
        Value::Missing => Ok(()),
        _ if is_version(version, 1.0) || is_version(version, VERSION) => Ok(()),
        Value::Number(number) if number > VERSION => Err(Error::instance(format!(
            "This instance has version {version}, and this bincover reads only up to version \
             {VERSION}. Update bincover to open it."
        ))),
        _ => Err(Error::instance(format!("The version must be the number 1 or 2, not {version}."))),
    }
}

fn unwrap_list<E: Entry>(list: Value<Entries<E>>, notes: &mut Notes) -> (Vec<E>, Measured) {
    let key = E::LIST.key();
    let cause = match list {
        Value::Nested(list) => {
            notes.problems.extend(list.notes.problems);
            notes.warnings.extend(list.notes.warnings);
            if ARE_BUILT {
                notes.given_rules.extend(list.notes.given_rules);
            }
            notes.untyped = notes.untyped.take().or(list.notes.untyped);
            for (notation, other) in notes.notations.iter_mut().zip(list.notes.notations) {
                if !notation
                    .observe_unit(&other.unit, if other.unit_first { &other.unit } else { "" })
                {
                    let cause = differing(&notation.unit, &other.unit);
                    let problem =
                        |advice| Problem { place: None, cause: format!("{cause} {advice}") };
                    match are_convertible(&notation.unit, &other.unit) {
                        true => notes.untyped = notes.untyped.take().or(Some(problem(ONE_UNIT))),
                        false => notes.problems.push(problem(UNCONVERTIBLE)),
                    }
                }
                notation.absorb(other);
            }
            return (list.entries, list.notes.measured);
        }
        Value::Missing => format!("The instance has no \"{key}\" list."),
        other => format!("\"{key}\" must be a list, not {other}."),
    };
    notes.problems.push(Problem { place: None, cause });
    Default::default()
}

fn differing(demands: &str, sizes: &str) -> String {
    format!("The demands are in {demands}, but the sizes are in {sizes}.")
}

#[derive(Default)]
struct TopLevel {
    version: Value,
    title: Value,
    typed: Value,
    formats: [Value; 2],
    bins: Value<Entries<Bin<Fraction>>>,
    items: Value<Entries<Item<Fraction>>>,
    notes: Notes,
}

impl Nested for TopLevel {
    fn from_object<'de, A: MapAccess<'de>>(mut object: A) -> Result<Value<Self>, A::Error> {
        let mut top = Self::default();
        while let Some(key) = object.next_key::<String>()? {
            match key.as_str() {
                "version" => top.version = object.next_value()?,
                "title" => top.title = object.next_value()?,
                "typed" => top.typed = object.next_value()?,
                "sizeFormat" => top.formats[0] = object.next_value()?,
                "revenueFormat" => top.formats[1] = object.next_value()?,
                "bins" => top.bins = object.next_value()?,
                "items" => top.items = object.next_value()?,
                other => {
                    object.next_value::<IgnoredAny>()?;
                    top.notes.warn(WarningCode::Skipped, || {
                        format!("The key \"{other:.40}\" is unknown and was ignored.")
                    });
                }
            }
        }
        Ok(Value::Nested(top))
    }
}

/// A list, converted entry by entry as it streams in, so the loose values never pile up.
struct Entries<E> {
    entries: Vec<E>,
    notes: Notes,
}

impl<E: Entry> Nested for Entries<E> {
    fn from_list<'de, A: SeqAccess<'de>>(mut list: A) -> Result<Value<Self>, A::Error> {
        let mut entries = Vec::new();
        let mut notes = Notes::default();
        // One entry past the limit is enough for the model to refuse the list.
        for index in 0..=MAX_ENTRIES {
            let Some(value) = list.next_element()? else {
                return Ok(Value::Nested(Self { entries, notes }));
            };
            entries.extend(entry::read(value, index, &mut notes));
            if notes.problems.len() >= Problem::MAX_LISTED {
                break;
            }
        }
        while list.next_element::<IgnoredAny>()?.is_some() {}
        Ok(Value::Nested(Self { entries, notes }))
    }
}

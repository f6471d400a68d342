//! One bin or item of the instance format, from loose values to exact ones.

use serde::de::MapAccess;

use super::number::{self, Form, Written};
use super::rules::{self, GivenRules, Texts};
use super::value::{Nested, Value};
use super::warning::{Notes, Warning, WarningCode};
use crate::model::limits::DECIMAL_PLACES;
use crate::model::rules::ARE_BUILT;
use crate::model::unit::{Measure, split_unit};
use crate::model::{Bin, Field, Fraction, Item, List, NumberError, Place, Problem, Rule, Supply};

pub(super) const ONE_UNIT: &str = "Use one unit, or set \"typed\" to have them converted.";
pub(super) const UNCONVERTIBLE: &str = "One cannot be converted to the other.";

pub(super) fn are_convertible(one: &str, other: &str) -> bool {
    Measure::find(one).zip(Measure::find(other)).is_some_and(|(one, other)| one.kind == other.kind)
}

/// The keys and values of one object.
#[derive(Default)]
pub(super) struct Fields {
    flat: Vec<(String, Value)>,
    /// The one key whose value may be a list.
    accepts: Value<Texts>,
}

impl Nested for Fields {
    fn from_object<'de, A: MapAccess<'de>>(mut object: A) -> Result<Value<Self>, A::Error> {
        let mut fields = Self::default();
        while let Some(key) = object.next_key::<String>()? {
            if ARE_BUILT && key == Rule::Accepts.key() {
                fields.accepts = object.next_value()?;
                fields.flat.push((key, Value::Other("a list")));
            } else {
                fields.flat.push((key, object.next_value()?));
            }
        }
        Ok(Value::Nested(fields))
    }
}

/// A bin or an item.
pub(super) trait Entry: Sized {
    const LIST: List;

    /// Reads every field, so that each problem is noted, and gives the entry if there was none.
    fn read(reader: &mut Reader<'_>) -> Option<Self>;
}

impl Entry for Bin<Fraction> {
    const LIST: List = List::Bins;

    fn read(reader: &mut Reader<'_>) -> Option<Self> {
        let demand = reader.number(Field::Demand, None);
        let revenue = reader.number(Field::Revenue, Some(1));
        let supply = reader.supply();
        Some(Bin { demand: demand?, revenue: revenue?, supply: supply?, name: reader.name.clone() })
    }
}

impl Entry for Item<Fraction> {
    const LIST: List = List::Items;

    fn read(reader: &mut Reader<'_>) -> Option<Self> {
        let size = reader.number(Field::Size, None);
        let count = reader.take(Field::Count);
        let count = reader.count(&count, "count", "a whole number")?;
        // A count that overflows is past the limit on items either way, and the model says so.
        let count = usize::try_from(count).unwrap_or(usize::MAX);
        Some(Item { size: size?, count, name: reader.name.clone() })
    }
}

/// Reads the entry at `index` of its list.
pub(super) fn read<E: Entry>(value: Value<Fields>, index: usize, notes: &mut Notes) -> Option<E> {
    let mut reader = Reader::new(E::LIST, index, None, notes);
    let mut accepts = Value::Missing;
    match (E::LIST, value) {
        (_, Value::Nested(fields)) => {
            reader.fields = fields.flat;
            accepts = fields.accepts;
        }
        (List::Items, Value::Number(size)) => reader.bare_size = Value::Number(size),
        (List::Items, Value::Text(size)) => reader.bare_size = Value::Text(size),
        (List::Items, other) => {
            let cause = format!("An item must be a size, or like {{\"size\": 4}}, not {other}.");
            return reader.refuse(Field::Size, cause);
        }
        (List::Bins, other) => {
            let cause =
                format!("A bin must be like {{\"demand\": 10, \"revenue\": 25}}, not {other}.");
            return reader.refuse(Field::Demand, cause);
        }
    }
    reader.name = reader.read_name();
    reader.set_rules_aside(accepts);
    let entry = E::read(&mut reader);
    reader.warn_of_unknown_keys();
    entry
}

pub(super) struct Reader<'a> {
    list: List,
    index: usize,
    name: Option<Box<str>>,
    /// The fields not yet read.
    fields: Vec<(String, Value)>,
    /// An item may be given as its size alone.
    bare_size: Value,
    notes: &'a mut Notes,
}

impl<'a> Reader<'a> {
    pub fn new(list: List, index: usize, name: Option<Box<str>>, notes: &'a mut Notes) -> Self {
        Self { list, index, name, fields: Vec::new(), bare_size: Value::Missing, notes }
    }

    fn set_rules_aside(&mut self, accepts: Value<Texts>) {
        let Self { list, index, name, fields, notes, .. } = self;
        notes.has_rules |= fields.iter().any(|(key, _)| rules::rule_of(*list, key).is_some());
        let is_theirs = |(key, _): &(String, Value)| rules::is_their_key(*list, key);
        if ARE_BUILT && fields.iter().any(is_theirs) {
            let fields = fields.extract_if(.., |field| is_theirs(field)).collect();
            let given =
                GivenRules { list: *list, index: *index, name: name.clone(), fields, accepts };
            notes.given_rules.push(given);
        }
    }

    fn take(&mut self, field: Field) -> Value {
        match self.fields.iter().position(|(key, _)| key == field.key()) {
            Some(position) => self.fields.remove(position).1,
            None if field == Field::Size => std::mem::take(&mut self.bare_size),
            None => Value::Missing,
        }
    }

    fn place(&self, field: Field) -> Place {
        Place { list: self.list, index: self.index, name: self.name.clone(), field }
    }

    pub fn refuse<T>(&mut self, field: Field, cause: String) -> Option<T> {
        self.notes.problems.push(Problem { place: Some(self.place(field)), cause });
        None
    }

    /// Notes a problem that counts only if the instance is not [typed](super::typed).
    fn excuse(&mut self, field: Field, cause: String) {
        let place = Some(self.place(field));
        self.notes.untyped.get_or_insert(Problem { place, cause });
    }

    fn read_name(&mut self) -> Option<Box<str>> {
        match self.take(Field::Name) {
            name if name.is_missing() => None,
            Value::Text(name) => Some(name.into()),
            name @ Value::Number(_) => Some(name.to_string().into()),
            other => self.refuse(Field::Name, format!("The name must be text, not {other}.")),
        }
    }

    fn number(&mut self, field: Field, default: Option<u64>) -> Option<Fraction> {
        let value = self.take(field);
        self.quantity(value, field, field.key(), default)
    }

    /// Reads a value as the `field` is read. Messages call it by its own `key`.
    pub fn quantity(
        &mut self,
        value: Value,
        field: Field,
        key: &str,
        default: Option<u64>,
    ) -> Option<Fraction> {
        let (text, (digits, unit)) = match &value {
            // A revenue is an amount, and never a share of something.
            Value::Text(text) if field == Field::Revenue && text.ends_with('%') => {
                (text.as_str(), (text.as_str(), ""))
            }
            Value::Text(text) => (text.as_str(), split_unit(text)),
            _ => Default::default(),
        };
        let reading = match (&value, default) {
            (value, Some(default)) if value.is_missing() => return Some(default.into()),
            (value, None) if value.is_missing() => {
                let stray = self
                    .fields
                    .iter()
                    .find(|(other, _)| !["revenue", "count"].contains(&other.as_str()));
                let hint = stray.map(|(other, _)| format!(" Is \"{other:.40}\" meant for it?"));
                return self
                    .refuse(field, format!("The {key} is missing.{}", hint.unwrap_or_default()));
            }
            (Value::Number(number), _) => Fraction::from_float(*number),
            (Value::Text(_), _) => Fraction::parse(digits),
            _ => return self.refuse(field, format!("The {key} must be a number, not {value}.")),
        };
        let (reading, unit) = match reading {
            Ok(reading) => (reading, unit),
            Err(error) => {
                let cause = format!("The {key} {value} {error}.");
                let written = number::read(text, false).ok().map(Written::in_percent);
                let written = written.filter(|it| field != Field::Revenue || it.unit != "%");
                let Some((Some(reading), written)) = written.map(|it| (it.plain(), it)) else {
                    return self.refuse(field, cause);
                };
                self.excuse(field, cause);
                if matches!(written.form, Form::Clock | Form::PersianDecimal) {
                    let read = format!("{} {}", reading.value, written.unit);
                    let cause = format!("The {key} {value} was read as {}.", read.trim_end());
                    self.warn(WarningCode::Guessed, field, cause);
                }
                (reading, written.unit)
            }
        };
        let measure =
            Some(unit).filter(|_| number::IS_BUILT && !unit.is_empty() && field != Field::Revenue);
        let measure = measure.and_then(Measure::find);
        self.notes.measured.extend(measure.map(|measure| (self.index as u32, measure)));
        let notation = &mut self.notes.notations[usize::from(field == Field::Revenue)];
        if reading.value.denominator() > 1 {
            notation.observe(digits);
        }
        if !notation.observe_unit(unit, text) {
            let first = &notation.unit;
            let cause = format!("The {key} {value} is in {unit}, but others are in {first}.");
            if field == Field::Revenue || !are_convertible(unit, first) {
                return self.refuse(field, format!("{cause} {UNCONVERTIBLE}"));
            }
            self.excuse(field, format!("{cause} {ONE_UNIT}"));
        }
        if key == Field::Demand.key() && reading.value.numerator() == 0 {
            let why =
                if reading.rounded { format!(", and {value} rounds to 0") } else { String::new() };
            return self.refuse(field, format!("The demand must be more than 0{why}."));
        }
        if reading.rounded {
            let cause = format!(
                "The {key} {value} was rounded to {DECIMAL_PLACES} decimal places. \
                 A fraction written as text, like \"1/3\", stays exact."
            );
            self.warn(WarningCode::Rounded, field, cause);
        }
        Some(reading.value)
    }

    fn supply(&mut self) -> Option<Supply> {
        match self.take(Field::Count) {
            Value::Text(text)
                if text.trim().eq_ignore_ascii_case("unlimited") || text.trim() == "∞" =>
            {
                Some(Supply::Unlimited)
            }
            count => {
                self.count(&count, "count", "a whole number or \"unlimited\"").map(Supply::Count)
            }
        }
    }

    pub fn count(&mut self, value: &Value, key: &str, expected: &str) -> Option<u64> {
        let reading = match value {
            value if value.is_missing() => return Some(1),
            Value::Number(number) => Fraction::from_float(*number),
            // Digits are the same number in any script.
            Value::Text(text) => {
                Fraction::parse(&text.chars().map(number::western).collect::<String>())
            }
            _ => Err(NumberError::NotANumber),
        };
        match reading {
            Ok(count) if count.value.denominator() == 1 && !count.rounded => {
                Some(count.value.numerator())
            }
            Err(error @ (NumberError::TooLarge | NumberError::Negative)) => {
                self.refuse(Field::Count, format!("The {key} {value} {error}."))
            }
            _ => self.refuse(Field::Count, format!("The {key} must be {expected}, not {value}.")),
        }
    }

    fn warn_of_unknown_keys(&mut self) {
        for (key, _) in std::mem::take(&mut self.fields) {
            // One warning for a key will do, however many entries have it.
            let cause =
                format!("The key \"{key:.40}\" is unknown in {} and was ignored.", self.list.key());
            if !self.notes.warnings.iter().any(|warning| warning.cause == cause) {
                self.warn(WarningCode::Skipped, Field::Name, cause);
            }
        }
    }

    pub fn warn(&mut self, code: WarningCode, field: Field, cause: String) {
        let place = Some(self.place(field));
        self.notes.add(|| Warning { place, ..Warning::new(code, cause) });
    }
}

//! A forgiving reader of one JSON-like value.
//!
//! Serde would stop at the first wrong type, in its own words. Accepting anything here lets the
//! callers report every problem, with its place, in the user's words.

use std::fmt;

use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// Whatever stood where a value was expected. `Inner` says how to read a list or an object.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum Value<Inner = Flat> {
    #[default]
    Missing,
    Number(f64),
    Text(String),
    Nested(Inner),
    /// Something of no use here, described for a message: "a list".
    Other(&'static str),
}

/// Reads the inside of a list or an object. By default it skips it, so nesting costs nothing.
pub(crate) trait Nested: Sized {
    fn from_list<'de, A: SeqAccess<'de>>(mut list: A) -> Result<Value<Self>, A::Error> {
        while list.next_element::<IgnoredAny>()?.is_some() {}
        Ok(Value::Other("a list"))
    }

    fn from_object<'de, A: MapAccess<'de>>(mut object: A) -> Result<Value<Self>, A::Error> {
        while object.next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
        Ok(Value::Other("an object"))
    }
}

/// Expects neither a list nor an object.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Flat {}

impl Nested for Flat {}

impl<Inner> Value<Inner> {
    /// Whether nothing was given. An empty cell of a form counts as nothing.
    pub fn is_missing(&self) -> bool {
        match self {
            Self::Missing => true,
            Self::Text(text) => text.trim().is_empty(),
            _ => false,
        }
    }
}

/// Quotes the value for a message, briefly.
impl<Inner> fmt::Display for Value<Inner> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => f.write_str("nothing"),
            Self::Number(number) if *number == 0.0 || (1e-6..1e21).contains(&number.abs()) => {
                write!(f, "{number}")
            }
            Self::Number(number) => write!(f, "{number:e}"),
            Self::Text(text) if text.chars().nth(40).is_some() => write!(f, "\"{text:.40}…\""),
            Self::Text(text) => write!(f, "\"{text}\""),
            Self::Nested(_) => f.write_str("a list or an object"),
            Self::Other(what) => f.write_str(what),
        }
    }
}

impl<'de, Inner: Nested> Deserialize<'de> for Value<Inner> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue(std::marker::PhantomData))
    }
}

struct AnyValue<Inner>(std::marker::PhantomData<Inner>);

impl<'de, Inner: Nested> Visitor<'de> for AnyValue<Inner> {
    type Value = Value<Inner>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, a text, an array or a plain object")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Value::Missing)
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Self::Value, E> {
        Ok(Value::Other(if truth { "true" } else { "false" }))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(Value::Number(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Value::Text(text.into()))
    }

    fn visit_string<E>(self, text: String) -> Result<Self::Value, E> {
        Ok(Value::Text(text))
    }

    fn visit_bytes<E>(self, _: &[u8]) -> Result<Self::Value, E> {
        Ok(Value::Other("bytes"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        Inner::from_list(list)
    }

    fn visit_map<A: MapAccess<'de>>(self, object: A) -> Result<Self::Value, A::Error> {
        Inner::from_object(object)
    }
}

//! The keys that version 2 of the instance format adds: the rules, and an item's group.
//!
//! Version 1 ignores the rules, and the version may come after the lists. So these keys are set
//! aside as they stream in, and are read at the end. A group alone is no rule, so any version has it.

use serde::de::SeqAccess;

use super::entry::Reader;
use super::value::{Nested, Value};
use super::warning::{Measured, Notes, WarningCode};
use crate::model::rules::label;
use crate::model::{Field, Fraction, List, Problem, Rule, Rules};

pub(super) const GROUP: &str = "group";

/// The rule that a key names in this list.
pub(super) fn rule_of(list: List, key: &str) -> Option<Rule> {
    let rule = Rule::ALL.into_iter().find(|rule| rule.key() == key)?;
    ((rule == Rule::Apart) == (list == List::Items)).then_some(rule)
}

pub(super) fn is_their_key(list: List, key: &str) -> bool {
    rule_of(list, key).is_some() || list == List::Items && key == GROUP
}

/// The values in a list.
#[derive(Debug)]
pub(super) struct Texts(Vec<Value>);

impl Nested for Texts {
    fn from_list<'de, A: SeqAccess<'de>>(mut list: A) -> Result<Value<Self>, A::Error> {
        let mut values = Vec::new();
        while let Some(value) = list.next_element()? {
            values.push(value);
        }
        Ok(Value::Nested(Self(values)))
    }
}

/// Those keys of one bin or item, as they were written.
#[derive(Debug)]
pub(super) struct GivenRules {
    pub list: List,
    pub index: usize,
    pub name: Option<Box<str>>,
    pub fields: Vec<(String, Value)>,
    pub accepts: Value<Texts>,
}

#[derive(Default)]
pub(super) struct ReadRules {
    pub rules: Rules<Fraction>,
    /// The lengths that have a measure, by their place in [`Rules::lengths`].
    pub measured: Measured,
    pub problems: Vec<(Rule, Problem)>,
    lengths: u32,
}

/// Reads what was set aside. Unless the rules `are_obeyed`, they give only a warning.
pub(super) fn read(notes: &mut Notes, are_obeyed: bool) -> ReadRules {
    let mut read = ReadRules::default();
    let mut ignored = Vec::new();
    for mut given in std::mem::take(&mut notes.given_rules) {
        let group = given.take(GROUP);
        if !group.is_missing() {
            read.rules.item_mut(given.index).group =
                text_of(&mut given.reader(notes), GROUP, &group, are_obeyed);
        }
        for rule in Rule::ALL {
            let value = given.take(rule.key());
            if value.is_missing() || read.problems.len() >= Problem::MAX_LISTED {
                continue;
            }
            if are_obeyed {
                let earlier = notes.problems.len();
                read.read_rule(rule, value, &given, notes);
                read.problems
                    .extend(notes.problems.drain(earlier..).map(|problem| (rule, problem)));
            } else if !ignored.contains(&rule) {
                ignored.push(rule);
                let cause = format!(
                    "The rule \"{}\" was ignored, because version 1 has no rules. Write \"version\": 2 to have it obeyed.",
                    rule.key()
                );
                given.reader(notes).warn(WarningCode::Skipped, Field::Name, cause);
            }
        }
    }
    read
}

impl GivenRules {
    fn take(&mut self, key: &str) -> Value {
        let found = self.fields.iter_mut().find(|(other, _)| other == key);
        found.map_or(Value::Missing, |(_, value)| std::mem::take(value))
    }

    fn reader<'n>(&self, notes: &'n mut Notes) -> Reader<'n> {
        Reader::new(self.list, self.index, self.name.clone(), notes)
    }
}

impl ReadRules {
    fn read_rule(&mut self, rule: Rule, value: Value, given: &GivenRules, notes: &mut Notes) {
        let key = rule.key();
        let reader = &mut given.reader(notes);
        if rule == Rule::Apart {
            self.rules.item_mut(given.index).apart = text_of(reader, key, &value, true);
            return;
        }
        let rules = self.rules.bin_mut(given.index);
        match rule {
            Rule::MaxItems => rules.max_items = reader.count(&value, key, "a whole number"),
            Rule::Accepts => rules.accepts = groups_of(reader, &given.accepts),
            Rule::SameGroup => rules.same_group = truth_of(reader, &value) == Some(true),
            _ => {
                let length = reader.quantity(value, Field::Demand, key, None);
                *(if rule == Rule::MaxLoad {
                    &mut rules.max_load
                } else {
                    &mut rules.joint_loss
                }) = length;
                self.measured
                    .extend(notes.measured.pop().map(|(_, measure)| (self.lengths, measure)));
                self.lengths += 1;
            }
        }
    }
}

/// A number counts as its text. Anything else is a problem, if that `is_strict`.
fn text_of(reader: &mut Reader<'_>, key: &str, value: &Value, is_strict: bool) -> Option<Box<str>> {
    match value {
        Value::Text(text) => label(text),
        Value::Number(_) => label(&value.to_string()),
        _ if is_strict => {
            reader.refuse(Field::Name, format!("The {key} must be text, not {value}."))
        }
        _ => None,
    }
}

fn groups_of(reader: &mut Reader<'_>, accepts: &Value<Texts>) -> Option<Vec<Box<str>>> {
    match accepts {
        _ if accepts.is_missing() => None,
        Value::Nested(Texts(values)) => {
            let groups = values.iter().map(|value| text_of(reader, "accepted group", value, true));
            Some(groups.flatten().collect())
        }
        other => reader.refuse(
            Field::Demand,
            format!("\"accepts\" must be a list of groups, like [\"cod\", \"hake\"], not {other}."),
        ),
    }
}

fn truth_of(reader: &mut Reader<'_>, value: &Value) -> Option<bool> {
    match value {
        Value::Other("true") => Some(true),
        Value::Other("false") => Some(false),
        other => reader
            .refuse(Field::Demand, format!("\"sameGroup\" must be true or false, not {other}.")),
    }
}

/// Groups as one cell: `cod, hake`. One with a comma, a semicolon or a quote in it is quoted, and
/// none at all are two quotes.
#[cfg(feature = "files")]
pub(super) fn groups_as_text(groups: &[Box<str>]) -> String {
    let written = |group: &str| match group.contains([',', ';', '"']) || is_dash(group) {
        true => format!("\"{}\"", group.replace('"', "\"\"")),
        false => group.into(),
    };
    let groups: Vec<String> = groups.iter().map(|group| written(group)).collect();
    if groups.is_empty() { "\"\"".into() } else { groups.join(", ") }
}

/// A lone dash stands for an empty cell.
#[cfg(feature = "files")]
pub(super) fn is_dash(text: &str) -> bool {
    matches!(text, "-" | "–" | "—")
}

/// The reverse of [`groups_as_text`]. A semicolon parts two groups as a comma does.
#[cfg(feature = "files")]
pub(super) fn groups_in_text(text: &str) -> Vec<Box<str>> {
    let mut is_quoted = false;
    let parts = text.split(|c| {
        is_quoted ^= c == '"';
        !is_quoted && matches!(c, ',' | ';')
    });
    let unquoted = |part: &str| match part.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'))
    {
        Some(inside) => label(&inside.replace("\"\"", "\"")),
        None => label(part),
    };
    parts.map(str::trim).filter_map(unquoted).collect()
}

//! What a heading, a title or a label says. Words are one kind of evidence, and the shape of the
//! numbers is [the other](super::evidence).

use crate::formats::number::is_unit;
use crate::formats::vocabulary::{FIELDS, FILLERS, LISTS, PRICES, SUMS, among, may_be_label};
pub(super) use crate::formats::vocabulary::{totals_label, words};
use crate::model::unit::{Kind, Measure};
use crate::model::{Field, List};

/// Numbers that are often small and whole, and yet no count.
const DIMENSIONS: &str = "width height depth thickness diameter";
const ORDINALS: &str =
    "no nr num number pos position row line index rank priority grade year month week day date";
const KINDS: &str = "type kind category entity role typ";
/// A longer text is a sentence.
const MAX_WORDS: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    /// A field, of the list that the heading names, if any.
    Field(Field, Option<List>, Fit),
    /// "Item" or "Pieces", which may stand over names, counts or sizes.
    List {
        list: List,
        plural: bool,
    },
    /// A measurement that is not the size, unless nothing else is.
    Dimension,
    /// A number that measures nothing.
    Ordinal,
    /// Perhaps the column that says whether a row is a bin or an item.
    Kind,
    Unknown,
}

/// How well a heading fits its field. Of two columns for one field, the better fit is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// The numbers alone suggest it.
    Shape,
    AmongOtherWords,
    Synonym,
    Exact,
}

/// The one list that a title, a sheet's name or a heading speaks of.
pub(super) fn list_in(words: &[String]) -> Option<List> {
    let mut named = LISTS.iter().filter(|(_, list)| words.iter().any(|word| among(list, word)));
    named.next().filter(|_| named.next().is_none()).map(|&(list, _)| list)
}

/// The unit of a heading like "Demand (kg)" or "size_kg".
pub(super) fn unit_in(text: &str) -> Option<&str> {
    // What follows a slash is what it is reckoned for, as in kg/piece.
    let (text, _) =
        text.split_once('/').filter(|(start, _)| start.contains(['(', '['])).unwrap_or((text, ""));
    let words = |text| {
        str::rsplit(text, |c: char| " ([])_,/\n（）".contains(c))
            .map(|word| word.trim_end_matches('.'))
            .filter(|word| !word.is_empty())
    };
    // "Min" and "s" alone are headings of their own, and "per day" is no unit of the numbers.
    let is_own_heading = heading(text) != Heading::Unknown && words(text).count() == 1
        || field_of_letter(text).is_some();
    let is_rate = |word: &str| {
        word.len() > 2
            && word != "min"
            && (text.contains(" per ") || text.contains('/'))
            && Measure::find(word).is_some_and(|unit| unit.kind == Kind::Time)
    };
    words(text).next().filter(|word| is_unit(word) && !is_own_heading && !is_rate(word)).or_else(
        || {
            // "Length (mm) each". In "(in stock)", the "in" is no inch.
            words(bracketed(text)?).next().filter(|word| is_unit(word))
        },
    )
}

/// What a heading has in brackets.
pub(super) fn bracketed(text: &str) -> Option<&str> {
    Some(text.split_once(['(', '['])?.1.split_once([')', ']'])?.0)
}

/// The field that a textbook means by a single letter.
pub(super) fn field_of_letter(text: &str) -> Option<Field> {
    match text.to_ascii_lowercase().trim_end_matches(['i', 'j']).trim_end_matches('_') {
        "d" | "c" | "b" => Some(Field::Demand),
        "r" | "p" | "v" => Some(Field::Revenue),
        "s" | "w" | "l" | "a" => Some(Field::Size),
        "n" | "q" => Some(Field::Count),
        _ => None,
    }
}

/// The list that a title says the table under it is, as "Bins" and "Wanted" do.
pub(super) fn subject_of(title: &str) -> Option<List> {
    let is_demand = || matches!(heading(title), Heading::Field(Field::Demand, ..));
    list_in(&words(title)).or_else(|| is_demand().then_some(List::Bins))
}

pub(super) fn speaks_of_sum(text: &str) -> bool {
    words(text).iter().any(|word| among(SUMS, word))
}

impl Heading {
    pub fn field(self) -> Option<Field> {
        if let Self::Field(field, ..) = self { Some(field) } else { None }
    }

    /// Whether it is the demand or the size, without which there is no list.
    pub fn is_amount(self) -> bool {
        matches!(self.field(), Some(Field::Demand | Field::Size))
    }
}

pub(super) fn heading(text: &str) -> Heading {
    let mut words = words(text);
    if words.len() > MAX_WORDS {
        return Heading::Unknown;
    }
    if words.len() > 1 && words.last().is_some_and(|last| is_unit(last)) {
        words.pop();
    }
    let counts = matches!(&words[..], [first, .., last] if among("number no num", first) && last.ends_with('s'));
    let list = list_in(&words);
    let plural = words.last().is_some_and(|word| word.ends_with('s'));
    words.retain(|word| !among(FILLERS, word) && !LISTS.iter().any(|(_, list)| among(list, word)));

    // In "Label price", the last word says what it is.
    let last =
        words.last().and_then(|last| FIELDS.iter().position(|(_, known)| among(known, last)));
    let ends_in_number = last.is_some_and(|at| FIELDS[at].0 != Field::Name);
    let named = FIELDS
        .iter()
        .skip(usize::from(ends_in_number))
        .find(|(_, known)| words.iter().any(|word| among(known, word)));
    let (field, fit) = match (named, &words[..]) {
        (Some(&(field, _)), [word]) if among(field.key(), word) => (field, Fit::Exact),
        (Some(&(field, _)), [_]) => (field, Fit::Synonym),
        (Some(&(field, _)), _) => (field, Fit::AmongOtherWords),
        (None, _) if counts => (Field::Count, Fit::Synonym),
        (None, [word]) if among(KINDS, word) => return Heading::Kind,
        (None, []) => return list.map_or(Heading::Unknown, |list| Heading::List { list, plural }),
        (None, _) if words.iter().any(|word| among(DIMENSIONS, word)) => return Heading::Dimension,
        (None, [.., last]) if among(ORDINALS, last) || is_akin_to_ordinal(last) => {
            return Heading::Ordinal;
        }
        (None, _) => return Heading::Unknown,
    };
    match (field, list) {
        (Field::Size, Some(List::Bins)) => {
            Heading::Field(Field::Demand, list, fit.min(Fit::Synonym))
        }
        (Field::Demand | Field::Revenue, Some(List::Items)) => Heading::Unknown,
        _ => Heading::Field(field, list, fit),
    }
}

/// "Prio" and "Priorität" begin as "priority" does.
fn is_akin_to_ordinal(word: &str) -> bool {
    let start = word.get(..5).unwrap_or(word);
    start.len() > 3 && ORDINALS.split(' ').any(|known| known.len() > 7 && known.starts_with(start))
}

/// Whether a heading has a word for this field, though another may outweigh it.
pub(super) fn mentions(text: &str, field: Field) -> bool {
    let lists = || FIELDS.iter().filter(|(own, _)| *own == field);
    words(text).iter().any(|word| lists().any(|(_, known)| among(known, word)))
}

pub(super) fn mentions_price(text: &str) -> bool {
    words(text).iter().any(|word| among(PRICES, word))
}

/// Whether this is like "North Total" or "Total North". So is "Total Energies", so it is only a hint.
pub(super) fn may_label_subtotal(text: &str) -> bool {
    let mut words = text.trim_end_matches(':').split(' ');
    let (Some(first), Some(last)) = (words.next(), words.next_back()) else { return false };
    may_be_label(text) && [first, last].iter().any(|word| among(SUMS, &word.to_lowercase()))
}

/// Whether a heading like "Price per kg" or "€/kg" is that of a rate.
pub(super) fn is_rate(text: &str) -> bool {
    let text = text.to_lowercase().replace('/', " per ");
    let words: Vec<_> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.contains(&"unit")
        || words.windows(2).any(|pair| among("per pro par por", pair[0]) && is_unit(pair[1]))
}

//! What the text at the top of a column says that it holds.

use crate::formats::read::number::is_unit;
use crate::model::{Field, List};

/// The words for each field. Where a heading has several, as "required weight" does, the earlier
/// field wins.
const FIELDS: [(Field, &str); 5] = [
    (
        Field::Name,
        "name label id description customer client product sku bezeichnung kunde produkt nom produit nombre nome \
         cliente producto",
    ),
    (
        Field::Revenue,
        "revenue profit value price reward payoff pay payout payment income gain prize earning benefit \
         worth erlös gewinn ertrag preis wert umsatz revenu prix valeur ingreso beneficio precio valor \
         receita preço",
    ),
    (
        Field::Demand,
        "demand demanded quota capacity target requirement required need needed threshold minimum min \
         goal bedarf nachfrage kapazität demande demandée capacité demanda capacidad",
    ),
    (
        Field::Count,
        "count quantity qty copies supply stock available multiplicity frequency many anzahl menge \
         stück quantité cantidad quantidade pcs",
    ),
    (
        Field::Size,
        "size weight length volume mass duration wt größe grösse gewicht länge taille poids longueur \
         tamaño peso",
    ),
];
const LISTS: [(List, &str); 2] = [
    (List::Bins, "bin order container box boxes bag crate behälter"),
    (List::Items, "item piece object artikel"),
];
const KINDS: &str = "type kind category entity role typ";
const SUMS: &str = "total subtotal sum summe zwischensumme gesamtsumme gesamt ergebnis \
    gesamtergebnis totale totaal somme suma итого 合計 合计";
const FILLERS: &str = "of the in each how";
/// A longer text is a sentence.
const MAX_WORDS: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    /// A field, of the list that the heading names, if any.
    Field(Field, Option<List>, Fit),
    /// Perhaps the column that says whether a row is a bin or an item.
    Kind,
    Unknown,
}

/// How well a heading fits its field. Of two columns for one field, the better fit is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    AmongOtherWords,
    Synonym,
    Exact,
}

fn among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| word == known || word.strip_suffix('s') == Some(known))
}

/// The words before any bracket, in lower case. `itemSize` and `item_size` are two.
pub(super) fn words(text: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for c in text.chars().take(200).take_while(|c| !"([".contains(*c)) {
        if c.is_uppercase() && last.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase());
        last = c;
    }
    spaced
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(Into::into)
        .collect()
}

/// The one list that a title, a sheet's name or a heading speaks of.
pub(super) fn list_in(words: &[String]) -> Option<List> {
    let mut named = LISTS.iter().filter(|(_, list)| words.iter().any(|word| among(list, word)));
    named.next().filter(|_| named.next().is_none()).map(|&(list, _)| list)
}

/// The unit of a heading like "Demand (kg)" or "size_kg".
pub(super) fn unit_in(text: &str) -> Option<&str> {
    text.rsplit(|c: char| " ([])_,/".contains(c))
        .find(|word| !word.is_empty())
        .filter(|word| is_unit(word))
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
    words.retain(|word| !among(FILLERS, word) && !LISTS.iter().any(|(_, list)| among(list, word)));

    let named = FIELDS.iter().find(|(_, known)| words.iter().any(|word| among(known, word)));
    let (field, fit) = match (named, &words[..]) {
        (Some(&(field, _)), [word]) if among(field.key(), word) => (field, Fit::Exact),
        (Some(&(field, _)), [_]) => (field, Fit::Synonym),
        (Some(&(field, _)), _) => (field, Fit::AmongOtherWords),
        (None, _) if counts => (Field::Count, Fit::Synonym),
        (None, [word]) if among(KINDS, word) => return Heading::Kind,
        (None, []) if list.is_some() => (Field::Name, Fit::AmongOtherWords),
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

/// Whether a cell is the label of a row of totals, and if so whether they are sums.
pub(super) fn totals_label(text: &str) -> Option<bool> {
    const OTHERS: &str = "average avg mean median durchschnitt moyenne";
    if !may_begin_label(text) || text.len() > 30 {
        return None;
    }
    let mut words = words(text);
    let aside = |word: &str| {
        let lists = FIELDS.iter().map(|field| field.1).chain(LISTS.iter().map(|list| list.1));
        lists.chain([FILLERS, "grand sub sous all général general"]).any(|list| among(list, word))
    };
    if !words.iter().any(|word| among(SUMS, word) || among(OTHERS, word)) {
        return None;
    }
    words.retain(|word| !aside(word));
    matches!(&words[..], [_]).then(|| among(SUMS, &words[0]))
}

/// Most cells are ordinary names, and their first letter spares them a closer look.
fn may_begin_label(text: &str) -> bool {
    text.starts_with(|c: char| !c.is_ascii() || "tsgamdez".contains(c.to_ascii_lowercase()))
}

/// Whether this is like "North Total" or "Total North". So is "Total Energies", so it is only a hint.
pub(super) fn may_label_subtotal(text: &str) -> bool {
    let mut words = text.trim_end_matches(':').split(' ');
    let (Some(first), Some(last)) = (words.next(), words.next_back()) else { return false };
    [first, last].iter().any(|word| may_begin_label(word) && among(SUMS, &word.to_lowercase()))
}

/// Whether a heading like "Price per kg" or "€/kg" is that of a rate.
pub(super) fn is_rate(text: &str) -> bool {
    let text = text.to_lowercase().replace('/', " per ");
    let words: Vec<_> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.contains(&"unit")
        || words.windows(2).any(|pair| among("per pro par por", pair[0]) && is_unit(pair[1]))
}

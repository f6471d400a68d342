//! The words for fields, lists and totals, in several languages. Tables and typed lists share them.

use std::sync::LazyLock;

use crate::model::{Field, List};

/// The words for each field. Where a heading has several, as "required weight" does, the earlier
/// field wins.
pub(super) const FIELDS: [(Field, &str); 7] = [
    (Field::Name, "name label id description sku bezeichnung nom nombre nome"),
    (
        Field::Revenue,
        "revenue profit value reward payoff pay payout payment income gain prize earning benefit worth \
         erlös gewinn ertrag wert umsatz revenu valeur ingreso beneficio valor receita",
    ),
    (Field::Revenue, PRICES),
    (
        Field::Demand,
        "demand demanded quota capacity target requirement required need needed threshold minimum min \
         goal wanted bedarf nachfrage kapazität demande demandée capacité demanda capacidad",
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
    // Whose a number is: "Customer" is a name, but "Customer value" a revenue.
    (Field::Name, "customer client product kunde produkt produit cliente producto"),
];
/// A bin pays one of these, or an item costs it.
pub(super) const PRICES: &str = "price preis prix precio preço";
pub(super) const LISTS: [(List, &str); 2] = [
    (List::Bins, "bin order container box boxes bag crate behälter"),
    (List::Items, "item piece object artikel"),
];
pub(super) const SUMS: &str = "total subtotal sum summe zwischensumme gesamtsumme gesamt ergebnis \
    gesamtergebnis totale totaal somme suma итого 合計 合计";
const OTHERS: &str = "average avg mean median durchschnitt moyenne";
pub(super) const FILLERS: &str = "of the in each how";

pub(super) fn among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| word == known || word.strip_suffix('s') == Some(known))
}

/// The words before any bracket, in lower case. `itemSize` and `item_size` are two.
pub(super) fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut last = ' ';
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

/// Whether a cell is the label of a row of totals, and if so whether they are sums.
pub(super) fn totals_label(text: &str) -> Option<bool> {
    if text.len() > 30 || !may_be_label(text) {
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

/// Most cells are ordinary names, and this spares them a closer look.
pub(super) fn may_be_label(text: &str) -> bool {
    static LABELS: LazyLock<Vec<&[u8]>> =
        LazyLock::new(|| SUMS.split(' ').chain(OTHERS.split(' ')).map(singular).collect());
    fn singular(word: &str) -> &[u8] {
        word.strip_suffix(['s', 'S']).unwrap_or(word).as_bytes()
    }
    let is_label = |word: &[u8]| {
        let last = word.last().map(u8::to_ascii_lowercase);
        let ends_with = |label: &&[u8]| {
            label.last().copied() == last
                && word.len() >= label.len()
                && word[word.len() - label.len()..].eq_ignore_ascii_case(label)
        };
        word.len() > 2 && LABELS.iter().any(ends_with)
    };
    !text.is_ascii()
        || text
            .split(|c: char| !c.is_ascii_alphabetic())
            .filter(|word| word.len() > 2)
            .map(singular)
            .any(is_label)
}

//! An algorithm's working state, in two shapes that a page can draw without knowing the algorithm.

use serde::Serialize;

use super::Words;
use crate::model::{Packing, Queue};

/// A part of an algorithm's state.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
#[expect(missing_docs)]
pub enum Panel {
    /// A queue, some candidates, or a few numbers.
    List { title: &'static str, entries: Vec<Entry> },
    /// A bipartite graph. An edge is an index into `items`, one into `bins`, and whether it is matched.
    Graph {
        title: &'static str,
        items: Vec<String>,
        bins: Vec<String>,
        edges: Vec<(usize, usize, bool)>,
    },
}

/// One thing in a list.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[expect(missing_docs)]
pub struct Entry {
    pub label: String,
    pub value: String,
    pub mark: Mark,
}

/// How an entry stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[expect(missing_docs)]
pub enum Mark {
    Plain,
    Current,
    Won,
    Lost,
}

impl Entry {
    pub(crate) fn new(label: impl Into<String>, value: impl Into<String>) -> Self {
        Self { label: label.into(), value: value.into(), mark: Mark::Plain }
    }
}

const MAX_ENTRIES: usize = 14;

impl Panel {
    /// A list of the first few entries.
    pub(crate) fn list(title: &'static str, entries: &mut dyn Iterator<Item = Entry>) -> Self {
        let mut shown: Vec<_> = entries.take(MAX_ENTRIES + 1).collect();
        if shown.len() > MAX_ENTRIES {
            shown[MAX_ENTRIES] = Entry::new("…", "");
        }
        Self::List { title, entries: shown }
    }

    /// A queue around its head. `tried` says whether the bin at a position has had its turn.
    pub(crate) fn queue(
        words: Words<'_>,
        (queue, order): (Queue, &[usize]),
        packing: &Packing,
        current: Option<usize>,
        tried: &dyn Fn(usize) -> bool,
    ) -> Self {
        let head = (0..order.len()).position(|position| !tried(position)).unwrap_or(order.len());
        let start = if order.len() > MAX_ENTRIES { head.saturating_sub(4) } else { 0 };
        let entries = order.iter().enumerate().skip(start).map(|(position, &bin)| {
            let mark = match packing.covers().any(|cover| cover.bin == bin) {
                _ if current == Some(bin) => Mark::Current,
                true => Mark::Won,
                false if tried(position) => Mark::Lost,
                false => Mark::Plain,
            };
            Entry { mark, ..Entry::new(words.bin(bin), words.rank(queue, bin)) }
        });
        let title = if queue == Queue::Revenue { "Revenue queue" } else { "Efficiency queue" };
        Self::list(title, &mut (start > 0).then(|| Entry::new("…", "")).into_iter().chain(entries))
    }

    /// Competing results, as far as they are known. `highlight` picks one out.
    pub(crate) fn candidates(
        words: Words<'_>,
        names: &[&str],
        revenues: &[u64],
        highlight: (usize, Mark),
    ) -> Self {
        let mut entries = names.iter().enumerate().map(|(index, &name)| Entry {
            mark: if index == highlight.0 { highlight.1 } else { Mark::Plain },
            ..Entry::new(
                name,
                revenues.get(index).map_or("?".into(), |&revenue| words.revenue(revenue)),
            )
        });
        Self::list("Candidates", &mut entries)
    }
}

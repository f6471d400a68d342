//! A proof of an upper bound, as data. `docs/certificates.md` gives the format, and
//! `checker/verify.js` checks it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize, Serializer};

use super::Fraction;

/// A proof that no solution earns more than some bound. Write it as JSON with `serde`, or with
/// [`Certificate::to_json`], and anyone can check it without trusting this crate.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Certificate {
    version: u32,
    #[serde(serialize_with = "as_text")]
    bound: Fraction,
    /// A tree in preorder: each split is followed by the case where it holds, and then the other.
    pub(crate) steps: Vec<ProofStep>,
}

impl Certificate {
    pub(crate) fn new(bound: Fraction, steps: Vec<ProofStep>) -> Self {
        Self { version: 1, bound, steps }
    }

    /// What it proves that no solution earns more than.
    pub fn upper_bound(&self) -> Fraction {
        self.bound
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a certificate is plain data")
    }
}

fn as_text<S: Serializer>(bound: &Fraction, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(bound)
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum ProofStep {
    Split(Split),
    Leaf(Leaf),
    /// The checker is to try every solution. It takes few items only.
    Exhaustive {
        exhaustive: bool,
    },
}

/// A statement about a solution. `bins` is the rank of a demand, from the smallest.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
pub(crate) enum Split {
    /// At most this many of these bins are covered.
    Count { bins: usize, at_most: usize },
    /// One more of these bins holds just these items. Each is the rank of a size, from the largest.
    Cover { bins: usize, cover: Vec<usize> },
}

/// The prices that close a case. The other fields only spare the checker work.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Leaf {
    /// One for each size. If there are none, each item's price is its size.
    #[serde(serialize_with = "or_sizes")]
    pub prices: Option<Vec<u64>>,
    /// The Lagrangian multiplier of the knapsack's cardinality constraint.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee: Option<u64>,
    /// The load that one cell of the pricing table stands for, if that is more than 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grain: Option<u64>,
    /// By the rank of their demand, the costs that are above what the table shows.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub costs: BTreeMap<usize, u64>,
}

fn or_sizes<S: Serializer>(prices: &Option<Vec<u64>>, serializer: S) -> Result<S::Ok, S::Error> {
    match prices {
        Some(prices) => prices.serialize(serializer),
        None => serializer.serialize_str("sizes"),
    }
}

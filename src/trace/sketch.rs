//! What a step draws beside its stacks. Sketches are for the page, and no part of the interface.

use serde::Serialize;

/// The idea of an algorithm, where whole items in bins cannot show it. It may change in any release.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Sketch {
    /// Bins that hold parts of items: each stack's bin and whether it is covered, and then each
    /// piece's item, its size in units, and its stack unless it is still left over.
    Pieces(Vec<(usize, bool)>, Vec<(usize, String, Option<usize>)>),
    /// An augmenting path: each edge as an item and a bin of the graph panel, and whether it
    /// enters the matching or leaves it.
    Path(Vec<(usize, usize, bool)>),
    /// A node of the search tree: its depth, its decision and its bound. Its parent is the last
    /// node one level up.
    Node(usize, String, String),
    /// The last node is cut off, for this reason.
    Cut(String),
    /// The step's solution is the best so far, and earns this.
    Best(String),
    /// The packing line of an online algorithm.
    Conveyor(Conveyor),
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub(crate) struct Conveyor {
    /// The bins in the lanes, and then the last few that were covered, newest first.
    pub stations: Vec<Station>,
    /// The most stations that any step of the run has.
    pub places: usize,
    /// How many open bins are not among them.
    pub unseen: usize,
    /// The first of the items that are yet to come.
    pub belt: Vec<usize>,
    /// How many items have come.
    pub arrived: usize,
}

/// One copy of a bin on a conveyor.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub(crate) struct Station {
    pub bin: usize,
    pub copy: u64,
    pub items: Vec<usize>,
    /// A covered bin has none.
    pub lane: Option<usize>,
    /// What it is called in the place of its own name.
    pub name: Option<String>,
    /// Whether it has just taken an item.
    pub flagged: bool,
}

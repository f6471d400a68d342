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
}

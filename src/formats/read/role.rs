//! The roles that a column can have, in hints, previews and accounts.

use serde::{Deserialize, Serialize};

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs)]
pub enum Role {
    Ignore,
    Demand,
    Revenue,
    BinCount,
    BinName,
    Size,
    ItemCount,
    ItemName,
    /// Whether the row is a bin or an item. The two lists then share the other columns.
    Kind,
    /// The unit of each row's demand or size. It belongs to the nearest of those on its left.
    Unit,
}

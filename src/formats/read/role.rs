//! The roles that a column can have, in hints, previews and accounts.

use serde::{Deserialize, Serialize};

use crate::model::List;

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
    /// The item's group.
    Group,
    /// Items with the same text here are kept apart.
    Apart,
    MaxItems,
    MaxLoad,
    JointLoss,
    /// The groups that the bin accepts, with commas between them.
    Accepts,
    /// Yes or no.
    SameGroup,
}

impl Role {
    /// The list that it says something about, unless that may be either.
    pub(super) fn list(self) -> Option<List> {
        match self {
            Self::Ignore | Self::Kind | Self::Unit => None,
            Self::Size | Self::ItemCount | Self::ItemName | Self::Group | Self::Apart => {
                Some(List::Items)
            }
            _ => Some(List::Bins),
        }
    }
}

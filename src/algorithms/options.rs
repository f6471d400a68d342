//! The choices that the paper leaves open.

use crate::model::Queue;

/// Settings for a run. Start from the default and change fields.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How the greedy algorithms stack smaller items.
    pub fill: Fill,
    /// The queue that `fair` starts with. Without it, a coin drawn from `seed` decides.
    pub first: Option<Queue>,
    /// Seeds every random choice. The default is fixed, so a result can be repeated.
    pub seed: u64,
    /// Once `branch-and-bound` has proved the revenue, it looks for the least load that earns it.
    /// With `Some(true)` it goes on until that is proved too, and with `Some(false)` it does not
    /// look. The default is a brief attempt, which always settles 12 items.
    pub minimize_load: Option<bool>,
    /// How many bins `harmonic` and `least-overfill` may have open at once. The default is 8.
    pub open_bins: Option<usize>,
    /// For a page that cannot load the linear program: search without it.
    pub(crate) without_patterns: bool,
    /// A search looks only for solutions that earn more than this, and ends if there are none.
    pub(crate) cutoff: u64,
}

impl Options {
    /// The same, for a caller that will read only the revenue.
    pub(crate) fn for_revenue_alone(self) -> Self {
        Self { minimize_load: Some(false), ..self }
    }
}

/// The two readings of the paper's Figure 2, whose words and indices disagree.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Fill {
    /// From the smallest item up, as the figure's indices say.
    #[default]
    Smallest,
    /// From the largest item below the demand down, as its words say.
    Largest,
}

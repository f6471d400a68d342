//! The choices that the paper leaves open.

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

/// An order of the bins. Remaining ties keep the order of the instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Queue {
    /// By falling revenue, then falling efficiency.
    Revenue,
    /// By falling revenue ÷ demand, then falling revenue.
    Efficiency,
}

impl Queue {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Revenue => "revenue",
            Self::Efficiency => "efficiency",
        }
    }

    pub(super) fn other(self) -> Self {
        match self {
            Self::Revenue => Self::Efficiency,
            Self::Efficiency => Self::Revenue,
        }
    }
}

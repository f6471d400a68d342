//! The two orders in which a greedy algorithm can serve the bins.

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

    pub(crate) fn other(self) -> Self {
        match self {
            Self::Revenue => Self::Efficiency,
            Self::Efficiency => Self::Revenue,
        }
    }
}

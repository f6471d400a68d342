//! Which items go in which bins, and what that is known to be worth.

use super::Instance;

/// One covered copy of a bin.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cover<'a> {
    /// An index into the instance's bins.
    pub bin: usize,
    /// Indices into the instance's items, from the bottom of the stack up, one per copy.
    pub items: &'a [usize],
}

impl Cover<'_> {
    /// The size of its items together, less what its bin loses at their joints.
    pub fn load(&self, instance: &Instance) -> u64 {
        instance.load_in(self.bin, self.items)
    }
}

/// A list of covers. All their items share one vector, so adding a cover allocates nothing.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Packing {
    items: Vec<usize>,
    /// Each cover's bin, and where its items end.
    ends: Vec<(usize, usize)>,
}

impl Packing {
    /// Covers one more copy of `bin`.
    pub fn push(&mut self, bin: usize, items: impl IntoIterator<Item = usize>) {
        self.items.extend(items);
        self.ends.push((bin, self.items.len()));
    }

    /// The covers, in the order they were made.
    pub fn covers(&self) -> impl ExactSizeIterator<Item = Cover<'_>> {
        let mut start = 0;
        self.ends.iter().map(move |&(bin, end)| {
            let items = &self.items[start..end];
            start = end;
            Cover { bin, items }
        })
    }

    /// What the covered bins pay.
    pub fn revenue(&self, instance: &Instance) -> u64 {
        self.ends.iter().map(|&(bin, _)| instance.bins()[bin].revenue).sum()
    }

    /// The size of all the items in bins.
    pub fn load(&self, instance: &Instance) -> u64 {
        instance.load(&self.items)
    }

    /// The items in no bin, one index per copy.
    pub fn unused_items(&self, instance: &Instance) -> Vec<usize> {
        let mut left: Vec<_> = instance.items().iter().map(|item| item.count).collect();
        for &item in &self.items {
            left[item] -= 1;
        }
        let copies = |(item, count)| std::iter::repeat_n(item, count);
        left.into_iter().enumerate().flat_map(copies).collect()
    }
}

/// A reason why no solution earns more than some bound.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Proof {
    /// Not even items poured like water into the most efficient bins would.
    Pouring,
    /// No set of bins whose demands fit in the total size pays more.
    Knapsack,
    /// Bin completion tried or ruled out every cover.
    BinCompletion,
    /// Prices from the linear program over patterns rule it out, in every branch.
    #[serde(rename = "column-generation")]
    Patterns,
    /// Every partition of the items was tried.
    Enumeration,
}

impl Proof {
    /// Its name in the solution format.
    pub fn id(self) -> &'static str {
        match self {
            Self::Pouring => "pouring",
            Self::Knapsack => "knapsack",
            Self::BinCompletion => "bin-completion",
            Self::Patterns => "column-generation",
            Self::Enumeration => "enumeration",
        }
    }
}

/// An algorithm's answer. Revenues are in units of [`Instance::revenue_scale`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The id of the algorithm that made it.
    pub algorithm: &'static str,
    /// The covered bins.
    pub packing: Packing,
    /// What they pay.
    pub revenue: u64,
    /// No solution of the instance earns more.
    pub upper_bound: u64,
    /// The reasoning that gave the upper bound.
    pub bound_by: Proof,
    /// For an algorithm that takes the best of several, the id of the one that won.
    pub winner: Option<&'static str>,
    /// Whether the algorithm was stopped before its end.
    pub stopped: bool,
    /// Whether it is proved that no solution with this revenue has a smaller total load.
    pub least_load: bool,
    /// No solution that earns as much has a smaller total load. It is in units of
    /// [`Instance::size_scale`], and only an algorithm that looks for the least load gives it.
    pub load_bound: Option<u64>,
}

impl Solution {
    /// A solution that earns what `packing` pays. It is not yet [checked](super::check).
    pub fn new(
        algorithm: &'static str,
        instance: &Instance,
        packing: Packing,
        upper_bound: u64,
    ) -> Self {
        let revenue = packing.revenue(instance);
        Self {
            algorithm,
            packing,
            revenue,
            upper_bound,
            bound_by: Proof::Pouring,
            winner: None,
            stopped: false,
            least_load: false,
            load_bound: None,
        }
    }

    /// Whether the bound proves that nothing earns more.
    pub fn proven_optimal(&self) -> bool {
        self.revenue == self.upper_bound
    }
}

//! The pricing problem: cheap covers of each class, at given prices.
//!
//! Without rules it is a minimization knapsack, and one table serves every class: see [`plain`].
//! With them, each class has a knapsack of its own: see [`ruled`].

mod plain;
mod ruled;

use super::branch::{Branch, Pattern};
use crate::monitor::{Meter, Stopped};

/// Prices and costs stop here, so that the sum of two fits in a `u32`.
pub(super) const MAX_PRICE: u32 = 1 << 30;

#[derive(Clone)]
pub(super) enum Pricing {
    Plain(plain::Pricing),
    Ruled(ruled::Pricing),
}

/// What is known of a class's cheapest cover.
pub(super) struct CheapestCover {
    /// No allowed cover costs less.
    pub lower_bound: u64,
    /// The cheapest one found below the limit.
    pub pattern: Option<Pattern>,
}

/// Is shown a cover and its price, and gives the limit for the covers after it.
type Visit<'v> = &'v mut dyn FnMut(Pattern, u64) -> u64;

impl Pricing {
    pub fn of(root: &Branch) -> Self {
        match root.rules {
            Some(_) => Self::Ruled(ruled::Pricing::default()),
            None => Self::Plain(plain::Pricing::default()),
        }
    }

    /// Fills the tables for a branch's items, with up to `max_width` cells in a row.
    pub fn set_prices(
        &mut self,
        branch: &Branch,
        prices: &[u64],
        max_width: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Stopped> {
        match self {
            Self::Plain(pricing) => pricing.set_prices(branch, prices, max_width, meter),
            Self::Ruled(pricing) => pricing.set_prices(branch, prices, max_width, meter),
        }
    }

    /// Whether wider tables would know no more.
    pub fn is_exact(&self) -> bool {
        match self {
            Self::Plain(pricing) => pricing.is_exact(),
            Self::Ruled(pricing) => pricing.is_exact(),
        }
    }

    /// The load that one cell of the table stands for. Under rules there is no single table.
    pub fn grain(&self) -> u64 {
        match self {
            Self::Plain(pricing) => pricing.grain(),
            Self::Ruled(_) => 1,
        }
    }

    /// No cover of an open class costs less.
    pub fn lower_bound(&self, branch: &Branch, class: usize) -> u64 {
        match self {
            Self::Plain(pricing) => pricing.lower_bound(branch.classes[class].demand),
            Self::Ruled(pricing) => pricing.lower_bound(class),
        }
    }

    /// Many covers that cost less than their class's limit. `wanted` has `(class, limit)` pairs.
    pub fn cheap_covers(
        &self,
        branch: &Branch,
        wanted: &[(usize, u64)],
        meter: &mut Meter<'_>,
    ) -> Result<Vec<Pattern>, Stopped> {
        let mut patterns = match self {
            Self::Plain(pricing) => pricing.cheap_covers(branch, wanted, meter)?,
            Self::Ruled(pricing) => pricing.cheap_covers(wanted, meter)?,
        };
        patterns.retain(|pattern| !branch.banned.contains(pattern));
        debug_assert!(
            patterns.iter().all(|pattern| branch.is_cover(pattern)),
            "a priced pattern does not cover its bin"
        );
        Ok(patterns)
    }

    /// Shows `visit` each allowed cover that costs less than the limit. Says whether it came to an
    /// end before it had used up `steps`.
    pub fn each_cover(
        &self,
        branch: &Branch,
        class: usize,
        limit: u64,
        steps: &mut usize,
        visit: Visit<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        match self {
            Self::Plain(pricing) => pricing.each_cover(branch, class, limit, steps, visit, meter),
            Self::Ruled(pricing) => pricing.each_cover(branch, class, limit, steps, visit, meter),
        }
    }

    /// Looks for an open class's cheapest allowed cover, if that costs less than `limit`.
    pub fn cheapest_cover(
        &self,
        branch: &Branch,
        class: usize,
        limit: u64,
        steps: &mut usize,
        meter: &mut Meter<'_>,
    ) -> Result<CheapestCover, Stopped> {
        let lower_bound = self.lower_bound(branch, class);
        let mut least = limit;
        let mut pattern = None;
        let mut keep = |found, price| {
            least = price;
            pattern = Some(found);
            price
        };
        let complete = self.each_cover(branch, class, limit, steps, &mut keep, meter)?;
        let lower_bound = if complete { least.max(lower_bound) } else { lower_bound };
        Ok(CheapestCover { lower_bound, pattern })
    }
}

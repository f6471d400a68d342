//! Branch and price: the methods that rest on a linear program of patterns.
//!
//! # The master program
//!
//! A *class* k is all the bins with one demand and the same rules, and a *pattern* p is a minimal set of items that
//! covers such a bin. Pattern p holds a(i,p) copies of item i, of which there are n(i). Bin b pays
//! r(b) and has m(b) copies. Let x(p) say how often p is used, and y(b) how often b is covered.
//!
//! ```text
//! maximize    Σ_b r(b) y(b)
//! subject to  Σ_p a(i,p) x(p)  ≤  n(i)                  for each item i     (dual π(i))
//!             Σ_{b in k} y(b)  ≤  Σ_{p in k} x(p)       for each class k    (dual μ(k))
//!             0 ≤ y(b) ≤ m(b),   x(p) ≥ 0
//! ```
//!
//! With whole x and y this is bin covering itself. [`master`] solves its linear relaxation.
//!
//! # Its dual
//!
//! ```text
//! minimize    Σ_i n(i) π(i)  +  Σ_b m(b) max(0, r(b) − μ(class of b))
//! subject to  Σ_i a(i,p) π(i)  ≥  μ(k)                  for each pattern p of each class k
//!             π(i) ≥ 0,   μ(k) ≥ 0
//! ```
//!
//! The dual values are also called *prices*. A pattern's *reduced cost* is Σ_i a(i,p) π(i) − μ(k).
//!
//! There are far too many patterns to list. A missing one matters only if its reduced cost is
//! negative, so [`generation`] asks [`pricing`] for the cheapest pattern of each class at the
//! prices π, and adds it if it costs less than μ(k). This is column generation (Gilmore and Gomory,
//! 1961).
//!
//! # The safe bound
//!
//! The simplex method works in floating point, so its value proves nothing. [`bound`] rounds the
//! prices to integers π(i) ≥ 0, and takes any c(k) ≤ min_{p in k} Σ_i a(i,p) π(i). The items in a
//! covered bin then cost at least c(k), and no solution uses more items than there are, so
//!
//! ```text
//! optimum  ≤  max { Σ_b r(b) y(b)  :  Σ_b c(class of b) y(b) ≤ Σ_i n(i) π(i),  y(b) in 0..=m(b) }
//! ```
//!
//! That is a surrogate relaxation: the item rows are added up, with the weights π. It is a knapsack
//! in integers, and it holds for any prices. Where it helps, the program and the knapsack also have
//! a cardinality constraint on the bins, as [`knapsack`](super::knapsack) explains.
//!
//! # The methods
//!
//! [`root`] works on the program of the whole instance. Then [`dives`] turn its fractions into
//! solutions, and the [`tree`] branches on them for a proof. [`rebuild`] dives on parts of the best
//! solution. All of them [`finish`] a branch exactly once few patterns matter in it, and
//! [`proving`] tries that on the root. [`certify`] is a search of its own, which writes its proof down.

mod bound;
mod branch;
pub(crate) mod certify;
mod dive;
mod dives;
mod finish;
mod forced;
mod generation;
mod listing;
mod master;
mod pricing;
mod proving;
mod rebuild;
mod root;
#[cfg(test)]
mod tests;
mod tree;

pub(super) use rebuild::start as start_rebuilding;
pub(super) use root::start;

/// A value this near to a whole number counts as one, when choosing a branch.
const INTEGRALITY: f64 = 1e-4;

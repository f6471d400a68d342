//! The problem itself: exact numbers, instances, rules, orderings, solutions, and the checker.
//!
//! Nothing here knows about algorithms, files or screens.

mod begun;
mod builder;
mod certificate;
mod check;
mod efficiency;
mod error;
mod flaw;
mod fraction;
mod instance;
mod letters;
pub mod limits;
mod notation;
mod queue;
pub(crate) mod rules;
mod scale;
mod solution;
pub(crate) mod sort;
mod sorted;
#[cfg(test)]
mod tests;
pub(crate) mod unit;

pub use builder::{InstanceBuilder, Quantity};
pub use certificate::Certificate;
pub(crate) use certificate::{Leaf, ProofStep, Split};
pub use check::{broken_rule, check};
pub(crate) use efficiency::{by_efficiency, earnings};
pub use error::{Error, Field, List, Place, Problem};
pub use flaw::Flaw;
pub(crate) use fraction::gcd;
pub use fraction::{Fraction, NumberError, Reading};
pub use instance::{Bin, Instance, Item, Supply};
pub(crate) use letters::letters;
pub(crate) use notation::Notation;
pub use queue::Queue;
pub(crate) use rules::Rules;
pub use rules::{BinRules, Labels, Rule};
pub use scale::Scale;
pub use solution::{Cover, Packing, Proof, Solution};
pub(crate) use sorted::Sorted;

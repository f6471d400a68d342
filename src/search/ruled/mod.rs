//! The search under the user's rules.
//!
//! A rule only takes covers away, so every bound on the instance without it stays true. What fails
//! is each argument that swaps items, or that takes a bin for its demand alone.
//!
//! | Part of the search | Under rules |
//! | --- | --- |
//! | The knapsack bounds, and fixing by waste | They stay. |
//! | The bounds from prices, and branch and cut | They stay, since they hold for any set of patterns. |
//! | The first solution | [`greedy`] takes the heuristic's place. |
//! | Presolve | [`reduce`](reduce()) merges only what is alike in every way. |
//! | Bin completion | It lists all [`Obedient`] covers, and a bin dominates only one with its rules. |
//! | Pricing | It has the rules inside, for each class. |
//! | Substituting a larger item | Only as far as [`Rules::substitutions`] allows. |
//! | Filling, counting, and forced covers | They are left out. |
//! | Polishing for the least load | [`lightest`] asks bin completion for it. |
//!
//! Groups also give a method of their own, which [splits](split) the instance.

mod covers;
mod greedy;
mod lightest;
mod reduce;
mod rules;
mod split;
mod stack;
#[cfg(test)]
pub(super) mod tests;

use super::completion::Completion;
use super::instance::ReducedInstance;
use super::schedule::{Schedule, Share};
use crate::model::{Instance, Packing, Sorted};
pub(super) use covers::Obedient;
pub(super) use lightest::lightest;
pub(super) use reduce::{Kinds, reduce};
#[cfg_attr(feature = "wasm-light", allow(unused_imports))]
pub(super) use rules::{BinRules, Labels, Rules};

/// A packing that obeys the rules, and needs no search.
pub(crate) fn first_packing(instance: &Instance, sorted: &Sorted) -> Packing {
    let reduction = reduce(instance, sorted);
    reduction.restore(sorted, &greedy::pack(&reduction.reduced))
}

/// Adds the methods that need no linear program of the whole instance.
pub(super) fn add_methods(schedule: &mut Schedule, reduced: &ReducedInstance) {
    add_completion(schedule, reduced);
    schedule.add(split::start, 100_000, Share::STEADY);
}

/// With no dominance among covers, it settles fewer items than it does without rules.
fn add_completion(schedule: &mut Schedule, reduced: &ReducedInstance) {
    let items = reduced.copies() as u64;
    let share = Share { weight: 1 + (items / 10).pow(2).min(60), patience: 5_000_000, limit: 4 };
    schedule.add(Completion::<Obedient>::start, if items <= 24 { 0 } else { 4000 * items }, share);
}

//! The algorithms, one to a file, and the table that lists them.
//!
//! In the costs, `m` is the number of bins and `n` the number of items.

pub mod branch_and_bound;
pub mod efficiency;
pub mod exact;
pub mod fair;
pub mod harmonic;
pub mod hellwig;
pub mod heuristic;
pub mod hungarian;
pub mod least_overfill;
pub mod matching;
pub mod next_fit;
pub mod next_fit_decreasing;
pub mod online;
pub mod revenue;
pub mod sum_of_squares;
pub mod three_quarters;
pub mod two_thirds;

mod algorithm;
mod assignment;
mod graph;
mod identical;
mod narrate;
mod open_bin;
mod options;
mod partition;
mod pool;
mod remaining;
#[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
pub(crate) mod replay;
mod run;

use algorithm::Abilities;
pub use algorithm::{Algorithm, Pace};
pub use options::{Fill, Options};
use run::Run;

pub use crate::model::Queue;

/// Every algorithm. The page, the command's help and the tests all read this table.
pub static ALGORITHMS: &[Algorithm] = &[
    branch_and_bound::ALGORITHM,
    heuristic::ALGORITHM,
    fair::ALGORITHM,
    revenue::ALGORITHM,
    efficiency::ALGORITHM,
    matching::ALGORITHM,
    hellwig::ALGORITHM,
    hungarian::ALGORITHM,
    exact::ALGORITHM,
    next_fit::ALGORITHM,
    next_fit_decreasing::ALGORITHM,
    two_thirds::ALGORITHM,
    three_quarters::ALGORITHM,
    harmonic::ALGORITHM,
    sum_of_squares::ALGORITHM,
    least_overfill::ALGORITHM,
];

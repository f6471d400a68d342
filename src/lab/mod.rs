//! Making instances to study, and running experiments on them.

#[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
pub(crate) mod adversary;
mod contender;
mod counterexample;
mod experiment;
mod generate;
mod kind;
#[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
pub(crate) mod sizes;

pub use contender::Contender;
pub use counterexample::{Counterexample, Hunt};
pub use experiment::{Experiment, Outcome, Trial};
pub use generate::{Drawn, Ranges};
pub use kind::Kind;
#[cfg(all(target_arch = "wasm32", feature = "wasm-lab"))]
pub(crate) use {counterexample::Climb, experiment::trial_seed};

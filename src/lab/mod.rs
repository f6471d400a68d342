//! Making instances to study.

mod counterexample;
mod generate;

pub use counterexample::{Counterexample, Hunt};
pub use generate::{Drawn, Ranges};

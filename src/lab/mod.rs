//! Making instances to study.

mod generate;

pub use generate::{Drawn, Ranges};

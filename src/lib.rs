//! Generalized bin covering: each bin has a demand and a revenue, each item has a size, and a
//! bin pays its revenue once the items in it reach its demand. Which items should go where?
//!
//! ```
//! use std::time::Duration;
//!
//! let instance = bincover::Instance::builder()
//!     .bin(10, 25) // It demands 10, and pays 25.
//!     .bins(6, 9.5, 2) // There are two of these.
//!     .item(4)
//!     .items(3, 2)
//!     .item(6.25)
//!     .build()?;
//! let answer = bincover::solve(&instance, Duration::from_secs(1))?;
//!
//! assert_eq!(answer.revenue.to_string(), "34.5");
//! assert!(answer.proven_optimal());
//! # Ok::<(), bincover::Error>(())
//! ```
//!
//! To run another algorithm, or to watch its steps, look it up with [`Algorithm::find`]. To
//! place items as they come, see [`algorithms::online`]. To read the code, start at [`model`], and go on to [`algorithms::efficiency`].

// Each wasm module uses its own part of what is private to the crate.
#![cfg_attr(
    all(target_arch = "wasm32", any(feature = "files", feature = "wasm-light")),
    allow(dead_code, unused_imports)
)]

pub mod algorithms;
pub mod formats;
pub mod lab;
pub mod model;
pub mod monitor;
mod random;
mod search;
// WebAssembly's standard library has no clock.
#[cfg(not(target_arch = "wasm32"))]
mod solve;
pub mod teach;
pub mod trace;
#[cfg(target_arch = "wasm32")]
mod wasm;
// The light wasm takes no pins, and so need not carry their checker's error.
#[cfg(not(all(target_arch = "wasm32", feature = "wasm-light")))]
pub mod what_if;

#[cfg(not(feature = "wasm-light"))]
pub use algorithms::online::Stream;
pub use algorithms::{ALGORITHMS, Algorithm, Fill, Options, Queue};
pub use model::{Certificate, Error, Instance, Solution};
#[cfg(not(target_arch = "wasm32"))]
pub use solve::{Answer, CoveredBin, certify, shortfall, solve, solve_pinned};
pub use teach::check;
#[cfg(not(all(target_arch = "wasm32", feature = "wasm-light")))]
pub use what_if::{Pins, Shortfall};

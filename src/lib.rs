//! Generalized bin covering: each bin has a demand and a revenue, each item has a size, and a
//! bin pays its revenue once the items in it reach its demand. Which items should go where?
//!
//! ```
//! use bincover::{Algorithm, Instance, Options};
//!
//! // Bins are (demand, revenue).
//! let instance = Instance::from_integers(&[(10, 25), (6, 9), (7, 8)], &[4, 3, 3, 6])?;
//! let solution = Algorithm::find("branch-and-bound")?.solve(&instance, &Options::default())?;
//!
//! assert_eq!(solution.revenue, 34);
//! assert!(solution.proven_optimal());
//! # Ok::<(), bincover::Error>(())
//! ```
//!
//! Start reading at [`model`], then [`algorithms::efficiency`].

pub mod algorithms;
pub mod formats;
pub mod lab;
pub mod model;
pub mod monitor;
mod random;
mod search;
pub mod teach;
pub mod trace;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use algorithms::{ALGORITHMS, Algorithm, Fill, Options, Queue};
pub use model::{Error, Instance, Solution};

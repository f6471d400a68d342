//! Two questions about an answer: what if this bin had to be covered, or this item had to go
//! there? And what would it take to earn more?
//!
//! Both are answered by `branch-and-bound`, on instances that are made for the question.
//!
//! ```
//! use bincover::monitor::WorkBudget;
//! use bincover::{Instance, Options, Pins, what_if};
//!
//! let instance = Instance::from_integers(&[(10, 25), (6, 12)], &[4, 6, 3])?;
//! let (options, mut monitor) = (Options::default(), WorkBudget(u64::MAX));
//!
//! let pins = Pins::default().cover(1);
//! assert_eq!(what_if::solve(&instance, &pins, &options, &mut monitor)?.revenue, 12);
//!
//! let lack = what_if::shortfall(&instance, &Pins::default(), &options, &mut monitor)?.unwrap();
//! assert_eq!((lack.size.to_f64(), lack.revenue.to_f64()), (3.0, 37.0));
//! # Ok::<(), bincover::Error>(())
//! ```

mod check;
mod obey;
mod pins;
mod remainder;
mod runs;
mod shortfall;
#[cfg(test)]
mod tests;

#[cfg(all(target_arch = "wasm32", feature = "wasm-lab"))]
pub(crate) use obey::PinnedSolver;
pub use obey::solve;
pub use pins::{Pins, Placement};
pub use shortfall::{Shortfall, shortfall};

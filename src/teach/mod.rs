//! What a teacher would say: hints for a game by hand, marks for a prediction, what is wrong with
//! a solution, and why one is optimal.

mod game;
#[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
pub(crate) mod online;
mod predict;
mod review;
#[cfg(test)]
mod tests;
mod why;

#[cfg(target_arch = "wasm32")]
pub(crate) use game::Effort;
pub use game::{Game, Hint, Move};
pub use predict::{Guess, Verdict, judge};
pub use review::{Fault, FaultCode, Review, check};
#[cfg(all(target_arch = "wasm32", feature = "wasm-lab"))]
pub(crate) use why::Pouring;
pub use why::why_optimal;

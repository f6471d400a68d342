//! What a teacher would say: hints for a game by hand, marks for a prediction, and why a solution
//! is optimal.

mod game;
mod predict;
#[cfg(test)]
mod tests;
mod why;

#[cfg(target_arch = "wasm32")]
pub(crate) use game::Effort;
pub use game::{Game, Hint, Move};
pub use predict::{Guess, Verdict, judge};
pub use why::why_optimal;

//! The third stage: what the numbers of a table show by themselves, in any language.

pub(super) mod line;
pub(super) mod shape;
mod statistics;
pub(super) mod summary;

/// Whether two numbers are the same, but for the noise of floats.
fn is_close(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * other.abs()
}

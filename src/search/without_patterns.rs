//! What the wasm that a page loads first has in the place of `patterns/`.
//!
//! Its search stops where patterns would get their first turn. Up to there it is the same as the
//! whole search, so the page can load that and begin again, and nothing depends on which ran.

use super::Started;
use super::problem::Problem;
use crate::monitor::Meter;

pub(super) use start as start_rebuilding;

pub(super) fn start(_: &Problem, _: u64, meter: &mut Meter<'_>) -> Started {
    Err(meter.stop())
}

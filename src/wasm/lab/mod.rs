//! The module that loads on first use, for what a small embedded figure never runs.

mod experiments;
mod predict;
mod search;
mod what_if;

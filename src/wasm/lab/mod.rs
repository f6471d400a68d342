//! The module that loads on first use, for what no embedded figure runs.

mod experiments;
mod predict;
mod what_if;

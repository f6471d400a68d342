//! What the whole solver has beyond the light module, and a small embedded figure never runs.

mod code;
mod experiments;
mod online;
mod place;
mod predict;
mod proof;
mod search;
mod typed;
mod what_if;

//! The user's rules: against a brute force that has its own reading of them, and through every format.
//!
//! `RULE_CASES=1000000 cargo test --release --test rules every_combination` is the long run.

#[path = "../common/mod.rs"]
mod common;
mod formats;
mod problem;
mod solving;

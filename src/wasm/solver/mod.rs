//! What both solver modules have: the algorithms, and what teaching needs.

mod describe;
mod generate;
mod rules;
mod solve;
mod teach;

use super::{from_js, parse, request, to_js, to_json};

//! Instances, solutions and models as files. In each of them, a name stays text.

mod instance;
mod lp;
mod solution;
mod table;

pub(super) use instance::HEADER;
#[cfg(target_arch = "wasm32")]
pub(crate) use instance::compact_json;
pub use instance::{instance_csv, instance_json};
pub use lp::{lp, lp_warning};
pub use solution::solution_csv;
pub(super) use table::{REVENUE_UNIT, unguard};

//! Instances, solutions and models as files. In each of them, a name stays text.

mod instance;
mod instance_csv;
mod lp;
mod solution;
mod table;

#[cfg(target_arch = "wasm32")]
pub(crate) use instance::compact_json;
pub use instance::instance_json;
pub use instance_csv::instance_csv;
pub(super) use instance_csv::{HEADER, VERSION_ROW};
pub use lp::{lp, lp_warning};
pub use solution::solution_csv;
pub(super) use table::{REVENUE_UNIT, unguard};

//! Instances, solutions and models as files. In each of them, a name stays text.

mod instance;
mod lp;
mod solution;
mod table;

pub(super) use instance::HEADER;
pub use instance::{instance_csv, instance_json};
pub use lp::lp;
pub use solution::solution_csv;
pub(super) use table::unguard;

//! Instances and solutions as they travel. They are converted to and from the model once, here.

mod document;
mod entry;
#[cfg(any(test, target_arch = "wasm32", feature = "files"))]
mod line;
mod number;
mod picture;
#[cfg(feature = "files")]
pub mod read;
mod report;
#[cfg(any(test, target_arch = "wasm32"))]
pub(crate) mod retype;
mod rules;
#[cfg(any(test, target_arch = "wasm32"))]
pub(crate) mod size_list;
mod summary;
#[cfg(test)]
mod tests;
mod trace_report;
mod typed;
mod value;
#[cfg(any(test, target_arch = "wasm32", feature = "files"))]
mod vocabulary;
mod warning;
#[cfg(feature = "files")]
pub mod write;

pub use document::{Document, Parsed};
pub use picture::Picture;
pub use report::Report;
pub use summary::Summary;
pub use trace_report::TraceReport;
pub(crate) use warning::{Warning, WarningCode};

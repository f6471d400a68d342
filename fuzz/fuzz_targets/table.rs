//! Any bytes at all, which is mostly encodings and tables.

#![no_main]

#[path = "../../tests/common/files.rs"]
#[expect(dead_code)]
mod files;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| files::check_reading(bytes));

//! Instance JSON.

#![no_main]

#[path = "../../tests/common/files.rs"]
#[expect(dead_code)]
mod files;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| if bytes.starts_with(b"{") {
    files::check_reading(bytes)
});

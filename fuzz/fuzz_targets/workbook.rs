//! A sheet's XML, in an archive whose checksums are right.

#![no_main]

#[path = "../../tests/common/files.rs"]
#[expect(dead_code)]
mod files;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| files::check_reading(&files::xlsx(&[(
    "name=\"a\"",
    bytes
)])));

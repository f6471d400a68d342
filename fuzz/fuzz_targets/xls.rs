//! An .xls, or else its records alone, which are put into a sound compound file.

#![no_main]

#[path = "../../tests/common/files.rs"]
#[expect(dead_code)]
mod files;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
    files::check_reading(bytes)
} else {
    files::check_reading(&files::xls(bytes))
});

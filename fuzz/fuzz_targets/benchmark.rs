//! BPPLIB and OR-Library, which start with a count.

#![no_main]

#[path = "../../tests/common/files.rs"]
#[expect(dead_code)]
mod files;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| if bytes
    .trim_ascii_start()
    .first()
    .is_some_and(u8::is_ascii_digit)
{
    files::check_reading(bytes)
});

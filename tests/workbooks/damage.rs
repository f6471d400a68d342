//! A damaged workbook gives a message or a sound instance, and never a panic.

use std::io::{Cursor, Read};

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::files::{archive, check_reading, xls};
use crate::input;

#[derive(Debug, Clone)]
enum Damage {
    Overwrite(Vec<u8>),
    Remove(usize),
    Repeat(usize),
    /// Puts this in the place of the next attribute's value, which keeps XML well formed.
    Claim(&'static str),
    Cut,
}

fn damages() -> impl Strategy<Value = Vec<(Index, Damage)>> {
    let byte = prop_oneof![Just(0), Just(0xff), any::<u8>()];
    let claims = &["", "0", "-1", "3", "1e999", "4294967295", "true", "collapse", "time", "é"][..];
    let damage = prop_oneof![
        4 => prop::collection::vec(byte, 1..5).prop_map(Damage::Overwrite),
        1 => (1..200_usize).prop_map(Damage::Remove),
        1 => (1..200_usize).prop_map(Damage::Repeat),
        4 => prop::sample::select(claims).prop_map(Damage::Claim),
        1 => Just(Damage::Cut),
    ];
    prop::collection::vec((any::<Index>(), damage), 1..4)
}

fn damaged(mut bytes: Vec<u8>, damages: &[(Index, Damage)]) -> Vec<u8> {
    for (place, damage) in damages {
        let at = place.index(bytes.len() + 1);
        let rest = &bytes[at..];
        let (range, new) = match damage {
            Damage::Overwrite(new) => (0..new.len().min(rest.len()), new.clone()),
            Damage::Remove(length) => (0..rest.len().min(*length), Vec::new()),
            Damage::Repeat(length) => (0..0, rest[..rest.len().min(*length)].to_vec()),
            Damage::Claim(claim) => (next_value(rest).unwrap_or(0..0), claim.as_bytes().to_vec()),
            Damage::Cut => (0..rest.len(), Vec::new()),
        };
        bytes.splice(at + range.start..at + range.end, new);
    }
    bytes
}

fn next_value(xml: &[u8]) -> Option<std::ops::Range<usize>> {
    let start = xml.windows(2).position(|pair| pair == b"=\"")? + 2;
    Some(start..start + xml[start..].iter().position(|&byte| byte == b'"')?)
}

fn saved(format: &'static str) -> impl Strategy<Value = String> {
    prop_oneof![Just("formats"), Just("layout")]
        .prop_map(move |name| format!("workbooks/{name}.{format}"))
}

fn read_all(mut source: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).unwrap();
    bytes
}

/// Damage to the archive itself seldom gets past its checksums.
fn with_damaged_part(path: &str, part: &str, damages: &[(Index, Damage)]) -> Vec<u8> {
    let mut sound = zip::ZipArchive::new(Cursor::new(input(path))).unwrap();
    let parts = (0..sound.len()).map(|index| {
        let file = sound.by_index(index).unwrap();
        let name = String::from_utf8_lossy(file.name_raw()).into_owned();
        let damages = if name.ends_with(part) { damages } else { &[] };
        (name, damaged(read_all(file), damages))
    });
    archive(&parts.collect::<Vec<_>>())
}

fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_file_may_be_damaged_anywhere(
        path in prop_oneof![saved("xlsx"), saved("ods"), saved("xls")],
        damages in damages(),
    ) {
        check_reading(&damaged(input(&path), &damages));
    }

    #[test]
    fn an_xlsx_may_have_damaged_xml(
        path in saved("xlsx"),
        part in "sheet3\\.xml|styles\\.xml|workbook\\.xml|Strings\\.xml|\\.rels",
        damages in damages(),
    ) {
        check_reading(&with_damaged_part(&path, &part, &damages));
    }

    #[test]
    fn an_ods_may_have_damaged_xml(
        path in saved("ods"),
        part in "content\\.xml|styles\\.xml",
        damages in damages(),
    ) {
        check_reading(&with_damaged_part(&path, &part, &damages));
    }

    #[test]
    fn an_xls_may_have_damaged_records(path in saved("xls"), damages in damages()) {
        let mut file = cfb::CompoundFile::open(Cursor::new(input(&path))).unwrap();
        let records = read_all(file.open_stream("Workbook").unwrap());
        check_reading(&xls(&damaged(records, &damages)));
    }
}

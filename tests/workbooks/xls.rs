//! Old Excel workbooks, written here record by record.

use crate::files::{compound_file, xls};
use crate::{import, items, refusal, warnings};

const BIFF5: u16 = 0x0500;
const BIFF8: u16 = 0x0600;

/// A record whose body is some 16-bit fields, and then some bytes.
pub fn record(kind: u16, fields: &[u16], bytes: &[u8]) -> Vec<u8> {
    let header = [kind, (2 * fields.len() + bytes.len()) as u16];
    let fields = header.iter().chain(fields).flat_map(|field| field.to_le_bytes());
    fields.chain(bytes.iter().copied()).collect()
}

/// ASCII, after its length and its flags.
pub fn string(text: &str) -> Vec<u8> {
    [&(text.len() as u16).to_le_bytes()[..], &[0], text.as_bytes()].concat()
}

pub fn style(format: u16) -> Vec<u8> {
    record(0x00e0, &[0, format], &[0; 16])
}

pub fn label(row: u16, column: u16, text: &str) -> Vec<u8> {
    record(0x0204, &[row, column, 0], &string(text))
}

pub fn number(row: u16, column: u16, value: f64) -> Vec<u8> {
    record(0x0203, &[row, column, 0], &value.to_le_bytes())
}

fn formula(row: u16, result: [u8; 8]) -> Vec<u8> {
    record(0x0006, &[row, 0, 0], &result)
}

fn substream(version: u16, records: &[Vec<u8>]) -> Vec<u8> {
    [record(0x0809, &[version, 0], &[]), records.concat(), record(0x000a, &[], &[])].concat()
}

/// A workbook's records, with one sheet that is listed this many times.
fn stream(version: u16, listings: usize, globals: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    let name: &[u8] = if version == BIFF8 { b"\x01\0a" } else { b"\x01a" };
    let start = |offset: usize| {
        let listing = record(0x0085, &[offset as u16, (offset >> 16) as u16, 0], name);
        substream(version, &[globals.concat(), listing.repeat(listings)])
    };
    [start(start(0).len()), substream(version, cells)].concat()
}

pub fn book(globals: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    xls(&stream(BIFF8, 1, globals, cells))
}

fn sizes(cells: &[Vec<u8>]) -> Vec<u8> {
    book(&[], &[label(0, 0, "size"), cells.concat()])
}

fn names(bytes: &[u8]) -> Vec<String> {
    import(bytes)
        .instance
        .items()
        .iter()
        .filter_map(|item| item.name.as_deref().map(String::from))
        .collect()
}

#[test]
fn every_kind_of_number_is_read() {
    let packed = |row, bits: u32| record(0x027e, &[row, 0, 0], &bits.to_le_bytes());
    let cells = [
        packed(1, 7 << 2 | 2),
        packed(2, 345 << 2 | 3),
        packed(3, 0x3ff8_0000),
        packed(4, 0x3ff8_0001),
        formula(5, 2.25_f64.to_le_bytes()),
        formula(6, [0, 0, 0, 0, 0, 0, 0xff, 0xff]),
        record(0x0207, &[], &string("40")),
    ];
    assert_eq!(items(&sizes(&cells)), "7 3.45 1.5 0.015 2.25 40");
}

#[test]
fn a_cell_that_holds_no_number_is_named() {
    for (cell, cause) in [
        (record(0x0205, &[2, 0, 0], &[0x17, 1]), "\"#REF!\" is a spreadsheet's error"),
        (formula(2, [0, 0, 0, 0, 0, 0, 0xff, 0xff]), "a formula with no saved result"),
        (number(2, 0, f64::NAN), "#NUM!"),
    ] {
        let message = refusal(&sizes(&[number(1, 0, 1.0), cell, number(3, 0, 2.0)])).message;
        assert!(message.contains("row 3") && message.contains(cause), "{message}");
    }
    assert!(warnings(&sizes(&[number(1, 0, 1.0), formula(2, [0; 8])])).contains("saved result 0"));
}

#[test]
fn cells_may_come_in_any_order_and_a_chart_has_none_of_them() {
    let chart = substream(BIFF8, &[number(1, 0, 99.0)]);
    let cells = [number(2, 0, 5.0), number(1, 0, 3.0), chart, number(2, 0, 4.0)];
    assert_eq!(items(&sizes(&cells)), "3 4");
}

#[test]
fn shared_strings_run_on_across_records() {
    let more = |bytes| record(0x003c, &[], bytes);
    let shared = [
        // It claims too many. The first string turns wide, and breaks inside a surrogate pair.
        record(0x00fc, &[3, 0, 0xffff, 0xffff], b"\x04\0\0K\xe4"),
        more(b"\x01\x3d\xd8"),
        // The second has fonts and phonetics, which run on without flags.
        more(b"\x01\xe6\xdc\x03\0\x0c\x01\0\x02\0\0\0Nut.."),
        more(b"...."),
        more(&string("Bolt")),
    ];
    let mut cells = vec![label(0, 0, "name"), label(0, 1, "size")];
    for row in 1..=3 {
        cells.extend([record(0x00fd, &[row, 0, 0, row - 1, 0], &[]), number(row, 1, 2.0)]);
    }
    assert_eq!(names(&book(&shared, &cells)), ["Kä📦", "Nut", "Bolt"]);
    cells.push(record(0x00fd, &[4, 0, 0, 3, 0], &[]));
    assert!(refusal(&book(&shared, &cells)).message.contains("damaged"));
}

#[test]
fn excel_95_has_a_code_page() {
    let label =
        |row, column, text: &[u8]| record(0x0204, &[row, column, 0, text.len() as u16], text);
    let globals =
        [record(0x0042, &[1251], &[]), record(0x041e, &[164], b"\x050\"\xea\xe3\""), style(164)];
    let cells = [
        label(0, 0, b"name"),
        label(0, 1, b"size"),
        label(1, 0, b"\xf1\xfb\xf0"),
        number(1, 1, 2.0),
    ];
    let bytes = compound_file("Book", &stream(BIFF5, 1, &globals, &cells));
    assert_eq!(names(&bytes), ["сыр"]);
    assert_eq!(items(&bytes), "2 kg");
}

#[test]
fn hidden_rows_and_columns_matter_only_if_they_are_read() {
    let row = |row| record(0x0208, &[row, 0, 0, 0, 0, 0, 0x20, 0], &[]);
    let columns = |first| record(0x007d, &[first, 256, 0, 0, 1, 0], &[]);
    assert_eq!(warnings(&sizes(&[number(1, 0, 1.0), row(2), columns(1)])), "");
    assert!(warnings(&sizes(&[number(1, 0, 1.0), row(1)])).contains("Some rows are hidden"));
    assert!(warnings(&sizes(&[number(1, 0, 1.0), columns(0)])).contains("hides"));

    let across = [label(0, 0, "sizes"), number(0, 1, 1.0), number(0, 2, 2.0), number(0, 3, 4.0)];
    assert!(warnings(&book(&[], &[across.concat(), columns(3)])).contains("Some columns"));
    assert!(!warnings(&book(&[], &[across.concat(), columns(4)])).contains("Some columns"));
}

#[test]
fn a_password_is_named() {
    assert!(refusal(&book(&[record(0x002f, &[1], &[])], &[])).message.contains("password"));
}

#[test]
fn records_cannot_claim_their_way_to_memory_or_time() {
    let cells: Vec<_> = (0..1000).map(|row| number(row, 0, 1.0)).collect();
    assert!(refusal(&xls(&stream(BIFF8, 1000, &[], &cells))).message.contains("sheets overlap"));
    assert_eq!(refusal(&xls(&stream(BIFF8, 1001, &[], &[]))).code, "too-large");
    assert_eq!(refusal(&sizes(&[number(1, u16::MAX, 1.0)])).code, "too-large");

    let shared = record(0x00fc, &[1, 0, 1, 0], &string(&"a".repeat(60_000)));
    let cells: Vec<_> = (0..1000).map(|row| record(0x00fd, &[row, 0, 0, 0, 0], &[])).collect();
    assert!(refusal(&book(&[shared], &cells)).message.contains("bytes of text"));
}

#[test]
fn a_short_record_and_a_cycle_of_sectors_are_damage() {
    for kind in [0x0006, 0x007d, 0x00bd, 0x00e5, 0x00fd, 0x0203, 0x0204, 0x0207, 0x0208, 0x027e] {
        assert!(
            refusal(&sizes(&[record(kind, &[1], &[])])).message.contains("too short"),
            "{kind}"
        );
    }
    let sound = sizes(&(1..500).map(|row| number(row, 0, 1.0)).collect::<Vec<_>>());
    // The first sector after the header says which sector follows each.
    for sector in 1..12_u32 {
        let mut bytes = sound.clone();
        let entry = 512 + 4 * sector as usize;
        bytes[entry..entry + 4].copy_from_slice(&sector.to_le_bytes());
        assert!(refusal(&bytes).message.contains("damaged"), "{sector}");
    }
}

//! What the readers' tests and the fuzz targets share.

use std::io::{Cursor, Write};

use bincover::formats::read::{Hints, read};
use bincover::formats::write::{instance_csv, instance_json};

/// Any bytes give a message or an instance, and an instance survives being written and read.
pub fn check_reading(bytes: &[u8]) {
    let import = match read(bytes, &Hints::default()) {
        Ok(import) => import,
        Err(refusal) => {
            assert!(!refusal.message.is_empty());
            let Some(preview) = refusal.preview else { return };
            let mut hints = Hints::default();
            hints.columns = Some(preview.columns);
            read(bytes, &hints).expect("a proposal works")
        }
    };
    for write in [instance_json, instance_csv] {
        let text = write(&import.instance, import.title.as_deref());
        let again = read(text.as_bytes(), &Hints::default())
            .unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!((&again.instance, &again.title), (&import.instance, &import.title), "{text}");
    }
}

/// A zip archive of these paths and contents.
pub fn archive(parts: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (path, content) in parts {
        archive.start_file(path.as_ref(), stored).unwrap();
        archive.write_all(content.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A compound file with one stream.
pub fn compound_file(name: &str, stream: &[u8]) -> Vec<u8> {
    let empty = Cursor::new(Vec::new());
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, empty).unwrap();
    file.create_stream(name).unwrap().write_all(stream).unwrap();
    file.flush().unwrap();
    file.into_inner().into_inner()
}

/// An .ods with this content.xml.
pub fn ods(content: &[u8]) -> Vec<u8> {
    archive(&[("content.xml", content)])
}

/// An .xls with these records.
pub fn xls(records: &[u8]) -> Vec<u8> {
    compound_file("Workbook", records)
}

/// An .xlsx with these sheets, each as the attributes of its entry and the XML of its rows.
pub fn xlsx(sheets: &[(&str, &[u8])]) -> Vec<u8> {
    const RELATION: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut parts = Vec::new();
    let mut add = |name: &str, pieces: &[&[u8]]| parts.push((name.to_owned(), pieces.concat()));
    let mut entries = String::new();
    let mut links = String::new();
    for (index, (attributes, rows)) in sheets.iter().enumerate() {
        entries += &format!(r#"<sheet {attributes} r:id="s{index}"/>"#);
        links += &format!(
            r#"<Relationship Id="s{index}" Type="{RELATION}/worksheet" Target="worksheets/{index}.xml"/>"#
        );
        add(
            &format!("xl/worksheets/{index}.xml"),
            &[b"<worksheet><sheetData>", rows, b"</sheetData></worksheet>"],
        );
    }
    let root = format!(
        r#"<Relationship Id="w" Type="{RELATION}/officeDocument" Target="xl/workbook2.xml"/>"#
    );
    for (name, links) in [("_rels/.rels", root), ("xl/_rels/workbook2.xml.rels", links)] {
        add(name, &[b"<Relationships>", links.as_bytes(), b"</Relationships>"]);
    }
    add(
        // Some programs number this part.
        "xl/workbook2.xml",
        &[format!(r#"<workbook xmlns:r="{RELATION}"><sheets>{entries}</sheets></workbook>"#)
            .as_bytes()],
    );
    // After the first, the styles are a date, metres, centimetres, a fraction, a time, percent and euros.
    let own = ["0.0 &quot;m&quot;", r"0\ \c\m", "#,##0.00\\ [$€-407];[Red]\\-0"];
    let own: String = (164..)
        .zip(own)
        .map(|(id, code)| format!(r#"<numFmt numFmtId="{id}" formatCode="{code}"/>"#))
        .collect();
    let styles =
        [0, 14, 164, 165, 12, 46, 9, 166].map(|id| format!(r#"<xf numFmtId="{id}"/>"#)).concat();
    let styles =
        format!("<styleSheet><numFmts>{own}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>");
    add("xl/styles.xml", &[styles.as_bytes()]);
    archive(&parts)
}

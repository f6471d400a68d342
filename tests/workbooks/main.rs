//! Workbooks are read with care, and alike in .xlsx, .ods and .xls.

mod damage;
#[path = "../common/files.rs"]
mod files;
mod number_formats;
mod ods;
mod saved;
mod xls;
mod xlsx;

use bincover::formats::read::{Hints, Import, Refusal, read};
use files::{archive, compound_file};

fn input(path: &str) -> Vec<u8> {
    std::fs::read(format!("tests/inputs/{path}")).unwrap()
}

fn import(bytes: &[u8]) -> Import {
    read(bytes, &Hints::default()).unwrap()
}

fn refusal(bytes: &[u8]) -> Refusal {
    read(bytes, &Hints::default()).unwrap_err()
}

/// All but the one that every list of sizes gets.
fn warnings(bytes: &[u8]) -> String {
    let mut warnings = import(bytes).warnings;
    warnings.retain(|warning| !warning.contains("no bins"));
    warnings.join("\n")
}

/// The sizes and their unit, like `45x2 16 cm`, or else the message.
fn summary(outcome: &Result<Import, Refusal>) -> String {
    let Import { instance, unit, .. } = match outcome {
        Ok(import) => import,
        Err(refusal) => return refusal.message.clone(),
    };
    let sizes = instance.items().iter().map(|item| {
        let size = instance.size_scale().format(item.size);
        if item.count == 1 { size } else { format!("{size}x{}", item.count) }
    });
    sizes.chain(unit.clone()).collect::<Vec<_>>().join(" ")
}

fn items(bytes: &[u8]) -> String {
    summary(&read(bytes, &Hints::default()))
}

#[test]
fn other_documents_say_what_they_are_and_what_to_do() {
    let text = "<document-content><body><text/></body></document-content>";
    let manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
    for (bytes, words) in [
        (compound_file("WordDocument", b"a"), "a Word document, not a workbook. Copy"),
        (compound_file("PowerPoint Document", b"a"), "a presentation"),
        (compound_file("EncryptedPackage", b"a"), "password. Save it without"),
        (compound_file("Other", b"a"), "another kind of Office file"),
        (archive(&[("word/document.xml", "")]), "a Word document"),
        (archive(&[("xl/workbook.bin", "")]), ".xlsb workbook. Save it as"),
        (archive(&[("Index/Document.iwa", "")]), "Numbers"),
        (archive(&[("content.xml", text)]), "a text document, not a workbook"),
        (archive(&[("content.xml", "?"), ("META-INF/manifest.xml", manifest)]), "password"),
        (archive(&[("encrypted-package", "")]), "password"),
        (archive(&[("sizes.csv", "1")]), "not a workbook. Unpack it"),
    ] {
        let refusal = refusal(&bytes);
        assert!(refusal.code == "invalid-file" && refusal.message.contains(words), "{refusal}");
    }
}

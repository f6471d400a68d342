//! What a bin without a name is called.

/// A, B, … Z, AA, AB, …, as a spreadsheet names its columns.
pub(crate) fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}

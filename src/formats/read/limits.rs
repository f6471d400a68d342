//! What a file may hold. Each is checked before the memory that it guards is spent.

/// The size of a file, and of all the text in a workbook's cells.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// What the sheets and other XML parts of a workbook unpack to.
pub const MAX_UNPACKED_BYTES: u64 = 200_000_000;

/// The rows of a table or a workbook. No more than a list may have, so that counting the lines of a
/// text is enough to refuse it.
pub const MAX_ROWS: usize = crate::model::limits::MAX_ENTRIES;

/// Its cells.
pub const MAX_CELLS: usize = 25_000_000;

/// Its columns, as in Excel.
pub const MAX_COLUMNS: usize = 16_384;

/// The columns that are weighed for a role, and shown. A later one can still be named.
pub(super) const MAX_SHOWN_COLUMNS: usize = 200;

/// Its header rows, and a workbook's sheets.
pub const MAX_TABLES: usize = 1000;

/// How deep JSON's lists and objects may lie inside each other. An instance needs three levels.
pub const MAX_NESTING: usize = 100;

/// The most files in a zip of homework.
pub const MAX_ARCHIVED_FILES: usize = 10_000;

/// The most bytes in one of those files.
pub const MAX_ARCHIVED_BYTES: usize = 1_000_000;

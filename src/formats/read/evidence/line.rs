//! A row as the search for totals sees it.

/// One list's numbers in one row. Each is NaN if it is not there.
#[derive(Clone, Copy)]
pub(in crate::formats::read) struct Line {
    /// That of its row in the sheet.
    pub index: u32,
    pub label: Option<Label>,
    pub amount: f64,
    pub count: f64,
    pub revenue: f64,
}

/// A known word for totals.
#[derive(Clone, Copy)]
pub(in crate::formats::read) struct Label {
    pub column: u16,
    pub is_of_sums: bool,
    /// Side by side, the totals of the shorter list may share a row with an entry of the longer.
    pub is_of_this_list: bool,
}

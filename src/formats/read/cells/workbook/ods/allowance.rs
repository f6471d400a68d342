//! Repeat counts. A few bytes can repeat a row, a cell or a space any number of times.
//!
//! What is repeated counts towards the unpacked size as if it were written out, so a count buys no
//! more memory or time than a file without one could. Empty rows and cells are only stepped over, and
//! are free.

use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::damaged;
use crate::formats::read::cells::workbook::package::check_unpacked;

pub(super) struct Allowance {
    unpacked: u64,
}

impl Allowance {
    /// What is left by an archive of this unpacked size.
    pub fn after(unpacked: u64) -> Self {
        Self { unpacked }
    }

    /// Pays for having `count` of something that is written once, in `bytes` bytes.
    pub fn repeat(&mut self, bytes: u64, count: usize) -> Result<(), Refusal> {
        let copies = count.saturating_sub(1) as u64;
        self.unpacked = self.unpacked.saturating_add(bytes.saturating_mul(copies));
        check_unpacked(self.unpacked)
    }
}

/// The value of an attribute that counts, and is 1 where it is left out. A count that is too large
/// for a 32-bit machine is past every limit, and is cut down to fit on all.
pub(super) fn count(value: Option<&str>) -> Result<usize, Refusal> {
    let digits = value.unwrap_or("1").trim();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(damaged("a count is no number"));
    }
    Ok(digits.parse().unwrap_or(u32::MAX).max(1) as usize)
}

//! What an instance may hold. Anything past a limit is refused, never wrapped or cut.

/// The most items, counting every copy.
pub const MAX_ITEMS: usize = 2_000_000;

/// The most entries in the list of bins or of items.
pub const MAX_ENTRIES: usize = 2_000_000;

/// The largest number, and the largest total of sizes or revenues. Up to here a JavaScript
/// number holds every integer exactly.
pub const MAX_VALUE: u64 = (1 << 53) - 1;

/// The largest number or total once scaled to an integer. Four of them still fit in a `u64`.
pub const MAX_SCALED: u64 = (1 << 62) - 1;

/// Decimals are rounded to this many places.
pub const DECIMAL_PLACES: u32 = 9;

//! Efficiency is revenue ÷ demand. It is never divided out, so no two are confused.

use std::cmp::Ordering;

/// Compares `(demand, revenue)` pairs, the more efficient first, then the higher revenue.
#[inline]
pub(crate) fn by_efficiency(a: (u64, u64), b: (u64, u64)) -> Ordering {
    // WebAssembly has no 128-bit product, and most instances need none.
    let order = if (a.0 | a.1 | b.0 | b.1) >> 32 == 0 {
        (b.1 * a.0).cmp(&(a.1 * b.0))
    } else {
        (u128::from(b.1) * u128::from(a.0)).cmp(&(u128::from(a.1) * u128::from(b.0)))
    };
    order.then(b.1.cmp(&a.1))
}

/// What `size` earns at the efficiency of a `(demand, revenue)` pair, rounded down.
pub(crate) fn earnings((demand, revenue): (u64, u64), size: u64) -> u64 {
    let earned = u128::from(size) * u128::from(revenue) / u128::from(demand);
    u64::try_from(earned).unwrap_or(u64::MAX)
}

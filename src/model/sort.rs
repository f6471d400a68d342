//! Sorting for the code that the light wasm includes. Every instance of a generic sort adds
//! kilobytes to it, so that code sorts keys beside indices, through the two instances here. The file
//! readers and the native `solve` are not in that module, and sort for themselves.

use super::by_efficiency;

/// The indices of `keys` by rising key. Equal keys keep their order.
pub(crate) fn rising(keys: impl Iterator<Item = u64>) -> impl DoubleEndedIterator<Item = usize> {
    #[inline(never)]
    fn sort(pairs: &mut [(u64, usize)]) {
        pairs.sort_by_key(|&(key, _)| key);
    }
    let mut pairs: Vec<_> = keys.zip(0..).collect();
    sort(&mut pairs);
    pairs.into_iter().map(|(_, index)| index)
}

/// The indices of `values` by falling value. Equal values keep their order.
pub(crate) fn falling(values: impl Iterator<Item = f64>) -> impl Iterator<Item = usize> {
    // A float's bits are in its own order if it is positive, and in reverse if it is negative.
    rising(values.map(|value| {
        if value.is_sign_negative() { value.to_bits() } else { !value.to_bits() & (u64::MAX >> 1) }
    }))
}

/// The indices of `(demand, revenue)` pairs, in the order of the efficiency queue.
pub(crate) fn most_efficient(
    bins: impl Iterator<Item = (u64, u64)>,
) -> impl Iterator<Item = usize> {
    #[inline(never)]
    fn sort(pairs: &mut [((u64, u64), usize)]) {
        pairs.sort_by(|a, b| by_efficiency(a.0, b.0));
    }
    let mut pairs: Vec<_> = bins.zip(0..).collect();
    sort(&mut pairs);
    pairs.into_iter().map(|(_, index)| index)
}

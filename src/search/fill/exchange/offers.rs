//! What each bin could hand over: nothing, one item or two.
//!
//! An exchange helps only if it moves about the right amount. So the offers of all the bins are
//! kept in buckets by size, where those near a size are found at once.

use crate::random::Random;

/// A bin offers this many of its items at most.
pub(super) const MAX_OFFERED: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct Offer {
    pub size: i64,
    /// A bit for each position among the bin's items.
    pub positions: u8,
    /// Where it is in its bucket.
    bucket_position: u32,
}

#[derive(Default)]
pub(super) struct Offers {
    /// Each bin's offers. The first is to give nothing, and is in no bucket.
    of_bin: Vec<Vec<Offer>>,
    /// `(bin, index among its offers)`
    buckets: Vec<Vec<(u32, u32)>>,
    /// A bucket spans 2 to this power sizes.
    shift: u32,
}

impl Offers {
    pub fn new(bins: usize, largest_item: i64) -> Self {
        let largest = 2 * largest_item as u64;
        let shift = (largest / (4 * bins as u64 + 1) + 1).next_power_of_two().ilog2();
        let buckets = vec![Vec::new(); (largest >> shift) as usize + 1];
        Self { of_bin: vec![Vec::new(); bins], buckets, shift }
    }

    pub fn of(&self, bin: usize) -> &[Offer] {
        &self.of_bin[bin]
    }

    /// Replaces a bin's offers by those that items of these sizes make.
    pub fn renew(&mut self, bin: usize, sizes: &[i64]) {
        for index in 1..self.of_bin[bin].len() {
            let Offer { size, bucket_position, .. } = self.of_bin[bin][index];
            let bucket = &mut self.buckets[(size >> self.shift) as usize];
            bucket.swap_remove(bucket_position as usize);
            if let Some(&(moved_bin, moved)) = bucket.get(bucket_position as usize) {
                self.of_bin[moved_bin as usize][moved as usize].bucket_position = bucket_position;
            }
        }
        let offers = &mut self.of_bin[bin];
        offers.clear();
        offers.reserve_exact(1 + sizes.len() * (sizes.len() + 1) / 2);
        offers.push(Offer { size: 0, positions: 0, bucket_position: 0 });
        for first in 0..sizes.len() {
            for second in 0..=first {
                let size = sizes[first] + if second < first { sizes[second] } else { 0 };
                let bucket = &mut self.buckets[(size >> self.shift) as usize];
                let positions = 1 << first | 1 << second;
                let bucket_position = bucket.len() as u32;
                bucket.push((bin as u32, offers.len() as u32));
                offers.push(Offer { size, positions, bucket_position });
            }
        }
    }

    /// Shows `visit` about `count` offers from `size` up, and as many from there down to `least`.
    /// Gives the work that it took.
    #[inline]
    pub fn near(
        &self,
        size: i64,
        least: i64,
        count: usize,
        random: &mut Random,
        mut visit: impl FnMut(usize, Offer),
    ) -> usize {
        let bucket_of =
            |size: i64| (size.max(0) >> self.shift).min(self.buckets.len() as i64 - 1) as usize;
        let low = bucket_of(least);
        let middle = bucket_of(size);
        let mut work = 10;
        let mut scan = |bucket: &Vec<(u32, u32)>, left: &mut usize| {
            let taken = bucket.len().min(*left);
            let first =
                if taken < bucket.len() { random.below(bucket.len() - taken + 1) } else { 0 };
            for &(bin, index) in &bucket[first..first + taken] {
                visit(bin as usize, self.of_bin[bin as usize][index as usize]);
            }
            *left -= taken;
            work += 3 + 5 * taken;
            *left > 0
        };
        let mut above = count;
        let mut below = count;
        self.buckets[middle..].iter().take(4 * count).all(|bucket| scan(bucket, &mut above));
        self.buckets[low.min(middle)..middle]
            .iter()
            .rev()
            .take(4 * count)
            .all(|bucket| scan(bucket, &mut below));
        work
    }
}

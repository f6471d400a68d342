//! Counts and lists the ways to split some items into a limited number of blocks.

/// A sum of Stirling numbers of the second kind. It is exact up to 2⁵³, and infinite past the
/// range of a float.
pub(super) fn count(items: usize, max_blocks: usize) -> f64 {
    // The ways to split the items so far into 0, 1, 2, … blocks.
    let mut ways = vec![1.0];
    let mut total = 0.0;
    for _ in 0..items {
        if ways.len() <= max_blocks {
            ways.push(0.0);
        }
        // The next item joins one of k blocks, or opens the k-th.
        for k in (1..ways.len()).rev() {
            ways[k] = k as f64 * ways[k] + ways[k - 1];
        }
        ways[0] = 0.0;
        total = ways.iter().sum();
        if total == f64::INFINITY {
            break;
        }
    }
    total
}

/// Steps through the partitions like an odometer. Blocks are numbered in order of their first
/// item, so each partition comes up once.
pub(super) struct Partition<'a> {
    sizes: &'a [u64],
    max_blocks: usize,
    block_of: Vec<usize>,
    /// Each block's total size.
    pub loads: Vec<u64>,
}

impl<'a> Partition<'a> {
    pub fn first(sizes: &'a [u64], max_blocks: usize) -> Self {
        Self { sizes, max_blocks, block_of: vec![0; sizes.len()], loads: vec![sizes.iter().sum()] }
    }

    pub fn members(&self, block: usize) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.sizes.len()).filter(move |&item| self.block_of[item] == block)
    }

    /// Moves the last item that can move to its next block, and all later ones back to the first.
    pub fn advance(&mut self) -> bool {
        let mut lifted = 0;
        for item in (1..self.sizes.len()).rev() {
            let block = self.block_of[item];
            let size = self.sizes[item];
            self.loads[block] -= size;
            if self.loads[block] == 0 {
                // It had opened this block, and there is none further to go to.
                self.loads.pop();
            } else if block + 1 < self.max_blocks {
                if block + 1 == self.loads.len() {
                    self.loads.push(0);
                }
                self.block_of[item] = block + 1;
                self.loads[block + 1] += size;
                self.loads[0] += lifted;
                return true;
            }
            self.block_of[item] = 0;
            lifted += size;
        }
        false
    }
}

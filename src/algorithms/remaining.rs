//! The numbers `0..n` as they are removed, with the nearest remaining one on either side.

/// Each removed number points past itself, and look-ups shorten the paths that they walk, so one
/// takes O(log n) amortized time.
pub(super) struct Remaining {
    up: Vec<usize>,
    /// Shifted by one, so that 0 can mean "none".
    down: Vec<usize>,
}

impl Remaining {
    pub fn new(n: usize) -> Self {
        Self { up: (0..=n).collect(), down: (0..=n).collect() }
    }

    pub fn remove(&mut self, number: usize) {
        self.up[number] = number + 1;
        self.down[number + 1] = number;
    }

    /// The first remaining number that is `number` or more.
    pub fn at_least(&mut self, number: usize) -> Option<usize> {
        Some(follow(&mut self.up, number)).filter(|&found| found + 1 < self.up.len())
    }

    /// The last remaining number that is less than `number`.
    pub fn below(&mut self, number: usize) -> Option<usize> {
        follow(&mut self.down, number).checked_sub(1)
    }
}

fn follow(links: &mut [usize], mut at: usize) -> usize {
    while links[at] != at {
        links[at] = links[links[at]];
        at = links[at];
    }
    at
}

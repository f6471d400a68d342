//! Allots the scarce bins to the parts. It is a multiple-choice knapsack, solved by dynamic
//! programming.

use super::case::Case;
use super::parts::Part;
use crate::monitor::{Meter, Stopped};
use crate::search::instance::ReducedInstance;

/// Some number of each scarce bin, as the digits of one number in a mixed radix.
pub(super) type Share = usize;

pub(super) struct Supply {
    /// By rising index.
    scarce: Vec<Scarce>,
}

struct Scarce {
    bin: usize,
    count: usize,
    /// The place value of its digit in a share.
    place: usize,
}

impl Scarce {
    fn copies_in(&self, share: Share) -> usize {
        share / self.place % (self.count + 1)
    }
}

impl Supply {
    /// There is none if it could be shared in more than `most` ways.
    pub fn new(whole: &ReducedInstance, parts: &[Part], most: usize) -> Option<Self> {
        let mut wanted = vec![0_usize; whole.bins.len()];
        for &(bin, copies) in parts.iter().flat_map(|part| &part.bins) {
            wanted[bin] += copies;
        }
        let mut supply = Self { scarce: Vec::new() };
        for (bin, bins) in
            whole.bins.iter().enumerate().filter(|(bin, bins)| wanted[*bin] > bins.count)
        {
            let place = supply.states();
            place.checked_mul(bins.count + 1).filter(|&states| states <= most)?;
            supply.scarce.push(Scarce { bin, count: bins.count, place });
        }
        Some(supply)
    }

    /// How many shares there are.
    pub fn states(&self) -> usize {
        self.scarce.last().map_or(1, |last| last.place * (last.count + 1))
    }

    /// How many copies of a bin a share has, if that is scarce.
    pub fn copies(&self, share: Share, bin: usize) -> Option<usize> {
        self.scarce.iter().find(|scarce| scarce.bin == bin).map(|scarce| scarce.copies_in(share))
    }

    /// The shares that a part could use up. The first is empty.
    pub fn shares(&self, part: &Part) -> Vec<Share> {
        self.scarce.iter().fold(vec![0], |shares, scarce| {
            let found = part.bins.binary_search_by_key(&scarce.bin, |&(bin, _)| bin);
            let most = found.map_or(0, |position| part.bins[position].1);
            let with = |copies| shares.iter().map(move |share| share + copies * scarce.place);
            (0..=most).flat_map(with).collect()
        })
    }

    fn holds(&self, whole: Share, part: Share) -> bool {
        self.scarce.iter().all(|scarce| scarce.copies_in(part) <= scarce.copies_in(whole))
    }

    /// The most `value` that one case of each part has together, and the index of each of those.
    pub fn allot(
        &self,
        parts: &[Vec<Case>],
        value: fn(&Case) -> u64,
        meter: &mut Meter<'_>,
    ) -> Result<(u64, Vec<usize>), Stopped> {
        // For each share: the most that the parts so far make of it, and which case each then takes.
        let mut best = vec![0_u64; self.states()];
        let mut choices = Vec::new();
        for cases in parts {
            meter.spend(cases.len() * self.states() * (2 + 4 * self.scarce.len()))?;
            let choose = |share: Share| {
                let fitting =
                    (0_u16..).zip(cases).filter(|(_, case)| self.holds(share, case.share));
                let totals =
                    fitting.map(|(index, case)| (best[share - case.share] + value(case), index));
                // Of equal totals, the first needs the fewest bins.
                totals.reduce(|one, other| if other.0 > one.0 { other } else { one })
            };
            let chosen: Vec<u16>;
            (best, chosen) = (0..self.states()).filter_map(choose).unzip();
            choices.push(chosen);
        }

        let mut share = self.states() - 1;
        let total = best[share];
        let mut chosen = vec![0; parts.len()];
        for part in (0..parts.len()).rev() {
            chosen[part] = choices[part][share].into();
            share -= parts[part][chosen[part]].share;
        }
        Ok((total, chosen))
    }
}

//! The instance as a certificate speaks of it. This must match `read` in `checker/verify.js`.
//!
//! The checker trusts no presolve, so there is hardly any: equal things are grouped, and numbers are
//! divided by their greatest common divisor.

use std::cmp::Reverse;
use std::rc::Rc;

use super::super::branch::{Branch, Decision, Pattern};
use crate::model::{Instance, Sorted, Split, Supply, sort};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::{Bins, Items, ReducedInstance};
use crate::search::reduce::common_divisor;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "the page reads them all"))]
pub(super) struct Statement {
    pub root: Branch,
    /// What one unit of the root's sizes, and of its revenues, is in the instance's units.
    pub size_unit: u64,
    pub revenue_unit: u64,
    /// For each class, its bins in the instance and their usable copies, the best-paying first.
    pub origins: Vec<Vec<(usize, usize)>>,
}

impl Statement {
    pub fn new(instance: &Instance, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        let sorted = Sorted::new(instance);
        let size_unit = common_divisor(sorted.sizes.iter().copied()).unwrap_or(1);
        let alike = |(group, size): (usize, &u64)| Items {
            size: size / size_unit,
            count: sorted.group(group).len(),
        };
        let items = sorted.sizes.iter().enumerate().rev().map(alike).collect();
        let total_size = instance.total_size() / size_unit;

        let given = instance.bins();
        let demand = |bin: usize| given[bin].demand.div_ceil(size_unit);
        let pays = |&bin: &usize| {
            given[bin].revenue > 0
                && given[bin].supply != Supply::Count(0)
                && demand(bin) <= total_size
        };
        let mut paying: Vec<_> = (0..given.len()).filter(pays).collect();
        paying.sort_by_key(|&bin| (demand(bin), Reverse(given[bin].revenue)));
        let revenues = paying.iter().map(|&bin| given[bin].revenue);
        let revenue_unit = common_divisor(revenues).unwrap_or(1);

        let mut origins = Vec::new();
        let mut bins: Vec<Bins> = Vec::new();
        for class in paying.chunk_by(|&a, &b| demand(a) == demand(b)) {
            let demand = demand(class[0]);
            let mut room = (total_size / demand).min(instance.useful_items() as u64);
            let mut copies = Vec::new();
            for &bin in class {
                let count = room.min(instance.copies(&given[bin])) as usize;
                let revenue = given[bin].revenue / revenue_unit;
                room -= count as u64;
                copies.push((bin, count));
                match bins.last_mut().filter(|last| last.pair() == (demand, revenue)) {
                    Some(last) => last.count += count,
                    None if count > 0 => bins.push(Bins { demand, revenue, count }),
                    None => {}
                }
            }
            origins.push(copies);
        }
        let order = sort::most_efficient(bins.iter().map(Bins::pair));
        let bins = order.map(|index| bins[index]).collect();
        let root = Branch::root(&ReducedInstance { bins, items, rules: None }, meter)?;
        Ok(Self { root, size_unit, revenue_unit, origins })
    }
}

/// The part of a branch where a split's statement holds, or the part where it does not.
pub(super) fn case_of(branch: &Branch, split: &Split, holds: bool) -> Branch {
    let decision = match *split {
        Split::Count { bins, at_most } if holds => Decision::CoverAtMost(bins, at_most),
        Split::Count { bins, at_most } => Decision::CoverAtLeast(bins, at_most + 1),
        Split::Cover { bins, ref cover } => {
            let items = cover.chunk_by(|a, b| a == b).map(|copies| (copies[0], copies.len()));
            let pattern = Rc::new(Pattern { class: bins, items: items.collect() });
            match holds {
                true => Decision::UseAtLeast(pattern, 1),
                false => Decision::UseExactly(pattern, 0),
            }
        }
    };
    let mut case = branch.clone();
    case.decide(&decision);
    case
}

//! Finds the parts: the smallest sets of groups from which no bin can mix items with those of others.

use crate::monitor::{Meter, Stopped};
use crate::search::instance::ReducedInstance;
use crate::search::ruled::Rules;

/// A bin is listed for each part that could cover it, and there are no more such pairs than this.
const MAX_PAIRS: usize = 1_000_000;

#[derive(Clone, Default)]
pub(super) struct Part {
    /// By rising index, each with how many copies the part's items could cover at most.
    pub bins: Vec<(usize, usize)>,
    pub items: Vec<usize>,
}

/// There are none if the instance holds together.
pub(super) fn of(
    whole: &ReducedInstance,
    meter: &mut Meter<'_>,
) -> Result<Option<Vec<Part>>, Stopped> {
    let Some(rules) = whole.rules() else { return Ok(None) };
    meter.spend(10 * (whole.bins.len() + whole.items.len()))?;
    let Some(leaders) = leaders(rules) else { return Ok(None) };
    let mut parts = vec![Part::default(); leaders.len()];
    let mut totals = vec![(0, 0); leaders.len()];
    for (item, (items, labels)) in whole.items.iter().zip(rules.items.iter()).enumerate() {
        let leader = leaders[labels.group];
        parts[leader].items.push(item);
        totals[leader].0 += items.total();
        totals[leader].1 += items.count;
    }

    let mut pairs = 0;
    for (bin, (bins, own)) in whole.bins.iter().zip(&rules.bins).enumerate() {
        let mut homes: Vec<_> = match &own.groups {
            Some(groups) => {
                groups.iter().filter_map(|&group| leaders.get(group).copied()).collect()
            }
            None => leaders.clone(),
        };
        pairs += homes.len();
        meter.spend(10 * homes.len())?;
        if pairs > MAX_PAIRS {
            return Ok(None);
        }
        homes.sort_unstable();
        homes.dedup();
        for leader in homes {
            let (size, copies) = totals[leader];
            let most = (size / bins.demand).min(copies.min(bins.count) as u64) as usize;
            parts[leader].bins.extend((most > 0).then_some((bin, most)));
        }
    }
    parts.retain(|part| !part.bins.is_empty());
    Ok(Some(parts).filter(|parts| parts.len() > 1))
}

/// For each group, the one that stands for its part (union-find). There are none if some bin mixes
/// all groups.
fn leaders(rules: &Rules) -> Option<Vec<usize>> {
    let mut parents: Vec<_> = (0..rules.groups()).collect();
    for bin in rules.bins.iter().filter(|bin| !bin.same_group) {
        let groups = bin.groups.as_deref()?;
        let groups = &groups[..groups.partition_point(|&group| group < parents.len())];
        for pair in groups.windows(2) {
            let one = leader(&mut parents, pair[0]);
            let other = leader(&mut parents, pair[1]);
            parents[other] = one;
        }
    }
    Some((0..parents.len()).map(|group| leader(&mut parents, group)).collect())
}

fn leader(parents: &mut [usize], mut group: usize) -> usize {
    while parents[group] != group {
        parents[group] = parents[parents[group]];
        group = parents[group];
    }
    group
}

//! A dominance rule, by an exchange argument. It settles the covers that are forced when almost
//! nothing may be wasted.
//!
//! Say every bin demands 20, and a better solution can waste nothing. Then the 15 must be used, and
//! the rest of its bin adds up to 5. If every way to make 5 has a 3 or a 2 in it, then 15 + 3 + 2 is
//! as good as any: in 15 + 3 + 1 + 1, swap the two 1s with a 2 from elsewhere.
//!
//! In general, let a + b + c be the demand. If a's bin holds b, the rest of it adds up to c or more,
//! so it can change places with c and harm no bin. So if no cover within the allowed waste has a
//! without b and without c, some better solution has a + b + c, if there is one at all.
//!
//! The swap survives no rule, since it changes how many items two bins hold, and which.

use super::branch::{Branch, Decision, Pattern};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::{Items, bundles};

/// Each sum up to the demand takes a bit.
const MAX_DEMAND: u64 = 1 << 18;

/// The decisions that are forced in the solutions that cover as many bins as the total size allows,
/// and the most that any other solution earns. There are none unless all bins have one demand
/// and no rules.
pub(super) fn decisions(
    root: &Branch,
    meter: &mut Meter<'_>,
) -> Result<(Vec<Decision>, u64), Stopped> {
    let mut branch = root.clone();
    let mut decisions = Vec::new();
    let most = root.most_optional();
    let ([class], None) = (&root.classes[..], &root.rules) else { return Ok((decisions, 0)) };
    let waste = root.items.iter().map(Items::total).sum::<u64>() - class.demand * most as u64;

    let mut changed = class.demand <= MAX_DEMAND;
    while std::mem::take(&mut changed) {
        for item in 0..branch.items.len() {
            meter.spend(10)?;
            let forced = forced_cover(&branch.items, item, class.demand, waste, meter)?;
            if let Some(pattern) = forced.filter(|pattern| branch.room_for(pattern) > 0) {
                let decision = Decision::UseAtLeast(pattern.into(), 1);
                branch.decide(&decision);
                decisions.push(decision);
                changed = true;
            }
        }
    }
    Ok((decisions, class.revenue(most.saturating_sub(1))))
}

fn forced_cover(
    items: &[Items],
    item: usize,
    demand: u64,
    waste: u64,
    meter: &mut Meter<'_>,
) -> Result<Option<Pattern>, Stopped> {
    // An item that is larger than the allowed waste must be in some bin.
    let Items { size, count } = items[item];
    if count != 1 || size <= waste || 2 * size <= demand || size >= demand {
        return Ok(None);
    }
    let lack = demand - size;
    meter.spend(4 * items.len())?;
    let Some((one, other)) = only_pair(items, lack) else { return Ok(None) };
    let others =
        items.iter().enumerate().filter(|&(index, _)| ![item, one, other].contains(&index));
    if can_reach(others.map(|(_, items)| *items), lack, lack + waste, meter)? {
        return Ok(None);
    }
    let items = if one == other {
        vec![(item, 1), (one, 2)]
    } else {
        vec![(item, 1), (one, 1), (other, 1)]
    };
    Ok(Some(Pattern { class: 0, items }))
}

/// The two items that add up to `sum`, if just one pair of sizes does.
fn only_pair(items: &[Items], sum: u64) -> Option<(usize, usize)> {
    let mut pair = None;
    let mut small = items.len();
    for (large, Items { size, count }) in items.iter().enumerate() {
        while small > large && size + items[small - 1].size < sum {
            small -= 1;
        }
        let copies = if small == large + 1 { 2 } else { 1 };
        let fits = small > large && size + items[small - 1].size == sum;
        if fits
            && *count >= copies
            && items[small - 1].count > 0
            && pair.replace((large, small - 1)).is_some()
        {
            return None;
        }
    }
    pair
}

/// Whether some of the items add up to between `least` and `most`.
fn can_reach(
    items: impl Iterator<Item = Items>,
    least: u64,
    most: u64,
    meter: &mut Meter<'_>,
) -> Result<bool, Stopped> {
    // Bit s says that the items so far can make the sum s.
    let mut sums = vec![0_u64; most as usize / 64 + 1];
    sums[0] = 1;
    let has = |sums: &[u64], sum: usize| sums[sum / 64] >> (sum % 64) & 1 == 1;
    for items in items.filter(|items| items.size <= most) {
        if has(&sums, least as usize) || has(&sums, most as usize) {
            return Ok(true);
        }
        for copies in bundles(items.count.min((most / items.size) as usize)) {
            meter.spend(3 * sums.len())?;
            let size = items.size as usize * copies;
            let words = size / 64;
            let bits = size % 64;
            for word in (words..sums.len()).rev() {
                let below =
                    if word > words { sums[word - words - 1] >> 1 >> (63 - bits) } else { 0 };
                sums[word] |= sums[word - words] << bits | below;
            }
        }
    }
    Ok((least as usize..=most as usize).any(|sum| has(&sums, sum)))
}

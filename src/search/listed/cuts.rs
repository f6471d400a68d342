//! Subset-row cuts (Jepsen, Petersen, Spoorendonk and Pisinger, 2008).
//!
//! Take three items, of which there is one each. The program may use each of their three pairs
//! half a time, but a real solution has room for one such pair at most.
//!
//! In general, add up three supplies, and halve what each choice uses and what there is. Both may
//! be rounded down, since choices are taken whole. The result is one more supply.

use super::{List, Node, Supply};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};

const CUTS_PER_ROUND: usize = 15;
const LEAST_EXCESS: f64 = 0.1;

/// Adds the cuts that the program's solution breaks most, and says whether there were any.
/// `root` must have taken no choice.
pub(super) fn add_violated(
    list: &mut List,
    root: &mut Node,
    used: &[(usize, f64)],
    meter: &mut Meter<'_>,
) -> Result<bool, Stopped> {
    let violated = violated(list, used, meter)?;
    // Cuts on the same supplies would say much the same.
    let mut cuts_on = vec![0; list.items + list.bins];
    let before = list.supplies.len();
    for index in sort::falling(violated.iter().map(|&(_, excess)| excess)) {
        let (three, _) = violated[index];
        if list.supplies.len() - before < CUTS_PER_ROUND
            && three.iter().all(|&supply| cuts_on[supply] < 2)
        {
            three.iter().for_each(|&supply| cuts_on[supply] += 1);
            meter.spend(10 * list.choices.len())?;
            root.supplies.push(add(list, three));
        }
    }
    Ok(list.supplies.len() > before)
}

pub(super) fn add(list: &mut List, three: [usize; 3]) -> Supply {
    for choice in &mut list.choices {
        let uses = choice.uses.iter().filter(|(supply, _)| three.contains(supply));
        let half = uses.map(|&(_, amount)| amount).sum::<usize>() / 2;
        choice.uses.extend((half > 0).then_some((list.supplies.len(), half)));
    }
    let most = three.iter().map(|&supply| list.supplies[supply].most).sum::<usize>() / 2;
    let cut = Supply { least: 0, most, size: 0 };
    list.supplies.push(cut);
    cut
}

/// Sets of three supplies, each with how far the solution passes its cut. One of the three shares a
/// used choice with each of the others.
fn violated(
    list: &List,
    used: &[(usize, f64)],
    meter: &mut Meter<'_>,
) -> Result<Vec<([usize; 3], f64)>, Stopped> {
    let supplies = list.items + list.bins;
    // For each supply, the used choices that use it, as `(index into used, amount)`.
    let mut users = vec![Vec::new(); supplies];
    let mut neighbours = vec![Vec::new(); supplies];
    for (index, &(choice, _)) in used.iter().enumerate() {
        let uses = list.choices[choice].uses.iter().take_while(|&&(supply, _)| supply < supplies);
        for &(supply, amount) in uses.clone() {
            users[supply].push((index, amount));
            for &(other, _) in uses.clone() {
                if other != supply && !neighbours[supply].contains(&other) {
                    neighbours[supply].push(other);
                }
            }
        }
    }

    let mut violated = Vec::new();
    let mut amounts = vec![0; used.len()];
    for (middle, around) in neighbours.iter().enumerate() {
        for (position, &one) in around.iter().enumerate() {
            meter.spend(60 * position)?;
            for &other in &around[..position] {
                // A triangle is met from each of its corners, and once is enough.
                if middle > one.min(other) && neighbours[one].contains(&other) {
                    continue;
                }
                let three = [middle, one, other];
                let most: usize = three.iter().map(|&supply| list.supplies[supply].most).sum();
                let users = three.iter().flat_map(|&supply| &users[supply]);
                users.clone().for_each(|&(index, amount)| amounts[index] += amount);
                let halves = users.map(|&(index, _)| {
                    (std::mem::take(&mut amounts[index]) / 2) as f64 * used[index].1
                });
                let excess = halves.sum::<f64>() - (most / 2) as f64;
                violated.extend((excess > LEAST_EXCESS).then_some((three, excess)));
            }
        }
    }
    Ok(violated)
}

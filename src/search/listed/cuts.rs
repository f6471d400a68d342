//! Subset-row cuts (Jepsen, Petersen, Spoorendonk and Pisinger, 2008).
//!
//! Take three items, of which there is one each. The program may use each of their three pairs
//! half a time, but a real solution has room for one such pair at most.
//!
//! In general, add up three rows, and halve the coefficients and the right-hand side. Both may be
//! rounded down, since columns are taken whole. The result is one more row, a rank-1 Chvátal-Gomory
//! cut.

use super::{List, Node, Row};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};

const CUTS_PER_ROUND: usize = 15;
const LEAST_VIOLATION: f64 = 0.1;

/// Adds the cuts that the program's solution violates most, and says whether there were any.
/// `root` must have taken no column.
pub(super) fn add_violated(
    list: &mut List,
    root: &mut Node,
    used: &[(usize, f64)],
    meter: &mut Meter<'_>,
) -> Result<bool, Stopped> {
    let violated = violated(list, used, meter)?;
    // Cuts on the same rows would say much the same.
    let mut cuts_on = vec![0; list.items + list.bins];
    let before = list.rows.len();
    for index in sort::falling(violated.iter().map(|&(_, violation)| violation)) {
        let (three, _) = violated[index];
        if list.rows.len() - before < CUTS_PER_ROUND && three.iter().all(|&row| cuts_on[row] < 2) {
            three.iter().for_each(|&row| cuts_on[row] += 1);
            meter.spend(10 * list.columns.len())?;
            root.rows.push(add(list, three));
        }
    }
    Ok(list.rows.len() > before)
}

pub(super) fn add(list: &mut List, three: [usize; 3]) -> Row {
    for column in &mut list.columns {
        let uses = column.uses.iter().filter(|(row, _)| three.contains(row));
        let half = uses.map(|&(_, amount)| amount).sum::<usize>() / 2;
        column.uses.extend((half > 0).then_some((list.rows.len(), half)));
    }
    let most = three.iter().map(|&row| list.rows[row].most).sum::<usize>() / 2;
    let cut = Row { least: 0, most, size: 0 };
    list.rows.push(cut);
    cut
}

/// Separation: sets of three rows, each with how far the solution violates its cut. One of the
/// three shares a used column with each of the others.
fn violated(
    list: &List,
    used: &[(usize, f64)],
    meter: &mut Meter<'_>,
) -> Result<Vec<([usize; 3], f64)>, Stopped> {
    let rows = list.items + list.bins;
    // For each row, the used columns that use it, as `(index into used, amount)`.
    let mut users = vec![Vec::new(); rows];
    let mut neighbours = vec![Vec::new(); rows];
    for (index, &(column, _)) in used.iter().enumerate() {
        let uses = list.columns[column].uses.iter().take_while(|&&(row, _)| row < rows);
        for &(row, amount) in uses.clone() {
            users[row].push((index, amount));
            for &(other, _) in uses.clone() {
                if other != row && !neighbours[row].contains(&other) {
                    neighbours[row].push(other);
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
                let most: usize = three.iter().map(|&row| list.rows[row].most).sum();
                let users = three.iter().flat_map(|&row| &users[row]);
                users.clone().for_each(|&(index, amount)| amounts[index] += amount);
                let halves = users.map(|&(index, _)| {
                    (std::mem::take(&mut amounts[index]) / 2) as f64 * used[index].1
                });
                let violation = halves.sum::<f64>() - (most / 2) as f64;
                violated.extend((violation > LEAST_VIOLATION).then_some((three, violation)));
            }
        }
    }
    Ok(violated)
}

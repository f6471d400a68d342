//! Variable fixing by waste. The target takes bins of some least demand, and only what the items
//! have beyond that can be wasted. So no column wastes more.
//!
//! The least demand comes from a [knapsack](crate::search::knapsack). Unlike the linear program, it
//! knows that bins are covered whole, so it sees when no set of them suits the size that is left.

use super::{List, Node};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::Bins;
use crate::search::knapsack;

/// Gives how much a solution in the node may waste and still reach `target`, if any can reach it.
pub(super) fn fix(
    list: &List,
    node: &mut Node,
    target: u64,
    meter: &mut Meter<'_>,
) -> Result<Option<u64>, Stopped> {
    meter.spend(4 * node.open.len())?;
    let mut has_column = vec![false; list.bins];
    node.open.iter().for_each(|&(column, _)| has_column[list.columns[column as usize].bin] = true);

    let (items, bins) = node.rows[..list.items + list.bins].split_at(list.items);
    let mut room: u64 = items.iter().map(|item| item.size * item.most as u64).sum();
    let mut needed = target - node.revenue;
    let mut optional = Vec::new();
    for ((bin, &revenue), has_column) in bins.iter().zip(&list.revenues).zip(has_column) {
        let Some(left) = room.checked_sub(bin.size.saturating_mul(bin.least as u64)) else {
            return Ok(None);
        };
        room = left;
        needed = needed.saturating_sub(revenue * bin.least as u64);
        if has_column && bin.most > bin.least {
            optional.push(Bins { demand: bin.size, revenue, count: bin.most - bin.least });
        }
    }
    let least_demand = knapsack::least_demand(&optional, needed, knapsack::HASTY, meter)?;
    let Some(spare) = room.checked_sub(least_demand) else { return Ok(None) };

    node.open.retain(|&(column, _)| list.columns[column as usize].waste <= spare);
    Ok(Some(spare))
}

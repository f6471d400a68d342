//! Splits a node in two, so that every solution is in one child, and the relaxation's is in neither.
//!
//! It branches on the first of these that the relaxation leaves fractional:
//!
//! - how often a bin is covered, or how many are in all;
//! - whether two items, or an item and a bin, go together (Ryan and Foster, 1981);
//! - how often one column is taken.

use std::collections::BTreeMap;

use super::{List, Node};

const FRACTIONAL: f64 = 1e-3;

/// The likelier child comes first. A node with no column left has no children.
pub(super) fn branch(list: &List, node: Node, used: &[(usize, f64)]) -> Option<[Node; 2]> {
    let mut amounts = vec![0.0; node.rows.len()];
    for &(column, value) in used {
        list.columns[column]
            .uses
            .iter()
            .for_each(|&(row, amount)| amounts[row] += value * amount as f64);
    }
    let mut children = on_bins(list, &node, &amounts)
        .or_else(|| ryan_foster(list, &node, used, &amounts))
        .or_else(|| on_column(list, node, used))?;
    children.iter_mut().for_each(|child| child.tighten(list));
    Some(children)
}

fn on_bins(list: &List, node: &Node, amounts: &[f64]) -> Option<[Node; 2]> {
    let distance = |bin: usize| (amounts[bin] - amounts[bin].round()).abs();
    let undecided = |&bin: &usize| {
        let range = node.rows[bin].least as f64..node.rows[bin].most as f64;
        distance(bin) > FRACTIONAL && range.contains(&amounts[bin])
    };
    let total = list.items + list.bins;
    let furthest = || {
        (list.items..total).filter(undecided).max_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    };
    let bin = Some(total).filter(undecided).or_else(furthest)?;
    let mut up = node.clone();
    let mut down = node.clone();
    let below = amounts[bin] as usize;
    up.rows[bin].least = below + 1;
    down.rows[bin].most = below;
    Some(if amounts[bin] - below as f64 > 0.5 { [up, down] } else { [down, up] })
}

/// Ryan-Foster branching on a pair of rows. The first must allow just one use, so at most one
/// column of a solution has it. That column has the second row too, or has not.
fn ryan_foster(
    list: &List,
    node: &Node,
    used: &[(usize, f64)],
    amounts: &[f64],
) -> Option<[Node; 2]> {
    let is_single = |row: usize| node.rows[row].most == 1;
    let mut together = BTreeMap::new();
    for &(column, value) in used.iter().filter(|(_, value)| *value < 1.0 - FRACTIONAL) {
        let uses = list.columns[column].uses.iter().map(|&(row, _)| row);
        let uses = uses.take_while(|&row| row < list.items + list.bins);
        for one in uses.clone().filter(|&one| is_single(one)) {
            for other in uses.clone().filter(|&other| other != one) {
                *together.entry((one, other)).or_insert(0.0) += value;
            }
        }
    }
    // The best split is even, and on a row with few columns.
    let mut columns = vec![0; node.rows.len()];
    for &(column, _) in &node.open {
        list.columns[column as usize].uses.iter().for_each(|&(row, _)| columns[row] += 1);
    }
    let score = |&((one, _), value): &((usize, usize), f64)| {
        let balance = f64::min(value, amounts[one] - value);
        if balance > FRACTIONAL { balance / f64::from(columns[one].max(1)) } else { 0.0 }
    };
    let ((one, other), _) = together
        .into_iter()
        .filter(|pair| score(pair) > 0.0)
        .max_by(|a, b| score(a).total_cmp(&score(b)))?;

    let has =
        |column: u32, row| list.columns[column as usize].uses.iter().any(|used| used.0 == row);
    let mut joined = node.clone();
    let mut apart = node.clone();
    apart.open.retain(|&(column, _)| !(has(column, one) && has(column, other)));
    joined.open.retain(|&(column, _)| match (has(column, one), has(column, other)) {
        (true, false) => false,
        (false, true) => !is_single(other),
        _ => true,
    });
    // If the first were unused, the solution would be in the other child.
    joined.rows[one].least = 1;
    Some([joined, apart])
}

/// The program may take every column whole. Its solution is then reached one column at a time.
fn on_column(list: &List, mut node: Node, used: &[(usize, f64)]) -> Option<[Node; 2]> {
    let position_of = |column: usize| node.open.iter().position(|open| open.0 as usize == column);
    let is_fraction = |(_, value): &&(usize, f64)| (value - value.round()).abs() > FRACTIONAL;
    let mut candidates = used.iter().filter(is_fraction).chain(used);
    let wanted = candidates.find_map(|&(column, value)| Some((position_of(column)?, value)));
    let (position, value) = wanted.unwrap_or((0, 1.0));
    let &(column, most) = node.open.get(position)?;
    let times = ((value + 1.0 - FRACTIONAL) as u32).clamp(1, most);
    let mut more = node.clone();
    more.take(list, column as usize, times as usize);
    more.open[position].1 = most - times;
    node.open[position].1 = times - 1;
    Some([more, node])
}

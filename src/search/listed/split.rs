//! Splits a node in two, so that every solution is in one half, and the program's is in neither.
//!
//! It splits on the first of these that the program leaves fractional:
//!
//! - how often a bin is covered, or how many are in all;
//! - whether two items, or an item and a bin, go together (Ryan and Foster, 1981);
//! - how often one choice is taken.

use std::collections::BTreeMap;

use super::{List, Node};

const FRACTIONAL: f64 = 1e-3;

/// The likelier half comes first. A node with no choice left has no halves.
pub(super) fn split(list: &List, node: Node, used: &[(usize, f64)]) -> Option<[Node; 2]> {
    let mut amounts = vec![0.0; node.supplies.len()];
    for &(choice, value) in used {
        list.choices[choice]
            .uses
            .iter()
            .for_each(|&(supply, amount)| amounts[supply] += value * amount as f64);
    }
    let mut halves = on_bins(list, &node, &amounts)
        .or_else(|| on_pair(list, &node, used, &amounts))
        .or_else(|| on_choice(list, node, used))?;
    halves.iter_mut().for_each(|half| half.tighten(list));
    Some(halves)
}

fn on_bins(list: &List, node: &Node, amounts: &[f64]) -> Option<[Node; 2]> {
    let distance = |bin: usize| (amounts[bin] - amounts[bin].round()).abs();
    let undecided = |&bin: &usize| {
        let range = node.supplies[bin].least as f64..node.supplies[bin].most as f64;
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
    up.supplies[bin].least = below + 1;
    down.supplies[bin].most = below;
    Some(if amounts[bin] - below as f64 > 0.5 { [up, down] } else { [down, up] })
}

/// There must be only one of the pair's first supply. Its cover then has the second, or has not.
fn on_pair(list: &List, node: &Node, used: &[(usize, f64)], amounts: &[f64]) -> Option<[Node; 2]> {
    let is_single = |supply: usize| node.supplies[supply].most == 1;
    let mut together = BTreeMap::new();
    for &(choice, value) in used.iter().filter(|(_, value)| *value < 1.0 - FRACTIONAL) {
        let uses = list.choices[choice].uses.iter().map(|&(supply, _)| supply);
        let uses = uses.take_while(|&supply| supply < list.items + list.bins);
        for one in uses.clone().filter(|&one| is_single(one)) {
            for other in uses.clone().filter(|&other| other != one) {
                *together.entry((one, other)).or_insert(0.0) += value;
            }
        }
    }
    // The best split is even, and on a supply with few choices.
    let mut choices = vec![0; node.supplies.len()];
    for &(choice, _) in &node.open {
        list.choices[choice as usize].uses.iter().for_each(|&(supply, _)| choices[supply] += 1);
    }
    let score = |&((one, _), value): &((usize, usize), f64)| {
        let balance = f64::min(value, amounts[one] - value);
        if balance > FRACTIONAL { balance / f64::from(choices[one].max(1)) } else { 0.0 }
    };
    let ((one, other), _) = together
        .into_iter()
        .filter(|pair| score(pair) > 0.0)
        .max_by(|a, b| score(a).total_cmp(&score(b)))?;

    let has = |choice: u32, supply| {
        list.choices[choice as usize].uses.iter().any(|used| used.0 == supply)
    };
    let mut joined = node.clone();
    let mut apart = node.clone();
    apart.open.retain(|&(choice, _)| !(has(choice, one) && has(choice, other)));
    joined.open.retain(|&(choice, _)| match (has(choice, one), has(choice, other)) {
        (true, false) => false,
        (false, true) => !is_single(other),
        _ => true,
    });
    // If the first were unused, the solution would be in the other half.
    joined.supplies[one].least = 1;
    Some([joined, apart])
}

/// The program may take every choice whole. Its solution is then reached one choice at a time.
fn on_choice(list: &List, mut node: Node, used: &[(usize, f64)]) -> Option<[Node; 2]> {
    let position_of = |choice: usize| node.open.iter().position(|open| open.0 as usize == choice);
    let is_fraction = |(_, value): &&(usize, f64)| (value - value.round()).abs() > FRACTIONAL;
    let mut candidates = used.iter().filter(is_fraction).chain(used);
    let wanted = candidates.find_map(|&(choice, value)| Some((position_of(choice)?, value)));
    let (position, value) = wanted.unwrap_or((0, 1.0));
    let &(choice, most) = node.open.get(position)?;
    let times = ((value + 1.0 - FRACTIONAL) as u32).clamp(1, most);
    let mut more = node.clone();
    more.take(list, choice as usize, times as usize);
    more.open[position].1 = most - times;
    node.open[position].1 = times - 1;
    Some([more, node])
}

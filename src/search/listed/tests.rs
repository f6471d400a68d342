//! Each rule against every solution of a small list.

use proptest::prelude::*;

use super::*;
use crate::search::tests::{seeded, unmetered};

/// Some of the covers of a few bins by a few items. One bin in four must be covered.
fn lists() -> impl Strategy<Value = List> {
    let count = || prop_oneof![3 => Just(1), 1 => 2..4_usize];
    let items = prop::collection::vec((1..12_u64, count()), 3..8);
    let bins = prop::collection::vec((4..16_u64, 1..20_u64, count(), 0..4_u8), 1..5);
    let covers =
        prop::collection::vec((0..4_usize, prop::collection::vec(0..7_usize, 1..4)), 0..30);
    (items, bins, covers).prop_map(|(items, mut bins, covers)| {
        bins.sort_unstable();
        let row = |least, most, size| Row { least, most, size };
        let mut rows: Vec<_> = items.iter().map(|&(size, count)| row(0, count, size)).collect();
        rows.extend(
            bins.iter().map(|&(demand, _, count, owed)| row((owed == 0).into(), count, demand)),
        );
        rows.push(row(0, bins.iter().map(|bin| bin.2).sum(), 0));
        let columns = covers.into_iter().filter_map(|(bin, picks)| {
            let bin = bin % bins.len();
            let mut picks = picks.iter().map(|pick| pick % items.len()).collect::<Vec<_>>();
            picks.sort_unstable();
            let waste =
                picks.iter().map(|&item| items[item].0).sum::<u64>().checked_sub(bins[bin].0)?;
            let uses = picks.chunk_by(|a, b| a == b).map(|copies| (copies[0], copies.len()));
            let uses =
                uses.chain([(items.len() + bin, 1), (items.len() + bins.len(), 1)]).collect();
            Some(Column { bin, revenue: bins[bin].1, waste, uses })
        });
        let columns = columns.collect();
        let revenues = bins.iter().map(|bin| bin.1).collect();
        List { rows, items: items.len(), bins: bins.len(), revenues, columns }
    })
}

/// Every solution in a node, as a node with nothing left to decide.
fn solutions(list: &List, node: &Node) -> Vec<Node> {
    let mut node = node.clone();
    let Some((column, most)) = node.open.pop() else {
        return Vec::from_iter(node.rows.iter().all(|row| row.least == 0).then_some(node));
    };
    let mut all = solutions(list, &node);
    for _ in 0..most {
        let fits = |&(row, amount): &(usize, usize)| node.rows[row].most >= amount;
        if !list.columns[column as usize].uses.iter().all(fits) {
            break;
        }
        node.take(list, column as usize, 1);
        all.extend(solutions(list, &node));
    }
    all
}

fn reaching(list: &List, node: &Node, target: u64) -> Vec<Vec<usize>> {
    let reaching = solutions(list, node).into_iter().filter(|solution| solution.revenue >= target);
    let mut all: Vec<_> = reaching.map(|solution| solution.taken).collect();
    all.iter_mut().for_each(|taken| taken.sort_unstable());
    all.sort();
    all
}

fn optimum(list: &List) -> u64 {
    solutions(list, &Node::root(list)).iter().map(|solution| solution.revenue).max().unwrap_or(0)
}

/// The revenue of some columns, which must fit in the rows.
fn checked_revenue(list: &List, taken: &[usize]) -> u64 {
    let mut node = Node::root(list);
    taken.iter().for_each(|&column| node.take(list, column, 1));
    node.revenue
}

fn duals(list: &List, node: &Node, prices: &[i64]) -> DualSolution {
    DualSolution::new(list, node, prices[..node.rows.len()].into(), Rate::new(10.0))
}

fn prices() -> impl Strategy<Value = Vec<i64>> {
    prop::collection::vec(prop_oneof![Just(0), -20..80_i64], 12)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn fixing_by_waste_loses_no_solution_that_reaches_the_target(list in lists(), short in 0..5_u64) {
        let mut node = Node::root(&list);
        let target = optimum(&list).saturating_sub(short).max(1);
        let before = reaching(&list, &node, target);
        let spare = unmetered(|meter| waste::fix(&list, &mut node, target, meter));
        prop_assert_eq!(&reaching(&list, &node, target), &before);
        for taken in before {
            prop_assert!(Some(taken.iter().map(|&column| list.columns[column].waste).sum()) <= spare);
        }
    }

    #[test]
    fn any_duals_give_true_bounds_and_fix_no_column_that_matters(list in lists(), prices in prices(), short in 0..5_u64) {
        let mut node = Node::root(&list);
        let optimum = optimum(&list);
        prop_assume!(optimum > short);
        let before = reaching(&list, &node, optimum - short);
        let mut duals = duals(&list, &node, &prices);
        prop_assert!(unmetered(|meter| duals.knapsack_bound(&list, &node, meter)) >= optimum);
        duals.fix_by_reduced_cost(&mut node, duals.dual_gap(optimum - short).unwrap());
        prop_assert_eq!(reaching(&list, &node, optimum - short), before);
    }

    #[test]
    fn a_cut_on_any_three_rows_loses_no_solution(mut list in lists(), three in prop::sample::subsequence(vec![0, 1, 2, 3, 4], 3)) {
        let before = reaching(&list, &Node::root(&list), 0);
        cuts::add(&mut list, [three[0], three[1], three[2]]);
        prop_assert_eq!(reaching(&list, &Node::root(&list), 0), before);
    }

    #[test]
    fn each_solution_is_in_one_child_whatever_the_program_says(list in lists(), values in prop::collection::vec(0..5_u8, 30)) {
        let node = Node::root(&list);
        let used = node.open.iter().zip(values).map(|(&(column, _), value)| (column as usize, f64::from(value) / 2.0));
        let used: Vec<_> = used.filter(|&(_, value)| value > 0.0).take(4).collect();
        let Some(children) = branching::branch(&list, node.clone(), &used) else {
            prop_assert!(node.open.is_empty());
            return Ok(());
        };
        let mut both = children.map(|child| reaching(&list, &child, 0)).concat();
        both.sort();
        prop_assert_eq!(both, reaching(&list, &node, 0));
    }

    #[test]
    fn partitioning_finds_the_optimum_at_any_prices(list in lists(), prices in prices()) {
        let node = Node::root(&list);
        let optimum = optimum(&list);
        prop_assume!(optimum > 0);
        let duals = duals(&list, &node, &prices);
        let tried = unmetered(|meter| partition::search(&list, &node, &duals, optimum, u64::MAX, meter));
        prop_assert!(checked_revenue(&list, &tried.found.unwrap().taken) >= optimum);
    }

    #[test]
    fn branch_and_cut_finds_the_optimum_with_or_without_partitioning(list in lists(), partitions in any::<bool>()) {
        let optimum = optimum(&list);
        let mut best = 0;
        let mut search = BranchAndCut::new(list, 1);
        while !search.is_done() {
            search.few_columns *= usize::from(partitions);
            if let Some(taken) = unmetered(|meter| search.advance(meter)) {
                best = checked_revenue(&search.list, &taken);
            }
        }
        // It may also find a solution that leaves out a bin that must be covered.
        prop_assert!(best >= optimum && search.target == best + 1);
    }
}

#[test]
fn three_pairs_at_a_half_each_are_cut_off() {
    let pair =
        |a, b| Column { bin: 0, revenue: 1, waste: 0, uses: vec![(a, 1), (b, 1), (3, 1), (4, 1)] };
    let rows =
        [(1, 1), (1, 1), (1, 1), (2, 2), (2, 0)].map(|(most, size)| Row { least: 0, most, size });
    let columns = vec![pair(0, 1), pair(0, 2), pair(1, 2)];
    let mut list = List { rows: rows.into(), items: 3, bins: 1, revenues: vec![1], columns };
    let mut root = Node::root(&list);
    let used = [(0, 0.5), (1, 0.5), (2, 0.5)];
    assert!(unmetered(|meter| cuts::add_violated(&mut list, &mut root, &used, meter)));
    assert_eq!(root.rows[5].most, 1);
    assert!(list.columns.iter().all(|column| column.uses.contains(&(5, 1))));
}

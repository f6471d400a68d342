use proptest::prelude::*;

use super::*;
use crate::search::tests::{seeded, unmetered};

/// Columns of a few small entries, as patterns are.
fn columns(
    rows: usize,
    count: std::ops::Range<usize>,
) -> impl Strategy<Value = Vec<Vec<(usize, f64)>>> {
    let column = prop::collection::btree_map(0..rows, (1..4_u8).prop_map(f64::from), 1..5);
    prop::collection::vec(column.prop_map(|entries| entries.into_iter().collect()), count)
}

fn factored(basis: &[Vec<(usize, f64)>], factors: &mut Factors) -> Vec<(usize, usize)> {
    unmetered(|meter| factors.factor(basis.iter().map(|column| &column[..]), meter))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_factors_solve_both_ways_after_mending_and_after_every_update(
        mut basis in columns(25, 25..26),
        entering in columns(25, 1..15),
        other in prop::collection::vec(-1.0..1.0, 25),
    ) {
        let mut factors = Factors::default();
        for (column, row) in factored(&basis, &mut factors) {
            basis[column] = vec![(row, 1.0)];
        }
        prop_assert!(factored(&basis, &mut factors).is_empty());

        for column in entering {
            let mut x = [0.0; 25];
            let mut y = [[0.0; 2]; 25];
            let mut rest = [0.0; 25];
            factors.solve(&column, &mut x);
            column.iter().for_each(|&(row, entry)| rest[row] = entry);
            for (basic, x) in basis.iter().zip(x) {
                basic.iter().for_each(|&(row, entry)| rest[row] -= entry * x);
            }
            prop_assert!(rest.iter().all(|rest| rest.abs() < 1e-7));

            let leaving = (0..25).max_by(|&a, &b| x[a].abs().total_cmp(&x[b].abs())).unwrap();
            factors.solve_transposed(leaving, &mut other.clone(), &mut y);
            for (index, basic) in basis.iter().enumerate() {
                let product = |lane: usize| basic.iter().map(|&(row, entry)| entry * y[row][lane]).sum::<f64>();
                prop_assert!((product(0) - f64::from(index == leaving)).abs() < 1e-7);
                prop_assert!((product(1) - other[index]).abs() < 1e-7);
            }
            factors.replace(leaving, &x);
            basis[leaving] = column;
        }
    }

    #[test]
    fn the_simplex_meets_its_dual_after_every_change(
        (rows, entries) in prop_oneof![Just(4), Just(30)].prop_flat_map(|rows| (Just(rows), columns(rows, 1..4 * rows))),
        profits in prop::collection::vec(0..9_u8, 120),
        changes in prop::collection::vec((prop::collection::vec(0..9_u8, 30), prop::collection::vec(0..4_u8, 120)), 1..5),
    ) {
        let mut simplex = Simplex::new(rows, 1);
        for (entries, profit) in entries.into_iter().zip(profits) {
            simplex.columns.push(Column::new(entries, profit.into(), 0.0));
        }
        for (rhs, uppers) in changes {
            simplex.rhs = rhs[..rows].iter().map(|&limit| limit.into()).collect();
            simplex.columns[rows..].iter_mut().zip(uppers).for_each(|(column, upper)| column.upper = upper.into());
            while !unmetered(|meter| simplex.solve(meter)) {}

            let mut unused = simplex.rhs.clone();
            for (index, column) in simplex.columns.iter().enumerate() {
                prop_assert!((-1e-6..column.upper + 1e-6).contains(&simplex.value(index)));
                column.entries.iter().for_each(|&(row, entry)| unused[row] -= entry * simplex.value(index));
            }
            prop_assert!(unused.iter().all(|rest| rest.abs() < 1e-6) && simplex.duals.iter().all(|&dual| dual > -1e-6));
            let of_rows = dot(&simplex.duals, &simplex.rhs);
            let of_bounds: f64 = simplex.columns[rows..].iter().map(|column| column.upper * column.reduced_profit(&simplex.duals).max(0.0)).sum();
            prop_assert!((simplex.objective() - of_rows - of_bounds).abs() < 1e-6);
        }
    }
}

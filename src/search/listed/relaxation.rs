//! The linear relaxation of a node: take fractions of columns, within the rows.
//!
//! Most columns are never worth taking, so one becomes a variable of the simplex only once its
//! reduced cost is negative (sifting).

use super::duals::{DualSolution, Rate};
use super::{List, Node};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::simplex::{Column as Variable, Simplex};

/// The top revenue, in the units of the prices.
const TOP: f64 = (1 << 30) as f64;
/// The big-M cost of using less of a row than a node insists on, in units of the top revenue.
const BIG_M: f64 = 10.0;
const COLUMNS_PER_ROUND: usize = 100;

/// Its variables are a slack for each row, an artificial one for each row, and then the columns.
pub(super) struct Relaxation {
    simplex: Simplex,
    /// The column of each of those last variables, and each column's position among them.
    columns: Vec<usize>,
    positions: Vec<Option<u32>>,
    /// A little is added to each right-hand side, since degeneracy would make the simplex stall.
    perturbation: Vec<f64>,
    top_revenue: f64,
    pub rate: Rate,
}

impl Relaxation {
    pub fn new(list: &List) -> Self {
        let row_count = list.rows.len();
        let mut simplex = Simplex::new(row_count, 0);
        let mut random = Random::new(0);
        simplex
            .columns
            .extend((0..row_count).map(|index| Variable::new([(index, 1.0)], -BIG_M, 0.0)));
        let top_revenue =
            list.columns.iter().map(|column| column.revenue).max().unwrap_or(1) as f64;
        Self {
            simplex,
            columns: Vec::new(),
            positions: vec![None; list.columns.len()],
            perturbation: (0..row_count).map(|_| 1e-7 * (1.0 + random.fraction())).collect(),
            top_revenue,
            rate: Rate::new(TOP / top_revenue),
        }
    }

    /// The program again, for a list that has got more rows.
    pub fn with_new_rows(&self, list: &List) -> Self {
        let mut renewed = Self::new(list);
        self.columns.iter().for_each(|&column| renewed.add(list, column));
        renewed
    }

    fn add(&mut self, list: &List, index: usize) {
        let column = &list.columns[index];
        let entries = column.uses.iter().map(|&(row, amount)| (row, amount as f64));
        self.simplex.columns.push(Variable::new(
            entries,
            column.revenue as f64 / self.top_revenue,
            0.0,
        ));
        self.positions[index] = Some(self.columns.len() as u32);
        self.columns.push(index);
    }

    /// Adds some open columns of negative reduced cost, and says whether there were any.
    pub fn add_columns(&mut self, list: &List, node: &Node, duals: &DualSolution) -> bool {
        let open = node.open.iter().map(|&(column, _)| column as usize).zip(&duals.reduced_costs);
        let improving: Vec<_> = open
            .filter(|&(column, &reduced_cost)| {
                reduced_cost < -16 && self.positions[column].is_none()
            })
            .collect();
        // Every so many of them spreads the new columns over the bins, as the very best would not.
        let stride = improving.len().div_ceil(COLUMNS_PER_ROUND).max(1);
        for group in improving.chunks(stride) {
            group
                .iter()
                .min_by_key(|(_, reduced_cost)| **reduced_cost)
                .into_iter()
                .for_each(|&(column, _)| self.add(list, column));
        }
        !improving.is_empty()
    }

    /// Works on the node's program, and says whether it is solved.
    pub fn solve(
        &mut self,
        list: &List,
        node: &Node,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let row_count = node.rows.len();
        let Simplex { columns: variables, rhs, .. } = &mut self.simplex;
        variables.iter_mut().for_each(|variable| variable.upper = 0.0);
        for (index, row) in node.rows.iter().enumerate() {
            rhs[index] = row.most as f64 + self.perturbation[index];
            if row.least == 0 {
                variables[index].upper = f64::INFINITY;
            } else {
                variables[index].upper =
                    (row.most - row.least) as f64 + 3.0 * self.perturbation[index];
                variables[row_count + index].upper = f64::INFINITY;
            }
        }
        for &(column, most) in &node.open {
            let Some(position) = self.positions[column as usize] else { continue };
            // A bound that a row implies would only take the place of that row's price.
            let implies =
                |&(row, amount): &(usize, usize)| node.rows[row].most <= amount * most as usize;
            let is_implied = list.columns[column as usize].uses.iter().any(implies);
            variables[2 * row_count + position as usize].upper =
                if is_implied { f64::INFINITY } else { most.into() };
        }
        meter.spend(3 * variables.len() + 5 * node.open.len())?;
        self.simplex.solve(meter)
    }

    /// The price of each row.
    pub fn prices(&self) -> Vec<i64> {
        self.simplex
            .duals
            .iter()
            .map(|price| (price.clamp(-100.0, 100.0) * TOP + 0.5) as i64)
            .collect()
    }

    /// The columns that the program takes, and how much of each, the most taken first.
    pub fn used(&self) -> Vec<(usize, f64)> {
        let first = 2 * self.perturbation.len();
        let values = (first..).map(|variable| self.simplex.value(variable));
        let used: Vec<_> =
            self.columns.iter().copied().zip(values).filter(|&(_, value)| value > 1e-4).collect();
        sort::falling(used.iter().map(|&(_, value)| value)).map(|index| used[index]).collect()
    }
}

//! The linear program of a node: take fractions of choices, within the supplies.
//!
//! Most choices are never worth taking, so a choice becomes a column only once it would gain.

use super::ledger::{Ledger, Rate};
use super::{List, Node};
use crate::model::sort;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
use crate::search::simplex::{Column, Simplex};

/// The top revenue, in the units of the prices.
const TOP: f64 = (1 << 30) as f64;
/// What it costs to use less of a supply than a node insists on, in units of the top revenue.
const PENALTY: f64 = 10.0;
const COLUMNS_PER_ROUND: usize = 100;

/// Its columns are a slack for each supply, a dear way to use each up, and then the choices.
pub(super) struct Relaxation {
    simplex: Simplex,
    /// The choice in each of those columns, and each choice's position among them.
    choices: Vec<usize>,
    positions: Vec<Option<u32>>,
    /// A little is added to each supply, to break the ties that would make the simplex stall.
    noise: Vec<f64>,
    top_revenue: f64,
    pub rate: Rate,
}

impl Relaxation {
    pub fn new(list: &List) -> Self {
        let rows = list.supplies.len();
        let mut simplex = Simplex::new(rows, 0);
        let mut random = Random::new(0);
        simplex.columns.extend((0..rows).map(|row| Column::new([(row, 1.0)], -PENALTY, 0.0)));
        let top_revenue =
            list.choices.iter().map(|choice| choice.revenue).max().unwrap_or(1) as f64;
        Self {
            simplex,
            choices: Vec::new(),
            positions: vec![None; list.choices.len()],
            noise: (0..rows).map(|_| 1e-7 * (1.0 + random.fraction())).collect(),
            top_revenue,
            rate: Rate::new(TOP / top_revenue),
        }
    }

    /// The program again, for a list that has got more supplies.
    pub fn with_new_supplies(&self, list: &List) -> Self {
        let mut renewed = Self::new(list);
        self.choices.iter().for_each(|&choice| renewed.add(list, choice));
        renewed
    }

    fn add(&mut self, list: &List, index: usize) {
        let choice = &list.choices[index];
        let entries = choice.uses.iter().map(|&(supply, amount)| (supply, amount as f64));
        self.simplex.columns.push(Column::new(
            entries,
            choice.revenue as f64 / self.top_revenue,
            0.0,
        ));
        self.positions[index] = Some(self.choices.len() as u32);
        self.choices.push(index);
    }

    /// Adds the open choices that would gain most, and says whether there were any.
    pub fn add_choices(&mut self, list: &List, node: &Node, ledger: &Ledger) -> bool {
        let open = node.open.iter().map(|&(choice, _)| choice as usize).zip(&ledger.losses);
        let gaining: Vec<_> = open
            .filter(|&(choice, &loss)| loss < -16 && self.positions[choice].is_none())
            .collect();
        // Every so many of them spreads the new columns over the bins, as the very best would not.
        let stride = gaining.len().div_ceil(COLUMNS_PER_ROUND).max(1);
        for group in gaining.chunks(stride) {
            group
                .iter()
                .min_by_key(|(_, loss)| **loss)
                .into_iter()
                .for_each(|&(choice, _)| self.add(list, choice));
        }
        !gaining.is_empty()
    }

    /// Works on the node's program, and says whether it is solved.
    pub fn solve(
        &mut self,
        list: &List,
        node: &Node,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Stopped> {
        let rows = node.supplies.len();
        let Simplex { columns, limits, .. } = &mut self.simplex;
        columns.iter_mut().for_each(|column| column.upper = 0.0);
        for (row, supply) in node.supplies.iter().enumerate() {
            limits[row] = supply.most as f64 + self.noise[row];
            if supply.least == 0 {
                columns[row].upper = f64::INFINITY;
            } else {
                columns[row].upper = (supply.most - supply.least) as f64 + 3.0 * self.noise[row];
                columns[rows + row].upper = f64::INFINITY;
            }
        }
        for &(choice, most) in &node.open {
            let Some(position) = self.positions[choice as usize] else { continue };
            // A bound that a supply implies would only take the place of that supply's price.
            let implies = |&(supply, amount): &(usize, usize)| {
                node.supplies[supply].most <= amount * most as usize
            };
            let is_implied = list.choices[choice as usize].uses.iter().any(implies);
            columns[2 * rows + position as usize].upper =
                if is_implied { f64::INFINITY } else { most.into() };
        }
        meter.spend(3 * columns.len() + 5 * node.open.len())?;
        self.simplex.solve(meter)
    }

    /// The price of each supply.
    pub fn prices(&self) -> Vec<i64> {
        self.simplex
            .prices
            .iter()
            .map(|price| (price.clamp(-100.0, 100.0) * TOP + 0.5) as i64)
            .collect()
    }

    /// The choices that the program takes, and how much of each, the most taken first.
    pub fn used(&self) -> Vec<(usize, f64)> {
        let first = 2 * self.noise.len();
        let values = (first..).map(|column| self.simplex.value(column));
        let used: Vec<_> =
            self.choices.iter().copied().zip(values).filter(|&(_, value)| value > 1e-4).collect();
        sort::falling(used.iter().map(|&(_, value)| value)).map(|index| used[index]).collect()
    }
}

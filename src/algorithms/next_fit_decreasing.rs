//! Next fit decreasing: the largest items go to the most demanding bins.
//!
//! When revenue equals demand and there is one of each bin, it earns at least 4/9 of the optimum
//! (Hellwig and Souza, 2012). It takes O((m + n) log(m + n)) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::next_fit_decreasing};
//! let instance = Instance::from_integers(&[(4, 4), (30, 30), (9, 9)], &[2, 5, 2, 5])?;
//! assert_eq!(next_fit_decreasing::ALGORITHM.solve(&instance, &Options::default())?.revenue, 13);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::narrate::items_left;
use super::open_bin::OpenBin;
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Packing, sort};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "next-fit-decreasing",
    name: "Next fit decreasing",
    rule: "Fill the most demanding bins first, with the largest items first. Where revenue equals demand it earns at least 4/9 of the optimum.",
    pseudocode: &[
        "order bins and items, largest first",
        "for each bin:",
        "  skip it if the items left are too few",
        "  else add items until it is covered",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities::NONE,
    solve: |run| Ok(run.solve_by(pack)),
};
const ORDER: usize = 0;
const SKIP: usize = 2;
const ADD: usize = 3;

fn pack(run: &mut Run<'_>) -> Packing {
    let instance = run.instance;
    let mut items = &run.sorted.copies[..];
    let order: Vec<_> =
        sort::rising(instance.bins().iter().map(|bin| u64::MAX - bin.demand)).collect();
    let mut open = OpenBin::new(run, order.iter().copied());
    narration::ordered(run, &order, items);

    let mut left = instance.total_size();
    while let Some(bin) = open.bin() {
        match items.split_last().filter(|_| open.load() + left >= instance.bins()[bin].demand) {
            Some((&item, rest)) => {
                items = rest;
                left -= instance.items()[item].size;
                open.add(run, ADD, item, "The largest item left", &items_left(items));
            }
            None => {
                open.skip();
                narration::skipped(run, bin, &open.packing, items);
            }
        }
    }
    open.packing
}

mod narration {
    use super::*;
    use crate::trace::{Step, Weight};

    pub fn ordered(run: &mut Run<'_>, order: &[usize], items: &[usize]) {
        run.report(Weight::Milestone, |words| {
            let bins = words.bins(&mut order.iter().copied());
            let text = format!("By falling demand, the bins come in this order: {bins}.");
            Step::new(ORDER, text, &Packing::default()).with(items_left(items)(words))
        });
    }

    pub fn skipped(run: &mut Run<'_>, bin: usize, packing: &Packing, items: &[usize]) {
        run.report(Weight::Move, |words| {
            let needs = words.needs(bin);
            let left = words.size(words.0.load(items));
            let text = format!("{needs} The items left add up to {left}, so it is skipped.");
            Step::new(SKIP, text, packing).about(bin).with(items_left(items)(words))
        });
    }
}

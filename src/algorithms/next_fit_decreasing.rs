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

use super::open_bin::{OpenBin, waiting};
use super::{Algorithm, Pace, Run};
use crate::model::Packing;
use crate::sort;
use crate::trace::{Step, Weight};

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
    solve: |run| Ok(run.solve_by(pack)),
};
const ORDER: usize = 0;
const SKIP: usize = 2;
const ADD: usize = 3;

fn pack(run: &mut Run<'_>) -> Packing {
    let (instance, mut items) = (run.instance, &run.sorted.copies[..]);
    let order: Vec<_> =
        sort::rising(instance.bins().iter().map(|bin| u64::MAX - bin.demand)).collect();
    let mut open = OpenBin::new(run, order.iter().copied());
    let panels =
        |words, items: &[usize]| vec![waiting(words, "Items left", &mut items.iter().rev())];
    run.tell(Weight::Milestone, |words| {
        let text = format!(
            "By falling demand, the bins come in this order: {}.",
            words.bins(&mut order.iter().copied())
        );
        Step::new(ORDER, text, &open.packing).with(panels(words, items))
    });

    let mut left = instance.total_size();
    while let Some(bin) = open.bin() {
        match items.split_last().filter(|_| open.load() + left >= instance.bins()[bin].demand) {
            Some((&item, rest)) => {
                items = rest;
                left -= instance.items()[item].size;
                open.add(run, ADD, item, "The largest item left", &|words| {
                    vec![waiting(words, "Items left", &mut rest.iter().rev())]
                });
            }
            None => {
                open.skip();
                run.tell(Weight::Move, |words| {
                    let text = format!(
                        "{} The items left add up to {}, so it is skipped.",
                        words.needs(bin),
                        words.size(left)
                    );
                    Step::new(SKIP, text, &open.packing).about(bin).with(panels(words, items))
                });
            }
        }
    }
    open.packing
}

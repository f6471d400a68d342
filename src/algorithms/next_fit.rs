//! Next fit: take the items as they come, and keep one bin open until it is covered.
//!
//! With identical bins it covers at least half as many as the optimum: a bin that
//! it closes holds less than twice the demand, unless one item covers it alone. It takes
//! O(m + n) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::next_fit};
//! let instance = Instance::from_integers(&[(10, 1); 2], &[9, 9, 1, 1])?;
//! assert_eq!(next_fit::ALGORITHM.solve(&instance, &Options::default())?.revenue, 1);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::open_bin::OpenBin;
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::Packing;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "next-fit",
    name: "Next fit",
    rule: "Take the items as they come, and fill one bin at a time. With identical bins it covers at least half of the optimum.",
    pseudocode: &[
        "open the first bin",
        "for each item, in the order given:",
        "  put it in the open bin",
        "  once covered, open the next bin",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities::NONE,
    solve: |run| Ok(run.solve_by(pack)),
};
const OPEN: usize = 0;
const PUT: usize = 2;
const RETURN: usize = 4;

fn pack(run: &mut Run<'_>) -> Packing {
    let items = run.instance.items().iter().enumerate().filter(|(_, item)| item.size > 0);
    let items: Vec<_> =
        items.flat_map(|(index, item)| std::iter::repeat_n(index, item.count)).collect();
    let mut open = OpenBin::new(run, 0..run.instance.bins().len());
    narration::opened(run, &items);

    for (position, &item) in items.iter().enumerate() {
        open.add(run, PUT, item, "The next item", &narration::to_come(&items[position + 1..]));
    }
    open.finish(run, RETURN)
}

mod narration {
    use super::*;
    use crate::algorithms::narrate::waiting;
    use crate::trace::{Panel, Step, Weight, Words};

    pub fn opened(run: &mut Run<'_>, items: &[usize]) {
        let text = "Nothing is sorted: the bins and the items are taken in the order given.";
        run.report(Weight::Milestone, |words| {
            Step::new(OPEN, text.into(), &Packing::default()).with(to_come(items)(words))
        });
    }

    pub fn to_come(items: &[usize]) -> impl Fn(Words<'_>) -> Vec<Panel> {
        |words| vec![waiting(words, "Items to come", &mut items.iter())]
    }
}

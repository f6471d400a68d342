//! The improved algorithm of Csirik, Frenk, Labbé and Zhang (1999), which sorts the items into
//! three classes: X, at least half of the demand; Y, at least a third; and Z, the rest.
//!
//! It needs identical bins, and covers at least ¾ (OPT − 4) of them in O(n log n) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::three_quarters};
//! let instance = Instance::from_integers(&[(12, 1); 2], &[7, 5, 5, 3, 2, 2])?;
//! assert_eq!(three_quarters::ALGORITHM.solve(&instance, &Options::default())?.revenue, 2);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::open_bin::OpenBin;
use super::{Abilities, Algorithm, Pace, Run};
use crate::model::{Error, Solution};

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "three-quarters",
    name: "Three quarters",
    rule: "Start each bin with one large item or two middling ones, and finish it with the smallest. It needs identical bins, and covers at least ¾ (OPT − 4).",
    pseudocode: &[
        "class the items: X ≥ ½, Y ≥ ⅓, else Z",
        "give each item that covers a bin its own",
        "while Z, and X or Y, have items:",
        "  open with one X or two Y, the larger",
        "  add the smallest Z until covered",
        "use what is left, largest first",
        "return the covered bins",
    ],
    options: &[],
    pace: Pace::Quick,
    part_of: None,
    classical: true,
    abilities: Abilities::NONE,
    solve,
};
const CLASS: usize = 0;
const ALONE: usize = 1;
const OPEN: usize = 3;
const FINISH: usize = 4;
const REST: usize = 5;
const RETURN: usize = 6;

/// The items left in each class, smallest first.
type Classes<'a> = [&'a [usize]; 4];
const Z: usize = 0;
const Y: usize = 1;
const X: usize = 2;
const WHOLE: usize = 3;

fn solve(run: &mut Run<'_>) -> Result<Solution, Error> {
    let (open, demand) = OpenBin::identical(run)?;
    let instance = run.instance;
    let items = &run.sorted.copies[..];
    let [third, half, whole] = [3, 2, 1]
        .map(|parts| items.partition_point(|&item| parts * instance.items()[item].size < demand));
    let left = [&items[..third], &items[third..half], &items[half..whole], &items[whole..]];
    narration::classed(run, &open, left);
    let mut state = State { open, left };

    while state.has(WHOLE) {
        state.take(run, ALONE, WHOLE, "An item that is enough alone");
    }
    while state.has(Z) && (state.has(X) || state.has(Y)) {
        if instance.load(state.largest(X, 1)) >= instance.load(state.largest(Y, 2)) {
            state.take(run, OPEN, X, "One X is at least as much as two Y, so the largest X");
        } else {
            state.take(run, OPEN, Y, "No X is as much as the largest two Y, so the largest Y");
            state.take(run, OPEN, Y, "The next Y");
        }
        while state.open.load() > 0 && state.has(Z) {
            state.take(run, FINISH, Z, "The smallest Z");
        }
    }
    // Without Z, this pairs the X and triples the Y. Without X and Y, it is next fit on Z.
    while let Some(class) = [X, Y].into_iter().find(|&class| state.has(class)) {
        state.take(run, REST, class, "Z has run out, so the largest item left");
    }
    while state.has(Z) {
        state.take(run, REST, Z, "Only Z is left, so its largest");
    }
    let packing = state.open.finish(run, RETURN);
    Ok(run.solution(packing))
}

struct State<'a> {
    open: OpenBin,
    left: Classes<'a>,
}

impl State<'_> {
    fn has(&self, class: usize) -> bool {
        !self.left[class].is_empty()
    }

    fn largest(&self, class: usize, count: usize) -> &[usize] {
        &self.left[class][self.left[class].len().saturating_sub(count)..]
    }

    /// Puts an item of a class in the open bin: the smallest to finish it, and else the largest.
    fn take(&mut self, run: &mut Run<'_>, line: usize, class: usize, choice: &str) {
        let items = &mut self.left[class];
        let item = if line == FINISH { items.split_off_first() } else { items.split_off_last() };
        if let Some(&item) = item {
            self.open.add(run, line, item, choice, &|words| narration::panels(words, self.left));
        }
    }
}

mod narration {
    use super::*;
    use crate::algorithms::narrate::waiting;
    use crate::trace::{Panel, Step, Weight, Words};

    pub fn classed(run: &mut Run<'_>, open: &OpenBin, left: Classes<'_>) {
        let rule = "An item is in X if it is at least half of the demand, in Y if at least a \
                    third, and else in Z.";
        run.report(Weight::Milestone, |words| {
            let text = format!("{} {rule}", open.all_need(words));
            Step::new(CLASS, text, &open.packing).with(panels(words, left))
        });
    }

    pub fn panels(words: Words<'_>, left: Classes<'_>) -> Vec<Panel> {
        [("X", X), ("Y", Y), ("Z", Z)]
            .map(|(title, class)| waiting(words, title, &mut left[class].iter().rev()))
            .into()
    }
}

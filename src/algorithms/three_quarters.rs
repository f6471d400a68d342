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

use super::open_bin::{OpenBin, waiting};
use super::{Algorithm, Pace, Run};
use crate::model::{Error, Solution};
use crate::trace::{Panel, Step, Weight, Words};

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
    let (mut open, demand) = OpenBin::identical(run)?;
    let (instance, items) = (run.instance, &run.sorted.copies[..]);
    let [third, half, whole] = [3, 2, 1]
        .map(|parts| items.partition_point(|&item| parts * instance.items()[item].size < demand));
    let mut left: Classes<'_> =
        [&items[..third], &items[third..half], &items[half..whole], &items[whole..]];
    run.tell(Weight::Milestone, |words| {
        let text = format!("{} An item is in X if it is at least half of the demand, in Y if at least a third, and else in Z.", open.all_need(words));
        Step::new(CLASS, text, &open.packing).with(panels(words, left))
    });

    let mut take =
        |open: &mut OpenBin, left: &mut Classes<'_>, class: usize, line: usize, choice: &str| {
            let item = if line == FINISH {
                left[class].split_off_first()
            } else {
                left[class].split_off_last()
            };
            if let Some(&item) = item {
                open.add(run, line, item, choice, &|words| panels(words, *left));
            }
        };
    while !left[WHOLE].is_empty() {
        take(&mut open, &mut left, WHOLE, ALONE, "An item that is enough alone");
    }
    while !left[Z].is_empty() && left[X].len() + left[Y].len() > 0 {
        let largest = |class: usize, count: usize| {
            instance.load(&left[class][left[class].len().saturating_sub(count)..])
        };
        if largest(X, 1) >= largest(Y, 2) {
            take(
                &mut open,
                &mut left,
                X,
                OPEN,
                "One X is at least as much as two Y, so the largest X",
            );
        } else {
            take(
                &mut open,
                &mut left,
                Y,
                OPEN,
                "No X is as much as the largest two Y, so the largest Y",
            );
            take(&mut open, &mut left, Y, OPEN, "The next Y");
        }
        while open.load() > 0 && !left[Z].is_empty() {
            take(&mut open, &mut left, Z, FINISH, "The smallest Z");
        }
    }
    // Without Z, this pairs the X and triples the Y. Without X and Y, it is next fit on Z.
    while let Some(class) = [X, Y, Z].into_iter().find(|&class| !left[class].is_empty()) {
        let choice = if class == Z {
            "Only Z is left, so its largest"
        } else {
            "Z has run out, so the largest item left"
        };
        take(&mut open, &mut left, class, REST, choice);
    }
    let packing = open.finish(run, RETURN);
    Ok(run.solution(packing))
}

fn panels(words: Words<'_>, left: Classes<'_>) -> Vec<Panel> {
    [("X", X), ("Y", Y), ("Z", Z)]
        .map(|(title, class)| waiting(words, title, &mut left[class].iter().rev()))
        .into()
}

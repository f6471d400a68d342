use proptest::prelude::*;

use super::Counting;
use super::program::Program;
use crate::search::instance::{Bins, Items, ReducedInstance};
use crate::search::tests::{instances, optimum, run_alone, seeded};

proptest! {
    #![proptest_config(seeded(1500))]

    /// `run_alone` checks each packing, and holds each bound against the optimum.
    #[test]
    fn counts_never_cut_off_the_optimum(reduced in instances()) {
        let (gap, _) = run_alone(Counting::start, &reduced, 300);
        prop_assert!(gap.best <= optimum(&reduced) && optimum(&reduced) <= gap.bound);
    }
}

#[test]
fn counts_see_that_the_large_items_are_too_few() {
    // The total size and the number of items each allow four bins. But two items reach 19 only if
    // they have 1 above 9 between them, and all the items have only 3 above 9.
    let items = [(10, 3), (9, 5), (1, 1)].map(|(size, count)| Items { size, count }).into();
    let bins = vec![Bins { demand: 19, revenue: 1, count: 4 }];
    let reduced = ReducedInstance { bins, items, rules: None };
    let (program, _) = Program::new(&reduced).unwrap();
    let pairs: Vec<_> =
        program.choices.iter().map(|choice| f64::from(4 * u8::from(choice.items == 2))).collect();
    assert_eq!(program.most_violated(&pairs, 0.5), Some(9));
    // Three pairs leave 9 + 9 + 1, which is a fourth bin of three items.
    let (gap, _) = run_alone(Counting::start, &reduced, 300);
    assert_eq!((gap.best, gap.bound), (4, 4));
}

use super::*;
use crate::search::tests::unmetered;

#[test]
fn a_heavy_bin_that_lacks_much_takes_a_huge_item() {
    let items = [Items { size: 1 << 61, count: 1 }];
    let bins = [1 << 60, (1 << 60) - 1].map(|demand| Bins { demand, revenue: 1, count: 1 });
    let mut exchange = unmetered(|meter| Exchange::new(&items, 0, meter));
    unmetered(|meter| exchange.set_target(&bins, &[1, 1], meter));

    // The first bin holds the item, with 2⁶⁰ to spare. The second may cost it ten times as much.
    exchange.slots[1].weight = 10.0;
    let (giver, given, returned) = exchange.best_exchange(1, &mut 0).unwrap();
    assert_eq!((giver, given.size, returned.size), (0, 1 << 61, 0));
}

//! A solution as CSV.

use super::table::{Csv, guard, number};
use crate::model::{Instance, Packing, Supply, letters};

const HEADER: [&str; 10] =
    ["file", "item", "item name", "size", "bin", "bin name", "copy", "demand", "load", "revenue"];
/// More uncovered copies of a bin than this share one row.
const MAX_EMPTY_ROWS: u64 = 100;

/// One row for each copy of an item, with its bin if it has one. A bin's demand, load and revenue
/// stand in its first row only, so that the columns add up. `file` becomes a first column.
///
/// The bins that are not covered come last, with no item, and with a load and a revenue of 0.
pub fn solution_csv(instance: &Instance, packing: &Packing, file: Option<&str>) -> String {
    let sizes = instance.size_scale();
    let revenues = instance.revenue_scale();
    let places = [instance.notations[0].places(sizes), instance.notations[1].places(revenues)];
    let size = |units| number(sizes.to_fraction(units), places[0]);
    let revenue = |units| number(revenues.to_fraction(units), places[1]);
    // A few short fractions can add up to a long one that no one typed, or can read.
    let load = |units| match sizes.to_fraction(units) {
        sum if sum.denominator() >= 1000 && !sum.is_decimal() => sum.decimal(),
        _ => size(units),
    };
    let name = |bin: usize| {
        instance.bins()[bin].name.as_deref().map_or_else(|| letters(bin), |name| guard(Some(name)))
    };

    let label = guard(file);
    let skipped = usize::from(file.is_none());
    let mut csv = Csv::new(&HEADER[skipped..], instance);
    let mut write = |item: Option<usize>, bin: &[String]| {
        let mut row = vec![label.clone()];
        match item.map(|index| (index, &instance.items()[index])) {
            Some((index, item)) => {
                row.extend([(index + 1).to_string(), guard(item.name.as_deref()), size(item.size)])
            }
            None => row.resize(4, String::new()),
        }
        row.extend_from_slice(bin);
        row.resize(HEADER.len(), String::new());
        csv.row(&row[skipped..].iter().map(String::as_str).collect::<Vec<_>>());
    };

    let mut copies = vec![0_u64; instance.bins().len()];
    for cover in packing.covers() {
        let bin = &instance.bins()[cover.bin];
        copies[cover.bin] += 1;
        let mut cells =
            vec![(cover.bin + 1).to_string(), name(cover.bin), copies[cover.bin].to_string()];
        cells.extend([size(bin.demand), load(cover.load(instance)), revenue(bin.revenue)]);
        for &item in cover.items {
            write(Some(item), &cells);
            cells.truncate(3);
        }
    }
    packing.unused_items(instance).into_iter().for_each(|item| write(Some(item), &[]));
    for (index, (bin, covered)) in instance.bins().iter().zip(copies).enumerate() {
        let count = if let Supply::Count(count) = bin.supply { count } else { covered.max(1) };
        let copies = match count.saturating_sub(covered) {
            ..=MAX_EMPTY_ROWS => (covered + 1..=count).map(|copy| copy.to_string()).collect(),
            _ => vec![format!("{} to {count}", covered + 1)],
        };
        for copy in copies {
            write(
                None,
                &[
                    (index + 1).to_string(),
                    name(index),
                    copy,
                    size(bin.demand),
                    size(0),
                    revenue(0),
                ],
            );
        }
    }
    csv.finish()
}

//! A solution as CSV.

use super::table::{Csv, guard, number};
use crate::model::{Instance, Packing, letters};

/// One row for each copy of an item, with its bin if it has one. A bin's demand, load and revenue
/// stand in its first row only, so that the columns add up. `file` becomes a first column.
pub fn solution_csv(instance: &Instance, packing: &Packing, file: Option<&str>) -> String {
    let size = |units| number(instance.size_scale().format(units));
    let (mut csv, label, skipped) = (Csv::new(), guard(file), usize::from(file.is_none()));
    csv.row(
        &[
            "file",
            "item",
            "item name",
            "size",
            "bin",
            "bin name",
            "copy",
            "demand",
            "load",
            "revenue",
        ][skipped..],
    );
    let mut write = |index: usize, bin: [&str; 6]| {
        let item = &instance.items()[index];
        let (number, name, size) =
            ((index + 1).to_string(), guard(item.name.as_deref()), size(item.size));
        csv.row(&[&[label.as_str(), &number, &name, &size][skipped..], &bin].concat());
    };

    let mut copies = vec![0_usize; instance.bins().len()];
    for cover in packing.covers() {
        let bin = &instance.bins()[cover.bin];
        copies[cover.bin] += 1;
        let name = bin.name.as_deref().map_or_else(|| letters(cover.bin), |name| guard(Some(name)));
        let (place, copy) = ((cover.bin + 1).to_string(), copies[cover.bin].to_string());
        let mut terms = [
            size(bin.demand),
            size(cover.load(instance)),
            number(instance.revenue_scale().format(bin.revenue)),
        ];
        for &item in cover.items {
            let [demand, load, revenue] = std::mem::take(&mut terms);
            write(item, [&place, &name, &copy, &demand, &load, &revenue]);
        }
    }
    packing.unused_items(instance).into_iter().for_each(|item| write(item, [""; 6]));
    csv.finish()
}

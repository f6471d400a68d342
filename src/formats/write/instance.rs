//! An instance as JSON and as CSV. Both read back unchanged.

use std::fmt::Write;

use super::table::{Csv, guard, number};
use crate::model::{Fraction, Instance, Notation, Scale, Supply};

pub(in crate::formats) const HEADER: [&str; 6] =
    ["type", "name", "demand", "revenue", "size", "count"];

/// The instance format, with one bin or item to a line, and without the defaults.
pub fn instance_json(instance: &Instance, title: Option<&str>) -> String {
    let (sizes, revenues) = (instance.size_scale(), instance.revenue_scale());
    let mut json = String::from("{\n  \"version\": 1,\n");
    if let Some(title) = title {
        let _ = writeln!(json, "  \"title\": {},", string(title));
    }
    for (key, notation) in ["sizeFormat", "revenueFormat"].iter().zip(&instance.notations) {
        if !notation.unit.is_empty() || notation.padded_to > 0 {
            let _ = writeln!(json, "  \"{key}\": {},", string(&sample(notation)));
        }
    }
    let bins = instance.bins().iter().map(|bin| {
        let (demand, revenue) = (quantity(sizes, bin.demand), quantity(revenues, bin.revenue));
        let count = match bin.supply {
            Supply::Count(count) => (count != 1).then(|| count.to_string()),
            Supply::Unlimited => Some(string("unlimited")),
        };
        object(format!("\"demand\": {demand}, \"revenue\": {revenue}"), count, bin.name.as_deref())
    });
    list(&mut json, "bins", bins);
    json.push_str(",\n");
    let items = instance.items().iter().map(|item| {
        match (quantity(sizes, item.size), item.count, &item.name) {
            (size, 1, None) => size,
            (size, count, name) => object(
                format!("\"size\": {size}"),
                (count != 1).then(|| count.to_string()),
                name.as_deref(),
            ),
        }
    });
    list(&mut json, "items", items);
    json + "\n}\n"
}

/// 0 as the user would write it: `$0.00`, or `0 cm`.
fn sample(Notation { unit, unit_first, padded_to, .. }: &Notation) -> String {
    let zero = Fraction::from(0).padded(*padded_to);
    if *unit_first { format!("{unit}{zero}") } else { format!("{zero} {unit}").trim_end().into() }
}

fn list(json: &mut String, key: &str, entries: impl ExactSizeIterator<Item = String>) {
    let end = if entries.len() == 0 { "]" } else { "\n  ]" };
    json.extend(["  \"", key, "\": ["]);
    for (index, entry) in entries.enumerate() {
        json.extend([if index == 0 { "\n    " } else { ",\n    " }, &entry]);
    }
    json.push_str(end);
}

fn object(numbers: String, count: Option<String>, name: Option<&str>) -> String {
    let count = count.map(|count| format!(", \"count\": {count}")).unwrap_or_default();
    let name = name.map(|name| format!(", \"name\": {}", string(name))).unwrap_or_default();
    format!("{{ {numbers}{count}{name} }}")
}

/// A JSON number where a float holds it exactly, and otherwise text.
fn quantity(scale: Scale, units: u64) -> String {
    let exact = scale.format(units);
    if exact.contains('/') || (exact.contains('.') && exact.len() > 16) {
        string(&exact)
    } else {
        exact
    }
}

fn string(text: &str) -> String {
    let mut json = String::new();
    for c in serde_json::Value::from(text).to_string().chars() {
        // JSON allows the higher control characters as they are, but they would pass for binary.
        let _ =
            if c.is_control() { write!(json, "\\u{:04x}", c as u32) } else { json.write_char(c) };
    }
    json
}

/// One table, with a row for each bin and each item.
pub fn instance_csv(instance: &Instance, title: Option<&str>) -> String {
    let [sizes, revenues] = &instance.notations;
    let size = |units| number(instance.size_scale().to_fraction(units), sizes.padded_to);
    let pay = |units| number(instance.revenue_scale().to_fraction(units), revenues.padded_to);
    let mut csv = Csv::new();
    csv.row(&HEADER);
    if title.is_some() {
        csv.row(&["title", &guard(title), "", "", "", ""]);
    }
    for bin in instance.bins() {
        let (demand, revenue) = (size(bin.demand), pay(bin.revenue));
        let count = match bin.supply {
            Supply::Count(count) => count.to_string(),
            Supply::Unlimited => "unlimited".into(),
        };
        csv.row(&["bin", &guard(bin.name.as_deref()), &demand, &revenue, "", &count]);
    }
    for item in instance.items() {
        let size = size(item.size);
        csv.row(&["item", &guard(item.name.as_deref()), "", "", &size, &item.count.to_string()]);
    }
    csv.finish()
}

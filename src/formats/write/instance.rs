//! An instance as JSON and as CSV. Both read back unchanged.

use std::fmt::Write;

use super::table::{Csv, guard, number};
use crate::model::{Instance, Scale, Supply};

pub(in crate::formats) const HEADER: [&str; 6] =
    ["type", "name", "demand", "revenue", "size", "count"];

/// The instance format, with one bin or item to a line, and without the defaults.
pub fn instance_json(instance: &Instance, title: Option<&str>) -> String {
    let (sizes, revenues) = (instance.size_scale(), instance.revenue_scale());
    let mut json = String::from("{\n  \"version\": 1,\n");
    if let Some(title) = title {
        let _ = writeln!(json, "  \"title\": {},", string(title));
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
    let (sizes, revenues) = (instance.size_scale(), instance.revenue_scale());
    let mut csv = Csv::new();
    csv.row(&HEADER);
    if title.is_some() {
        csv.row(&["title", &guard(title), "", "", "", ""]);
    }
    for bin in instance.bins() {
        let (demand, revenue) =
            (number(sizes.format(bin.demand)), number(revenues.format(bin.revenue)));
        let count = match bin.supply {
            Supply::Count(count) => count.to_string(),
            Supply::Unlimited => "unlimited".into(),
        };
        csv.row(&["bin", &guard(bin.name.as_deref()), &demand, &revenue, "", &count]);
    }
    for item in instance.items() {
        let size = number(sizes.format(item.size));
        csv.row(&["item", &guard(item.name.as_deref()), "", "", &size, &item.count.to_string()]);
    }
    csv.finish()
}

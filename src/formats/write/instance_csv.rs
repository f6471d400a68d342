//! An instance as CSV, which reads back unchanged.

use super::table::{Csv, guard, number};
use crate::formats::rules::{GROUP, groups_as_text};
use crate::model::{BinRules, Instance, Labels, Rule, Supply};

pub(in crate::formats) const HEADER: [&str; 6] =
    ["type", "name", "demand", "revenue", "size", "count"];
/// The type of the row that a file with rules begins with. A reader of version 1 would only skip
/// their columns, but it refuses a row of an unknown type with a number as its demand.
pub(in crate::formats) const VERSION_ROW: &str = "version";

/// One table, with a row for each bin and each item. A rule has a column only if it is used.
pub fn instance_csv(instance: &Instance, title: Option<&str>) -> String {
    let [sizes, revenues] = &instance.notations;
    let size = |units| number(instance.size_scale().to_fraction(units), sizes.padded_to);
    let pay = |units| number(instance.revenue_scale().to_fraction(units), revenues.padded_to);
    let extra = extra_headings(instance);
    let mut csv = Csv::new(&[&HEADER[..], &extra].concat(), instance);
    let mut write = |cells: [&str; 6], extra_cell: &dyn Fn(&str) -> Option<String>| {
        let more: Vec<_> = extra.iter().map(|key| extra_cell(key).unwrap_or_default()).collect();
        csv.row(&cells.into_iter().chain(more.iter().map(String::as_str)).collect::<Vec<_>>());
    };
    if instance.has_rules() {
        write([VERSION_ROW, "", "2", "", "", ""], &|_| None);
    }
    if title.is_some() {
        write(["title", &guard(title), "", "", "", ""], &|_| None);
    }
    for (index, bin) in instance.bins().iter().enumerate() {
        let demand = size(bin.demand);
        let revenue = pay(bin.revenue);
        let count = match bin.supply {
            Supply::Count(count) => count.to_string(),
            Supply::Unlimited => "unlimited".into(),
        };
        let cells = ["bin", &guard(bin.name.as_deref()), &demand, &revenue, "", &count];
        write(cells, &|key| rule_cell(instance.rules_of(index), key, &size));
    }
    for (index, item) in instance.items().iter().enumerate() {
        let name = guard(item.name.as_deref());
        let cells = ["item", &name, "", "", &size(item.size), &item.count.to_string()];
        write(cells, &|key| label_cell(instance.labels_of(index), key));
    }
    csv.finish()
}

fn extra_headings(instance: &Instance) -> Vec<&'static str> {
    let Some(rules) = instance.rules() else { return Vec::new() };
    let is_used =
        |rule: &Rule| rules.bins.iter().flat_map(BinRules::listed).any(|one| one == *rule);
    let is_labelled =
        |key: &&str| rules.items.iter().any(|labels| label_cell(labels, key).is_some());
    let of_bins = Rule::ALL.into_iter().filter(is_used).map(Rule::key);
    of_bins.chain([GROUP, Rule::Apart.key()].into_iter().filter(is_labelled)).collect()
}

fn rule_cell(rules: &BinRules, key: &str, size: &dyn Fn(u64) -> String) -> Option<String> {
    match rules.listed().find(|rule| rule.key() == key)? {
        Rule::MaxItems => rules.max_items.map(|most| most.to_string()),
        Rule::MaxLoad => rules.max_load.map(size),
        Rule::JointLoss => rules.joint_loss.map(size),
        Rule::Accepts => {
            rules.accepts.as_deref().map(|groups| guard(Some(&groups_as_text(groups))))
        }
        Rule::SameGroup => Some("yes".into()),
        Rule::Apart => None,
    }
}

fn label_cell(Labels { group, apart }: &Labels, key: &str) -> Option<String> {
    let label = match key {
        GROUP => group,
        _ if key == Rule::Apart.key() => apart,
        _ => return None,
    };
    label.as_deref().map(|text| guard(Some(text)))
}

//! The rows for the rules that count items, and that keep some out.

use std::collections::BTreeMap;

use super::{Kind, line};
use crate::model::BinRules;

/// Adds those of one copy of a bin, and lists any binary variables that they bring.
pub(super) fn rule_rows(
    lp: &mut String,
    rules: &BinRules,
    copy: &str,
    stock: &BTreeMap<Kind<'_>, usize>,
    binaries: &mut Vec<String>,
) {
    let kinds = || (1..).zip(stock).map(|(number, (kind, &count))| (number, kind, count));
    let mut limit = |name: String, numbers: &[usize], end: String| {
        if !numbers.is_empty() {
            line(lp, &name, numbers.iter().map(|kind| format!("+ x{copy}_{kind}")), &end);
        }
    };
    let those = |is_meant: &dyn Fn(&Kind<'_>) -> bool| -> Vec<usize> {
        kinds().filter(|(_, kind, _)| is_meant(kind)).map(|(number, ..)| number).collect()
    };

    if let Some(most) = rules.max_items {
        let most = most.min(stock.values().sum::<usize>() as u64);
        limit(format!("maxItems{copy}:"), &those(&|_| true), format!(" - {most} y{copy} <= 0"));
    }
    if let Some(loss) = rules.joint_loss {
        limit(format!("jointLoss{copy}:"), &those(&|kind| kind.size <= loss), " <= 0".into());
    }
    if let Some(groups) = &rules.accepts {
        let is_refused = |kind: &Kind<'_>| !groups.iter().any(|group| Some(&**group) == kind.group);
        limit(format!("accepts{copy}:"), &those(&is_refused), " <= 0".into());
    }

    let mut tags = BTreeMap::<_, Vec<_>>::new();
    let mut groups = BTreeMap::<_, (Vec<_>, usize)>::new();
    for (number, kind, count) in kinds() {
        if let Some(tag) = kind.apart {
            tags.entry(tag).or_default().push(number);
        }
        if rules.same_group {
            let (members, copies) = groups.entry(kind.group).or_default();
            members.push(number);
            *copies += count;
        }
    }
    for (tag, members) in (1..).zip(tags.values()) {
        limit(format!("apart{copy}_{tag}:"), members, format!(" - y{copy} <= 0"));
    }
    for (group, (members, copies)) in (1..).zip(groups.values()) {
        limit(
            format!("group{copy}_{group}:"),
            members,
            format!(" - {copies} g{copy}_{group} <= 0"),
        );
    }
    if !groups.is_empty() {
        let chosen: Vec<_> = (1..=groups.len()).map(|group| format!("g{copy}_{group}")).collect();
        let terms = chosen.iter().map(|name| format!("+ {name}"));
        line(lp, &format!("sameGroup{copy}:"), terms, &format!(" - y{copy} <= 0"));
        binaries.extend(chosen);
    }
}

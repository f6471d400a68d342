//! An instance as JSON, which reads back unchanged.

use std::fmt::Write;

use crate::formats::rules::GROUP;
use crate::model::{BinRules, Fraction, Instance, Labels, Notation, Rule, Scale, Supply};

/// The instance format, with one bin or item to a line, and without the defaults.
pub fn instance_json(instance: &Instance, title: Option<&str>) -> String {
    Json { text: String::new(), is_spaced: true }.of(instance, title)
}

/// The same without its spaces, for a program to read.
#[cfg(target_arch = "wasm32")]
pub(crate) fn compact_json(instance: &Instance, title: Option<&str>) -> String {
    Json { text: String::new(), is_spaced: false }.of(instance, title)
}

/// It may be tens of megabytes long, so each part is written straight into it.
struct Json {
    text: String,
    is_spaced: bool,
}

impl Json {
    fn of(mut self, instance: &Instance, title: Option<&str>) -> String {
        let sizes = instance.size_scale();
        let revenues = instance.revenue_scale();
        let names = instance.items().iter().filter_map(|item| Some(item.name.as_ref()?.len() + 30));
        self.text.reserve(8 * instance.items().len() + names.sum::<usize>());
        self.put("{\n  \"version\": ").whole(if instance.has_rules() { 2 } else { 1 });
        self.put(",\n");
        let formats = instance.notations.iter().map(|notation| {
            (!notation.unit.is_empty() || notation.padded_to > 0).then(|| sample(notation))
        });
        let texts = std::iter::once(title.map(String::from)).chain(formats);
        for (key, text) in ["title", "sizeFormat", "revenueFormat"].iter().zip(texts) {
            if let Some(text) = text {
                self.put(&format!("  \"{key}\": ")).string(&text).put(",\n");
            }
        }
        self.put("  \"bins\": ").list(instance.bins(), |json, index, bin| {
            json.put("{ \"demand\": ").quantity(sizes, bin.demand);
            json.put(", \"revenue\": ").quantity(revenues, bin.revenue);
            json.count_and_name(bin.supply, bin.name.as_deref());
            json.rules(sizes, instance.rules_of(index)).put(" }");
        });
        self.put(",\n  \"items\": ").list(instance.items(), |json, index, item| {
            let labels = instance.labels_of(index);
            if item.count == 1 && item.name.is_none() && *labels == Labels::default() {
                return json.quantity(sizes, item.size);
            }
            json.put("{ \"size\": ").quantity(sizes, item.size);
            json.count_and_name(Supply::Count(item.count as u64), item.name.as_deref());
            json.labels(labels).put(" }");
        });
        self.put("\n}\n");
        self.text
    }

    /// Adds keys and punctuation.
    fn put(&mut self, syntax: &str) -> &mut Self {
        let is_kept = |c: &char| self.is_spaced || *c > ' ';
        self.text.extend(syntax.chars().filter(is_kept));
        self
    }

    fn list<E>(&mut self, entries: &[E], write: impl Fn(&mut Self, usize, &E)) {
        self.put("[");
        for (index, entry) in entries.iter().enumerate() {
            write(self.put(if index == 0 { "\n    " } else { ",\n    " }), index, entry);
        }
        self.put(if entries.is_empty() { "]" } else { "\n  ]" });
    }

    fn count_and_name(&mut self, count: Supply, name: Option<&str>) {
        match count {
            Supply::Count(1) => {}
            Supply::Count(count) => self.put(", \"count\": ").whole(count),
            Supply::Unlimited => {
                self.put(", \"count\": \"unlimited\"");
            }
        }
        if let Some(name) = name {
            self.put(", \"name\": ").string(name);
        }
    }

    fn rules(&mut self, sizes: Scale, rules: &BinRules) -> &mut Self {
        if let Some(most) = rules.max_items {
            self.key(Rule::MaxItems.key()).whole(most);
        }
        for (rule, length) in [(Rule::MaxLoad, rules.max_load), (Rule::JointLoss, rules.joint_loss)]
        {
            if let Some(length) = length {
                self.key(rule.key()).quantity(sizes, length);
            }
        }
        if let Some(groups) = &rules.accepts {
            self.key(Rule::Accepts.key()).put("[");
            for (index, group) in groups.iter().enumerate() {
                self.put(if index == 0 { "" } else { ", " }).string(group);
            }
            self.put("]");
        }
        if rules.same_group {
            self.key(Rule::SameGroup.key()).put("true");
        }
        self
    }

    fn labels(&mut self, Labels { group, apart }: &Labels) -> &mut Self {
        for (key, text) in [(GROUP, group), (Rule::Apart.key(), apart)] {
            if let Some(text) = text {
                self.key(key).string(text);
            }
        }
        self
    }

    /// Begins one more field of an object.
    fn key(&mut self, key: &str) -> &mut Self {
        self.put(", \"").put(key).put("\": ")
    }

    fn whole(&mut self, number: u64) {
        let _ = write!(self.text, "{number}");
    }

    /// A JSON number where a float holds it exactly, and otherwise text.
    fn quantity(&mut self, scale: Scale, units: u64) {
        let below = scale.denominator();
        let whole = units / scale.denominator();
        if units.is_multiple_of(below) {
            return self.whole(whole);
        }
        if 1000_u64.is_multiple_of(below) && whole < 1_000_000_000_000 {
            let _ = write!(self.text, "{whole}.{:03}", units % below * (1000 / below));
            return self.text.truncate(self.text.trim_end_matches('0').len());
        }
        match scale.format(units) {
            exact if exact.contains('/') || exact.len() > 16 => {
                self.string(&exact);
            }
            exact => self.text.push_str(&exact),
        }
    }

    fn string(&mut self, text: &str) -> &mut Self {
        self.text.push('"');
        for c in text.chars() {
            match c {
                '"' | '\\' => self.text.extend(['\\', c]),
                '\n' => self.text.push_str("\\n"),
                '\r' => self.text.push_str("\\r"),
                '\t' => self.text.push_str("\\t"),
                // JSON allows the higher control characters as they are, but they would pass for binary.
                _ if c.is_control() => self.text.push_str(&format!("\\u{:04x}", c as u32)),
                _ => self.text.push(c),
            }
        }
        self.text.push('"');
        self
    }
}

/// 0 as the user would write it: `$0.00`, or `0 cm`.
fn sample(Notation { unit, unit_first, padded_to, .. }: &Notation) -> String {
    let zero = Fraction::from(0).padded(*padded_to);
    if *unit_first { format!("{unit}{zero}") } else { format!("{zero} {unit}").trim_end().into() }
}

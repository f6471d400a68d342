//! An instance's rules, as the page draws and names them. The words and the marks are made here, so
//! that a figure's own script need not carry the code for them.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use tsify::Tsify;

use crate::model::{Instance, Labels, Rule};
use crate::trace::Words;

/// They tell groups apart without colour. Any further groups are numbered.
const MARKS: [&str; 8] = ["●", "▲", "■", "◆", "★", "✚", "▼", "○"];
/// A caption names this many kinds of bin, and this many groups.
const MAX_TOLD: [usize; 2] = [4, 12];
/// A limit of this many times the demand is likely to be in another unit.
const FAR_ABOVE: u64 = 100;

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub(super) struct RulesSummary {
    /// For each bin.
    bins: Vec<BinRulesSummary>,
    /// For each item.
    items: Vec<LabelsSummary>,
    /// For under a drawing: the rules, and the key to the marks.
    caption: String,
    /// Whether any item has a mark.
    #[serde(rename = "hasMarks")]
    has_marks: bool,
    /// A sentence on a rule that is obeyed, and that may not say what was meant.
    #[tsify(optional)]
    doubt: Option<String>,
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[serde(rename_all = "camelCase")]
struct BinRulesSummary {
    #[tsify(optional)]
    max_load: Option<u64>,
    #[tsify(optional)]
    joint_loss: Option<u64>,
    /// Each rule that it has, in plain words.
    phrases: Vec<(Rule, String)>,
    /// The same as a sentence with a space before it, or "".
    sentence: String,
}

#[derive(Serialize, Tsify)]
struct LabelsSummary {
    /// Its group and what it is kept apart by, in words, or "".
    words: String,
    /// What stands before its size in a drawing, or "".
    mark: String,
    /// Items with the same mark have the same number here.
    #[tsify(optional)]
    tone: Option<u32>,
}

impl RulesSummary {
    pub fn new(instance: &Instance) -> Self {
        let bins: Vec<_> = (0..instance.bins().len()).map(|bin| of_bin(instance, bin)).collect();
        let looks_at_groups =
            |(rule, _): &(Rule, String)| matches!(rule, Rule::Accepts | Rule::SameGroup);
        let by_group = bins.iter().flat_map(|bin| &bin.phrases).any(looks_at_groups);

        // The marks are those of the groups if a bin looks at them, and else of what is kept apart.
        let mut marked = Vec::new();
        let mut tones = BTreeMap::new();
        let mut is_any_apart = false;
        let item = |item: usize| {
            let labels = instance.labels_of(item);
            is_any_apart |= labels.apart.is_some();
            let tone =
                if by_group { &labels.group } else { &labels.apart }.as_deref().map(|text| {
                    *tones.entry(text).or_insert_with(|| {
                        marked.push(text);
                        marked.len() - 1
                    })
                });
            LabelsSummary {
                words: in_words(labels, instance.items()[item].name.as_deref()),
                mark: tone.map(|tone| mark_of(tone) + " ").unwrap_or_default(),
                tone: tone.map(|tone| tone as u32),
            }
        };
        let items = (0..instance.items().len()).map(item).collect();

        let apart = match (is_any_apart, by_group) {
            (false, _) => None,
            (true, true) => Some("Some items are kept apart.".into()),
            (true, false) => {
                Some(format!("No two with the same mark go together: {}.", key(&marked)))
            }
        };
        let groups = (by_group && !marked.is_empty()).then(|| format!("Groups: {}.", key(&marked)));
        let sentences: Vec<_> =
            [rules_caption(instance, &bins), groups, apart].into_iter().flatten().collect();
        Self {
            bins,
            items,
            caption: sentences.join(" "),
            has_marks: !marked.is_empty(),
            doubt: doubt_about(instance, by_group),
        }
    }
}

fn doubt_about(instance: &Instance, by_group: bool) -> Option<String> {
    let words = Words(instance);
    let groups: BTreeSet<&str> = (0..instance.items().len())
        .filter_map(|item| instance.labels_of(item).group.as_deref())
        .collect();
    if by_group && groups.is_empty() && !instance.items().is_empty() {
        return Some("A rule looks at the items’ groups, and no item has one.".into());
    }
    let mut spellings = BTreeMap::new();
    for &group in groups.iter().filter(|_| by_group) {
        if let Some(other) = spellings.insert(group.to_lowercase(), group) {
            return Some(format!("“{other:.40}” and “{group:.40}” count as two groups."));
        }
    }
    instance.bins().iter().enumerate().find_map(|(index, bin)| {
        let rules = instance.rules_of(index);
        let are_absent = |all: &[Box<str>]| all.iter().all(|group| !groups.contains(&**group));
        let takes_nothing = rules.accepts.as_deref().is_some_and(are_absent);
        if takes_nothing && !groups.is_empty() {
            return Some(format!("No item has a group that bin {} takes.", words.bin(index)));
        }
        let most = rules.max_load.filter(|&most| most / FAR_ABOVE >= bin.demand)?;
        Some(format!(
            "The limit of {} is far above the demand of {}. Is it in the same unit?",
            words.amount(most),
            words.amount(bin.demand)
        ))
    })
}

fn of_bin(instance: &Instance, bin: usize) -> BinRulesSummary {
    let rules = instance.rules_of(bin);
    let phrases: Vec<_> =
        rules.listed().map(|rule| (rule, Words(instance).rule(bin, rule))).collect();
    let sentence =
        if phrases.is_empty() { String::new() } else { format!(" Rules: {}.", joined(&phrases)) };
    BinRulesSummary { max_load: rules.max_load, joint_loss: rules.joint_loss, phrases, sentence }
}

fn joined(phrases: &[(Rule, String)]) -> String {
    Vec::from_iter(phrases.iter().map(|(_, phrase)| phrase.as_str())).join("; ")
}

fn rules_caption(instance: &Instance, bins: &[BinRulesSummary]) -> Option<String> {
    let first = bins.iter().find(|bin| !bin.phrases.is_empty())?;
    if bins.iter().all(|bin| bin.phrases == first.phrases) {
        return Some(first.sentence.trim_start().into());
    }
    let ruled = || bins.iter().enumerate().filter(|(_, bin)| !bin.phrases.is_empty());
    let told = ruled()
        .take(MAX_TOLD[0])
        .map(|(index, bin)| format!("{}: {}.", Words(instance).bin(index), joined(&bin.phrases)));
    let more = ruled().nth(MAX_TOLD[0]).map(|_| "More bins have rules.".into());
    Some(Vec::from_iter(told.chain(more)).join(" "))
}

fn mark_of(tone: usize) -> String {
    MARKS.get(tone).map_or_else(|| format!("[{}]", tone + 1), |&mark| mark.into())
}

/// A mark stays on one line with its text.
fn key(texts: &[&str]) -> String {
    let told = texts.iter().take(MAX_TOLD[1]).enumerate();
    let told = told.map(|(tone, text)| format!("{}\u{a0}{text:.30}", mark_of(tone)));
    Vec::from_iter(told.chain(texts.get(MAX_TOLD[1]).map(|_| "…".into()))).join(", ")
}

/// A group that is also the item's `name` is not said twice.
fn in_words(Labels { group, apart }: &Labels, name: Option<&str>) -> String {
    let group = group.as_deref().filter(|&group| Some(group) != name).map(String::from);
    let apart = apart.as_ref().map(|text| format!("apart: {text}"));
    Vec::from_iter(group.into_iter().chain(apart)).join(", ")
}

//! Small instances with rules, and a brute force that shares no code with the crate.

use bincover::formats::Document;
use bincover::{Instance, Pins};
use proptest::prelude::*;
use serde_json::{Value, json};

const GROUPS: [Option<&str>; 3] = [Some("cod"), Some("hake, smoked"), None];
const TAGS: [Option<&str>; 4] = [Some("=tail"), Some("head"), None, None];

#[derive(Debug, Clone)]
pub struct Bin {
    pub demand: u64,
    pub revenue: u64,
    /// `None` is unlimited.
    pub count: Option<usize>,
    max_items: Option<usize>,
    pub max_load: Option<u64>,
    loss: u64,
    pub accepts: Option<Vec<&'static str>>,
    pub same_group: bool,
}

#[derive(Debug, Clone)]
pub struct Item {
    pub size: u64,
    pub count: usize,
    pub group: Option<&'static str>,
    pub apart: Option<&'static str>,
}

#[derive(Debug, Clone)]
pub struct Problem {
    pub bins: Vec<Bin>,
    pub items: Vec<Item>,
    /// Every length is written as so many of this part of 1.
    pub below: u64,
}

/// Each of the 64 combinations of rules is as likely as any other.
pub fn problems(most_items: usize) -> impl Strategy<Value = Problem> {
    let top = prop_oneof![Just(8_u64), Just(30), Just(30), Just(100_000)];
    let revenue = prop_oneof![Just(3_u64), Just(50), Just(1 << 40)];
    (0..64_u8, top, revenue, prop_oneof![Just(1), Just(100), Just(3)]).prop_flat_map(
        move |(on, top, revenue, below)| {
            let bins = prop::collection::vec(bin(on, top, revenue), 1..5);
            (bins, prop::collection::vec(item(on, top), 0..=most_items)).prop_map(
                move |(bins, mut items)| {
                    while items.iter().map(|item| item.count).sum::<usize>() > most_items {
                        items.pop();
                    }
                    Problem { bins, items, below }
                },
            )
        },
    )
}

fn bin(on: u8, top: u64, revenue: u64) -> impl Strategy<Value = Bin> {
    let count = prop_oneof![4 => Just(Some(1)), 2 => (0..4_usize).prop_map(Some), 2 => Just(None)];
    let limits = (
        1..5_usize,
        0..=top / 4,
        1..=top / 6,
        prop::sample::subsequence(&["cod", "hake, smoked", "ling"][..], 0..=3),
    );
    (2..=top, 0..=revenue, count, any::<[u8; 2]>(), limits).prop_map(
        move |(demand, revenue, count, [one, other], limits)| {
            let has = |rule: u8| on & (one | other) & (1 << rule) > 0;
            let (most, slack, loss, groups) = limits;
            Bin {
                demand,
                revenue,
                count,
                max_items: has(0).then_some(most),
                max_load: has(1).then_some(demand + slack),
                loss: if has(2) { loss.min(demand - 1) } else { 0 },
                accepts: has(3).then_some(groups),
                same_group: has(4),
            }
        },
    )
}

fn item(on: u8, top: u64) -> impl Strategy<Value = Item> {
    let size = prop_oneof![9 => 0..=top * 2 / 3, 1 => 0..=2 * top];
    let count = prop_oneof![4 => Just(1), 1 => 0..4_usize];
    (size, count, 0..3_usize, 0..4_usize).prop_map(move |(size, count, group, tag)| Item {
        size,
        count,
        group: GROUPS[group],
        apart: TAGS[tag].filter(|_| on & 32 > 0),
    })
}

impl Problem {
    pub fn json(&self) -> Value {
        let length = |units: u64| match self.below {
            3 => json!(format!("{units}/3")),
            below => json!(units as f64 / below as f64),
        };
        let bin = |bin: &Bin| {
            json!({
                "demand": length(bin.demand),
                "revenue": bin.revenue,
                "count": bin.count.map_or(json!("unlimited"), |count| json!(count)),
                "maxItems": bin.max_items,
                "maxLoad": bin.max_load.map(length),
                "jointLoss": length(bin.loss),
                "accepts": bin.accepts,
                "sameGroup": bin.same_group,
            })
        };
        let item = |item: &Item| json!({ "size": length(item.size), "count": item.count, "group": item.group, "apart": item.apart });
        json!({ "bins": Vec::from_iter(self.bins.iter().map(bin)), "items": Vec::from_iter(self.items.iter().map(item)) })
    }

    pub fn instance(&self) -> Instance {
        serde_json::from_value::<Document>(self.json()).unwrap().parse().unwrap().instance
    }

    pub fn size(&self, items: &[usize]) -> u64 {
        items.iter().map(|&item| self.items[item].size).sum()
    }

    /// The load of a stack, unless it breaks a rule.
    pub fn load(&self, bin: usize, stack: &[usize]) -> Option<u64> {
        let bin = &self.bins[bin];
        let items: Vec<_> = stack.iter().map(|&item| &self.items[item]).collect();
        for (position, item) in items.iter().enumerate() {
            let is_accepted = bin
                .accepts
                .as_ref()
                .is_none_or(|groups| groups.iter().any(|group| Some(*group) == item.group));
            let clashes = item.apart.is_some()
                && items[..position].iter().any(|other| other.apart == item.apart);
            if item.size <= bin.loss
                || !is_accepted
                || clashes
                || bin.same_group && item.group != items[0].group
            {
                return None;
            }
        }
        let load = self.size(stack) - bin.loss * (stack.len() as u64).saturating_sub(1);
        (bin.max_items.is_none_or(|most| stack.len() <= most)
            && bin.max_load.is_none_or(|most| load <= most))
        .then_some(load)
    }

    pub fn is_cover(&self, bin: usize, stack: &[usize]) -> bool {
        self.load(bin, stack).is_some_and(|load| load >= self.bins[bin].demand)
    }

    /// The optimum among the solutions that obey the pins, and the least size that earns it. Every pin
    /// that places an item must be on copy 0.
    pub fn best(&self, pins: &Pins) -> Option<(u64, u64)> {
        let copies: Vec<_> =
            (0..self.items.len()).flat_map(|item| vec![item; self.items[item].count]).collect();
        let stack = |set: usize| {
            Vec::from_iter(
                (0..copies.len()).filter(|bit| set >> bit & 1 == 1).map(|bit| copies[bit]),
            )
        };
        let stacks: Vec<_> = (0..1 << copies.len()).map(stack).collect();
        let uses = |list: &[usize], one: usize| list.iter().filter(|&&other| other == one).count();

        // What each set of items earns, if all of it is used.
        let mut earned = vec![None; stacks.len()];
        earned[0] = Some(0);
        for (index, bin) in self.bins.iter().enumerate() {
            let placed = Vec::from_iter(
                pins.place.iter().filter(|pin| pin.bin == index).map(|pin| pin.item),
            );
            let required = uses(&pins.cover, index).max(usize::from(!placed.is_empty()));
            let count = bin.count.unwrap_or(copies.len().max(required));
            if count < required {
                return None;
            }
            let covers =
                Vec::from_iter((0..stacks.len()).filter(|&set| self.is_cover(index, &stacks[set])));
            for copy in 0..count {
                let mut next =
                    if copy < required { vec![None; stacks.len()] } else { earned.clone() };
                let holds_pins = |set: &&usize| {
                    copy > 0
                        || placed
                            .iter()
                            .all(|&item| uses(&stacks[**set], item) >= uses(&placed, item))
                };
                for &cover in covers.iter().filter(holds_pins) {
                    for used in (0..stacks.len()).filter(|used| used & cover == 0) {
                        next[used | cover] = next[used | cover]
                            .max(earned[used].map(|earlier| earlier + bin.revenue));
                    }
                }
                if std::mem::replace(&mut earned, next) == earned && copy >= required {
                    break;
                }
            }
        }
        let outcomes = earned
            .iter()
            .zip(&stacks)
            .filter_map(|(revenue, stack)| Some(((*revenue)?, self.size(stack))));
        outcomes.max_by_key(|&(revenue, size)| (revenue, u64::MAX - size))
    }
}

//! Anyone's solution, checked, with each fault named.

use serde::Serialize;

use crate::model::{Fraction, Instance, Packing, Rule, Supply, broken_rule};
use crate::trace::Words;

/// What [`check`] found.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Review {
    /// What the covers without a fault pay.
    pub revenue: Fraction,
    /// In the order of the covers.
    pub faults: Vec<Fault>,
    /// The covers without a fault, less any items of size 0.
    pub sound: Packing,
}

impl Review {
    /// Whether it has no fault.
    pub fn is_valid(&self) -> bool {
        self.faults.is_empty()
    }
}

/// One thing wrong with one cover.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fault {
    /// Its kind.
    pub code: FaultCode,
    /// An index into the solution's covers.
    pub index: usize,
    /// The item that is at fault, if one is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<usize>,
    /// The rule that is broken, if one is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Rule>,
    /// The fault as a sentence.
    pub message: String,
}

/// The kinds of fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs)]
pub enum FaultCode {
    UnknownBin,
    UnknownItem,
    BinOverused,
    ItemOverused,
    NotCovered,
    RuleBroken,
}

/// Checks a solution from anywhere. Each cover is a bin and its items, as indices into the instance.
///
/// ```
/// let instance = bincover::Instance::from_integers(&[(10, 25), (6, 12)], &[4, 6, 5])?;
/// let review = bincover::check(&instance, [(0, &[0, 1][..]), (1, &[2])]);
/// assert_eq!(review.revenue.to_string(), "25");
/// assert_eq!(review.faults[0].message, "Bin B holds 5, which is short of its demand of 6.");
/// # Ok::<(), bincover::Error>(())
/// ```
pub fn check<Items: AsRef<[usize]>>(
    instance: &Instance,
    covers: impl IntoIterator<Item = (usize, Items)>,
) -> Review {
    let mut tally = Tally {
        instance,
        bin_uses: vec![0; instance.bins().len()],
        item_uses: vec![0; instance.items().len()],
        index: 0,
        faults: Vec::new(),
    };
    let mut sound = Packing::default();
    for (index, (bin, items)) in covers.into_iter().enumerate() {
        let items = items.as_ref();
        let earlier = tally.faults.len();
        tally.index = index;
        let knows_bin = tally.take_bin(bin);
        if tally.take_items(items) && knows_bin {
            tally.weigh(bin, items);
        }
        if tally.faults.len() == earlier {
            sound.push(bin, items.iter().copied().filter(|&item| instance.items()[item].size > 0));
        }
    }
    let revenue = instance.revenue_scale().to_fraction(sound.revenue(instance));
    Review { revenue, faults: tally.faults, sound }
}

/// What the covers so far have used.
struct Tally<'a> {
    instance: &'a Instance,
    bin_uses: Vec<u64>,
    item_uses: Vec<usize>,
    /// That of the cover in hand.
    index: usize,
    faults: Vec<Fault>,
}

impl Tally<'_> {
    fn note(&mut self, code: FaultCode, message: String) -> &mut Fault {
        self.faults.push(Fault { code, index: self.index, item: None, rule: None, message });
        self.faults.last_mut().expect("it was just pushed")
    }

    /// Says whether there is such a bin.
    fn take_bin(&mut self, bin: usize) -> bool {
        let Some(given) = self.instance.bins().get(bin) else {
            let bins = Words::count(self.bin_uses.len() as u64, "bin");
            let message = format!("There is no bin {bin}. The instance lists {bins}, from 0.");
            self.note(FaultCode::UnknownBin, message);
            return false;
        };
        self.bin_uses[bin] += 1;
        if let Supply::Count(count) = given.supply
            && self.bin_uses[bin] > count
        {
            let name = Words(self.instance).bin(bin);
            let message = format!("Bin {name} is covered more often than its count of {count}.");
            self.note(FaultCode::BinOverused, message);
        }
        true
    }

    /// Says whether there are such items.
    fn take_items(&mut self, items: &[usize]) -> bool {
        let mut items = items.to_vec();
        items.sort_unstable();
        for copies in items.chunk_by(|a, b| a == b) {
            let item = copies[0];
            let Some(count) = self.instance.items().get(item).map(|item| item.count) else {
                let listed = Words::count(self.item_uses.len() as u64, "item");
                let message =
                    format!("There is no item {item}. The instance lists {listed}, from 0.");
                self.note(FaultCode::UnknownItem, message).item = Some(item);
                continue;
            };
            self.item_uses[item] += copies.len();
            if self.item_uses[item] > count {
                let size = Words(self.instance).named_item(item);
                let message = format!(
                    "Item {item}, of size {size}, is used more often than its count of {count}."
                );
                self.note(FaultCode::ItemOverused, message).item = Some(item);
            }
        }
        items.last().is_none_or(|&last| last < self.item_uses.len())
    }

    fn weigh(&mut self, bin: usize, items: &[usize]) {
        let instance = self.instance;
        let words = Words(instance);
        if let Some(rule) = broken_rule(instance, bin, items) {
            self.note(FaultCode::RuleBroken, words.breach(bin, rule)).rule = Some(rule);
        }
        // Items that are overused may add up to more than a `u64` holds.
        let size: u128 = items.iter().map(|&item| u128::from(instance.items()[item].size)).sum();
        let joints = items.len().saturating_sub(1) as u128;
        let lost = joints * u128::from(instance.rules_of(bin).joint_loss.unwrap_or(0));
        let load = size.saturating_sub(lost);
        let demand = instance.bins()[bin].demand;
        if load < demand.into() {
            let message = format!(
                "Bin {} holds {}, which is short of its demand of {}.",
                words.bin(bin),
                words.amount(load as u64),
                words.amount(demand)
            );
            self.note(FaultCode::NotCovered, message);
        }
    }
}

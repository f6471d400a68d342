//! The user's own rules: what a covered bin must obey, besides reaching its demand.
//!
//! Each rule only forbids. A stack that breaks one still breaks it with more items, so a player
//! can be stopped at the very move, and a cover never needs a spare item.

use super::{Bin, Error, Field, Fraction, List, Place, Problem, Scale};

/// The light wasm leaves rules out, and hands an instance that has any to the whole solver.
pub(crate) const ARE_BUILT: bool = !cfg!(feature = "wasm-light");

/// One of the six kinds of rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Rule {
    /// See [`BinRules::max_items`].
    MaxItems,
    /// See [`BinRules::max_load`].
    MaxLoad,
    /// See [`BinRules::joint_loss`].
    JointLoss,
    /// See [`BinRules::accepts`].
    Accepts,
    /// See [`BinRules::same_group`].
    SameGroup,
    /// See [`Labels::apart`].
    Apart,
}

impl Rule {
    pub(crate) const ALL: [Self; 6] = [
        Self::MaxItems,
        Self::MaxLoad,
        Self::JointLoss,
        Self::Accepts,
        Self::SameGroup,
        Self::Apart,
    ];

    /// Its key in the instance format.
    pub fn key(self) -> &'static str {
        match self {
            Self::MaxItems => "maxItems",
            Self::MaxLoad => "maxLoad",
            Self::JointLoss => "jointLoss",
            Self::Accepts => "accepts",
            Self::SameGroup => "sameGroup",
            Self::Apart => "apart",
        }
    }
}

/// The rules of one kind of bin. Its numbers are on the scale of the sizes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct BinRules<Number = u64> {
    /// It holds at most this many items.
    pub max_items: Option<u64>,
    /// Its load is at most this.
    pub max_load: Option<Number>,
    /// Its load is the sum of its sizes, less this for each item after the first. It holds no item
    /// of this size or less.
    pub joint_loss: Option<Number>,
    /// Each of its items has a group in this list.
    pub accepts: Option<Vec<Box<str>>>,
    /// Its items all have the same group. Having none counts as one group.
    pub same_group: bool,
    /// If it stands for the rest of a stack: the labels of the items that are in that already.
    pub(crate) begun_with: Vec<Labels>,
}

impl<Number> BinRules<Number> {
    pub(crate) const NONE: Self = Self {
        max_items: None,
        max_load: None,
        joint_loss: None,
        accepts: None,
        same_group: false,
        begun_with: Vec::new(),
    };

    /// The rules that it has.
    pub(crate) fn listed(&self) -> impl Iterator<Item = Rule> + use<Number> {
        let has = [
            self.max_items.is_some(),
            self.max_load.is_some(),
            self.joint_loss.is_some(),
            self.accepts.is_some(),
            self.same_group,
        ];
        Rule::ALL.into_iter().zip(has).filter_map(|(rule, has)| has.then_some(rule))
    }
}

/// What the rules know of an item, besides its size.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Labels {
    /// What [`BinRules::accepts`] and [`BinRules::same_group`] look at. Alone, it is no rule.
    pub group: Option<Box<str>>,
    /// No two items in a bin have the same text here, not even two copies of this one.
    pub apart: Option<Box<str>>,
}

/// The rules of an instance, by the indices of its bins and items. Either list may end early, so an
/// instance without rules pays nothing for them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Rules<Number = u64> {
    pub bins: Vec<BinRules<Number>>,
    pub items: Vec<Labels>,
}

impl<Number> Default for Rules<Number> {
    fn default() -> Self {
        Self { bins: Vec::new(), items: Vec::new() }
    }
}

impl<Number> Rules<Number> {
    pub fn bin_mut(&mut self, bin: usize) -> &mut BinRules<Number> {
        self.bins.resize_with(self.bins.len().max(bin + 1), || BinRules::NONE);
        &mut self.bins[bin]
    }

    pub fn item_mut(&mut self, item: usize) -> &mut Labels {
        self.items.resize_with(self.items.len().max(item + 1), Labels::default);
        &mut self.items[item]
    }
}

impl Rules<Fraction> {
    /// The numbers that share the scale of the sizes.
    pub fn lengths(&self) -> impl Iterator<Item = Fraction> {
        self.bins.iter().flat_map(|rules| [rules.max_load, rules.joint_loss]).flatten()
    }

    /// The same, to be changed.
    pub fn lengths_mut(&mut self) -> impl Iterator<Item = &mut Fraction> {
        self.bins
            .iter_mut()
            .flat_map(|rules| [&mut rules.max_load, &mut rules.joint_loss])
            .flatten()
    }

    /// The same rules in units, if they make sense for these bins.
    pub fn scaled(self, bins: &[Bin], scale: Scale) -> Result<Rules, Error> {
        let mut scaled = Vec::new();
        let mut problems = Vec::new();
        for (index, (rules, bin)) in self.bins.into_iter().zip(bins).enumerate() {
            let mut refuse = |rule, cause| {
                let name = bin.name.clone();
                let place = Some(Place { list: List::Bins, index, name, field: Field::Demand });
                if problems.len() < Problem::MAX_LISTED {
                    problems.push((rule, Problem { place, cause }));
                }
            };
            scaled.push(scale_bin(rules, bin.demand, scale, &mut refuse));
        }
        match problems.is_empty() {
            true => Ok(Rules { bins: scaled, items: self.items }),
            false => Err(Error::InvalidRules(problems)),
        }
    }
}

impl Rules {
    /// The same without the entries at the ends that say nothing, or `None` if none says anything.
    pub fn tidied(mut self) -> Option<Self> {
        while self.bins.pop_if(|last| *last == BinRules::NONE).is_some() {}
        while self.items.pop_if(|last| *last == Labels::default()).is_some() {}
        (self != Self::default()).then_some(self)
    }

    /// Whether there is more to them than groups.
    pub fn forbid_anything(&self) -> bool {
        !self.bins.is_empty() || self.items.iter().any(|labels| labels.apart.is_some())
    }
}

fn scale_bin(
    rules: BinRules<Fraction>,
    demand: u64,
    scale: Scale,
    refuse: &mut dyn FnMut(Rule, String),
) -> BinRules {
    let mut units = |rule: Rule, number: Option<Fraction>| {
        let units = scale.to_units(number?);
        if units.is_none() {
            let key = rule.key();
            refuse(rule, format!("The {key} is too large to be held exactly beside the sizes."));
        }
        units
    };
    let max_load = units(Rule::MaxLoad, rules.max_load);
    let joint_loss = units(Rule::JointLoss, rules.joint_loss).filter(|&loss| loss > 0);

    let numbers = |units| (scale.format(units), scale.format(demand));
    if rules.max_items == Some(0) {
        refuse(Rule::MaxItems, "The maxItems must be 1 or more.".into());
    }
    if let Some((most, demand)) = max_load.filter(|&most| most < demand).map(numbers) {
        refuse(Rule::MaxLoad, format!("The maxLoad {most} is below the demand {demand}."));
    }
    if let Some((loss, demand)) = joint_loss.filter(|&loss| loss >= demand).map(numbers) {
        refuse(Rule::JointLoss, format!("The jointLoss {loss} must be below the demand {demand}."));
    }
    let BinRules { max_items, accepts, same_group, begun_with, .. } = rules;
    BinRules { max_items, max_load, joint_loss, accepts, same_group, begun_with }
}

/// A group, or what keeps items apart, without the spaces around it. An empty one is none.
pub(crate) fn label(text: &str) -> Option<Box<str>> {
    Some(text.trim()).filter(|text| !text.is_empty()).map(Into::into)
}

//! Bins and items, validated and scaled to integers.

use super::limits::{MAX_ENTRIES, MAX_ITEMS, MAX_VALUE};
use super::rules::ARE_BUILT;
use super::{
    BinRules, Error, Field, Fraction, Labels, List, Notation, Place, Problem, Rules, Scale,
};

/// A kind of bin. Its numbers are [`Fraction`]s going into an [`Instance`], and integers inside.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Bin<Number = u64> {
    /// The load that covers it.
    pub demand: Number,
    /// What it pays when covered.
    pub revenue: Number,
    /// How many there are.
    pub supply: Supply,
    /// What the user calls it.
    pub name: Option<Box<str>>,
}

/// How many copies of a bin there are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Supply {
    /// This many.
    Count(u64),
    /// As many as the items could cover.
    Unlimited,
}

/// A kind of item.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Item<Number = u64> {
    /// What it adds to a bin's load.
    pub size: Number,
    /// How many there are.
    pub count: usize,
    /// What the user calls it.
    pub name: Option<Box<str>>,
}

/// A valid instance. Demands are positive, and no sum of sizes or of revenues can overflow.
#[derive(Debug, Clone, Eq)]
pub struct Instance {
    bins: Vec<Bin>,
    items: Vec<Item>,
    size_scale: Scale,
    revenue_scale: Scale,
    total_size: u64,
    useful_items: usize,
    rules: Option<Rules>,
    has_rules: bool,
    /// How the sizes and demands were written, and how the revenues.
    pub(crate) notations: [Notation; 2],
}

/// How the numbers were written makes no difference.
impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        let scales = |one: &Self| (one.size_scale, one.revenue_scale);
        (&self.bins, &self.items, scales(self)) == (&other.bins, &other.items, scales(other))
            && self.rules == other.rules
    }
}

impl Instance {
    /// An instance with one copy of each `(demand, revenue)` and of each size.
    ///
    /// # Errors
    ///
    /// The same as for [`Instance::new`].
    pub fn from_integers(bins: &[(u64, u64)], sizes: &[u64]) -> Result<Self, Error> {
        let bin = |&(demand, revenue): &(u64, u64)| Bin {
            demand: demand.into(),
            revenue: revenue.into(),
            supply: Supply::Count(1),
            name: None,
        };
        let item = |&size: &u64| Item { size: size.into(), count: 1, name: None };
        Self::new(bins.iter().map(bin).collect(), sizes.iter().map(item).collect())
    }

    /// Validates the bins and items, and scales their numbers to integers.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidInstance`] if a demand is 0, or if a count, a number or a total is past the
    /// [limits](super::limits).
    pub fn new(bins: Vec<Bin<Fraction>>, items: Vec<Item<Fraction>>) -> Result<Self, Error> {
        Self::on_scale(bins, items, std::iter::empty())
    }

    /// Like [`Instance::new`], with rules.
    pub(crate) fn ruled(
        bins: Vec<Bin<Fraction>>,
        items: Vec<Item<Fraction>>,
        rules: Rules<Fraction>,
    ) -> Result<Self, Error> {
        let instance = Self::on_scale(bins, items, rules.lengths())?;
        let rules = rules.scaled(&instance.bins, instance.size_scale)?;
        Ok(instance.obeying(rules))
    }

    /// Its scale of sizes also holds the `other` lengths.
    fn on_scale(
        bins: Vec<Bin<Fraction>>,
        items: Vec<Item<Fraction>>,
        other: impl Iterator<Item = Fraction>,
    ) -> Result<Self, Error> {
        check_counts(&bins, &items)?;
        let lengths = bins.iter().map(|bin| bin.demand).chain(items.iter().map(|item| item.size));
        let size_scale =
            Scale::common(lengths.chain(other)).ok_or_else(|| inexact("sizes and demands"))?;
        let revenue_scale =
            Scale::common(bins.iter().map(|bin| bin.revenue)).ok_or_else(|| inexact("revenues"))?;

        let bins = bins.into_iter().enumerate();
        let bins = bins.map(|(index, bin)| scale_bin(index, bin, size_scale, revenue_scale));
        let items = items.into_iter().enumerate();
        let items = items.map(|(index, item)| scale_item(index, item, size_scale));
        let bins = bins.collect::<Result<_, _>>()?;
        let items = items.collect::<Result<_, _>>()?;
        Self::scaled(bins, items, size_scale, revenue_scale)
    }

    /// The same bins and items, under these rules.
    pub(crate) fn obeying(self, rules: Rules) -> Self {
        let rules = rules.tidied();
        Self { has_rules: rules.as_ref().is_some_and(Rules::forbid_anything), rules, ..self }
    }

    /// Other bins and items on this instance's scales, with no rules. Demands must be positive.
    pub(crate) fn with_entries(&self, bins: Vec<Bin>, items: Vec<Item>) -> Result<Self, Error> {
        Self::scaled(bins, items, self.size_scale, self.revenue_scale)
    }

    /// Like [`Instance::with_entries`], with revenues that are mere weights, and may be larger.
    pub(crate) fn with_rewards(&self, bins: Vec<Bin>, items: Vec<Item>) -> Result<Self, Error> {
        Self::scaled(bins, items, self.size_scale, Scale::ROOMIEST)
    }

    fn scaled(
        bins: Vec<Bin>,
        items: Vec<Item>,
        size_scale: Scale,
        revenue_scale: Scale,
    ) -> Result<Self, Error> {
        let sizes = items.iter().map(|item| (item.size, item.count as u64));
        let total_size = total("sizes", size_scale, sizes)?;
        let useful_items = items.iter().filter(|item| item.size > 0).map(|item| item.count).sum();
        let instance = Self {
            bins,
            items,
            size_scale,
            revenue_scale,
            total_size,
            useful_items,
            rules: None,
            has_rules: false,
            notations: Default::default(),
        };
        let revenues =
            instance.bins.iter().map(|bin| (bin.revenue, instance.coverable(bin) as u64));
        total("revenues", revenue_scale, revenues)?;
        Ok(instance)
    }

    /// The bins, in the user's order.
    pub fn bins(&self) -> &[Bin] {
        &self.bins
    }

    /// The items, in the user's order.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// Whether any bin has a rule, or any item is kept apart from others.
    pub fn has_rules(&self) -> bool {
        ARE_BUILT && self.has_rules
    }

    /// The rules of the bin with this index.
    pub fn rules_of(&self, bin: usize) -> &BinRules {
        static NONE: BinRules = BinRules::NONE;
        self.rules().and_then(|rules| rules.bins.get(bin)).unwrap_or(&NONE)
    }

    /// The labels of the item with this index.
    pub fn labels_of(&self, item: usize) -> &Labels {
        static NONE: Labels = Labels { group: None, apart: None };
        self.rules().and_then(|rules| rules.items.get(item)).unwrap_or(&NONE)
    }

    /// There are none if no bin has a rule and no item a label.
    pub(crate) fn rules(&self) -> Option<&Rules> {
        self.rules.as_ref().filter(|_| ARE_BUILT)
    }

    /// The scale of sizes, demands and loads.
    pub fn size_scale(&self) -> Scale {
        self.size_scale
    }

    /// The scale of revenues.
    pub fn revenue_scale(&self) -> Scale {
        self.revenue_scale
    }

    /// The size of all items together.
    pub fn total_size(&self) -> u64 {
        self.total_size
    }

    /// The size of these items together.
    pub fn load(&self, items: &[usize]) -> u64 {
        items.iter().map(|&item| self.items[item].size).sum()
    }

    /// The load that these items give a bin: their size, less what it loses at their joints.
    pub fn load_in(&self, bin: usize, items: &[usize]) -> u64 {
        let joints = items.len().saturating_sub(1) as u64;
        let lost = self.rules_of(bin).joint_loss.map_or(0, |loss| loss.saturating_mul(joints));
        self.load(items).saturating_sub(lost)
    }

    /// The number of items with a size above 0, counting every copy.
    pub fn useful_items(&self) -> usize {
        self.useful_items
    }

    /// How many copies of a bin an algorithm sees.
    pub fn copies(&self, bin: &Bin) -> u64 {
        match bin.supply {
            Supply::Count(count) => count,
            Supply::Unlimited => self.coverable(bin) as u64,
        }
    }

    /// No solution covers more copies of this bin: each takes an item and its demand in size.
    pub fn coverable(&self, bin: &Bin) -> usize {
        let most = match bin.supply {
            Supply::Count(1) => return usize::from(bin.demand <= self.total_size),
            Supply::Count(count) => count,
            Supply::Unlimited => u64::MAX,
        };
        most.min(self.total_size / bin.demand).min(self.useful_items as u64) as usize
    }
}

fn check_counts(bins: &[Bin<Fraction>], items: &[Item<Fraction>]) -> Result<(), Error> {
    if bins.len().max(items.len()) > MAX_ENTRIES {
        return Err(Error::instance(format!(
            "The lists of bins and items may each have {MAX_ENTRIES} entries at most."
        )));
    }
    let mut copies = 0_usize;
    for (index, item) in items.iter().enumerate() {
        copies = copies.saturating_add(item.count);
        if copies > MAX_ITEMS {
            let place =
                Place { list: List::Items, index, name: item.name.clone(), field: Field::Count };
            return Err(invalid(
                place,
                format!("This count takes the items past the limit of {MAX_ITEMS}."),
            ));
        }
    }
    Ok(())
}

fn scale_bin(
    index: usize,
    bin: Bin<Fraction>,
    sizes: Scale,
    revenues: Scale,
) -> Result<Bin, Error> {
    let place = |field| Place { list: List::Bins, index, name: bin.name.clone(), field };
    let demand = sizes.to_units(bin.demand).ok_or_else(|| overflow(place(Field::Demand)))?;
    let revenue = revenues.to_units(bin.revenue).ok_or_else(|| overflow(place(Field::Revenue)))?;
    if demand == 0 {
        return Err(invalid(place(Field::Demand), "The demand must be more than 0.".into()));
    }
    Ok(Bin { demand, revenue, supply: bin.supply, name: bin.name })
}

fn scale_item(index: usize, item: Item<Fraction>, sizes: Scale) -> Result<Item, Error> {
    let Item { size, count, name } = item;
    match sizes.to_units(size) {
        Some(size) => Ok(Item { size, count, name }),
        None => Err(overflow(Place { list: List::Items, index, name, field: Field::Size })),
    }
}

/// Adds up `(value, copies)` pairs within the limits.
fn total(
    what: &str,
    scale: Scale,
    mut terms: impl Iterator<Item = (u64, u64)>,
) -> Result<u64, Error> {
    let sum =
        terms.try_fold(0_u64, |sum, (value, copies)| sum.checked_add(value.checked_mul(copies)?));
    sum.filter(|&sum| sum <= scale.max_units()).ok_or_else(|| {
        let limit = MAX_VALUE.min(scale.max_units() / scale.denominator());
        Error::instance(format!(
            "The {what} add up to more than {limit}, which cannot be held exactly. \
             Use a larger unit or fewer decimals."
        ))
    })
}

fn invalid(place: Place, cause: String) -> Error {
    Error::InvalidInstance(vec![Problem { place: Some(place), cause }])
}

fn overflow(place: Place) -> Error {
    let field = place.field.key();
    invalid(place, format!("The {field} is too large to be held exactly beside the other numbers."))
}

fn inexact(what: &str) -> Error {
    Error::instance(format!(
        "The {what} have too many different denominators to be held exactly. \
         Write some of the fractions as decimals."
    ))
}

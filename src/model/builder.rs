//! Builds an instance from numbers as a program has them: integers, floats and text.

use super::rules::label;
use super::{
    Bin, BinRules, Error, Field, Fraction, Instance, Item, Labels, List, NumberError, Place,
    Problem, Rule, Rules, Supply,
};

/// A size, a demand or a revenue: an integer, a float, a [`Fraction`], or text such as `"1/3"`.
///
/// A float is read as the decimal that it prints as, so `0.1` is exactly one tenth. Decimals are
/// rounded to nine places.
pub trait Quantity: std::fmt::Display {}

macro_rules! quantities {
    ($($kind:ty),*) => { $(impl Quantity for $kind {})* };
}
quantities!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64, str, String, Fraction);
impl<T: Quantity + ?Sized> Quantity for &T {}

/// An instance in the making. Bins and items get their indices in the order of the calls.
///
/// ```
/// let instance = bincover::Instance::builder()
///     .bin(5, 12) // one bin that demands 5 and pays 12
///     .bins(2.5, 6.5, 2) // two alike
///     .unlimited_bins("3/2", 3)
///     .item(1.8)
///     .items(0.6, 8) // eight alike
///     .build()?;
/// assert_eq!(instance.size_scale().format(instance.total_size()), "6.6");
/// # Ok::<(), bincover::Error>(())
/// ```
///
/// A rule or a label goes to the bin or the item that was added last.
///
/// ```
/// let instance = bincover::Instance::builder()
///     .unlimited_bins(1000, 1).max_load(1100).same_group()
///     .items(520, 3).group("cod")
///     .item(530).group("hake")
///     .build()?;
/// let answer = bincover::solve(&instance, std::time::Duration::from_secs(1))?;
/// assert_eq!(answer.bins.len(), 1);
/// # Ok::<(), bincover::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct InstanceBuilder {
    bins: Vec<Bin<Fraction>>,
    items: Vec<Item<Fraction>>,
    rules: Rules<Fraction>,
    problems: Vec<Problem>,
}

impl Instance {
    /// Starts an instance with decimals, fractions or counts.
    pub fn builder() -> InstanceBuilder {
        InstanceBuilder::default()
    }
}

impl InstanceBuilder {
    /// Adds one bin.
    pub fn bin(self, demand: impl Quantity, revenue: impl Quantity) -> Self {
        self.bins(demand, revenue, 1)
    }

    /// Adds `count` copies of a bin, under one index.
    pub fn bins(self, demand: impl Quantity, revenue: impl Quantity, count: u64) -> Self {
        self.add_bin(&demand, &revenue, Supply::Count(count))
    }

    /// Adds as many copies of a bin as the items could cover.
    pub fn unlimited_bins(self, demand: impl Quantity, revenue: impl Quantity) -> Self {
        self.add_bin(&demand, &revenue, Supply::Unlimited)
    }

    /// Adds one item.
    pub fn item(self, size: impl Quantity) -> Self {
        self.items(size, 1)
    }

    /// Adds `count` copies of an item, under one index.
    pub fn items(mut self, size: impl Quantity, count: usize) -> Self {
        let size = self.read(&size, List::Items, self.items.len(), Field::Size, "size");
        self.items.push(Item { size, count, name: None });
        self
    }

    /// The last bin holds at most this many items.
    pub fn max_items(self, most: u64) -> Self {
        self.for_last_bin(|rules| rules.max_items = Some(most))
    }

    /// The last bin's load is at most this.
    pub fn max_load(mut self, most: impl Quantity) -> Self {
        let most = self.read_rule(&most, Rule::MaxLoad);
        self.for_last_bin(|rules| rules.max_load = Some(most))
    }

    /// The last bin loses this much at each joint between two items.
    pub fn joint_loss(mut self, loss: impl Quantity) -> Self {
        let loss = self.read_rule(&loss, Rule::JointLoss);
        self.for_last_bin(|rules| rules.joint_loss = Some(loss))
    }

    /// The last bin takes only items of these groups.
    pub fn accepts(self, groups: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let groups = groups.into_iter().filter_map(|group| label(group.as_ref())).collect();
        self.for_last_bin(|rules| rules.accepts = Some(groups))
    }

    /// The items in the last bin all have the same group.
    pub fn same_group(self) -> Self {
        self.for_last_bin(|rules| rules.same_group = true)
    }

    /// Gives the last item a group.
    pub fn group(self, group: &str) -> Self {
        self.for_last_item(|labels| labels.group = label(group))
    }

    /// Keeps the last item apart from every item that has the same text, and from its own copies.
    pub fn apart(self, text: &str) -> Self {
        self.for_last_item(|labels| labels.apart = label(text))
    }

    /// Checks the numbers, and gives the instance.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidInstance`], with the place of each number that is negative, too large or
    /// no number at all, or else as for [`Instance::new`]. [`Error::InvalidRules`] if a rule makes no
    /// sense for its bin.
    pub fn build(self) -> Result<Instance, Error> {
        match self.problems.is_empty() {
            true => Instance::ruled(self.bins, self.items, self.rules),
            false => Err(Error::InvalidInstance(self.problems)),
        }
    }

    fn add_bin(mut self, demand: &dyn Quantity, revenue: &dyn Quantity, supply: Supply) -> Self {
        let demand = self.read(demand, List::Bins, self.bins.len(), Field::Demand, "demand");
        let revenue = self.read(revenue, List::Bins, self.bins.len(), Field::Revenue, "revenue");
        self.bins.push(Bin { demand, revenue, supply, name: None });
        self
    }

    fn for_last_bin(mut self, change: impl FnOnce(&mut BinRules<Fraction>)) -> Self {
        match self.bins.len().checked_sub(1) {
            Some(last) => change(self.rules.bin_mut(last)),
            None => self
                .problems
                .push(Problem { place: None, cause: "A rule must follow its bin.".into() }),
        }
        self
    }

    fn for_last_item(mut self, change: impl FnOnce(&mut Labels)) -> Self {
        match self.items.len().checked_sub(1) {
            Some(last) => change(self.rules.item_mut(last)),
            None => self
                .problems
                .push(Problem { place: None, cause: "A label must follow its item.".into() }),
        }
        self
    }

    fn read_rule(&mut self, number: &dyn Quantity, rule: Rule) -> Fraction {
        self.read(number, List::Bins, self.bins.len().saturating_sub(1), Field::Demand, rule.key())
    }

    /// A number that cannot be read is noted for [`InstanceBuilder::build`], and counts as 1.
    fn read(
        &mut self,
        number: &dyn Quantity,
        list: List,
        index: usize,
        field: Field,
        key: &str,
    ) -> Fraction {
        let text = number.to_string();
        let note = |error: NumberError| {
            if self.problems.len() < Problem::MAX_LISTED {
                let cause = format!("The {key} \"{text:.40}\" {error}.");
                let place = Some(Place { list, index, name: None, field });
                self.problems.push(Problem { place, cause });
            }
        };
        Fraction::parse(&text).map_err(note).map_or(1.into(), |reading| reading.value)
    }
}

//! Builds an instance from numbers as a program has them: integers, floats and text.

use super::{
    Bin, Error, Field, Fraction, Instance, Item, List, NumberError, Place, Problem, Supply,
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
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct InstanceBuilder {
    bins: Vec<Bin<Fraction>>,
    items: Vec<Item<Fraction>>,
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
        let size = self.read(&size, List::Items, self.items.len(), Field::Size);
        self.items.push(Item { size, count, name: None });
        self
    }

    /// Checks the numbers, and gives the instance.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidInstance`], with the place of each number that is negative, too large or
    /// no number at all, or else as for [`Instance::new`].
    pub fn build(self) -> Result<Instance, Error> {
        match self.problems.is_empty() {
            true => Instance::new(self.bins, self.items),
            false => Err(Error::InvalidInstance(self.problems)),
        }
    }

    fn add_bin(mut self, demand: &dyn Quantity, revenue: &dyn Quantity, supply: Supply) -> Self {
        let demand = self.read(demand, List::Bins, self.bins.len(), Field::Demand);
        let revenue = self.read(revenue, List::Bins, self.bins.len(), Field::Revenue);
        self.bins.push(Bin { demand, revenue, supply, name: None });
        self
    }

    /// A number that cannot be read is noted for [`InstanceBuilder::build`], and counts as 1.
    fn read(&mut self, number: &dyn Quantity, list: List, index: usize, field: Field) -> Fraction {
        let text = number.to_string();
        let note = |error: NumberError| {
            if self.problems.len() < Problem::MAX_LISTED {
                let cause = format!("The {} \"{text:.40}\" {error}.", field.key());
                let place = Some(Place { list, index, name: None, field });
                self.problems.push(Problem { place, cause });
            }
        };
        Fraction::parse(&text).map_err(note).map_or(1.into(), |reading| reading.value)
    }
}

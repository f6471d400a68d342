//! An online algorithm for a program that gets its items as they come.

use super::{Line, Move, Policy};
use crate::algorithms::{ALGORITHMS, Algorithm, Options};
use crate::model::{Error, Fraction, Instance, Quantity, Scale};

/// A packing line that is fed one item at a time. It keeps only its open bins, so neither the time
/// nor the memory for an item grows with the length of the stream.
///
/// ```
/// use bincover::{Algorithm, Instance, Options, Stream};
///
/// let bins = Instance::builder().unlimited_bins(1000, 1).build()?;
/// let mut stream = Stream::new(&bins, Algorithm::find("next-fit")?, &Options::default())?;
///
/// assert!(!stream.push(600)?.unwrap().covered);
/// let second = stream.push(412.5)?.unwrap();
/// assert_eq!((second.copy, second.covered), (0, true));
/// assert_eq!(second.load.to_string(), "1012.5");
/// # Ok::<(), bincover::Error>(())
/// ```
pub struct Stream {
    line: Line,
    policy: Box<dyn Policy + Send>,
    /// It gets finer whenever an item needs that.
    scale: Scale,
    largest_demand: Fraction,
    arrived: u64,
}

/// Where an item went.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrival {
    /// An index into the instance's bins.
    pub bin: usize,
    /// Which of that bin's copies, from 0, in the order that they opened.
    pub copy: u64,
    /// The place on the line at which it stands, from 0. Once it is covered, another bin gets that.
    pub lane: usize,
    /// Its load, with this item.
    pub load: Fraction,
    /// Whether this item has covered it, and so closed it.
    pub covered: bool,
}

impl Stream {
    /// Starts an online algorithm on the bins of an instance that has no items.
    ///
    /// # Errors
    ///
    /// - [`Error::InvalidOption`] if the algorithm is not online, or `open_bins` is out of range.
    /// - [`Error::InvalidInstance`] if the instance has items.
    /// - [`Error::NotApplicable`] as for [`Algorithm::solve_with`].
    pub fn new(bins: &Instance, algorithm: &Algorithm, options: &Options) -> Result<Self, Error> {
        let Some(start) = algorithm.abilities.online else {
            let online = ALGORITHMS.iter().filter(|other| other.abilities.online.is_some());
            let ids = online.map(|other| other.id).collect::<Vec<_>>().join(", ");
            return Err(Error::InvalidOption(format!(
                "{} must see all the items first. For a stream, choose one of: {ids}.",
                algorithm.name
            )));
        };
        if !bins.items().is_empty() {
            return Err(Error::instance("A stream starts with no items. Push them one by one."));
        }
        algorithm.accept_rules(bins)?;
        let (line, policy) = start(bins, options)?;
        let scale = bins.size_scale();
        let largest = bins.bins().iter().map(|bin| bin.demand).max().unwrap_or(0);
        Ok(Self { line, policy, scale, largest_demand: scale.to_fraction(largest), arrived: 0 })
    }

    /// Places an item. It gives `None` if the item is thrown away: it has the size 0, no bin is left,
    /// or the rules leave it no good place.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidInstance`] if the size is no number, or cannot be held exactly beside the
    /// others. The stream goes on as if that item had not come.
    pub fn push(&mut self, size: impl Quantity) -> Result<Option<Arrival>, Error> {
        let size = self.units_of(&size.to_string())?;
        self.arrived += 1;
        if size == 0 || self.line.is_over() {
            return Ok(None);
        }
        let Move::Put { lane, bin } = self.line.feed(size, &mut *self.policy, &mut |_, _| {})?
        else {
            return Ok(None);
        };
        let load = self.scale.to_fraction(bin.load);
        Ok(Some(Arrival { bin: bin.bin, copy: bin.copy, lane, load, covered: bin.lack() == 0 }))
    }

    fn units_of(&mut self, text: &str) -> Result<u64, Error> {
        let number = self.arrived + 1;
        let refuse = |cause: &dyn std::fmt::Display| {
            Error::instance(format!("Item {number}: The size \"{text:.40}\" {cause}."))
        };
        let size = Fraction::parse(text).map_err(|error| refuse(&error))?.value;
        let finer =
            self.scale.holding(size).filter(|finer| finer.to_units(self.largest_demand).is_some());
        let Some((finer, units)) = finer.and_then(|finer| Some((finer, finer.to_units(size)?)))
        else {
            return Err(refuse(&"cannot be held exactly beside the other numbers"));
        };
        if finer != self.scale {
            let factor = finer.denominator() / self.scale.denominator();
            self.line.rescale(factor);
            self.policy.rescale(factor);
            self.scale = finer;
        }
        Ok(units)
    }
}

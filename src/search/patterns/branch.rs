//! A part of the search space: the instance under some branching decisions.
//!
//! A cover fits any bin with the same demand and the same rules, so decisions speak of *classes* of
//! such bins. Within a class the best-paying bins are always covered first.

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::model::{Packing, sort};
use crate::monitor::{Meter, Stopped};
use crate::search::instance::{Bins, Items, ReducedInstance};
use crate::search::knapsack;
use crate::search::ruled::Rules;

/// A minimal cover of a class's demand.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Pattern {
    pub class: usize,
    /// `(item, copies)`, largest first.
    pub items: Vec<(usize, usize)>,
}

impl Pattern {
    /// The number of its items, counting every copy.
    pub fn copies(&self) -> usize {
        self.items.iter().map(|&(_, copies)| copies).sum()
    }

    /// Its items, one for each copy.
    pub fn each_item(&self) -> impl Iterator<Item = usize> {
        self.items.iter().flat_map(|&(item, copies)| std::iter::repeat_n(item, copies))
    }
}

#[derive(Debug, Clone)]
pub(super) enum Decision {
    /// The class has at least, or at most, this many bins covered in all.
    CoverAtLeast(usize, usize),
    CoverAtMost(usize, usize),
    /// The pattern is used this many more times, and perhaps again.
    UseAtLeast(Rc<Pattern>, usize),
    /// The pattern is used this many more times, and then never again.
    UseExactly(Rc<Pattern>, usize),
}

#[derive(Clone)]
pub(super) struct Class {
    pub demand: u64,
    /// Its bins by falling revenue, each with its index in the reduced instance.
    bins: Rc<[(usize, Bins)]>,
    /// How many bins have their pattern, how many must be covered, and how many may be.
    pub settled: usize,
    pub least: usize,
    pub most: usize,
}

impl Class {
    /// The bins that rank from `start` up to `end`. Every kind is listed, some with no copies.
    pub fn ranks(&self, start: usize, end: usize) -> impl Iterator<Item = (usize, Bins)> {
        let mut rank = 0;
        self.bins.iter().map(move |&(index, bins)| {
            let count = end.min(rank + bins.count).saturating_sub(start.max(rank));
            rank += bins.count;
            (index, Bins { count, ..bins })
        })
    }

    /// The bins that may be covered or not.
    pub fn optional(&self) -> impl Iterator<Item = Bins> {
        self.ranks(self.least, self.most).map(|(_, bins)| bins)
    }

    /// What the best `count` bins earn.
    pub fn revenue(&self, count: usize) -> u64 {
        self.ranks(0, count).map(|(_, bins)| bins.revenue * bins.count as u64).sum()
    }

    /// How many bins must still get a pattern.
    pub fn owed(&self) -> usize {
        self.least - self.settled
    }

    pub fn is_open(&self) -> bool {
        self.settled < self.most
    }
}

#[derive(Clone)]
pub(super) struct Branch {
    /// By rising demand.
    pub classes: Vec<Class>,
    /// The items in no settled bin.
    pub items: Vec<Items>,
    /// Their bins are the classes.
    pub rules: Option<Rc<Rules>>,
    pub banned: BTreeSet<Rc<Pattern>>,
    /// The [Lagrangian multiplier](knapsack::best_multiplier) of the cardinality constraint. If it
    /// is 0, that constraint does not help.
    pub multiplier: u64,
    used: Vec<(Rc<Pattern>, usize)>,
}

impl Branch {
    pub fn root(reduced: &ReducedInstance, meter: &mut Meter<'_>) -> Result<Self, Stopped> {
        // The sort is stable, and at equal demand the efficiency order is by falling revenue.
        let by_demand = sort::rising(reduced.bins.iter().map(|bins| bins.demand));
        let mut bins: Vec<_> = by_demand.map(|index| (index, reduced.bins[index])).collect();
        let class_of = |&(index, bins): &(usize, Bins)| {
            (bins.demand, reduced.rules().map(|rules| &rules.bins[index]))
        };
        if reduced.rules().is_some() {
            bins.sort_by_key(class_of);
        }
        let class = |bins: &[(usize, Bins)]| Class {
            demand: bins[0].1.demand,
            bins: bins.into(),
            settled: 0,
            least: 0,
            most: bins.iter().map(|(_, bins)| bins.count).sum(),
        };
        let classes: Vec<_> = bins.chunk_by(|a, b| class_of(a) == class_of(b)).map(class).collect();
        let rules = reduced.rules().map(|rules| {
            let bins = classes.iter().map(|class| rules.bins[class.bins[0].0].clone()).collect();
            Rc::new(Rules { bins, items: rules.items.clone() })
        });
        let (multiplier, _) =
            knapsack::best_multiplier(&reduced.bins, reduced.total_size(), meter)?;
        let items = reduced.items.clone();
        Ok(Self { classes, items, rules, banned: BTreeSet::new(), multiplier, used: Vec::new() })
    }

    /// The classes that may get another pattern.
    pub fn open_classes(&self) -> impl Iterator<Item = usize> {
        (0..self.classes.len()).filter(|&class| self.classes[class].is_open())
    }

    /// The number of items left, counting every copy.
    pub fn copies(&self) -> usize {
        self.items.iter().map(|items| items.count).sum()
    }

    pub fn top_revenue(&self) -> u64 {
        self.classes.iter().map(|class| class.revenue(1)).max().unwrap_or(0).max(1)
    }

    pub fn distinct_items(&self) -> usize {
        self.items.iter().filter(|items| items.count > 0).count()
    }

    /// The most bins that the items could fill, besides those that must be covered.
    pub fn most_optional(&self) -> usize {
        let owed =
            self.classes.iter().map(|class| class.demand.saturating_mul(class.owed() as u64));
        let room = owed.fold(self.items.iter().map(Items::total).sum(), u64::saturating_sub);
        let optional = |class: &Class| Bins {
            demand: class.demand,
            revenue: 0,
            count: class.most - class.least,
        };
        knapsack::most_bins(self.classes.iter().map(optional), room)
    }

    /// The efficiency of the knapsack's break item, with the multiplier taken off its revenue. In
    /// the linear relaxation, that is the dual value of a unit of size.
    pub fn marginal_efficiency(&self) -> f64 {
        let bins: Vec<_> = self.classes.iter().flat_map(Class::optional).collect();
        let efficiency =
            |bins: &Bins| bins.revenue.saturating_sub(self.multiplier) as f64 / bins.demand as f64;
        let mut water = self.items.iter().map(Items::total).sum::<u64>();
        let mut last = 0.0;
        for bins in sort::falling(bins.iter().map(efficiency)).map(|index| &bins[index]) {
            if water > 0 {
                last = efficiency(bins);
            }
            water = water.saturating_sub(bins.demand.saturating_mul(bins.count as u64));
        }
        last
    }

    /// A pattern must be used no more often than [`Branch::room_for`] allows.
    pub fn decide(&mut self, decision: &Decision) {
        match *decision {
            Decision::CoverAtLeast(class, count) => self.classes[class].least = count,
            Decision::CoverAtMost(class, count) => self.classes[class].most = count,
            Decision::UseAtLeast(ref pattern, times) | Decision::UseExactly(ref pattern, times) => {
                debug_assert!(self.is_cover(pattern), "a settled pattern does not cover its bin");
                debug_assert!(times <= self.room_for(pattern), "a pattern is used too often");
                for &(item, copies) in &pattern.items {
                    self.items[item].count -= copies * times;
                }
                let class = &mut self.classes[pattern.class];
                class.settled += times;
                class.least = class.least.max(class.settled);
                self.used.push((pattern.clone(), times));
            }
        }
        if let Decision::UseExactly(pattern, _) = decision {
            self.banned.insert(pattern.clone());
        }
        debug_assert!(
            self.classes
                .iter()
                .all(|class| class.settled <= class.least && class.least <= class.most),
            "a class's bounds have crossed"
        );
    }

    /// Whether a pattern's load reaches the demand of its class, within its rules.
    pub fn is_cover(&self, pattern: &Pattern) -> bool {
        if let Some(rules) = &self.rules {
            let demand = self.classes[pattern.class].demand;
            return rules.is_cover(pattern.class, demand, &self.items, pattern.each_item());
        }
        let sizes =
            pattern.items.iter().map(|&(item, copies)| self.items[item].size * copies as u64);
        sizes.sum::<u64>() >= self.classes[pattern.class].demand
    }

    /// How many more times a pattern can be used.
    pub fn room_for(&self, pattern: &Pattern) -> usize {
        let class = &self.classes[pattern.class];
        let room = pattern
            .items
            .iter()
            .map(|&(item, copies)| self.items[item].count / copies)
            .fold(class.most - class.settled, usize::min);
        if room > 0 && self.banned.contains(pattern) { 0 } else { room }
    }

    /// What the settled bins earn.
    pub fn settled_revenue(&self) -> u64 {
        self.classes.iter().map(|class| class.revenue(class.settled)).sum()
    }

    /// The settled bins.
    pub fn packing(&self) -> Packing {
        let mut packing = Packing::default();
        let mut ranks = vec![0; self.classes.len()];
        for (pattern, times) in &self.used {
            let rank = &mut ranks[pattern.class];
            for (index, bins) in self.classes[pattern.class].ranks(*rank, *rank + times) {
                for _ in 0..bins.count {
                    packing.push(index, pattern.each_item());
                }
            }
            *rank += times;
        }
        packing
    }
}

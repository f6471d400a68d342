//! For each tail of the bin list, the knapsack's Pareto frontier: the least total demand that earns
//! a given revenue.
//!
//! Bin completion asks this at every node: what the items hold beyond that demand is all that
//! the next bin may waste.

use crate::monitor::{Meter, Stopped};
use crate::search::instance::{Bins, bundles};

/// A `(demand, revenue)` that some bins add up to, or one optimistic point in the place of several.
type Point = (u64, u64);

pub(super) struct Frontiers {
    /// For the bins from each index on, points by rising demand and rising revenue.
    tails: Vec<Vec<Point>>,
}

impl Frontiers {
    /// Keeps about `max_points` points in all.
    pub fn new(
        bins: &[Bins],
        capacity: u64,
        max_points: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Self, Stopped> {
        let width = (max_points / bins.len().max(1)).max(1);
        let mut tails = vec![Vec::new(); bins.len() + 1];
        tails[bins.len()].push((0, 0));
        for (index, bins) in bins.iter().enumerate().rev() {
            let mut points = None;
            for copies in bundles(bins.count) {
                let before = points.as_ref().unwrap_or(&tails[index + 1]);
                meter.spend(8 * before.len())?;
                let bundle = (bins.demand * copies as u64, bins.revenue * copies as u64);
                points = Some(coarsen(extend(before, bundle, capacity), width));
            }
            tails[index] = points.unwrap_or_else(|| tails[index + 1].clone());
        }
        Ok(Self { tails })
    }

    /// Bins from `first` on that earn `revenue` demand at least this. `None` if none fit.
    pub fn least_demand(&self, first: usize, revenue: u64) -> Option<u64> {
        let points = &self.tails[first];
        points.get(points.partition_point(|point| point.1 < revenue)).map(|point| point.0)
    }

    /// Bins from `first` on that demand no more than `size` earn at most this.
    pub fn most_revenue(&self, first: usize, size: u64) -> u64 {
        let points = &self.tails[first];
        points[..points.partition_point(|point| point.0 <= size)].last().map_or(0, |point| point.1)
    }
}

/// Merges the points without and with one more bundle, keeping the undominated ones.
fn extend(points: &[Point], bundle: Point, capacity: u64) -> Vec<Point> {
    let mut merged: Vec<Point> = Vec::with_capacity(2 * points.len());
    let mut keep = |point: Point| match merged.last_mut() {
        Some(last) if last.1 >= point.1 => {}
        Some(last) if last.0 == point.0 => *last = point,
        _ => merged.push(point),
    };
    let mut without = points.iter().copied().peekable();
    let with = points.iter().map(|point| (point.0 + bundle.0, point.1 + bundle.1));
    for point in with.take_while(|point| point.0 <= capacity) {
        while let Some(earlier) = without.next_if(|earlier| earlier.0 <= point.0) {
            keep(earlier);
        }
        keep(point);
    }
    without.for_each(keep);
    merged
}

/// Replaces neighbours by the lower demand with the higher revenue. That can only understate the
/// least demand, so whatever is pruned by it deserves to be.
fn coarsen(points: Vec<Point>, width: usize) -> Vec<Point> {
    if points.len() <= width {
        return points;
    }
    points
        .chunks(points.len().div_ceil(width))
        .map(|run| (run[0].0, run[run.len() - 1].1))
        .collect()
}

//! The knapsack bound: the most revenue from bins whose demands fit in the total size.
//!
//! Every covered bin uses up at least its demand, so no solution earns more.
//!
//! The best choice differs from the greedy one mostly near the first bin that does not fit, the
//! *break item*. The dynamic program starts there and widens (Pisinger's expanding core), dropping
//! each state that is dominated, or that could not win even with fractions of bins (Dantzig's
//! bound).

mod cardinality;
mod mirror;

use super::instance::{Bins, bundles};
use crate::model::earnings;
use crate::monitor::{Meter, Stopped};
use crate::random::Random;
pub(super) use cardinality::{best_multiplier, most_bins, solve_lagrangian};
pub(super) use mirror::{least_demand, least_demanding};

/// Efforts, in states. Past that many, it settles for the bound that the open states give.
pub(super) const THOROUGH: usize = 400_000;
pub(super) const QUICK: usize = 20_000;
pub(super) const HASTY: usize = 3000;

pub(super) struct Knapsack {
    /// No choice that fits earns more.
    pub bound: u64,
    /// How many of each bin the best choice found takes. It earns `bound` unless states ran out.
    pub chosen: Vec<usize>,
}

/// Copies of one bin, taken or left together.
struct Bundle {
    bin: usize,
    copies: usize,
    demand: u64,
    revenue: u64,
}

#[derive(Clone, Copy)]
struct State {
    demand: u64,
    revenue: u64,
    /// The last of its changes to the greedy choice, as an index into `Core::changes`.
    change: Option<u32>,
}

/// `bins` must be in efficiency order, with positive demands.
pub(super) fn solve(
    bins: &[Bins],
    capacity: u64,
    effort: usize,
    meter: &mut Meter<'_>,
) -> Result<Knapsack, Stopped> {
    debug_assert!(bins.is_sorted_by(is_no_less_efficient), "the bins are not in efficiency order");
    meter.spend(bins.len())?;
    let bundles = bins.iter().enumerate().flat_map(|(bin, bins)| {
        let (demand, revenue) = bins.pair();
        bundles(bins.count.min((capacity / demand).try_into().unwrap_or(usize::MAX))).map(
            move |copies| Bundle {
                bin,
                copies,
                demand: demand * copies as u64,
                revenue: revenue * copies as u64,
            },
        )
    });
    let mut core = Core::greedy(bundles.collect(), capacity);
    let greedy = core.start;

    let mut visited = 0;
    let mut next_pairing = 4 * core.bundles.len();
    while !core.states.is_empty() && visited < effort {
        visited += core.states.len();
        meter.spend(16 * core.states.len())?;
        core.widen(greedy);
        if visited >= next_pairing.min(effort) {
            meter.spend(30 * core.bundles.len())?;
            core.pair_with_outsiders();
            next_pairing = 4 * visited;
        }
    }

    let mut chosen = vec![0; bins.len()];
    for bundle in &core.bundles[..greedy] {
        chosen[bundle.bin] += bundle.copies;
    }
    let mut change = core.best.change;
    while let Some((index, earlier)) = change.map(|change| core.changes[change as usize]) {
        let Bundle { bin, copies, .. } = core.bundles[index];
        chosen[bin] = if index < greedy { chosen[bin] - copies } else { chosen[bin] + copies };
        change = earlier;
    }
    let bound =
        core.states.iter().map(|state| core.upper_bound(state)).fold(core.best.revenue, u64::max);
    debug_assert!(
        bins.iter().zip(&chosen).map(|(bins, &copies)| bins.demand * copies as u64).sum::<u64>()
            <= capacity,
        "the chosen bins exceed the capacity"
    );
    Ok(Knapsack { bound, chosen })
}

fn is_no_less_efficient(one: &Bins, other: &Bins) -> bool {
    u128::from(one.revenue) * u128::from(other.demand)
        >= u128::from(other.revenue) * u128::from(one.demand)
}

/// Every state takes the bundles before `start`, and leaves those from `end` on.
struct Core {
    bundles: Vec<Bundle>,
    capacity: u64,
    start: usize,
    end: usize,
    /// By rising demand and rising revenue. Some exceed the capacity, for now.
    states: Vec<State>,
    /// A bundle that was switched, and the change before that.
    changes: Vec<(usize, Option<u32>)>,
    best: State,
}

impl Core {
    fn greedy(mut bundles: Vec<Bundle>, capacity: u64) -> Self {
        let mut best = State { demand: 0, revenue: 0, change: None };
        let mut end = 0;
        while let Some(bundle) =
            bundles.get(end).filter(|bundle| best.demand + bundle.demand <= capacity)
        {
            best.demand += bundle.demand;
            best.revenue += bundle.revenue;
            end += 1;
        }
        // Among equally efficient bundles any order is valid, and a mixed one makes more sums.
        if let Some(&Bundle { demand, revenue, .. }) = bundles.get(end) {
            let ties = |other: &&Bundle| {
                u128::from(other.demand) * u128::from(revenue)
                    == u128::from(other.revenue) * u128::from(demand)
            };
            let tied = bundles[end..].iter().take_while(ties).count();
            let mut random = Random::new(0);
            (1..tied).for_each(|position| {
                bundles.swap(end + position, end + random.below(position + 1))
            });
        }
        let states = if end < bundles.len() { vec![best] } else { Vec::new() };
        Self { bundles, capacity, start: end, end, states, changes: Vec::new(), best }
    }

    /// Lets one more bundle be taken or left, on each side of the greedy choice in turn.
    fn widen(&mut self, greedy: usize) {
        let add = self.end < self.bundles.len()
            && (self.start == 0 || self.end - greedy <= greedy - self.start);
        let index = if add { self.end } else { self.start - 1 };
        self.start = self.start.min(index);
        self.end = self.end.max(index + 1);
        let Bundle { demand, revenue, .. } = self.bundles[index];
        let switch = |state: &State| match add {
            true => {
                State { demand: state.demand + demand, revenue: state.revenue + revenue, ..*state }
            }
            false => {
                State { demand: state.demand - demand, revenue: state.revenue - revenue, ..*state }
            }
        };

        let old = std::mem::take(&mut self.states);
        self.states.reserve(2 * old.len());
        let mut kept = old.iter().copied().peekable();
        let mut switched = old.iter().map(switch).peekable();
        let mut richest = None;
        loop {
            let is_switched = match (kept.peek(), switched.peek()) {
                (Some(a), Some(b)) => (b.demand, a.revenue) < (a.demand, b.revenue),
                (kept, _) => kept.is_none(),
            };
            let Some(mut state) = (if is_switched { switched.next() } else { kept.next() }) else {
                break;
            };
            // Dominance: a state that demands more must earn more.
            if richest >= Some(state.revenue) {
                continue;
            }
            richest = Some(state.revenue);
            if self.upper_bound(&state) <= self.best.revenue {
                continue;
            }
            if is_switched {
                self.changes.push((index, state.change));
                state.change = Some(self.changes.len() as u32 - 1);
            }
            if state.demand <= self.capacity && state.revenue > self.best.revenue {
                self.best = state;
            }
            self.states.push(state);
        }
        if self.start == 0 && self.end == self.bundles.len() {
            self.states.clear();
        }
    }

    /// Tries each bundle outside the core with the state that suits it best (Martello, Pisinger and
    /// Toth, 1999). Where revenue follows demand, the core's own bundles are too much alike to fill
    /// the capacity, and one from far away does it.
    fn pair_with_outsiders(&mut self) {
        for index in (0..self.start).chain(self.end..self.bundles.len()) {
            let Bundle { demand, revenue, .. } = self.bundles[index];
            let add = index >= self.end;
            let room = if add { self.capacity - demand } else { self.capacity + demand };
            let fitting = self.states.partition_point(|state| state.demand <= room);
            let Some(state) = self.states[..fitting].last() else { continue };
            let revenue = if add { state.revenue + revenue } else { state.revenue - revenue };
            if revenue > self.best.revenue {
                self.changes.push((index, state.change));
                self.best =
                    State { revenue, change: Some(self.changes.len() as u32 - 1), ..*state };
            }
        }
    }

    /// The most a state could earn, by the linear relaxation. Spare room fills at no better than
    /// the next bundle's efficiency, and an excess is shed at no less than the previous bundle's.
    fn upper_bound(&self, state: &State) -> u64 {
        let rate = |bundle: &Bundle| (bundle.demand, bundle.revenue);
        if state.demand <= self.capacity {
            let room = self.capacity - state.demand;
            let gain = self.bundles.get(self.end).map_or(0, |next| earnings(rate(next), room));
            state.revenue.saturating_add(gain)
        } else if self.start == 0 || state.demand > 2 * self.capacity {
            0 // What it may still leave out fits in the capacity, which is not enough.
        } else {
            // Revenues are whole, so what it loses is rounded up.
            let Bundle { demand, revenue, .. } = self.bundles[self.start - 1];
            let lost = u128::from(state.demand - self.capacity) * u128::from(revenue);
            u128::from(state.revenue).saturating_sub(lost.div_ceil(demand.into())) as u64
        }
    }
}

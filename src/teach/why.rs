//! Why a revenue is optimal, in a sentence that can be checked by hand.

use crate::model::{Bin, Instance, Queue, Sorted, Supply, earnings, gcd};
use crate::search::plain_knapsack_bound;
use crate::trace::Words;

/// The simplest of five arguments that nothing earns more than `revenue`, if one of them shows it.
///
/// ```
/// let instance = bincover::Instance::from_integers(&[(10, 1); 5], &[9, 8, 6, 4, 2])?;
/// let why = bincover::teach::why_optimal(&instance, 2).unwrap();
/// assert!(why.contains("add up to 29, and each bin takes 10"));
/// # Ok::<(), bincover::Error>(())
/// ```
pub fn why_optimal(instance: &Instance, revenue: u64) -> Option<String> {
    let words = Words(instance);
    let sorted = Sorted::new(instance);
    let total = words.size(instance.total_size());
    let claim = words.revenue(revenue);
    let candidates = |queue| candidates(instance, &sorted, queue);

    let everything = candidates(Queue::Revenue)
        .fold(0_u64, |sum, (_, bin)| sum.saturating_add(bin.revenue.saturating_mul(supply(bin))));
    if everything <= revenue {
        return Some(format!(
            "The items add up to {total}. All the bins that demand no more than that pay {claim} together."
        ));
    }

    let (_, first) = candidates(Queue::Revenue).next()?;
    let fitting = instance.total_size() / first.demand;
    let alike = candidates(Queue::Revenue)
        .all(|(_, bin)| (bin.demand, bin.revenue) == (first.demand, first.revenue));
    if alike && fitting.saturating_mul(first.revenue) <= revenue {
        let demand = words.size(first.demand);
        let bins = Words::count(fitting, "bin");
        return Some(format!(
            "The items add up to {total}, and each bin takes {demand} of that, so at most {bins} can be covered."
        ));
    }

    let mut items = instance.useful_items() as u64;
    let mut richest = 0_u64;
    for (_, bin) in candidates(Queue::Revenue) {
        let copies = items.min(supply(bin));
        items -= copies;
        richest = richest.saturating_add(copies.saturating_mul(bin.revenue));
    }
    if richest <= revenue {
        let items = Words::count(instance.useful_items() as u64, "item");
        return Some(format!(
            "Every covered bin takes an item. With {items}, even the best-paying bins that could be covered pay only {claim}."
        ));
    }

    let Pouring { fills, earned: poured, step } = Pouring::new(instance, &sorted);
    if poured < revenue.saturating_add(step) {
        let mut filled = Vec::new();
        let mut last = String::new();
        for (bin, amount) in fills {
            let demand = instance.bins()[bin].demand;
            filled.extend(std::iter::repeat_n(bin, (amount / demand).min(9) as usize));
            if amount % demand > 0 {
                last = format!(" and put {} in {}", words.size(amount % demand), words.bin(bin));
            }
        }
        let filled = words.bins(&mut filled.into_iter());
        let earned = match last.is_empty() {
            true => format!("That earns {claim}, and whole items cannot do better."),
            false => format!(
                "That earns {}, rounded down, and every revenue is a multiple of {}.",
                words.revenue(poured),
                words.revenue(step)
            ),
        };
        return Some(format!(
            "The items add up to {total}. Poured like water into the bins that pay most for their demand, they would fill {filled}{last}. {earned}"
        ));
    }

    (plain_knapsack_bound(instance, &sorted) <= revenue)
        .then(|| format!("The items add up to {total}, and no set of bins whose demands add up to {total} or less pays more than {claim}."))
}

/// The items, poured like water into the most efficient bins.
pub(crate) struct Pouring {
    /// Each bin that could matter, the most efficient first, and how much its copies get together.
    pub fills: Vec<(usize, u64)>,
    /// What that earns if a part of a bin pays a part of its revenue, rounded down to a unit.
    pub earned: u64,
    /// Every revenue is a multiple of this.
    pub step: u64,
}

impl Pouring {
    pub fn new(instance: &Instance, sorted: &Sorted) -> Self {
        let mut water = instance.total_size();
        let mut pouring = Self { fills: Vec::new(), earned: 0, step: 0 };
        for (index, bin) in candidates(instance, sorted, Queue::Efficiency) {
            let amount = water.min(bin.demand.saturating_mul(supply(bin)));
            water -= amount;
            pouring.fills.push((index, amount));
            pouring.earned =
                pouring.earned.saturating_add(earnings((bin.demand, bin.revenue), amount));
            pouring.step = gcd(pouring.step, bin.revenue);
        }
        pouring
    }
}

/// Each bin that pays, and that the items could cover if they had no other.
fn candidates<'a>(
    instance: &'a Instance,
    sorted: &'a Sorted,
    queue: Queue,
) -> impl Iterator<Item = (usize, &'a Bin)> {
    let bins = sorted.queue(queue).iter().map(|&index| (index, &instance.bins()[index]));
    bins.filter(|(_, bin)| bin.revenue > 0 && instance.coverable(bin) > 0)
}

fn supply(bin: &Bin) -> u64 {
    match bin.supply {
        Supply::Count(count) => count,
        Supply::Unlimited => u64::MAX,
    }
}

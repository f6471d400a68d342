//! What some prices show about one case of a certificate, in full, for a person to follow.

use serde::Serialize;

use super::super::bound::Prices;
use super::super::branch::{Branch, Pattern};
use super::super::pricing::MAX_PRICE;
use super::leaf::Priced;
use super::statement::{Statement, case_of};
use crate::model::{Error, Instance, Split, sort};
use crate::monitor::{Meter, Stopped, WorkBudget};
use crate::search::instance::Bins;
use crate::search::knapsack;

/// About a second.
const MAX_WORK: u64 = 1_000_000_000;

/// Sizes, demands and revenues are in the instance's units. With sizes as prices, so are the costs.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
pub struct Appraisal {
    /// One for each size, the largest first.
    pub(crate) items: Vec<PricedItems>,
    /// One for each demand, the smallest first.
    pub(crate) bins: Vec<PricedBins>,
    /// The price of all the items that are left.
    pub(crate) budget: u64,
    /// No solution in the case earns more. There is none if the case has no solution at all.
    pub(crate) bound: Option<u64>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
pub struct PricedItems {
    pub(crate) size: u64,
    /// How many are in no settled bin.
    pub(crate) count: u32,
    pub(crate) price: u64,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
pub struct PricedBins {
    /// It is rounded up to a load that the sizes could make.
    pub(crate) demand: u64,
    /// Its bins in the instance and their usable copies, the best-paying first.
    pub(crate) origins: Vec<(u32, u32)>,
    pub(crate) settled: u32,
    pub(crate) least: u32,
    pub(crate) most: u32,
    /// No allowed cover costs less. There is none if no more of these bins can be covered.
    pub(crate) cost: Option<u64>,
    /// A cover at that cost, as ranks of sizes, unless the search for it gave up.
    pub(crate) cover: Vec<u32>,
    /// How many are in the best set of bins that the budget affords, with the settled ones.
    pub(crate) chosen: u32,
    /// The same for a cheap set that pays more than that, if the bins could pay more at all.
    pub(crate) richer: Option<u32>,
}

/// Works out the cheapest covers and the knapsack, in the case that `path` leads to. That must be a
/// path in a certificate of this instance. Without `prices`, each item's price is its size.
pub(crate) fn appraise(
    instance: &Instance,
    path: &[(Split, bool)],
    prices: Option<Vec<u64>>,
) -> Result<Appraisal, Error> {
    let mut budget = WorkBudget(MAX_WORK);
    let meter = &mut Meter::new(&mut budget);
    let too_large = |_: Stopped| Error::TooLarge("This instance is too large to price.".into());
    let statement = Statement::new(instance, meter).map_err(too_large)?;
    let follow = |branch: Branch, (split, holds): &(Split, bool)| case_of(&branch, split, *holds);
    let branch = path.iter().fold(statement.root.clone(), follow);
    let are_valid = |prices: &Vec<u64>| {
        prices.len() == branch.items.len() && prices.iter().all(|&price| price <= MAX_PRICE.into())
    };
    if !prices.as_ref().is_none_or(are_valid) {
        return Err(Error::InvalidOption(format!(
            "Each size needs one price, which is a whole number from 0 to {MAX_PRICE}."
        )));
    }
    appraise_case(&statement, &branch, prices, meter).map_err(too_large)
}

fn appraise_case(
    statement: &Statement,
    branch: &Branch,
    prices: Option<Vec<u64>>,
    meter: &mut Meter<'_>,
) -> Result<Appraisal, Stopped> {
    let Statement { size_unit, revenue_unit, origins, .. } = statement;
    let are_sizes = prices.is_none();
    let price_unit = if are_sizes { *size_unit } else { 1 };
    let (prices, covers) = match prices {
        Some(prices) => Priced::exactly(branch, prices, meter).map(|it| (it.prices, it.covers))?,
        None => {
            (Prices { multiplier: 0, ..Prices::by_size(branch) }, vec![None; branch.classes.len()])
        }
    };
    let found = prices.bound(branch, knapsack::THOROUGH, meter)?;

    let items = branch.items.iter().zip(&prices.items).map(|(items, price)| PricedItems {
        size: items.size * size_unit,
        count: items.count as u32,
        price: price * price_unit,
    });
    let items: Vec<_> = items.collect();
    let budget = items.iter().map(|items| u64::from(items.count) * items.price).sum();
    // The table gives its highest price to a load that the items cannot reach.
    let is_coverable = |class: usize| {
        let cost = prices.costs[class];
        branch.classes[class].is_open() && (are_sizes || cost < MAX_PRICE.into() || cost <= budget)
    };
    let costs: Vec<_> = (0..branch.classes.len())
        .map(|class| is_coverable(class).then_some(prices.costs[class]))
        .collect();
    let richer = richer_set(branch, &costs, found.revenue, meter)?;

    let bins = branch.classes.iter().enumerate().map(|(index, class)| PricedBins {
        demand: class.demand * size_unit,
        origins: origins[index].iter().map(|&(bin, count)| (bin as u32, count as u32)).collect(),
        settled: class.settled as u32,
        least: class.least as u32,
        most: class.most as u32,
        cost: costs[index].map(|cost| cost * price_unit),
        cover: covers[index].iter().flat_map(Pattern::each_item).map(|item| item as u32).collect(),
        chosen: found.covered[index] as u32,
        richer: richer.as_ref().map(|richer| richer[index] as u32),
    });
    // A bin that must be covered pays something, so a bound of 0 then means that none can be.
    let is_possible = found.revenue > 0 || branch.classes.iter().all(|class| class.least == 0);
    let bound = is_possible.then_some(found.revenue * revenue_unit);
    Ok(Appraisal { bins: bins.collect(), items, budget, bound })
}

/// How many bins of each class to cover, to earn more than `revenue` at little cost.
fn richer_set(
    branch: &Branch,
    costs: &[Option<u64>],
    revenue: u64,
    meter: &mut Meter<'_>,
) -> Result<Option<Vec<usize>>, Stopped> {
    let mut covered = Vec::new();
    let mut optional = Vec::new();
    for (index, (class, &cost)) in branch.classes.iter().zip(costs).enumerate() {
        covered.push(if cost == Some(0) { class.most } else { class.least });
        if let Some(cost @ 1..) = cost {
            let bins = class.optional().filter(|bins| bins.count > 0);
            optional.extend(bins.map(|bins| (index, Bins { demand: cost, ..bins })));
        }
    }
    let earnings = |covered: &[usize]| -> u64 {
        branch.classes.iter().zip(covered).map(|(class, &count)| class.revenue(count)).sum()
    };
    let lacking = (revenue + 1).saturating_sub(earnings(&covered));
    let order = sort::most_efficient(optional.iter().map(|(_, bins)| bins.pair()));
    let (classes, bins): (Vec<_>, Vec<_>) = order.map(|index| optional[index]).unzip();
    for (class, copies) in
        classes.into_iter().zip(knapsack::least_demanding(&bins, lacking, meter)?)
    {
        covered[class] += copies;
    }
    Ok((earnings(&covered) > revenue).then_some(covered))
}

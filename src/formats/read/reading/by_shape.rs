//! Roles that the words left open, from the shape of the numbers. Each is a guess or a proposal.

use super::counts::Odds;
use super::draft::Draft;
use super::stray_units::differing_words;
use crate::formats::read::evidence::shape::Shape;
use crate::formats::read::role::Role;
use crate::formats::read::words::{Fit, Heading, field_of_letter, list_in, unit_in, words};
use crate::model::unit::{Measure, is_currency};
use crate::model::{Field, List};

/// Of two lists of lengths, the one that looks like the bins: 0 or 1.
pub(super) fn larger_of(one: &Shape, other: &Shape) -> Option<usize> {
    let towers = |a: &Shape, b: &Shape| {
        a.most() > b.most()
            && a.total(None) / a.numbers as f64 >= 1.5 * b.total(None) / b.numbers as f64
    };
    [towers(one, other), towers(other, one)].iter().position(|&towers| towers)
}

/// The columns of numbers that have no role, and no word that speaks against one.
fn open_columns(draft: &Draft<'_, '_>) -> Vec<usize> {
    let is_open = |&column: &usize| {
        let shape = &draft.shapes[column];
        let text = draft.table.heading(column);
        // "Number" counts when it follows the sizes, and numbers the rows when it leads.
        let may_count = column > 0
            && !shape.counts_from_one()
            && draft.find(Role::Demand).is_none()
            && matches!(&words(text)[..], [word] if word.starts_with('n'));
        draft.columns.roles[column] == Role::Ignore
            && shape.is_numeric()
            && !draft.products.iter().any(|product| product.total == column)
            && (draft.headings[column] == Heading::Unknown
                || draft.headings[column] == Heading::Ordinal && may_count)
    };
    let mut open: Vec<_> = (0..draft.shapes.len()).filter(is_open).collect();
    let has_amount = draft.columns.lists() != [false; 2];
    if open.len() > 1 || has_amount {
        let first = draft.shapes.iter().position(Shape::is_numeric);
        open.retain(|&column| {
            !draft.shapes[column].is_serial()
                || Some(column) != first && draft.shapes[column].numbers < 5
        });
    }
    open
}

/// Settles which columns hold the demands and the sizes.
pub(super) fn find_amounts(draft: &mut Draft<'_, '_>) {
    let dimension = (0..draft.shapes.len())
        .find(|&at| draft.headings[at] == Heading::Dimension && draft.shapes[at].is_numeric());
    let is_bare = draft.find(Role::Revenue).or(draft.find(Role::Kind)).is_none();
    match (draft.find(Role::Demand), draft.find(Role::Size), dimension) {
        (None, None, _) => match in_two_parts(draft) {
            // Either column alone would be wrong, so there is nothing to propose.
            Some(cause) => return draft.doubt(cause),
            None => with_no_amount(draft, dimension),
        },
        (None, Some(size), _) if draft.find(Role::Kind).is_none() => with_no_demand(draft, size),
        (Some(demand), Some(size), _) if is_bare => demand_or_count(draft, demand, size),
        (Some(demand), None, Some(width)) if is_bare && width < demand => {
            draft.give(width, Role::Size, Fit::Shape);
            demand_or_count(draft, demand, width);
        }
        (Some(demand), None, _) if is_bare => {
            let kind =
                |column: usize| Some(Measure::find(unit_in(draft.table.heading(column))?)?.kind);
            if let Some(column) = open_columns(draft)
                .into_iter()
                .find(|&column| kind(column).is_some() && kind(column) == kind(demand))
            {
                draft.give(column, Role::Size, Fit::Shape);
                draft.doubt(format!(
                    "No heading is known as the size, and {} measures what the demand does.",
                    draft.table.label(column)
                ));
            }
        }
        _ => {}
    }
    let has_bins = draft.find(Role::Demand).or(draft.find(Role::Kind)).is_some();
    if draft.columns.doubt.is_some() && !has_bins && draft.table.sheet.doubt.is_none() {
        draft.propose_sizes();
    }
}

/// Beside a revenue and no demand, a "size" may be that of a bin.
fn with_no_demand(draft: &mut Draft<'_, '_>, size: usize) {
    let of_items = list_in(&words(draft.table.heading(size))).is_some();
    match (draft.subject, draft.find(Role::Revenue)) {
        (Some(List::Bins), Some(_)) if !of_items => draft.give(size, Role::Demand, Fit::Synonym),
        (_, None) => {}
        (Some(List::Items), _) if !draft.is_of_items => {}
        (_, Some(price)) => {
            let [one, other] = [size, price].map(|column| draft.table.name_of(column));
            draft.doubt(match draft.is_of_items {
                true => format!("Both {one} and {other} could be the size."),
                false => format!(
                    "There is no column for the demand, and both {one} and {other} could be the size."
                ),
            });
        }
    }
}

/// In a cutting list, the "demand" for a length is how many of it are wanted.
fn demand_or_count(draft: &mut Draft<'_, '_>, demand: usize, size: usize) {
    let demands = &draft.shapes[demand];
    let sizes = &draft.shapes[size];
    let text = draft.table.heading(demand);
    let names_bins = draft
        .headings
        .iter()
        .any(|heading| matches!(heading, Heading::Field(_, Some(List::Bins), _)));
    let is_of_bins = names_bins
        || list_in(&words(text)).is_some()
        || unit_in(text).is_some()
        || words(text).iter().any(|word| word.starts_with("capac") || word.starts_with("min"));
    let may_count = demands.is_whole()
        && demands.is_as_long_as(sizes)
        && demands.numbers > 1
        && draft.headed(Field::Count).is_none()
        && !is_of_bins;
    if !may_count {
        return;
    }
    // As demands they would be no problem to solve, since any one item would cover any bin.
    let is_trivial =
        2.0 * demands.most() <= sizes.least() || 10.0 * demands.median() <= sizes.median();
    let cause = format!(
        "{} could be what a bin needs, or how many there are of each size.",
        draft.table.name_of(demand)
    );
    if is_trivial || size < demand && draft.fits[size] != Fit::Exact {
        draft.give(demand, Role::ItemCount, Fit::Shape);
        if !is_trivial {
            draft.doubt(cause);
        }
    } else if size < demand {
        draft.columns.guesses.push(format!("{cause} It was read as what a bin needs."));
    }
}

/// No heading is that of a demand or a size.
fn with_no_amount(draft: &mut Draft<'_, '_>, dimension: Option<usize>) {
    if !draft.is_of_items && by_letters(draft) {
        return;
    }
    let amount = if draft.subject == Some(List::Bins) && draft.table.sheet.name.is_some() {
        Role::Demand
    } else {
        Role::Size
    };
    let mut open = open_columns(draft);
    if let Some(product) =
        draft.products.first().copied().filter(|product| open.contains(&product.count))
    {
        draft.headings[product.count] = Heading::Field(Field::Count, None, Fit::Shape);
        open.retain(|&column| column != product.count);
    }
    let count = draft.headed(Field::Count).filter(|&column| draft.shapes[column].is_numeric());
    let is_only_one = draft.shapes.iter().filter(|shape| shape.is_numeric()).count() == 1;
    let unclear = match draft.table.header {
        _ if !draft.shapes.iter().any(Shape::is_numeric) => "No column holds numbers.".into(),
        Some(_) => "No heading says which column holds the sizes.".into(),
        None => "The columns need names, and no row has any.".into(),
    };
    match (&open[..], draft.find(Role::Revenue), dimension) {
        // In a shopping cart, the prices are the sizes.
        ([], Some(price), _) => draft.give(price, Role::Size, Fit::Shape),
        ([], None, Some(dimension)) => draft.give(dimension, amount, Fit::Shape),
        ([], None, None) => match count.filter(|_| is_only_one) {
            Some(column) => draft.give(column, Role::Size, Fit::Shape),
            None => draft.doubt(unclear),
        },
        (&[only], None, _) => draft.give(only, amount, Fit::Shape),
        (&[one, other], None, _) if count.is_none() => match sure_pair(draft, one, other) {
            Some(size) => draft.give(size, amount, Fit::Shape),
            None => draft.doubt(unclear),
        },
        _ => draft.doubt(unclear),
    }
}

/// What to say if the numbers are like "Feet" and "Inches", and not one size in both.
fn in_two_parts(draft: &Draft<'_, '_>) -> Option<String> {
    let [one, other] = open_columns(draft)[..] else { return None };
    let unit = |column| Measure::find(draft.table.heading(column));
    let are_parts = unit(one)?.kind == unit(other)?.kind
        && draft.find(Role::Revenue).is_none()
        && !draft.shapes[one].restates(&draft.shapes[other]);
    let [one, other] = [one, other].map(|column| draft.table.name_of(column));
    are_parts.then(|| {
        format!("{one} and {other} look like two parts of one size. Put them in one cell, like 6' 4\" or 1:30.")
    })
}

/// The column of sizes, if the other of the two is surely their count.
fn sure_pair(draft: &Draft<'_, '_>, one: usize, other: usize) -> Option<usize> {
    // With no header, 1200,4 may be one number with a decimal comma.
    let may_be_one = draft.table.header.is_none()
        && draft.table.sheet.separator == Some(b',')
        && draft.shapes.len() == 2
        && draft.shapes[one].is_whole();
    let is_sure = |&(size, count): &(usize, usize)| {
        draft.odds_of_count(count, size) == Odds::Sure
            && 2 * draft.shapes[count].numbers > draft.shapes[size].numbers
    };
    let (size, _) = [(one, other), (other, one)].into_iter().find(is_sure)?;
    Some(size).filter(|_| !may_be_one)
}

/// A textbook heads its columns d, r and s. Other letters mean different things in different books.
fn by_letters(draft: &mut Draft<'_, '_>) -> bool {
    let open = open_columns(draft);
    let fields: Option<Vec<_>> =
        open.iter().map(|&column| field_of_letter(draft.table.heading(column))).collect();
    let fields = fields.unwrap_or_default();
    let are_distinct = fields.iter().enumerate().all(|(at, field)| !fields[..at].contains(field));
    if !are_distinct || !fields.iter().any(|field| matches!(field, Field::Demand | Field::Size)) {
        return false;
    }
    for (&column, field) in open.iter().zip(&fields) {
        match field {
            Field::Demand => draft.give(column, Role::Demand, Fit::Shape),
            Field::Revenue => draft.give(column, Role::Revenue, Fit::Shape),
            Field::Size => draft.give(column, Role::Size, Fit::Shape),
            _ => draft.headings[column] = Heading::Field(Field::Count, None, Fit::Shape),
        }
    }
    let is_initial = |&column: &usize| {
        draft.table.heading(column).to_lowercase().starts_with(['d', 'r', 's', 'n', 'q', 'l', 'w'])
    };
    if !open.iter().all(is_initial)
        || fields.contains(&Field::Revenue) && !fields.contains(&Field::Demand)
    {
        draft.doubt("Single letters do not say what the columns hold.".into());
    }
    true
}

/// Finds a count or a revenue under headings that no list knows.
pub(super) fn find_the_rest(draft: &mut Draft<'_, '_>) {
    let demand = draft.find(Role::Demand);
    let size = draft.find(Role::Size);
    let open = open_columns(draft);
    let beside = |amount: usize| {
        open.iter()
            .copied()
            .filter(|&column| draft.shapes[column].lies_within(&draft.shapes[amount]))
            .collect::<Vec<_>>()
    };
    match (demand, size) {
        _ if draft.find(Role::Kind).is_some() => {}
        (None, Some(size)) if draft.find(Role::ItemCount).is_none() => {
            let candidates = beside(size);
            draft.find_count(size, &candidates);
        }
        (Some(demand), _) if draft.find(Role::Revenue).is_none() => {
            let mut candidates = beside(demand);
            // A column that runs as far as the sizes do may be about them.
            candidates.retain(|&column| {
                size.is_none_or(|size| {
                    draft.shapes[column].has_money
                        || !draft.shapes[demand].is_as_long_as(&draft.shapes[size])
                })
            });
            find_revenue(draft, &candidates);
        }
        _ => {}
    }
    let stray = draft.columns.side(List::Items).and_then(|side| differing_words(draft.table, side));
    if let Some(stray) = stray.filter(|stray| stray.share_a_stem) {
        draft.doubt(stray.cause.replace("were not", "would not be"));
    }
}

/// Money beside demands is likely their revenue. Other numbers might be.
fn find_revenue(draft: &mut Draft<'_, '_>, candidates: &[usize]) {
    let is_money = |&column: &usize| {
        let text = draft.table.heading(column);
        draft.shapes[column].has_money
            || text.contains('%')
            || unit_in(text).is_some_and(is_currency)
            || field_of_letter(text) == Some(Field::Revenue)
    };
    let is_count =
        |&column: &usize| field_of_letter(draft.table.heading(column)) == Some(Field::Count);
    if let Some(column) = candidates.iter().copied().find(is_money) {
        draft.give(column, Role::Revenue, Fit::Shape);
    } else if let Some(column) =
        candidates.iter().copied().find(is_count).filter(|_| draft.find(Role::BinCount).is_none())
    {
        draft.give(column, Role::BinCount, Fit::Shape);
    } else if let [column, ..] = *candidates {
        draft.give(column, Role::Revenue, Fit::Shape);
        draft.doubt(format!(
            "No heading is known as the revenue, and {} has numbers.",
            draft.table.label(column)
        ));
    }
}

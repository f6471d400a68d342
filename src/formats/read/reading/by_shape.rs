//! Roles that the words left open, from the shape of the numbers. Each is a guess or a proposal.

use super::draft::Draft;
use super::units::spelling;
use crate::formats::read::cells::DATE;
use crate::formats::read::evidence::shape::Shape;
use crate::formats::read::role::Role;
use crate::formats::read::words::{Fit, Heading, field_of_letter, list_in, unit_in, words};
use crate::model::unit::{Measure, is_currency};
use crate::model::{Field, List};

const ADVICE: &str = "A header that works: name,demand,revenue,size";
/// Few lists have more copies than this of one size.
const LARGEST_COUNT: f64 = 100.0;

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
        (None, None, _) => with_no_amount(draft, dimension),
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
}

/// Beside a revenue and no demand, a "size" may be that of a bin.
fn with_no_demand(draft: &mut Draft<'_, '_>, size: usize) {
    let of_items = list_in(&words(draft.table.heading(size))).is_some();
    match (draft.subject, draft.find(Role::Revenue)) {
        (Some(List::Bins), Some(_)) if !of_items => draft.give(size, Role::Demand, Fit::Synonym),
        (Some(List::Items), _) | (_, None) => {}
        _ => draft.doubt(format!("There is a revenue, but no column for the demand. {ADVICE}.")),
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
    if by_letters(draft) {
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
    let has_count = draft.headed(Field::Count).is_some();
    let unclear = format!("The columns need names, and no row has any that are known. {ADVICE}.");
    match (&open[..], draft.find(Role::Revenue), dimension) {
        // In a shopping cart, the prices are the sizes.
        ([], Some(price), _) => draft.give(price, Role::Size, Fit::Shape),
        ([], None, Some(dimension)) => draft.give(dimension, amount, Fit::Shape),
        ([], None, None) => draft.doubt(unclear),
        (&[only], None, _) => draft.give(only, amount, Fit::Shape),
        (&[only], Some(price), _) => {
            let shape = &draft.shapes[only];
            let counts = !has_count
                && shape.is_whole()
                && shape.most() < 10.0
                && unit_in(draft.table.heading(only)).is_none();
            let (column, role) = if counts { (price, Role::Size) } else { (only, Role::Demand) };
            draft.give(column, role, Fit::Shape);
            draft.doubt(format!("There is a revenue, but no column for the demand. {ADVICE}."));
        }
        (&[one, other], None, _)
            if [one, other]
                .iter()
                .all(|&column| Measure::find(draft.table.heading(column)).is_some()) =>
        {
            let [one, other] = [one, other].map(|column| draft.table.name_of(column));
            draft.doubt(format!("{one} and {other} look like two parts of one size. Put them in one cell, like 6' 4\" or 1:30."));
        }
        (&[one, other], None, _) if !has_count => {
            if !two_columns(draft, one, other, amount) {
                draft.doubt(unclear);
            }
        }
        (_, revenue, _) => {
            let roles = [Role::Demand, Role::Revenue, Role::Size, Role::ItemCount];
            let wanted = roles
                .into_iter()
                .filter(|&role| role != Role::Revenue || revenue.is_none() && open.len() > 2);
            open.iter()
                .zip(wanted)
                .for_each(|(&column, role)| draft.give(column, role, Fit::Shape));
            draft.doubt(unclear);
        }
    }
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
        draft.doubt(format!("Single letters do not say what the columns hold. {ADVICE}."));
    }
    true
}

/// Gives two columns of numbers their likeliest roles, and says whether those are likely enough.
fn two_columns(draft: &mut Draft<'_, '_>, one: usize, other: usize, amount: Role) -> bool {
    let table = draft.table;
    let shapes = &draft.shapes;
    let has_unit = |column: usize| {
        shapes[column].has_measure
            || unit_in(table.heading(column)).is_some()
            || draft.columns.role(column + 1) == Role::Unit
    };
    let may_count = |count: usize, size: usize| {
        shapes[count].is_whole()
            && !has_unit(count)
            && shapes[count].lies_within(&shapes[size])
            && 2 * shapes[count].numbers > shapes[size].numbers
    };
    let is_likely = |count: usize, size: usize| {
        let counts = &shapes[count];
        let sizes = &shapes[size];
        let is_dwarfed = sizes.median() >= 20.0 * counts.median() && sizes.least() > counts.most();
        let is_priced = table.header.is_some() && !sizes.is_whole() && counts.most() < 10.0;
        may_count(count, size)
            && counts.most() <= LARGEST_COUNT
            && (has_unit(size) && !sizes.has_money || is_dwarfed || is_priced)
    };
    // With no header, 1200,4 may be one number with a decimal comma.
    let may_be_one = table.header.is_none()
        && table.sheet.separator == Some(b',')
        && shapes.len() == 2
        && shapes[one].is_whole();
    let likely =
        [(other, one), (one, other)].into_iter().find(|&(count, size)| is_likely(count, size));
    let (longer, shorter) =
        if shapes[one].numbers > shapes[other].numbers { (one, other) } else { (other, one) };
    match likely.or(Some((other, one))
        .filter(|_| may_count(other, one) && shapes[one].is_as_long_as(&shapes[other])))
    {
        Some((count, size)) => {
            draft.give(size, amount, Fit::Shape);
            draft.headings[count] = Heading::Field(Field::Count, None, Fit::Shape);
        }
        None => {
            let role = if shapes[longer].has_money && !shapes[shorter].has_money {
                Role::Revenue
            } else {
                Role::Size
            };
            draft.give(shorter, Role::Demand, Fit::Shape);
            draft.give(longer, role, Fit::Shape);
        }
    }
    likely.is_some() && !may_be_one
}

/// Finds a count, a revenue or names under headings that no list knows.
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
            find_count(draft, &candidates);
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
    let has_names = draft.find(Role::ItemName).or(draft.find(Role::BinName)).is_some();
    let is_text = |&column: &usize| {
        draft.columns.roles[column] == Role::Ignore
            && draft.shapes[column].texts > draft.shapes[column].numbers
            && !draft
                .table
                .rows()
                .take(5)
                .any(|row| row.get(column).is_some_and(|cell| cell.text == DATE))
    };
    if let Some(column) =
        (0..draft.shapes.len()).find(is_text).filter(|_| !draft.table.is_named && !has_names)
    {
        draft.give(
            column,
            if demand.is_some() { Role::BinName } else { Role::ItemName },
            Fit::Shape,
        );
    }
}

/// A column of small whole numbers beside sizes is likely their count.
fn find_count(draft: &mut Draft<'_, '_>, candidates: &[usize]) {
    let table = draft.table;
    let is_said = |column: usize| {
        let text = table.heading(column);
        let shape = &draft.shapes[column];
        // A plural, or a letter as in a formula, allows for larger counts.
        let may_be_large =
            (text.ends_with('s') || text.len() == 1) && shape.most() < 10.0 * LARGEST_COUNT;
        may_be_large
            || field_of_letter(text) == Some(Field::Count)
            || draft.products.iter().any(|product| product.count == column)
    };
    let is_count = |&column: &usize| {
        let shape = &draft.shapes[column];
        shape.is_whole()
            && unit_in(table.heading(column))
                .is_none_or(|unit| matches!(&*spelling(unit), "units" | "x"))
            && (is_said(column) || shape.most() <= LARGEST_COUNT && shape.least() > 0.0)
    };
    let counts: Vec<_> = candidates.iter().copied().filter(is_count).collect();
    match (counts.iter().find(|&&column| is_said(column)), &counts[..]) {
        (Some(&column), _) | (_, &[column]) => draft.give(column, Role::ItemCount, Fit::Shape),
        _ => draft.columns.reasons.extend(
            counts
                .iter()
                .map(|&column| (column, "it is only one of several that could be a count".into())),
        ),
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

//! The last stage: give each column its role, and read the rows as bins and items.

mod account;
mod by_shape;
mod by_words;
mod columns;
mod counts;
mod draft;
mod entries;
mod headings;
mod ledger;
mod likeliest;
mod named;
mod plan;
mod reader;
mod rows;
mod rule_columns;
mod stray_units;
mod units;
mod values;
mod weak_bins;

use ledger::Ledger;
use plan::{Part, Plan};
use reader::{Listing, RowReader};
use rows::Wishes;
use rule_columns::RuleColumns;
use stray_units::differing_words;
use units::{ColumnUnit, spelling, unknown_units};
use values::Values;

use super::cells::stacked::stacked;
use super::cells::{Row, Sheet};
use super::evidence::shape::shapes;
use super::role::Role;
use super::tables::Table;
use super::tables::settings::{self, Setting};
use super::{Hints, Import, Refusal, quote};
use crate::formats::warning::{Notes, Warning, WarningCode};
use crate::model::{Field, Instance, List, Rules};

pub(super) fn read(
    sheets: &[Sheet],
    format: &'static str,
    hints: &Hints,
) -> Result<Import, Refusal> {
    let roles = hints.columns.as_deref().unwrap_or_default();
    let is_grid = roles.iter().filter(|&&role| role == Role::Size).count() > 1
        && roles.iter().all(|role| matches!(role, Role::Size | Role::Ignore))
        && sheets.iter().all(|sheet| Table::unnamed(sheet, |_| true).header.is_none());
    if is_grid || hints.is_grid {
        let holds_sizes = |column| !is_grid || roles.get(column) == Some(&Role::Size);
        let stacks: Result<Vec<_>, _> =
            sheets.iter().map(|sheet| stacked(sheet, holds_sizes)).collect();
        let columns = is_grid.then(|| vec![Role::Size]);
        return read(&stacks?, format, &Hints { columns, is_grid: false, ..hints.clone() });
    }
    let mut plan = Plan::new(sheets, hints)?;
    let mut ledger = Ledger::new(sheets);
    let outcome = plan.edit(hints).and_then(|()| follow(&plan, &mut ledger, format, hints));
    let tables = account::accounts(&plan.parts, &ledger);
    match outcome {
        Ok(import) => Ok(Import { tables, ..import }),
        Err(mut refusal) => {
            refusal.about.tables = tables;
            Err(refusal)
        }
    }
}

fn follow<'a>(
    plan: &Plan<'a>,
    ledger: &mut Ledger<'a>,
    format: &'static str,
    hints: &Hints,
) -> Result<Import, Refusal> {
    let mut notes = Notes::default();
    for Part { table, columns, .. } in plan.read() {
        if let Some(doubt) = &columns.doubt {
            return Err(columns.unclear(table, doubt.clone()));
        }
        for guess in table.sheet.guess.iter().chain(&columns.guesses) {
            notes.warn(WarningCode::Guessed, || guess.clone());
        }
        let used = (0..columns.roles.len()).filter(|&column| columns.role(column) != Role::Ignore);
        for column in used.filter(|&column| table.sheet.is_hidden(column)) {
            notes.warn(WarningCode::Guessed, || {
                format!(
                    "{}The workbook hides {}, which was read.",
                    table.place(),
                    table.label(column)
                )
            });
        }
    }
    let mut settings = settings_of(plan);
    // The demand that the user gives takes the place of one that is written beside the list.
    let mut overruled = if hints.says_items() { std::mem::take(&mut settings) } else { Vec::new() };
    // Among the items, "Target" may be a shop.
    let body = plan.read().next().map_or(0..0, |part| part.table.body.clone());
    overruled.retain(|Setting { row, is_alone, .. }| {
        *is_alone && (!body.contains(&row.index) || row.follows_gap())
    });
    for Setting { row, label, .. } in &overruled {
        let why = format!("{} was skipped, because the file is read as items alone.", quote(label));
        ledger.leave_out(*row, why);
    }
    let mut values = Values::new(plan.read(), hints.decimal);
    values.units.keeps_percent = hints.keeps_percent;
    let listings = survey_units(plan, hints, &settings, &mut values, &mut notes);
    let origins = hints.is_for_page.then(Default::default);
    let mut reader = RowReader {
        bins: Vec::new(),
        items: Vec::new(),
        origins,
        rules: Rules::default(),
        title: None,
        notes,
        values,
        ledger,
    };

    let parts = plan.parts.iter().enumerate().filter(|(_, part)| part.is_read);
    for (position, ((at, part), listings)) in parts.zip(&listings).enumerate() {
        let edit = hints.edits.get(at).cloned().unwrap_or_default();
        let wishes = Wishes {
            keep: &|row: Row<'_>| {
                edit.keep.contains(&row.index) || hints.keep.contains(&row.number)
            },
            skip: &|row: Row<'_>| {
                let is_row = |setting: &Setting<'_>| setting.row.index == row.index;
                is_skipped(hints, at, row) || position == 0 && overruled.iter().any(is_row)
            },
        };
        let is_wanted = |setting: &&Setting<'_>| position == 0 && !(wishes.skip)(setting.row);
        let mut settings: Vec<_> = settings.iter().filter(is_wanted).copied().collect();
        if settings.iter().all(|setting| setting.field != Field::Demand) {
            settings.clear();
        }
        reader.read_settings(&part.table, &settings)?;
        reader.read(part, listings, &settings, &wishes)?;
        reader.ledger.leave_columns_out(part);
        reader.ledger.close(part);
    }

    reader.ledger.refuse_faults()?;

    let RowReader { bins, items, origins, rules, title, notes, values, ledger } = reader;
    let whole = plan.read().any(|part| part.columns.find(Role::Kind).is_some());
    let only = match (bins.is_empty(), items.is_empty()) {
        _ if whole => None,
        (true, true) if plan.read().count() == 0 => {
            return Err(Refusal::invalid("Every column is left out."));
        }
        (true, true) => return Err(Refusal::invalid("There are no numbers under the header.")),
        (false, true) => Some(List::Bins),
        (true, false) => Some(List::Items),
        (false, false) => None,
    };
    let mut warnings = [plan.warnings.clone(), notes.warnings].concat();
    warnings.extend(
        values.units.conversions().map(|cause| Warning::new(WarningCode::Converted, cause)),
    );
    warnings.extend(ledger.warnings());
    for (list, empty) in [("bins", bins.is_empty()), ("items", items.is_empty())] {
        let missing = || Warning::new(WarningCode::MissingList, format!("The file has no {list}."));
        warnings.extend(empty.then(missing));
    }
    let mut instance = Instance::ruled(bins, items, rules)?;
    instance.notations = values.notations;
    let alone = plan.read().next().filter(|_| plan.read().count() == 1);
    Ok(Import {
        title,
        only,
        unit: Some(spelling(values.units.common())).filter(|unit| !unit.is_empty()),
        choices: plan.choices.clone(),
        preview: alone.map(|part| part.columns.preview(&part.table)),
        coded_warnings: warnings,
        origins: origins.unwrap_or_default(),
        ..Import::new(instance, format)
    })
}

/// Whether the user wants a row of the table at this position left out.
fn is_skipped(hints: &Hints, table: usize, row: Row<'_>) -> bool {
    hints.skip.contains(&row.number)
        || hints.edits.get(table).is_some_and(|edit| edit.skip.contains(&row.index))
}

/// The labelled numbers around the first table, in a file that has only items.
fn settings_of<'a>(plan: &Plan<'a>) -> Vec<Setting<'a>> {
    let first = plan.read().next().filter(|_| plan.read().all(|part| !part.columns.lists()[0]));
    let Some((Part { table, columns, .. }, side)) =
        first.and_then(|part| Some((part, part.columns.side(List::Items)?)))
    else {
        return Vec::new();
    };
    let shapes = shapes(table);
    let Some(sizes) = shapes.get(side.amount) else { return Vec::new() };
    let last = columns.roles.iter().rposition(|&role| role != Role::Ignore).unwrap_or(0);
    let total = sizes.total(side.count.and_then(|column| shapes.get(column)));
    settings::find(table, last, sizes.most(), total)
}

/// The lists of each table that is read. It settles on one unit for all their numbers.
fn survey_units<'a>(
    plan: &Plan<'a>,
    hints: &Hints,
    settings: &[Setting<'a>],
    values: &mut Values<'a>,
    notes: &mut Notes,
) -> Vec<Vec<Listing<'a>>> {
    for setting in settings.iter().filter(|setting| setting.field == Field::Demand) {
        let own = setting.value.written().map_or("", |written| written.unit);
        values.units.see(if own.is_empty() {
            ColumnUnit::of_label(setting.label).heading
        } else {
            own
        });
    }
    let mut headings = Vec::new();
    let listings = plan.parts.iter().enumerate().filter(|(_, part)| part.is_read).map(
        |(at, Part { table, columns, .. })| {
            let listing = |list| {
                let side = columns.side(list)?;
                headings.push(table.heading(side.amount));
                if let Some(cause) = differing_words(table, side).map(|words| words.cause) {
                    notes.warn(WarningCode::Guessed, || cause);
                }
                let unit = values.units.survey(table, side, &|row| is_skipped(hints, at, row));
                let rules = RuleColumns::new(table, columns, list, &unit);
                rules.units(table).into_iter().for_each(|unit| values.units.see(unit));
                Some(Listing { list, side, unit, rules })
            };
            [List::Bins, List::Items].into_iter().filter_map(listing).collect()
        },
    );
    let listings = listings.collect();
    values.units.settle();
    unknown_units(&headings)
        .into_iter()
        .for_each(|cause| notes.warn(WarningCode::Guessed, || cause));
    listings
}

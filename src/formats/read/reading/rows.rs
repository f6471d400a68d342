//! Which rows of a table are bins and items, and which are its units, totals and notes.

use super::columns::{Source, kind_of};
use super::entries::{amount_of, filled, name_in};
use super::plan::Part;
use super::reader::{Listing, Progress, RowReader};
use super::units::ColumnUnit;
use crate::formats::number::is_unit;
use crate::formats::read::cells::{Cell, Row};
use crate::formats::read::evidence::line::{Label, Line};
use crate::formats::read::evidence::shape::shapes;
use crate::formats::read::evidence::summary::{Finding, Summary, closing_sum};
use crate::formats::read::role::Role;
use crate::formats::read::tables::settings::Setting;
use crate::formats::read::tables::{Table, is_rule};
use crate::formats::read::words::{list_in, totals_label, words};
use crate::formats::read::{Refusal, quote};
use crate::formats::warning::WarningCode;
use crate::model::List;

const AS_ASKED: &str = "It was left out, as asked.";

/// The rows that the user wants read or left out, whatever the evidence.
pub(super) struct Wishes<'w> {
    pub keep: &'w dyn Fn(Row<'_>) -> bool,
    pub skip: &'w dyn Fn(Row<'_>) -> bool,
}

impl<'a> RowReader<'_, 'a> {
    /// Adds a table's bins and items.
    pub fn read(
        &mut self,
        part: &Part<'a>,
        listings: &[Listing<'a>],
        settings: &[Setting<'a>],
        wishes: &Wishes<'_>,
    ) -> Result<(), Refusal> {
        let Part { table, columns, .. } = part;
        let is_setting = |row: Row<'_>| {
            settings.iter().any(|setting| setting.is_alone && setting.row.index == row.index)
        };
        for row in table.sheet.rows(table.above.clone()).filter(|row| !is_setting(*row)) {
            match (wishes.skip)(row) {
                true => self.ledger.leave_out(row, AS_ASKED.into()),
                false => self.read_above(part, row),
            }
        }
        let kinds = columns.find(Role::Kind);
        let kind_in = |row: Row<'_>| kind_of(row.get(kinds?)?.text);
        let is_open =
            |row: &Row<'_>| !is_setting(*row) && !(wishes.skip)(*row) && kind_in(*row).is_none();
        let mut lists = self.survey(part, listings, &is_open);
        self.items.reserve(if columns.lists()[1] { table.body.len() } else { 0 });
        let last = table.rows().rfind(|row| row.has_number()).map_or(0, |row| row.index);

        for (position, row) in table.rows().filter(|row| !is_setting(*row)).enumerate() {
            if (wishes.skip)(row) {
                self.ledger.leave_out(row, AS_ASKED.into());
                continue;
            }
            if self.read_version(row, kinds)? {
                continue;
            }
            let kind = kind_in(row);
            let mut left_out = [None, None];
            for (why, list) in left_out.iter_mut().zip(&mut lists) {
                let finding =
                    list.findings.remove(&(row.index as u32)).filter(|_| !(wishes.keep)(row));
                *why = self.judge(part, row, finding)?;
            }
            let is_left_out = |at: usize| left_out[at].is_some();
            if kind == Some(None) {
                let name = listings[0].side.name.and_then(|column| row.get(column));
                name.into_iter().for_each(|cell| self.ledger.settle(row, cell));
                self.title = name.map(|cell| name_in(cell).into());
            } else if let Some(why) = left_out.iter().flatten().next() {
                let mut why = why.clone();
                for (_, list) in lists
                    .iter_mut()
                    .enumerate()
                    .filter(|(at, _)| !is_left_out(*at) && kinds.is_none())
                {
                    if row.get(list.listing.side.amount).is_some_and(|cell| cell.is_number) {
                        self.push(table, row, list)?;
                        let noun = if list.listing.list == List::Items { "item" } else { "bin" };
                        why = format!("{}, except for its {noun}.", why.trim_end_matches('.'));
                    }
                }
                self.ledger.leave_out(row, why);
            } else if table.header.is_some_and(|header| is_repeat(header, row)) {
                self.ledger.leave_out(row, "The header is repeated here.".into());
            } else if kind.is_none()
                && is_remark(row, listings, position, row.index > last && last > 0)
            {
                // A row of units was read with the header.
                if position > 0 || !row.cells().any(|cell| names_unit(cell.text)) {
                    self.skip(row, "");
                }
            } else {
                let outcome = match (kinds, kind) {
                    (Some(column), None) => Err(unknown_kind(table, row, column)),
                    _ => check_width(table, row, settings).and_then(|()| {
                        let is_own = |list: &&mut Progress<'_, '_>| {
                            kind.is_none_or(|kind| kind == Some(list.listing.list))
                        };
                        let mut lists = lists.iter_mut().filter(is_own);
                        lists
                            .try_for_each(|list| self.read_entry(table, row, list, kinds.is_some()))
                    }),
                };
                self.ledger.tolerate(row, outcome)?;
            }
        }
        for (rows, _) in lists
            .iter()
            .map(|list| &list.uncounted)
            .filter(|(_, any)| *any && table.sheet.counts.is_none())
        {
            for row in rows {
                self.notes.warn(WarningCode::Guessed, || {
                    format!("{}: The count is empty, so it is 1.", row.place())
                });
            }
        }
        Ok(())
    }

    /// Finds each list's rows of totals, among those that are `open` to doubt.
    fn survey<'t>(
        &self,
        Part { table, columns, .. }: &Part<'a>,
        listings: &'t [Listing<'a>],
        is_open: &dyn Fn(&Row<'_>) -> bool,
    ) -> Vec<Progress<'t, 'a>> {
        let room = if columns.find(Role::Kind).is_some() { 0 } else { table.body.len() };
        let mut lines: Vec<_> = listings.iter().map(|_| Vec::with_capacity(room)).collect();
        for row in table.rows().filter(is_open) {
            let label = row
                .cells()
                .filter(|cell| !cell.is_number)
                .find_map(|cell| Some((cell.column, totals_label(cell.text)?)));
            let distance = |Listing { side, .. }: &Listing<'_>| {
                label.map(|(column, _)| side.name.unwrap_or(side.amount).abs_diff(column))
            };
            let nearest =
                listings.iter().min_by_key(|listing| distance(listing)).map(|listing| listing.list);
            for (lines, Listing { list, side, unit, .. }) in lines.iter_mut().zip(listings) {
                let line = Line {
                    index: row.index as u32,
                    label: label.map(|(column, is_of_sums)| Label {
                        column: column as u16,
                        is_of_sums,
                        is_of_this_list: nearest == Some(*list),
                    }),
                    amount: self.values.roughly(row, Some(side.amount), Some(unit)),
                    count: self.values.roughly(row, side.count, None),
                    revenue: self.values.roughly(row, side.revenue, None),
                };
                lines.extend((label.is_some() || !line.amount.is_nan()).then_some(line));
            }
        }
        let sums: Vec<_> = lines.iter().map(|lines| closing_sum(lines)).collect();
        let text = || {
            shapes(table).iter().enumerate().position(|(column, shape)| {
                shape.texts > shape.numbers && columns.role(column) == Role::Ignore
            })
        };
        let progress = listings.iter().zip(lines).enumerate().map(|(at, (listing, lines))| {
            let side = listing.side;
            let has_neighbour = listings.len() > 1;
            let names =
                side.name.or(listings.iter().find_map(|other| other.side.name)).or_else(text);
            let neighbours_sum = if has_neighbour { sums[1 - at] } else { None };
            let summary = Summary {
                table,
                names,
                key: amount_of(listing.list).key(),
                has_neighbour,
                neighbours_sum,
            };
            let revenue_unit = side
                .revenue
                .map(|column| ColumnUnit::of_revenues(table, column))
                .unwrap_or_default();
            Progress {
                listing,
                revenue_unit,
                findings: summary.findings(lines),
                gap: None,
                uncounted: Default::default(),
            }
        });
        progress.collect()
    }

    /// Why a row is left out, if it is. Giving the columns accepts a proposal to leave one out.
    fn judge(
        &mut self,
        Part { table, columns, .. }: &Part<'a>,
        row: Row<'a>,
        finding: Option<Finding>,
    ) -> Result<Option<String>, Refusal> {
        match finding {
            Some(Finding::LeftOut(why)) => return Ok(Some(why)),
            Some(Finding::Doubt(why)) if columns.source != Source::Evidence => {
                return Ok(Some(why + " It was skipped."));
            }
            Some(Finding::Doubt(why)) => {
                self.ledger.refuse_faults()?;
                self.ledger.leave_out(row, why.clone());
                let refusal = columns.unclear(
                    table,
                    format!("{}: {why} It is likely no item, and would be skipped.", row.place()),
                );
                return Err(refusal.advising(&format!(
                    "To read the row, give the option \"keep\" (--keep {}).",
                    row.number
                )));
            }
            Some(Finding::Suspect(why)) => {
                self.notes.warn(WarningCode::Guessed, || format!("{}: {why}", row.place()))
            }
            None => {}
        }
        Ok(None)
    }

    fn read_above(&mut self, part: &Part<'a>, row: Row<'a>) {
        let mut cells = row.cells();
        let alone = cells.next().filter(|_| cells.next().is_none());
        let names_a_list = |cell: Cell<'_>| {
            !cell.text.contains(char::is_numeric)
                && matches!(&words(cell.text)[..], word @ [_] if list_in(word).is_some())
        };
        let is_used =
            part.title_is_used && row.index + 1 == part.table.above.end && !row.has_number();
        let may_be_title = part.table.header.is_some()
            && part.columns.source != Source::Option
            && self.title.is_none();
        match alone {
            _ if is_used || row.cells().all(names_a_list) => {}
            Some(cell) if may_be_title && !cell.is_number && !is_rule(row) => {
                self.title = Some(cell.text.into());
                self.notes.warn(WarningCode::Guessed, || {
                    format!("{}: {} was taken as the title.", row.place(), quote(cell.text))
                });
            }
            _ => self.skip(row, " above the numbers"),
        }
    }

    fn skip(&mut self, row: Row<'_>, place: &str) {
        if !is_rule(row) {
            let start = row.cells().next().map_or("", |cell| cell.text);
            self.ledger.leave_out(row, format!("{}{place} was skipped.", quote(start)));
        }
    }
}

/// Whether a row holds no entry, not even a faulty one: units under the header, a note under the
/// numbers, or text beside them.
fn is_remark(row: Row<'_>, listings: &[Listing<'_>], position: usize, below_numbers: bool) -> bool {
    let columns = listings
        .iter()
        .flat_map(|Listing { side, .. }| [Some(side.amount), side.revenue, side.count]);
    let mut cells = columns.filter_map(|column| filled(row, column));
    // One known unit vouches for the others beside it, and so does the lack of a name.
    let is_of_units = || {
        let is_nameless = listings
            .iter()
            .all(|Listing { side, .. }| side.name.is_some_and(|column| row.get(column).is_none()));
        !row.has_number()
            && (row.cells().any(|cell| names_unit(cell.text))
                || is_nameless && row.cells().count() > 1)
    };
    cells.all(|Cell { text, is_number, .. }| {
        if is_number || text.starts_with(char::is_numeric) {
            return false;
        }
        let bare = text.trim_matches(['(', ')', '[', ']']);
        let is_rule = text.len() > 2 && text.bytes().all(|byte| b"-:= ".contains(&byte));
        let is_units = || is_of_units() || (bare != text && !bare.contains(char::is_numeric));
        is_rule
            || (position == 0 && is_units())
            || (below_numbers && (text.contains(':') || words(text).len() > 2))
    })
}

fn names_unit(text: &str) -> bool {
    is_unit(text.trim_matches(['(', ')', '[', ']']).trim_start_matches("in "))
}

fn is_repeat(header: Row<'_>, row: Row<'_>) -> bool {
    let same =
        |(one, other): (Cell<'_>, Cell<'_>)| (one.column, one.text) == (other.column, other.text);
    !row.has_number()
        && header.cells().count() == row.cells().count()
        && header.cells().zip(row.cells()).all(same)
}

fn unknown_kind(table: &Table<'_>, row: Row<'_>, column: usize) -> Refusal {
    let found = row.get(column).map_or("nothing".into(), |cell| quote(cell.text));
    let place = format!("{}, {}", row.place(), table.label(column));
    Refusal::invalid(format!("{place}: Write \"bin\" or \"item\", not {found}."))
}

/// A separator inside a number, as in an unquoted 1,500, shifts the cells after it.
fn check_width(table: &Table<'_>, row: Row<'_>, settings: &[Setting<'_>]) -> Result<(), Refusal> {
    let (Some(header), Some(separator @ (b',' | b' '))) = (table.header, table.sheet.separator)
    else {
        return Ok(());
    };
    if row.width == header.width
        || table.sheet.counts.is_some()
        || settings.iter().any(|setting| setting.row.index == row.index)
    {
        return Ok(());
    }
    let filled = row.cells().last().map_or(0, |cell| cell.column + 1);
    let has_split_number = || {
        let digits = |cell: Cell<'_>| cell.text.bytes().all(|byte| byte.is_ascii_digit());
        let mut pairs = row.cells().zip(row.cells().skip(1));
        pairs.any(|(a, b)| {
            b.column == a.column + 1
                && digits(a)
                && digits(b)
                && a.text.len() <= 3
                && b.text.len() == 3
        })
    };
    let advice = match separator {
        b' ' => "Spaces cannot show which is empty, so separate the cells with commas or tabs",
        _ if filled > header.width || (row.width > header.width && has_split_number()) => {
            "If a number or a name has a comma in it, put it in quotes"
        }
        _ => return Ok(()),
    };
    let found = row.width;
    let expected = header.width;
    Err(Refusal::invalid(format!(
        "{} has {found} cells, and its header {expected}. {advice}.",
        row.place()
    )))
}

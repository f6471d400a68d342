//! Which of a file's tables are read, and as what.

use super::by_shape::larger_of;
use super::by_words::columns_of;
use super::columns::{Columns, Source};
use super::named;
use crate::formats::read::cells::Sheet;
use crate::formats::read::evidence::shape::shapes;
use crate::formats::read::role::Role;
use crate::formats::read::tables::{self, Table};
use crate::formats::read::words::{Heading, heading, subject_of, words};
use crate::formats::read::{Hints, Refusal, list, picked, quote};
use crate::formats::{Warning, WarningCode};
use crate::model::List;

pub(super) struct Part<'a> {
    pub table: Table<'a>,
    pub columns: Columns,
    pub is_read: bool,
    /// Whether its title said which list it is, and so is not that of the instance.
    pub title_is_used: bool,
}

#[derive(Default)]
pub(super) struct Plan<'a> {
    /// Every table that was found, in the file's order.
    pub parts: Vec<Part<'a>>,
    /// The sheets to pick from.
    pub choices: Vec<String>,
    pub warnings: Vec<Warning>,
}

impl<'a> Plan<'a> {
    pub fn new(sheets: &'a [Sheet], hints: &Hints) -> Result<Self, Refusal> {
        let mut plan = Self::default();
        for sheet in sheets.iter().filter(|sheet| sheet.len() > 0) {
            let mut found = tables::tables(sheet)?;
            if let Some(table) = hints
                .size
                .as_deref()
                .and_then(|size| named::table_around(sheet, &found, size.trim()))
            {
                found = vec![table];
            }
            found.extend(found.is_empty().then(|| Table::unnamed(sheet, |_| true)));
            plan.parts.extend(found.into_iter().map(|table| Part {
                columns: columns_of(&table, hints),
                table,
                is_read: false,
                title_is_used: false,
            }));
        }
        if plan.parts.is_empty() {
            return Err(Refusal::invalid("The file has no filled cells."));
        }
        match (&hints.size, &hints.columns) {
            (Some(_), Some(_)) => {
                let message = "Give the option \"size\" or the option \"columns\", and not both.";
                return Err(Refusal::new("invalid-option", message));
            }
            (Some(_), None) => plan.keep_named(hints)?,
            _ if hints.has_demand => {}
            _ => plan.find_bins_among_sizes(&hints.name),
        }
        plan.choose_sheets(sheets, hints.pick.as_deref())?;
        if let Some(roles) = &hints.columns {
            plan.obey(roles, hints.pick.is_some())?;
        }
        let is_of_items = |part: &&mut Part<'_>| part.is_read && part.columns.lists()[1];
        for part in plan.parts.iter_mut().filter(is_of_items).filter(|_| hints.size.is_none()) {
            if !named::obey(part, hints)? {
                return Err(named::not_found(&part.table, hints));
            }
        }
        Ok(plan)
    }

    /// With the option `size`, only the tables that have the named columns are read.
    fn keep_named(&mut self, hints: &Hints) -> Result<(), Refusal> {
        let is_picked = |part: &Part<'_>| {
            let names = part.table.sheet.name.as_deref().zip(hints.pick.as_deref());
            names.is_some_and(|(name, pick)| name.eq_ignore_ascii_case(pick.trim()))
        };
        let has_pick = self.parts.iter().any(is_picked);
        let likeliest = |part: &&Part<'_>| (is_picked(part), part.table.body.len());
        let fault = self
            .parts
            .iter()
            .rev()
            .max_by_key(likeliest)
            .map(|part| named::not_found(&part.table, hints));
        let has_items = self.parts.iter().any(|part| part.columns.lists()[1]);
        let is_by_number =
            hints.size.as_deref().is_some_and(|size| size.trim().parse::<usize>().is_ok());
        let mut kept = Vec::new();
        for mut part in std::mem::take(&mut self.parts) {
            let is_of_bins = is_by_number && has_items && !part.columns.lists()[1];
            if !is_of_bins && named::obey(&mut part, hints)? {
                kept.push(part);
                continue;
            }
            let place =
                part.table.sheet.row(part.table.above.end.min(part.table.sheet.len() - 1)).place();
            let cause =
                format!("{place}: This table was skipped, because the sizes are in another.");
            self.warnings.push(Warning::new(WarningCode::Skipped, cause));
        }
        self.parts = kept;
        let is_found = self.parts.iter().any(|part| !has_pick || is_picked(part));
        fault.filter(|_| !is_found).map_or(Ok(()), Err)
    }

    pub fn read(&self) -> impl Iterator<Item = &Part<'a>> + Clone {
        self.parts.iter().filter(|part| part.is_read)
    }

    /// Where no heading says "demand", a title or the numbers may show that some lengths are bins.
    fn find_bins_among_sizes(&mut self, file: &str) {
        let lists: Vec<_> =
            (0..self.parts.len()).filter(|&at| self.parts[at].columns.lists()[1]).collect();
        if self.parts.iter().any(|part| part.columns.lists()[0] && part.table.is_named) {
            return;
        }
        let subject = |at: usize| self.parts[at].table.subject("");
        let has_items = lists.iter().any(|&at| subject(at) != Some(List::Bins));
        // Alone, a list of "orders" or "boxes" may well be one of items.
        let says_bins = |name: &str| match heading(name) {
            Heading::List { .. } => name.to_lowercase().starts_with("bin"),
            _ => name.chars().all(char::is_alphabetic) && subject_of(name).is_some(),
        };
        let is_bins = |at: &usize| {
            has_items && subject(*at) == Some(List::Bins)
                || self.parts[*at].table.names(file).any(says_bins)
        };
        let mut bins: Vec<_> = lists.iter().copied().filter(is_bins).collect();
        if let ([], &[one, other]) = (&bins[..], &lists[..]) {
            let [first, second] = [one, other].map(|at| &self.parts[at]);
            let titles = first
                .table
                .title()
                .zip(second.table.title())
                .filter(|_| first.table.sheet.position == second.table.sheet.position);
            // "Large parts" and "Small parts" are two of a kind.
            let differ = titles.is_some_and(|(one, other)| {
                words(one).iter().all(|word| !words(other).contains(word))
            });
            let sizes = |part: &Part<'_>| {
                shapes(&part.table).into_iter().nth(part.columns.find(Role::Size)?)
            };
            let larger = sizes(first)
                .zip(sizes(second))
                .filter(|_| differ)
                .and_then(|(one, other)| larger_of(&one, &other));
            bins.extend(larger.map(|side| [one, other][side]).filter(|&at| subject(at).is_none()));
        }
        for &at in &bins {
            let Part { table, columns, .. } = &mut self.parts[at];
            columns.turn_into_bins();
            let name = table.names(file).next().map(quote).unwrap_or_default();
            columns.guesses = vec![format!(
                "{}{name} was taken for the bins, with {}.",
                table.place(),
                columns.in_words(table, |_| true)
            )];
        }
        for at in lists.into_iter().filter(|_| !bins.is_empty()) {
            self.parts[at].title_is_used = true;
        }
    }

    /// Two sheets with the same list are taken for two instances, but two such tables on one sheet
    /// are joined. A sheet with no known header is read only if it is called for, or nothing else is.
    fn choose_sheets(&mut self, sheets: &'a [Sheet], pick: Option<&str>) -> Result<(), Refusal> {
        let name = |sheet: usize| sheets[sheet].name.clone().unwrap_or_default();
        let by_name = pick.and_then(|pick| {
            sheets.iter().position(|sheet| {
                sheet.name.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(pick.trim()))
            })
        });
        let any_is_named = self.parts.iter().any(|part| part.table.is_named);
        // A cover sheet may come before the one with the numbers.
        let any_is_long = self.parts.iter().any(|part| part.table.body.len() > 1);
        let mut filled = Vec::<(usize, [bool; 2])>::new();
        for Part { table, columns, .. } in &self.parts {
            let sheet = table.sheet.position;
            let is_list =
                matches!(heading(&name(sheet)), Heading::List { .. }) && columns.doubt.is_none();
            let is_wanted = table.is_named
                || by_name == Some(sheet)
                || if any_is_named { is_list } else { table.body.len() > 1 || !any_is_long };
            let lists =
                Some(columns.lists()).filter(|lists| *lists != [false; 2]).unwrap_or([true; 2]);
            match filled.last_mut() {
                Some((last, held)) if *last == sheet => {
                    *held = [held[0] || lists[0], held[1] || lists[1]]
                }
                _ if is_wanted => filled.push((sheet, lists)),
                _ => {
                    let cause = format!(
                        "The sheet {} has no demands or sizes, and was skipped.",
                        quote(&name(sheet))
                    );
                    self.warnings.push(Warning::new(WarningCode::Skipped, cause));
                }
            }
        }
        let overlap = |one: [bool; 2], other: [bool; 2]| one[0] && other[0] || one[1] && other[1];
        let has_rival = |own: &&(usize, [bool; 2])| {
            filled.iter().any(|other| other.0 != own.0 && overlap(other.1, own.1))
        };
        let rivals: Vec<_> = filled.iter().filter(has_rival).map(|(sheet, _)| *sheet).collect();
        self.choices = rivals.iter().map(|&sheet| name(sheet)).collect();
        let first = match (pick, by_name) {
            (None, _) | (_, Some(_)) => by_name,
            (Some(pick), None) if !rivals.is_empty() => Some(rivals[picked(&self.choices, pick)?]),
            (Some(pick), None) => Some(picked(
                &sheets.iter().filter_map(|sheet| sheet.name.clone()).collect::<Vec<_>>(),
                pick,
            )?),
        };
        filled.sort_by_key(|(sheet, _)| Some(*sheet) != first);

        let mut held = [false; 2];
        let mut passed_over = Vec::new();
        for (sheet, lists) in filled {
            if overlap(held, lists) {
                passed_over.push(name(sheet));
                continue;
            }
            held = [held[0] || lists[0], held[1] || lists[1]];
            let mut earlier = [false; 2];
            for part in self.parts.iter_mut().filter(|part| part.table.sheet.position == sheet) {
                let lists = part.columns.lists();
                if overlap(earlier, lists) {
                    part.columns.guesses.push(format!(
                        "{}This table was joined to the one above it.",
                        part.table.place()
                    ));
                }
                part.is_read = true;
                earlier = [earlier[0] || lists[0], earlier[1] || lists[1]];
            }
        }
        if !passed_over.is_empty() {
            let why = if pick.is_some() {
                "another sheet was picked"
            } else {
                "an earlier sheet has the same list"
            };
            let advice = pick
                .is_none()
                .then_some("To choose a sheet, give its name as the option \"pick\" (--pick).");
            let cause = format!("Skipped {}, because {why}.", list(&passed_over));
            self.warnings.push(Warning { advice, ..Warning::new(WarningCode::Skipped, cause) });
        }
        Ok(())
    }

    /// The option `columns` is about the table in doubt. With none, it is about the first sheet that
    /// has numbers, as one table.
    fn obey(&mut self, roles: &[Role], has_pick: bool) -> Result<(), Refusal> {
        let has_numbers =
            |part: &Part<'_>| part.table.body.len() > 1 && (part.is_read || !has_pick);
        let first = self.parts.iter().position(has_numbers).unwrap_or(0);
        let doubted =
            self.parts.iter().position(|part| part.is_read && part.columns.doubt.is_some());
        let at = doubted.unwrap_or(first);
        let sheet = self.parts[doubted.unwrap_or(first)].table.sheet;
        let preview = self.parts[at].columns.preview(&self.parts[at].table);
        let columns = Columns::given(roles, Source::Option)
            .map_err(|refusal| Refusal { preview: Some(preview), ..refusal })?;
        let is_alone =
            self.parts.iter().filter(|part| part.table.sheet.position == sheet.position).count()
                == 1;
        if doubted.is_some() && self.read().count() > 1 {
            let headings = |part: &Part<'a>| {
                part.table.header.map(|row| row.cells().map(|cell| cell.text).collect::<Vec<_>>())
            };
            // The header may be repeated for each group of rows.
            let (own, lists) = (headings(&self.parts[at]), self.parts[at].columns.lists());
            let is_alike =
                |part: &&mut Part<'a>| headings(part) == own && part.columns.lists() == lists;
            self.parts.iter_mut().filter(is_alike).for_each(|part| part.columns = columns.clone());
            return Ok(());
        }
        let unnamed = Table::unnamed(sheet, |column| columns.role(column) != Role::Ignore);
        let table = if is_alone
            && (self.parts[at].table.is_named || self.parts[at].columns.roles == roles)
        {
            self.parts[at].table.clone()
        } else {
            unnamed
        };
        let others = self
            .parts
            .iter()
            .map(|part| part.table.sheet)
            .filter(|other| other.position != sheet.position);
        let mut names: Vec<_> = others.filter_map(|other| other.name.as_deref()).collect();
        names.dedup();
        let skipped =
            format!("Skipped {}, because the columns were given for one sheet.", list(&names));
        let warnings = Vec::from_iter(
            (!names.is_empty()).then(|| Warning::new(WarningCode::Skipped, skipped)),
        );
        let parts = vec![Part { table, columns, is_read: true, title_is_used: false }];
        *self = Self { parts, choices: Vec::new(), warnings };
        Ok(())
    }

    /// Applies what the user changed on the page.
    pub fn edit(&mut self, hints: &Hints) -> Result<(), Refusal> {
        for (part, edit) in self.parts.iter_mut().zip(&hints.edits) {
            let Some(roles) = &edit.columns else { continue };
            let was_read = std::mem::replace(
                &mut part.is_read,
                roles.iter().any(|&role| role != Role::Ignore),
            );
            part.columns =
                Columns { roles: roles.clone(), source: Source::Page, ..Columns::default() };
            if part.is_read {
                Columns::given(roles, Source::Page)?;
            }
            if part.is_read && !was_read {
                // They name sheets that were skipped, which is no longer true of all of them.
                self.warnings.clear();
            }
        }
        Ok(())
    }
}

//! The lists in another tool's JSON, or in a piece of source code. Each becomes a sheet.
//!
//! | The list | Its rows |
//! |---|---|
//! | `[{ "length": 940 }, …]` | Records, with their keys as the header |
//! | `[["sill", 940], …]`, `[940, …]` | As they are |
//! | `{ "sill": 940, … }`, `{ "sill": { "length": 940 }, … }` | The same, after their names |
//! | `{ "names": […], "lengths": […] }` | Lists of one length, side by side |

mod listing;
mod literal;

use std::cmp::Reverse;

use super::sheet::Sheet;
use crate::formats::number::is_number;
use crate::formats::read::limits::MAX_TABLES;
use crate::formats::read::words::subject_of;
use crate::formats::read::{Refusal, list, text};
use crate::formats::{Warning, WarningCode};
use crate::model::List;
use listing::Listing;
use literal::{Member, cell_of, is_list, members_of};

/// Whether a text begins and ends as a literal does. Lines such as `sizes = [4, 5]` are a typed list.
pub(in crate::formats::read) fn fits(text: &str) -> bool {
    let is_code = |line: &&str| {
        !line.is_empty()
            && !["#", "/", "*", "import ", "from "].iter().any(|it| line.starts_with(it))
    };
    let mut lines = text::lines(text).map(|(_, line)| line.trim()).filter(is_code);
    let first = lines.clone().next().unwrap_or_default();
    let after_call = first.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.');
    let starts_with_bracket = first.starts_with(['[', '{'])
        || after_call.starts_with("([")
        || first.starts_with('(') && first.contains(',');
    let opens = |line: &str| {
        let value = line.split_once('=').or(line.split_once("<-"));
        line.ends_with(['[', '{'])
            || value.is_some_and(|(_, value)| value.contains(['[', '{', '(']))
    };
    let assigns_list = |line: &str| line.contains(" = [") && !line.contains('\t');
    let last = text.lines().map(str::trim).rfind(is_code).unwrap_or_default();
    let closes = |code: &str| {
        code.trim_end_matches([';', ',', ' '])
            .trim_end_matches(" as const")
            .ends_with([']', '}', ')'])
    };
    let is_closed = closes(last)
        || [" //", " #"]
            .iter()
            .any(|mark| last.rsplit_once(mark).is_some_and(|(code, _)| closes(code)));
    let is_flat = |line: &str| {
        let values = line.split_once('[').and_then(|(_, rest)| rest.strip_suffix(']'));
        let values = values.unwrap_or_else(|| line.rsplit(['=', ':']).next().unwrap_or(line));
        values.bytes().all(|byte| b"0123456789., ".contains(&byte)) && values.len() < line.len()
    };
    let is_literal = is_closed && (starts_with_bracket || lines.clone().take(5).any(opens));
    (is_literal || lines.clone().take(50).any(assigns_list)) && !lines.all(is_flat)
}

/// The sheets of the lists that have numbers, the likeliest first, and what else was passed over.
pub(in crate::formats::read) fn sheets(text: &str) -> Result<(Vec<Sheet>, Vec<Warning>), Refusal> {
    let statements = literal::parse(text)?.unwrap_or_default();
    // Code has no number outside its brackets and assignments. A table with brackets in it has.
    let is_astray =
        |one: &Member<'_>| one.key.is_empty() && members_of(one).is_none() && holds_number(one);
    if statements.iter().any(is_astray) {
        return Ok(Default::default());
    }
    let mut found = Found::default();
    match &statements[..] {
        [only] => found.enter("", only)?,
        several => found.search("", several)?,
    }
    let mut sheets = Vec::new();
    for listing in &found.listings {
        let sheet = listing.sheet()?;
        if sheet.rows(0..sheet.len()).any(|row| row.has_number()) {
            sheets.push(sheet);
        }
    }
    let rank = |sheet: &Sheet| {
        let is_of_items = sheet.name.as_deref().and_then(subject_of) == Some(List::Items);
        // Of two lists of one length, the pieces are smaller than the stock.
        let numbers = sheet.rows(0..sheet.len().min(100)).flat_map(|row| row.cells());
        let largest =
            numbers.filter_map(|cell| Some(cell.written().ok()?.roughly('.') as u64)).max();
        (Reverse((is_of_items, sheet.len(), sheet.width() > 1)), largest)
    };
    sheets.sort_by_cached_key(rank);
    let is_alone = sheets.len() == 1;
    for (position, sheet) in sheets.iter_mut().enumerate() {
        sheet.position = position;
        sheet.name.take_if(|name| is_alone && name.is_empty());
    }
    let warning = (!found.loose.is_empty()).then(|| {
        let cause = format!("The numbers outside the list were skipped: {}.", list(&found.loose));
        Warning::new(WarningCode::Skipped, cause)
    });
    Ok((sheets, Vec::from_iter(warning)))
}

#[derive(Default)]
struct Found<'t, 'a> {
    listings: Vec<Listing<'t, 'a>>,
    /// The keys of the numbers that are in no list.
    loose: Vec<&'t str>,
}

fn is_flat(members: &[Member<'_>]) -> bool {
    members.iter().all(|member| members_of(member).is_none())
}

fn holds_number(member: &Member<'_>) -> bool {
    members_of(member)
        .map_or_else(|| is_number(cell_of(member).0), |inner| inner.iter().any(holds_number))
}

/// Whether there is a list with numbers somewhere inside.
fn holds_list(member: &Member<'_>) -> bool {
    members_of(member).is_some_and(|inner| {
        is_list(inner) && inner.iter().any(holds_number) || inner.iter().any(holds_list)
    })
}

impl<'t, 'a> Found<'t, 'a> {
    /// Finds the lists in a group that has this key.
    fn search(&mut self, name: &'t str, members: &'t [Member<'a>]) -> Result<(), Refusal> {
        let groups = || members.iter().filter_map(|member| Some((member, members_of(member)?)));
        let is_record = |inner: &[Member<'_>]| is_flat(inner) || !is_list(inner);
        let is_wrapper = members.len() == 1
            && groups().all(|(one, inner)| {
                !one.key.is_empty() || is_list(inner) && inner.iter().all(holds_number)
            });
        let columns: Vec<_> = groups()
            .filter(|(_, inner)| is_list(inner) && is_flat(inner) && !inner.is_empty())
            .collect();
        let are_columns = !is_list(members)
            && columns.len() > 1
            && columns.iter().all(|(_, inner)| inner.len() == columns[0].1.len())
            && (columns.len() <= columns[0].1.len() || !holds_number(columns[0].0));
        let are_rows = match is_list(members) {
            true => groups().all(|(_, inner)| is_record(inner)),
            false if is_flat(members) => true,
            false => {
                let shape = |inner: &[Member<'a>]| {
                    inner
                        .first()
                        .map(|it| (it.key.clone(), inner.len() * usize::from(it.key.is_empty())))
                };
                let mut shapes =
                    groups().map(|(_, inner)| shape(inner).filter(|_| is_record(inner)));
                let first = shapes.next().flatten();
                first.is_some() && groups().count() == members.len() && shapes.all(|it| it == first)
            }
        };

        if is_wrapper && !is_flat(members) {
            // Its one member is the list, or holds it.
        } else if are_columns {
            self.add(name, columns.iter().map(|(column, _)| *column), true)?;
            self.note_loose(members);
            let mut others = groups().filter(|(_, inner)| !is_flat(inner));
            return others.try_for_each(|(member, _)| self.enter(name, member));
        } else if are_rows {
            self.add(name, members.iter(), false)?;
            let fields = groups().flat_map(|(_, inner)| inner).filter(|field| holds_list(field));
            return fields.into_iter().try_for_each(|field| self.enter(name, field));
        }
        self.note_loose(members);
        members.iter().try_for_each(|member| self.enter(name, member))
    }

    fn enter(&mut self, name: &'t str, member: &'t Member<'a>) -> Result<(), Refusal> {
        let name = if member.key.is_empty() { name } else { &member.key };
        members_of(member).map_or(Ok(()), |inner| self.search(name, inner))
    }

    fn note_loose(&mut self, members: &'t [Member<'a>]) {
        let is_loose = |member: &&Member<'_>| members_of(member).is_none() && holds_number(member);
        for member in members.iter().filter(is_loose) {
            let key = if member.key.is_empty() { cell_of(member).0 } else { &member.key };
            if self.loose.len() < MAX_TABLES && !self.loose.contains(&key) {
                self.loose.push(key);
            }
        }
    }

    fn add(
        &mut self,
        name: &'t str,
        members: impl Iterator<Item = &'t Member<'a>>,
        has_columns: bool,
    ) -> Result<(), Refusal> {
        let joins = |other: &&mut Listing<'_, '_>| other.name == name && !other.has_columns;
        match self.listings.iter_mut().find(joins).filter(|_| !has_columns) {
            Some(listing) => listing.members.extend(members),
            None => self.listings.push(Listing { name, members: members.collect(), has_columns }),
        }
        match self.listings.len() {
            ..=MAX_TABLES => Ok(()),
            _ => Err(Refusal::too_many("lists", MAX_TABLES)),
        }
    }
}

//! Rows that sum up the rows above them, and are no bins or items themselves.
//!
//! A label such as "Total" settles it. In any other language, the number must equal a statistic of
//! those above. An item can do that by chance, so the row is scored: by how unlikely the chance is, and
//! by how far the row stands out from the others.

use std::collections::BTreeMap;

use super::is_close;
use super::line::Line;
use super::statistics::{Statistic, Sums, is_small, statistics_of};
use crate::formats::read::cells::Row;
use crate::formats::read::quote;
use crate::formats::read::tables::Table;
use crate::formats::read::words::{heading, may_label_subtotal};
use crate::model::Field;

/// Each holds a sentence about the row.
pub(in crate::formats::read) enum Finding {
    LeftOut(String),
    /// It is read, with a warning.
    Suspect(String),
    /// It is too close to guess.
    Doubt(String),
}

/// A receipt has no more rows than this after its subtotal, and a table no more statistics.
const MAX_FOOTER: usize = 7;
const ENOUGH_TO_LEAVE_OUT: u32 = 3;
const ENOUGH_TO_ASK: u32 = 2;

pub(in crate::formats::read) struct Summary<'t, 'a> {
    pub table: &'t Table<'a>,
    /// The column of the names, or of any text that could be names.
    pub names: Option<usize>,
    /// "size" or "demand".
    pub key: &'static str,
    /// Whether another list stands beside this one.
    pub has_neighbour: bool,
    /// The row in which that list ends with its own sum.
    pub neighbours_sum: Option<u32>,
}

/// The index of the last row, if it holds the sum of the others.
pub(in crate::formats::read) fn closing_sum(lines: &[Line]) -> Option<u32> {
    let (last, others) = lines.split_last()?;
    Sums::of(others).is_in(last).then_some(last.index)
}

impl<'a> Summary<'_, 'a> {
    /// By the index of each row.
    pub fn findings(&self, mut lines: Vec<Line>) -> BTreeMap<u32, Finding> {
        let mut findings = BTreeMap::new();
        let subtotals = self.labelled(&lines, &mut findings);
        let is_left_out = |findings: &BTreeMap<_, _>, line: &Line| {
            matches!(findings.get(&line.index), Some(Finding::LeftOut(_)))
        };
        lines.retain(|line| !line.amount.is_nan() && !is_left_out(&findings, line));

        let is_plain =
            !self.has_neighbour && lines.first().is_some_and(|line| self.name(line).is_some());
        let footer = match subtotals[..] {
            // With no names, only sums that agree to the cent are more than chance.
            [] if !self.has_neighbour
                && lines
                    .iter()
                    .any(|line| !is_close((10.0 * line.amount).round(), 10.0 * line.amount)) =>
            {
                self.unlabelled_subtotal(&lines)
            }
            _ if !is_plain => None,
            [only] => Some(only),
            [] => self.unlabelled_subtotal(&lines),
            _ => None,
        };
        let start =
            footer.map(|footer| (footer, lines.partition_point(|line| line.index < footer.index)));
        if let Some((subtotal, start)) =
            start.filter(|(_, start)| (1..=MAX_FOOTER + 1).contains(&(lines.len() - start)))
        {
            let after =
                format!("it comes after the sum in {}", self.row(&subtotal).place().to_lowercase());
            for line in &lines[start..] {
                let why = if line.index == subtotal.index {
                    "it is the sum of the rows above it"
                } else {
                    &after
                };
                findings.insert(line.index, Finding::LeftOut(self.skipped(line, why)));
            }
        } else if !(is_plain && subtotals.is_empty() && self.groups(&lines, &mut findings))
            && subtotals.len() < 2
        {
            self.statistics(&lines, &mut findings);
        }
        findings
    }

    fn row(&self, line: &Line) -> Row<'a> {
        self.table.sheet.row(line.index as usize)
    }

    fn name(&self, line: &Line) -> Option<&'a str> {
        Some(self.row(line).get(self.names?)?.text)
    }

    fn skipped(&self, line: &Line, why: &str) -> String {
        let name = self.name(line).map_or("The row".into(), quote);
        format!("{name} was skipped, because {why}.")
    }

    /// Finds the rows with a known label. Gives those that sum up entries just above them, unless it
    /// is a grand total of an earlier one.
    fn labelled(&self, lines: &[Line], findings: &mut BTreeMap<u32, Finding>) -> Vec<Line> {
        let mut group = Sums::default();
        let mut subtotals = Vec::<Line>::new();
        let mut previous = None;
        for line in lines {
            let has_paused =
                previous.replace(line.index).is_some_and(|index| index + 1 < line.index);
            let name =
                self.name(line).filter(|name| line.label.is_none() && may_label_subtotal(name));
            let text = match (line.label, name) {
                (Some(label), _)
                    if label.is_of_this_list
                        || !label.is_of_sums
                        || has_paused
                        || line.amount.is_nan()
                        || line.amount >= 0.99 * group.amount =>
                {
                    self.row(line).get(label.column.into()).map_or("", |cell| cell.text)
                }
                (None, Some(name)) if group.is_in(line) => name,
                _ => {
                    let suspect = |name| {
                        format!(
                            "{} is not the sum of the rows above it, so it was read like them.",
                            quote(name)
                        )
                    };
                    findings.extend(name.map(|name| (line.index, Finding::Suspect(suspect(name)))));
                    group.add(line);
                    continue;
                }
            };
            findings.insert(
                line.index,
                Finding::LeftOut(format!("The totals row {} was skipped.", quote(text))),
            );
            if line.label.is_none_or(|label| label.is_of_sums) {
                if group.entries > 0 && (subtotals.is_empty() || group.is_in(line)) {
                    subtotals.push(*line);
                }
                group = Sums::default();
            }
        }
        subtotals
    }

    /// A receipt in any language: a sum, a few charges or discounts, and what those make of it.
    fn unlabelled_subtotal(&self, lines: &[Line]) -> Option<Line> {
        let first = lines.len().saturating_sub(MAX_FOOTER + 1).max(2);
        (first..lines.len().saturating_sub(2)).map(|at| (at, lines[at])).find_map(
            |(at, subtotal)| {
                let closes = |end: usize| {
                    let charges = &lines[at + 1..end];
                    // Among few whole numbers, some choice of signs adds up by chance.
                    let is_coarse = subtotal.amount < 100.0
                        && lines.iter().all(|line| line.amount.fract() == 0.0);
                    (0..if is_coarse { 1 } else { 1_u32 << charges.len() }).any(|signs| {
                        let signed = charges.iter().zip(0..).map(|(line, bit)| {
                            if signs >> bit & 1 == 0 { line.amount } else { -line.amount }
                        });
                        is_close(subtotal.amount + signed.sum::<f64>(), lines[end].amount)
                    })
                };
                let is_sum = !is_small(subtotal.amount)
                    && Sums::of(&lines[..at]).is_in(&subtotal)
                    && !self.is_in_series(&lines[..at], &subtotal);
                (is_sum && (at + 2..lines.len()).any(closes)).then_some(subtotal)
            },
        )
    }

    /// Finds groups that each end with their sum, if that is all there is but for a grand total.
    fn groups(&self, lines: &[Line], findings: &mut BTreeMap<u32, Finding>) -> bool {
        let mut group = Sums::default();
        let mut all = Sums::default();
        let mut sums = Vec::new();
        for (at, line) in lines.iter().enumerate() {
            let is_grand = group.entries == 0 && at + 1 == lines.len() && all.is_in(line);
            if (group.entries > 1 && group.is_in(line) || is_grand)
                && !self.is_in_series(&lines[..at.min(2)], line)
            {
                sums.push(line);
                group = Sums::default();
            } else {
                group.add(line);
                all.add(line);
            }
        }
        let is_grouped =
            group.entries == 0 && sums.len() > 1 && !sums.iter().all(|line| is_small(line.amount));
        for line in sums.into_iter().filter(|_| is_grouped) {
            findings.insert(
                line.index,
                Finding::LeftOut(self.skipped(line, "it is the sum of the rows above it")),
            );
        }
        is_grouped
    }

    /// Judges the longest run of last rows that are each another statistic of the rest.
    fn statistics(&self, lines: &[Line], findings: &mut BTreeMap<u32, Finding>) {
        for start in lines.len().saturating_sub(MAX_FOOTER).max(2)..lines.len() {
            let (data, run) = lines.split_at(start);
            if run.len() > 1 && self.is_in_series(data, &run[0]) {
                continue;
            }
            let mut left = statistics_of(data);
            let matches = run.iter().map(|line| {
                let at = left.iter().position(|statistic| statistic.is_in(line))?;
                let statistic = left.remove(at);
                Some((statistic.name, self.score(data, line, &statistic)?))
            });
            let Some(matches) = matches.collect::<Option<Vec<_>>>() else { continue };
            let first = matches[0].1;
            let total = matches.iter().map(|(_, score)| score).sum::<u32>();
            // An entry that matches by chance must not go with the statistics under it.
            if first < 2
                && run.len() > 1
                && (total > run.len() as u32 + 1 || total < ENOUGH_TO_LEAVE_OUT)
            {
                continue;
            }
            for (line, (name, _)) in run.iter().zip(matches) {
                let why = format!("it is the {name} of the rows above it");
                let subject = self.name(line).map_or(format!("The {}", self.key), quote);
                findings.insert(
                    line.index,
                    match total {
                        ENOUGH_TO_LEAVE_OUT.. => Finding::LeftOut(self.skipped(line, &why)),
                        ENOUGH_TO_ASK => {
                            Finding::Doubt(format!("{subject} is the {name} of the rows above it."))
                        }
                        _ if data.len() > 2
                            && (name == "sum"
                                || total > 0 && name != "minimum" && name != "number") =>
                        {
                            Finding::Suspect(format!(
                                "{subject} is the {name} of those above it, and was read like them."
                            ))
                        }
                        _ => continue,
                    },
                );
            }
            return;
        }
    }

    /// How much speaks for a row being this statistic, or `None` if something rules it out.
    fn score(&self, data: &[Line], line: &Line, statistic: &Statistic) -> Option<u32> {
        // Its other numbers are the same statistic of their own columns, or are not there.
        let mut others = 0;
        for value in [|line: &Line| line.count, |line: &Line| line.revenue] {
            let own = |line: &Line| Line { amount: value(line), count: f64::NAN, ..*line };
            let column: Vec<_> =
                data.iter().map(own).filter(|line| !line.amount.is_nan()).collect();
            let agrees =
                |other: &Statistic| other.name == statistic.name && other.is_in(&own(line));
            match value(line).is_nan() {
                true => others += u32::from(column.len() == data.len() && statistic.name == "sum"),
                false if statistics_of(&column).iter().any(agrees) => {
                    others += u32::from(statistic.weight > 1 || statistic.name == "sum") * 2
                }
                false => return None,
            }
        }
        others += 2 * u32::from(statistic.name == "sum" && self.neighbours_sum == Some(line.index));
        let stands_apart = self.row(line).follows_gap()
            && !data[1..].iter().any(|line| self.row(line).follows_gap());
        let has_names = data.iter().take(20).all(|line| self.name(line).is_some());
        if !has_names && self.name(line).is_none() {
            // With nothing but numbers to go by, one sum is not enough.
            let is_sum = statistic.name == "sum"
                && (stands_apart || others >= if data.len() > 2 { 2 } else { 4 });
            return Some(if is_sum { ENOUGH_TO_LEAVE_OUT } else { 0 });
        }
        if self.is_in_series(data, line) || (self.has_neighbour && others < 2) {
            return Some(0);
        }
        let is_said = self.name(line).is_some_and(names_a_statistic);
        let stands_out = stands_apart || self.name(line).is_none_or(|name| self.is_odd(data, name));
        Some(statistic.weight + others + 2 * u32::from(stands_out) + 3 * u32::from(is_said))
    }

    /// Whether its name goes on from those above it, as C does from A and B, or "Part 3" from "Part 2".
    fn is_in_series(&self, data: &[Line], line: &Line) -> bool {
        let stem = self.name(line).map(stem_of);
        stem.is_some() && data.iter().take(20).all(|other| self.name(other).map(stem_of) == stem)
    }

    /// Whether a name is written unlike all those above it.
    fn is_odd(&self, data: &[Line], name: &str) -> bool {
        let style = |name: &str| {
            (
                name.starts_with(char::is_uppercase),
                name.chars().any(char::is_lowercase),
                name.ends_with(':'),
            )
        };
        let names: Vec<_> = data.iter().take(20).filter_map(|line| self.name(line)).collect();
        let Some(first) = names.first() else { return true };
        names.iter().all(|other| stem_of(other) == stem_of(first))
            && names.iter().any(|other| other != first)
            || names.iter().all(|other| style(other) == style(first)) && style(name) != style(first)
    }
}

/// "Max", "Min" and "Count" are known as headings.
fn names_a_statistic(name: &str) -> bool {
    let is_max = ["max", "maximum"].contains(&name.to_lowercase().trim_end_matches([':', '.']));
    is_max || matches!(heading(name).field(), Some(Field::Demand | Field::Count))
}

/// A name without the letter or the number that counts it.
fn stem_of(name: &str) -> &str {
    let stem = name.trim_end_matches(|c: char| c.is_numeric());
    let last = stem.rsplit([' ', '-', '_']).next().unwrap_or_default();
    if last.len() == 1 { &stem[..stem.len() - 1] } else { stem }
}

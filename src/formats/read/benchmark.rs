//! The formats of published benchmarks. A capacity is read as unlimited bins with that demand.
//!
//! | Format | Lines |
//! |---|---|
//! | BPPLIB | The number of items; the capacity; each size |
//! | BPPLIB, cutting stock | The number of sizes; the capacity; each size with its count |
//! | BPPLIB, as in the GI sets | The same, with the first two numbers on one line |
//! | OR-Library | The number of problems; then for each its name; its capacity, number of items and best known packing; each size |
//! | Delorme and Martinovic | The number of kinds of bin; each demand with its count and revenue; the number of sizes; each size with its count |

use super::{Hints, Import, Preview, Refusal, Role, list, picked, quote, text};
use crate::formats::{Warning, WarningCode};
use crate::model::limits::{DECIMAL_PLACES, MAX_ENTRIES};
use crate::model::{Bin, Fraction, Instance, Item, Supply};

#[derive(Clone, Copy)]
pub(super) enum Format {
    Bpplib,
    OrLibrary,
    VariableSized,
}

type Line<'a> = (usize, &'a str);

fn filled_lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text::lines(text).map(|(number, line)| (number, line.trim())).filter(|line| !line.1.is_empty())
}

fn is_number(word: &str) -> bool {
    Fraction::parse(word).is_ok()
}

/// The numbers of a line, unless it has anything else or more than three.
fn numbers(line: &str) -> Option<Vec<Fraction>> {
    let words: Vec<_> = line.split_whitespace().take(4).collect();
    words
        .iter()
        .map(|word| Some(Fraction::parse(word).ok()?.value))
        .collect::<Option<_>>()
        .filter(|_| words.len() < 4)
}

/// Each format begins with a count. So may a plain list of sizes, which is no benchmark.
pub(super) fn format_of(text: &str) -> Option<Format> {
    let mut lines = filled_lines(text).map(|(_, line)| line);
    let first = lines.next().filter(|line| line.starts_with(|c: char| c.is_ascii_digit()))?;
    let count: usize = first.split_whitespace().next()?.parse().ok()?;
    let width = |line: Option<&str>| line.and_then(numbers).map(|numbers| numbers.len());
    let (capacity, joined) = match numbers(first)?[..] {
        [_] if width(lines.clone().next()) == Some(3)
            && width(lines.clone().nth(count)) == Some(1)
            && width(lines.clone().nth(count.saturating_add(1))) == Some(2) =>
        {
            return Some(Format::VariableSized);
        }
        [_] if is_or_library(text) => return Some(Format::OrLibrary),
        [_] => (
            lines
                .next()
                .filter(|line| is_number(line))
                .and_then(|line| Fraction::parse(line).ok())?
                .value,
            false,
        ),
        [_, capacity] if !first.contains('/') => (capacity, true),
        _ => return None,
    };
    // A file that is cut off has the wrong count, but still no size above its capacity.
    let found = lines.clone().take(MAX_ENTRIES + 1).count();
    let fits = |line: &str| {
        numbers(line).is_some_and(|numbers| numbers.first().is_some_and(|&size| size <= capacity))
    };
    let sizes_fit = lines.take(1000).all(fits);
    let is_benchmark = match joined {
        true => {
            sizes_fit
                && found > 0
                && (found == count || found >= 10 && capacity > (count as u64).into())
        }
        false => found == count || sizes_fit && found > 0 && (found < count || found <= 2 * count),
    };
    is_benchmark.then_some(Format::Bpplib)
}

fn is_or_library(text: &str) -> bool {
    let mut lines = filled_lines(text).skip(1).map(|(_, line)| line);
    let name = lines.next().unwrap_or_default();
    let terms = lines.next().unwrap_or_default();
    let terms: Vec<_> = terms.split_whitespace().take(4).collect();
    let expected = if is_number(name) { 3..=3 } else { 2..=3 };
    expected.contains(&terms.len()) && terms.into_iter().all(is_number) && !name.contains('\t')
}

pub(super) fn read(text: &str, format: Format, hints: &Hints) -> Result<Import, Refusal> {
    let mut reader = Reader { lines: filled_lines(text), rounded: None };
    let mut import = match format {
        Format::Bpplib => reader.bpplib(text, hints)?,
        Format::OrLibrary => reader.or_library(hints)?,
        Format::VariableSized => reader.variable_sized()?,
    };
    import.coded_warnings.extend(reader.rounded.map(|line| {
        let cause = format!(
            "From line {line} on, numbers were rounded to {DECIMAL_PLACES} decimal places."
        );
        Warning::new(WarningCode::Rounded, cause)
    }));
    Ok(import)
}

struct Reader<Lines> {
    lines: Lines,
    /// The first line with a number that was rounded.
    rounded: Option<usize>,
}

impl<'a, Lines: Iterator<Item = Line<'a>> + Clone> Reader<Lines> {
    fn bpplib(&mut self, text: &str, hints: &Hints) -> Result<Import, Refusal> {
        // A plain column of sizes begins just like this format, so each message allows for that.
        const OR_ELSE: &str = "If it is a plain list of sizes, put the header \"size\" above it.";
        let first = self.next("its count")?;
        let (first, line) = match first.1.split_once([' ', '\t']) {
            Some((count, capacity)) => ((first.0, count), (first.0, capacity.trim())),
            None => (first, self.next("its capacity")?),
        };
        let counted = self.lines.clone().next().is_some_and(|line| line.1.contains([' ', '\t']));
        let found = self.lines.clone().take(MAX_ENTRIES + 1).count();
        if found > MAX_ENTRIES {
            return Err(Refusal::too_many("items", MAX_ENTRIES));
        }
        if first.1.parse() != Ok(found) {
            let message = format!(
                "As a BPPLIB file, line {} promises {:.20} lines of items after the capacity, but \
                 there are {found}. {OR_ELSE}",
                first.0, first.1
            );
            if counted || first.0 == line.0 {
                return Err(Refusal::invalid(message));
            }
            let rows =
                filled_lines(text).take(7).map(|(_, line)| vec![format!("{line:.40}")]).collect();
            let refusal = Refusal::new("unclear-columns", message)
                .advising("Or give the option \"columns\" (--columns size).");
            return Err(Refusal {
                preview: Some(Preview { rows, columns: vec![Role::Size] }),
                ..refusal
            });
        }
        let capacity = self.number(line, "capacity")?;
        let mut import = Import::new(self.problem(capacity, found, counted)?, "bpplib");
        let demand = import.instance.bins()[0].demand;
        let oversized = import.instance.items().iter().any(|item| item.size > demand);
        if oversized || hints.name.to_lowercase().ends_with("sv") {
            let guess = "This was read as a BPPLIB file: a count, a capacity, and then the sizes.";
            import
                .coded_warnings
                .push(Warning::new(WarningCode::Guessed, format!("{guess} {OR_ELSE}")));
        }
        Ok(import)
    }

    fn variable_sized(&mut self) -> Result<Import, Refusal> {
        let first = self.next("its count")?;
        let mut bins = Vec::new();
        for _ in 0..self.whole(first, "number of bins")?.min(MAX_ENTRIES + 1) {
            let (number, line) = self.next("its last bin")?;
            let [demand, count, revenue] = line.split_whitespace().take(4).collect::<Vec<_>>()[..]
            else {
                let message = format!(
                    "Line {number} should hold a demand, a count and a revenue, not {}.",
                    quote(line)
                );
                return Err(Refusal::invalid(message));
            };
            bins.push(Bin {
                demand: self.number((number, demand), "demand")?,
                supply: Supply::Count(self.whole((number, count), "count")? as u64),
                revenue: self.number((number, revenue), "revenue")?,
                name: None,
            });
        }
        let line = self.next("its number of sizes")?;
        let promised = self.whole(line, "number of sizes")?;
        let found = self.lines.clone().take(MAX_ENTRIES + 1).count();
        if found > MAX_ENTRIES {
            return Err(Refusal::too_many("items", MAX_ENTRIES));
        }
        if promised != found {
            return Err(Refusal::invalid(format!(
                "Line {} promises {promised} sizes, but there are {found}.",
                line.0
            )));
        }
        Ok(Import::new(Instance::new(bins, self.items(found, true)?)?, "variable-sized"))
    }

    fn or_library(&mut self, hints: &Hints) -> Result<Import, Refusal> {
        let first = self.next("its count")?;
        let promised = self.whole(first, "number of problems")?;
        let mut names = Vec::new();
        let mut problems = Vec::new();
        while let Some((_, name)) = self.lines.next() {
            let (number, terms) = self.next(&format!("the capacity of {}", quote(name)))?;
            let mut words = terms.split_whitespace().map(|word| (number, word));
            let (Some(capacity), Some(count)) = (words.next(), words.next()) else {
                return Err(Refusal::invalid(format!(
                    "Line {number} should give a problem's capacity and its number of items, not \
                     {}. Is the count of the problem before it wrong?",
                    quote(terms)
                )));
            };
            let capacity = self.number(capacity, "capacity")?;
            let count = self.whole(count, "number of items")?;
            if count > MAX_ENTRIES || names.len() == super::limits::MAX_TABLES {
                return Err(Refusal::too_large(format!(
                    "Line {number} is past the limits of {MAX_ENTRIES} items and {} problems.",
                    super::limits::MAX_TABLES
                )));
            }
            names.push(name.to_owned());
            problems.push((capacity, count, self.lines.clone()));
            let found = self.lines.by_ref().take(count).count();
            if found < count {
                return Err(Refusal::invalid(format!(
                    "Line {number} promises {count} items for {}, but the file ends after {found}.",
                    quote(name)
                )));
            }
        }
        if names.len() != promised {
            let line = first.0;
            let found = names.len();
            let message =
                format!("Line {line} promises {promised} problems, but there are {found}.");
            return Err(Refusal::invalid(message));
        }

        let index = hints.pick.as_deref().map_or(Ok(0), |pick| picked(&names, pick))?;
        let (capacity, count, lines) = problems.swap_remove(index);
        self.lines = lines;
        let mut import = Import::new(self.problem(capacity, count, false)?, "or-library");
        import.title = Some(names[index].clone());
        if names.len() > 1 {
            import.coded_warnings.extend(hints.pick.is_none().then(|| {
                let first = quote(&names[0]);
                let others = list(&names[1..]);
                let cause = format!(
                    "Only the first problem, {first}, was read. The file also has {others}."
                );
                let advice = Some("To choose one, give its name as the option \"pick\" (--pick).");
                Warning { advice, ..Warning::new(WarningCode::Skipped, cause) }
            }));
            import.choices = names;
        }
        Ok(import)
    }

    fn problem(
        &mut self,
        demand: Fraction,
        lines: usize,
        counted: bool,
    ) -> Result<Instance, Refusal> {
        let bin = Bin { demand, revenue: 1.into(), supply: Supply::Unlimited, name: None };
        Ok(Instance::new(vec![bin], self.items(lines, counted)?)?)
    }

    fn items(&mut self, lines: usize, counted: bool) -> Result<Vec<Item<Fraction>>, Refusal> {
        let mut items = Vec::with_capacity(lines);
        for _ in 0..lines {
            let (number, line) = self.next("its last item")?;
            let (size, count) = match line.split_once([' ', '\t']) {
                Some((size, count)) if counted => {
                    (size, self.whole((number, count.trim()), "count")?)
                }
                None if !counted => (line, 1),
                _ => {
                    let expected = if counted { "a size and a count" } else { "one size" };
                    let message =
                        format!("Line {number} should hold {expected}, not {}.", quote(line));
                    return Err(Refusal::invalid(message));
                }
            };
            items.push(Item { size: self.number((number, size), "size")?, count, name: None });
        }
        Ok(items)
    }

    fn next(&mut self, what: &str) -> Result<Line<'a>, Refusal> {
        self.lines.next().ok_or_else(|| Refusal::invalid(format!("The file ends before {what}.")))
    }

    fn number(&mut self, (line, word): Line<'_>, what: &str) -> Result<Fraction, Refusal> {
        let reading = Fraction::parse(word).map_err(|error| {
            Refusal::invalid(format!("Line {line}: The {what} {} {error}.", quote(word)))
        })?;
        self.rounded = self.rounded.or(reading.rounded.then_some(line));
        Ok(reading.value)
    }

    fn whole(&mut self, line: Line<'_>, what: &str) -> Result<usize, Refusal> {
        let value = self.number(line, what)?;
        if value.denominator() > 1 {
            let message = format!("Line {}: The {what} {} is not whole.", line.0, quote(line.1));
            return Err(Refusal::invalid(message));
        }
        Ok(usize::try_from(value.numerator()).unwrap_or(usize::MAX))
    }
}

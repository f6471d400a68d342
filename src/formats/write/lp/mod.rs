//! The instance as an integer program, in the LP format that MIP solvers read.
//!
//! Those solvers compute in floats, and take 0.999999 for 1. With a demand of ten million units, that
//! would let a bin be ten short. So a row with large numbers is written as one adds by hand: a row for
//! each group of digits, with a whole carry from one to the next. No coefficient is then large.

mod rules;

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::model::{Error, Instance, Scale, gcd};
use rules::rule_rows;

const MAX_VARIABLES: usize = 2_000_000;
/// Some solvers read no line longer than 255 characters.
const TERMS_TO_A_LINE: usize = 4;
/// A demand below this many units has one row.
const MAX_PLAIN: u64 = 100_000;
/// The base of the groups of digits.
const BASE: u64 = 1000;

/// The largest number of units that divides every size and every loss at a joint. Any load is a
/// multiple of it, so a demand may be rounded up to one.
fn step_of(instance: &Instance) -> u64 {
    let sizes = instance.items().iter().filter(|item| item.count > 0).map(|item| item.size);
    let losses = (0..instance.bins().len()).filter_map(|bin| instance.rules_of(bin).joint_loss);
    sizes.chain(losses).fold(0, gcd).max(1)
}

/// Items that the model does not tell apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Kind<'a> {
    pub size: u64,
    pub group: Option<&'a str>,
    pub apart: Option<&'a str>,
}

/// How many items there are of each kind.
fn stock_of(instance: &Instance) -> BTreeMap<Kind<'_>, usize> {
    let mut stock = BTreeMap::new();
    for (index, item) in instance.items().iter().enumerate() {
        let labels = Some(instance.labels_of(index)).filter(|_| instance.has_rules());
        let group = labels.and_then(|labels| labels.group.as_deref());
        let apart = labels.and_then(|labels| labels.apart.as_deref());
        if item.size > 0 && item.count > 0 {
            *stock.entry(Kind { size: item.size, group, apart }).or_default() += item.count;
        }
    }
    stock
}

/// Whether some row has numbers so large that it is written digit by digit.
fn has_carries(instance: &Instance) -> bool {
    let step = step_of(instance);
    let bins = instance.bins().iter().enumerate().filter(|(_, bin)| instance.coverable(bin) > 0);
    bins.flat_map(|(index, bin)| {
        [bin.demand.div_ceil(step), instance.rules_of(index).max_load.unwrap_or(0) / step]
    })
    .any(|number| number >= MAX_PLAIN)
}

/// Why a solver that computes in floats may not find this instance's optimum in its [`lp`] file, if
/// there is a reason.
pub fn lp_warning(instance: &Instance) -> Option<String> {
    let bins = || instance.bins().iter().filter(|bin| instance.coverable(bin) > 0);
    let is_fine = |scale: Scale| scale.denominator() > 100;
    let is_long = has_carries(instance);
    let penny = bins().fold(0, |penny, bin| gcd(penny, bin.revenue)).max(1);
    let pennies = bins().map(|bin| bin.revenue / penny).max().unwrap_or(0);
    let revenues_are_long =
        pennies >= if is_fine(instance.revenue_scale()) { 1_000_000 } else { 1_000_000_000_000 };
    let is_tiny = instance.revenue_scale().to_float(penny) < 1e-5 && pennies > 0;
    let which = match (is_long && is_fine(instance.size_scale()), revenues_are_long || is_tiny) {
        (true, true) => "sizes and revenues",
        (true, false) => "sizes",
        (false, true) => "revenues",
        (false, false) => return None,
    };
    Some(format!(
        "The {which} have more digits than a floating-point solver's tolerances allow for. The model is exact, but check the solver's answer."
    ))
}

/// A binary variable for each copy of a bin that could be covered, and an integer one for each
/// such copy and each distinct size, told apart by its labels if there are rules. Its optimum is the instance's.
///
/// # Errors
///
/// [`Error::TooLarge`] if the model would have more than two million variables.
pub fn lp(instance: &Instance) -> Result<String, Error> {
    let stock = stock_of(instance);
    let bins = instance.bins();
    let total = bins.iter().fold(0_usize, |sum, bin| sum.saturating_add(instance.coverable(bin)));
    if total.saturating_mul(stock.len() + 1) > MAX_VARIABLES {
        return Err(Error::TooLarge(format!(
            "With {total} bins and {} different sizes, the model is past the limit of \
             {MAX_VARIABLES} variables.",
            stock.len()
        )));
    }
    if total == 0 {
        return Ok("\\ No bin can be covered.\nMaximize\n revenue: 0 y\nSubject To\n none: y <= 0\nBinary\n y\nEnd\n".into());
    }
    // Each copy as its bin's index, and the part of its variables' names that stands for it.
    let copies_of = |(index, bin)| {
        (1..=instance.coverable(bin)).map(move |copy| (index, format!("{}_{copy}", index + 1)))
    };
    let copies: Vec<(usize, String)> = bins.iter().enumerate().flat_map(copies_of).collect();
    let sizes = || (1..).zip(stock.iter().map(|(&size, &count)| (size, count)));

    let mut lp = key(instance, &stock);
    lp += "Maximize\n";
    let revenue = |bin: usize| instance.revenue_scale().to_float(bins[bin].revenue);
    line(
        &mut lp,
        "revenue:",
        copies.iter().map(|(bin, copy)| format!("+ {} y{copy}", revenue(*bin))),
        "",
    );
    lp += "Subject To\n";
    let step = step_of(instance);
    let demand_of = |bin: usize| bins[bin].demand.div_ceil(step);
    let mut carries = Vec::new();
    let mut binaries: Vec<_> = copies.iter().map(|(_, copy)| format!("y{copy}")).collect();
    for (bin, copy) in &copies {
        // Each item loses a joint, and so does the demand, since there is one joint fewer.
        let loss = instance.rules_of(*bin).joint_loss.unwrap_or(0) / step;
        let weights: Vec<_> =
            stock.keys().map(|kind| (kind.size / step).saturating_sub(loss)).collect();
        Comparison::demand(demand_of(*bin) - loss).write(&mut lp, copy, &weights, &mut carries);
        if let Some(most) = instance.rules_of(*bin).max_load {
            Comparison::limit(most / step - loss).write(&mut lp, copy, &weights, &mut carries);
        }
        rule_rows(&mut lp, instance.rules_of(*bin), copy, &stock, &mut binaries);
    }
    for (kind, (_, count)) in sizes() {
        let uses = copies.iter().map(|(_, copy)| format!("+ x{copy}_{kind}"));
        line(&mut lp, &format!("stock{kind}:"), uses, &format!(" <= {count}"));
    }
    // These two kinds of row cut off no revenue, and spare a solver much search.
    // Rounding each number down keeps the first true, and its coefficients small.
    let coarse = copies.iter().map(|(bin, _)| demand_of(*bin) / MAX_PLAIN + 1).max().unwrap_or(1);
    let demands =
        copies.iter().map(|(bin, copy)| format!("+ {} y{copy}", demand_of(*bin) / coarse));
    line(&mut lp, "total:", demands, &format!(" <= {}", instance.total_size() / step / coarse));
    for pair in copies.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let _ = writeln!(lp, " order{1}: y{0} - y{1} >= 0", pair[0].1, pair[1].1);
    }
    if !carries.is_empty() {
        lp += "Bounds\n";
        carries.iter().for_each(|(carry, least)| lp.extend([" ", carry, " >= ", least, "\n"]));
    }
    lp += "Binary\n";
    line(&mut lp, "", binaries.into_iter(), "");
    lp += "General\n";
    let amounts =
        copies.iter().flat_map(|(_, copy)| sizes().map(move |(kind, _)| format!("x{copy}_{kind}")));
    line(&mut lp, "", amounts.chain(carries.into_iter().map(|(carry, _)| carry)), "");
    Ok(lp + "End\n")
}

/// That a copy's load is at least, or at most, some number times its `y`.
struct Comparison {
    number: u64,
    /// An item counts for no more than this, which tightens the relaxation and changes nothing else.
    clip: u64,
    /// The signs of the load and of the number.
    signs: [char; 2],
    /// Those of its top row, of its other rows, and of its carries.
    names: [&'static str; 3],
}

impl Comparison {
    fn demand(number: u64) -> Self {
        Self { number, clip: number, signs: ['+', '-'], names: ["cover", "carry", "c"] }
    }

    fn limit(number: u64) -> Self {
        Self { number, clip: number + 1, signs: ['-', '+'], names: ["maxLoad", "borrow", "b"] }
    }

    /// In each group of digits, the difference and the carry from below are at least `BASE` times
    /// the carry to the next. Each carry is listed with its lower bound.
    fn write(&self, lp: &mut String, copy: &str, sizes: &[u64], carries: &mut Vec<(String, &str)>) {
        let Self { number, clip, signs: [plus, minus], names: [top, lower, carry] } = *self;
        let groups = if number < MAX_PLAIN { 1 } else { number.ilog(BASE) + 1 };
        for group in 0..groups {
            let is_top = group + 1 == groups;
            let digits =
                |number: u64| number / BASE.pow(group) % if is_top { u64::MAX } else { BASE };
            let load = (1..)
                .zip(sizes)
                .map(|(kind, &size)| format!("{plus} {} x{copy}_{kind}", digits(size.min(clip))));
            let mut end = format!(" {minus} {} y{copy}", digits(number));
            if group > 0 {
                let _ = write!(end, " + {carry}{copy}_{group}");
            }
            if !is_top {
                carries.push((
                    format!("{carry}{copy}_{}", group + 1),
                    if plus == '+' { "-1" } else { "-inf" },
                ));
                let _ = write!(end, " - {BASE} {carry}{copy}_{}", group + 1);
            }
            let name = if is_top {
                format!("{top}{copy}:")
            } else {
                format!("{lower}{copy}_{}:", group + 1)
            };
            line(lp, &name, load, &(end + " >= 0"));
        }
    }
}

/// The comment that explains the variables. Names appear only here, without the signs of the format.
fn key(instance: &Instance, stock: &BTreeMap<Kind<'_>, usize>) -> String {
    let scale = instance.size_scale();
    let mut key = String::from(
        "\\ Generalized bin covering.\n\
         \\ yB_C is 1 if copy C of bin B is covered. xB_C_S is how many items of size S it gets.\n",
    );
    let step = step_of(instance);
    if step != scale.denominator() {
        let _ = writeln!(
            key,
            "\\ Sizes are counted in steps of {}, and demands are rounded up to a step.",
            scale.format(step)
        );
    }
    if instance.has_rules() {
        key += "\\ The rows named after a rule obey it. gB_C_G is 1 if that copy takes group G.\n";
    }
    if has_carries(instance) {
        let _ = writeln!(
            key,
            "\\ Large numbers are added in base {BASE}, and cB_C_D is the carry into digit D."
        );
    }
    if let Some(warning) = lp_warning(instance) {
        let _ = writeln!(key, "\\ Warning: {warning}");
    }
    let is_plain = |c: char| {
        c.is_ascii_alphanumeric()
            || ".,_()&'#%!?/-".contains(c)
            || !(c.is_ascii() || c.is_control() || c.is_whitespace())
    };
    let plain = |c: char| if is_plain(c) { c } else { ' ' };
    for (index, bin) in instance.bins().iter().enumerate() {
        if let Some(name) = &bin.name {
            let _ = writeln!(
                key,
                "\\ Bin {} is {}",
                index + 1,
                name.chars().take(55).map(plain).collect::<String>()
            );
        }
    }
    for (index, kind) in stock.keys().enumerate() {
        let labels = [(", group ", kind.group), (", apart ", kind.apart)].into_iter();
        let labels = labels
            .filter_map(|(what, text)| Some(what.chars().chain(text?.chars().take(20).map(plain))));
        let labels: String = labels.flatten().collect();
        let _ = writeln!(key, "\\ Size {} is {}{labels}", index + 1, scale.format(kind.size));
    }
    key
}

fn line(lp: &mut String, start: &str, terms: impl Iterator<Item = String>, end: &str) {
    lp.extend([" ", start]);
    for (index, term) in terms.enumerate() {
        lp.extend([if index > 0 && index % TERMS_TO_A_LINE == 0 { "\n   " } else { " " }, &term]);
    }
    lp.extend([end, "\n"]);
}

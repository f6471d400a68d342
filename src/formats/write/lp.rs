//! The instance as an integer program, in the LP format that MIP solvers read.
//!
//! Those solvers compute in floats, and take 0.999999 for 1. With a demand of ten million units, that
//! would let a bin be ten short. So a row with large numbers is written as one adds by hand: a row for
//! each group of digits, with a whole carry from one to the next. No coefficient is then large.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::model::{Error, Instance, Scale, gcd};

const MAX_VARIABLES: usize = 2_000_000;
/// Some solvers read no line longer than 255 characters.
const TERMS_TO_A_LINE: usize = 4;
/// A demand below this many units has one row.
const MAX_PLAIN: u64 = 100_000;
/// The base of the groups of digits.
const BASE: u64 = 1000;

/// The largest number of units that divides every size. Any load is a multiple of it, so a demand may
/// be rounded up to one.
fn step_of(instance: &Instance) -> u64 {
    instance
        .items()
        .iter()
        .filter(|item| item.count > 0)
        .fold(0, |step, item| gcd(step, item.size))
        .max(1)
}

/// Why a solver that computes in floats may not find this instance's optimum in its [`lp`] file, if
/// there is a reason.
pub fn lp_warning(instance: &Instance) -> Option<String> {
    let bins = || instance.bins().iter().filter(|bin| instance.coverable(bin) > 0);
    let step = step_of(instance);
    let is_fine = |scale: Scale| scale.denominator() > 100;
    let is_long = bins().any(|bin| bin.demand.div_ceil(step) >= MAX_PLAIN);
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
/// such copy and each distinct size. Its optimum is the instance's.
///
/// # Errors
///
/// [`Error::TooLarge`] if the model would have more than two million variables.
pub fn lp(instance: &Instance) -> Result<String, Error> {
    let mut stock = BTreeMap::<u64, usize>::new();
    for item in instance.items().iter().filter(|item| item.size > 0 && item.count > 0) {
        *stock.entry(item.size).or_default() += item.count;
    }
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
    for (bin, copy) in &copies {
        let sizes: Vec<_> = stock.keys().map(|size| size / step).collect();
        cover(&mut lp, copy, demand_of(*bin), &sizes, &mut carries);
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
        carries.iter().for_each(|carry| lp.extend([" ", carry, " >= -1\n"]));
    }
    lp += "Binary\n";
    line(&mut lp, "", copies.iter().map(|(_, copy)| format!("y{copy}")), "");
    lp += "General\n";
    let amounts =
        copies.iter().flat_map(|(_, copy)| sizes().map(move |(kind, _)| format!("x{copy}_{kind}")));
    line(&mut lp, "", amounts.chain(carries), "");
    Ok(lp + "End\n")
}

/// The rows that say that a covered copy's load reaches its demand. In each group of digits, the load
/// less the demand, with the carry from below, is at least `BASE` times the carry to the next.
fn cover(lp: &mut String, copy: &str, demand: u64, sizes: &[u64], carries: &mut Vec<String>) {
    let groups = if demand < MAX_PLAIN { 1 } else { demand.ilog(BASE) + 1 };
    for group in 0..groups {
        let is_top = group + 1 == groups;
        let digits = |number: u64| number / BASE.pow(group) % if is_top { u64::MAX } else { BASE };
        // An item counts for no more than the demand, which tightens the relaxation.
        let load = (1..)
            .zip(sizes)
            .map(|(kind, &size)| format!("+ {} x{copy}_{kind}", digits(size.min(demand))));
        let mut end = format!(" - {} y{copy}", digits(demand));
        if group > 0 {
            let _ = write!(end, " + c{copy}_{group}");
        }
        if !is_top {
            carries.push(format!("c{copy}_{}", group + 1));
            let _ = write!(end, " - {BASE} c{copy}_{}", group + 1);
        }
        let name =
            if is_top { format!("cover{copy}:") } else { format!("carry{copy}_{}:", group + 1) };
        line(lp, &name, load, &(end + " >= 0"));
    }
}

/// The comment that explains the variables. Names appear only here, without the signs of the format.
fn key(instance: &Instance, stock: &BTreeMap<u64, usize>) -> String {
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
    if instance
        .bins()
        .iter()
        .any(|bin| instance.coverable(bin) > 0 && bin.demand.div_ceil(step) >= MAX_PLAIN)
    {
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
    for (index, &size) in stock.keys().enumerate() {
        let _ = writeln!(key, "\\ Size {} is {}", index + 1, scale.format(size));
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

//! The instance as an integer program, in the LP format that MIP solvers read.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::model::{Error, Instance};

const MAX_VARIABLES: usize = 2_000_000;
/// Some solvers read no line longer than 255 characters.
const TERMS_TO_A_LINE: usize = 4;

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
    for (bin, copy) in &copies {
        let demand = bins[*bin].demand;
        // An item counts for no more than the demand, which tightens the relaxation.
        let load =
            sizes().map(|(kind, (size, _))| format!("+ {} x{copy}_{kind}", size.min(demand)));
        line(&mut lp, &format!("cover{copy}:"), load, &format!(" - {demand} y{copy} >= 0"));
    }
    for (kind, (_, count)) in sizes() {
        let uses = copies.iter().map(|(_, copy)| format!("+ x{copy}_{kind}"));
        line(&mut lp, &format!("stock{kind}:"), uses, &format!(" <= {count}"));
    }
    // These two kinds of row cut off no revenue, and spare a solver much search.
    let demands = copies.iter().map(|(bin, copy)| format!("+ {} y{copy}", bins[*bin].demand));
    line(&mut lp, "total:", demands, &format!(" <= {}", instance.total_size()));
    for pair in copies.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let _ = writeln!(lp, " order{1}: y{0} - y{1} >= 0", pair[0].1, pair[1].1);
    }
    lp += "Binary\n";
    line(&mut lp, "", copies.iter().map(|(_, copy)| format!("y{copy}")), "");
    lp += "General\n";
    let amounts =
        copies.iter().flat_map(|(_, copy)| sizes().map(move |(kind, _)| format!("x{copy}_{kind}")));
    line(&mut lp, "", amounts, "");
    Ok(lp + "End\n")
}

/// The comment that explains the variables. Names appear only here, as plain ASCII.
fn key(instance: &Instance, stock: &BTreeMap<u64, usize>) -> String {
    let scale = instance.size_scale();
    let mut key = String::from(
        "\\ Generalized bin covering.\n\
         \\ yB_C is 1 if copy C of bin B is covered. xB_C_S is how many items of size S it gets.\n",
    );
    if scale.denominator() > 1 {
        let _ = writeln!(key, "\\ Sizes and demands are multiplied by {}.", scale.denominator());
    }
    let plain = |c: char| if c.is_ascii_alphanumeric() || " .,_()".contains(c) { c } else { '?' };
    for (index, bin) in instance.bins().iter().enumerate() {
        if let Some(name) = &bin.name {
            let _ = writeln!(
                key,
                "\\ Bin {} is {}",
                index + 1,
                name.chars().take(60).map(plain).collect::<String>()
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

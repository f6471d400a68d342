//! What a refusal offers. Each offer is tried first, so that accepting one never fails.

use super::{Hints, Import, Refusal};

type Attempt<'t> = &'t dyn Fn(&Hints) -> Result<Import, Refusal>;

/// The refusal with those of its offers that work. If its proposal for the columns leads to another
/// fault, the user is told of that one first.
pub(super) fn tried(refusal: Refusal, hints: &Hints, attempt: Attempt<'_>) -> Refusal {
    let proposal = refusal.preview.as_ref().filter(|_| !hints.is_for_page);
    let Some(columns) = proposal.map(|preview| preview.columns.clone()) else {
        return with_rows_to_skip(refusal, hints, attempt);
    };
    let accepting = Hints { columns: Some(columns), ..hints.clone() };
    match attempt(&accepting) {
        Ok(_) => refusal,
        Err(_) if hints.columns.is_some() => Refusal { preview: None, ..refusal },
        Err(next) if next.code == "unclear-columns" => Refusal::invalid(&*refusal.about.cause),
        Err(next) => with_rows_to_skip(next, hints, attempt),
    }
}

/// Offers to leave out the faulty rows, if that gets the file read or leaves only a question.
fn with_rows_to_skip(mut refusal: Refusal, hints: &Hints, attempt: Attempt<'_>) -> Refusal {
    let rows = &refusal.about.faulty_rows;
    if rows.is_empty() {
        return refusal;
    }
    let skipping = Hints { skip: [&hints.skip[..], rows].concat(), ..hints.clone() };
    let outcome = attempt(&skipping).map_err(|next| match next.preview.clone() {
        Some(preview) => {
            attempt(&Hints { columns: Some(preview.columns), ..skipping.clone() }).is_ok()
        }
        None => next.code == "unclear-number",
    });
    if matches!(outcome, Err(false)) {
        refusal.about.tables.iter_mut().for_each(|table| table.forget_faults());
        return refusal;
    }
    let which = match rows.len() {
        1 => "the row".into(),
        count => format!("the {count} rows with such faults"),
    };
    let numbers: Vec<_> = skipping.skip.iter().map(usize::to_string).collect();
    let numbers = numbers.join(",");
    refusal.advising(&format!("To leave {which} out, give the option \"skip\" (--skip {numbers})."))
}

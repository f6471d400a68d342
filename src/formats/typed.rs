//! What `"typed": true` allows in an instance: numbers as a table may have them, and several measures
//! of one kind. The page sets it for what people type into its fields.
//!
//! The key may come after the lists, so they are always read in this way. What only the key allows is
//! noted as a problem too, which counts if the key turns out to be missing.

use super::warning::{Notes, WarningCode};
use crate::model::unit::Measure;
use crate::model::{Error, Fraction};

/// The entries of one list whose demand or size has a measure, by index.
pub(super) type Measured = Vec<(u32, &'static Measure)>;

/// Brings the amounts of one list to the unit `to`, which is of their kind.
pub(super) fn convert<E>(
    entries: &mut [E],
    amount_of: fn(&mut E) -> &mut Fraction,
    measured: &Measured,
    to: &Measure,
    notes: &mut Notes,
) -> Result<(), Error> {
    for &(index, from) in measured.iter().filter(|(_, from)| *from != to) {
        let (from_symbol, to_symbol) = (from.symbol(), to.symbol());
        let amount = amount_of(&mut entries[index as usize]);
        *amount = from.convert(*amount, to).map_err(|error| {
            Error::instance(format!("In {to_symbol}, {amount} {from_symbol} {error}."))
        })?;
        if notes.warnings.iter().all(|warning| warning.code != WarningCode::Converted) {
            notes.warn(WarningCode::Converted, || {
                format!("Numbers in {from_symbol} were converted. Those with no unit are in {to_symbol}.")
            });
        }
    }
    Ok(())
}

//! What `"typed": true` allows in an instance: numbers as a table may have them, and several measures
//! of one kind. The page sets it for what people type into its fields.
//!
//! The key may come after the lists, so they are always read in this way. What only the key allows is
//! noted as a problem too, which counts if the key turns out to be missing.

use super::warning::{Measured, Notes, WarningCode};
use crate::model::unit::Measure;
use crate::model::{Error, Fraction};

/// The unit that bare numbers are in, and the one that all are brought to.
#[derive(Clone, Copy)]
pub(super) struct Conversion {
    bare: &'static Measure,
    pub to: &'static Measure,
}

impl Conversion {
    /// The bare numbers keep their unit, unless the others would be awkward fractions of it.
    pub fn new(bare: &'static Measure, lists: [&Measured; 3], notes: &mut Notes) -> Self {
        let mut units = vec![bare];
        for &(_, unit) in lists.into_iter().flatten() {
            units.extend((!units.contains(&unit)).then_some(unit));
        }
        let to = units
            .iter()
            .copied()
            .find(|to| to.holds_decimals_of(units.iter().copied()))
            .unwrap_or(bare);
        if let Some(other) = units.iter().find(|&&unit| unit != to) {
            let [other, to, bare] = [*other, to, bare].map(Measure::symbol);
            notes.warn(WarningCode::Converted, || {
                format!("Numbers in {other} were converted to \"{to}\". One with no unit is taken as \"{bare}\".")
            });
        }
        Self { bare, to }
    }

    /// Converts the amounts of one list.
    pub fn apply<'e>(
        self,
        amounts: impl Iterator<Item = &'e mut Fraction>,
        measured: &Measured,
    ) -> Result<(), Error> {
        let mut measured = measured.iter().peekable();
        for (index, amount) in (0..).zip(amounts) {
            let from = measured.next_if(|(at, _)| *at == index).map_or(self.bare, |(_, unit)| unit);
            *amount = from.convert(*amount, self.to).map_err(|error| {
                Error::instance(format!(
                    "In {}, {amount} {} {error}.",
                    self.to.symbol(),
                    from.symbol()
                ))
            })?;
        }
        Ok(())
    }
}

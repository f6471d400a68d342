//! Who can take part in an experiment: every algorithm, and two variants of the heuristic.

use crate::algorithms::{ALGORITHMS, Algorithm, Fill, Options, heuristic};
use crate::model::{Error, Instance, Solution};
use crate::monitor::Monitor;

/// An algorithm, under the name that an experiment knows it by.
#[derive(Debug, Clone, Copy, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Contender {
    /// Its name in options and results.
    pub id: &'static str,
    /// Its name on screen.
    pub name: &'static str,
    pub(super) algorithm: &'static Algorithm,
    /// Whether it stacks the largest items first, whatever the options say.
    largest: bool,
}

const VARIANTS: [Contender; 2] = [
    Contender {
        id: "heuristic-largest",
        name: "Heuristic, largest first",
        algorithm: &heuristic::ALGORITHM,
        largest: true,
    },
    Contender {
        id: "heuristic-hungarian",
        name: "Heuristic with Hungarian",
        algorithm: &heuristic::WITH_HUNGARIAN,
        largest: false,
    },
];

impl Contender {
    /// All of them.
    pub fn all() -> impl Iterator<Item = Self> {
        let plain = |algorithm: &'static Algorithm| Self {
            id: algorithm.id,
            name: algorithm.name,
            algorithm,
            largest: false,
        };
        ALGORITHMS.iter().map(plain).chain(VARIANTS)
    }

    /// Looks an id up.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidOption`] if no contender has this id.
    pub fn find(id: &str) -> Result<Self, Error> {
        Self::all()
            .find(|contender| contender.id == id)
            .ok_or_else(|| Error::no_algorithm(id, Self::all().map(|other| other.id).collect()))
    }

    pub(super) fn solve(
        &self,
        instance: &Instance,
        options: Options,
        monitor: &mut dyn Monitor,
    ) -> Result<Solution, Error> {
        let fill = if self.largest { Fill::Largest } else { options.fill };
        let options = Options { fill, ..options.for_revenue_alone() };
        self.algorithm.solve_with(instance, &options, monitor, None)
    }
}

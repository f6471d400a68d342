//! The paper's revenue algorithm: [`efficiency`]'s rule, with the best-paying
//! bins first.
//!
//! It gives no guarantee, and takes O((m + n) log(m + n)) time.
//!
//! ```
//! # use bincover::{Instance, Options, algorithms::revenue};
//! // The large bin pays most, and takes the items that would have covered both small ones.
//! let instance = Instance::from_integers(&[(10, 9), (5, 8), (5, 8)], &[5, 5])?;
//! assert_eq!(revenue::ALGORITHM.solve(&instance, &Options::default())?.revenue, 9);
//! # Ok::<(), bincover::Error>(())
//! ```

use super::narrate::BY_REVENUE;
use super::{Abilities, Algorithm, Fill, Pace, Queue, Run, efficiency};
use crate::model::Packing;

/// Its row in the table.
pub const ALGORITHM: Algorithm = Algorithm {
    id: "revenue",
    name: "Revenue first",
    rule: "Serve first the bins that pay most, whatever they demand.",
    pseudocode: &efficiency::pseudocode(BY_REVENUE, Fill::Smallest),
    options: &["fill"],
    pace: Pace::Quick,
    part_of: Some("heuristic"),
    classical: false,
    abilities: Abilities {
        predictable: true,
        largest_first: Some(&efficiency::pseudocode(BY_REVENUE, Fill::Largest)),
        ..Abilities::NONE
    },
    solve: |run| Ok(run.solve_by(pack)),
};

pub(super) fn pack(run: &mut Run<'_>) -> Packing {
    efficiency::down(Queue::Revenue, run)
}

//! A transposition table, which remembers the states that bin completion has been in.
//!
//! What can still be earned depends only on the bins and items left. Coming back to a state with
//! no more revenue than before is therefore pointless. States are stored whole, not as hashes, so
//! two are never confused; a full table only forgets.

use crate::search::instance::Items;

const MAX_SLOTS: usize = 1 << 20;

pub(super) struct SeenStates {
    /// Each item's place value in a mixed-radix number. Empty if such numbers would overflow.
    weights: Vec<u128>,
    slots: Vec<Option<(State, u64)>>,
    stored: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct State {
    /// The items used, as a sum of [`SeenStates::code`]s.
    pub used: u128,
    /// The next bin to decide, and how many of its copies are covered.
    pub bin: u32,
    pub copy: u32,
}

impl SeenStates {
    pub fn new(items: &[Items]) -> Self {
        let mut weights = Vec::new();
        let fits = items.iter().try_fold(1_u128, |weight, items| {
            weights.push(weight);
            weight.checked_mul(items.count as u128 + 1)
        });
        if fits.is_none() {
            weights.clear();
        }
        Self { weights, slots: Vec::new(), stored: 0 }
    }

    pub fn code(&self, item: usize) -> u128 {
        self.weights.get(item).copied().unwrap_or(0)
    }

    /// Whether the state was reached before with at least this revenue. If not, it is stored.
    pub fn has_seen(&mut self, state: State, revenue: u64) -> bool {
        if self.weights.is_empty() {
            return false;
        }
        // Most searches are tiny, so the table starts small.
        if self.stored >= self.slots.len() && self.slots.len() < MAX_SLOTS {
            let old = std::mem::take(&mut self.slots);
            self.slots = vec![None; (4 * old.len()).max(64)];
            for (state, revenue) in old.into_iter().flatten() {
                *self.slot(state) = Some((state, revenue));
            }
        }
        let slot = self.slot(state);
        if slot.is_some_and(|(known, best)| known == state && best >= revenue) {
            return true;
        }
        *slot = Some((state, revenue));
        self.stored += 1;
        false
    }

    fn slot(&mut self, state: State) -> &mut Option<(State, u64)> {
        let words = [
            state.used as u64,
            (state.used >> 64) as u64,
            u64::from(state.bin) << 32 | u64::from(state.copy),
        ];
        let hash = words.iter().fold(0_u64, |hash, word| {
            (hash.rotate_left(29) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        });
        let index = (hash >> 40) as usize & (self.slots.len() - 1);
        &mut self.slots[index]
    }
}

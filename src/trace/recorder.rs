//! An observer that keeps a trace within a fixed size.

use super::{Observer, Step, Weight};
use crate::model::Instance;

/// It keeps the first tries, the first moves, the first milestones and the end. Every step holds
/// the whole picture, so the ones that are kept need none of the others.
#[derive(Debug)]
pub struct Recorder {
    /// The steps, each with the number left out just before it.
    pub steps: Vec<(Step, u64)>,
    /// How many more tries, moves and milestones it will keep.
    room: [usize; 3],
    left_out: u64,
}

impl Recorder {
    /// A trace has at most 1,000 steps, and fewer if together they would place over 500,000 items.
    pub fn new(instance: &Instance) -> Self {
        let items: usize = instance.items().iter().map(|item| item.count).sum();
        let steps = (500_000 / (items + instance.bins().len() + 1)).min(999);
        Self { steps: Vec::new(), room: [steps / 10, steps * 7 / 10, steps / 5], left_out: 0 }
    }
}

impl Observer for Recorder {
    fn wants(&mut self, weight: Weight) -> bool {
        let Some(room) = self.room.get_mut(weight as usize) else { return true };
        let wanted = *room > 0;
        *room -= usize::from(wanted);
        self.missed(u64::from(!wanted));
        wanted
    }

    fn step(&mut self, step: Step) {
        self.steps.push((step, std::mem::take(&mut self.left_out)));
    }

    fn missed(&mut self, steps: u64) {
        self.left_out = self.left_out.saturating_add(steps);
    }
}

//! The steps that an algorithm reports while it solves.
//!
//! An algorithm is written once: the code that solves is the code that reports. A step is built
//! only if an observer wants it, so it costs one branch when no one listens.

mod panel;
mod recorder;
mod rules;
mod sketch;
mod words;

pub use panel::{Entry, Mark, Panel};
pub use recorder::Recorder;
pub(crate) use sketch::{Conveyor, Sketch, Station};
pub(crate) use words::Words;

use crate::model::{Packing, Queue};

/// Listens to the steps of an algorithm. Any closure over a [`Step`] is one, and wants them all.
pub trait Observer {
    /// Whether the next step is wanted. If not, it is never built.
    fn wants(&mut self, _weight: Weight) -> bool {
        true
    }

    /// Receives a step that was wanted.
    fn step(&mut self, step: Step);

    /// Is told of steps that went by without being offered.
    fn missed(&mut self, _steps: u64) {}
}

impl<F: FnMut(Step)> Observer for F {
    fn step(&mut self, step: Step) {
        self(step);
    }
}

/// How much a step matters, for an observer that cannot keep them all.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    /// One of perhaps millions of tries in a search.
    Try,
    /// One move of a quick algorithm.
    Move,
    /// A new phase, a better solution or a better bound.
    Milestone,
    /// The result.
    End,
}

/// Something that an algorithm did, and how things stand after it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// An index into the algorithm's [pseudocode](crate::algorithms::Algorithm::pseudocode).
    pub line: usize,
    /// What happened and why, with the actual numbers.
    pub text: String,
    /// Where every item is. Unlike a solution's, a stack here may fall short of its demand.
    pub stacks: Packing,
    /// The bin that the step is about.
    pub bin: Option<usize>,
    /// If a greedy algorithm decided that bin here: the queue that it came from.
    pub turn: Option<Queue>,
    /// What the algorithm is reasoning about.
    pub panels: Vec<Panel>,
    pub(crate) sketch: Option<Sketch>,
}

impl Step {
    #[inline(never)]
    pub(crate) fn new(line: usize, text: String, stacks: &Packing) -> Self {
        let stacks = stacks.clone();
        Self { line, text, stacks, bin: None, turn: None, panels: Vec::new(), sketch: None }
    }

    pub(crate) fn about(self, bin: usize) -> Self {
        Self { bin: Some(bin), ..self }
    }

    pub(crate) fn deciding(self, bin: usize, turn: Queue) -> Self {
        Self { turn: Some(turn), ..self.about(bin) }
    }

    #[inline(never)]
    pub(crate) fn sketching(self, sketch: Option<Sketch>) -> Self {
        Self { sketch, ..self }
    }

    pub(crate) fn with(mut self, panels: impl IntoIterator<Item = Panel>) -> Self {
        self.panels.extend(panels);
        self
    }
}

//! The steps that an algorithm reports while it solves.
//!
//! An algorithm is written once: the code that solves is the code that reports. A step borrows
//! what the algorithm already holds, so it costs one branch when no one listens.

use crate::model::{Cover, Packing};

/// Listens to the steps of an algorithm. Any closure over a [`Step`] is one.
pub trait Observer {
    /// Called once for each step, in order.
    fn step(&mut self, step: Step<'_>);
}

impl<F: FnMut(Step<'_>)> Observer for F {
    fn step(&mut self, step: Step<'_>) {
        self(step);
    }
}

/// Something that an algorithm did. Replaying the steps ends in its solution.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Step<'a> {
    /// An index into the algorithm's [pseudocode](crate::Algorithm::pseudocode).
    pub line: usize,
    /// What happened there.
    pub event: Event<'a>,
}

/// What happened in a [`Step`].
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Event<'a> {
    /// One more bin was covered.
    Covered(Cover<'a>),
    /// What is left of the bin with this index stays uncovered.
    Skipped(usize),
    /// A whole packing was put forward, in place of all that came before.
    Proposed(&'a Packing),
}

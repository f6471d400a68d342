//! Several searches under one monitor, which sees their work as one sum.

use crate::model::Solution;
use crate::monitor::Monitor;

pub(super) struct Runs<'a> {
    monitor: &'a mut dyn Monitor,
    work: u64,
    /// Whether the monitor has said to stop.
    pub stopped: bool,
}

/// Sees each better solution or bound, and says whether that settles the question. It is handed the
/// monitor, in case that should hear of it.
pub(super) type Listener<'a> = &'a mut dyn FnMut(&Solution, &mut dyn Monitor) -> bool;

impl<'a> Runs<'a> {
    pub fn new(monitor: &'a mut dyn Monitor) -> Self {
        Self { monitor, work: 0, stopped: false }
    }

    /// Runs `search` until its question is settled, its `budget` is spent or the monitor stops it.
    pub fn run<T>(
        &mut self,
        budget: u64,
        listener: Listener<'_>,
        search: impl FnOnce(&mut dyn Monitor) -> T,
    ) -> T {
        let start = self.work;
        let result = search(&mut Run { runs: self, start, budget, listener, settled: false });
        // A search that needed no work has not asked.
        self.ask(self.work + 1);
        result
    }

    fn ask(&mut self, work: u64) -> bool {
        self.work = work;
        self.stopped = self.stopped || self.monitor.should_stop(work);
        self.stopped
    }
}

struct Run<'r, 'a, 'l> {
    runs: &'r mut Runs<'a>,
    start: u64,
    budget: u64,
    listener: Listener<'l>,
    settled: bool,
}

impl Monitor for Run<'_, '_, '_> {
    fn should_stop(&mut self, work: u64) -> bool {
        self.runs.ask(self.start + work) || self.settled || work >= self.budget
    }

    fn wants_progress(&mut self) -> bool {
        true
    }

    fn progress(&mut self, best: &Solution) {
        self.settled |= (self.listener)(best, self.runs.monitor);
    }
}

//! Stopping and progress, injected so that no algorithm knows about clocks or screens.

use crate::model::Solution;

/// Watches a running algorithm, and may stop it.
pub trait Monitor {
    /// Asked now and then, with the work done so far. A unit of work is about one step of an
    /// inner loop, and is counted the same on every machine.
    fn should_stop(&mut self, work: u64) -> bool;

    /// Whether [`Monitor::progress`] is welcome now. If not, it is offered again later.
    fn wants_progress(&mut self) -> bool {
        false
    }

    /// Receives the best solution and bound so far, checked, after either has improved.
    fn progress(&mut self, _best: &Solution) {}
}

/// Stops after a fixed amount of work, so a stopped run can be repeated exactly.
#[derive(Debug, Clone, Copy)]
pub struct WorkBudget(pub u64);

impl Monitor for WorkBudget {
    fn should_stop(&mut self, work: u64) -> bool {
        work >= self.0
    }
}

/// Stops at a moment in time.
#[cfg(not(target_arch = "wasm32"))]
#[derive(Debug, Clone, Copy)]
pub struct Deadline(pub std::time::Instant);

#[cfg(not(target_arch = "wasm32"))]
impl Monitor for Deadline {
    fn should_stop(&mut self, _work: u64) -> bool {
        std::time::Instant::now() >= self.0
    }
}

/// Stops once a clock has moved on by `limit`. The clock is any function that gives milliseconds,
/// so the crate and the wasm share this, and a test can bring a clock of its own.
pub(crate) struct TimeLimit<Clock> {
    clock: Clock,
    end: f64,
}

impl<Clock: FnMut() -> f64> TimeLimit<Clock> {
    pub fn start(mut clock: Clock, limit: f64) -> Self {
        Self { end: clock() + limit, clock }
    }
}

impl<Clock: FnMut() -> f64> Monitor for TimeLimit<Clock> {
    fn should_stop(&mut self, _work: u64) -> bool {
        (self.clock)() >= self.end
    }
}

/// The monitor said to stop. Algorithms pass this up with `?`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Stopped;

/// Counts work, and asks the monitor only now and then, because reading a clock is slow.
pub(crate) struct Meter<'a> {
    pub monitor: &'a mut dyn Monitor,
    work: u64,
    next_question: u64,
    stopped: bool,
}

impl<'a> Meter<'a> {
    const MAX_WORK_BETWEEN_QUESTIONS: u64 = 100_000;

    pub fn new(monitor: &'a mut dyn Monitor) -> Self {
        Self { monitor, work: 0, next_question: 0, stopped: false }
    }

    /// Goes on counting from an earlier meter.
    pub fn add_earlier(&mut self, work: u64) {
        self.work += work;
    }

    pub fn stopped(&self) -> bool {
        self.stopped
    }

    /// For a stop that cut short only work that no one had asked for.
    pub fn forget_stop(&mut self) {
        self.stopped = false;
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    #[inline]
    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.work += work as u64;
        if self.work >= self.next_question {
            self.stopped = self.stopped || self.monitor.should_stop(self.work);
            if self.stopped {
                return Err(Stopped);
            }
            // Asking often at first lets a small budget stop a small search.
            self.next_question = self.work + self.work.min(Self::MAX_WORK_BETWEEN_QUESTIONS);
        }
        Ok(())
    }
}

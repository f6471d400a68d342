//! What every algorithm is handed: the instance, the options, and whoever is listening.

use super::{Options, Queue};
use crate::model::{Error, Instance, Packing, Solution, Sorted, check, earnings, gcd};
use crate::monitor::{Meter, Monitor};
use crate::trace::{Observer, Step, Weight, Words};

pub(crate) struct Run<'a> {
    id: &'static str,
    pub instance: &'a Instance,
    pub sorted: &'a Sorted,
    pub options: &'a Options,
    pub meter: Meter<'a>,
    observer: Option<&'a mut dyn Observer>,
}

impl<'a> Run<'a> {
    pub(super) fn new(
        id: &'static str,
        instance: &'a Instance,
        sorted: &'a Sorted,
        options: &'a Options,
        monitor: &'a mut dyn Monitor,
        observer: Option<&'a mut dyn Observer>,
    ) -> Self {
        Self { id, instance, sorted, options, meter: Meter::new(monitor), observer }
    }

    /// The checked solution of something that is no row of the table, and is never stopped.
    #[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
    pub(super) fn outside_the_table(
        id: &'static str,
        instance: &Instance,
        observer: Option<&mut dyn Observer>,
        pack: impl FnOnce(&mut Run<'_>) -> Result<Packing, Error>,
    ) -> Result<Solution, Error> {
        let sorted = Sorted::new(instance);
        let options = Options::default();
        let mut monitor = crate::monitor::WorkBudget(u64::MAX);
        let observer = observer.map(|observer| observer as &mut dyn Observer);
        let mut run = Run::new(id, instance, &sorted, &options, &mut monitor, observer);
        let packing = pack(&mut run)?;
        let solution = run.solution(packing);
        check(instance, &solution)?;
        run.report(Weight::End, |words| {
            let text = format!("Your algorithm is done. It {}.", words.outcome(&solution.packing));
            Step::new(0, text, &solution.packing)
        });
        Ok(solution)
    }

    /// How many copies of a bin there are to try.
    pub fn copies(&self, bin: usize) -> u64 {
        self.instance.copies(&self.instance.bins()[bin])
    }

    /// Builds a step and reports it to the observer, if there is one that wants it.
    #[inline]
    pub fn report(&mut self, weight: Weight, step: impl FnOnce(Words<'a>) -> Step) {
        if self.wants(weight) {
            self.tell(step(Words(self.instance)));
        }
    }

    /// The two halves of [`Run::report`], for a step that is built in two parts.
    #[inline]
    pub fn wants(&mut self, weight: Weight) -> bool {
        self.observer.as_mut().is_some_and(|observer| observer.wants(weight))
    }

    pub fn tell(&mut self, step: Step) {
        if let Some(observer) = &mut self.observer {
            observer.step(step);
        }
    }

    pub fn is_observed(&self) -> bool {
        self.observer.is_some()
    }

    /// Tells the observer how many steps went by unreported.
    pub fn report_missed(&mut self, steps: u64) {
        if let Some(observer) = &mut self.observer {
            observer.missed(steps);
        }
    }

    /// Runs another algorithm as a part of this one. Its steps belong to other pseudocode, so
    /// they are not reported.
    pub fn part<T>(&mut self, part: impl FnOnce(&mut Self) -> T) -> T {
        let observer = self.observer.take();
        let result = part(self);
        self.observer = observer;
        result
    }

    /// Checks a solution and shows it to the monitor, if it is wanted now. Says whether it was.
    pub fn offer_progress(&mut self, best: &Solution) -> Result<bool, Error> {
        let wanted = self.meter.monitor.wants_progress();
        if wanted {
            check(self.instance, best)?;
            self.meter.monitor.progress(best);
        }
        Ok(wanted)
    }

    /// A packing as this run's solution, with the bound that needs no search.
    pub fn solution(&self, packing: Packing) -> Solution {
        Solution::new(self.id, self.instance, packing, self.pouring_bound())
    }

    /// The solution that `pack` makes.
    pub fn solve_by(&mut self, pack: fn(&mut Run<'_>) -> Packing) -> Solution {
        let packing = pack(self);
        self.solution(packing)
    }

    /// If items could be poured like water, it would be best to fill the most efficient bins
    /// first, and be paid in part for the last. Whole items cannot earn more, and what they earn
    /// is a multiple of the revenues' common divisor.
    fn pouring_bound(&self) -> u64 {
        let mut water = self.instance.total_size();
        let mut bound = 0;
        let mut divisor = 0;
        for &bin in self.sorted.queue(Queue::Efficiency) {
            let bin = &self.instance.bins()[bin];
            let copies = self.instance.coverable(bin) as u64;
            if copies > 0 && divisor != 1 {
                divisor = gcd(divisor, bin.revenue);
            }
            if water >= copies * bin.demand {
                water -= copies * bin.demand;
                bound += copies * bin.revenue;
            } else if water > 0 {
                bound += earnings((bin.demand, bin.revenue), std::mem::take(&mut water));
            }
        }
        bound - bound % divisor.max(1)
    }
}

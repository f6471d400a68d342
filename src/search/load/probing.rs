//! Closes the gap between a load and its bound with two [probes](super::probe), which take turns.
//!
//! A *bold* one asks for the bound itself, which is often reached, and then bisects the gap. It is
//! dropped if it takes too long. A *wary* one asks for any less load at all, so its no ends the search.

use std::ops::Range;

use super::probe::{Answer, Probe};
use crate::model::{Instance, Packing};
use crate::monitor::{Meter, Stopped};

/// What a bold probe gets at first. It doubles whenever the bisection begins again.
const FIRST_PATIENCE: u64 = 4_000_000;

#[derive(Default)]
pub(super) struct Probing {
    /// The work of all its probes.
    pub work: u64,
    bold: Option<Probe>,
    wary: Option<Probe>,
    /// How much more the bold probes have been charged than the wary ones.
    lead: i64,
    bisections: u32,
    /// The least load that this bisection may ask for. It gave up on those below.
    hopeful: Option<u64>,
    started: u64,
}

impl Probing {
    /// Takes one turn, on a probe of one of the `open` loads, and gives that load with the answer.
    /// The answer is unknown only if there is no more to try.
    pub fn advance(
        &mut self,
        instance: &Instance,
        best: &Packing,
        open: Range<u64>,
        seed: u64,
        meter: &mut Meter<'_>,
    ) -> Result<(u64, Answer), Stopped> {
        let is_bold = self.lead <= FIRST_PATIENCE as i64 && open.start + 1 < open.end;
        let kept = if is_bold { self.bold.take() } else { self.wary.take() };
        let probe = kept.filter(|probe| open.contains(&probe.load)).or_else(|| {
            let load = if is_bold { self.bold_load(&open) } else { open.end - 1 };
            self.started += 1;
            Probe::new(instance, best, load, seed.wrapping_add(self.started))
        });
        let Some(mut probe) = probe else { return Ok((0, Answer::Unknown)) };

        let load = probe.load;
        let before = probe.work;
        let answer = probe.advance(meter);
        self.work += probe.work - before;
        // Once the bisection has had to begin again, it is the wary probe that counts.
        let weight = if self.bisections > 0 { 3 } else { 1 };
        self.lead += (probe.work - before) as i64 * if is_bold { weight } else { -1 };
        let has_time = probe.work >> self.bisections < FIRST_PATIENCE;
        match answer {
            Ok(Answer::Open) | Err(_) if !is_bold => self.wary = Some(probe),
            Ok(Answer::Open) | Err(_) if has_time => self.bold = Some(probe),
            Ok(Answer::Open | Answer::Unknown) if is_bold => {
                self.hopeful = Some(load + 1);
                return Ok((load, Answer::Open));
            }
            _ => {}
        }
        answer.map(|answer| (load, answer))
    }

    fn bold_load(&mut self, open: &Range<u64>) -> u64 {
        let most = open.end - 1;
        match self.hopeful {
            Some(hopeful) if hopeful < most => hopeful.max(open.start).midpoint(most),
            ended => {
                self.bisections = 40.min(self.bisections + u32::from(ended.is_some()));
                self.hopeful = Some(open.start);
                open.start
            }
        }
    }
}

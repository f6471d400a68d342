//! Online covering by hand: a person is the policy.

use crate::algorithms::Options;
use crate::algorithms::online::{self, Choice, Line, Policy, Reason};
use crate::model::{Error, Instance, Rule, Solution};
use crate::trace::{Step, Words};

/// No one plays more by hand, and the steps of a rival are kept whole up to here.
const MAX_ITEMS: usize = 400;

/// The conveyor after some moves, and the bins covered so far. A move is the lane that the next item
/// goes to, or none to throw it away.
pub(crate) fn play_online(
    instance: &Instance,
    options: &Options,
    moves: &[Option<usize>],
) -> Result<(Step, Solution), Error> {
    online::only_limits(instance, "This game")?;
    if instance.useful_items() > MAX_ITEMS || instance.bins().len() > MAX_ITEMS {
        return Err(Error::TooLarge(format!("This game takes up to {MAX_ITEMS} items and bins.")));
    }
    let mut hand = Hand { words: Words(instance), moves: moves.iter(), breach: None };
    let mut last = None;
    let mut keep = |step: Step| last = step.sketch.is_some().then_some(step).or(last.take());
    let solution = online::run_guest("hand", instance, options, &mut hand, Some(&mut keep))?;
    match (hand.breach, last) {
        (None, Some(step)) => Ok((step, solution)),
        (breach, _) => Err(Error::InvalidOption(breach.unwrap_or_default())),
    }
}

struct Hand<'a> {
    words: Words<'a>,
    moves: std::slice::Iter<'a, Option<usize>>,
    /// The rule that a move would break, as a sentence.
    breach: Option<String>,
}

impl Policy for Hand<'_> {
    fn choose(&mut self, size: u64, line: &Line) -> Choice {
        let Some(&choice) = self.moves.next() else { return Choice::Stop };
        let Some(lane) = choice else { return Choice::ThrowAway };
        let Some(bin) = line.at(lane).filter(|bin| !bin.takes(size)) else {
            return Choice::Lane(lane);
        };
        let rule = if bin.room == 0 { Rule::MaxItems } else { Rule::MaxLoad };
        self.breach = Some(self.words.breach(bin.bin, rule));
        Choice::Stop
    }

    fn reason(&self, _words: Words<'_>, _size: u64, _line: &Line) -> Reason {
        Reason { line: 0, text: String::new(), panel: None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn play(instance: &Instance, moves: &[Option<usize>]) -> Result<(Step, Solution), Error> {
        play_online(instance, &Options { open_bins: Some(2), ..Options::default() }, moves)
    }

    #[test]
    fn a_covered_bin_makes_room_for_the_next() {
        let instance = Instance::from_integers(&[(5, 1), (9, 2), (3, 4)], &[5, 1, 3, 9]).unwrap();
        let (step, solution) = play(&instance, &[Some(0), None, Some(0)]).unwrap();
        assert_eq!(step.text, "An item of 3 arrives. It covers bin C, with 3 of 3.");
        assert_eq!(solution.revenue, 5);
        assert!(play(&instance, &[Some(0), None, Some(0), Some(0)]).is_err(), "no bin is there");
        assert!(play(&instance, &[Some(2)]).is_err(), "only two are open");
    }

    #[test]
    fn a_move_that_breaks_a_rule_is_told_which() {
        let instance = Instance::builder().bin(10, 1).max_load(11).items(6, 2).build().unwrap();
        let refusal = play(&instance, &[Some(0), Some(0)]).unwrap_err();
        assert_eq!(refusal.to_string(), "Bin A takes no more than 11.");
    }
}

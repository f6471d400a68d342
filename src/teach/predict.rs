//! Marks a student's prediction of a greedy algorithm's next step.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Algorithm, Fill, Options, Queue};
use crate::model::{Error, Instance, by_efficiency};
use crate::monitor::WorkBudget;
use crate::trace::{Recorder, Words};

/// Which bin a student thinks comes next, and what goes in it.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Guess {
    /// The index of the step in the algorithm's recorded trace.
    pub step: usize,
    /// An index into the bins.
    pub bin: usize,
    /// Indices into the items, in any order. None, if the bin stays uncovered.
    pub items: Vec<usize>,
}

/// The mark for a guess.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// The rule that the guess broke. `None` if it is right.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub broke: Option<String>,
    /// The same without this instance's names and numbers, so that mistakes can be counted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<&'static str>,
}

/// An equal item, or an equal bin, is as good as the one that the algorithm took.
///
/// # Errors
///
/// [`Error::InvalidOption`] if the guess names a bin or an item that is not there, or a step that
/// decides no bin. Otherwise, whatever [`Algorithm::solve_with`] gives.
pub fn judge(
    algorithm: &Algorithm,
    instance: &Instance,
    options: &Options,
    guess: &Guess,
) -> Result<Verdict, Error> {
    let mut recorder = Recorder::new(instance);
    algorithm.solve_with(instance, options, &mut WorkBudget(0), Some(&mut recorder))?;
    let step = |index: usize| recorder.steps.get(index).map(|(step, _)| step);
    let exists = guess.bin < instance.bins().len()
        && guess.items.iter().all(|&item| item < instance.items().len());
    let question = || {
        let before = step(guess.step.checked_sub(1)?)?;
        let step = step(guess.step)?;
        let taken = step
            .stacks
            .covers()
            .nth(before.stacks.covers().len())
            .map_or(&[][..], |cover| cover.items);
        Some((step.bin?, step.turn?, taken)).filter(|_| exists)
    };
    let Some((bin, queue, taken)) = question() else {
        return Err(Error::InvalidOption(
            "That is not a guess at a step in which a greedy algorithm decides a bin.".into(),
        ));
    };
    let (rule, broke) = wrong_bin(instance, queue, bin, guess.bin)
        .or_else(|| wrong_items(instance, algorithm, options.fill, bin, taken, &guess.items))
        .unzip();
    Ok(Verdict { broke, rule })
}

/// The rule in general, and as it applies here.
type Mistake = (&'static str, String);

fn wrong_bin(instance: &Instance, queue: Queue, right: usize, guessed: usize) -> Option<Mistake> {
    let [a, b] =
        [right, guessed].map(|bin| (instance.bins()[bin].demand, instance.bins()[bin].revenue));
    if a == b {
        return None;
    }
    let words = Words(instance);
    let name = words.bin(right);
    let other = words.bin(guessed);
    let (key, tie_break, order, tied) = match queue {
        Queue::Efficiency => (
            "revenue ÷ demand",
            "revenue",
            by_efficiency(a, b),
            u128::from(a.0) * u128::from(b.1) == u128::from(b.0) * u128::from(a.1),
        ),
        Queue::Revenue => {
            ("revenue", "revenue ÷ demand", b.1.cmp(&a.1).then(by_efficiency(a, b)), a.1 == b.1)
        }
    };
    Some(if order.then(right.cmp(&guessed)).is_gt() {
        ("Each bin gets one turn.", format!("Each bin gets one turn, and {other} has had its own."))
    } else if order.is_eq() {
        let here =
            format!("{name} and {other} tie in every way, and then the earlier bin comes first.");
        ("Of two bins that tie in every way, the earlier comes first.", here)
    } else if tied {
        let rank = words.rank(queue, right);
        let here = format!(
            "{name} and {other} tie on {key} at {rank}, and then the higher {tie_break} comes first."
        );
        ("A tie in one queue is broken as in the other.", here)
    } else {
        let [rank, other_rank] = words.ranks_apart(queue, [right, guessed]);
        let here = format!(
            "This turn goes to the highest {key}: {name} has {rank}, and {other} only {other_rank}."
        );
        ("The turn goes to the bin that is first in its queue.", here)
    })
}

fn wrong_items(
    instance: &Instance,
    algorithm: &Algorithm,
    fill: Fill,
    bin: usize,
    taken: &[usize],
    guessed: &[usize],
) -> Option<Mistake> {
    let size = |item: &usize| instance.items()[*item].size;
    let copies = |items: &[usize], of: u64| items.iter().filter(|item| size(item) == of).count();
    if taken.len() == guessed.len()
        && taken.iter().all(|item| copies(taken, size(item)) == copies(guessed, size(item)))
    {
        return None;
    }
    let words = Words(instance);
    let demand = instance.bins()[bin].demand;
    let load = guessed.iter().map(size).fold(0, u64::saturating_add);
    let last = if fill == Fill::Smallest {
        guessed.iter().map(size).max()
    } else {
        guessed.iter().map(size).min()
    };
    let rule = match (taken, guessed) {
        (_, []) => "A bin stays uncovered only when the rule finds nothing for it.",
        _ if load < demand => {
            let [load, demand] = words.sizes_apart([load, demand]);
            return Some((
                "A bin gets items only if they cover it.",
                format!(
                    "A bin gets items only if they cover it, and {load} is less than {demand}."
                ),
            ));
        }
        (_, [_, _, ..]) if algorithm.abilities.one_item_per_bin => {
            return Some((
                "Only one item goes in a bin.",
                format!("{} allows only one item in a bin.", algorithm.name),
            ));
        }
        ([], _) => "Only the items that are left can be used.",
        ([item], _) if size(item) == demand => {
            "An item equal to the demand comes before anything else."
        }
        ([_], [_]) => "Of the items that cover the bin alone, the smallest is taken.",
        ([_], _) => "Here one item covers the bin alone, and then nothing is stacked.",
        (_, [_]) => "Smaller items come before a larger one, if together they are enough.",
        _ if guessed.iter().any(|item| size(item) >= demand) => {
            "Only items smaller than the demand are stacked."
        }
        _ if load - last.unwrap_or(0) >= demand => "Stacking stops as soon as the bin is covered.",
        _ if fill == Fill::Smallest => {
            "Items are stacked from the smallest up, passing over none, even if that wastes more."
        }
        _ => {
            "Items are stacked from the largest below the demand down, passing over none, even if that wastes more."
        }
    };
    Some((rule, rule.into()))
}

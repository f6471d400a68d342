//! A game by hand: where the items are, and whether the optimum is still in reach.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Options, branch_and_bound};
use crate::model::{Bin, Cover, Error, Instance, Packing, Solution, Supply, broken_rule};
use crate::monitor::WorkBudget;
use crate::trace::Words;

/// How hard each search for a hint tries.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    pub work: u64,
    pub without_patterns: bool,
}

impl Effort {
    /// About a tenth of a second.
    pub const USUAL: Self = Self { work: 100_000_000, without_patterns: false };
}

/// One copy of an item, put in one copy of a bin.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Move {
    /// An index into the items.
    pub item: usize,
    /// An index into the bins.
    pub bin: usize,
    /// Tells the copies of that bin apart. Any numbers will do.
    pub copy: usize,
}

/// An instance, and the items that a player has placed.
///
/// ```
/// # use bincover::{Instance, teach::{Game, Move}};
/// let instance = Instance::from_integers(&[(5, 1), (5, 1)], &[4, 4, 1, 1])?;
/// let moves = [Move { item: 0, bin: 0, copy: 0 }, Move { item: 1, bin: 0, copy: 0 }];
/// let hint = Game::new(&instance, &moves)?.hint()?;
/// assert_eq!((hint.reachable, hint.take_back), (Some(false), Some(1)));
/// # Ok::<(), bincover::Error>(())
/// ```
pub struct Game<'a> {
    instance: &'a Instance,
    moves: Vec<Move>,
}

/// Advice on a game.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Hint {
    /// Whether placing more items can still give the optimum. `None` if the search could not tell.
    pub reachable: Option<bool>,
    /// The advice, in words.
    pub text: String,
    /// A move that keeps the optimum in reach.
    pub play: Option<Move>,
    /// The index of a move to take back.
    pub take_back: Option<usize>,
}

impl<'a> Game<'a> {
    /// Refuses moves that use more of a bin or an item than there is, or that break a rule.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidOption`], which names the first such move, or the rule.
    pub fn new(instance: &'a Instance, moves: &[Move]) -> Result<Self, Error> {
        let game = Self { instance, moves: moves.to_vec() };
        let slots = game.slots();
        let is_legal = |one: &Move| {
            let (Some(item), Some(bin)) =
                (instance.items().get(one.item), instance.bins().get(one.bin))
            else {
                return false;
            };
            let copies = slots.iter().filter(|slot| slot.0 == one.bin).count() as u64;
            moves.iter().filter(|other| other.item == one.item).count() <= item.count
                && !matches!(bin.supply, Supply::Count(count) if copies > count)
        };
        match moves.iter().position(|one| !is_legal(one)) {
            Some(index) => Err(Error::InvalidOption(format!(
                "Move {} uses a bin or an item that is not there.",
                index + 1
            ))),
            None if instance.has_rules() => game.check_rules().map(|()| game),
            None => Ok(game),
        }
    }

    fn check_rules(&self) -> Result<(), Error> {
        self.stacks().covers().try_for_each(|Cover { bin, items }| {
            let broken = broken_rule(self.instance, bin, items);
            broken.map_or(Ok(()), |rule| {
                Err(Error::InvalidOption(Words(self.instance).breach(bin, rule)))
            })
        })
    }

    /// The `(bin, copy)` of each stack, in rising order.
    fn slots(&self) -> Vec<(usize, usize)> {
        let mut slots = Vec::new();
        for one in &self.moves {
            if let Err(position) = slots.binary_search(&(one.bin, one.copy)) {
                slots.insert(position, (one.bin, one.copy));
            }
        }
        slots
    }

    /// The stacks, by bin and then by copy.
    pub fn stacks(&self) -> Packing {
        let mut stacks = Packing::default();
        for slot in self.slots() {
            stacks.push(
                slot.0,
                self.moves.iter().filter(|one| (one.bin, one.copy) == slot).map(|one| one.item),
            );
        }
        stacks
    }

    /// The best that placing more items can lead to. In the solution, each stack that falls short
    /// is a bin of its own, after the instance's, which demands what the stack lacks.
    fn best_ending(&self, effort: Effort) -> Result<Ending, Error> {
        let mut bins = self.instance.bins().to_vec();
        let mut items = self.instance.items().to_vec();
        let mut rules = self.instance.rules().filter(|_| self.instance.has_rules()).cloned();
        let mut earned = 0;
        let mut short = Vec::new();
        for (stack, slot) in self.stacks().covers().zip(self.slots()) {
            stack.items.iter().for_each(|&item| items[item].count -= 1);
            let Bin { revenue, ref mut supply, .. } = bins[stack.bin];
            if let Supply::Count(count) = supply {
                *count -= 1;
            }
            match self.instance.rest_of(stack.bin, stack.items) {
                None => earned += revenue,
                Some((demand, rest)) => {
                    if let Some(rules) = &mut rules {
                        *rules.bin_mut(bins.len()) = rest;
                    }
                    bins.push(Bin { demand, revenue, supply: Supply::Count(1), name: None });
                    short.push(slot);
                }
            }
        }
        let mut rest = self.instance.with_entries(bins, items)?;
        if let Some(rules) = rules {
            rest = rest.obeying(rules);
        }
        let solution = branch_and_bound::ALGORITHM.solve_with(
            &rest,
            &Options { without_patterns: effort.without_patterns, ..Options::default() }
                .for_revenue_alone(),
            &mut WorkBudget(effort.work),
            None,
        )?;
        Ok(Ending {
            least: earned + solution.revenue,
            most: earned + solution.upper_bound,
            earned,
            solution,
            short,
        })
    }

    /// Says whether the optimum can still be reached, and what to do next.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidInstance`] if the begun bins, added to the instance's own, take its
    /// revenues past the limit.
    pub fn hint(&self) -> Result<Hint, Error> {
        self.hint_with(Effort::USUAL)
    }

    pub(crate) fn hint_with(&self, effort: Effort) -> Result<Hint, Error> {
        let words = Words(self.instance);
        let optimum = self.with_moves(Vec::new()).best_ending(effort)?;
        let ending = self.best_ending(effort)?;
        let target = words.revenue(optimum.least);
        let hint = |reachable, text| Hint { reachable, text, play: None, take_back: None };

        if ending.least >= optimum.most {
            let target = words.revenue(ending.least);
            let Some(play) = self.next_move(&ending).filter(|_| ending.earned < ending.least)
            else {
                return Ok(hint(Some(true), format!("You have reached the optimum, {target}.")));
            };
            let size = words.named_item(play.item);
            let bin = words.bin(play.bin);
            let text = format!(
                "The optimum, {target}, is still in reach. Putting {size} in bin {bin} keeps it so."
            );
            return Ok(Hint { play: Some(play), ..hint(Some(true), text) });
        }
        if ending.most >= optimum.least || optimum.least < optimum.most {
            return Ok(hint(
                None,
                "This position is too hard to settle in a moment. Try a smaller instance.".into(),
            ));
        }

        let (blamed, is_enough) = self.blame(optimum.least, effort)?;
        let size = words.named_item(self.moves[blamed].item);
        let bin = words.bin(self.moves[blamed].bin);
        let advice = match is_enough {
            Some(true) => format!("Take {size} back out of bin {bin}, and it is in reach again."),
            Some(false) => format!(
                "Take {size} back out of bin {bin}, where it first slipped away. More must go after that."
            ),
            None => format!("Take {size} back out of bin {bin}, and then ask again."),
        };
        let most = words.revenue(ending.most);
        let text = format!(
            "From here at most {most} is possible, short of the optimum, {target}. {advice}"
        );
        Ok(Hint { take_back: Some(blamed), ..hint(Some(false), text) })
    }

    /// In a game that cannot reach the `optimum`: the latest move that is the only one in the way, or
    /// else the first misstep. It also says whether taking that back is enough, if the searches tell.
    fn blame(&self, optimum: u64, effort: Effort) -> Result<(usize, Option<bool>), Error> {
        let reaches = |moves: Vec<Move>| {
            let Ending { least, most, .. } = self.with_moves(moves).best_ending(effort)?;
            Ok::<_, Error>((least >= optimum || most < optimum).then_some(least >= optimum))
        };
        let mut misstep = None;
        let mut is_lost_after = true;
        for index in (0..self.moves.len()).rev() {
            let before = &self.moves[..index];
            let without = reaches([before, &self.moves[index + 1..]].concat())?;
            if without == Some(true) {
                return Ok((index, without));
            }
            if misstep.is_none() {
                let earlier = if index == 0 { Some(true) } else { reaches(before.to_vec())? };
                if earlier == Some(true) {
                    misstep = Some((index, without.filter(|_| is_lost_after)));
                }
                is_lost_after = earlier == Some(false);
            }
        }
        Ok(misstep.expect("a game with no moves reaches the optimum"))
    }

    fn with_moves(&self, moves: Vec<Move>) -> Self {
        Self { instance: self.instance, moves }
    }

    /// A move towards an ending, in a bin that is already begun if there is one.
    fn next_move(&self, ending: &Ending) -> Option<Move> {
        let cover = ending.solution.packing.covers().max_by_key(|cover| cover.bin)?;
        let fresh = self.moves.iter().map(|one| one.copy.saturating_add(1)).max().unwrap_or(0);
        let begun = cover.bin.checked_sub(self.instance.bins().len());
        let (bin, copy) = begun.map_or((cover.bin, fresh), |index| ending.short[index]);
        Some(Move { item: cover.items[0], bin, copy })
    }
}

struct Ending {
    /// The revenue so far, and what the best ending is known to lie between.
    earned: u64,
    least: u64,
    most: u64,
    solution: Solution,
    /// The `(bin, copy)` of each stack that falls short.
    short: Vec<(usize, usize)>,
}

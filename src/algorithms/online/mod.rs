//! Online covering: the items arrive one by one, and no move is taken back.
//!
//! An online algorithm is a `Policy`. It is shown one item and the `Line` of open bins, and nothing
//! else, so it cannot look ahead. `Line::feed` is the driver: it asks the policy, and makes the move.
//! `pack` feeds it a whole instance and narrates, and a [`Stream`] lets a program feed it.

mod line;
mod narration;
#[cfg(not(feature = "wasm-light"))]
mod stream;

pub(crate) use line::{Line, Move, OpenBin};
pub(super) use narration::name_of;
#[cfg(not(feature = "wasm-light"))]
pub use stream::{Arrival, Stream};

use super::{Options, Run};
use crate::model::{Error, Instance, Packing, Rule, Solution};
use crate::trace::{Panel, Weight, Words};

/// How many bins may be open at once, unless the options say.
pub const DEFAULT_OPEN_BINS: usize = 8;
/// The most that the options may ask for.
pub const MAX_OPEN_BINS: usize = 1000;

/// A run is asked whether to stop once in this many items.
const ITEMS_PER_QUESTION: usize = 4096;

/// Where a policy sends an item.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Choice {
    /// Into the bin in this lane. If the lane is free, the next bin opens there.
    Lane(usize),
    ThrowAway,
    /// It has no answer, which ends the run. Only a person or their code may say so.
    #[cfg_attr(not(any(test, target_arch = "wasm32")), expect(dead_code))]
    Stop,
}

/// Why a policy chose as it did.
pub(crate) struct Reason {
    /// An index into its pseudocode.
    pub line: usize,
    /// Whole sentences, or none.
    pub text: String,
    pub panel: Option<Panel>,
}

/// An online algorithm.
pub(crate) trait Policy {
    fn choose(&mut self, size: u64, line: &Line) -> Choice;

    /// Explains the last choice. `line` is as it was then.
    fn reason(&self, words: Words<'_>, size: u64, line: &Line) -> Reason;

    /// The name of a lane that has a purpose of its own.
    fn lane_name(&self, _lane: usize, _line: &Line) -> Option<String> {
        None
    }

    /// From now on, each length is this many times as many units.
    fn rescale(&mut self, _factor: u64) {}
}

/// Sets an algorithm up for the bins of an instance. It must not read the items.
pub(crate) type Start = fn(&Instance, &Options) -> Result<(Line, Box<dyn Policy + Send>), Error>;

/// The number of bins that the options allow to be open.
pub(crate) fn open_bins(options: &Options) -> Result<usize, Error> {
    match options.open_bins.unwrap_or(DEFAULT_OPEN_BINS) {
        lanes @ 1..=MAX_OPEN_BINS => Ok(lanes),
        _ => Err(Error::InvalidOption(format!(
            "The number of open bins must be from 1 to {MAX_OPEN_BINS}."
        ))),
    }
}

/// Refuses an instance with a rule that a [`Line`] does not keep to.
pub(crate) fn only_limits(instance: &Instance, who: &str) -> Result<(), Error> {
    if !instance.has_rules() {
        return Ok(());
    }
    let mut of_bins = (0..instance.bins().len()).flat_map(|bin| instance.rules_of(bin).listed());
    let is_apart = |item| instance.labels_of(item).apart.is_some();
    if of_bins.all(|rule| matches!(rule, Rule::MaxItems | Rule::MaxLoad))
        && !(0..instance.items().len()).any(is_apart)
    {
        return Ok(());
    }
    Err(Error::NotApplicable(format!(
        "{who} keeps to a limit on a bin's items or load, and cannot obey your other rules. \
         Use Branch and bound."
    )))
}

/// The solution of an algorithm in the table.
pub(super) fn solve(run: &mut Run<'_>, start: Start, last_line: usize) -> Result<Solution, Error> {
    let (line, mut policy) = start(run.instance, run.options)?;
    let packing = pack(run, line, &mut *policy, last_line)?;
    Ok(run.solution(packing))
}

/// Runs a person's policy, or that of their code. It sees every open bin, the empty ones too.
#[cfg(any(test, all(target_arch = "wasm32", feature = "wasm-lab")))]
pub(crate) fn run_guest(
    id: &'static str,
    instance: &Instance,
    options: &Options,
    policy: &mut dyn Policy,
    observer: Option<&mut dyn crate::trace::Observer>,
) -> Result<Solution, Error> {
    let line = Line::new(instance, open_bins(options)?).eager();
    Run::outside_the_table(id, instance, observer, |run| pack(run, line, policy, 0))
}

/// What has been put where, which the line itself forgets.
#[derive(Default)]
struct Ledger {
    /// The items in each lane's bin.
    stacks: Vec<Vec<usize>>,
    packing: Packing,
    /// The bin of each cover.
    covered: Vec<OpenBin>,
    /// How many items have arrived.
    arrived: usize,
}

impl Ledger {
    fn enter(&mut self, item: usize, made: Move) {
        self.arrived += 1;
        let Move::Put { lane, bin } = made else { return };
        self.stacks.resize_with(self.stacks.len().max(lane + 1), Vec::new);
        self.stacks[lane].push(item);
        if bin.lack() == 0 {
            self.packing.push(bin.bin, self.stacks[lane].drain(..));
            self.covered.push(bin);
        }
    }
}

/// Feeds the items of an instance to a policy, in their order, and gives the bins that it covers.
pub(super) fn pack(
    run: &mut Run<'_>,
    mut line: Line,
    policy: &mut dyn Policy,
    last_line: usize,
) -> Result<Packing, Error> {
    let instance = run.instance;
    let items = instance.items().iter().enumerate().filter(|(_, item)| item.size > 0);
    let items: Vec<_> =
        items.flat_map(|(index, item)| std::iter::repeat_n(index, item.count)).collect();
    let mut ledger = Ledger::default();
    narration::begun(run, &line, policy, &items);

    for (position, &item) in items.iter().enumerate() {
        // With one lane, an item takes no longer than reading it did, so the run is never stopped.
        let is_due = position % ITEMS_PER_QUESTION == ITEMS_PER_QUESTION - 1 && line.limit() > 1;
        if line.is_over() || is_due && run.meter.spend(ITEMS_PER_QUESTION * line.limit()).is_err() {
            break;
        }
        let size = instance.items()[item].size;
        let is_told = run.wants(Weight::Move);
        let mut reason = None;
        let made = line.feed(size, policy, &mut |policy, before| {
            reason = is_told.then(|| policy.reason(Words(instance), size, before));
        })?;
        if made == Move::Stopped {
            return Ok(ledger.packing);
        }
        ledger.enter(item, made);
        if let Some(reason) = reason {
            run.tell(narration::moved(
                Words(instance),
                (&line, policy),
                &ledger,
                &items,
                made,
                reason,
            ));
        }
    }
    narration::ran_out(run, &line, &ledger.packing, last_line);
    Ok(ledger.packing)
}

//! The steps of an online run, each with its conveyor.

use super::{Ledger, Line, Move, OpenBin, Policy, Reason};
use crate::algorithms::Run;
use crate::model::Packing;
use crate::trace::{Conveyor, Sketch, Station, Step, Weight, Words};

/// Up to this many lanes are all drawn. Of more, a run of `LANES_OF_MANY` is.
const MAX_LANES: usize = 12;
const LANES_OF_MANY: usize = 8;
/// How many of the covered bins are seen leaving.
const LEAVING: usize = 2;
const BELT: usize = 30;

pub(super) fn begun(run: &mut Run<'_>, line: &Line, policy: &dyn Policy, items: &[usize]) {
    run.report(Weight::Milestone, |_| {
        let open = match line.limit() {
            1 => "One bin is open at a time.".into(),
            limit if limit > super::MAX_OPEN_BINS => "Any number of bins may be open.".into(),
            limit => format!("Up to {limit} bins are open at once."),
        };
        let text = format!("The items arrive one by one, and no move is taken back. {open}");
        let conveyor = conveyor((line, policy), &Ledger::default(), items, None);
        Step::new(0, text, &Packing::default()).sketching(Some(Sketch::Conveyor(conveyor)))
    });
}

pub(super) fn moved(
    words: Words<'_>,
    (line, policy): (&Line, &dyn Policy),
    ledger: &Ledger,
    items: &[usize],
    made: Move,
    reason: Reason,
) -> Step {
    let mut stacks = ledger.packing.clone();
    for (lane, bin) in line.open().filter(|(_, bin)| bin.load > 0) {
        stacks.push(bin.bin, ledger.stacks[lane].iter().copied());
    }
    let put = if let Move::Put { lane, bin } = made { Some((lane, bin)) } else { None };
    let result = put.map_or("It is thrown away.".into(), |(_, bin)| {
        let name = name_of(words, &bin);
        let load = words.size(bin.load);
        let demand = words.size(bin.demand);
        match bin.lack() {
            0 => format!("It covers bin {name}, with {load} of {demand}."),
            _ => format!("It brings bin {name} to {load} of {demand}."),
        }
    });
    let size = words.item(items[ledger.arrived - 1]);
    let gap = if reason.text.is_empty() { "" } else { " " };
    let text = format!("An item of {size} arrives. {}{gap}{result}", reason.text);
    let conveyor = conveyor((line, policy), ledger, items, put);
    let step = Step::new(reason.line, text, &stacks).with(reason.panel);
    Step { bin: put.map(|(_, bin)| bin.bin), ..step.sketching(Some(Sketch::Conveyor(conveyor))) }
}

pub(super) fn ran_out(run: &mut Run<'_>, line: &Line, packing: &Packing, last_line: usize) {
    let mut begun = line.open().map(|(_, bin)| bin).filter(|bin| bin.load > 0);
    let Some(first) = begun.next() else { return };
    run.report(Weight::Milestone, |words| match 1 + begun.count() {
        1 => {
            let needs = words.needs(first.bin);
            let load = words.size(first.load);
            let text = format!("{needs} The items ran out at {load}, so it stays uncovered.");
            Step::new(last_line, text, packing).about(first.bin)
        }
        bins => {
            let load = words.size(line.open().map(|(_, bin)| bin.load).sum());
            let text =
                format!("The items ran out. {bins} open bins stay uncovered, with {load} in them.");
            Step::new(last_line, text, packing)
        }
    });
}

/// "B", or "A #3" for one of several copies.
pub(crate) fn name_of(words: Words<'_>, bin: &OpenBin) -> String {
    match words.has_copies(bin.bin) {
        true => format!("{}\u{a0}#{}", words.bin(bin.bin), bin.copy + 1),
        false => words.bin(bin.bin),
    }
}

fn conveyor(
    (line, policy): (&Line, &dyn Policy),
    ledger: &Ledger,
    items: &[usize],
    put: Option<(usize, OpenBin)>,
) -> Conveyor {
    let station = |bin: &OpenBin, items: &[usize]| Station {
        bin: bin.bin,
        copy: bin.copy,
        items: items.into(),
        lane: None,
        name: None,
        flagged: put.is_some_and(|(_, put)| put == *bin),
    };
    let in_lane = |lane: usize| {
        let stack = ledger.stacks.get(lane).map_or(&[][..], Vec::as_slice);
        let is_free = line.held(lane).is_none() && line.limit() > 1;
        let name = policy.lane_name(lane, line).or(is_free.then(|| "new".into()));
        Some(Station { lane: Some(lane), name, ..station(line.at(lane)?, stack) })
    };
    let shown = if line.limit() <= MAX_LANES { line.limit() } else { LANES_OF_MANY };
    let first = put.map_or(0, |(lane, _)| lane - lane % shown);
    let mut stations: Vec<_> = (first..first + shown).filter_map(in_lane).collect();
    let in_sight = stations.iter().filter(|station| !station.items.is_empty()).count();

    let gone = ledger.covered.len().saturating_sub(LEAVING);
    let lanes = stations.len();
    for (cover, bin) in ledger.packing.covers().zip(&ledger.covered).skip(gone) {
        stations.insert(lanes, station(bin, cover.items));
    }
    Conveyor {
        stations,
        places: shown + LEAVING,
        unseen: line.open().filter(|(_, bin)| bin.load > 0).count() - in_sight,
        belt: items[ledger.arrived..].iter().take(BELT).copied().collect(),
        arrived: ledger.arrived,
    }
}

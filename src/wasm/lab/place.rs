//! A user's `place` as a policy. The driver hands it each item in turn, as it does any other.

use wasm_bindgen::prelude::*;

use super::code::Program;
use crate::algorithms::online::{Choice, Line, OpenBin, Policy, Reason};
use crate::model::Instance;
use crate::trace::Words;
use crate::wasm::to_json;

#[wasm_bindgen(typescript_custom_section)]
const TURN: &str = "/** An item's size, and the lanes that have changed. One that is now empty has no bin. */
export type Turn = [size: number, lanes: [lane: number, bin: [isNew: boolean, demand: number, revenue: number, load: number, lack: number] | null][]];";

pub(super) struct Place<'a> {
    instance: &'a Instance,
    program: &'a Program,
    /// The lane that took the last item, and its bin then. Before the first item, all are news.
    last: Option<Option<(usize, OpenBin)>>,
    /// The index of the line of code that made the last choice.
    line: usize,
    pub failure: Option<JsValue>,
}

impl<'a> Place<'a> {
    pub fn new(instance: &'a Instance, program: &'a Program) -> Self {
        Self { instance, program, last: None, line: 0, failure: None }
    }

    fn turn(&self, size: u64, line: &Line) -> String {
        let length = |units| self.instance.size_scale().to_float(units);
        let news = |lane: usize, before: Option<OpenBin>| {
            let bin = line.held(lane).map(|bin| {
                let is_new = before.is_none_or(|old| (old.bin, old.copy) != (bin.bin, bin.copy));
                let revenue = self.instance.bins()[bin.bin].revenue;
                let revenue = self.instance.revenue_scale().to_float(revenue);
                (is_new, length(bin.demand), revenue, length(bin.load), length(bin.lack()))
            });
            (lane, bin)
        };
        let lanes: Vec<_> = match self.last {
            None => line.open().map(|(lane, _)| news(lane, None)).collect(),
            Some(last) => last.map(|(lane, bin)| news(lane, Some(bin))).into_iter().collect(),
        };
        to_json(&(length(size), lanes))
    }
}

impl Policy for Place<'_> {
    fn choose(&mut self, size: u64, line: &Line) -> Choice {
        let answer = self.program.place(&self.turn(size, line));
        let Ok(answer) = answer.map_err(|failure| self.failure = Some(failure)) else {
            return Choice::Stop;
        };
        let &[lane, code_line] = &answer[..] else { return Choice::Lane(usize::MAX) };
        let lane = (lane as usize).checked_sub(1);
        self.line = code_line as usize;
        self.last = Some(lane.and_then(|lane| Some((lane, *line.held(lane)?))));
        lane.map_or(Choice::ThrowAway, Choice::Lane)
    }

    fn reason(&self, _words: Words<'_>, _size: u64, _line: &Line) -> Reason {
        Reason { line: self.line, text: String::new(), panel: None }
    }
}

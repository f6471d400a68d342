//! The sections of a format code, which stand between its semicolons.

use std::cmp::Ordering;

use crate::formats::number::is_unit;
use crate::model::unit::{is_currency, may_lead};

/// Several times what Excel allows.
const MAX_CODE_CHARACTERS: usize = 1000;

/// A fourth section is for text.
const MAX_SECTIONS: usize = 3;

#[derive(Clone, PartialEq)]
pub(super) struct Section {
    pub condition: Option<Condition>,
    pub shape: Shape,
    pub unit: String,
    pub unit_first: bool,
    /// The commas after its digits. Each divides the number that is shown by 1000.
    pub commas: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Decimal,
    Percent,
    Fraction,
    /// `[h]:mm` is elapsed time, and `h:mm` starts again each day.
    Time {
        is_elapsed: bool,
        has_decimals: bool,
    },
    Date,
    /// It shows no digits, as `"-"` does.
    Words,
    /// LibreOffice saves the result of a comparison as a number in `"TRUE";"TRUE";"FALSE"`.
    Truth,
}

/// Like `>=1000`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Condition {
    below: bool,
    equal: bool,
    above: bool,
    limit: f64,
}

/// A section, sorted into its kinds of characters.
#[derive(Default)]
struct Tokens {
    condition: Option<Condition>,
    /// The codes of digits, times and dates, in lower case.
    codes: String,
    /// The text that stands before the first code, and after it.
    before: String,
    after: String,
    is_elapsed: bool,
}

/// The sections that are for numbers. There is at least one.
pub(super) fn parse(code: &str) -> Vec<Section> {
    let mut sections = Vec::new();
    let mut tokens = Tokens::default();
    let mut characters = code.chars().take(MAX_CODE_CHARACTERS);
    while let Some(c) = characters.next() {
        match c {
            ';' if sections.len() + 1 == MAX_SECTIONS => break,
            ';' => sections.push(std::mem::take(&mut tokens).into_section()),
            '"' => tokens.text().extend(characters.by_ref().take_while(|&c| c != '"')),
            '\\' => tokens.text().extend(characters.next()),
            '_' | '*' => drop(characters.next()),
            '+' | '-' if tokens.codes.ends_with('e') => {}
            '[' => {
                let inside: String = characters.by_ref().take_while(|&c| c != ']').collect();
                tokens.add_bracket(&inside);
            }
            _ if c.is_ascii_alphanumeric() || "#?/%:.,".contains(c) => {
                tokens.codes.push(c.to_ascii_lowercase());
            }
            _ => tokens.text().push(c),
        }
    }
    let is_for_text = !sections.is_empty() && tokens.before.contains('@');
    if !is_for_text {
        sections.push(tokens.into_section());
    }
    sections
}

impl Section {
    pub fn applies_to(&self, number: f64) -> bool {
        self.condition.is_none_or(|condition| condition.holds(number))
    }

    pub fn takes_all_positive(&self) -> bool {
        self.condition.is_none_or(|condition| condition.limit == 0.0 && condition.above)
    }

    /// How often to divide the stored number by 1000, to have it in the unit. Accounts that show
    /// thousands of dollars as `$#,##0,` still store dollars.
    pub fn divisions(&self) -> usize {
        let is_scaled = !self.unit.is_empty() && !is_currency(&self.unit.to_lowercase());
        if is_scaled { self.commas } else { 0 }
    }
}

impl Condition {
    fn parse(text: &str) -> Option<Self> {
        let limit = text.trim_start_matches(['<', '=', '>']);
        let signs = &text[..text.len() - limit.len()];
        Some(Self {
            below: signs.contains('<'),
            equal: signs.contains('='),
            above: signs.contains('>'),
            limit: limit.trim().parse().ok().filter(|_| !signs.is_empty())?,
        })
    }

    fn holds(self, number: f64) -> bool {
        match number.partial_cmp(&self.limit) {
            Some(Ordering::Less) => self.below,
            Some(Ordering::Equal) => self.equal,
            Some(Ordering::Greater) => self.above,
            None => false,
        }
    }
}

impl Tokens {
    fn text(&mut self) -> &mut String {
        if self.codes.is_empty() { &mut self.before } else { &mut self.after }
    }

    /// A currency, elapsed time or a condition. Colours and locales say nothing of the number.
    fn add_bracket(&mut self, inside: &str) {
        if let Some(currency) = inside.strip_prefix('$') {
            self.text().extend(currency.split('-').next());
        } else if !inside.is_empty() && inside.chars().all(|c| "hmsHMS".contains(c)) {
            self.codes += &inside.to_ascii_lowercase();
            self.is_elapsed = true;
        } else {
            self.condition = Condition::parse(inside).or(self.condition);
        }
    }

    fn into_section(self) -> Section {
        let shape = self.shape();
        let commas = if shape == Shape::Decimal { scaling_commas(&self.codes) } else { 0 };
        let before = self.before.trim();
        let after = self.after.trim();
        let unit = [before, after]
            .into_iter()
            .find(|text| !text.is_empty() && is_unit(text) && !names_scale(text, commas));
        Section {
            condition: self.condition,
            shape,
            unit: unit.unwrap_or_default().into(),
            unit_first: unit == Some(before) && may_lead(before),
            commas,
        }
    }

    fn shape(&self) -> Shape {
        let codes = self.codes.replace("general", "0").replace("am/pm", "").replace("a/p", "");
        match () {
            () if codes.contains(['y', 'm', 'd', 'h', 's']) => self.time_or_date(&codes),
            () if codes.contains('%') => Shape::Percent,
            () if codes.contains("?/") || codes.contains("#/") => Shape::Fraction,
            () if codes.is_empty() && self.before == "TRUE" => Shape::Truth,
            () if codes.is_empty() => Shape::Words,
            () => Shape::Decimal,
        }
    }

    /// An m with no hours or seconds beside it is a month. Only seconds have decimals.
    fn time_or_date(&self, codes: &str) -> Shape {
        let whole = codes.trim_end_matches('0');
        let has_decimals = whole.ends_with("s.") || whole.ends_with("s,");
        let clock = if has_decimals { whole } else { codes };
        // The slash is that of AM/PM in Chinese.
        let is_time = clock.chars().all(|c| "hms:.,/".contains(c))
            && !clock.contains("mmm")
            && (self.is_elapsed || clock.contains(['h', 's']));
        if is_time {
            Shape::Time { is_elapsed: self.is_elapsed, has_decimals }
        } else {
            Shape::Date
        }
    }
}

/// A comma between two digits groups them. One at the end of the digits, or before the point, scales.
fn scaling_commas(codes: &str) -> usize {
    let trailing = |digits: &str| digits.len() - digits.trim_end_matches(',').len();
    codes.trim_start_matches(',').split('.').map(trailing).sum()
}

/// Whether a text that could be a unit stands for "millions" or the like, as in `0.0,,"M"`. After one
/// comma, a small m is for metres that are stored as millimetres.
fn names_scale(text: &str, commas: usize) -> bool {
    matches!((text, commas), ("M" | "MM" | "G" | "T", 1..) | ("m" | "mm" | "mi", 2) | ("t", 4))
}

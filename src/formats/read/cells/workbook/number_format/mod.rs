//! What a workbook's number format says about a number: its unit, or that it is a fraction, a time or
//! a date. The format codes are those of ECMA-376, part 1, sections 18.8.30 and 18.8.31.

mod digits;
mod section;

use section::{Section, Shape};

/// One section, or several of which a condition picks one.
#[derive(Clone, PartialEq)]
pub(super) struct NumberFormat {
    conditional: Vec<Section>,
    otherwise: Section,
}

impl Default for NumberFormat {
    fn default() -> Self {
        Self::of("General")
    }
}

impl NumberFormat {
    /// `code` is like `0.00 "kg"`, `[$€-407] #,##0`, `[h]:mm` or `[>=1000]0.0,"kg";0"g"`.
    pub fn of(code: &str) -> Self {
        let mut sections = section::parse(code);
        // Sections that go by the sign show one unit in several ways.
        if sections[0].takes_all_positive() {
            return Self { conditional: Vec::new(), otherwise: sections.swap_remove(0) };
        }
        // The second of three is for negative numbers, unless it says otherwise.
        if sections.len() == 3 && sections[1].condition.is_none() {
            sections.remove(1);
        }
        let otherwise = sections.pop_if(|last| last.condition.is_none());
        let otherwise = otherwise.unwrap_or_else(|| section::parse("General").swap_remove(0));
        Self { conditional: sections, otherwise }
    }

    /// A format that an .xlsx or an .xls may use by its number alone.
    pub fn built_in(id: u32) -> Self {
        Self::of(match id {
            9 | 10 => "0%",
            12 | 13 => "# ?/?",
            // 27 to 36 and 50 to 58 vary with the East Asian locale. Only two are times in all.
            18..=21 | 32 | 33 | 45 => "h:mm:ss",
            14..=17 | 22 | 27..=36 | 50..=58 => "yyyy-mm-dd",
            42 | 44 => "$0",
            46 => "[h]:mm:ss",
            47 => "mm:ss.0",
            _ => "General",
        })
    }

    /// Whether it leaves every number as it is stored, with no unit.
    pub fn is_plain(&self) -> bool {
        self.sections().all(|section| section.shape == Shape::Decimal && section.unit.is_empty())
    }

    pub fn shows_truth(&self) -> bool {
        self.otherwise.shape == Shape::Truth
    }

    /// The number as text that says as much as the cell does, or nothing if it is a date.
    pub fn text(&self, number: f64) -> Option<String> {
        let section = self.section_for(number);
        let decimal = || digits::decimal(number, section.divisions());
        let digits = match section.shape {
            Shape::Date => return None,
            Shape::Time { is_elapsed, has_decimals } => {
                return digits::duration(number, is_elapsed, has_decimals);
            }
            Shape::Percent => return Some(format!("{}%", (number * 1e11).round() / 1e9)),
            Shape::Fraction => digits::fraction(number).unwrap_or_else(decimal),
            Shape::Decimal | Shape::Words | Shape::Truth => decimal(),
        };
        Some(match (section.unit.as_str(), section.unit_first) {
            ("", _) => digits,
            (unit, true) => format!("{unit}{digits}"),
            (unit, false) => format!("{digits} {unit}"),
        })
    }

    fn sections(&self) -> impl Iterator<Item = &Section> {
        self.conditional.iter().chain([&self.otherwise])
    }

    /// Sections that differ in scale show one quantity in several units. The least scaled one is
    /// nearest to what is stored, and reading every number by it keeps them comparable, even where
    /// it has no unit.
    fn section_for(&self, number: f64) -> &Section {
        let shown = self.conditional.iter().find(|section| section.applies_to(number));
        let shown = shown.unwrap_or(&self.otherwise);
        let finer = self
            .sections()
            .filter(|other| other.shape == Shape::Decimal && other.commas < shown.commas);
        finer.min_by_key(|other| other.commas).unwrap_or(shown)
    }
}

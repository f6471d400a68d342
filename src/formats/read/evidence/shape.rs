//! What a column's own cells suggest that it holds.

use crate::formats::number::Form;
use crate::formats::read::limits::MAX_SHOWN_COLUMNS;
use crate::formats::read::tables::Table;
use crate::formats::read::words::totals_label;
use crate::model::unit::{Measure, is_currency};

const MAX_ROWS: usize = 200;
/// Every three columns of numbers are tried as a product, up to this many.
const MAX_FACTORS: usize = 12;

/// Of the first rows of one column.
#[derive(Clone, Default)]
pub(in crate::formats::read) struct Shape {
    /// One for each row, and NaN where it has none.
    values: Vec<f64>,
    pub numbers: usize,
    pub texts: usize,
    /// How many of those texts are words, and not dates, errors or other figures.
    pub words: usize,
    /// How many of those texts are units.
    units: usize,
    measure: Option<&'static Measure>,
    /// Whether they name several measures, so that the numbers beside them are wrong without them.
    pub measures_differ: bool,
    /// Whether some number has a fraction, a measure, or a currency or a percent sign.
    has_parts: bool,
    pub has_measure: bool,
    pub has_money: bool,
    /// Any unit at all, such as `pcs`.
    pub has_unit: bool,
}

pub(in crate::formats::read) fn shapes(table: &Table<'_>) -> Vec<Shape> {
    let rows = table.rows().take(MAX_ROWS).filter(|row| row.has_number());
    let rows: Vec<_> =
        rows.filter(|row| row.cells().all(|cell| totals_label(cell.text).is_none())).collect();
    let width = rows.iter().filter_map(|row| Some(row.cells().last()?.column + 1)).max();
    let blank = Shape { values: vec![f64::NAN; rows.len()], ..Shape::default() };
    let mut shapes = vec![blank; width.unwrap_or(0).min(MAX_SHOWN_COLUMNS)];
    for (at, row) in rows.iter().enumerate() {
        for cell in row.cells().take_while(|cell| cell.column < MAX_SHOWN_COLUMNS) {
            let shape = &mut shapes[cell.column];
            let Some(written) = cell.written().ok().filter(|_| cell.is_number) else {
                shape.texts += usize::from(!matches!(cell.text, "-" | "–" | "—"));
                shape.words += usize::from(is_wordy(cell.text));
                let measure = Measure::find(cell.text.trim_end_matches('.'));
                shape.units += usize::from(measure.is_some() || is_currency(cell.text));
                shape.measure = shape.measure.or(measure);
                shape.measures_differ |= measure.is_some() && measure != shape.measure;
                continue;
            };
            shape.values[at] = written.roughly(table.sheet.likely_mark());
            shape.numbers += 1;
            shape.has_parts |= shape.values[at].fract() != 0.0;
            shape.has_measure |= Measure::find(written.unit).is_some();
            shape.has_unit |= !matches!(written.unit, "" | "x" | "×");
            shape.has_money |= is_currency(written.unit) || written.form == Form::Percent;
        }
    }
    shapes
}

fn is_wordy(text: &str) -> bool {
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    let is_figure =
        text.starts_with(char::is_numeric) && text.contains([':', '/', '-']) && letters < 4;
    letters > 0 && !is_figure && !text.starts_with('#')
}

impl Shape {
    pub fn is_of_words(&self) -> bool {
        self.words > self.numbers
    }

    /// The ratio of each row's number to that in the other column, where both have one.
    pub fn ratios(&self, other: &Self) -> impl Iterator<Item = f64> + Clone {
        let ratios = self.values.iter().zip(&other.values).map(|(own, other)| own / other);
        ratios.filter(|ratio| ratio.is_finite())
    }

    /// Whether it gives the other column's numbers again, perhaps in another unit and rounded.
    pub fn restates(&self, other: &Self) -> bool {
        let Some(first) = self.ratios(other).next() else { return false };
        let is_near = |one: f64, other: f64| (one / other - 1.0).abs() < 0.04;
        let is_of_units = [1.0, 10.0, 60.0, 100.0, 1000.0, 3600.0]
            .into_iter()
            .any(|ratio| is_near(first, ratio) || is_near(first, 1.0 / ratio));
        // Two rows are in proportion by chance too often.
        let rows = if is_of_units { 2 } else { 4 };
        self.most() > 1.1 * self.least()
            && self.ratios(other).count() >= rows
            && self.ratios(other).all(|ratio| is_near(ratio, first))
    }

    /// Whether most of its rows have a number that is more than 0.
    pub fn is_filled(&self) -> bool {
        2 * self.values().filter(|&value| value > 0.0).count() > self.values.len()
    }

    pub fn values(&self) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().copied().filter(|value| !value.is_nan())
    }

    /// A slip or two does not make text of it.
    pub fn is_numeric(&self) -> bool {
        self.numbers > 0 && self.numbers >= self.texts
    }

    pub fn is_of_units(&self) -> bool {
        self.numbers == 0 && self.units > 0 && self.units == self.texts
    }

    /// Whether it could count something.
    pub fn is_whole(&self) -> bool {
        self.is_numeric() && !self.has_parts && !self.has_measure && !self.has_money
    }

    /// Whether it numbers its rows: 1, 2, 3.
    pub fn is_serial(&self) -> bool {
        let first = self.values().next().unwrap_or(0.0);
        let counts_up =
            self.values().zip(0..).all(|(value, step)| value == first + f64::from(step));
        self.is_whole() && counts_up && self.numbers >= if first <= 1.0 { 3 } else { 5 }
    }

    pub fn counts_from_one(&self) -> bool {
        self.values().zip(1..).all(|(value, row)| value == f64::from(row))
    }

    pub fn least(&self) -> f64 {
        self.values().fold(f64::INFINITY, f64::min)
    }

    pub fn most(&self) -> f64 {
        self.values().fold(0.0, f64::max)
    }

    pub fn median(&self) -> f64 {
        let mut values: Vec<_> = self.values().collect();
        values.sort_unstable_by(f64::total_cmp);
        values.get(values.len() / 2).copied().unwrap_or(0.0)
    }

    /// Whether every row that has a number here has one in the other column too.
    pub fn lies_within(&self, other: &Self) -> bool {
        self.values.iter().zip(&other.values).all(|(own, other)| own.is_nan() || !other.is_nan())
    }

    pub fn is_as_long_as(&self, other: &Self) -> bool {
        self.lies_within(other) && other.lies_within(self)
    }

    /// Its sum, with each number multiplied by the one beside it in `counts`.
    pub fn total(&self, counts: Option<&Self>) -> f64 {
        let count =
            |at: usize| counts.map(|counts| counts.values[at]).filter(|count| !count.is_nan());
        let amounts = self.values.iter().enumerate().filter(|(_, value)| !value.is_nan());
        amounts.map(|(at, value)| value * count(at).unwrap_or(1.0)).sum()
    }
}

/// A column that is, in every row, another column times a count.
#[derive(Clone, Copy)]
pub(in crate::formats::read) struct Product {
    pub total: usize,
    pub each: usize,
    pub count: usize,
}

pub(in crate::formats::read) fn products(shapes: &[Shape]) -> Vec<Product> {
    let numeric: Vec<_> =
        (0..shapes.len()).filter(|&at| shapes[at].is_numeric()).take(MAX_FACTORS).collect();
    let mut products = Vec::new();
    for &total in numeric.iter().rev() {
        for &count in numeric.iter().filter(|&&count| count != total && shapes[count].is_whole()) {
            let factors = numeric.iter().filter(|&&each| each != total && each != count);
            let holds = |&&each: &&usize| is_product(&shapes[total], &shapes[each], &shapes[count]);
            products.extend(factors.filter(holds).map(|&each| Product { total, each, count }));
        }
    }
    products
}

/// A total may be rounded, or be in a larger metric unit. The last row may hold sums.
fn is_product(total: &Shape, each: &Shape, count: &Shape) -> bool {
    let rows = total.values.iter().zip(&each.values).zip(&count.values);
    let rows: Vec<_> = rows
        .map(|((&total, each), count)| (total, each * count))
        .filter(|(total, product)| !(total + product).is_nan())
        .collect();
    let checked = &rows[..rows.len() - usize::from(rows.len() > 2)];
    let holds_in = |ratio: f64| {
        checked.iter().all(|&(total, product)| {
            let error = (total - product / ratio).abs();
            let is_rounded_to = |step: f64| {
                ((total / step).round() * step - total).abs() < 1e-9
                    && error < step.min(total / 20.0)
            };
            error <= 0.0051_f64.min(total / 100.0).max(total / 500.0)
                || [1.0, 0.1].into_iter().any(is_rounded_to)
        })
    };
    !rows.is_empty() && [1.0, 100.0, 1000.0].into_iter().any(holds_in)
}

//! The sums, means and extremes that a row under a list might hold.

use super::is_close;
use super::line::Line;
use crate::model::gcd;

/// Whole numbers up to this are often the sum of others by chance.
const SMALL: f64 = 12.0;

pub(super) fn is_small(amount: f64) -> bool {
    amount <= SMALL && amount.fract() == 0.0
}

#[derive(Clone, Copy, Default)]
pub(super) struct Sums {
    pub entries: usize,
    pub amount: f64,
    /// With each amount multiplied by its count.
    weighted: f64,
}

impl Sums {
    pub fn of(lines: &[Line]) -> Self {
        let mut sums = Self::default();
        lines.iter().for_each(|line| sums.add(line));
        sums
    }

    pub fn add(&mut self, line: &Line) {
        if !line.amount.is_nan() {
            self.entries += 1;
            self.amount += line.amount;
            self.weighted += line.amount * if line.count.is_nan() { 1.0 } else { line.count };
        }
    }

    pub fn is_in(&self, line: &Line) -> bool {
        self.amount > 0.0
            && [self.amount, self.weighted].iter().any(|&sum| is_close(line.amount, sum))
    }
}

pub(super) struct Statistic {
    pub name: &'static str,
    value: f64,
    /// How unlikely an entry is to equal it by chance.
    pub weight: u32,
    may_be_rounded: bool,
}

impl Statistic {
    pub fn is_in(&self, line: &Line) -> bool {
        let rounded = [10.0, 100.0, 1e3, 1e4].map(|scale| (self.value * scale).round() / scale);
        let is_rounded = || {
            rounded.iter().any(|&value| value.fract() != 0.0 && is_close(line.amount, value))
                || (line.amount - self.value).abs() < 1e-5
        };
        self.value > 0.0
            && (is_close(line.amount, self.value) || self.may_be_rounded && is_rounded())
    }
}

pub(super) fn statistics_of(data: &[Line]) -> Vec<Statistic> {
    let sums = Sums::of(data);
    let count = data.len() as f64;
    let amounts = || data.iter().map(|line| line.amount);
    let least = amounts().fold(f64::INFINITY, f64::min);
    let most = amounts().fold(0.0, f64::max);
    let mean = sums.amount / count;
    let squares: f64 = amounts().map(|amount| (amount - mean).powi(2)).sum();
    let many = u32::from(data.len() > 2);
    // 5 + 10 + 15 is 30 as easily as 1 + 2 + 3 is 6.
    let step = data
        .iter()
        .take(20)
        .fold(0, |step, line| {
            gcd(step, if line.amount.fract() == 0.0 { line.amount as u64 } else { 1 })
        })
        .max(1);
    let of_sum =
        |sum: f64| 2 + many - u32::from(is_small(sum / if many > 0 { step as f64 } else { 1.0 }));
    let of_entry = u32::from(!is_small(most));
    let is_new = !amounts().any(|amount| is_close(amount, mean));
    let are_whole = amounts().all(|amount| amount.fract() == 0.0);
    let of_mean = 1 + many
        * (u32::from(is_new && !is_small(mean)) + u32::from(are_whole && mean.fract() != 0.0));
    let mut all = vec![
        ("sum", sums.amount, of_sum(sums.amount), false),
        ("sum", sums.weighted, of_sum(sums.weighted), false),
    ];
    if least < most {
        all.extend([
            ("maximum", most, of_entry, false),
            ("minimum", least, of_entry, false),
            ("mean", mean, of_mean, true),
            ("number", count, of_entry, false),
            ("range", most - least, 0, false),
            ("standard deviation", (squares / (count - 1.0)).sqrt(), 1, true),
        ]);
    }
    all.dedup_by(|later, earlier| later.0 == earlier.0 && later.1 == earlier.1);
    let statistic =
        |(name, value, weight, may_be_rounded)| Statistic { name, value, weight, may_be_rounded };
    all.into_iter().map(statistic).collect()
}

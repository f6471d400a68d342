//! The currencies and measures that may stand beside a number, and exact conversions between measures.

use super::{Fraction, NumberError, gcd};

const CURRENCY_SIGNS: &str = "$ € £ ¥ ₹ ₽ ₩ ₪ ₺ ₴ ₫ ₦ ₱ ฿ ¢ ￥";
const CURRENCIES: &str = "usd eur gbp jpy chf cad aud nzd cny rmb inr brl mxn sek nok dkk pln czk huf \
    rub zar krw try irr kr zł kč fr lei руб р 円 元 us$ r$ a$ c$ ca$ au$ nz$ hk$ euro euros dollars";
/// These are never converted. A ton, a gallon and a megabyte each have more than one size.
const OTHERS: &str = "% m2 m² kb mb gb tb kw kwh pc pcs unit units ton tons gal gallon gallons";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Length,
    Mass,
    Volume,
    Time,
    Data,
}

/// A unit that converts exactly to the others of its kind.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Measure {
    pub kind: Kind,
    /// In micrometres, nanograms, millilitres, seconds or bytes. The inch and the pound are defined
    /// by the international agreement of 1959.
    pub size: u64,
    /// Its symbol, and then its names. A name of three letters or more may take a plural s.
    names: &'static str,
}

const fn measure(kind: Kind, size: u64, names: &'static str) -> Measure {
    Measure { kind, size, names }
}

static MEASURES: [Measure; 29] = [
    measure(Kind::Length, 1_000, "mm millimetre millimeter millimètre milímetro мм 毫米"),
    measure(
        Kind::Length,
        10_000,
        "cm centimetre centimeter zentimeter centimètre centímetro см 厘米",
    ),
    measure(Kind::Length, 100_000, "dm decimetre decimeter"),
    measure(Kind::Length, 1_000_000, "m metre meter mètre metro м 米"),
    measure(Kind::Length, 1_000_000_000, "km kilometre kilometer км"),
    measure(Kind::Length, 25_400, "in inch inches zoll \" ″ ” '' ’’"),
    measure(Kind::Length, 304_800, "ft foot feet ' ′ ’"),
    measure(Kind::Length, 914_400, "yd yds yard"),
    measure(Kind::Length, 1_609_344_000, "mi mile"),
    measure(Kind::Mass, 1_000_000, "mg milligram"),
    measure(Kind::Mass, 1_000_000_000, "g gram gramm gramme gramo г 克"),
    measure(
        Kind::Mass,
        1_000_000_000_000,
        "kg kgs kilo kilogram kilogramm kilogramme kilogramo кг",
    ),
    measure(Kind::Mass, 1_000_000_000_000_000, "t tonne tonnen"),
    measure(Kind::Mass, 28_349_523_125, "oz ounce"),
    measure(Kind::Mass, 453_592_370_000, "lb lbs pound"),
    measure(Kind::Volume, 1, "ml millilitre milliliter cm3 cm³"),
    measure(Kind::Volume, 10, "cl centilitre centiliter"),
    measure(Kind::Volume, 100, "dl decilitre deciliter"),
    measure(Kind::Volume, 1_000, "l litre liter litro"),
    measure(Kind::Volume, 1_000_000, "m³ m3"),
    measure(Kind::Time, 1, "s sec second sekunden"),
    measure(Kind::Time, 60, "min minute minuten minuto"),
    measure(Kind::Time, 3_600, "h hr hrs hour std stunden heure hora"),
    measure(Kind::Time, 86_400, "days day"),
    measure(Kind::Data, 1, "bytes"),
    measure(Kind::Data, 1 << 10, "KiB"),
    measure(Kind::Data, 1 << 20, "MiB"),
    measure(Kind::Data, 1 << 30, "GiB"),
    measure(Kind::Data, 1 << 40, "TiB"),
];

impl Measure {
    #[inline(never)]
    pub fn find(word: &str) -> Option<&'static Self> {
        let singular = word.strip_suffix(['s', 'S']).filter(|stem| stem.len() > 2).unwrap_or(word);
        MEASURES.iter().find(|unit| is_among(unit.names, word) || is_among(unit.names, singular))
    }

    pub fn symbol(&self) -> &'static str {
        self.names.split(' ').next().unwrap_or_default()
    }

    /// Whether amounts in all these units are decimals in this one.
    pub fn holds_decimals_of<'m>(&self, mut others: impl Iterator<Item = &'m Self>) -> bool {
        others.all(|other| 10_u64.pow(12).is_multiple_of(self.size / gcd(other.size, self.size)))
    }

    /// An amount of this unit, in another of its kind.
    pub fn convert(&self, amount: Fraction, to: &Self) -> Result<Fraction, NumberError> {
        amount.times(self.size, to.size)
    }
}

#[inline(never)]
fn is_among(list: &str, word: &str) -> bool {
    list.as_bytes()
        .split(|&byte| byte == b' ')
        .any(|unit| unit.eq_ignore_ascii_case(word.as_bytes()))
}

pub(crate) fn is_currency_sign(word: &str) -> bool {
    is_among(CURRENCY_SIGNS, word)
}

pub(crate) fn is_currency(word: &str) -> bool {
    is_currency_sign(word) || is_among(CURRENCIES, word)
}

pub(crate) fn is_unit(word: &str) -> bool {
    is_currency(word) || is_among(OTHERS, word) || Measure::find(word).is_some()
}

/// Whether it is a unit that may stand before its number. In `M8` and `Day 3`, the word is a name.
pub(crate) fn may_lead(word: &str) -> bool {
    let is_symbol = |unit: &Measure| word.len() == 2 && unit.symbol().eq_ignore_ascii_case(word);
    is_currency(word) || (word.len() == 2 && MEASURES.iter().any(is_symbol))
}

/// `$3.49` and `120 cm` as a number and a unit. Other text comes back whole, with no unit.
pub(crate) fn split_unit(text: &str) -> (&str, &str) {
    let text = text.trim();
    let bytes = text.as_bytes();
    let is_numeric = |byte: &u8| matches!(byte, b'0'..=b'9' | b'.' | b'-');
    let start = bytes.iter().position(is_numeric).unwrap_or(0);
    let end = bytes.iter().rposition(is_numeric).map_or(0, |last| last + 1);
    match (text[..start].trim(), &text[end..]) {
        // One letter straight after a number, as in 3S or 1l, is more likely a slip than a unit.
        ("", after) if after.len() == 1 && !matches!(after, "$" | "%" | "g" | "m") => (text, ""),
        ("", unit) if !unit.is_empty() && is_unit(unit.trim()) => (&text[start..end], unit.trim()),
        (unit, "") if !unit.is_empty() && may_lead(unit) => (&text[start..end], unit),
        _ => (text, ""),
    }
}

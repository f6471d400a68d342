//! The currencies and measures that may stand beside a number. None is ever converted.

const CURRENCY_SIGNS: &str = "$ € £ ¥ ₹ ₽ ₩ ₪ ₺ ₴ ₫ ₦ ₱ ฿ ¢ ￥";
const CURRENCIES: &str = "usd eur gbp jpy chf cad aud nzd cny rmb inr brl mxn sek nok dkk pln czk huf \
    rub zar krw try irr kr zł kč ft fr lei руб р 円 元 us$ r$ a$ c$ ca$ au$ nz$ hk$ euro euros dollars";
const MEASURES: &str = "mg g kg t lb lbs oz mm cm m km in yd ml cl l m2 m3 m² m³ s min h hr hrs \
    days kb mb gb tb kw kwh pc pcs unit units";

#[inline(never)]
fn is_among(list: &str, word: &str) -> bool {
    list.as_bytes()
        .split(|&byte| byte == b' ')
        .any(|unit| unit.eq_ignore_ascii_case(word.as_bytes()))
}

pub(crate) fn is_currency_sign(word: &str) -> bool {
    is_among(CURRENCY_SIGNS, word)
}

pub(crate) fn is_unit(word: &str) -> bool {
    // Every name with a digit in it comes here, and most are too long.
    word.len() <= "dollars".len()
        && [CURRENCY_SIGNS, CURRENCIES, MEASURES].iter().any(|list| is_among(list, word))
}

/// `$3.49` and `120 cm` as a number and a unit. Other text comes back whole, with no unit.
pub(crate) fn split_unit(text: &str) -> (&str, &str) {
    let (text, bytes) = (text.trim(), text.trim().as_bytes());
    let is_numeric = |byte: &u8| matches!(byte, b'0'..=b'9' | b'.' | b'-');
    let start = bytes.iter().position(is_numeric).unwrap_or(0);
    let end = bytes.iter().rposition(is_numeric).map_or(0, |last| last + 1);
    match (text[..start].trim(), &text[end..]) {
        // One letter straight after a number, as in 3S or 1l, is more likely a slip than a unit.
        ("", after) if after.len() == 1 && !matches!(after, "$" | "g" | "m") => (text, ""),
        ("", unit) | (unit, "") if !unit.is_empty() && is_unit(unit.trim()) => {
            (&text[start..end], unit.trim())
        }
        _ => (text, ""),
    }
}

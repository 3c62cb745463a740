//! Every way in which a number is written.

use super::{gcd, tidy};

/// How a problem writes its totals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// Two decimals at most, and no commas.
    Count,
    Amount,
    Money,
}

impl Notation {
    pub fn total(self, value: f64) -> String {
        match self {
            Self::Count => short(value),
            Self::Amount => amount(value),
            Self::Money => money(value),
        }
    }

    pub fn ratio(self, value: f64) -> String {
        if self == Self::Count { short(value) } else { ratio(value) }
    }
}

/// Rounded to at most `places` decimals, with no trailing zeros.
pub fn decimal(value: f64, places: u32) -> String {
    let scale = 10u64.pow(places);
    let scaled = (value.abs() * scale as f64).round() as u64;
    let sign = if value < 0.0 && scaled > 0 { "−" } else { "" };
    let fraction = (scale + scaled % scale).to_string();
    match fraction[1..].trim_end_matches('0') {
        "" => format!("{sign}{}", scaled / scale),
        digits => format!("{sign}{}.{digits}", scaled / scale),
    }
}

/// With as many decimals as it takes to read back the same, up to twelve.
pub fn exact(value: f64) -> String {
    let scaled = |places: u32| value * 10f64.powi(places as i32);
    let is_enough = |&places: &u32| {
        scaled(places).abs() > 1e15 || scaled(places).round() / 10f64.powi(places as i32) == value
    };
    decimal(value, (0..12).find(is_enough).unwrap_or(12))
}

/// The usual two decimals.
pub fn short(value: f64) -> String {
    decimal(value, 2)
}

/// `1234567` as `1,234,567`.
pub fn grouped(value: usize) -> String {
    match value / 1000 {
        0 => value.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), value % 1000),
    }
}

/// "1 fault", "2 faults".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A fraction in lowest terms: "3" or "3/2".
pub fn fraction(numerator: u64, denominator: u64) -> String {
    let divisor = gcd(numerator, denominator).max(1);
    match denominator / divisor {
        1 => (numerator / divisor).to_string(),
        below => format!("{}/{below}", numerator / divisor),
    }
}

/// With all its decimals, so that a column lines up.
pub fn fixed(value: f64, places: usize) -> String {
    let text = decimal(value, places as u32);
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    format!("{whole}.{fraction:0<places$}")
}

/// With commas between thousands. A short decimal is shown whole, and a long one to two places.
pub fn amount(value: f64) -> String {
    if value.is_infinite() {
        return "∞".to_owned();
    } else if value < 0.0 {
        return format!("−{}", amount(-value));
    } else if value >= 1e16 {
        let power = value.log10().floor();
        return format!("{}e{}", short(value / 10f64.powi(power as i32)), power as u32);
    }
    let is_short = value < 1e7 && tidy(value) == (value * 1e4).round() / 1e4;
    let places = match value {
        ..0.01 => 8,
        _ if is_short => 4,
        ..1e13 => 2,
        _ => 0,
    };
    let mut text = decimal(value, places);
    let mut end = text.find('.').unwrap_or(text.len());
    while end > 3 && text.is_ascii() {
        end -= 3;
        text.insert(end, ',');
    }
    text
}

/// As [`amount`], but `12.50` for `12.5`.
pub fn money(value: f64) -> String {
    let text = amount(value);
    if text.bytes().rev().nth(1) == Some(b'.') { text + "0" } else { text }
}

/// To the two places of the scoreboard.
pub fn ratio(value: f64) -> String {
    if value < 1000.0 { short(value) } else { amount(value.round()) }
}

/// As [`amount`] with no commas, for a move or a spreadsheet.
pub fn plain(value: f64) -> String {
    amount(value).replace(',', "")
}

/// A chance, to `places` decimals. It never rounds a doubt into a certainty.
pub fn percent(chance: f64, places: u32) -> String {
    let (share, grain) = (100.0 * chance, 0.1f64.powi(places as i32));
    if chance > 0.0 && share < grain / 2.0 {
        format!("<{}%", decimal(grain, places))
    } else if chance < 1.0 && share >= 100.0 - grain / 2.0 {
        format!(">{}%", decimal(100.0 - grain, places))
    } else {
        decimal(share, places) + "%"
    }
}

//! Amounts and ratios as they are shown.

use super::tidy;
use crate::engine::{Score, Tally};
use crate::number::{decimal, short};

/// With commas between thousands. A short decimal is shown whole, and a long one to two places.
pub fn amount(value: f64) -> String {
    if value.is_infinite() {
        return "∞".to_owned();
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

pub fn bound(worst: f64) -> String {
    if worst.is_finite() { format!("bound {}", ratio(worst)) } else { "no bound".to_owned() }
}

pub fn percent(chance: f64) -> String {
    decimal(chance * 100.0, 1) + "%"
}

pub fn tally(label: &str, value: f64, write: fn(f64) -> String) -> Tally {
    Tally { label: label.to_owned(), value: Some(value), text: write(value) }
}

/// As [`amount`] with no commas, for a move or a spreadsheet.
pub fn plain(value: f64) -> String {
    amount(value).replace(',', "")
}

/// Adds a note, and writes a ratio of any size.
pub fn score(score: Score, note: String) -> Score {
    let ratio_text = score.ratio.map_or(score.ratio_text, ratio);
    Score { ratio: score.ratio.filter(|ratio| ratio.is_finite()), ratio_text, note, ..score }
}

/// The largest of 1, 2 or 5 times a power of ten that is at most `size`.
pub fn round_size(size: f64) -> f64 {
    let power = 10f64.powi((size.log10() + 1e-9).floor() as i32);
    tidy(power * [5.0, 2.0].into_iter().find(|first| first * power <= size * (1.0 + 1e-9)).unwrap_or(1.0))
}

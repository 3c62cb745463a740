//! Whole numbers as people type them.

use super::grouped;
use crate::error::quoted;
use crate::{Result, refuse};
use std::ops::RangeInclusive;

/// Reads a whole number such as `3`, `3.0`, `10,000` or `10 000`. `what` starts the message.
pub fn read_whole(text: &str, what: &str, range: RangeInclusive<usize>) -> Result<usize> {
    let text = text.trim();
    let (low, high) = (grouped(*range.start()), grouped(*range.end()));
    match whole(text) {
        Some(value) if range.contains(&value) => Ok(value),
        _ if text.is_empty() => refuse!("{what} is empty. Give a whole number from {low} to {high}."),
        _ => refuse!("{what} must be a whole number from {low} to {high}, not {}.", quoted(text)),
    }
}

fn whole(text: &str) -> Option<usize> {
    // "1.000" is a thousand in much of the world, so three zeros are not taken as decimals.
    let text = text.strip_suffix(".0").or(text.strip_suffix(".00")).unwrap_or(text);
    let mut groups = text.split([',', ' ', '\u{a0}', '\u{202f}', '_']);
    let mut digits = groups.next().filter(|first| !first.is_empty())?.to_owned();
    for group in groups {
        digits.push_str((group.len() == 3).then_some(group)?);
    }
    digits.parse().ok()
}

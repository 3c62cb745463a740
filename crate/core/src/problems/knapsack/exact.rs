//! The exact optimum of more items than the page draws. The problem is NP-hard, so a few are refused.

use super::methods::meet_in_the_middle;
use crate::number::gcd;
use crate::{Error, Result};

/// As many items as [`meet_in_the_middle`] always manages.
pub const ALWAYS_SOLVED: usize = 40;
const MOST_BITS: u64 = 400_000_000;
const QUICK_WORD_STEPS: u64 = 10_000_000;
const MOST_WORD_STEPS: u64 = 1_000_000_000;

/// The largest sum of `weights` that is at most `capacity`.
pub fn optimum(weights: &[u64], capacity: u64) -> Result<u64> {
    let mut weights: Vec<u64> =
        weights.iter().copied().filter(|weight| (1..=capacity).contains(weight)).collect();
    let total = weights.iter().fold(0u64, |sum, &weight| sum.saturating_add(weight));
    if total <= capacity {
        return Ok(total);
    }
    let unit = weights.iter().fold(0, |unit, &weight| gcd(unit, weight));
    weights.iter_mut().for_each(|weight| *weight /= unit);
    let (count, capacity) = (weights.len(), capacity / unit);
    let (has_many, word_steps) = (count > ALWAYS_SOLVED, (capacity / 64).saturating_mul(count as u64));
    let is_table_quick = word_steps <= QUICK_WORD_STEPS;
    let best = if has_many && !is_table_quick && fills_exactly(&mut weights, capacity) {
        Some(capacity)
    } else if has_many && capacity <= MOST_BITS && word_steps <= MOST_WORD_STEPS {
        Some(by_table(&weights, capacity as usize))
    } else {
        meet_in_the_middle(&weights, capacity).map(|load| load.weight)
    };
    let message = "The exact optimum of these weights would take too long. Give at most 40, or round them.";
    best.map(|best| best * unit).ok_or_else(|| Error::new(message).at("weights"))
}

/// Dynamic programming, with a bit for each sum.
fn by_table(weights: &[u64], capacity: usize) -> u64 {
    let mut reached = vec![0u64; capacity / 64 + 1];
    let has = |reached: &[u64], sum: usize| reached[sum / 64] >> (sum % 64) & 1 == 1;
    reached[0] = 1;
    for &weight in weights {
        let (words, bits) = (weight as usize / 64, weight % 64);
        for word in (words..reached.len()).rev() {
            let carried = if bits > 0 && word > words { reached[word - words - 1] >> (64 - bits) } else { 0 };
            reached[word] |= reached[word - words] << bits | carried;
        }
        if has(&reached, capacity) {
            break;
        }
    }
    (0..=capacity).rev().find(|&sum| has(&reached, sum)).unwrap_or(0) as u64
}

/// Many items can nearly always fill the sack, which proves the optimum. The heavy ones go in until
/// the room is about half of what the lightest weigh, where the sums of those lie thickest.
fn fills_exactly(weights: &mut [u64], capacity: u64) -> bool {
    weights.sort_unstable();
    let (light, heavy) = weights.split_at(ALWAYS_SOLVED);
    let kept = light.iter().fold(0u64, |sum, &weight| sum.saturating_add(weight)) / 2;
    let room = heavy.iter().rev().fold(capacity, |room, &weight| {
        if weight <= room && room - weight >= kept.saturating_sub(light[0]) { room - weight } else { room }
    });
    meet_in_the_middle(light, room).is_some_and(|load| load.weight == room)
}

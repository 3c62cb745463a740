//! The cuts of an input that the proofs use.

use super::{Input, Outcome};
use std::ops::Range;

/// The longest runs of at most k distinct pages. The given start counts as requested first, so
/// from a full start the first phase opens at the first fault, and earlier hits are in none.
pub fn phases(input: &Input, k: usize) -> Vec<Range<usize>> {
    let mut seen_in = vec![0; input.pages];
    let (mut stamp, mut distinct) = (1, input.initial.len());
    input.initial.iter().for_each(|&page| seen_in[page as usize] = stamp);
    let mut starts = if distinct < k && !input.requests.is_empty() { vec![0] } else { Vec::new() };
    for (time, &page) in input.requests.iter().enumerate() {
        if seen_in[page as usize] != stamp {
            if distinct == k {
                (stamp, distinct) = (stamp + 1, 0);
                starts.push(time);
            }
            seen_in[page as usize] = stamp;
            distinct += 1;
        }
    }
    let ends = starts.iter().skip(1).copied().chain([input.requests.len()]);
    starts.iter().zip(ends).map(|(&start, end)| start..end).collect()
}

/// Each finished phase, moved on by one request so that it ends with the first of the next.
pub fn shifted(phases: &[Range<usize>]) -> Vec<Range<usize>> {
    phases.windows(2).map(|pair| pair[0].start + 1..pair[1].start + 1).collect()
}

/// The input cut after every k faults. What follows the last cut is left out.
pub fn pieces(outcomes: &[Outcome], k: usize) -> Vec<Range<usize>> {
    let faults = outcomes.iter().enumerate().filter(|(_, outcome)| outcome.is_fault());
    let mut start = 0;
    faults.skip(k - 1).step_by(k).map(|(time, _)| std::mem::replace(&mut start, time + 1)..time + 1).collect()
}

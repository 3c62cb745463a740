//! Paging: textbook answers, bounds, expectations, adversaries and the board.

mod adversaries;
mod board;
mod bounds;
mod expectations;
mod homework;
mod proofs;
mod rules;
#[path = "../support/mod.rs"]
mod support;
mod textbook;

use hindsight_core::problems::paging::{Input, Page, Setup, Totals, policy, run};
use proptest::prelude::*;

/// One page for each word; equal words are the same page.
fn pages(text: &str) -> Vec<Page> {
    text.split_whitespace()
        .map(|word| word.bytes().fold(0, |page, byte| page * 128 + Page::from(byte)))
        .collect()
}

fn totals(name: &str, k: usize, initial: &[Page], requests: &[Page]) -> Totals {
    run(policy(name).unwrap(), &Setup::new(k), Input::new(initial, requests))
}

/// A small game: k, a start that is empty, partial or full, and requests.
fn games(most_frames: usize, longest: usize) -> impl Strategy<Value = (usize, Vec<Page>, Vec<Page>)> {
    (1..=most_frames, 1..=3usize).prop_flat_map(move |(k, spare)| {
        let start = prop_oneof![Just(0), Just(k), 0..=k].prop_map(|given| (0..given as Page).collect());
        (Just(k), start, prop::collection::vec(0..(k + spare) as Page, 0..=longest))
    })
}

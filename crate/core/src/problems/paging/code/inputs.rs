//! Inputs that code is tried on.

use crate::dice::{Dice, Seeded, Stream};
use crate::problems::paging::Page;

const LETTERS: Page = 26;
/// The letters, and then as many numbers: objects order keys that look like numbers in a way of their own.
pub const PAGES: usize = 2 * LETTERS as usize;

pub fn name(page: Page) -> String {
    if page < LETTERS { char::from(b'A' + page as u8).to_string() } else { (page - LETTERS + 1).to_string() }
}

/// Every input of this length whose pages first come in the order A, B, C, …
pub fn all_of_length(length: usize) -> impl Iterator<Item = Vec<Page>> {
    std::iter::successors(Some(vec![0; length]), |last: &Vec<Page>| {
        let may_rise = |&time: &usize| last[..time].iter().any(|&earlier| earlier >= last[time]);
        let time = (1..last.len()).rfind(may_rise)?;
        let mut next = last.clone();
        next[time] += 1;
        next[time + 1..].fill(0);
        Some(next)
    })
}

/// Seeded inputs with their numbers of frames, the short ones first.
pub fn assorted() -> impl Iterator<Item = (usize, Vec<Page>)> {
    let mut dice = Seeded::new(1, Stream::Sampling);
    let sizes = [(40, 12), (400, 2), (3000, 1)].into_iter().flat_map(|(length, count)| {
        [2, 3, 4, 5, 8, 16, 1]
            .into_iter()
            .flat_map(move |k| (0..2 * count).map(move |index| (k, length, index)))
    });
    sizes.map(move |(k, length, index)| {
        let (first, pages) = (index % 2 * LETTERS, k + 1 + dice.roll(k.min(8)));
        // Half of the requests come back to one of the last few, as programs do.
        let mut requests: Vec<Page> = Vec::new();
        while requests.len() < length {
            let again = requests.iter().rev().nth(dice.roll(2 * k)).filter(|_| dice.roll(2) == 0);
            requests.push(again.copied().unwrap_or_else(|| first + dice.roll(pages) as Page));
        }
        (k, requests)
    })
}

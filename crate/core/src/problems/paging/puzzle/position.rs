//! A level's position up to the renaming of pages, which keeps the search for par small.

use super::{Goal, PagingPuzzle};
use crate::problems::paging::expected::{Effort, Outlook};
use crate::problems::paging::worst_case::Optimum;
use crate::problems::paging::{Page, Run, Setup};

/// All that the rest of the game depends on, with pages numbered in the order of their mention.
pub fn position(puzzle: &PagingPuzzle, requests: &[Page]) -> Vec<u64> {
    let (input, end) = (puzzle.input(requests), requests.len());
    let (mut key, mut mentioned) = (Vec::new(), Vec::new());
    let mut number = |page: Page| {
        if !mentioned.contains(&page) {
            mentioned.push(page);
        }
        mentioned.iter().take_while(|&&other| other != page).count() as u64
    };
    let mut describe = |policy, k| {
        let mut run = Run::new(policy, &Setup::new(k), input);
        run.skip_to(end);
        let shape = run.machine.shape();
        key.extend(shape.words.into_iter().chain([u64::MAX]).chain(shape.pages.into_iter().map(&mut number)));
    };
    match puzzle.goal {
        Goal::Duel { rival, k } => {
            describe(puzzle.policy, puzzle.k);
            describe(rival, k);
        }
        // Random marking's chances show its marks, which are all that its expected cost depends on.
        Goal::ExpectedLead => {
            let chances = Outlook {
                policy: puzzle.policy,
                setup: &Setup::new(puzzle.k),
                input,
                stops: &[end],
                focus: end,
                effort: Effort::LIVE,
            }
            .forecast()
            .chances;
            let mut pages: Vec<u64> =
                (0..).zip(chances).map(|(page, chance)| ((chance * 1e9) as u64) << 8 | page).collect();
            pages.sort_unstable();
            key.extend(pages.into_iter().map(|entry| entry & !0xff | number((entry & 0xff) as Page)));
        }
        _ => describe(puzzle.policy, puzzle.k),
    }
    if !matches!(puzzle.goal, Goal::Faults | Goal::Duel { .. }) {
        let Optimum { mut caches, faults } = Optimum::after(input, puzzle.k).expect("levels are small");
        for cache in &mut caches {
            *cache = puzzle.palette().iter().map(|&page| (*cache >> page & 1) << number(page)).sum();
        }
        caches.sort_unstable();
        key.extend(caches);
        key.extend(matches!(puzzle.goal, Goal::Allowance(_)).then_some(faults as u64));
    }
    key
}

//! What each victim has to be.

use crate::problems::paging::policies::{clock::CLOCK, lru::LRU};
use crate::problems::paging::{Change, Input, Narrator, Outcome, Page, PolicyInfo, Run, Setup};

/// A run of the user's code.
pub struct Attempt<'a> {
    pub k: usize,
    pub requests: &'a [Page],
    pub outcomes: &'a [Outcome],
    pub name: &'a dyn Fn(Page) -> String,
}

/// A rule for victims.
pub struct Rule {
    /// It goes on "This is".
    pub noun: &'static str,
    /// The time of the first victim that breaks it.
    pub first_breach: fn(&Attempt) -> Option<usize>,
    /// What is wrong with the victim of the last request. It goes on "your code evicts A, but".
    pub objection: fn(&Attempt) -> String,
}

pub const AS_LRU: Rule = Rule {
    noun: "LRU",
    first_breach: |attempt| first_difference(&LRU, attempt),
    objection: |attempt| other_choice(&LRU, attempt),
};

pub const AS_CLOCK: Rule = Rule {
    noun: "Clock",
    first_breach: |attempt| first_difference(&CLOCK, attempt),
    objection: |attempt| other_choice(&CLOCK, attempt),
};

pub const MARKING: Rule = Rule {
    noun: "a marking policy",
    first_breach: first_marked_victim,
    objection: |_| "that page is marked, and another is not".to_owned(),
};

fn first_difference(policy: &PolicyInfo, attempt: &Attempt) -> Option<usize> {
    let theirs = Run::new(policy, &Setup::new(attempt.k), Input::new(&[], attempt.requests));
    theirs.zip(attempt.outcomes).position(|(theirs, ours)| theirs.change != ours.change)
}

fn other_choice(policy: &PolicyInfo, &Attempt { k, requests, name, .. }: &Attempt) -> String {
    let mut run = Run::new(policy, &Setup::new(k), Input::new(&[], requests));
    run.skip_to(requests.len() - 1);
    let (victims, reason) = Narrator { input: requests, name }.next_eviction(&mut run);
    format!("{} evicts {victims}, {reason}", policy.label)
}

fn first_marked_victim(attempt: &Attempt) -> Option<usize> {
    let mut marked: Vec<Page> = Vec::new();
    attempt.requests.iter().zip(attempt.outcomes).position(|(&page, outcome)| {
        if !marked.contains(&page) {
            if marked.len() == attempt.k {
                marked.clear();
            }
            marked.push(page);
        }
        matches!(outcome.change, Change::Replace(victim) if marked.contains(&victim))
    })
}

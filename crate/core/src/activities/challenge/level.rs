//! A level's rules: what counts, when it ends, and what earns a star.

use crate::number::{counted, short};
use crate::problems::paging::expected::{Effort, expected};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, PolicyInfo, Run, Setup, run};

/// Expected costs are sums of fractions, so equal results may differ by a rounding.
pub(super) const ROUNDING: f64 = 1e-9;
const PAGES: [Page; 8] = [0, 1, 2, 3, 4, 5, 6, 7];

/// What the player makes as large as they can.
#[derive(Debug, Clone, Copy)]
pub enum Goal {
    /// The policy's faults.
    Faults,
    /// The policy's faults less OPT's.
    Lead,
    /// The policy's faults while OPT has at most this many. One more ends the game.
    Allowance(usize),
    /// The policy's faults less those of a rival with `k` frames.
    Duel { rival: &'static PolicyInfo, k: usize },
    /// The policy's expected faults less OPT's.
    ExpectedLead,
}

/// A short game with a par.
#[derive(Debug)]
pub struct Level {
    pub id: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    /// What it teaches, told once it is won.
    pub lesson: &'static str,
    pub policy: &'static PolicyInfo,
    pub k: usize,
    pub pages: usize,
    pub turns: usize,
    /// If not, the cache starts with the first k pages.
    pub starts_empty: bool,
    /// Whether the policy's cache is a secret until the end.
    pub hidden: bool,
    pub goal: Goal,
    /// How far below par one star and two stars are. Three take par.
    pub slack: [f64; 2],
}

impl Level {
    /// The pages on offer.
    pub fn palette(&self) -> &'static [Page] {
        &PAGES[..self.pages]
    }

    pub fn input<'a>(&self, requests: &'a [Page]) -> Input<'a> {
        let initial = &PAGES[..if self.starts_empty { 0 } else { self.k }];
        Input { pages: self.pages, ..Input::new(initial, requests) }
    }

    /// The number that the goal asks for, after these requests.
    pub fn result(&self, requests: &[Page]) -> f64 {
        let (input, setup) = (self.input(requests), Setup::new(self.k));
        let faults = |policy, k, input| run(policy, &Setup::new(k), input).faults as f64;
        let own = |input| faults(self.policy, self.k, input);
        match self.goal {
            Goal::Faults => own(input),
            Goal::Lead => own(input) - faults(&OPT, self.k, input),
            Goal::Allowance(_) => own(input.prefix(self.overdrawn_at(requests).unwrap_or(requests.len()))),
            Goal::Duel { rival, k } => own(input) - faults(rival, k, input),
            Goal::ExpectedLead => {
                expected(self.policy, &setup, input, Effort::LIVE).faults - faults(&OPT, self.k, input)
            }
        }
    }

    /// The time of the request that took OPT past its allowance.
    pub fn overdrawn_at(&self, requests: &[Page]) -> Option<usize> {
        let Goal::Allowance(allowed) = self.goal else { return None };
        let outcomes = Run::new(&OPT, &Setup::new(self.k), self.input(requests)).enumerate();
        outcomes.filter(|(_, outcome)| outcome.is_fault()).nth(allowed).map(|(time, _)| time)
    }

    pub fn is_over(&self, requests: &[Page]) -> bool {
        requests.len() >= self.turns || self.overdrawn_at(requests).is_some()
    }

    /// The results that earn one, two and three stars.
    pub fn targets(&self) -> [f64; 3] {
        [self.slack[0], self.slack[1], 0.0].map(|slack| self.par() - slack)
    }

    pub fn stars(&self, result: f64) -> usize {
        self.targets().iter().filter(|&&target| result >= target - ROUNDING).count()
    }

    /// What the result is called.
    pub fn measure(&self) -> &'static str {
        match self.goal {
            Goal::Faults | Goal::Allowance(_) => "Faults",
            Goal::Lead | Goal::Duel { .. } => "Lead",
            Goal::ExpectedLead => "Expected lead",
        }
    }

    /// "a lead of 4", "8 faults".
    pub fn describe(&self, result: f64) -> String {
        match self.goal {
            Goal::Faults | Goal::Allowance(_) => counted(result as usize, "fault"),
            Goal::Lead | Goal::Duel { .. } => format!("a lead of {}", short(result)),
            Goal::ExpectedLead => format!("an expected lead of {}", short(result)),
        }
    }
}

/// Pages are called A, B, C, …
pub(super) fn letter(page: Page) -> String {
    char::from(b'A' + page as u8).to_string()
}

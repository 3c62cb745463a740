//! The rules of paging's levels. A move's number is its page.

mod duel;
mod position;

use super::expected::{Effort, expected};
use super::game::CONCEALED;
use super::policies::opt::OPT;
use super::worst_case::Position;
use super::{Input, PROBLEM, Page, PolicyInfo, Run, Setup, run};
use crate::Result;
use crate::engine::teaching::{Attempt, Measure, Puzzle, Turns};
use crate::engine::{Audience, Board, Choice, Game, Problem, Scenario, Table};
use duel::Duel;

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

/// A policy, its cache, and a goal.
pub struct PagingPuzzle {
    pub policy: &'static PolicyInfo,
    pub k: usize,
    pub pages: usize,
    /// If not, the cache starts with the first k pages.
    pub starts_empty: bool,
    /// Whether the policy's cache is a secret until the end.
    pub is_hidden: bool,
    pub goal: Goal,
}

impl PagingPuzzle {
    /// The pages on offer.
    fn palette(&self) -> &'static [Page] {
        &PAGES[..self.pages]
    }

    fn input<'a>(&self, requests: &'a [Page]) -> Input<'a> {
        let initial = &PAGES[..if self.starts_empty { 0 } else { self.k }];
        Input { pages: self.pages, ..Input::new(initial, requests) }
    }

    /// The time of the request that took OPT past its allowance.
    fn overdrawn_at(&self, requests: &[Page]) -> Option<usize> {
        let Goal::Allowance(allowed) = self.goal else { return None };
        let outcomes = Run::new(&OPT, &Setup::new(self.k), self.input(requests)).enumerate();
        outcomes.filter(|(_, outcome)| outcome.is_fault()).nth(allowed).map(|(time, _)| time)
    }

    /// The same requests as an ordinary game against a policy.
    fn game(&self, attempt: Attempt, policy: &PolicyInfo, k: usize) -> Scenario {
        let initial: Vec<String> = self.input(&[]).initial.iter().copied().map(letter).collect();
        let moves = attempt.moves.iter().copied().map(letter).collect();
        Scenario { seed: attempt.seed, moves, ..Scenario::new(PROBLEM.name) }
            .with("policy", policy.name)
            .with("k", &k.to_string())
            .with("pages", &self.pages.to_string())
            .with("initial", &initial.join(" "))
    }

    fn own_game(&self, attempt: Attempt) -> Result<(&'static Problem, Scenario)> {
        let game = self.game(attempt, self.policy, self.k);
        Ok(match attempt.is_over {
            true => (&PROBLEM, PROBLEM.concluded(game)?),
            false => (if self.is_hidden { &CONCEALED } else { &PROBLEM }, game),
        })
    }

    fn duel(&self, attempt: Attempt) -> Result<Option<Duel>> {
        let Goal::Duel { rival, k } = self.goal else { return Ok(None) };
        Duel::new(&self.game(attempt, self.policy, self.k), &self.game(attempt, rival, k)).map(Some)
    }
}

impl Puzzle for PagingPuzzle {
    fn choices(&self, _: &Turns) -> Vec<Choice> {
        self.palette().iter().map(|&page| Choice::tile(&letter(page))).collect()
    }

    fn measure(&self) -> Measure {
        match self.goal {
            Goal::Faults | Goal::Allowance(_) => Measure::Faults,
            Goal::Lead => Measure::Lead("faults"),
            Goal::Duel { .. } => Measure::LeadOverRival,
            Goal::ExpectedLead => Measure::ExpectedLead("faults"),
        }
    }

    fn result(&self, requests: &Turns) -> f64 {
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

    fn has_ended(&self, requests: &Turns) -> bool {
        self.overdrawn_at(requests).is_some()
    }

    fn position(&self, requests: &Turns) -> Vec<u64> {
        position::position(self, requests)
    }

    fn best_result(&self, requests: &Turns, turns: usize) -> Option<f64> {
        let Goal::Lead = self.goal else { return None };
        let (policy, setup, so_far) = (self.policy, &Setup::new(self.k), self.input(requests));
        let position =
            Position { policy, setup, h: self.k, so_far, pages: self.palette(), counts_evictions: false };
        Some(position.best(turns).expect("levels are small").lead.into())
    }

    fn board(&self, attempt: Attempt, step: usize, audience: Audience) -> Result<Board> {
        if let Some(duel) = self.duel(attempt)? {
            return Ok(duel.board(step));
        }
        let (problem, game) = self.own_game(attempt)?;
        let board = problem.build_board(&Scenario { step: Some(step), ..game }, audience)?;
        Ok(Board { prompt: "Request".to_owned(), ..board })
    }

    fn table(&self, attempt: Attempt) -> Result<Table> {
        let (problem, game) = self.own_game(attempt)?;
        self.duel(attempt)?.map_or_else(|| problem.table(&game), |duel| duel.table())
    }

    fn facts(&self) -> String {
        let frames = match self.goal {
            Goal::Duel { k: fewer, .. } if fewer != self.k => format!("{fewer} and {}", self.k),
            _ => self.k.to_string(),
        };
        format!("{frames} frames, {} pages", self.pages)
    }

    fn mishap(&self, requests: &Turns) -> Option<&'static str> {
        self.has_ended(requests).then_some("That request took OPT over its budget")
    }

    fn phrases(&self, choice: &Choice) -> [String; 2] {
        ["Request", "Requesting"].map(|verb| format!("{verb} {}", choice.label))
    }

    fn is_random(&self) -> bool {
        self.policy.is_randomized()
    }
}

/// Pages are called A, B, C, …
fn letter(page: Page) -> String {
    char::from(b'A' + page as u8).to_string()
}

//! One side's whole game: ALG's or OPT's.

use super::PagingGame;
use crate::dice::Scripted;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Outcome, PolicyInfo, Run, Setup, Totals};
use std::cell::OnceCell;
use std::ops::Range;

/// What a policy did at every request.
pub struct History {
    outcomes: Vec<Outcome>,
    totals: Vec<Totals>,
}

/// A policy with its history.
pub struct Lane<'a> {
    pub label: &'a str,
    pub policy: &'static PolicyInfo,
    pub setup: Setup,
    input: Input<'a>,
    victims: &'a [usize],
    pub outcomes: &'a [Outcome],
    /// The totals after 0, 1, 2, … requests.
    pub totals: &'a [Totals],
}

impl<'a> Lane<'a> {
    pub fn alg(game: &'a PagingGame) -> Self {
        Self::new(game.policy, game.setup.clone(), game, &game.victims).with_history(&game.memo.alg)
    }

    /// Belady's choices on the whole input are optimal for each of its prefixes too, so these
    /// totals are the optimum at every step.
    pub fn opt(game: &'a PagingGame) -> Self {
        Self::new(&OPT, Setup::new(game.h), game, &[]).with_history(&game.memo.opt)
    }

    pub fn labelled(self, label: &'a str) -> Self {
        Self { label, ..self }
    }

    fn new(policy: &'static PolicyInfo, setup: Setup, game: &'a PagingGame, victims: &'a [usize]) -> Self {
        let input = Input { next_uses: game.trace.next_uses(), ..game.input() };
        Self { label: policy.label, policy, setup, input, victims, outcomes: &[], totals: &[] }
    }

    fn with_history(self, memo: &'a OnceCell<History>) -> Self {
        let History { outcomes, totals } = memo.get_or_init(|| {
            let (outcomes, mut sum): (Vec<Outcome>, _) = (self.run_to(0).collect(), Totals::default());
            let sums = outcomes.iter().map(|outcome| {
                sum.faults += usize::from(outcome.is_fault());
                sum.evictions += outcome.evictions(self.setup.k);
                sum
            });
            History { totals: [Totals::default()].into_iter().chain(sums).collect(), outcomes }
        });
        Self { outcomes, totals, ..self }
    }

    /// The same run, stopped after `time` requests.
    pub fn run_to(&self, time: usize) -> Run<'a> {
        let mut run = Run::new(self.policy, &self.setup, self.input);
        if !self.victims.is_empty() {
            run.dice = Box::new(Scripted(Vec::from(self.victims).into_iter()));
        }
        run.skip_to(time);
        run
    }

    pub fn faults_in(&self, stretch: &Range<usize>) -> usize {
        self.totals[stretch.end].faults - self.totals[stretch.start].faults
    }

    /// The first earlier choice that the last request has changed: its time, and what it was.
    pub fn revision(&self) -> Option<(usize, Outcome)> {
        let earlier = self.outcomes.len().checked_sub(1).filter(|_| self.policy.sees_future())?;
        let before = Run::new(self.policy, &self.setup, self.input.prefix(earlier));
        before.enumerate().find(|&(time, outcome)| outcome != self.outcomes[time])
    }
}

/// Both sides of a game, and the step on show.
pub struct Evidence<'a> {
    pub game: &'a PagingGame,
    pub alg: &'a Lane<'a>,
    pub opt: &'a Lane<'a>,
    pub step: usize,
}

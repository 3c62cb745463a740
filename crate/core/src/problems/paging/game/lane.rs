//! One side's whole game: ALG's or OPT's.

use super::Game;
use crate::dice::Scripted;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Outcome, PolicyInfo, Run, Setup, Totals};
use std::ops::Range;

/// A policy with what it did at every request.
pub struct Lane<'a> {
    pub policy: &'static PolicyInfo,
    pub setup: Setup,
    input: Input<'a>,
    victims: &'a [usize],
    pub outcomes: Vec<Outcome>,
    /// The totals after 0, 1, 2, … requests.
    pub totals: Vec<Totals>,
}

impl<'a> Lane<'a> {
    pub fn alg(game: &'a Game) -> Self {
        Self::new(game.policy, game.setup.clone(), game, &game.victims)
    }

    /// Belady's choices on the whole input are optimal for each of its prefixes too, so these
    /// totals are the optimum at every step.
    pub fn opt(game: &'a Game) -> Self {
        Self::new(&OPT, Setup::new(game.h), game, &[])
    }

    fn new(policy: &'static PolicyInfo, setup: Setup, game: &'a Game, victims: &'a [usize]) -> Self {
        let input = Input { next_uses: game.trace.next_uses(), ..game.input() };
        let mut lane =
            Self { policy, setup, input, victims, outcomes: Vec::new(), totals: vec![Totals::default()] };
        lane.outcomes = lane.run_to(0).collect();
        let mut totals = Totals::default();
        lane.totals.extend(lane.outcomes.iter().map(|outcome| {
            totals.faults += usize::from(outcome.is_fault());
            totals.evictions += outcome.evictions(lane.setup.k);
            totals
        }));
        lane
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
    pub game: &'a Game,
    pub alg: &'a Lane<'a>,
    pub opt: &'a Lane<'a>,
    pub step: usize,
}

//! A prefix and a loop, with what the ordinary simulator says that they cost.

use super::Question;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, Run, Setup};
use crate::solver::{Costs, Findings, motif};

/// A finished witness must cost the same in every round of a replay this long.
const CHECKED_REQUESTS: usize = 20_000;
const FEWEST_CHECKED_ROUNDS: usize = 100;
/// The most requests to replay while waiting for a loop to settle.
const LONGEST_WAIT: usize = 200_000;

/// An input that earns a ratio: `prefix` from an empty cache, then `round` for ever.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Witness {
    pub prefix: Vec<Page>,
    pub round: Vec<Page>,
    /// The policy's faults in every round, the first included.
    pub alg: usize,
    /// OPT's likewise.
    pub opt: usize,
}

impl Witness {
    /// The prefix and `rounds` rounds.
    pub fn requests(&self, rounds: usize) -> Vec<Page> {
        repeated(&self.prefix, &self.round, rounds)
    }

    pub fn costs(&self) -> Costs {
        Costs { alg: self.alg, opt: self.opt }
    }

    /// With nothing said yet of how good it is.
    pub(super) fn findings(self, states: usize) -> Findings {
        let (ratio, alg, opt) = (self.costs(), self.alg as f64, self.opt as f64);
        Findings { prefix: self.prefix, round: self.round, alg, opt, ratio, states, ..Findings::default() }
    }

    pub(super) fn length(&self) -> usize {
        self.prefix.len() + self.round.len()
    }

    /// What a loop earns for good, waiting as long as it takes for the faults to repeat.
    pub(super) fn of(question: &Question, prefix: &[Page], round: &[Page]) -> Option<Self> {
        [8, 64, 512].into_iter().filter(|rounds| rounds * round.len() <= LONGEST_WAIT).find_map(|rounds| {
            Self::settle_within(question, prefix, round, rounds, &mut 0)
                .filter(|witness| witness.holds(question, &mut 0))
        })
    }

    /// A quick try at what a loop earns. `work` grows by the requests replayed.
    pub(super) fn settle(
        question: &Question,
        prefix: &[Page],
        round: &[Page],
        work: &mut usize,
    ) -> Option<Self> {
        // OPT may take k rounds of a short loop to repeat itself.
        let rounds = (4 * question.setup.k + 4).min(1200 / round.len()).max(8);
        Self::settle_within(question, prefix, round, rounds, work)
    }

    /// Replays a loop, looking for the faults of both sides to repeat. What comes before that joins
    /// the prefix, and the round becomes one whole period.
    fn settle_within(
        question: &Question,
        prefix: &[Page],
        round: &[Page],
        rounds: usize,
        work: &mut usize,
    ) -> Option<Self> {
        let motif = motif(round);
        let turns = rounds * round.len() / motif.len();
        let requests = repeated(prefix, motif, turns);
        *work += requests.len();
        let [alg, opt] = runs(question, &requests);
        let events: Vec<_> = requests
            .iter()
            .zip(alg.zip(opt))
            .map(|(page, (alg, opt))| (page, alg.is_fault(), opt.is_fault()))
            .collect();
        // The prefix always fills the cache, which is easier to follow.
        let filled =
            (events.iter().enumerate().filter(|(_, event)| event.1).nth(question.setup.k - 1)?).0 + 1;
        (1..=turns / 4).map(|times| times * motif.len()).find_map(|period| {
            let last_odd =
                (filled..events.len() - period).rfind(|&time| events[time] != events[time + period]);
            let start = last_odd.map_or(filled, |time| time + 1);
            let steady = events
                .get(start..start + period)
                .filter(|_| start <= prefix.len() + turns / 2 * motif.len())?;
            let witness = Self {
                prefix: requests[..start].to_vec(),
                round: requests[start..start + period].to_vec(),
                alg: steady.iter().filter(|event| event.1).count(),
                opt: steady.iter().filter(|event| event.2).count(),
            };
            (witness.alg > 0).then_some(witness)
        })
    }

    /// Whether the costs last through a long replay. A claim of no bound needs more: the policy
    /// must come back to the very same state, and so go on for ever.
    pub(super) fn holds(&self, question: &Question, work: &mut usize) -> bool {
        let rounds = (CHECKED_REQUESTS / self.round.len()).max(FEWEST_CHECKED_ROUNDS);
        let requests = self.requests(rounds);
        *work += requests.len() / 2;
        let [mut alg, mut opt] = runs(question, &requests);
        let before = [alg.skip_to(self.prefix.len()).faults, opt.skip_to(self.prefix.len()).faults];
        let (mut noted, mut recurs) = (None, self.opt > 0 || !question.needs_recurrence);
        (1..=rounds).all(|round| {
            let time = self.prefix.len() + round * self.round.len();
            let faults = [alg.skip_to(time).faults, opt.skip_to(time).faults];
            if !recurs && round <= FEWEST_CHECKED_ROUNDS {
                let shape = alg.machine.shape();
                let state = Some((shape.words, shape.pages));
                recurs = state == noted;
                if round.is_power_of_two() {
                    noted = state;
                }
            }
            faults == [before[0] + round * self.alg, before[1] + round * self.opt]
        }) && recurs
    }

    /// Numbers the pages in the order in which they first come.
    pub(super) fn renumber(&mut self) {
        let mut seen = Vec::new();
        for page in self.prefix.iter_mut().chain(&mut self.round) {
            if !seen.contains(page) {
                seen.push(*page);
            }
            *page = seen.iter().take_while(|other| *other != page).count() as Page;
        }
    }
}

/// The policy and OPT, each about to serve these requests from an empty cache.
pub(super) fn runs<'a>(question: &Question, requests: &'a [Page]) -> [Run<'a>; 2] {
    let input = Input::new(&[], requests);
    [Run::new(question.policy, &question.setup, input), Run::new(&OPT, &Setup::new(question.h), input)]
}

pub(super) fn repeated(prefix: &[Page], round: &[Page], rounds: usize) -> Vec<Page> {
    [prefix, &round.repeat(rounds)].concat()
}

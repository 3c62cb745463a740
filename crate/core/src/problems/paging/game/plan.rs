//! A game's standing against its target, and a way to the target from here.

use super::target::{Lesson, Streak, Target};
use super::{Lane, PagingGame};
use crate::engine::Rules;
use crate::number::sort_by_figure;
use crate::problems::paging::expected::{Effort, Outlook};
use crate::problems::paging::policies::{lru::LRU, opt::OPT};
use crate::problems::paging::{Adversary, Change, Input, Outcome, Page, Run, Setup};

/// Of a longer opening, only the whole and this many of its endings are tried.
const MOST_ENDINGS: usize = 40;

/// Some requests, and after them always an absent page, so many times over.
struct Way {
    opening: Vec<Page>,
    repeats: usize,
}

fn round_starts(opt: impl Iterator<Item = Outcome>) -> Vec<usize> {
    opt.enumerate()
        .filter(|(_, outcome)| matches!(outcome.change, Change::Replace(_)))
        .map(|(time, _)| time)
        .collect()
}

impl PagingGame {
    pub(super) fn streak(&self, target: Target, step: usize) -> Streak {
        let alg = match self.oblivious {
            true => self.expected_faults(self.input().prefix(step)),
            false => Lane::alg(self).totals[..=step].iter().map(|totals| totals.faults as f64).collect(),
        };
        target.judge(&alg, &self.round_starts(step))
    }

    pub(super) fn round_starts(&self, step: usize) -> Vec<usize> {
        round_starts(Lane::opt(self).outcomes[..step].iter().copied())
    }

    fn expected_faults(&self, input: Input) -> Vec<f64> {
        let (policy, setup, focus) = (self.policy, &self.setup, input.requests.len());
        let stops: Vec<usize> = (0..=focus).collect();
        Outlook { policy, setup, input, stops: &stops, focus, effort: Effort::LIVE }.forecast().faults
    }

    /// The k+1 pages that a plan uses.
    pub(super) fn pool(&self) -> &[Page] {
        &self.palette[..=self.setup.k]
    }

    /// The shortest way to the target among those that are tried. What is left of a way is tried too, so
    /// following one never goes in circles.
    pub(super) fn plan(&self, target: Target) -> Option<Vec<Page>> {
        self.ways(target).into_iter().filter_map(|way| self.completed(target, way)).min_by_key(Vec::len)
    }

    fn ways(&self, target: Target) -> Vec<Way> {
        let last = Vec::from_iter(self.trace.requests().last().copied());
        let way = |opening, repeats| Way { opening, repeats };
        if self.policy.sees_future() {
            // Repeats block the view ahead.
            let blocking = self.setup.lookahead;
            return (0..=blocking).map(|count| way(last.repeat(count), blocking + 1)).collect();
        } else if target.lesson != Lesson::Unbounded {
            return vec![way(Vec::new(), 1)];
        }
        let endings = |opening: Vec<Page>| {
            let lengths = (0..opening.len().min(MOST_ENDINGS)).chain([opening.len()]);
            lengths.map(move |length| way(opening[opening.len() - length..].to_vec(), 1))
        };
        // Once every count is low, a second request makes a new page the most used.
        let levelling =
            Adversary::Cruel.play(self.policy, &self.setup, self.input(), self.pool(), self.setup.k);
        let doubled = (0..=levelling.len()).map(|length| levelling[..length].to_vec()).chain([last]);
        let openings = self.openings_of_hits(target).into_iter();
        openings.flat_map(endings).chain(doubled.map(|opening| way(opening, 2))).collect()
    }

    fn openings_of_hits(&self, target: Target) -> [Vec<Page>; 2] {
        let (k, so_far) = (self.setup.k, self.trace.requests());
        // Hits strand the oldest pages behind a hand, or lift the counts of all but two pages out of reach.
        let alg = Lane::alg(self);
        let loaded = |page: &Page| {
            let is_load = |&time: &usize| so_far[time] == *page && alg.outcomes[time].is_fault();
            (0..so_far.len()).rfind(is_load)
        };
        let mut oldest = alg.run_to(self.steps()).machine.pages().to_vec();
        sort_by_figure(&mut oldest, &|page| loaded(&page).map_or(-1.0, |time| time as f64));
        oldest.truncate(k.saturating_sub(2));
        let mut favourites = self.pool().to_vec();
        sort_by_figure(&mut favourites, &|page| {
            -(so_far.iter().filter(|&&other| other == page).count() as f64)
        });
        favourites.truncate(k - 1);
        sort_by_figure(&mut favourites, &f64::from);
        [oldest, favourites.repeat(target.faults() as usize / 2 + 2)]
    }

    /// The opening and the attack after it, as far as the target. None if they do not get there.
    fn completed(&self, target: Target, Way { opening, repeats }: Way) -> Option<Vec<Page>> {
        let mut requests = [self.trace.requests(), &opening].concat();
        // Against a hidden cache, the page that LRU would lack is as likely to be absent as any.
        let victim = if self.oblivious { &LRU } else { self.policy };
        let length = (target.rounds + 3) * (self.setup.k + 1).max(target.per_round as usize) * repeats;
        let so_far = Input { requests: &requests, ..self.input() };
        let setup = Setup { lookahead: repeats - 1, ..self.setup.clone() };
        let attack = Adversary::AgainstLookahead.play(victim, &setup, so_far, self.pool(), length);
        requests.extend(attack);

        let input = Input { requests: &requests, ..self.input() };
        let alg = if self.oblivious { self.expected_faults(input) } else { self.actual_faults(input) };
        let streak = target.judge(&alg, &round_starts(Run::new(&OPT, &Setup::new(self.h), input)));
        requests.get(self.steps()..streak.times.end).filter(|_| streak.is_reached).map(<[Page]>::to_vec)
    }

    fn actual_faults(&self, input: Input) -> Vec<f64> {
        let sums = Run::new(self.policy, &self.setup, input).scan(0.0, |sum, outcome| {
            *sum += f64::from(outcome.is_fault());
            Some(*sum)
        });
        [0.0].into_iter().chain(sums).collect()
    }
}

//! What an adversary can force on a policy, and whether some stretch of a game has done so.
//!
//! A round begins where OPT has to evict. Only the best run of rounds counts, so a slow start costs
//! nothing, and no one pattern of requests is asked for.

use super::PagingGame;
use crate::engine::Bound;
use crate::number::harmonic;
use crate::problems::paging::Guarantee;
use crate::problems::paging::policies::flush::FLUSH;
use std::ops::Range;

const TOLERANCE: f64 = 1e-9;

/// What reaching a target shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lesson {
    /// The bound is met.
    Tight,
    /// What every policy in view can be forced to. This one may allow more.
    AtLeast,
    /// Random marking's H(k).
    Harmonic,
    /// Random eviction's k, which it only approaches.
    Approached,
    Unbounded,
}

/// ALG is to fault `per_round` times for each `opt_per_round` of OPT's faults, `rounds` times running.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    pub lesson: Lesson,
    pub per_round: f64,
    pub opt_per_round: usize,
    pub rounds: usize,
    pub k: usize,
    /// Against random marking and Flush every finished round is a worst one, so no request may be wasted.
    pub allows_no_waste: bool,
}

/// The stretch that counts: the first to meet the target, or else the one that is under way.
pub struct Streak {
    pub times: Range<usize>,
    pub faults: f64,
    pub is_reached: bool,
    /// Whether the last request has ended a streak.
    pub has_just_broken: bool,
}

impl Target {
    /// None for a policy that is as good as OPT, or whose faults no adversary can count on.
    pub fn of(game: &PagingGame) -> Option<Self> {
        let (k, opt_per_round) = (game.setup.k, game.setup.k - game.h + 1);
        let (lesson, per_round) = match game.policy.guarantee {
            _ if game.h == 1 || (game.oblivious && game.h < k) => return None,
            Guarantee::Optimal | Guarantee::OptimalWithoutNoise => return None,
            Guarantee::Harmonic if game.oblivious => (Lesson::Harmonic, harmonic(k)),
            Guarantee::Unknown if game.oblivious => return None,
            // The smaller the cache, the closer random requests come by luck.
            Guarantee::KExpected if game.oblivious => match k {
                2 => (Lesson::Approached, 1.99),
                3 => (Lesson::Approached, 2.8),
                _ => (Lesson::Approached, (8.5 * k as f64).round() / 10.0),
            },
            Guarantee::KPerPhase | Guarantee::Harmonic => (Lesson::Tight, k as f64),
            _ if game.policy_bound() == Bound::Unbounded => (Lesson::Unbounded, (2 * k + 2).max(10) as f64),
            _ => (Lesson::AtLeast, k as f64),
        };
        let (opt_per_round, rounds) = match (lesson, k) {
            (Lesson::Unbounded | Lesson::Approached, _) => (1, 1),
            (_, 2) => (opt_per_round, 8),
            (_, 3..=8) => (opt_per_round, 3),
            _ => (opt_per_round, 2),
        };
        let allows_no_waste = lesson == Lesson::Harmonic || (game.policy.name == FLUSH.name && game.h == k);
        Some(Self { lesson, per_round, opt_per_round, rounds, k, allows_no_waste })
    }

    pub fn faults(self) -> f64 {
        self.per_round * self.rounds as f64
    }

    /// One for each fault, if those are whole and few enough to count at a glance.
    pub fn parts(self) -> usize {
        let is_countable = self.per_round.fract() == 0.0 && self.faults() <= 24.0;
        if is_countable { self.faults() as usize } else { self.rounds }
    }

    /// How many requests so many rounds may take.
    fn patience(self, rounds: usize) -> usize {
        if self.allows_no_waste { rounds * self.k } else { usize::MAX / 2 }
    }

    /// `alg` has ALG's faults after 0, 1, 2, … requests, and `starts` the times at which rounds begin.
    pub fn judge(self, alg: &[f64], starts: &[usize]) -> Streak {
        let (now, allowed) = (alg.len() - 1, self.rounds * self.opt_per_round);
        let streak = |times: Range<usize>, is_reached, has_just_broken| Streak {
            faults: alg[times.end] - alg[times.start],
            times,
            is_reached,
            has_just_broken,
        };
        for (index, &start) in starts.iter().enumerate() {
            let end =
                starts.get(index + allowed).map_or(now, |&next| next).min(start + self.patience(self.rounds));
            let enough = alg[start] + self.faults() - TOLERANCE;
            if alg[end] >= enough {
                return streak(
                    start..start + alg[start..end].partition_point(|&sum| sum < enough),
                    true,
                    false,
                );
            }
        }
        let Some(&latest) = starts.last().filter(|&&latest| now - latest <= self.patience(1)) else {
            return streak(now..now, false, !starts.is_empty());
        };
        let keeps_pace = |&past: &usize| {
            let start = starts[starts.len() - 1 - past];
            let due = (past / self.opt_per_round) as f64 * self.per_round;
            alg[latest] - alg[start] >= due - TOLERANCE
                && latest - start <= self.patience(past.min(self.rounds))
        };
        let past = (0..allowed.min(starts.len())).rev().find(keeps_pace).unwrap_or(0);
        streak(
            starts[starts.len() - 1 - past]..now,
            false,
            past == 0 && starts.len() > 1 && latest + 1 == now,
        )
    }

    /// What to request from random eviction, among k+1 pages with these chances of being absent.
    ///
    /// One page is left alone, so that OPT pays nothing. It is one of `untouched`, those not yet
    /// requested in this round. The answer is the page to request, and that one. They are the same if
    /// the round cannot gather enough, and a new one has to begin.
    pub fn against_random(self, absent: &[f64], untouched: &[usize], gathered: f64) -> (usize, usize) {
        let by_absence = |a: &usize, b: &usize| absent[*a].total_cmp(&absent[*b]);
        let spare = untouched.iter().copied().min_by(by_absence).unwrap_or(0);
        // Each fault evicts the spare page with chance 1/k, and none follows that.
        let in_reach = gathered + self.k as f64 * (1.0 - absent[spare]);
        let is_lost = in_reach < (self.per_round + self.k as f64) / 2.0;
        let likeliest = (0..absent.len()).rev().filter(|&page| page != spare).max_by(by_absence);
        (likeliest.filter(|_| !is_lost).unwrap_or(spare), spare)
    }

    /// In a large cache one request gains so little that a hint goes round all pages but the spare one,
    /// perhaps several times. None if single requests will do.
    pub fn sweep(self, (page, spare): (usize, usize)) -> Option<Vec<usize>> {
        let round: Vec<usize> = (0..=self.k).filter(|&other| other != spare).collect();
        (self.k > 5 && page != spare).then(|| round.repeat(self.k.div_ceil(8)))
    }
}

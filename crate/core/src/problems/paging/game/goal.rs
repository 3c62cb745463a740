//! The adversary's goal, and the verdict.

use super::target::{Lesson, Streak, Target};
use super::{Lane, PagingGame};
use crate::engine::{Goal, ProofLine};
use crate::number::{counted, short};

pub fn goal(game: &PagingGame, step: usize) -> Option<Goal> {
    let target = Target::of(game)?;
    let streak = game.streak(target, step);
    let (done, needed) = (short(streak.faults), short(target.faults()));
    let standing = match streak.has_just_broken {
        _ if Lane::opt(game).totals[step].evictions == 0 => {
            "The count starts when a page has to leave.".to_owned()
        }
        true if streak.times.is_empty() => {
            "A request was wasted. The count starts again at OPT’s next fault.".to_owned()
        }
        true => format!("{done} of {needed}. OPT had to pay too, so the count starts again."),
        false => format!("{done} of {needed} faults."),
    };
    let goal = Goal::new(task(game, target), [streak.faults, target.faults()], target.parts(), standing);
    if !streak.is_reached {
        return Some(goal);
    }
    let panel = if matches!(target.lesson, Lesson::Tight | Lesson::Harmonic) { "proof" } else { "table" };
    Some(goal.reached_with(verdict(game, target, &streak), reasons(game, target, &streak), Some(panel)))
}

fn task(game: &PagingGame, target: Target) -> String {
    let (label, faults, rounds) = (game.policy.label, short(target.per_round), target.rounds);
    let each =
        if target.opt_per_round == 1 { "each".to_owned() } else { format!("every {}", target.opt_per_round) };
    match target.lesson {
        Lesson::Tight | Lesson::AtLeast | Lesson::Harmonic => {
            let expected = if game.oblivious { " expected" } else { "" };
            let thrift = if target.allows_no_waste { ", and waste no request" } else { "" };
            format!("Force {faults}{expected} faults for {each} of OPT’s, {rounds} times running{thrift}.")
        }
        Lesson::Approached => format!("Force {faults} expected faults while OPT faults only once."),
        Lesson::Unbounded => {
            format!("Show that {label} has no bound: force {faults} faults while OPT faults only once.")
        }
    }
}

fn verdict(game: &PagingGame, target: Target, streak: &Streak) -> String {
    let (label, k) = (game.policy.label, target.k);
    let faults = format!("{}{} faults", short(streak.faults), if game.oblivious { " expected" } else { "" });
    let (first, last, opt) =
        (streak.times.start + 1, streak.times.end, Lane::opt(game).faults_in(&streak.times));
    let why = match (target.lesson, game.policy_bound().ratio()) {
        (Lesson::Tight, _) => format!(
            "Nobody can keep up more than that: {label} is proven to stay within {} times OPT in the long run.",
            short(target.per_round / target.opt_per_round as f64)
        ),
        (Lesson::AtLeast, Some(bound)) => format!(
            "That much can be done to any policy whose cache you see. {label} allows more, but its bound is {} to 1.",
            short(bound)
        ),
        (Lesson::AtLeast, _) => format!(
            "That much can be done to any policy whose cache you see. No textbook bound protects {label}, so more may be possible."
        ),
        (Lesson::Harmonic, _) => format!(
            "With {} pages nobody can keep up more: the coins hold you to {} to 1, where LRU suffers {k} to 1.",
            k + 1,
            short(target.per_round)
        ),
        (Lesson::Approached, _) => format!(
            "Going on brings that closer to {k} to 1, but nobody can keep up more. So these coins are no better than LRU."
        ),
        (Lesson::Unbounded, _) => {
            "There is no limit: the same trick makes its cost any multiple of OPT’s.".to_owned()
        }
    };
    let has_slow_start = streak.times.start > 0 && matches!(target.lesson, Lesson::Tight | Lesson::Harmonic);
    let aside =
        if has_slow_start { " The scoreboard’s ratio also counts the requests before those." } else { "" };
    format!("In requests {first} to {last} you forced {faults} on {label}, and OPT had {opt}. {why}{aside}")
}

/// Where the Proof tab has the argument, this only leads into it.
fn reasons(game: &PagingGame, target: Target, streak: &Streak) -> Vec<ProofLine> {
    let (label, k) = (game.policy.label, target.k);
    let mut pages = game.trace.requests()[streak.times.clone()].to_vec();
    pages.sort_unstable();
    pages.dedup();
    let used = counted(pages.len(), "different page");
    let alg = counted(streak.faults as usize, "fault");
    let opt = counted(Lane::opt(game).faults_in(&streak.times), "fault");
    match target.lesson {
        Lesson::Tight | Lesson::Harmonic => vec![ProofLine::new(
            format!(
                "Cut your requests into phases, each as long as it can be with at most {k} different pages: the bands below. Then count the faults in each."
            ),
            format!("k = {k} is the size of the cache"),
        )],
        Lesson::AtLeast => vec![
            ProofLine::new(
                format!("{label} holds {k} pages, so among {} there is always one to fault on.", k + 1),
                alg,
            ),
            ProofLine::new(
                "OPT evicts the page that is needed last, so the others all come before it faults again.",
                opt,
            ),
        ],
        Lesson::Approached => vec![
            ProofLine::new("All the pages of your stretch fit in the cache, so OPT pays only once.", used),
            ProofLine::new(
                format!(
                    "Each fault has a chance of 1 in {k} of evicting the page that you no longer want. That takes {k} faults on average, and then they stop."
                ),
                format!("{} so far", short(streak.faults)),
            ),
        ],
        Lesson::Unbounded => vec![
            ProofLine::new("All the pages of your stretch fit in the cache, so OPT pays only once.", used),
            ProofLine::new(
                format!("{label} clings to a page that you no longer want, so yours evict each other."),
                alg,
            ),
            ProofLine::new(
                "You can make such a stretch as long as you like, so no number bounds the ratio.",
                format!("{} to 1 so far", short(streak.faults)),
            ),
        ],
    }
}

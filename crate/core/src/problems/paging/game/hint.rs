//! Advice. The adversary is led to the goal. After that they get par over the next few turns, or an
//! absent page if that is out of reach.

use super::{Lane, Lesson, PagingGame, Streak, Target, chance_text};
use crate::engine::{Hint, Rules};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::worst_case::Position;
use crate::problems::paging::{Input, Page, Setup, run};
use crate::trace::write_typed;

/// How far the hint looks ahead, in rounds of k+1 requests.
const ROUNDS_AHEAD: usize = 4;
/// The solver's work that fits in a frame or two.
const WORK: usize = 3_000_000;
const OFFERS_MORE: &str = "more pages are on offer than there are frames";

/// A longer way to the goal is begun with one long move.
const MOST_PRESSES: usize = 24;

pub fn on_request(game: &PagingGame) -> Hint {
    let open = Target::of(game).map(|target| (target, game.streak(target, game.steps())));
    let toward_goal =
        open.filter(|(_, streak)| !streak.is_reached).and_then(|(target, streak)| match target.lesson {
            Lesson::Approached => against_random(game, target, &streak),
            _ => along(game, &game.plan(target).unwrap_or_else(|| lacking(game))),
        });
    toward_goal.unwrap_or_else(|| for_lead(game))
}

/// The first page of the pool that the cache lacks, which stirs it until a plan works.
fn lacking(game: &PagingGame) -> Vec<Page> {
    let run = Lane::alg(game).run_to(game.steps());
    let is_absent = |page: &Page| !game.oblivious && !run.machine.pages().contains(page);
    game.pool().iter().copied().find(is_absent).into_iter().collect()
}

fn along(game: &PagingGame, plan: &[Page]) -> Option<Hint> {
    let page = *plan.first()?;
    if plan.len() > MOST_PRESSES + 1 {
        let names: Vec<String> =
            plan[..plan.len() - MOST_PRESSES].iter().map(|&page| game.name(page)).collect();
        let shown = names[..names.len().min(8)].join(" ") + if names.len() > 8 { " …" } else { "" };
        return Some(Hint::new(
            names.join(" "),
            format!("The way is long. It begins with these {} requests: {shown}", names.len()),
        ));
    }
    let why = match game.odds(game.steps()).filter(|_| game.oblivious) {
        Some(odds) => {
            format!("its chance of being cached is only {}", chance_text(odds.chances[page as usize]))
        }
        None => why_request(game, page),
    };
    Some(Hint::new(game.name(page), format!("Request {}: {why}.", game.name(page))))
}

fn why_request(game: &PagingGame, page: Page) -> String {
    match Lane::alg(game).run_to(game.steps()).machine.pages().contains(&page) {
        true if game.policy.sees_future() => "it is a hit, but a repeat blocks the view ahead".to_owned(),
        true => "it is a hit, but it sets up faults".to_owned(),
        false => format!("{} does not have it", game.policy.label),
    }
}

fn against_random(game: &PagingGame, target: Target, streak: &Streak) -> Option<Hint> {
    let (pool, odds) = (game.pool(), game.odds(game.steps())?);
    let absent: Vec<f64> = pool.iter().map(|&page| 1.0 - odds.chances[page as usize]).collect();
    let round = &game.trace.requests()[streak.times.clone()];
    let untouched = (0..pool.len()).filter(|&index| match round.is_empty() {
        true => absent[index] > 0.5,
        false => !round.contains(&pool[index]),
    });
    let (index, spare) = target.against_random(&absent, &untouched.collect::<Vec<_>>(), streak.faults);
    if let Some(sweep) = target.sweep((index, spare)) {
        let names: Vec<String> = sweep.into_iter().map(|index| game.name(pool[index])).collect();
        let text = format!(
            "Leave {} alone, so that OPT can rest, and go round all the others.",
            game.name(pool[spare])
        );
        return Some(Hint::new(write_typed(&names), text));
    }
    let why = match index == spare {
        true => "it prepares a fresh count".to_owned(),
        false => format!(
            "leave {} alone, so that OPT can rest, and this is the likeliest fault of the others",
            game.name(pool[spare])
        ),
    };
    Some(Hint::new(game.name(pool[index]), format!("Request {}: {why}.", game.name(pool[index]))))
}

fn for_lead(game: &PagingGame) -> Hint {
    let (alg, end) = (Lane::alg(game), game.steps());
    let label = game.policy.label;
    if let Some(odds) = game.odds(end).filter(|_| game.oblivious) {
        let chance = |page: Page| odds.chances[page as usize];
        let page =
            game.palette.iter().copied().min_by(|&a, &b| chance(a).total_cmp(&chance(b))).expect(OFFERS_MORE);
        let text = format!(
            "Request {}: it is the least likely to be cached ({}).",
            game.name(page),
            chance_text(chance(page))
        );
        return Hint::new(game.name(page), text);
    }
    let run_so_far = alg.run_to(end);
    if let Some(hint) = looking_ahead(game) {
        return hint;
    }
    let absent = game.palette.iter().copied().filter(|page| !run_so_far.machine.pages().contains(page));
    let page = absent.take(32).min_by_key(|&page| opt_faults_after(game, page)).expect(OFFERS_MORE);
    let caveat = if game.policy.sees_future() {
        " Seeing that request may make it choose differently, though."
    } else {
        ""
    };
    let name = game.name(page);
    Hint::new(&name, format!("Request {name}: {label} does not have it.{caveat}"))
}

/// It follows LRU, since the requests to come are a secret.
pub fn on_eviction(game: &PagingGame) -> Hint {
    let cache = Lane::alg(game).run_to(game.steps()).machine;
    let age =
        |page: &Page| game.initial.iter().chain(game.trace.requests()).rev().position(|other| other == page);
    let name = game.name(cache.pages().iter().copied().max_by_key(age).expect("the cache is full"));
    Hint::new(
        &name,
        format!("Evict {name}: it was used least recently. No rule without a coin has a better worst case."),
    )
}

/// The first move of the best play, if the solver can see at least a round ahead in time.
fn looking_ahead(game: &PagingGame) -> Option<Hint> {
    let PagingGame { policy, h, counts_evictions, .. } = *game;
    let position = Position {
        policy,
        setup: &game.setup,
        h,
        so_far: game.input(),
        pages: &game.palette,
        counts_evictions,
    };
    let round = game.setup.k + 1;
    // A search of code takes too long for a hint.
    let is_searchable = game.palette.len() == game.trace.distinct() && game.setup.program().is_none();
    let plan = is_searchable.then(|| position.look_ahead(ROUNDS_AHEAD * round, WORK))??;
    let page = *plan.requests.first().filter(|_| plan.turns > round)?;
    let why = why_request(game, page);
    let (name, gain) = (game.name(page), plan.lead - position.lead_after(&[]));
    let text = format!(
        "Request {name}: {why}. The best play from here gains {gain} on OPT in {} turns.",
        plan.turns
    );
    Some(Hint::new(name, text))
}

fn opt_faults_after(game: &PagingGame, page: Page) -> usize {
    let requests = [game.trace.requests(), &[page]].concat();
    run(&OPT, &Setup::new(game.h), Input { requests: &requests, ..game.input() }).faults
}

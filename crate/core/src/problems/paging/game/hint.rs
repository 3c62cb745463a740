//! Advice. The adversary gets par over the next few turns, or an absent page if that is out of reach.

use super::{Lane, PagingGame, chance_text};
use crate::engine::{Hint, Rules};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::worst_case::Position;
use crate::problems::paging::{Input, Page, Setup, run};

/// How far the hint looks ahead, in rounds of k+1 requests.
const ROUNDS_AHEAD: usize = 4;
/// The solver's work that fits in a frame or two.
const WORK: usize = 3_000_000;
const OFFERS_MORE: &str = "more pages are on offer than there are frames";

pub fn on_request(game: &PagingGame) -> Hint {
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
    if let Some(hint) = planned(game, run_so_far.machine.pages()) {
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
fn planned(game: &PagingGame, cached: &[Page]) -> Option<Hint> {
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
    let offers_every_page = game.palette.len() == game.trace.distinct();
    let plan = offers_every_page.then(|| position.look_ahead(ROUNDS_AHEAD * round, WORK))??;
    let page = *plan.requests.first().filter(|_| plan.turns > round)?;
    let why = match cached.contains(&page) {
        true => "it is a hit, but it sets up faults".to_owned(),
        false => format!("{} does not have it", policy.label),
    };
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

//! Advice for the adversary: par over the next few turns, or an absent page if that is out of reach.

use super::odds::{Odds, percent};
use super::{Game, Lane};
use crate::engine::Hint;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, Setup, run};
use crate::solver::Position;
use crate::{Result, refuse};

/// How far the hint looks ahead, in rounds of k+1 requests.
const ROUNDS_AHEAD: usize = 4;
/// The solver's work that fits in a frame or two.
const WORK: usize = 3_000_000;

pub fn hint(game: &Game) -> Result<Hint> {
    let (alg, end) = (Lane::alg(game), game.steps());
    let label = game.policy.label;
    if let Some(odds) = Odds::of(game, &alg, &[end], end).filter(|_| game.oblivious) {
        let chance = |page: Page| odds.chances[page as usize];
        let Some(page) = game.palette.iter().copied().min_by(|&a, &b| chance(a).total_cmp(&chance(b))) else {
            refuse!("No page is on offer.");
        };
        let text = format!(
            "Request {}: it is the least likely to be cached ({}).",
            game.name(page),
            percent(chance(page))
        );
        return Ok(Hint { choice: Some(game.name(page)), text });
    }
    let run_so_far = alg.run_to(end);
    if let Some(hint) = planned(game, run_so_far.machine.pages()) {
        return Ok(hint);
    }
    let absent = game.palette.iter().copied().filter(|page| !run_so_far.machine.pages().contains(page));
    let Some(page) = absent.take(32).min_by_key(|&page| opt_faults_after(game, page)) else {
        refuse!("No page is on offer.");
    };
    let caveat = if game.policy.sees_future() {
        " Seeing that request may make it choose differently, though."
    } else {
        ""
    };
    let name = game.name(page);
    Ok(Hint { text: format!("Request {name}: {label} does not have it.{caveat}"), choice: Some(name) })
}

/// The first move of the best play, if the solver can see at least a round ahead in time.
fn planned(game: &Game, cached: &[Page]) -> Option<Hint> {
    let Game { policy, h, counts_evictions, .. } = *game;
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
    Some(Hint { choice: Some(name), text })
}

fn opt_faults_after(game: &Game, page: Page) -> usize {
    let requests = [game.trace.requests(), &[page]].concat();
    run(&OPT, &Setup::new(game.h), Input { requests: &requests, ..game.input() }).faults
}

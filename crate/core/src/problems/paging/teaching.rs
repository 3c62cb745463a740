//! Paging's part in the activities.

use super::game::PagingGame;
use super::levels::LEVELS;
use super::{Guarantee, PROBLEM, exercise};
use crate::Result;
use crate::engine::teaching::{ClassRules, Exhibit, Teaching};
use crate::engine::{Audience, Scenario};
use crate::number::counted;

pub static TEACHING: Teaching = Teaching {
    problem: &PROBLEM,
    levels: &LEVELS,
    exercise: exercise::RULES,
    class: ClassRules { shortfall, strategy: "policy", exhibits, ..ClassRules::USUAL },
};

fn exhibits(scenario: &Scenario) -> Result<Vec<Exhibit>> {
    // The proof by clean and stale pages is for an adversary who sees no coin.
    let settings: &[_] = match PagingGame::of(scenario)?.adaptive {
        true => &[("panel", "proof"), ("proof", "phases")],
        false => &[("panel", "proof")],
    };
    Ok(vec![
        Exhibit { title: "The proof, on your input", settings },
        Exhibit { title: "The ratio against k", settings: &[("panel", "ratios")] },
    ])
}

const LONG_GAME: usize = 600;

/// Why even perfect play may fall short of the bound.
fn shortfall(scenario: &Scenario, moves: usize) -> Result<String> {
    let game = PagingGame::of(scenario)?;
    if game.policy.guarantee != Guarantee::KPerPhase || game.policy.sees_future() || game.h < game.setup.k {
        let pays_to_fill = game.initial.len() < game.setup.k && !game.counts_evictions;
        let filling = "Both sides pay to fill the cache, which weighs on a short game.";
        return Ok(if pays_to_fill { filling } else { "" }.to_owned());
    }
    let cruel = |length: usize| {
        let length = length.max(1);
        let watched =
            scenario.clone().with("mode", "watch").with("input", "cruel").with("length", &length.to_string());
        PROBLEM.play_through(&watched).map(|played| played.score(length, Audience::ClassReview).ratio_text)
    };
    let (now, in_the_long_run) = (cruel(moves)?, cruel(LONG_GAME)?);
    Ok(format!(
        "Always requesting the absent page gives {now} in {}, and {in_the_long_run} in {LONG_GAME}.",
        counted(moves, "move")
    ))
}

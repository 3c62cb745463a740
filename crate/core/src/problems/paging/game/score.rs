//! The paging scoreboard, and what there is to say about it.

use super::odds::Odds;
use super::{Game, Lane, Mode};
use crate::engine::{Score, Tally};
use crate::number::short;
use crate::problems::paging::Bound;

pub fn score(game: &Game, alg: &Lane, opt: &Lane, odds: Option<&Odds>, step: usize) -> Score {
    let actual = game.cost(alg.totals[step]) as f64;
    let alg_tally = match odds {
        Some(odds) if game.oblivious => Tally::new("Expected", odds.cost),
        _ => Tally::new(game.policy.label, actual),
    };
    let opt_label = if game.h < game.setup.k { format!("OPT, h = {}", game.h) } else { "OPT".to_owned() };
    let opt_tally = match game.hides_opt() {
        true => Tally::hidden(&opt_label),
        false => Tally::new(&opt_label, game.cost(opt.totals[step]) as f64),
    };
    let bound = game.bound();
    let bound_text = if game.mode == Mode::Evict { String::new() } else { bound.text() };
    let mut score = Score::of_costs(alg_tally, opt_tally, game.unit(), bound_text);
    let about_input = (!game.about_input.is_empty()).then(|| game.about_input.to_owned());
    let remarks = [
        about_input,
        odds.filter(|_| step > 0).map(|odds| on_coins(game, odds, actual)),
        on_ratio(game, &mut score, bound, step),
    ];
    score.note = remarks.into_iter().flatten().collect::<Vec<_>>().join(" ");
    score
}

fn on_coins(game: &Game, odds: &Odds, actual: f64) -> String {
    let (expected, actual) = (odds.text(), short(actual));
    if game.hides_alg() {
        format!(
            "You see no coin, so you can only aim at the expected cost, {expected}. Try the adaptive view for contrast."
        )
    } else if game.oblivious {
        format!("This run cost {actual}. Your score is the expected cost, {expected}.")
    } else if game.adaptive {
        format!(
            "Coins do not help against an adversary who sees them: {actual} here. Fixed in advance, these same requests would cost {expected} on average."
        )
    } else {
        format!("This run cost {actual}; the expected cost is {expected}.")
    }
}

fn on_ratio(game: &Game, score: &mut Score, bound: Bound, step: usize) -> Option<String> {
    if score.drop_ratio_of_zero() && step > 0 {
        return Some("OPT has paid nothing yet, so there is no ratio.".to_owned());
    }
    let bound = bound.ratio().filter(|bound| score.ratio.is_some_and(|ratio| ratio > bound + 1e-9))?;
    Some(if game.policy.is_randomized() && !game.oblivious && !game.adaptive {
        "The bound is on the expected cost, so one run may exceed it.".to_owned()
    } else {
        format!(
            "The bound is ALG ≤ {} × OPT + α. On a short input, the constant α lets the ratio exceed it.",
            short(bound)
        )
    })
}

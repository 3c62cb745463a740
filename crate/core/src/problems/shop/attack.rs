//! The adversary who is always in the way.

use super::game::Visits;
use super::walk::Rule;

/// The next machine, and why.
pub fn cruel(game: &Visits) -> (usize, &'static str) {
    let chances: Vec<f64> = match game.rule {
        Some(Rule::Random) => {
            let odds = game.odds_at(game.served().len());
            game.unvisited()
                .map(|machine| if is_in_way_of_opt(game, machine) { 0.0 } else { odds.chance_at(machine) })
                .collect()
        }
        _ => game.unvisited().map(|machine| f64::from(u8::from(game.now().clashes_at(machine)))).collect(),
    };
    let likeliest =
        game.unvisited().zip(chances).fold((0, 0.0), |best, next| if next.1 >= best.1 { next } else { best });
    match likeliest {
        (_, 0.0) => (
            spare(game),
            "No clash can be had now, so use up a machine that you will not need, and keep out of OPT’s way.",
        ),
        (machine, 1.0) => (machine, "Job 1 wants it next."),
        (machine, _) => {
            (machine, "It is the one that job 1 is likeliest to want next, short of blocking OPT.")
        }
    }
}

/// OPT lets job 2 go first once, and then keeps to that diagonal.
fn is_in_way_of_opt(game: &Visits, machine: usize) -> bool {
    machine + 1 == game.now().second
}

/// A machine that no later clash needs.
fn spare(game: &Visits) -> usize {
    let (mut is_needed, mut progress) = (vec![false; game.m], game.now());
    // Where the coin’s walk is, is a secret.
    while progress.second < game.m && game.rule != Some(Rule::Random) {
        let clashes = game.is_visited.get(progress.first) == Some(&false) && !is_needed[progress.first];
        if clashes {
            is_needed[progress.first] = true;
        }
        let first_goes = game.rule == Some(Rule::First) || progress.is_first_behind();
        progress = progress.after(if clashes { progress.first } else { usize::MAX }, first_goes);
    }
    game.unvisited()
        .rev()
        .min_by_key(|&machine| (is_needed[machine], is_in_way_of_opt(game, machine)))
        .unwrap_or(0)
}

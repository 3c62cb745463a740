//! Ski rental, the elevator, the cow path and the knapsack.

mod amounts;
mod boards;
mod cow;
mod elevator;
mod knapsack;
mod ski;
mod ski_game;
#[path = "../support/mod.rs"]
mod support;

use hindsight_core::activities::games;
use hindsight_core::engine::{Board, Scenario};

fn scenario(fragment: &str) -> Scenario {
    games::decode(fragment).unwrap()
}

fn played(fragment: &str, moves: &str) -> Board {
    support::play(scenario(fragment), moves).board
}

/// ALG, OPT and the ratio, as the scoreboard shows them.
fn score(board: &Board) -> [&str; 3] {
    [&board.score.alg.text, &board.score.opt.text, &board.score.ratio_text]
}

/// Everything that a player is shown, to compare across seeds.
fn across_seeds(fragment: &str, moves: &str) -> Vec<Board> {
    (1..12).map(|seed| support::play(Scenario { seed, ..scenario(fragment) }, moves).board).collect()
}

fn all_equal(boards: &[Board]) -> bool {
    boards.iter().all(|board| *board == boards[0])
}

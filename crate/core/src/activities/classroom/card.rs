//! What a phone shows of a game.

use crate::engine::{Board, Choice, Tally, TileRow};

/// A game on a phone.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "PhoneCard"))]
pub struct Card {
    pub headline: String,
    /// The goal of a challenge's level, and how far it has been met.
    pub task: String,
    pub sentence: String,
    pub prompt: String,
    /// Empty once the game has ended.
    pub choices: Vec<Choice>,
    pub alg: Tally,
    pub unit: &'static str,
    pub rows: Vec<TileRow>,
}

impl Card {
    /// `board` is the class's.
    pub(super) fn of(board: Board, moves: &[String]) -> Self {
        let Board { headline, sentence, prompt, choices, score, scene, .. } = board;
        let (task, mut rows) = (scene.picture().caption(), scene.picture().tile_rows(moves));
        rows.retain(|row| !row.tiles.is_empty());
        Self { headline, task, sentence, prompt, choices, alg: score.alg, unit: score.unit, rows }
    }
}

//! After a game: the moves at which par slipped away.

use super::{LevelGame, ROUNDING};
use crate::number::short;

/// A finished game, move by move.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ChallengeReview"))]
pub struct Review {
    /// Whether the moves are drawn as tiles.
    pub has_tiles: bool,
    pub moves: Vec<ReviewedMove>,
    /// About the first move that lost ground.
    pub text: String,
    /// A play that gets par, and is the same as this game for as long as that can be.
    pub best: Vec<String>,
    /// What the level teaches; empty until it is won.
    pub lesson: &'static str,
}

/// A move, and what it did to the best result still possible.
#[apply(view!)]
pub struct ReviewedMove {
    /// Its label, under the name with which it was released.
    #[serde(rename = "page")]
    pub label: String,
    /// The best result still possible after it.
    pub reach: f64,
    /// "−1" if it lost ground, or else empty.
    pub loss: String,
    /// A move that would have lost none.
    pub better: Option<String>,
}

impl Review {
    pub fn of(game: &LevelGame) -> Self {
        let LevelGame { level, coach, .. } = game;
        let (mut moves, mut before, mut slip) = (Vec::new(), coach.par(), None);
        for time in 0..game.moves.len() {
            let reach = coach.reach(&game.moves[..=time]);
            let better = (reach < before - ROUNDING).then(|| game.best_choice(&game.moves[..time]));
            slip = slip.or(better.clone().map(|better| (time, better)));
            moves.push(ReviewedMove {
                label: game.choice_at(&game.moves, time).label,
                reach,
                loss: better.as_ref().map_or(String::new(), |_| short(reach - before)),
                better: better.map(|better| better.label),
            });
            before = reach;
        }
        let text = slip.as_ref().map_or("No move lost any ground.".to_owned(), |&(time, ref better)| {
            let [_, doing] = level.puzzle.phrases(better);
            format!(
                "You first lost ground at move {}: after {}, the best left was {}. {doing} would have kept par in reach.",
                time + 1,
                game.choice_at(&game.moves, time).in_sentence(),
                level.puzzle.measure().describe(moves[time].reach),
            )
        });
        let best = coach.finish(&game.moves[..slip.map_or(game.moves.len(), |(time, _)| time)]);
        Self {
            has_tiles: level.puzzle.choices(&[]).iter().all(|choice| choice.tile),
            moves,
            text,
            best: (0..best.len()).map(|time| game.choice_at(&best, time).label).collect(),
            lesson: if coach.stars(game.result()) > 0 { level.lesson } else { "" },
        }
    }

    /// How many moves came before the first that lost ground.
    pub fn first_slip(&self) -> Option<usize> {
        self.moves.iter().position(|reviewed| reviewed.better.is_some())
    }
}

//! The result of a game, and which of two results is the better.

use super::subject::Subject;
use crate::Result;
use crate::activities::challenge::LevelGame;
use crate::activities::games;
use crate::engine::teaching::Ranking;
use crate::engine::{Audience, Scenario, Score};
use crate::number::short;

/// Larger is better. In millionths, so that rounding in an expected cost cannot break a tie.
pub type Merit = [i64; 2];
const MERIT_UNIT: f64 = 1e-6;

#[derive(Debug, Clone)]
pub struct Outcome {
    pub score: Score,
    /// How far ALG is behind OPT.
    pub lead: f64,
    pub merit: Merit,
    /// The figure that ranks it: "ratio 2.5".
    pub text: String,
}

impl Outcome {
    /// The result, were the game to end now.
    pub fn of(game: &Scenario) -> Result<Self> {
        let (score, merit, text) = match Subject::of(game)? {
            Subject::Problem(teaching) => {
                let closed = teaching.problem.closed(game.clone())?;
                let played = teaching.problem.play_through(&closed)?;
                let score = played.score(played.game.steps(), Audience::ClassDebrief);
                let lead = score.lead().unwrap_or(0.0);
                let (merit, text) = match teaching.class.ranking {
                    Ranking::Ratio => {
                        ([score.quotient.value().unwrap_or(0.0), lead], format!("ratio {}", score.ratio_text))
                    }
                    Ranking::Lead(_) => ([lead, 0.0], format!("lead {}", short(lead))),
                };
                (score, merit, text)
            }
            Subject::Level(_) => {
                let (level, board) =
                    (LevelGame::of(game)?, games::of(game)?.board(game, Audience::ClassDebrief)?);
                (board.score, [level.result(), 0.0], level.standing())
            }
        };
        // An infinite ratio saturates, and so ranks first.
        let merit = merit.map(|figure| (figure / MERIT_UNIT).round() as i64);
        Ok(Self { lead: score.lead().unwrap_or(0.0), score, merit, text })
    }

    /// The figure that ranks it.
    pub fn figure(&self) -> f64 {
        self.merit[0] as f64 * MERIT_UNIT
    }

    /// "12 against 6".
    pub fn costs(&self) -> String {
        format!("{} against {}", self.score.alg.text, self.score.opt.text)
    }
}

/// The places of results that are sorted best first. Equals share one: 1, 1, 3.
pub fn places<T: PartialEq>(sorted: &[T]) -> Vec<usize> {
    let mut place = 1;
    let next = |index: usize| {
        if index > 0 && sorted[index] != sorted[index - 1] {
            place = index + 1;
        }
        place
    };
    (0..sorted.len()).map(next).collect()
}

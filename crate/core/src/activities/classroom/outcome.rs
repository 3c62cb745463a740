//! The result of a game, and which of two results is the better.

use super::plan::title;
use crate::engine::{Scenario, Score, Turn};
use crate::number::short;
use crate::{Result, activities::challenge};

/// What a game is ranked by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    /// ALG / OPT, and then the lead.
    Ratio,
    /// ALG − OPT. The optimal mouse picks its own start, so one probe would give an infinite ratio.
    Lead,
    /// The goal of a challenge's level.
    Goal,
}

impl Measure {
    pub fn of(game: &Scenario) -> Self {
        match game.problem.as_str() {
            "mouse" => Self::Lead,
            "challenge" => Self::Goal,
            _ => Self::Ratio,
        }
    }

    pub fn rule(self) -> &'static str {
        match self {
            Self::Ratio => "The higher ratio wins, and then the larger lead over OPT.",
            Self::Lead => "The larger lead wins: the mouse’s moves less OPT’s.",
            Self::Goal => "The result nearest to par wins.",
        }
    }
}

/// Larger is better. In billionths, so that rounding in an expected cost cannot break a tie.
pub type Merit = [i64; 2];

#[derive(Debug, Clone)]
pub struct Outcome {
    /// Which game it was.
    pub title: String,
    pub score: Score,
    /// ALG − OPT.
    pub lead: f64,
    pub merit: Merit,
    /// The figure that ranks it: "ratio 2.5".
    pub text: String,
}

impl Outcome {
    pub fn of(Turn { scenario, board }: Turn) -> Result<Self> {
        let (ended, score) = (&scenario, board.score);
        let lead = score.alg.value.zip(score.opt.value).map_or(0.0, |(alg, opt)| alg - opt);
        let (merit, text) = match Measure::of(ended) {
            Measure::Ratio => ([score.ratio.unwrap_or(0.0), lead], format!("ratio {}", score.ratio_text)),
            Measure::Lead => ([lead, 0.0], format!("lead {}", short(lead))),
            Measure::Goal => challenge::merit(ended).map(|(result, text)| ([result, 0.0], text))?,
        };
        let merit = merit.map(|figure| (figure * 1e9).round() as i64);
        Ok(Self { title: title(ended, &board.fields), score, lead, merit, text })
    }

    /// The figure that ranks it.
    pub fn figure(&self) -> f64 {
        self.merit[0] as f64 / 1e9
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

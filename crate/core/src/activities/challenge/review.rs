//! After a game: the moves at which par slipped away.

use super::level::{ROUNDING, letter};
use super::{Coach, Level};
use crate::number::short;
use crate::problems::paging::Page;

/// A finished game, move by move.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ChallengeReview"))]
pub struct Review {
    pub moves: Vec<ReviewedMove>,
    /// About the first move that lost ground.
    pub text: String,
    /// A play that gets par, and is the same as this game for as long as that can be.
    pub best: Vec<String>,
    /// What the level teaches; empty until it is won.
    pub lesson: &'static str,
}

/// A request, and what it did to the best result still possible.
#[apply(view!)]
pub struct ReviewedMove {
    pub page: String,
    /// The best result still possible after it.
    pub reach: f64,
    /// "−1" if it lost ground, or else empty.
    pub loss: String,
    /// A page that would have lost none.
    pub better: Option<String>,
}

impl Review {
    pub fn of(level: &Level, requests: &[Page]) -> Self {
        let mut coach = Coach::new(level);
        let (mut moves, mut before) = (Vec::new(), level.par());
        for (time, &page) in requests.iter().enumerate() {
            let reach = coach.reach(&requests[..=time]);
            let better = (reach < before - ROUNDING).then(|| letter(coach.best_move(&requests[..time])));
            let loss = if better.is_some() { short(reach - before) } else { String::new() };
            moves.push(ReviewedMove { page: letter(page), reach, loss, better });
            before = reach;
        }
        let slip = moves.iter().position(|reviewed| reviewed.better.is_some());
        let text = slip.map_or("No move lost any ground.".to_owned(), |time| {
            let ReviewedMove { page, reach, better, .. } = &moves[time];
            format!(
                "You first lost ground at move {}: after {page}, the best left was {}. Requesting {} would have kept par in reach.",
                time + 1,
                level.describe(*reach),
                better.as_deref().unwrap_or_default(),
            )
        });
        let best =
            coach.finish(&requests[..slip.unwrap_or(requests.len())]).into_iter().map(letter).collect();
        let lesson = if level.stars(level.result(requests)) > 0 { level.lesson } else { "" };
        Self { moves, text, best, lesson }
    }

    /// How many moves came before the first that lost ground.
    pub fn first_slip(&self) -> Option<usize> {
        self.moves.iter().position(|reviewed| reviewed.better.is_some())
    }
}

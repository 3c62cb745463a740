//! What the projector draws.

use super::Debrief;
use super::race::Leaderboard;
use super::standings::Standings;
use crate::engine::Board;

/// The whole screen.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ClassShow"))]
pub struct Show {
    /// Whose game it is, or the name of the slide.
    pub title: String,
    /// "Round 1 of 2", "Move 3 of 12".
    pub progress: Vec<String>,
    /// Each team's points from the rounds that are complete.
    pub points: Vec<(String, usize)>,
    pub slide: Slide,
    /// What going on will do, if it is possible.
    pub next: Option<String>,
    /// What going back will do, if it is possible.
    pub back: Option<String>,
}

/// The middle of the screen.
#[apply(view!)]
#[serde(tag = "kind")]
#[cfg_attr(test, ts(rename = "ClassSlide"))]
pub enum Slide {
    /// The invitation, and who has come.
    Lobby {
        headline: String,
        game: String,
    },
    /// A game whose OPT is kept back. It has choices until it ends.
    Game {
        board: Box<Board>,
        moves: Vec<String>,
    },
    /// A game beside OPT, at any of its steps.
    Review {
        board: Box<Board>,
        moves: Vec<String>,
    },
    Standings(Standings),
    Leaderboard(Leaderboard),
    Debrief(Debrief),
}

impl Show {
    pub(super) fn new(title: &str, slide: Slide, back: Option<&str>, next: Option<&str>) -> Self {
        let (back, next) = (back.map(str::to_owned), next.map(str::to_owned));
        Self { title: title.to_owned(), progress: Vec::new(), points: Vec::new(), slide, next, back }
    }
}

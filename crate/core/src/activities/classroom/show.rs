//! What the projector draws.

use super::Debrief;
use super::race::Leaderboard;
use super::standings::Standings;
use crate::engine::{Board, Field};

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
    /// Opens the game on show, or else the last one, on its ordinary screen.
    pub link: Option<String>,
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
    #[serde(rename_all = "camelCase")]
    Game {
        board: Box<Board>,
        moves: Vec<String>,
        /// Whether the next move is the prepared input's, and so there are no choices yet.
        is_prepared: bool,
    },
    /// A game beside OPT, at any of its steps.
    Review {
        board: Box<Board>,
        moves: Vec<String>,
        /// The menu of strategies to replay it against.
        strategy: Option<Field>,
        /// Says so if this is not the game that was played.
        remark: String,
    },
    Standings(Standings),
    Leaderboard(Leaderboard),
    Debrief(Debrief),
    /// What is under the board's open tab.
    Exhibit {
        board: Box<Board>,
        game: String,
    },
}

impl Show {
    pub(super) fn new(title: &str, slide: Slide, back: Option<&str>, next: Option<&str>) -> Self {
        let (back, next) = (back.map(str::to_owned), next.map(str::to_owned));
        Self {
            title: title.to_owned(),
            progress: Vec::new(),
            points: Vec::new(),
            slide,
            next,
            back,
            link: None,
        }
    }
}

//! What a problem shows of one game, and to whom.

use super::{Chart, Form, Rules, Scene, Score, Table};
use crate::Result;

/// Whom a board is built for. What an audience may not see is never put on its board.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// The user, with settings, commands and tabs.
    Player,
    /// A class in mid-game, from whom OPT is kept back.
    Class,
    /// A class that has been shown OPT.
    ClassReview,
}

/// The step on show.
#[derive(Clone, Copy)]
pub struct Showing<'a> {
    pub step: usize,
    pub audience: Audience,
    /// Without its note.
    pub score: &'a Score,
}

impl Showing<'_> {
    /// The optimum, unless it is kept back.
    pub fn opt(&self) -> Option<f64> {
        self.score.opt.value
    }

    pub fn shows_opt(&self) -> bool {
        self.opt().is_some()
    }
}

/// A game in words and pictures. Nothing may depend on OPT unless [`Showing::shows_opt`].
pub trait View: Rules {
    /// The goal in a line, and the user's part.
    fn introduction(&self) -> (String, &'static str);

    /// What the totals count: "faults".
    fn unit(&self) -> &'static str;

    fn opt_label(&self) -> String {
        "OPT".to_owned()
    }

    /// The algorithm in mid-sentence: "the skier".
    fn subject(&self) -> String;

    /// `tabs` declares the tabs and their fields. Without it, nothing goes under them.
    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene>;

    /// What happened at this step, and why.
    fn sentence(&self, showing: Showing) -> String;

    /// Explains a score that could surprise. A class in mid-game gets none.
    fn note(&self, showing: Showing) -> String;

    /// The charts beside the scene. A class in mid-game gets none.
    fn charts(&self, showing: Showing) -> Result<Vec<Chart>>;

    /// The whole game, for export. It keeps the secrets that the player's board keeps.
    fn table(&self) -> Result<Table>;

    /// What is proven about the strategy.
    fn theorem(&self) -> String;
}

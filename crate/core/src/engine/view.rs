//! What a problem shows of one game, and to whom.

use super::{Bound, Chart, Form, Goal, History, Rules, Scene, Score, Table};
use crate::Result;

/// Whom a board is built for. What an audience may not see is never put on its board.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// The user, with settings, commands and tabs.
    Player,
    /// A class in mid-game, from whom OPT is kept back.
    Class,
    /// A class that has been shown OPT, but has still to find the bound.
    ClassReview,
    /// A class whose games are over.
    ClassDebrief,
}

/// The step on show.
#[derive(Clone, Copy)]
pub struct Showing<'a> {
    pub step: usize,
    pub audience: Audience,
    /// If not, nothing may state the bound, or the worst ratio.
    pub shows_bound: bool,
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

    /// The strategy's bound, unless it is kept back.
    pub fn bound(&self) -> Option<Bound> {
        self.score.guarantee
    }
}

/// A game in words and pictures. Nothing may depend on OPT unless [`Showing::shows_opt`].
pub trait View: Rules {
    /// The goal in a line, and the user's part.
    fn introduction(&self) -> (String, &'static str);

    /// The rules in a sentence or two, with no word that a newcomer lacks.
    fn premise(&self) -> String;

    /// What the adversary is to achieve, judged on the steps so far. None if the strategy cannot be beaten.
    /// [`Rules::hint`] must lead to it.
    fn goal(&self, step: usize) -> Option<Goal>;

    /// None if the scene itself shows the requests so far.
    fn history(&self, _showing: Showing) -> Option<History> {
        None
    }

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

    /// Explains a score that could surprise. It is asked for only if the bound may be shown.
    fn note(&self, showing: Showing) -> String;

    /// The charts beside the scene. A class in mid-game gets none.
    fn charts(&self, showing: Showing) -> Result<Vec<Chart>>;

    /// The whole game, for export. It keeps the secrets that the player's board keeps.
    fn table(&self) -> Result<Table>;

    /// What the open tab adds to [`Self::table`], if anything. `tabs` reads which one that is.
    fn tab_table(&self, _tabs: &mut Form) -> Result<Option<Table>> {
        Ok(None)
    }

    /// What is proven about the strategy.
    fn theorem(&self) -> String;
}

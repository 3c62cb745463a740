//! What a view is given to draw. A secret that is not on the board cannot leak.

use super::{Chart, Choice, Command, Doubt, Entry, Field, Goal, History, Role, Scene, Score};

/// A game at one step.
#[apply(view!)]
pub struct Board {
    /// The goal, in a line: "Make LRU look bad."
    pub headline: String,
    /// The player's part: "You choose the requests."
    pub role: String,
    /// The same as a type. None in an activity.
    pub part: Option<Role>,
    /// The `mode` in which the user decides.
    pub swapped_mode: &'static str,
    /// The rules, for somebody who has never seen the game.
    pub premise: String,
    pub goal: Option<Goal>,
    pub fields: Vec<Field>,
    /// Signs that a field was misread, or the list that the last action played.
    pub doubts: Vec<Doubt>,
    /// The words before the choices: "Request".
    pub prompt: String,
    /// The moves on offer after the last step.
    pub choices: Vec<Choice>,
    /// A box for a move that no button offers.
    pub entry: Option<Entry>,
    pub commands: Vec<Command>,
    /// Whether the user makes moves here, and so has undo and restart.
    pub playable: bool,
    pub can_undo: bool,
    pub has_hint: bool,
    /// Whether the game has ended.
    pub over: bool,
    pub score: Score,
    /// What happened at this step, and why.
    pub sentence: String,
    pub step: usize,
    pub steps: usize,
    /// The charts beside the scene.
    pub charts: Vec<Chart>,
    pub scene: Scene,
    pub history: Option<History>,
}

impl Board {
    /// A board with nothing to press, to be filled in with struct update syntax.
    pub fn of(scene: Scene, score: Score) -> Self {
        Self {
            headline: String::new(),
            role: String::new(),
            part: None,
            swapped_mode: "",
            premise: String::new(),
            goal: None,
            fields: Vec::new(),
            doubts: Vec::new(),
            prompt: String::new(),
            choices: Vec::new(),
            entry: None,
            commands: Vec::new(),
            playable: false,
            can_undo: false,
            has_hint: false,
            over: false,
            score,
            sentence: String::new(),
            step: 0,
            steps: 0,
            charts: Vec::new(),
            scene,
            history: None,
        }
    }
}

/// Rows of text. The first cell of each row is its heading.
#[apply(view!)]
#[derive(serde::Deserialize)]
pub struct Table {
    pub caption: String,
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(caption: &str, header: &[&str], rows: Vec<Vec<String>>) -> Self {
        Self {
            caption: caption.to_owned(),
            header: header.iter().map(|&text| text.to_owned()).collect(),
            rows,
        }
    }
}

//! What a view is given to draw. A secret that is not on the board cannot leak.

use super::{Chart, Field, Scene, Score};

/// A game at one step.
#[apply(view!)]
pub struct Board {
    /// The goal, in a line: "Make LRU look bad."
    pub headline: String,
    /// The player's part: "You choose the requests."
    pub role: String,
    pub fields: Vec<Field>,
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
}

impl Board {
    /// A board with nothing to press, to be filled in with struct update syntax.
    pub fn of(scene: Scene, score: Score) -> Self {
        Self {
            headline: String::new(),
            role: String::new(),
            fields: Vec::new(),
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
        }
    }
}

/// A move with a button.
#[apply(view!)]
pub struct Choice {
    pub value: String,
    pub label: String,
    /// The key that makes this move.
    pub key: Option<char>,
    /// Whether it stands for a page, and is drawn as its tile.
    pub tile: bool,
}

impl Choice {
    pub fn new(value: &str, label: &str, key: char) -> Self {
        Self { value: value.to_owned(), label: label.to_owned(), key: Some(key), tile: false }
    }

    pub fn tile(name: &str) -> Self {
        let mut letters = name.chars();
        let key = letters.next().filter(|_| letters.next().is_none());
        Self { value: name.to_owned(), label: name.to_owned(), key, tile: true }
    }
}

/// A box in which to type a move.
#[apply(view!)]
pub struct Entry {
    pub label: String,
    pub placeholder: String,
    /// Whether any letter or digit key is a move too.
    pub any_key: bool,
}

/// Something to press that is not a move, such as "Reveal".
#[apply(view!)]
pub struct Command {
    pub name: String,
    pub label: String,
    /// Commands with the same non-empty menu title share one menu.
    pub menu: String,
}

impl Command {
    pub fn new(name: &str, label: &str) -> Self {
        Self { name: name.to_owned(), label: label.to_owned(), menu: String::new() }
    }

    pub fn in_menu(self, menu: &str) -> Self {
        Self { menu: menu.to_owned(), ..self }
    }
}

/// Advice on the next move.
#[apply(view!)]
pub struct Hint {
    /// The value of the choice to point at.
    pub choice: Option<String>,
    pub text: String,
}

/// Rows of text. The first cell of each row is its heading.
#[apply(view!)]
pub struct Table {
    pub caption: String,
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

//! What a user can press.

use crate::Error;
use crate::error::quoted;

/// The moves that can be made now.
#[derive(Debug, Clone, Default)]
pub struct Offer {
    /// The words before the choices: "Request".
    pub prompt: String,
    pub choices: Vec<Choice>,
    pub entry: Option<Entry>,
}

impl Offer {
    pub fn new(prompt: &str, choices: Vec<Choice>) -> Self {
        Self { prompt: prompt.to_owned(), choices, entry: None }
    }

    /// Adds a box in which to type a move, with a button of this label.
    pub fn or_typed(self, label: &str, placeholder: &str) -> Self {
        let entry = Entry { label: label.to_owned(), placeholder: placeholder.to_owned(), any_key: false };
        Self { entry: Some(entry), ..self }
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

    pub fn keyless(value: &str, label: &str) -> Self {
        Self { value: value.to_owned(), label: label.to_owned(), key: None, tile: false }
    }

    /// Its label, in quotation marks if that is a phrase.
    pub fn in_sentence(&self) -> String {
        if self.label == self.value { self.label.clone() } else { format!("“{}”", self.label) }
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
    pub name: &'static str,
    pub label: String,
    /// Commands with the same non-empty menu title share one menu.
    pub menu: &'static str,
    pub kind: CommandKind,
}

impl Command {
    pub fn new(kind: CommandKind, name: &'static str, label: &str) -> Self {
        Self { name, label: label.to_owned(), menu: "", kind }
    }
}

/// What a command does.
#[apply(view!)]
#[derive(Copy, Eq)]
pub enum CommandKind {
    /// Shows the strategy's coins.
    Reveal,
    /// Makes several moves at once.
    Skip,
    /// Lets an adversary make several moves, which are played out on screen.
    HandOver,
    /// Makes the user the adversary, with the watched input as their moves.
    PlayOn,
    /// Goes back to the first move that lost ground.
    Retry,
    /// Goes to another level or problem.
    Next,
}

/// A command that makes moves. They are worked out only if it is pressed.
pub struct Shortcut<'a> {
    pub command: Command,
    pub moves: Box<dyn Fn() -> Vec<String> + 'a>,
}

impl<'a> Shortcut<'a> {
    /// Makes one move `count` times.
    pub fn skip(name: &'static str, label: &str, word: &'static str, count: usize) -> Self {
        let command = Command::new(CommandKind::Skip, name, label);
        Self { command, moves: Box::new(move || vec![word.to_owned(); count]) }
    }

    pub fn hand_over(name: &'static str, label: &str, moves: impl Fn() -> Vec<String> + 'a) -> Self {
        let command = Command { menu: "Hand over", ..Command::new(CommandKind::HandOver, name, label) };
        Self { command, moves: Box::new(moves) }
    }

    pub fn play_on(moves: impl Fn() -> Vec<String> + 'a) -> Self {
        let command = Command::new(CommandKind::PlayOn, "play-on", "Play on from the end");
        Self { command, moves: Box::new(moves) }
    }
}

/// Advice on the next move.
#[apply(view!)]
pub struct Hint {
    /// A legal move that follows the advice.
    #[serde(rename = "move")]
    pub value: String,
    /// The same, if there is a button to point at.
    pub choice: Option<String>,
    pub text: String,
}

impl Hint {
    pub fn new(value: impl Into<String>, text: impl Into<String>) -> Self {
        Self { value: value.into(), choice: None, text: text.into() }
    }

    /// Points at the move's button, if it is among these.
    pub fn pointing_among(self, choices: &[Choice]) -> Self {
        let has_button = choices.iter().any(|choice| choice.value == self.value);
        Self { choice: has_button.then(|| self.value.clone()), ..self }
    }
}

/// The error for a move that is none of `moves`.
pub fn no_such_move(text: &str, moves: &str) -> Error {
    Error::new(format!("There is no move {}. Choose {moves}.", quoted(text)))
}

pub fn no_such_command(name: &str) -> Error {
    Error::new(format!("The command {} is not on offer now.", quoted(name)))
}

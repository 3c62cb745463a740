//! The three modes of a game, and where each keeps its moves.
//!
//! The adversary's moves are the scenario's `moves`, and the algorithm's are the words of the
//! setting `replies`, so that a change of sides loses neither.

use crate::engine::{Board, Form, Item, Scenario, board};
use crate::error::quoted;
use crate::{Error, Result, refuse};

/// Who chooses what.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// The user is the adversary.
    Play,
    Watch,
    /// The user is the algorithm.
    Swapped,
}

/// How one game is played.
pub struct Roles {
    /// The `mode` in which the user is the algorithm.
    pub swapped: &'static str,
    /// The setting that holds an input to watch.
    pub input: &'static str,
    /// The settings that the user's replies answered, and do not outlast.
    pub answered: &'static [&'static str],
}

impl Roles {
    fn items(&self) -> [Item; 3] {
        [Item::new("play", "Play"), Item::new("watch", "Watch"), Item::new(self.swapped, "Swap roles")]
    }

    pub fn mode(&self, scenario: &Scenario) -> Result<Mode> {
        Ok(match Form::new(scenario).pick("mode", "play", &self.items())? {
            "play" => Mode::Play,
            "watch" => Mode::Watch,
            _ => Mode::Swapped,
        })
    }

    pub fn field(&self, form: &mut Form) -> Result<()> {
        form.switch("mode", "Mode", &self.items()).map(drop)
    }

    fn is_swapped(&self, scenario: &Scenario) -> bool {
        self.mode(scenario) == Ok(Mode::Swapped)
    }

    /// The user's moves in the present role.
    pub fn moves<'a>(&self, scenario: &'a Scenario) -> Vec<&'a str> {
        match self.mode(scenario) {
            Ok(Mode::Play) => scenario.moves.iter().map(String::as_str).collect(),
            Ok(Mode::Swapped) => scenario.get("replies").unwrap_or("").split_whitespace().collect(),
            _ => Vec::new(),
        }
    }

    /// An element that is given an input is for watching. In play, the input is handed back, to open the game.
    pub fn open(&self, scenario: &mut Scenario) -> Result<Option<String>> {
        if scenario.get("mode").is_none() && scenario.get(self.input).is_some() {
            scenario.set("mode", "watch");
        }
        Ok(if self.mode(scenario)? == Mode::Play { scenario.settings.remove(self.input) } else { None })
    }

    pub fn set(&self, scenario: &mut Scenario, name: &str, value: &str) {
        // A field is committed again when it loses the focus, which must not end a game.
        if scenario.get(name) == Some(value) {
            return;
        }
        scenario.set(name, value);
        let is_answered = self.answered.contains(&name);
        if is_answered {
            scenario.unset("replies");
        }
        if is_answered || matches!(name, "mode" | "strategy") || name == self.input {
            scenario.step = None;
            scenario.unset("revealed");
        }
    }

    /// Records a move, which the next board will check.
    pub fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        let before = board(scenario)?;
        if !before.playable {
            refuse!("Switch to Play to make a move.");
        } else if before.over {
            refuse!("This game has ended. Undo or restart to play on.");
        } else if text.trim().is_empty() {
            refuse!("The move is empty. Type a number, or press a button.");
        }
        self.push(scenario, text.trim());
        Ok(())
    }

    pub fn push(&self, scenario: &mut Scenario, text: &str) {
        scenario.unset("revealed");
        if self.is_swapped(scenario) {
            let word = text.replace(char::is_whitespace, "_");
            scenario.set("replies", format!("{} {word}", scenario.get("replies").unwrap_or("")).trim());
        } else {
            scenario.moves.push(text.to_owned());
        }
    }

    pub fn undo(&self, scenario: &mut Scenario) {
        if self.is_swapped(scenario) {
            scenario.drop_last_word("replies");
        } else if scenario.settings.remove("revealed").is_none() {
            scenario.moves.pop();
        }
    }

    /// A seed that has given away a hidden input or a coin is replaced.
    pub fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        if scenario.settings.remove("revealed").is_some() || self.is_swapped(scenario) {
            scenario.seed = fresh_seed;
        }
        if self.is_swapped(scenario) { scenario.unset("replies") } else { scenario.moves.clear() }
    }

    /// Fills in the headline and the user's part, which `lines` has for play, watch and swapped roles.
    pub fn introduce(&self, scenario: &Scenario, board: &mut Board, lines: [(&str, &str); 3]) -> Result<()> {
        let mode = self.mode(scenario)?;
        let (headline, role) = lines[mode as usize];
        (board.headline, board.role) = (headline.to_owned(), role.to_owned());
        (board.playable, board.can_undo) = (mode != Mode::Watch, !self.moves(scenario).is_empty());
        Ok(())
    }

    /// Refuses a command that the board does not offer, and runs `reveal`, which every game with a coin has.
    pub fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        if !board(scenario)?.commands.iter().any(|command| command.name == name) {
            refuse!("The command {} is not on offer now.", quoted(name));
        } else if name == "reveal" {
            scenario.set("revealed", "yes");
        }
        Ok(())
    }
}

/// The error for a move that is none of `moves`.
pub fn not_on_offer(text: &str, moves: &str) -> Error {
    Error::new(format!("There is no move {}. Choose {moves}.", quoted(text)))
}

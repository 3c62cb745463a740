//! An input that the lecturer brings along, with which every game of the class begins.

use crate::activities::games;
use crate::engine::{Action, Audience, CommandKind, Form, Item, Problem, Role, Scenario};
use crate::number::grouped;
use crate::{Error, Result, refuse};
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

/// The option that holds the moves, and the one that says how they are shown.
pub const MOVES: &str = "prepared";
pub const PACE: &str = "pace";
pub const STEPWISE: &str = "stepwise";
pub const LABEL: &str = "Prepared input";

const MAX_MOVES: usize = 100;
/// With the rest of a plan, it must fit in one message to the class server.
const MAX_BYTES: usize = 2000;
const SEPARATORS: [char; 2] = [',', ';'];
const ESCAPED: &AsciiSet = &CONTROLS.add(b' ').add(b',').add(b';').add(b'%');

#[derive(Debug, Clone, Default)]
pub struct Prepared {
    /// As the game records them.
    pub moves: Vec<String>,
    /// Whether the lecturer shows them one by one. Otherwise they have been made when a game begins.
    pub is_stepwise: bool,
}

impl Prepared {
    /// Reads words with spaces or commas between them, each as a move of `game`.
    pub fn read(game: &Scenario, text: &str) -> Result<Self> {
        let words = text.split(|letter: char| letter.is_whitespace() || SEPARATORS.contains(&letter));
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        if words.len() > MAX_MOVES || text.len() > MAX_BYTES {
            refuse!("A prepared input has at most {MAX_MOVES} moves and {} characters.", grouped(MAX_BYTES));
        }
        let (rules, mut scenario) = (games::of(game)?, game.clone());
        for (number, word) in (1..).zip(words) {
            let text = percent_decode_str(word).decode_utf8_lossy().into_owned();
            let misfit =
                |error| Error::new(format!("Move {number} of the prepared input does not fit. {error}"));
            // Typed as a move, a name with a space in it would be read as two.
            scenario = match text == word {
                true => rules.act(scenario, &Action::Move(text), Audience::Class).map_err(misfit)?.scenario,
                false => with_recorded(&scenario, &text).map_err(misfit)?,
            };
        }
        Ok(Self { moves: scenario.moves, is_stepwise: false })
    }

    pub fn read_pace(&mut self, form: &mut Form) -> Result<()> {
        let paces = vec![Item::new("made", "Already played"), Item::new(STEPWISE, "Played click by click")];
        self.is_stepwise = form.menu(PACE, "At the start, it is", "made", paces)? == STEPWISE;
        Ok(())
    }
}

/// The game after one more move, which is spelt as the game records it.
pub fn with_recorded(scenario: &Scenario, text: &str) -> Result<Scenario> {
    let mut next = scenario.clone();
    next.moves.push(text.to_owned());
    games::of(&next)?.board(&next, Audience::Class).map(|_| next)
}

/// The text that [`Prepared::read`] reads as these moves.
pub fn write(moves: &[String]) -> String {
    let letter = |letter: char| match letter.is_ascii() || letter.is_whitespace() {
        true => utf8_percent_encode(&letter.to_string(), ESCAPED).to_string(),
        false => letter.to_string(),
    };
    moves.iter().map(|text| text.chars().map(letter).collect::<String>()).collect::<Vec<_>>().join(" ")
}

/// The requests on the lecturer's screen as moves of the adversary, and whether they were being watched.
pub fn on_screen(problem: &Problem, scenario: &Scenario) -> Result<(Vec<String>, bool)> {
    match problem.record(&mut Form::new(scenario))?.role {
        Role::Adversary => Ok((scenario.moves.clone(), false)),
        Role::Algorithm => Ok((Vec::new(), false)),
        Role::Onlooker => Ok((watched_moves(problem, scenario)?, true)),
    }
}

fn watched_moves(problem: &Problem, scenario: &Scenario) -> Result<Vec<String>> {
    let board = games::board(scenario)?;
    if let Some(command) = board.commands.iter().find(|command| command.kind == CommandKind::PlayOn) {
        return Ok(games::act(scenario, &Action::Command(command.name.to_owned()))?.scenario.moves);
    }
    let mut game = problem.rules_of(scenario);
    match board.fields.iter().find(|field| field.name == problem.roles.input) {
        Some(input) => (problem.open_with)(&mut game, &input.value)?,
        None if board.steps > 0 => refuse!("It cannot be written out as moves."),
        None => {}
    }
    Ok(game.moves)
}

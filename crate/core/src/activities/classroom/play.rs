//! One game of one team or player.

use super::card::Card;
use super::outcome::Outcome;
use super::veil::veil;
use crate::engine::{Action, Board, Scenario, Scene, Turn, act, board};
use crate::error::quoted;
use crate::{Result, refuse};
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;

/// A scenario with a limit on its moves. It holds the seed, so it is never sent anywhere.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Play {
    scenario: Scenario,
    pub moves: Vec<String>,
    turns: usize,
    stopped: bool,
    // A room is drawn many times for each move, so these are worked out once.
    #[serde(skip)]
    outcome: OnceCell<Result<Outcome>>,
    #[serde(skip)]
    card: OnceCell<Result<Card>>,
}

impl Play {
    pub fn new(game: &Scenario, turns: usize, seed: u32) -> Self {
        Self::of(Scenario { seed, ..game.clone() }, Vec::new(), turns, false)
    }

    fn of(scenario: Scenario, moves: Vec<String>, turns: usize, stopped: bool) -> Self {
        Self { scenario, moves, turns, stopped, outcome: OnceCell::new(), card: OnceCell::new() }
    }

    /// Makes one of the moves on offer.
    pub fn make(&mut self, choice: &str) -> Result<()> {
        self.position_of(choice)?;
        let turn = act(&self.scenario, &Action::Move(choice.to_owned()))?;
        let next = Self::of(
            turn.scenario.clone(),
            [&self.moves[..], &[choice.to_owned()]].concat(),
            self.turns,
            false,
        );
        // One board serves both, since a race asks for hundreds a second.
        let mut board = next.for_class(turn.board.clone());
        veil(&mut board);
        let (card, outcome) = (Card::of(board, &next.moves), Outcome::of(concluded(turn)?));
        *self = Self { card: Ok(card).into(), outcome: outcome.into(), ..next };
        Ok(())
    }

    /// Where a move stands among those on offer.
    pub fn position_of(&self, choice: &str) -> Result<usize> {
        match self.card()?.choices.iter().position(|offered| offered.value == choice) {
            Some(position) => Ok(position),
            None if self.is_over()? => refuse!("This game has ended."),
            None => refuse!("{} is not among the choices.", quoted(choice)),
        }
    }

    pub fn stop(&mut self) {
        self.stopped = true;
        self.card.take();
    }

    /// False if there was nothing to take back.
    pub fn undo(&mut self) -> Result<bool> {
        let scenario = match self.moves.len() {
            _ if self.stopped => self.scenario.clone(),
            0 => return Ok(false),
            made => {
                let scenario = act(&self.scenario, &Action::Undo)?.scenario;
                self.moves.truncate(made - 1);
                scenario
            }
        };
        *self = Self::of(scenario, self.moves.clone(), self.turns, false);
        Ok(true)
    }

    pub fn is_over(&self) -> Result<bool> {
        Ok(self.card()?.choices.is_empty())
    }

    /// The game without its moves or its seed.
    pub fn game(&self) -> Scenario {
        Scenario { settings: self.scenario.settings.clone(), ..Scenario::new(&self.scenario.problem) }
    }

    pub fn turns(&self) -> usize {
        self.turns
    }

    /// The board while the class plays: OPT is kept back, and so is every coin that the game hides.
    pub fn veiled(&self) -> Result<Board> {
        let mut board = self.unrevealed(None)?;
        veil(&mut board);
        Ok(board)
    }

    /// The board with OPT on it, but with hidden coins still hidden.
    pub fn unrevealed(&self, step: Option<usize>) -> Result<Board> {
        Ok(self.for_class(board(&Scenario { step, ..self.scenario.clone() })?))
    }

    /// The board with nothing left to hide.
    pub fn revealed(&self, step: Option<usize>) -> Result<Board> {
        let board = board(&Scenario { step, ..concluded(self.turn()?)?.scenario })?;
        Ok(Board { choices: Vec::new(), ..self.for_class(board) })
    }

    /// Leaves only the choices that the class still has. The fields would hold the seed.
    fn for_class(&self, mut board: Board) -> Board {
        if self.stopped || self.moves.len() >= self.turns || board.over {
            board.choices.clear();
        }
        if let Scene::Challenge(scene) = &mut board.scene {
            // It holds a play that gets par.
            scene.review = None;
        }
        Board { fields: Vec::new(), commands: Vec::new(), entry: None, ..board }
    }

    fn turn(&self) -> Result<Turn> {
        Ok(Turn { board: board(&self.scenario)?, scenario: self.scenario.clone() })
    }

    /// The result, were the game to end now.
    pub fn outcome(&self) -> Result<&Outcome> {
        self.outcome.get_or_init(|| Outcome::of(concluded(self.turn()?)?)).as_ref().map_err(Clone::clone)
    }

    /// What a phone shows of the game.
    pub fn card(&self) -> Result<&Card> {
        self.card.get_or_init(|| Ok(Card::of(self.veiled()?, &self.moves))).as_ref().map_err(Clone::clone)
    }

    /// "Move 3 of 12".
    pub fn progress(&self) -> Result<String> {
        let (made, turns) = (self.moves.len(), self.turns);
        Ok(match self.scenario.problem.as_str() {
            _ if self.is_over()? => "Finished".to_owned(),
            "ski" => format!("Day {} of at most {turns}", made + 1),
            _ => format!("Move {} of {turns}", made + 1),
        })
    }
}

/// The game with its season ended, and its coins on the table.
fn concluded(mut turn: Turn) -> Result<Turn> {
    if turn.board.choices.iter().any(|choice| choice.value == "end" && !choice.tile) {
        turn = act(&turn.scenario, &Action::Move("end".to_owned()))?;
    }
    if turn.board.commands.iter().any(|command| command.name == "reveal") {
        turn = act(&turn.scenario, &Action::Command("reveal".to_owned()))?;
    }
    Ok(turn)
}

//! One game of one team or player.

use super::card::Card;
use super::outcome::Outcome;
use super::subject::Subject;
use crate::activities::games;
use crate::engine::{Action, Audience, Board, Scenario};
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
        Self::of(Scenario { seed, ..game.clone() }, Vec::new(), turns)
    }

    fn of(scenario: Scenario, moves: Vec<String>, turns: usize) -> Self {
        Self { scenario, moves, turns, stopped: false, outcome: OnceCell::new(), card: OnceCell::new() }
    }

    /// Makes one of the moves on offer.
    pub fn make(&mut self, choice: &str) -> Result<()> {
        self.position_of(choice)?;
        let action = Action::Move(choice.to_owned());
        let turn = games::of(&self.scenario)?.act(self.scenario.clone(), &action, Audience::Class)?;
        let next = Self::of(turn.scenario, [&self.moves[..], &[choice.to_owned()]].concat(), self.turns);
        let card = Card::of(next.within_turns(turn.board), &next.moves);
        *self = Self { card: Ok(card).into(), ..next };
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
        let mut scenario = self.scenario.clone();
        if !self.stopped {
            if self.moves.is_empty() {
                return Ok(false);
            }
            games::of(&scenario)?.undo(&mut scenario)?;
            self.moves.pop();
        }
        *self = Self::of(scenario, self.moves.clone(), self.turns);
        Ok(true)
    }

    pub fn is_over(&self) -> Result<bool> {
        Ok(self.card()?.choices.is_empty())
    }

    /// The game without its moves or its seed.
    pub fn game(&self) -> Scenario {
        self.scenario.opening()
    }

    pub fn turns(&self) -> usize {
        self.turns
    }

    /// The board while the class plays: OPT is kept back, and so is every coin that the game hides.
    pub fn in_play(&self) -> Result<Board> {
        self.board(&self.scenario, Audience::Class)
    }

    /// The board with OPT on it, but with hidden coins still hidden.
    pub fn unrevealed(&self, step: Option<usize>) -> Result<Board> {
        self.board(&Scenario { step, ..self.scenario.clone() }, Audience::ClassReview)
    }

    /// The board with nothing left to hide.
    pub fn revealed(&self, step: Option<usize>) -> Result<Board> {
        let ended = games::of(&self.scenario)?.concluded(self.scenario.clone())?;
        Ok(Board { choices: Vec::new(), ..self.board(&Scenario { step, ..ended }, Audience::ClassReview)? })
    }

    fn board(&self, scenario: &Scenario, audience: Audience) -> Result<Board> {
        Ok(self.within_turns(games::of(scenario)?.board(scenario, audience)?))
    }

    /// The game itself may offer moves that the class no longer has.
    fn within_turns(&self, board: Board) -> Board {
        let has_turns = !self.stopped && self.moves.len() < self.turns;
        if has_turns { board } else { Board { choices: Vec::new(), ..board } }
    }

    /// The result, were the game to end now.
    pub fn outcome(&self) -> Result<&Outcome> {
        self.outcome.get_or_init(|| Outcome::of(&self.scenario)).as_ref().map_err(Clone::clone)
    }

    /// What a phone shows of the game.
    pub fn card(&self) -> Result<&Card> {
        self.card.get_or_init(|| Ok(Card::of(self.in_play()?, &self.moves))).as_ref().map_err(Clone::clone)
    }

    /// "Move 3 of 12".
    pub fn progress(&self) -> Result<String> {
        if self.is_over()? {
            return Ok("Finished".to_owned());
        }
        let (name, problem) = match Subject::of(&self.scenario)? {
            Subject::Problem(teaching) => (teaching.class.turn_name, teaching.problem),
            Subject::Level(listed) => ("Move", listed.problem),
        };
        let at_most = if problem.closing_move.is_some() { "at most " } else { "" };
        Ok(format!("{name} {} of {at_most}{}", self.moves.len() + 1, self.turns))
    }
}

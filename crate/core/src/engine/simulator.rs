//! A game played move by move from a script.

use super::{Action, Audience, Game, Scenario, Turn};
use crate::Result;

/// A game after a move.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "GameStanding"))]
pub struct Standing {
    /// ALG's cost, or in the knapsack its gain. Expected, if it tosses coins.
    pub alg: Option<f64>,
    /// None while it is a secret.
    pub opt: Option<f64>,
    /// Infinite if only the divisor is 0. None if both sides are, or one is a secret.
    pub ratio: Option<f64>,
    pub sentence: String,
    /// The moves that have a button.
    pub choices: Vec<String>,
    pub over: bool,
}

/// Takes the moves that the page takes. A refused move changes nothing.
pub struct Simulator {
    game: &'static dyn Game,
    turn: Turn,
}

impl Simulator {
    pub fn new(game: &'static dyn Game, mut scenario: Scenario) -> Result<Self> {
        game.open(&mut scenario)?;
        Ok(Self { game, turn: game.act(scenario, &Action::Seek(usize::MAX), Audience::Player)? })
    }

    pub fn play(&mut self, text: &str) -> Result<Standing> {
        self.act(&Action::Move(text.to_owned()))?;
        Ok(self.standing())
    }

    /// False if there was no move to take back.
    pub fn undo(&mut self) -> Result<bool> {
        let can_undo = self.turn.board.can_undo;
        self.act(&Action::Undo)?;
        Ok(can_undo)
    }

    /// Starts again with the same seed.
    pub fn restart(&mut self) -> Result<()> {
        self.act(&Action::Restart(self.turn.scenario.seed))
    }

    fn act(&mut self, action: &Action) -> Result<()> {
        self.turn = self.game.act(self.turn.scenario.clone(), action, Audience::Player)?;
        Ok(())
    }

    pub fn standing(&self) -> Standing {
        let (board, score) = (&self.turn.board, &self.turn.board.score);
        Standing {
            alg: score.alg.value,
            opt: score.opt.value,
            ratio: score.quotient.value(),
            sentence: board.sentence.clone(),
            choices: board.choices.iter().map(|choice| choice.value.clone()).collect(),
            over: board.over,
        }
    }
}

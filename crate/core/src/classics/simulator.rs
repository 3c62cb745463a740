//! A game played move by move from a script.

use crate::Result;
use crate::engine::{Action, Scenario, Turn, act};

/// What an input costs an algorithm, on average if it tosses coins, and what it costs OPT.
#[apply(view!)]
#[derive(Copy)]
#[cfg_attr(test, ts(rename = "CostOutcome"))]
pub struct Outcome {
    pub cost: f64,
    pub opt: f64,
}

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
pub struct Simulator(Turn);

impl Simulator {
    pub fn new(scenario: &Scenario) -> Result<Self> {
        act(scenario, &Action::Seek(usize::MAX)).map(Self)
    }

    pub fn play(&mut self, text: &str) -> Result<Standing> {
        self.0 = act(&self.0.scenario, &Action::Move(text.to_owned()))?;
        Ok(self.standing())
    }

    /// False if there was no move to take back.
    pub fn undo(&mut self) -> Result<bool> {
        let can_undo = self.0.board.can_undo;
        self.0 = act(&self.0.scenario, &Action::Undo)?;
        Ok(can_undo)
    }

    /// Starts again with the same seed.
    pub fn restart(&mut self) -> Result<()> {
        self.0 = act(&self.0.scenario, &Action::Restart(self.0.scenario.seed))?;
        Ok(())
    }

    pub fn standing(&self) -> Standing {
        let (board, score) = (&self.0.board, &self.0.board.score);
        Standing {
            alg: score.alg.value,
            opt: score.opt.value,
            ratio: score.ratio.or((score.ratio_text == "∞").then_some(f64::INFINITY)),
            sentence: board.sentence.clone(),
            choices: board.choices.iter().map(|choice| choice.value.clone()).collect(),
            over: board.over,
        }
    }
}

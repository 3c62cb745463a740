//! Everything that a user can do to a scenario.

use super::{Board, Scenario, board, problem};
use crate::Result;
use serde::Deserialize;

/// One thing done by a user.
#[apply(view!)]
#[derive(Deserialize)]
pub enum Action {
    /// Changes a setting, or the seed.
    Set(String, String),
    /// Makes a move: the value of a [`super::Choice`], or typed text.
    Move(String),
    /// Runs the [`super::Command`] of this name.
    Command(String),
    Seek(usize),
    Undo,
    /// Starts again. The seed is fresh, for games in which the old one gave away a secret.
    Restart(u32),
}

/// A scenario with the board that follows from it.
#[apply(view!)]
pub struct Turn {
    pub scenario: Scenario,
    pub board: Board,
}

/// Applies an action. The result always has a board, so a refused action loses nothing.
pub fn act(scenario: &Scenario, action: &Action) -> Result<Turn> {
    act_on_copy(scenario.clone(), action)
}

/// [`act`], for a caller that already has a copy to spare.
pub fn act_on_copy(mut next: Scenario, action: &Action) -> Result<Turn> {
    next.check()?;
    let problem = problem(&next.problem)?;
    if !matches!(action, Action::Set(..)) {
        next.step = None;
    }
    match action {
        Action::Set(name, value) if name == "seed" => next.read(name, value)?,
        Action::Set(name, value) => problem.set(&mut next, name, value)?,
        Action::Move(text) => problem.play(&mut next, text)?,
        Action::Command(name) => problem.command(&mut next, name)?,
        Action::Seek(step) => next.step = Some(*step),
        Action::Undo => problem.undo(&mut next),
        Action::Restart(seed) => problem.restart(&mut next, *seed),
    }
    let board = board(&next)?;
    if board.step == board.steps {
        next.step = None;
    }
    Ok(Turn { scenario: next, board })
}

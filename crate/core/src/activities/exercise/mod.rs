//! Paging exercises: the student predicts each hit, fault and victim, on screen or on paper.
//!
//! A move is `hit` or `fault`; after a fault in a full cache, the next move names the victim.

mod board;
mod feedback;
mod settings;
mod sheet;
mod walk;

pub use sheet::{Scene, Sheet};

use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};
use crate::error::quoted;
use crate::{Result, refuse};
use settings::Settings;

/// The exercise problem.
pub struct Exercise;

impl Problem for Exercise {
    fn name(&self) -> &'static str {
        "exercise"
    }

    fn settings(&self) -> &'static [&'static str] {
        &["mode", "policy", "k", "pages", "length", "requests", "initial", "lookahead", "problems", "sheet"]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        Ok(sheet::table(&board::scene(&Settings::read(&mut Form::new(scenario))?, scenario)?))
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        let task = Settings::read(&mut Form::new(scenario))?.task(0)?;
        let attempt = feedback::Attempt::mark(&task, &scenario.moves)?;
        Ok(Hint { choice: None, text: attempt.hint()? })
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        // Answers belong to one problem.
        if !matches!(name, "mode" | "problems" | "sheet") && scenario.get(name) != Some(value) {
            scenario.moves.clear();
            scenario.step = None;
        }
        match name {
            "requests" | "initial" if value.trim().is_empty() => scenario.unset(name),
            _ => scenario.set(name, value),
        }
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        if Settings::read(&mut Form::new(scenario))?.is_worksheet {
            refuse!("Switch to Practice to give answers.");
        }
        scenario.moves.push(text.trim().to_owned());
        Ok(())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        if name != "next" {
            refuse!("There is no command {}.", quoted(name));
        }
        let problems = Settings::read(&mut Form::new(scenario))?.problems;
        scenario.seed = scenario.seed.wrapping_add(problems as u32);
        scenario.moves.clear();
        Ok(())
    }
}

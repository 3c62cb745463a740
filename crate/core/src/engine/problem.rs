//! The interface of a problem, and the list of them.

use super::{Board, Hint, Scenario, Table};
use crate::error::quoted;
use crate::{
    Result, activities::challenge, activities::exercise, problems::cow, problems::elevator,
    problems::knapsack, problems::mouse, problems::paging, problems::ski, refuse,
};

/// A game. Only `board` has to validate: it runs after every other method.
pub trait Problem: Sync {
    /// As in links and element names.
    fn name(&self) -> &'static str;

    /// Every setting that it reads, in lower case. These are also its element's attributes.
    fn settings(&self) -> &'static [&'static str];

    /// All that the player may see.
    fn board(&self, scenario: &Scenario) -> Result<Board>;

    /// The whole game as a table, for export. It keeps the secrets that the board keeps.
    fn table(&self, scenario: &Scenario) -> Result<Table>;

    /// Advice on the next move. Asked for only when the board says that there is some.
    fn hint(&self, _scenario: &Scenario) -> Result<Hint> {
        refuse!("This game has no hint.")
    }

    /// Adjusts a scenario that was read from attributes.
    fn open(&self, _scenario: &mut Scenario) -> Result<()> {
        Ok(())
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        scenario.set(name, value);
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        scenario.moves.push(text.trim().to_owned());
        Ok(())
    }

    /// A command that leaves `scenario.step` short of the end is played out on screen.
    fn command(&self, _scenario: &mut Scenario, name: &str) -> Result<()> {
        refuse!("There is no command {}.", quoted(name))
    }

    fn undo(&self, scenario: &mut Scenario) {
        scenario.moves.pop();
    }

    fn restart(&self, scenario: &mut Scenario, _fresh_seed: u32) {
        scenario.moves.clear();
    }
}

pub const PROBLEMS: &[&dyn Problem] = &[
    &paging::Paging,
    &mouse::Mouse,
    &ski::Ski,
    &elevator::Elevator,
    &cow::Cow,
    &knapsack::Knapsack,
    #[cfg(not(widgets_only))]
    &challenge::Challenge,
    #[cfg(not(widgets_only))]
    &exercise::Exercise,
];

/// The part of a board that each problem draws in its own way.
#[apply(view!)]
#[serde(tag = "kind")]
pub enum Scene {
    Paging(Box<paging::Scene>),
    Mouse(Box<mouse::Scene>),
    Ski(Box<ski::Scene>),
    Elevator(Box<elevator::Scene>),
    Cow(Box<cow::Scene>),
    Knapsack(Box<knapsack::Scene>),
    #[cfg_attr(widgets_only, serde(skip))]
    Challenge(Box<challenge::Scene>),
    #[cfg_attr(widgets_only, serde(skip))]
    Exercise(Box<exercise::Scene>),
}

pub fn problem(name: &str) -> Result<&'static dyn Problem> {
    match PROBLEMS.iter().find(|problem| problem.name() == name) {
        Some(problem) => Ok(*problem),
        None => refuse!("There is no game called {}.", quoted(name)),
    }
}

/// What the player sees of a scenario.
pub fn board(scenario: &Scenario) -> Result<Board> {
    scenario.check()?;
    problem(&scenario.problem)?.board(scenario)
}

//! The levels of every problem, in one list.

use crate::Result;
use crate::engine::teaching::Level;
use crate::engine::{Form, Item, Problem, Scenario};
use crate::registry::TEACHINGS;

/// A level, with the problem that it belongs to.
#[derive(Clone, Copy)]
pub struct Listed {
    pub problem: &'static Problem,
    pub level: &'static Level,
}

pub fn levels() -> impl Iterator<Item = Listed> {
    TEACHINGS
        .iter()
        .flat_map(|teaching| teaching.levels.iter().map(|level| Listed { problem: teaching.problem, level }))
}

impl Listed {
    pub fn read(form: &mut Form) -> Result<Self> {
        let option = |listed: Self| {
            (listed, Item::new(listed.level.id, listed.level.title).under(listed.problem.title))
        };
        form.choose("level", "Level", &levels().map(option).collect::<Vec<_>>())
    }

    pub fn of(scenario: &Scenario) -> Result<Self> {
        Self::read(&mut Form::new(scenario))
    }

    pub fn next(self) -> Option<Self> {
        levels().skip_while(|other| other.level.id != self.level.id).nth(1)
    }
}

/// A level as a list shows it.
#[apply(view!)]
pub struct LevelCard {
    pub id: &'static str,
    pub problem: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    /// "3 frames, 4 pages, 8 turns".
    pub facts: String,
}

pub fn level_cards() -> Vec<LevelCard> {
    let card = |Listed { problem, level }| LevelCard {
        id: level.id,
        problem: problem.name,
        title: level.title,
        task: level.task,
        facts: format!("{}, {} turns", level.puzzle.facts(), level.turns),
    };
    levels().map(card).collect()
}

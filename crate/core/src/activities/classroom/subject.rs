//! What a class plays: a problem's ordinary game, or in a race one level.

use crate::activities::challenge::{self, Listed};
use crate::activities::{exercise, games};
use crate::engine::teaching::{Ranking, Teaching};
use crate::engine::{Control, Field, Form, Place, Scenario};
use crate::error::quoted;
use crate::registry::TEACHINGS;
use crate::{Result, refuse};

#[derive(Clone, Copy)]
pub enum Subject {
    Problem(&'static Teaching),
    Level(Listed),
}

impl Subject {
    pub fn of(game: &Scenario) -> Result<Self> {
        match TEACHINGS.iter().find(|teaching| teaching.problem.name == game.problem) {
            Some(teaching) => Ok(Self::Problem(teaching)),
            None if game.problem == challenge::NAME => Listed::of(game).map(Self::Level),
            None => refuse!("A class cannot play {}.", quoted(&game.problem)),
        }
    }

    /// The ordinary game that is nearest to a scenario, before its first move.
    pub fn ordinary_game(scenario: &Scenario) -> Result<Scenario> {
        if scenario.problem == exercise::NAME {
            return Ok(Scenario::new(exercise::read_problem(&mut Form::new(scenario))?.problem.name));
        }
        Ok(match Self::of(scenario)? {
            Self::Problem(teaching) => teaching.problem.rules_of(scenario),
            Self::Level(listed) => Scenario::new(listed.problem.name),
        })
    }

    /// How games are ranked, in a sentence.
    pub fn ranking_rule(self) -> &'static str {
        match self {
            Self::Level(_) => "The result nearest to par wins.",
            Self::Problem(teaching) => match teaching.class.ranking {
                Ranking::Ratio => "The higher ratio wins, and then the larger lead over OPT.",
                Ranking::Lead(rule) => rule,
            },
        }
    }
}

/// The fields that say which game it is.
pub fn game_fields(fields: Vec<Field>) -> impl Iterator<Item = Field> {
    let is_of_play = |field: &Field| {
        matches!(field.place, Place::Tabs | Place::Panel) || matches!(field.name, "mode" | "seed")
    };
    fields.into_iter().filter(move |field| !is_of_play(field))
}

/// A game in a line: its problem, its main settings, and any others that were changed.
pub fn title(game: &Scenario) -> Result<String> {
    let words = |field: Field| match field.control {
        Control::Menu { items } | Control::Switch { items } => {
            items.iter().find(|item| item.value == field.value).map_or("", |item| item.label).to_owned()
        }
        _ => format!("{} = {}", field.label, field.value),
    };
    let name = match Subject::of(game)? {
        Subject::Problem(teaching) => Some(teaching.problem.title.to_owned()),
        Subject::Level(_) => None,
    };
    let told = game_fields(games::board(game)?.fields)
        .filter(|field| field.place == Place::Main || game.get(field.name).is_some());
    Ok(name.into_iter().chain(told.map(words)).collect::<Vec<_>>().join(" · "))
}

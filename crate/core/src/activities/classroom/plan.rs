//! What the lecturer sets up: the game, and the rules that the class plays it by.

use super::names::read_teams;
use super::subject::{Subject, game_fields};
use super::vote::TieRule;
use crate::activities::{challenge, games};
use crate::engine::{Action, Control, Field, Form, Item, Role, Scenario};
use crate::error::quoted;
use crate::registry::PROBLEMS;
use crate::{Result, refuse};
use serde::Deserialize;
use std::collections::BTreeMap;

const MAX_ROUNDS: usize = 8;
const MAX_SECONDS: usize = 600;
/// As many as the back row can tell apart.
const MAX_CHOICES: usize = 12;

/// How the class makes its moves.
#[apply(view!)]
#[derive(Deserialize, Copy, Eq)]
#[cfg_attr(test, ts(rename = "ClassFormat"))]
pub enum Format {
    /// The lecturer enters them.
    Present,
    Vote,
    Race,
}

/// A class game before it starts.
#[apply(view!)]
#[derive(Deserialize)]
pub struct ClassPlan {
    pub format: Format,
    /// Without moves. Its seed is never played.
    pub game: Scenario,
    /// The rules as typed, and only those that were given.
    #[cfg_attr(test, ts(type = "Record<string, string>"))]
    pub options: BTreeMap<String, String>,
}

/// A plan with the fields that edit it.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ClassSetup"))]
pub struct Setup {
    pub plan: ClassPlan,
    pub headline: String,
    pub game_fields: Vec<Field>,
    pub rule_fields: Vec<Field>,
}

/// A plan's options, read and checked.
pub(super) struct Rules {
    pub teams: Vec<String>,
    pub rounds: usize,
    /// The most moves in a game.
    pub turns: usize,
    /// How long a vote lasts; 0 is until the lecturer closes it.
    pub seconds: usize,
    pub tie: TieRule,
    fields: Vec<Field>,
}

impl ClassPlan {
    /// Takes up the game on the lecturer's screen. Settings that a class cannot play by are left behind.
    pub fn around(scenario: &Scenario) -> Result<Self> {
        let plan = |game| Self { format: Format::Present, game, options: BTreeMap::new() };
        let game = Subject::ordinary_game(scenario)?;
        let usual = Scenario::new(&game.problem);
        Ok(plan(game).setup().or_else(|_| plan(usual).setup())?.plan)
    }

    /// The plan with one field changed.
    pub fn edit(&self, name: &str, value: &str) -> Result<Setup> {
        let mut next = self.clone();
        match name {
            "format" => {
                next.format = match value {
                    "present" => Format::Present,
                    "vote" => Format::Vote,
                    "race" => Format::Race,
                    _ => refuse!("There is no format {}. Choose from present, vote, race.", quoted(value)),
                };
                if !next.games().iter().any(|game| game.value == next.game.problem) {
                    next.game = Subject::ordinary_game(&self.game)?;
                }
            }
            "game" if value == self.game.problem => {}
            "game" => {
                next.game = Scenario::new(value);
                // A good length for one problem is too short for another.
                next.options.remove("turns");
            }
            "teams" | "rounds" | "turns" | "timer" | "tie" => {
                next.options.insert(name.to_owned(), value.to_owned());
            }
            _ => {
                next.game = games::act(&self.game, &Action::Set(name.to_owned(), value.to_owned()))?.scenario
            }
        }
        next.setup()
    }

    /// Checks the whole plan.
    pub fn setup(&self) -> Result<Setup> {
        let offered = self.games();
        if !offered.iter().any(|game| game.value == self.game.problem) {
            refuse!("A class cannot play {} in this way.", quoted(&self.game.problem));
        }
        let game = match Subject::of(&self.game)? {
            Subject::Problem(teaching)
                if teaching.problem.record(&mut Form::new(&self.game))?.role == Role::Adversary =>
            {
                Some(teaching.problem.rules_of(&self.game))
            }
            Subject::Problem(_) => None,
            Subject::Level(_) => Some(self.game.opening()),
        };
        let Some(game) = game.filter(|_| self.game.moves.is_empty()) else {
            refuse!("A class game starts with no moves, and with the class as the adversary.");
        };
        games::of(&self.game)?.check(&self.game)?;
        let opening = games::board(&game)?;
        if opening.choices.len() > MAX_CHOICES {
            refuse!(
                "A class chooses among at most {MAX_CHOICES} moves, and this offers {}.",
                opening.choices.len()
            );
        }
        let mut form = Form::new(&self.game);
        form.show("game", "Game", &self.game.problem, Control::Switch { items: offered });
        form.fields.extend(game_fields(opening.fields));
        let (game_fields, rule_fields) = (form.fields, self.rules()?.fields);
        Ok(Setup {
            plan: Self { game, ..self.clone() },
            headline: opening.headline,
            game_fields,
            rule_fields,
        })
    }

    pub(super) fn rules(&self) -> Result<Rules> {
        let options = Scenario { settings: self.options.clone(), ..Scenario::new("") };
        let mut form = Form::new(&options);
        let mut teams = "";
        if self.format == Format::Present {
            teams = options.get("teams").unwrap_or("Left side, Right side");
            form.show("teams", "Teams", teams, Control::Area { placeholder: "The class".to_owned() });
            form.note("Names with commas between them. Leave it empty to play as one team.");
        }
        let rounds = match self.format {
            Format::Present => form.whole("rounds", "Rounds", 2, 1..=MAX_ROUNDS)?,
            Format::Vote => form.whole("rounds", "Rounds", 1, 1..=MAX_ROUNDS)?,
            Format::Race => 1,
        };
        let turns = match Subject::of(&self.game)? {
            Subject::Level(listed) => listed.level.turns,
            Subject::Problem(teaching) => {
                let class = &teaching.class;
                let usual = (class.usual_turns)(&mut Form::new(&self.game))?.min(class.most_turns);
                form.whole("turns", class.turns_label, usual, 1..=class.most_turns)?
            }
        };
        let (mut seconds, mut tie) = (0, TieRule::Lot);
        if self.format == Format::Vote {
            seconds = form.whole("timer", "Seconds a vote", 0, 0..=MAX_SECONDS)?;
            form.note("With 0, you close each vote.");
            tie = TieRule::read(&mut form)?;
        }
        Ok(Rules { teams: read_teams(teams)?, rounds, turns, seconds, tie, fields: form.fields })
    }

    /// Only a race can be on a level.
    fn games(&self) -> Vec<Item> {
        let level = (self.format == Format::Race).then_some(Item::new(challenge::NAME, "A challenge"));
        PROBLEMS.iter().map(|problem| Item::new(problem.name, problem.title)).chain(level).collect()
    }
}

//! What the lecturer sets up: the game, and the rules that the class plays it by.

use super::names::read_teams;
use super::vote::TieRule;
use crate::activities::challenge::{LEVELS, Level, level_items};
use crate::engine::{Action, Control, Field, Form, Item, Place, Scenario, act, board};
use crate::error::quoted;
use crate::problems::ski::Prices;
use crate::{Result, refuse};
use serde::Deserialize;
use std::collections::BTreeMap;

const MAX_ROUNDS: usize = 8;
const MAX_TURNS: usize = 100;
const MAX_SECONDS: usize = 600;
/// As many as the back row can tell apart.
const MAX_CHOICES: usize = 12;

const GAMES: [Item; 4] = [
    Item::new("paging", "Paging"),
    Item::new("mouse", "Cat & mouse"),
    Item::new("ski", "Ski rental"),
    Item::new("challenge", "A challenge"),
];

/// Settings that say who plays, what has been played or what is on show, rather than what the game is.
const NOT_THE_GAME: [&str; 16] = [
    "mode", "revealed", "panel", "proof", "compare", "show", "bar", "input", "requests", "victims", "cat",
    "probes", "runs", "days", "season", "replies",
];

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
#[cfg_attr(test, ts(rename = "ClassPlan"))]
pub struct Plan {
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
    pub plan: Plan,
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

impl Plan {
    /// Takes up the game on the lecturer's screen, or paging if a class cannot play that one.
    pub fn around(scenario: &Scenario) -> Self {
        let plan = |game| Self { format: Format::Present, game, options: BTreeMap::new() };
        let mut game = Scenario { settings: scenario.settings.clone(), ..Scenario::new(&scenario.problem) };
        NOT_THE_GAME.iter().for_each(|name| game.unset(name));
        let mut candidates = [game, Scenario::new(&scenario.problem)].into_iter().map(plan);
        candidates.find(|plan| plan.setup().is_ok()).unwrap_or_else(|| plan(Scenario::new("paging")))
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
                    next.game = Scenario::new("paging");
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
            _ => next.game = act(&self.game, &Action::Set(name.to_owned(), value.to_owned()))?.scenario,
        }
        next.setup()
    }

    /// Checks the whole plan.
    pub fn setup(&self) -> Result<Setup> {
        let games = self.games();
        if !games.iter().any(|game| game.value == self.game.problem) {
            refuse!("A class cannot play {} in this way.", quoted(&self.game.problem));
        }
        let opening = board(&self.game)?;
        let is_adversary = self.is_level() || NOT_THE_GAME.iter().all(|name| self.game.get(name).is_none());
        if !is_adversary || !self.game.moves.is_empty() || opening.choices.is_empty() {
            refuse!("A class game starts with no moves, and with the class as the adversary.");
        }
        if opening.choices.len() > MAX_CHOICES {
            refuse!(
                "A class chooses among at most {MAX_CHOICES} moves, and this offers {}.",
                opening.choices.len()
            );
        }
        let mut form = Form::new(&self.game);
        form.show("game", "Game", &self.game.problem, Control::Switch { items: games.to_vec() });
        form.fields.extend(opening.fields.into_iter().filter(|field| match self.is_level() {
            true => field.name == "level",
            false => {
                !matches!(field.place, Place::Tabs | Place::Panel) && !matches!(field.name, "mode" | "seed")
            }
        }));
        let (game_fields, rule_fields) = (form.fields, self.rules()?.fields);
        Ok(Setup { plan: self.clone(), headline: opening.headline, game_fields, rule_fields })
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
        let turns = match self.game.problem.as_str() {
            "challenge" => level(&self.game)?.turns,
            "ski" => {
                // Room for the skier to buy, and for as many bad days again.
                let days = 2.0 * Prices::read(&mut Form::new(&self.game))?.days();
                form.whole("turns", "Days at most", (days as usize).clamp(20, MAX_TURNS), 1..=MAX_TURNS)?
            }
            _ => form.whole("turns", "Moves a game", 12, 1..=MAX_TURNS)?,
        };
        let (mut seconds, mut tie) = (0, TieRule::Lot);
        if self.format == Format::Vote {
            seconds = form.whole("timer", "Seconds a vote", 0, 0..=MAX_SECONDS)?;
            form.note("With 0, you close each vote.");
            tie = TieRule::read(&mut form)?;
        }
        Ok(Rules { teams: read_teams(teams)?, rounds, turns, seconds, tie, fields: form.fields })
    }

    fn games(&self) -> &'static [Item] {
        if self.format == Format::Race { &GAMES } else { &GAMES[..3] }
    }

    fn is_level(&self) -> bool {
        self.game.problem == "challenge"
    }
}

/// The level of a challenge.
pub(super) fn level(game: &Scenario) -> Result<&'static Level> {
    let id = Form::new(game).pick("level", LEVELS[0].id, &level_items())?;
    Ok(LEVELS.iter().find(|level| level.id == id).unwrap_or(&LEVELS[0]))
}

/// A game in a line: its problem, its main settings, and any others that were changed.
pub(super) fn title(game: &Scenario, fields: &[Field]) -> String {
    let tells = |field: &&Field| match field.name {
        "mode" | "seed" | "panel" | "show" => false,
        "level" => true,
        name => field.place == Place::Main || game.get(name).is_some(),
    };
    let words = |field: &Field| match &field.control {
        Control::Menu { items } | Control::Switch { items } => {
            items.iter().find(|item| item.value == field.value).map_or("", |item| item.label).to_owned()
        }
        _ => format!("{} = {}", field.label, field.value),
    };
    let name = GAMES[..3].iter().find(|item| item.value == game.problem).map(|item| item.label.to_owned());
    name.into_iter().chain(fields.iter().filter(tells).map(words)).collect::<Vec<_>>().join(" · ")
}

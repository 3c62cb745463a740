//! Ski rental: rent by the day or buy, without knowing how long the season lasts.

mod bars;
mod board;
mod exhibits;
mod plan;
mod scene;
mod season;
mod strategy;
mod words;

pub use plan::{Plan, Prices};
pub use scene::Scene;
pub use strategy::{GOLDEN, STRATEGIES, Skier};

use crate::classics::{Mode, Outcome, Quantity, Roles};
use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};
use crate::number::read_whole;
use crate::{Error, Result};
use season::{MAX_DAYS, Season};

const ROLES: Roles = Roles { swapped: "ski", input: "days", answered: &["rent", "buy", "season"] };

fn prices_and_plan(scenario: &Scenario) -> Result<(Prices, Plan)> {
    let mut form = Form::new(scenario);
    let prices = Prices::read(&mut form)?;
    let strategy = form.pick("strategy", "break-even", &STRATEGIES)?;
    Ok((prices, Skier::read(&mut form, strategy, prices)?.plan))
}

/// The costs of a season of `days` good days, which may be far longer than the page can show.
pub fn run(scenario: &Scenario) -> Result<Outcome> {
    let (prices, plan) = prices_and_plan(scenario)?;
    let days = Quantity::new("days", "Days", [0.0, 1e21]).read(scenario.get("days").unwrap_or(""))?;
    if days.fract() != 0.0 {
        return Err(Error::new("Days must be a whole number.").at("days"));
    }
    Ok(Outcome { cost: plan.cost(prices, days), opt: prices.opt(days) })
}

/// The strategy's worst ratio over all seasons. It may be infinite.
pub fn ratio(scenario: &Scenario) -> Result<f64> {
    let (prices, plan) = prices_and_plan(scenario)?;
    Ok(plan.worst(prices).ratio)
}

/// The ski rental problem. The adversary plays `good`, `bad` and `end`; the skier `rent` and `buy`.
pub struct Ski;

impl Problem for Ski {
    fn name(&self) -> &'static str {
        "ski"
    }

    fn settings(&self) -> &'static [&'static str] {
        &[
            "mode",
            "strategy",
            "rent",
            "buy",
            "day",
            "alpha",
            "prediction",
            "trust",
            "days",
            "season",
            "replies",
            "revealed",
            "panel",
            "bars",
            "bar",
        ]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        Ok(scene::ledger(&Season::read(&mut Form::new(scenario))?))
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        Ok(words::hint(&Season::read(&mut Form::new(scenario))?))
    }

    fn open(&self, scenario: &mut Scenario) -> Result<()> {
        if scenario.get("mode").is_none() && scenario.get("season").is_some() {
            scenario.set("mode", ROLES.swapped);
        }
        if let Some(text) = ROLES.open(scenario)? {
            let days = read_whole(&text, "Good days", 0..=MAX_DAYS).map_err(|error| error.at("days"))?;
            scenario.moves.splice(0..0, vec!["good".to_owned(); days]);
        }
        Ok(())
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        match name {
            "height" => return bars::set_height(scenario, value),
            // The bars were drawn for one number of days.
            "rent" | "buy" if scenario.get(name) != Some(value) => {
                ["bars", "bar"].iter().for_each(|setting| scenario.unset(setting));
            }
            _ => {}
        }
        ROLES.set(scenario, name, value);
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        ROLES.play(scenario, &text.to_ascii_lowercase())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        ROLES.command(scenario, name)?;
        let season = Season::read(&mut Form::new(scenario))?;
        let (word, count) = match (name, season.mode) {
            ("ten", Mode::Swapped) => ("rent", season.days_left().min(10)),
            ("ten", _) => ("good", 10),
            ("worst", _) => ("good", season.days_to_worst().unwrap_or(0)),
            _ => return Ok(()),
        };
        (0..count).for_each(|_| ROLES.push(scenario, word));
        if name == "worst" {
            ROLES.push(scenario, "end");
            scenario.step = Some(season.days() + 1);
        }
        Ok(())
    }

    fn undo(&self, scenario: &mut Scenario) {
        ROLES.undo(scenario);
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        ROLES.restart(scenario, fresh_seed);
    }
}

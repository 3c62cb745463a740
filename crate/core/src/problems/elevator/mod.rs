//! The elevator: wait for it or take the stairs, without knowing when it comes.

mod board;
mod exhibits;
mod lobby;
mod patience;
mod scene;
mod words;

pub use lobby::STRATEGIES;
pub use patience::{Patience, Times};
pub use scene::Scene;

use crate::Result;
use crate::classics::{Outcome, Roles};
use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};
use lobby::{Lobby, read_arrival, read_patience};

const ROLES: Roles = Roles { swapped: "wait", input: "arrival", answered: &["elevator", "stairs", "timing"] };

fn times_and_patience(scenario: &Scenario) -> Result<(Times, Patience)> {
    let mut form = Form::new(scenario);
    let times = Times::read(&mut form)?;
    let strategy = form.pick("strategy", "break-even", &STRATEGIES)?;
    Ok((times, read_patience(&mut form, strategy, times)?))
}

/// The time to the top when the elevator comes at `arrival`.
pub fn run(scenario: &Scenario) -> Result<Outcome> {
    let (times, patience) = times_and_patience(scenario)?;
    let arrival = read_arrival(scenario.get("arrival").unwrap_or(""))?;
    Ok(Outcome { cost: patience.cost(times, arrival), opt: times.opt(arrival) })
}

/// The supremum of the strategy's ratio over all arrivals. It may be infinite.
pub fn ratio(scenario: &Scenario) -> Result<f64> {
    let (times, patience) = times_and_patience(scenario)?;
    Ok(patience.worst(times))
}

/// The elevator problem. Either side plays `wait-5` to let time pass, and `now` or a time to act;
/// the adversary may also play `never`.
pub struct Elevator;

impl Problem for Elevator {
    fn name(&self) -> &'static str {
        "elevator"
    }

    fn settings(&self) -> &'static [&'static str] {
        &[
            "mode", "strategy", "elevator", "stairs", "wait", "arrival", "timing", "replies", "revealed",
            "panel",
        ]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        Ok(scene::timetable(&Lobby::read(&mut Form::new(scenario))?))
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        Ok(words::hint(&Lobby::read(&mut Form::new(scenario))?))
    }

    fn open(&self, scenario: &mut Scenario) -> Result<()> {
        if scenario.get("mode").is_none() && scenario.get("timing").is_some() {
            scenario.set("mode", ROLES.swapped);
        }
        let opening = ROLES.open(scenario)?;
        scenario.moves.extend(opening);
        Ok(())
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        ROLES.set(scenario, name, value);
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        ROLES.play(scenario, &text.to_ascii_lowercase())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        ROLES.command(scenario, name)?;
        if name == "never" {
            ROLES.push(scenario, name);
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

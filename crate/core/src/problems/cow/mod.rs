//! The cow path: find a gate in an endless fence, without knowing its side or its distance.
//!
//! A place is a signed distance from the start, and left is negative.

mod board;
mod exhibits;
mod hunt;
mod scene;
mod walker;
mod words;

pub use scene::Scene;
pub use walker::{BEST_RANDOM_GROWTH, STRATEGIES, Walker, length};

use crate::Result;
use crate::classics::{Outcome, Roles};
use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};
use hunt::{Hunt, read_gate};

const ROLES: Roles = Roles { swapped: "search", input: "gate", answered: &["placing"] };

fn walker(scenario: &Scenario) -> Result<Walker> {
    let mut form = Form::new(scenario);
    let strategy = form.pick("strategy", "zigzag", &STRATEGIES)?;
    Walker::read(&mut form, strategy)
}

/// The distance walked to `gate`.
pub fn run(scenario: &Scenario) -> Result<Outcome> {
    let gate = read_gate(scenario.get("gate").unwrap_or(""))?;
    Ok(Outcome { cost: walker(scenario)?.cost(gate), opt: gate.abs() })
}

/// The supremum of the strategy's ratio over all gates.
pub fn ratio(scenario: &Scenario) -> Result<f64> {
    Ok(walker(scenario)?.worst())
}

/// The cow path problem. The adversary plays the gate's place, or moves it with `left`, `right`
/// and `double`. The cow plays the distance of its next turn.
pub struct Cow;

impl Problem for Cow {
    fn name(&self) -> &'static str {
        "cow"
    }

    fn settings(&self) -> &'static [&'static str] {
        &["mode", "strategy", "growth", "gate", "placing", "replies", "revealed", "panel"]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        Ok(scene::legs(&Hunt::read(&mut Form::new(scenario))?))
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        Ok(words::hint(&Hunt::read(&mut Form::new(scenario))?))
    }

    fn open(&self, scenario: &mut Scenario) -> Result<()> {
        if scenario.get("mode").is_none() && scenario.get("placing").is_some() {
            scenario.set("mode", ROLES.swapped);
        }
        let opening = ROLES.open(scenario)?;
        scenario.moves.splice(0..0, opening);
        Ok(())
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        ROLES.set(scenario, name, value);
        // Another factor is another walk, of which the end is wanted.
        if name == "growth" {
            scenario.step = None;
        }
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        ROLES.play(scenario, &text.to_ascii_lowercase())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        ROLES.command(scenario, name)?;
        scenario.step = Some(0);
        Ok(())
    }

    fn undo(&self, scenario: &mut Scenario) {
        ROLES.undo(scenario);
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        ROLES.restart(scenario, fresh_seed);
    }
}

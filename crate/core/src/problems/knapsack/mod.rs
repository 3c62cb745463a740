//! The simple knapsack: pick weights with the largest sum that fits.
//!
//! Offline, a method lacks only time, and can buy any accuracy. Online it lacks information, and cannot.

mod board;
mod exact;
mod exhibits;
mod methods;
mod packing;
mod sack;
mod scene;
mod words;

pub use exact::optimum;
pub use methods::{Load, Online, fptas, greedy};
pub use sack::{Sack, split_weights};
pub use scene::Scene;

use crate::Result;
use crate::classics::{Mode, Roles};
use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};
use packing::{Packing, read_epsilon, read_online};

const ROLES: Roles =
    Roles { swapped: "pack", input: "weights", answered: &["capacity", "weights", "version", "items"] };

/// What greedy and the optimum pack.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "KnapsackTotals"))]
pub struct Totals {
    pub greedy: f64,
    pub opt: f64,
}

pub fn run(sack: &Sack) -> Result<Totals> {
    let (capacity, weights) = (sack.capacity, &sack.weights);
    Ok(Totals {
        greedy: sack.value(greedy(weights, capacity).weight),
        opt: sack.value(optimum(weights, capacity)?),
    })
}

/// What the FPTAS packs, with the scenario's `epsilon`.
pub fn approximate(sack: &Sack, scenario: &Scenario) -> Result<f64> {
    let epsilon = read_epsilon(&mut Form::new(scenario), 1e-6)?;
    Ok(sack.value(fptas(&sack.weights, sack.capacity, epsilon)?.weight))
}

/// What the scenario's online `strategy` packs.
pub fn online(sack: &Sack, scenario: &Scenario) -> Result<f64> {
    Ok(sack.value(read_online(&mut Form::new(scenario))?.pack(&sack.weights, sack.capacity).weight))
}

/// The knapsack problem. The adversary plays weights. The packer plays `take` or `leave` online,
/// and offline the number of an item, or `done`.
pub struct Knapsack;

impl Problem for Knapsack {
    fn name(&self) -> &'static str {
        "knapsack"
    }

    fn settings(&self) -> &'static [&'static str] {
        &["mode", "version", "capacity", "weights", "epsilon", "strategy", "items", "replies", "panel"]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        scene::inventory(&Packing::read(&mut Form::new(scenario))?)
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        Ok(words::hint(&Packing::read(&mut Form::new(scenario))?))
    }

    fn open(&self, scenario: &mut Scenario) -> Result<()> {
        if let Some(text) = ROLES.open(scenario)? {
            scenario.moves.splice(0..0, split_weights(&text).into_iter().map(str::to_owned));
        }
        Ok(())
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        ROLES.set(scenario, name, value);
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        // A move is usually one weight, so here a lone comma is a decimal comma.
        let words = split_weights(text);
        let is_one = text.matches(',').count() == 1 && !text.trim().contains([' ', ';']);
        if ROLES.mode(scenario)? != Mode::Play || words.len() < 2 || is_one {
            return ROLES.play(scenario, &text.to_ascii_lowercase());
        }
        scenario.moves.extend(words.into_iter().map(str::to_owned));
        Ok(())
    }

    fn undo(&self, scenario: &mut Scenario) {
        ROLES.undo(scenario);
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        ROLES.restart(scenario, fresh_seed);
    }
}

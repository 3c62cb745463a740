//! The paging screen: from a scenario to its board.

mod board;
mod charts;
mod compare;
mod grid;
mod hint;
mod lane;
mod moves;
mod odds;
mod pages;
mod proof;
mod ratios;
mod scene;
mod score;
mod settings;
mod source;

pub use grid::{Block, Column, Grid};
pub use lane::{Evidence, Lane};
pub use odds::{Chance, percent};
pub use scene::{CacheView, Panel, Scene};
pub use settings::{Game, MAX_K, Mode};

use crate::Result;
use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};

/// The paging problem.
pub struct Paging;

impl Problem for Paging {
    fn name(&self) -> &'static str {
        "paging"
    }

    fn settings(&self) -> &'static [&'static str] {
        &[
            "mode",
            "policy",
            "k",
            "h",
            "start",
            "initial",
            "count",
            "pages",
            "lookahead",
            "noise",
            "design",
            "sight",
            "revealed",
            "input",
            "requests",
            "format",
            "column",
            "page-size",
            "length",
            "victims",
            "panel",
            "proof",
            "compare",
        ]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        grid::table(&Game::read(&mut Form::new(scenario))?)
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        hint::hint(&Game::read(&mut Form::new(scenario))?)
    }

    fn open(&self, scenario: &mut Scenario) -> Result<()> {
        moves::open(scenario)
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        moves::set(scenario, name, value)
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        moves::play(scenario, text)
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        moves::command(scenario, name)
    }

    fn undo(&self, scenario: &mut Scenario) {
        moves::undo(scenario);
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        moves::restart(scenario, fresh_seed);
    }
}

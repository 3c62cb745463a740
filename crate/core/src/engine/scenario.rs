//! The one value behind a link, an embed, undo, an export and a class game.

use crate::number::read_whole;
use crate::{Result, refuse};
use serde::Deserialize;
use std::collections::BTreeMap;

/// The format of links and scenario files. Defaults are part of it: a link leaves them out.
pub const VERSION: u32 = 1;
pub const MAX_MOVES: usize = 100_000;
/// No move holds this, so it can stand between moves.
pub const MOVE_SEPARATOR: char = '\0';
const DEFAULT_SEED: u32 = 1;

/// A whole game, from which everything on screen follows.
#[apply(view!)]
#[derive(Deserialize)]
pub struct Scenario {
    pub version: u32,
    pub problem: String,
    /// As typed, and only those that were given.
    #[serde(default)]
    #[cfg_attr(test, ts(type = "Record<string, string>"))]
    pub settings: BTreeMap<String, String>,
    #[serde(default = "default_seed")]
    pub seed: u32,
    #[serde(default)]
    pub moves: Vec<String>,
    /// The step on show; none means the last.
    #[serde(default)]
    pub step: Option<usize>,
}

fn default_seed() -> u32 {
    DEFAULT_SEED
}

impl Scenario {
    pub fn new(problem: &str) -> Self {
        Self {
            version: VERSION,
            problem: problem.to_owned(),
            settings: BTreeMap::new(),
            seed: DEFAULT_SEED,
            moves: Vec::new(),
            step: None,
        }
    }

    /// Takes one named value from a link or an attribute.
    pub(super) fn read(&mut self, name: &str, value: &str) -> Result<()> {
        match name {
            "seed" => {
                let seed = read_whole(value, "The seed", 0..=u32::MAX as usize).map_err(|e| e.at("seed"))?;
                self.seed = seed as u32;
            }
            "step" => {
                self.step = Some(read_whole(value, "The step", 0..=MAX_MOVES * 10).map_err(|e| e.at("step"))?)
            }
            _ => self.set(name, value),
        }
        Ok(())
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.settings.get(name).map(String::as_str)
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.settings.insert(name.to_owned(), value.to_owned());
    }

    pub fn unset(&mut self, name: &str) {
        self.settings.remove(name);
    }

    /// [`Self::set`], for building a scenario in one expression.
    pub fn with(mut self, name: &str, value: &str) -> Self {
        self.set(name, value);
        self
    }

    /// The step on show in a game of `steps` steps.
    pub fn cursor(&self, steps: usize) -> usize {
        self.step.map_or(steps, |step| step.min(steps))
    }

    /// The same game before its first move, with the default seed.
    pub fn opening(&self) -> Self {
        Self { settings: self.settings.clone(), ..Self::new(&self.problem) }
    }

    /// Refuses a format that this release does not read.
    pub fn check_version(&self) -> Result<()> {
        check_version(self.version)
    }
}

pub(super) fn check_version(version: u32) -> Result<()> {
    match version {
        VERSION => Ok(()),
        0 => refuse!("There is no format 0: formats start at 1."),
        _ => refuse!(
            "This was made by a newer Hindsight (format {version}; this copy reads {VERSION}). Open it there."
        ),
    }
}

//! The one value behind a link, an embed, undo, an export and a class game.

use super::problem;
use crate::error::quoted;
use crate::number::{grouped, read_whole};
use crate::{Result, refuse};
use serde::Deserialize;
use std::collections::BTreeMap;

/// The format of links and scenario files. Defaults are part of it: a link leaves them out.
pub const VERSION: u32 = 1;
pub const MAX_MOVES: usize = 100_000;
/// No move holds this, so it can stand between moves.
pub const MOVE_SEPARATOR: &str = "\0";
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

    /// The scenario that an element's attributes describe. Attributes of no meaning are the host's.
    pub fn from_attributes(name: &str, attributes: &[(String, String)]) -> Result<Self> {
        let problem = problem(name)?;
        let mut scenario = Self::new(name);
        for (name, value) in attributes {
            let name = name.to_ascii_lowercase();
            if matches!(name.as_str(), "seed" | "step") || problem.settings().contains(&name.as_str()) {
                scenario.read(&name, value)?;
            }
        }
        problem.open(&mut scenario)?;
        Ok(scenario)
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

    /// Whether a setting has this value, in any letter case.
    pub fn is(&self, name: &str, value: &str) -> bool {
        self.get(name).is_some_and(|given| given.trim().eq_ignore_ascii_case(value))
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.settings.insert(name.to_owned(), value.to_owned());
    }

    pub fn unset(&mut self, name: &str) {
        self.settings.remove(name);
    }

    /// Takes back the last entry of a setting that is a list of words.
    pub fn drop_last_word(&mut self, name: &str) {
        match self
            .get(name)
            .and_then(|words| words.trim().rsplit_once(' '))
            .map(|(earlier, _)| earlier.to_owned())
        {
            Some(earlier) => self.set(name, &earlier),
            None => self.unset(name),
        }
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

    /// Refuses what no problem could read.
    pub(super) fn check(&self) -> Result<()> {
        check_version(self.version)?;
        let known = problem(&self.problem)?.settings();
        if let Some(name) = self.settings.keys().find(|name| !known.contains(&name.as_str())) {
            refuse!("There is no setting {}. It is misspelt, or from a newer Hindsight.", quoted(name));
        }
        if self.moves.len() > MAX_MOVES {
            refuse!("A game holds at most {} moves.", grouped(MAX_MOVES));
        }
        if self.moves.iter().any(|text| text.bytes().any(|byte| byte == MOVE_SEPARATOR.as_bytes()[0])) {
            refuse!("A move cannot hold a null character.");
        }
        Ok(())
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

//! A challenge level: a short game with a par.

use crate::Result;
use crate::engine::{Audience, Board, Choice, Table};
use crate::number::{counted, short};

/// Moves, each as its place among the [`Puzzle::choices`] of its turn.
pub type Turns = [u32];

/// A puzzle, with its words and its stars.
pub struct Level {
    pub id: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    /// What it teaches, told once it is won.
    pub lesson: &'static str,
    pub turns: usize,
    /// How far below par one star and two stars are. Three take par.
    pub slack: [f64; 2],
    pub puzzle: &'static dyn Puzzle,
}

impl Level {
    pub fn is_over(&self, moves: &Turns) -> bool {
        moves.len() >= self.turns || self.puzzle.has_ended(moves)
    }
}

/// The rules of a level. Most are a [`super::UsualPuzzle`].
pub trait Puzzle: Sync {
    /// The moves on offer after these, if the game goes on.
    fn choices(&self, moves: &Turns) -> Vec<Choice>;

    fn measure(&self) -> Measure;

    /// The number that the player makes as large as they can, were the game to end here.
    fn result(&self, moves: &Turns) -> f64;

    /// Whether these moves end the game, however many turns are left.
    fn has_ended(&self, moves: &Turns) -> bool;

    /// All that the result's further changes depend on.
    fn position(&self, moves: &Turns) -> Vec<u64>;

    /// The best result after `turns` more moves, if there is a quicker way to it than the usual search.
    fn best_result(&self, _moves: &Turns, _turns: usize) -> Option<f64> {
        None
    }

    /// The game after `step` of the moves. Its scene, score, sentence and prompt are used.
    fn board(&self, attempt: Attempt, step: usize, audience: Audience) -> Result<Board>;

    /// The whole game, for export. Its caption is not used.
    fn table(&self, attempt: Attempt) -> Result<Table>;

    /// Its settings in a few words: "3 frames, 4 pages".
    fn facts(&self) -> String;

    /// Why these moves ended the game early, if that is not plain: "That request took OPT over its budget".
    fn mishap(&self, _moves: &Turns) -> Option<&'static str> {
        None
    }

    /// A move as an order and as a subject: "Request A", "Requesting A".
    fn phrases(&self, choice: &Choice) -> [String; 2];

    /// Whether the strategy tosses coins, so that a restart needs another seed.
    fn is_random(&self) -> bool;
}

/// The moves made in a level.
#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    pub moves: &'a Turns,
    pub seed: u32,
    pub is_over: bool,
}

/// What a level's result is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    /// The algorithm's faults.
    Faults,
    /// How far it is behind OPT, in this unit.
    Lead(&'static str),
    ExpectedLead(&'static str),
    /// How many more faults it has than a rival.
    LeadOverRival,
    /// 0 while there is none.
    Ratio,
    ExpectedRatio,
}

impl Measure {
    pub fn name(self) -> &'static str {
        match self {
            Self::Faults => "Faults",
            Self::Lead(_) | Self::LeadOverRival => "Lead",
            Self::ExpectedLead(_) => "Expected lead",
            Self::Ratio => "Ratio",
            Self::ExpectedRatio => "Expected ratio",
        }
    }

    /// The title and the unit of its chart.
    pub fn chart(self) -> (&'static str, &'static str) {
        match self {
            Self::Faults => ("Faults so far", "faults"),
            Self::Lead(unit) => ("Lead over OPT", unit),
            Self::ExpectedLead(unit) => ("Expected lead over OPT", unit),
            Self::LeadOverRival => ("Difference in faults", "faults"),
            Self::Ratio => ("Ratio, were it to end here", "ratio"),
            Self::ExpectedRatio => ("Expected ratio, were it to end here", "ratio"),
        }
    }

    pub fn is_ratio(self) -> bool {
        matches!(self, Self::Ratio | Self::ExpectedRatio)
    }

    /// False for the 0 that stands for no ratio.
    pub fn is_defined(self, result: f64) -> bool {
        !self.is_ratio() || result > 0.0
    }

    pub fn figure(self, result: f64) -> String {
        if self.is_defined(result) { short(result) } else { "–".to_owned() }
    }

    /// "a lead of 4", "8 faults".
    pub fn describe(self, result: f64) -> String {
        match self {
            _ if !self.is_defined(result) => "no ratio".to_owned(),
            Self::Faults => counted(result as usize, "fault"),
            Self::Lead(_) | Self::LeadOverRival => format!("a lead of {}", short(result)),
            Self::ExpectedLead(_) => format!("an expected lead of {}", short(result)),
            Self::Ratio => format!("a ratio of {}", short(result)),
            Self::ExpectedRatio => format!("an expected ratio of {}", short(result)),
        }
    }
}

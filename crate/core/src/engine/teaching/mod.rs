//! What a problem gives the activities: its levels, its exercise, and how a class plays it.
//!
//! This stands apart from [`super::Problem`], so that the widgets' wasm can leave it out.

mod exercise;
mod level;
mod question;
mod quiz;
mod usual_puzzle;

pub use exercise::{Exercise, ExerciseRules, Practice, Remark, Worksheet};
pub use level::{Attempt, Level, Measure, Puzzle, Turns};
pub use question::Question;
pub use quiz::{Quiz, QuizScene, Task};
pub use usual_puzzle::UsualPuzzle;

use super::{Form, Problem, Scenario};
use crate::Result;

/// A problem's part in every activity.
pub struct Teaching {
    pub problem: &'static Problem,
    /// In order. Links and saved progress name a level by its id, so ids never change.
    pub levels: &'static [Level],
    pub exercise: ExerciseRules,
    pub class: ClassRules,
}

/// How a class plays the adversary, with buttons alone.
pub struct ClassRules {
    /// What a move is called: "Move", "Day".
    pub turn_name: &'static str,
    /// The label of the field that limits them.
    pub turns_label: &'static str,
    /// Enough moves to reach the worst case of the game that the form reads.
    pub usual_turns: fn(&mut Form) -> Result<usize>,
    pub most_turns: usize,
    pub ranking: Ranking,
    /// Why a game of these settings and this many moves may fall short of the bound.
    pub shortfall: fn(&Scenario, usize) -> Result<String>,
    /// The setting whose menu names the strategy that the class plays against.
    pub strategy: &'static str,
    /// The tabs that follow the theorem in the debrief of a game of these settings.
    pub exhibits: fn(&Scenario) -> Result<Vec<Exhibit>>,
}

/// A tab, as a slide. It should need no button.
#[derive(Debug, Clone, Copy)]
pub struct Exhibit {
    pub title: &'static str,
    /// The settings that open it.
    pub settings: &'static [(&'static str, &'static str)],
}

impl ClassRules {
    pub const USUAL: Self = Self {
        turn_name: "Move",
        turns_label: "Moves a game",
        usual_turns: |_| Ok(12),
        most_turns: 100,
        ranking: Ranking::Ratio,
        shortfall: |_, _| Ok(String::new()),
        strategy: "strategy",
        exhibits: |_| Ok(vec![Exhibit { title: "A closer look", settings: &[] }]),
    };
}

/// What games are ranked by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ranking {
    /// The ratio, and then the lead.
    Ratio,
    /// How far ALG is behind OPT, which this sentence explains.
    Lead(&'static str),
}

//! An exercise: tasks to work out, on screen with each answer judged, or on paper.

use crate::Result;
use crate::engine::{Form, Hint, Offer, Scenario, Scene, Table};

/// How a problem's exercise is set.
pub struct ExerciseRules {
    pub settings: &'static [&'static str],
    pub read: fn(&mut Form) -> Result<Box<dyn Exercise>>,
}

/// An exercise whose settings have been read. Most are a [`super::Quiz`].
pub trait Exercise {
    /// Whether a task comes from a seed, so that another seed gives another.
    fn is_drawn(&self) -> bool;

    /// The scenario's task, with its moves as the answers. After a wrong one it goes on with the right one.
    fn practise(&self, scenario: &Scenario) -> Result<Practice>;

    /// The sheets to print, and the same as a table.
    fn print(&self, worksheet: &Worksheet) -> Result<(Scene, Table)>;
}

/// A task, worked as far as the answers go.
pub struct Practice {
    pub headline: String,
    pub role: &'static str,
    /// The answers to the open question. Empty at the end.
    pub offer: Offer,
    /// What to look at. Its move is the right answer, and points at no button.
    pub hint: Option<Hint>,
    pub sentence: String,
    pub step: usize,
    pub steps: usize,
    /// How many answers were right.
    pub right: usize,
    /// How many questions there are in all, if the rest is answered rightly.
    pub questions: usize,
    pub scene: Scene,
    pub table: Table,
}

/// What to print.
pub struct Worksheet {
    /// One for each task.
    pub seeds: Vec<u32>,
    pub has_questions: bool,
    pub has_key: bool,
}

/// A judged answer.
#[derive(Debug, Clone)]
pub struct Remark {
    pub is_right: bool,
    pub text: String,
}

impl Remark {
    pub fn new(is_right: bool, why: &str) -> Self {
        Self { is_right, text: format!("{} {why}", if is_right { "Right." } else { "Not quite." }) }
    }
}

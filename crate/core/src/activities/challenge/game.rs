//! A challenge's scenario, read and checked.

use super::{Coach, Listed};
use crate::engine::teaching::{Attempt, Level, Turns};
use crate::engine::{Choice, Form, Problem, Scenario, no_such_move};
use crate::{Result, refuse};

/// A level and the moves made in it.
pub struct LevelGame {
    pub problem: &'static Problem,
    pub level: &'static Level,
    pub coach: Coach,
    /// Each as its place among the choices of its turn.
    pub moves: Vec<u32>,
    seed: u32,
}

impl LevelGame {
    pub fn read(form: &mut Form) -> Result<Self> {
        let Listed { problem, level } = Listed::read(form)?;
        let mut moves = Vec::new();
        for text in &form.scenario.moves {
            if level.is_over(&moves) {
                refuse!("This level has ended. Undo, or restart to try again.");
            }
            let choices = level.puzzle.choices(&moves);
            let Some(index) =
                choices.iter().position(|choice| choice.value.eq_ignore_ascii_case(text.trim()))
            else {
                let values: Vec<&str> = choices.iter().map(|choice| choice.value.as_str()).collect();
                return Err(no_such_move(text, &format!("from {}", values.join(", "))));
            };
            moves.push(index as u32);
        }
        Ok(Self { problem, level, coach: Coach::new(level), moves, seed: form.scenario.seed })
    }

    pub fn of(scenario: &Scenario) -> Result<Self> {
        Self::read(&mut Form::new(scenario))
    }

    pub fn is_over(&self) -> bool {
        self.level.is_over(&self.moves)
    }

    pub fn attempt(&self) -> Attempt<'_> {
        Attempt { moves: &self.moves, seed: self.seed, is_over: self.is_over() }
    }

    /// The result after some of the moves.
    pub fn result_at(&self, step: usize) -> f64 {
        self.level.puzzle.result(&self.moves[..step])
    }

    pub fn result(&self) -> f64 {
        self.result_at(self.moves.len())
    }

    /// The moves on offer now.
    pub fn choices(&self) -> Vec<Choice> {
        if self.is_over() { Vec::new() } else { self.level.puzzle.choices(&self.moves) }
    }

    pub fn choice(&self, so_far: &Turns, index: u32) -> Choice {
        self.level.puzzle.choices(so_far).swap_remove(index as usize)
    }

    /// The move that a play made at a time.
    pub fn choice_at(&self, play: &Turns, time: usize) -> Choice {
        self.choice(&play[..time], play[time])
    }

    /// A move that gives nothing away.
    pub fn best_choice(&self, so_far: &Turns) -> Choice {
        self.choice(so_far, self.coach.best_move(so_far))
    }

    /// "lead 4, par 5".
    pub fn standing(&self) -> String {
        let measure = self.level.puzzle.measure();
        let [result, par] = [self.result(), self.coach.par()].map(|result| measure.figure(result));
        format!("{} {result}, par {par}", measure.name().to_lowercase())
    }
}

//! A challenge's scenario, read and checked.

use super::level::letter;
use super::{Goal, LEVELS, Level, level_items};
use crate::engine::{Form, Scenario};
use crate::error::quoted;
use crate::problems::paging::{Page, PolicyInfo};
use crate::{Result, refuse};

/// A level and the requests made in it.
pub struct Attempt {
    /// The level's place in the list, from 0.
    pub index: usize,
    pub level: &'static Level,
    pub requests: Vec<Page>,
    seed: u32,
}

impl Attempt {
    pub fn read(form: &mut Form) -> Result<Self> {
        let id = form.menu("level", "Level", LEVELS[0].id, level_items())?;
        let index = LEVELS.iter().take_while(|level| level.id != id).count();
        let (level, mut requests) = (&LEVELS[index], Vec::new());
        for text in &form.scenario.moves {
            if level.is_over(&requests) {
                refuse!("This level has ended. Undo, or restart to try again.");
            }
            match level.palette().iter().find(|&&page| letter(page).eq_ignore_ascii_case(text.trim())) {
                Some(&page) => requests.push(page),
                None => refuse!(
                    "This level has the pages A to {}, and no {}.",
                    letter(level.pages as Page - 1),
                    quoted(text)
                ),
            }
        }
        Ok(Self { index, level, requests, seed: form.scenario.seed })
    }

    pub fn of(scenario: &Scenario) -> Result<Self> {
        Self::read(&mut Form::new(scenario))
    }

    pub fn is_over(&self) -> bool {
        self.level.is_over(&self.requests)
    }

    /// Whether the policy's cache is still a secret.
    pub fn is_hidden(&self) -> bool {
        self.level.hidden && !self.is_over()
    }

    /// The same requests as an ordinary paging game, against the level's policy.
    pub fn own_game(&self) -> Scenario {
        self.game(self.level.policy, self.level.k)
    }

    /// The same against the rival, in a duel.
    pub fn rival_game(&self) -> Option<Scenario> {
        let Goal::Duel { rival, k } = self.level.goal else { return None };
        Some(self.game(rival, k))
    }

    /// What the two sides of a duel are called.
    pub fn duel_labels(&self) -> Option<[String; 2]> {
        let Goal::Duel { rival, k } = self.level.goal else { return None };
        let sides = [(self.level.policy, self.level.k), (rival, k)];
        let differ_in_size = k != self.level.k;
        Some(sides.map(|(policy, k)| {
            if differ_in_size { format!("{}-{k}", policy.label) } else { policy.label.to_owned() }
        }))
    }

    fn game(&self, policy: &PolicyInfo, k: usize) -> Scenario {
        let initial: Vec<String> = self.level.input(&[]).initial.iter().copied().map(letter).collect();
        let moves = self.requests.iter().copied().map(letter).collect();
        Scenario { seed: self.seed, moves, ..Scenario::new("paging") }
            .with("policy", policy.name)
            .with("k", &k.to_string())
            .with("pages", &self.level.pages.to_string())
            .with("initial", &initial.join(" "))
            .with("revealed", if self.is_over() { "yes" } else { "no" })
    }
}

//! How a problem describes itself to the driver.

use super::{Form, Item, Objective, Opponent, Record, Scenario, Setting, View};
use crate::Result;
use crate::number::Notation;

/// An online problem. The driver does the rest: roles, undo, restart, reveal, hints and the score.
pub struct Problem {
    /// As in links and element names.
    pub name: &'static str,
    pub title: &'static str,
    /// The dilemma in a line, for the list of games.
    pub line: &'static str,
    /// The query of a link whose scene pictures the problem in that list.
    pub sample: &'static str,
    /// Those that a verdict leads on to, in order. The first is the default.
    pub opponents: &'static [Opponent],
    /// Every setting but those that the driver keeps. These are also its element's attributes.
    pub settings: &'static [Setting],
    pub roles: Roles,
    pub scoring: Scoring,
    /// None if no strategy tosses coins.
    pub reveal: Option<Reveal>,
    /// The request that ends a game, if the totals are not final without one.
    pub closing_move: Option<&'static str>,
    /// Reads the settings, and plays the recorded moves out. It refuses a move that breaks the rules.
    pub play: fn(&mut Form, &Record) -> Result<Box<dyn View>>,
    /// Turns the text of [`Roles::input`] into the adversary's first moves.
    pub open_with: fn(&mut Scenario, &str) -> Result<()>,
    /// Changes a setting, with any others that follow from it. Most problems give [`Problem::store`].
    pub set: fn(&mut Scenario, &str, &str) -> Result<()>,
}

impl Problem {
    /// Sets a setting on which no other depends.
    pub fn store(scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        scenario.set(name, value);
        Ok(())
    }

    pub fn setting(&self, name: &str) -> Option<&'static Setting> {
        self.settings.iter().find(|setting| setting.name == name)
    }
}

/// Who the user is.
#[apply(view!)]
#[derive(Copy, Eq)]
pub enum Role {
    /// Makes the requests.
    Adversary,
    Onlooker,
    /// Makes the decisions.
    Algorithm,
}

/// What a problem calls the three roles, and where it keeps their moves.
///
/// The adversary's moves are the scenario's `moves`, and the algorithm's are the words of a setting,
/// so that a change of sides loses neither.
pub struct Roles {
    /// The values of `mode`, in the order of its switch. The first is the default.
    pub modes: [(Role, Item); 3],
    /// The setting that holds an input to watch.
    pub input: &'static str,
    /// The setting that holds the user's decisions.
    pub decisions: &'static str,
}

impl Roles {
    /// Play, Watch and Swap roles. `swapped` is the `mode` of the last.
    pub const fn usual(swapped: &'static str, input: &'static str) -> Self {
        let modes = [
            (Role::Adversary, Item::new("play", "Play")),
            (Role::Onlooker, Item::new("watch", "Watch")),
            (Role::Algorithm, Item::new(swapped, "Swap roles")),
        ];
        Self { modes, input, decisions: "replies" }
    }

    pub fn item(&self, role: Role) -> &Item {
        &self.modes.iter().find(|(other, _)| *other == role).unwrap_or(&self.modes[0]).1
    }

    pub(super) fn read(&self, form: &mut Form) -> Result<Role> {
        let mode = form.switch("mode", "Mode", &self.modes.each_ref().map(|(_, item)| item.clone()))?;
        Ok(self.modes.iter().find(|(_, item)| item.value == mode).unwrap_or(&self.modes[0]).0)
    }
}

/// How totals are compared and written.
pub struct Scoring {
    pub objective: Objective,
    pub notation: Notation,
    /// What ALG did to its total: "paid", "walked".
    pub verb: &'static str,
    /// If not, bounds have an additive constant, under which ALG may pay while OPT has paid nothing.
    /// That is no infinite ratio, so none is shown.
    pub is_strict: bool,
}

/// What showing a strategy's coins does to a game.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reveal {
    /// They would tell the adversary what to request next, so the game ends.
    EndsGame,
    /// The draw is told beside the expected score.
    TellsDraw,
    /// The game is played out again with the draw, and scored by it.
    ReplaysDraw,
}

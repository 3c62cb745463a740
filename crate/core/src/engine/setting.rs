//! What the driver needs to know of a setting. Its field is declared where it is read, through a `Form`.

use super::Role;
use crate::Result;

/// A key of a link, which is also an attribute.
#[derive(Debug, Clone, Copy)]
pub struct Setting {
    /// In lower case.
    pub name: &'static str,
    pub purpose: Purpose,
    pub spelling: Spelling,
    /// The role that it asks for, where no `mode` is given.
    pub implies: Option<Role>,
    /// Whether a change drops the user's decisions, which answered the old value.
    pub voids_decisions: bool,
    /// Whether a change hides revealed coins again.
    pub hides_coins: bool,
    /// Whether a change goes to the last step.
    pub goes_to_end: bool,
    /// Whether it is a size that, left unset, follows from a typed input.
    pub follows_input: bool,
}

/// What a setting is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Which game it is. A class takes these along.
    Rule,
    /// The requests that the user watches or answers.
    Input,
    /// What is on show.
    Display,
}

/// What a script may give for a setting, besides text or a finite number.
#[derive(Debug, Clone, Copy)]
pub enum Spelling {
    Single,
    /// An array. This writes its items as text that reads back as exactly those.
    List(fn(&[String]) -> Result<String>),
    /// An array of arrays, in which a lone item is a row of one.
    Rows(fn(&[Vec<String>]) -> Result<String>),
    /// `Infinity`, which stands for this word.
    Endless(&'static str),
}

impl Setting {
    pub const fn rule(name: &'static str) -> Self {
        Self {
            name,
            purpose: Purpose::Rule,
            spelling: Spelling::Single,
            implies: None,
            voids_decisions: false,
            hides_coins: false,
            goes_to_end: false,
            follows_input: false,
        }
    }

    pub const fn input(name: &'static str) -> Self {
        Self { purpose: Purpose::Input, ..Self::rule(name) }
    }

    pub const fn display(name: &'static str) -> Self {
        Self { purpose: Purpose::Display, ..Self::rule(name) }
    }

    pub const fn implying(self, role: Role) -> Self {
        Self { implies: Some(role), ..self }
    }

    pub const fn spelt(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    pub const fn voiding_decisions(self) -> Self {
        Self { voids_decisions: true, ..self }
    }

    pub const fn hiding_coins(self) -> Self {
        Self { hides_coins: true, ..self }
    }

    pub const fn going_to_end(self) -> Self {
        Self { goes_to_end: true, ..self }
    }

    pub const fn following_input(self) -> Self {
        Self { follows_input: true, ..self }
    }

    /// A change makes another game of the same moves.
    pub const fn starting_afresh(self) -> Self {
        self.hiding_coins().going_to_end()
    }
}

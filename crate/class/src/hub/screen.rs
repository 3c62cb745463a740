//! A connection that has been let into a room.

use super::line::Line;
use hindsight_core::activities::classroom::PlayerId;
use hindsight_core::activities::classroom::protocol::{Invitation, Receipt};

pub enum Role {
    Phone(PlayerId),
    Projector(Invitation),
}

pub struct Screen {
    pub line: Line,
    pub role: Role,
    pub receipt: Receipt,
    /// Whether it has sent something since its last view.
    pub awaits_reply: bool,
}

impl Role {
    pub fn player(&self) -> Option<PlayerId> {
        match self {
            Self::Phone(player) => Some(*player),
            Self::Projector(_) => None,
        }
    }
}

impl Screen {
    pub fn player(&self) -> Option<PlayerId> {
        self.role.player()
    }
}

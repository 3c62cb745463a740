//! A person as the policy. Their choices of frame arrive as scripted dice.

use super::prelude::*;

/// Not in the registry: it cannot run without a player.
pub const PLAYER: PolicyInfo = PolicyInfo::of::<Player>(
    "you",
    "You",
    Nature::Counting,
    Guarantee::Unknown,
    "You choose which page leaves.",
);

#[derive(Clone)]
struct Player;

impl Policy for Player {
    fn new(_: &Setup) -> Self {
        Self
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        Victim::One(fault.dice.roll(fault.pages.len()))
    }

    fn reason(&self, _: &Story) -> String {
        "as you chose".to_owned()
    }

    fn memory(&self, _: &Names) -> Memory {
        Memory::default()
    }
}

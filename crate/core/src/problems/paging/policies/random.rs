//! Random eviction: one roll of the dice names the frame.

use crate::problems::paging::prelude::*;

pub const RANDOM: PolicyInfo = PolicyInfo::of::<Random>(
    "random",
    "Random",
    Nature::Randomized,
    Guarantee::KExpected,
    "Random evicts any cached page, each with the same chance.",
)
.also_called(&["rand"]);

#[derive(Clone)]
struct Random;

impl Policy for Random {
    fn new(_: &Setup) -> Self {
        Self
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        Victim::One(fault.dice.roll(fault.pages.len()))
    }

    fn reason(&self, _: &Story) -> String {
        "drawn at random".to_owned()
    }

    fn memory(&self, _: &Names) -> Memory {
        Memory::captioned("It remembers nothing.")
    }
}

//! How mice run and cats probe.

use super::Spot;
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::Item;
use crate::problems::paging::policies::{
    fifo::FIFO, lru::LRU, opt::OPT, random::RANDOM, random_mark::RANDOM_MARK,
};
use crate::problems::paging::{PLAYER, PolicyInfo};

/// A mouse. Each is a paging policy: it runs to the page that the policy evicts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    /// Runs to the spot that was probed longest ago.
    Lru,
    /// Runs to the next spot round.
    Fifo,
    Random,
    Marking,
    Optimal,
    Player,
}

impl Strategy {
    /// Those that play by themselves.
    pub const ALL: [Self; 5] = [Self::Fifo, Self::Lru, Self::Random, Self::Marking, Self::Optimal];

    pub fn item(self) -> Item {
        match self {
            Self::Fifo => Item::new("fifo", "Next spot").under("Deterministic"),
            Self::Lru => Item::new("lru", "Quietest spot").under("Deterministic"),
            Self::Random => Item::new("random", "Random").under("Randomized"),
            Self::Marking => Item::new("marking", "Marking").under("Randomized"),
            Self::Optimal => Item::new("optimal", "Optimal").under("Seeing ahead"),
            Self::Player => Item::new("you", "You"),
        }
    }

    pub fn policy(self) -> &'static PolicyInfo {
        match self {
            Self::Lru => &LRU,
            Self::Fifo => &FIFO,
            Self::Random => &RANDOM,
            Self::Marking => &RANDOM_MARK,
            Self::Optimal => &OPT,
            Self::Player => &PLAYER,
        }
    }

    pub fn rule(self) -> &'static str {
        match self {
            Self::Fifo => "When it is found, this mouse runs to the next spot round.",
            Self::Lru => "When it is found, this mouse runs to the spot that was probed longest ago.",
            Self::Random => {
                "This mouse starts in spot 1. When it is found, it runs to any other spot at random."
            }
            Self::Marking => {
                "This mouse starts at random, marks the spots that are probed, and runs to a random unmarked one."
            }
            Self::Optimal => "This mouse knows every probe, and hides where the cat will come last.",
            Self::Player => "Each time the cat finds you, you must run, at a cost of 1.",
        }
    }

    /// Ends "It ran to 3, …".
    pub fn reason(self) -> &'static str {
        match self {
            Self::Fifo => ", the next spot round",
            Self::Lru => ", which has been quiet the longest",
            Self::Random => ", chosen at random",
            Self::Marking => ", a random unmarked spot",
            Self::Optimal => ", where the cat comes last",
            Self::Player => "",
        }
    }

    /// Where it hides before the first probe.
    pub fn start(self, spots: usize, probes: &[Spot], seed: u32) -> Spot {
        match self {
            Self::Marking => Seeded::new(seed, Stream::Start).roll(spots) as Spot,
            Self::Optimal => {
                let first_probe =
                    |spot: &Spot| probes.iter().position(|probe| probe == spot).unwrap_or(usize::MAX);
                (0..spots as Spot).max_by_key(first_probe).unwrap_or(0)
            }
            _ => 0,
        }
    }
}

/// A cat that plays by itself.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cat {
    /// Sees the mouse, and probes where it is.
    Cruel,
    /// Goes round 1..m−1.
    Methodical,
    Random,
    Given(Vec<Spot>),
}

impl Cat {
    /// Its probes, given where the mouse is each time. It ends after `length`, or with its list.
    pub fn hunt(&self, spots: usize, length: usize, seed: u32) -> impl FnMut(Spot) -> Option<Spot> {
        let (mut dice, mut times) = (Seeded::new(seed, Stream::Input), 0..);
        move |mouse| match (self, times.next()?) {
            (Self::Given(probes), time) => probes.get(time).copied(),
            (_, time) if time >= length => None,
            (Self::Cruel, _) => Some(mouse),
            (Self::Methodical, time) => Some((time % (spots - 1)) as Spot),
            (Self::Random, _) => Some(dice.roll(spots) as Spot),
        }
    }

    pub fn rule(&self) -> &'static str {
        match self {
            Self::Cruel => "The cruel cat sees the mouse, and finds it every time.",
            Self::Methodical => "The methodical cat goes round every spot but the last.",
            Self::Random => {
                "The random cat probes any spot, so without foresight no mouse does better than another."
            }
            Self::Given(_) => "",
        }
    }
}

//! How mice run and cats probe.

use super::Spot;
use crate::Result;
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Form, Item};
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

    pub fn read(form: &mut Form, offered: &[Self]) -> Result<Self> {
        form.choose(
            "mouse",
            "Mouse",
            &offered.iter().map(|&strategy| (strategy, strategy.item())).collect::<Vec<_>>(),
        )
    }

    pub fn item(self) -> Item {
        match self {
            Self::Fifo => {
                Item::new("fifo", "Next spot").under("Deterministic").also_called(&["deterministic"])
            }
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
}
